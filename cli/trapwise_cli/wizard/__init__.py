"""Asking: menus on a terminal, plain lines elsewhere."""
