"""How a person shows who they are, and how long that lasts."""
