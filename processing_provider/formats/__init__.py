"""Files to rows and back. No QGIS."""
