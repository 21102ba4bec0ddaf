"""Build-ups, weather, sun, the hourly kernel and plant."""
