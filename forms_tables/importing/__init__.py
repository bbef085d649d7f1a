"""Files and pasted text to sheets. `reading.read_sheets` is the way in."""
