"""The XML input of GNU Gama's `gama-local`."""
