"""A package, so that one server and one Chromium can serve all its tests and end with them."""
