"""The Processing provider and everything that works without a window."""
