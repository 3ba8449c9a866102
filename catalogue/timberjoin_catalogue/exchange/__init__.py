"""Import and export of the catalogue as CSV, XLSX and JSON."""
