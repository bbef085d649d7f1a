"""Reading a request, and refusing what no database or page could hold."""

import json
import re
from collections.abc import Iterator, Mapping
from itertools import islice
from typing import IO, Any

from django.core.exceptions import ValidationError
from django.utils.datastructures import MultiValueDict
from django.utils.translation import gettext
from rest_framework.exceptions import ParseError
from rest_framework.parsers import BaseParser

from inspections.common.rest.errors import TooLarge

MOST_JSON_BYTES = 10 * 2**20
MOST_INTEGER = 2**63 - 1
_DEEPEST = 20
_UNSTORABLE = re.compile("[\x00\ud800-\udfff]")


def _no_constant(name: str) -> None:
    raise ValueError(name)


class JsonParser(BaseParser):
    """A fraction stays the string that was typed: as a float, 1.50 would lose a digit and 1e999 all of them."""

    media_type = "application/json"

    def parse(self, stream: IO[Any], media_type: str | None = None, parser_context: Any = None) -> Any:
        raw = stream.read(MOST_JSON_BYTES + 1)
        if len(raw) > MOST_JSON_BYTES:
            raise TooLarge(MOST_JSON_BYTES)
        try:
            body = json.loads(raw.decode("utf-8-sig"), parse_float=str, parse_constant=_no_constant)
        except (ValueError, RecursionError) as error:
            raise ParseError(gettext("The body is not JSON in UTF-8: %(cause)s") % {"cause": error}) from None
        if not isinstance(body, dict):
            raise ParseError(gettext("The body should be a JSON object."))
        return body


def _faults(value: Any, path: tuple[str, ...]) -> Iterator[tuple[str, str]]:
    if len(path) > _DEEPEST:
        yield path[0], gettext("This is nested too deeply.")
    elif isinstance(value, MultiValueDict):
        for name, values in value.lists():
            for one in values:
                yield from _faults({name: one}, path)
    elif isinstance(value, Mapping | list):
        for name, inner in value.items() if isinstance(value, Mapping) else enumerate(value):
            shown = _UNSTORABLE.sub("\ufffd", str(name))
            yield from _faults(inner if shown == str(name) else name, (*path, shown))
    elif isinstance(value, str) and _UNSTORABLE.search(value):
        yield ".".join(path), gettext("Text may not hold a NUL or half of a surrogate pair.")
    elif isinstance(value, int) and abs(value) > MOST_INTEGER:
        yield ".".join(path), gettext("This number is too large.")


def check_storable(values: Mapping[str, Any]) -> None:
    if faults := dict(islice(_faults(values, ()), 20)):
        raise ValidationError(faults)
