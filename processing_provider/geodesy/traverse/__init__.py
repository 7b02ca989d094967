"""Traverses: the route, the separate adjustment, and Kotov's accuracy beside that of least squares."""
