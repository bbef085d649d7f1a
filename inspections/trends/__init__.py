"""A system's readings over the years, and what in them deserves a look."""
