"""Sheets as spreadsheets that people can fill in, and that the reader takes back unchanged."""
