"""The user's SQLite catalogue of factors."""
