"""The rulebook and the arithmetic of the regulation."""
