"""One air supply."""
