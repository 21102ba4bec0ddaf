"""Bills of quantities."""
