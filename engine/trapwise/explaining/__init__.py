"""Puts a run into words: messages, assumptions and the trace."""
