"""What the demo's past readings hold besides passing values: leaks, a point that drifts, and one that was copied."""

from collections.abc import Sequence
from decimal import Decimal
from typing import Any

from catv_inspect.demo.walking import Adjust

_CAUSES = ("接頭鬆脫（虛構）", "纜線外皮破損（虛構）", "分歧器未接終端（虛構）")


def leaks(district: str, centre: tuple[float, float], levels: Sequence[int], unrepaired: int = 0) -> Adjust:
    """A survey around `centre` that finds these leaks, in µV/m at 3 m. All but the last `unrepaired` were mended."""

    def adjust(sheet: dict[str, Any]) -> None:
        if sheet["table"] != "2":
            return
        for place, row in enumerate(sheet["rows"]):
            row["location"] = row["location"].replace("示範區", district)
            row["latitude"] = f"{centre[0] + (place * 0.618 % 1 - 0.5) * 0.012:.5f}"
            row["longitude"] = f"{centre[1] + (place * 0.414 % 1 - 0.5) * 0.016:.5f}"
        for place, (row, level) in enumerate(zip(sheet["rows"], levels, strict=False)):
            row["level"] = str(level)
            if place < len(levels) - unrepaired:
                row |= {"cause": _CAUSES[place % len(_CAUSES)], "repaired_on": sheet["header"]["tested_on"]}

    return adjust


def at(location: str) -> Adjust:
    """For a spot check, whose point is the inspector's to choose."""

    def adjust(sheet: dict[str, Any]) -> None:
        if sheet["table"] == "12":
            sheet["header"]["location"] = location

    return adjust


def worn(location: str, mer: str) -> Adjust:
    """The worst MER at this point is `mer`."""

    def adjust(sheet: dict[str, Any]) -> None:
        if sheet["table"] == "12" and sheet["header"]["location"] == location:
            for place, row in enumerate(row for row in sheet["rows"] if "mer" in row):
                row["mer"] = str(Decimal(mer) + Decimal(place * 7 % 11) / 10)

    return adjust


def copied(original: str, copy: str) -> Adjust:
    """The two points get the same readings: those of whichever is filled in first."""
    first: list[dict[str, Any]] = []

    def adjust(sheet: dict[str, Any]) -> None:
        if sheet["table"] == "12" and sheet["header"]["location"] in (original, copy):
            first[:] = first or sheet["rows"]
            sheet["rows"] = list(first)

    return adjust
