"""One declaration a table, and the engine that reads and judges sheets by them."""
