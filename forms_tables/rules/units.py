"""Units as people spell them, and conversion between them."""

from collections.abc import Callable
from decimal import Decimal
from functools import lru_cache

from forms_tables.places import fold

_SPELLINGS = {
    "dBmV": "分貝毫伏", "dBµV": "dBuV 分貝微伏", "dBm": "", "dB": "dBc 分貝", "dB(A)": "dBA", "dB/m": "",
    "µV/m": "uV/m", "dBµV/m": "dBuV/m", "Hz": "赫", "kHz": "仟赫 千赫", "MHz": "兆赫", "GHz": "",
    "%": "百分比", "Ω": "ohm ohms 歐姆", "kΩ": "kohm", "m": "公尺 米", "km": "公里", "ms": "毫秒", "°": "度 deg",
    "°C": "degC", "Mbaud": "MBd Msym/s Msps MS/s", "kbaud": "kBd ksym/s ksps kS/s", "fps": "",
}  # fmt: skip
_UNITS = {fold(spelling): unit for unit, others in _SPELLINGS.items() for spelling in (unit, *others.split())}

# Units that differ by a power of ten: their family, and that power.
_SCALES = {
    "Hz": ("Hz", 0), "kHz": ("Hz", 3), "MHz": ("Hz", 6), "GHz": ("Hz", 9), "m": ("m", 0), "km": ("m", 3),
    "Ω": ("Ω", 0), "kΩ": ("Ω", 3), "kbaud": ("baud", 3), "Mbaud": ("baud", 6),
}  # fmt: skip


def to_db(amplitude: Decimal) -> Decimal:
    return 20 * amplitude.log10()


def from_db(decibels: Decimal) -> Decimal:
    return Decimal(10) ** (decibels / 20)


def percent_to_ratio_db(percent: Decimal) -> Decimal:
    return -to_db(percent / 100)


def ratio_db_to_percent(decibels: Decimal) -> Decimal:
    return 100 * from_db(-decibels)


_FORMULAS: dict[tuple[str, str], Callable[[Decimal], Decimal]] = {
    ("dBµV", "dBmV"): lambda value: value - 60,
    ("dBmV", "dBµV"): lambda value: value + 60,
    ("dBm", "dBµV"): lambda value: value + 107,  # into a spectrum analyser's 50 Ω
    ("dBµV/m", "µV/m"): from_db,
    ("µV/m", "dBµV/m"): to_db,
    ("%", "dB"): percent_to_ratio_db,
    ("dB", "dB(A)"): lambda value: value,
    ("dB", "dB/m"): lambda value: value,
    ("°", "°C"): lambda value: value,
}


@lru_cache(maxsize=1024)
def find_unit(text: str) -> str | None:
    """Our spelling of a unit, or None. Milliohms are unknown on purpose: without case they read as megohms."""
    return _UNITS.get(fold(text))


def converter(stated: str, wanted: str) -> Callable[[Decimal], Decimal] | None:
    if stated in _SCALES and wanted in _SCALES and _SCALES[stated][0] == _SCALES[wanted][0]:
        return lambda value: value.scaleb(_SCALES[stated][1] - _SCALES[wanted][1])
    return _FORMULAS.get((stated, wanted))
