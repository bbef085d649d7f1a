"""Booklets, signatures and public verification."""
