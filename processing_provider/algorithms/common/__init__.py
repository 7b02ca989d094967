"""What the algorithms share: parameters, the run, and the delivery of results."""
