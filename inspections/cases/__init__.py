"""The case itself: who may see it, its attachments, its messages and its history."""
