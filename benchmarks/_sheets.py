"""Fictional sheets to measure on, each with its own readings."""

import json
from random import Random
from typing import Any

from forms_tables.exporting.layout import Entry
from forms_tables.exporting.writing import write_sheets
from forms_tables.rules.channels import slots
from forms_tables.tables.normalising import normalise
from forms_tables.tables.restrictions import RESTRICTED

SHEETS, CHANNELS = 45, 110
LINE_UP = [channel for channel in slots() if channel not in RESTRICTED][:CHANNELS]
_HEADER = {"company": "範例有線電視（虛構）", "tested_on": "2026-03-02"}
_RANGES = {
    "visual_level": (6, 9), "cnr": (44, 52), "aural_difference": (13.5, 16.5), "composite_beat": (55, 68),
    "cross_modulation": (48, 62), "hum": (42, 58), "isolation": (22, 36), "response": (-0.9, 0.9),
}  # fmt: skip


def _point(random: Random, number: int) -> dict[str, Any]:
    rows = []
    for channel in LINE_UP:
        carrier = float(slots()[channel].low) + 1.25 + random.uniform(-0.004, 0.004)
        row = {"channel": channel, "visual_frequency": f"{carrier:.4f}"}
        row["aural_frequency"] = f"{carrier + 4.5:.4f}"
        rows.append(row | {key: f"{random.uniform(*span):.1f}" for key, span in _RANGES.items()})
    random.choice(rows)["cnr"] = "38.5"  # so that every sheet has a failure to mark
    return normalise({"table": "3", "header": _HEADER | {"location": f"示範路{number}號"}, "rows": rows}).sheet


def points(sheets: int, seed: int = 0) -> list[dict[str, Any]]:
    """Sheets of table 3, as stored."""
    random = Random(seed)
    return [_point(random, number) for number in range(1, sheets + 1)]


def leaks(rows: int, seed: int = 0) -> list[dict[str, Any]]:
    """One sheet of table 2, in every band, half in µV/m and half in dBµV/m. About one leak in seven fails."""
    random = Random(seed)

    def leak(number: int) -> dict[str, str]:
        frequency, distance = random.choice([("49.75", "10"), ("139.25", "3"), ("199.25", "3"), ("325.25", "10")])
        level = (
            {"level": f"{random.uniform(1, 19):.2f}"} if number % 2 else {"level_db": f"{random.uniform(0, 28):.2f}"}
        )
        return {"location": f"示範路{number}號", "frequency": frequency, "distance": distance, **level}

    header = _HEADER | {"survey_km": "900", "aerial_km": "1000"}
    return [normalise({"table": "2", "header": header, "rows": [leak(number) for number in range(rows)]}).sheet]


def as_file(sheets: list[dict[str, Any]], kind: str) -> bytes:
    """As we export them."""
    return json.dumps(sheets).encode() if kind == "json" else write_sheets([Entry(sheet) for sheet in sheets], kind)
