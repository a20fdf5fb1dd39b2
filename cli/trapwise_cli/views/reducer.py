"""One reducer."""
