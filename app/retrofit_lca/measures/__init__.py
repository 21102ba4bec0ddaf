"""What each kind of measure does."""
