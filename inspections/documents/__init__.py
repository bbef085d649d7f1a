"""Booklets and letters, their signatures, and the public page that vouches for them."""
