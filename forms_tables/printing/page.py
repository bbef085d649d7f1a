"""A page as text and rectangles at known places. Lengths are points, from the top left."""

from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from forms_tables.printing.fonts import installed, printable

WIDTH, HEIGHT = 595.28, 841.89  # A4

Align = Literal["left", "centre", "right"]
SHARE_BEFORE: dict[Align, float] = {"left": 0, "centre": 0.5, "right": 1}


class Run(NamedTuple):
    left: float
    middle: float
    size: float
    text: str


class Pen(NamedTuple):
    line: float = 0.5  # 0 for no frame
    grey: float = 1  # of the inside: 1 is none
    dashed: bool = False


class Area(NamedTuple):
    left: float
    top: float
    width: float
    height: float


class Place(NamedTuple):
    """Room left for a person's signature or name."""

    slot: str
    kind: Literal["signature", "name"]


@dataclass
class Page:
    width: float = WIDTH
    height: float = HEIGHT
    runs: list[Run] = field(default_factory=list)
    frames: list[tuple[Pen, Area]] = field(default_factory=list)
    places: list[tuple[Place, Area]] = field(default_factory=list)
    bookmark: str = ""
    watermark: str = ""
    qr: tuple[str, Area] | None = None

    def write(self, text: str, x: float, middle: float, size: float, align: Align = "left") -> None:
        """One line, which starts at, is centred on or ends at `x`."""
        text = printable(text).replace("\n", " ")
        self.runs.append(Run(x - installed().width(text) * size * SHARE_BEFORE[align], middle, size, text))

    def flipped(self, area: Area) -> tuple[float, float, float, float]:
        """Left, bottom, right and top, as PDF measures them."""
        return area.left, self.height - area.top - area.height, area.left + area.width, self.height - area.top
