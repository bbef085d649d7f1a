"""The engineering evaluation of operators (art. 40)."""
