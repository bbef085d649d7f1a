"""Figures across systems and cases, alike for pages, spreadsheets and the API."""
