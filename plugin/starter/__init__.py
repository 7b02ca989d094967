"""Layers to start from: the example project, and empty layers for drawing a plan."""
