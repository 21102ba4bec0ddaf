"""Reads the activities: ledger, comparison, cost, rating, verdict and checks."""
