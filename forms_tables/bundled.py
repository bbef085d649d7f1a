"""The lists in `data/`."""

import csv
import pkgutil


def rows_of(name: str) -> list[dict[str, str]]:
    content = pkgutil.get_data("forms_tables", f"data/{name}.csv") or b""
    return list(csv.DictReader(content.decode().splitlines()))
