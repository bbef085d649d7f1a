"""Across cases: inboxes, a system's standing, reminders, and publishing the rulebook."""
