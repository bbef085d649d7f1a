"""A whole case as one zip, holding what its reader may see on the pages. `building.archive_case` makes it."""
