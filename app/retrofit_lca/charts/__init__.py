"""Charts, drawn once for both the window and the report."""
