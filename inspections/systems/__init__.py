"""Cable systems, their line-ups, and the permits that they hold."""
