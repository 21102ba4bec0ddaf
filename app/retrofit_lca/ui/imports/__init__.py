"""Previews for bringing in bills, loads and catalogue data."""
