"""Report files: HTML, XLSX, CSV and JSON, and the blank survey."""
