"""Results as HTML, plots and print layouts."""
