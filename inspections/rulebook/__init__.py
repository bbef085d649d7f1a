"""Dated editions of the limits, allowances, fees and periods."""
