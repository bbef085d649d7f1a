"""Our speed beside a baseline's. Each module but `measuring` gives `measure() -> Iterator[Figure]`."""
