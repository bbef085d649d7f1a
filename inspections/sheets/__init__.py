"""Stored sheets, the dossiers that hold them, and their evaluations."""
