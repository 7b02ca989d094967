"""Sparse symmetric systems: ordering, factorisation, selected inverse."""
