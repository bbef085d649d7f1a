"""Where a rendered document leaves room for people to sign."""

from dataclasses import dataclass
from typing import Literal


@dataclass(frozen=True)
class Box:
    """One empty box. A slot has exactly one `signature` box, and a `name` box wherever a form asks for that person."""

    slot: str
    kind: Literal["signature", "name"]
    page: int  # from 0
    rect: tuple[float, float, float, float]  # left, bottom, right, top in PDF points


@dataclass(frozen=True)
class Rendered:
    pdf: bytes
    pages: int
    boxes: tuple[Box, ...] = ()
