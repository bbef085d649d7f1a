"""What is measured and how it is judged. Knows no user, case or database."""
