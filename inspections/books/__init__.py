"""The operator's daily log and record books (art. 41)."""
