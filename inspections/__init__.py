"""Who does what to a case."""
