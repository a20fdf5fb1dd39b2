"""What the library returns: pydantic models whose field names are the JSON keys."""
