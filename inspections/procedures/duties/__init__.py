"""What a system owes whether or not a case is open, and by when."""
