"""The parts that procedures share, as mixins."""
