"""The fourteen official forms."""
