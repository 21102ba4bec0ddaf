"""Builders that tests and benchmarks share."""
