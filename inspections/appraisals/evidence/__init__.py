"""What the records show of an operator in a round's period. It states facts, and never suggests a score."""
