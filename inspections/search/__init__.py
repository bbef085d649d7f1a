"""Finding systems, cases, letters and places by a few characters."""
