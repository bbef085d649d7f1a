"""Sheets that annex 3 has no form for."""
