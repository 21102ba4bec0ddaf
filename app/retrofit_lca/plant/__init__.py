"""From loads to delivered energy."""
