"""Site visits: when and where, who comes from each county, and the calendar."""
