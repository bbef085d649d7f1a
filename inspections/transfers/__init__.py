"""Readings in from people's files, and out again."""
