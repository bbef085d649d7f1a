"""Printed columns that several forms share."""

from forms_tables.tables.flatness import ANALOG_ADJACENT, ANALOG_WINDOW
from forms_tables.tables.paper import Column, Outcome, Standard, Worked, falling, rising

VISUAL_COLUMNS = (
    Column("channel", "頻\n道", 0.6),
    Column("visual_level", "位準[dBmV]", under="影像載波", standard=Standard(wording=rising)),
    Column("visual_frequency", "頻率[MHz]", under="影像載波"),
)
FLATNESS_COLUMN = Column(
    (
        Outcome(("adjacent", "window"), ("adjacent_max", "window_max"), between="\n"),
        *("\n\n相鄰頻道 ", Worked("adjacent_max"), "\n90MHz差值 ", Worked("window_max")),
    ),
    "90MHz平坦度\n[dB]",
    1.3,
    standard=("相鄰頻道", Standard(ANALOG_ADJACENT), "\n90MHz差值", Standard(ANALOG_WINDOW)),
    merged=True,
)


def response_column(key: str, heading: str, width: float = 1) -> Column:
    under = "以影像載波頻率為fc[MHz]，相對於fc+0.2[MHz]之頻率響應[dB]"
    return Column(key, heading, width, under, Standard(wording=falling("dB")))
