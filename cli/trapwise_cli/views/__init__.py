"""Results as they print in a terminal."""
