"""PDF, CSV, XLSX and LCAx."""
