"""Features to arrays and back: field lookup, value parsing, CRS, geometry, styles."""
