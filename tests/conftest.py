import support  # noqa: F401  (registers the package)
