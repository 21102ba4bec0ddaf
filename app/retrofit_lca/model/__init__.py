"""The project as immutable values. No input or output."""
