"""The fifteen procedures: one state machine a file in `kinds`, built from the shared `stretches`."""
