"""Expands each case into activities: products, site work, carriers and a rebuild."""
