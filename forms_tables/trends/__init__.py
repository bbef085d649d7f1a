"""Readings over the years: margins to the limits, drift, and sheets that repeat another."""
