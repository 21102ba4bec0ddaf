"""The project file, and readers of bills, EPDs, weather and loads."""
