"""The review panel. `session` holds its state, `panel` its widgets, and `overlay` what it draws on the map."""
