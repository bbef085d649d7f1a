"""A sheet's pictures, as SVG with no script and no styles of its own: static/css/pictures.css gives the colours."""

from collections.abc import Collection, Mapping
from typing import Any

from forms_tables.pictures.leaks import leak_chart
from forms_tables.pictures.maps import map_of
from forms_tables.pictures.picture import Picture
from forms_tables.pictures.readings import Readings
from forms_tables.pictures.spectrum import spectrum_chart, spectrum_columns
from forms_tables.rules.rulebook import BASE, Rulebook
from forms_tables.rules.verdicts import Judgement
from forms_tables.tables.leakage import LEAKS
from forms_tables.tables.registry import get_table
from forms_tables.tables.schema import Table


def has_pictures(table: Table) -> bool:
    return bool(spectrum_columns(table)) or LEAKS in table.checks or table.has_places


def pictures_of(
    sheet: Mapping[str, Any], judgement: Judgement, book: Rulebook = BASE, townships: Collection[str] = ()
) -> list[Picture]:
    """Those that have something to show. `townships` are the codes of the system's service area."""
    table = get_table(sheet["table"])
    readings = Readings(table, sheet, judgement, book)
    found = [spectrum_chart(readings, column) for column in spectrum_columns(table)]
    if LEAKS in table.checks:
        found.append(leak_chart(readings))
    if table.has_places:
        found.append(map_of(readings, townships))
    return [picture for picture in found if picture]
