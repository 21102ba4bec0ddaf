"""Other simulators' loads."""
