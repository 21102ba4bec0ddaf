"""Forms, tables and charts that the pages are built from."""
