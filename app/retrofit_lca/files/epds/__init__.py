"""Environmental product data, for the catalogue."""
