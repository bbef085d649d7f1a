"""Channels and bands that protect aircraft and ships."""

from decimal import Decimal

from forms_tables.rules.channels import channel_at, slots
from forms_tables.rules.sources import annex1, article
from forms_tables.rules.verdicts import Verdict
from forms_tables.tables.schema import Cells, Check
from forms_tables.tables.trial import Row, Trial
from forms_tables.text import Text

RESTRICTED = {
    98: article(11), 99: article(11), 14: article(11), 15: article("11-1"), 16: article("11-1"), 19: article(13),
    20: article(14),
}  # fmt: skip
BANNED = (98, 99, 14)  # no procedure grants these, so they fail even where the permits are unknown
FORBIDDEN_BANDS = tuple(
    (Decimal(low), Decimal(high))
    for low, high in (("74", "76"), ("108", "138"), ("149.9", "150.0"), ("156.525", "156.8405"))
)
DISTRESS_BAND = FORBIDDEN_BANDS[-1]
HALF_CHANNEL = 3  # MHz

_APPROVAL = Text("須經核准", "needs approval")
_NOT_APPROVED = Text("第{channel}頻道未經核准，不得使用", "Channel {channel} may not be used without approval")
_UNKNOWN = Text(
    "第{channel}頻道須經核准，但沒有核准資料", "Channel {channel} needs approval, and none is on record here"
)
_OVERLAP = Text(
    "中心頻率 {centre} MHz 的 6 MHz 頻道會延伸至未經核准的 {low}～{high} MHz",
    "a 6 MHz channel centred on {centre} MHz reaches into {low}–{high} MHz, which is not approved",
)
_FORBIDDEN = Text("{value} 位於禁用頻段 {limit}", "{value} is in the forbidden band {limit}")
_DISTRESS = Text(
    "{value} 位於已核准之頻道，但 {limit} 含海上遇險頻率，須由查驗人員判定",
    "{value} is in an approved channel, but {limit} holds the maritime distress frequency: an officer must rule",
)


def channel_of(row: Cells) -> int | None:
    """A row's channel: as named, or the slot that holds its centre frequency."""
    if "channel" in row or "frequency" not in row:
        return row.get("channel")
    return channel_at(Decimal(row["frequency"]))


def _check_channels(trial: Trial) -> None:
    approved = trial.header["approved_channels"]
    for row in trial.rows:
        channel = channel_of(row.stored)
        if channel is None and row["frequency"] is not None:
            _check_signal(trial, row, "channel", row["frequency"])
        elif channel in RESTRICTED and channel not in (approved or ()):
            unknown = approved is None and channel not in BANNED
            verdict, message = (Verdict.REVIEW, _UNKNOWN) if unknown else (Verdict.FAIL, _NOT_APPROVED)
            source = RESTRICTED[channel]
            trial.find(row, "channel", verdict, message.format(channel=channel), source, value=channel, limit=_APPROVAL)
    _note_overlaps(trial)


def _note_overlaps(trial: Trial) -> None:
    """A carrier off the plan is judged by its centre, but its skirts may reach where its centre does not."""
    approved = trial.header["approved_channels"] or ()
    closed = [slots()[channel] for channel in RESTRICTED if channel not in approved]
    bands = [FORBIDDEN_BANDS[0], *((slot.low, slot.high) for slot in closed)]
    for row in trial.rows:
        if (centre := row["frequency"]) is None or row["analog_level"] is not None:
            continue
        reached = [(low, high) for low, high in bands if low - HALF_CHANNEL < centre < high + HALF_CHANNEL]
        if reached and not any(low <= centre < high for low, high in reached):
            trial.note(_OVERLAP.format(centre=centre, low=reached[0][0], high=reached[0][1]), row)


def _check_signal(trial: Trial, row: Row, key: str, frequency: Decimal) -> None:
    band = next((band for band in FORBIDDEN_BANDS if band[0] <= frequency <= band[1]), None)
    approved = any(slots()[channel].holds(frequency) for channel in trial.header["approved_channels"] or ())
    if band is None or (approved and band != DISTRESS_BAND):
        return
    verdict, message = (Verdict.REVIEW, _DISTRESS) if approved else (Verdict.FAIL, _FORBIDDEN)
    parts = {"value": f"{frequency} MHz", "limit": f"{band[0]}～{band[1]} MHz"}
    trial.find(row, key, verdict, message.format(**parts), annex1(16), **parts)


def _check_signals(trial: Trial) -> None:
    for frequency in trial.header["forbidden_signals"] or ():
        _check_signal(trial, trial.header, "forbidden_signals", frequency)


RESTRICTED_CHANNELS = Check(_check_channels)
FORBIDDEN_SIGNALS = Check(_check_signals)
