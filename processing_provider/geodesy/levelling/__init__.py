"""Precise levelling: double runs, loops, the systematic error λ, and the method of conditions."""
