from dataclasses import replace
from decimal import Decimal

import pytest

from forms_tables.rules.administrative import FEE_AREA, FEE_NEW_SYSTEM
from forms_tables.rules.limits import RatioLimit
from forms_tables.rules.rulebook import Lot, Rulebook
from forms_tables.rules.verdicts import Finding, Judgement, Ruling, Verdict
from forms_tables.tables.registry import all_limits
from forms_tables.text import BLANK

PASS, TOLERATED, REVIEW, INCOMPLETE, FAIL = Verdict
HAIR = Decimal("1E-15")

# Copied from the regulation and annex 5, not from the declarations: the range that passes, then the allowance.
PUBLISHED = {
    "analog.visual_level": ("[0,14]", "2"), "analog.aural_difference": ("[13,17]", "0.75"),
    "analog.cnr": ("[43,]", "2"), "analog.composite_beat": ("[53,]", "2"), "analog.cso": ("[53,]", "2"),
    "analog.cross_modulation": ("[46,]", "2.6"), "analog.response": ("[-1,1]", "0.5"), "isolation": ("[20,]", None),
    "analog.adjacent": ("[,3]", None), "analog.window": ("[,8]", None),
    "headend.offset": ("[,25)", "0.187"), "headend.fm_offset": ("[,10)", None),
    "headend.intercarrier": ("[4.498,4.502]", "0.000221"),
    "modulator.passband": ("[-1.5,1.5]", "1"), "modulator.edge_low": ("[-4,1]", "1"),
    "modulator.edge_high": ("[-4,1]", "1"), "modulator.stopband": ("[,-20]", "1"),
    "processor.passband": ("[-1.5,1.5]", "1"), "processor.edge_high": ("[-2,1]", "1"),
    "modulator.gain": ("[,10)", "1.5"), "modulator.phase": ("[-5,5]", "1.5"),
    "grounding.headend": ("[,15)", None), "grounding.aerial": ("[,50)", "5"), "grounding.drop": ("[,100)", "10"),
    "digital.level": ("[-12,15]", None), "digital.mer_64": ("[25,]", None), "digital.mer_256": ("[31,]", None),
    "digital.ber": ("[,0.0001)", None), "digital.symbol_rate": ("[,5.217]", None),
    "digital.analog_gap": ("[3,]", None), "digital.adjacent": ("[,3]", None), "digital.window": ("[,8]", None),
    "channel_19.drift": ("[-20,20]", None),
    "leakage.below_54": ("[,20]", None), "leakage.54_108": ("[,20]", None), "leakage.108_174": ("[,10]", None),
    "leakage.174_216": ("[,20]", None), "leakage.above_216": ("[,20]", None), "leakage.screen": ("[,67]", None),
    "leakage.coverage": ("[0.75,]", None), "leakage.cli": ("[,64]", None),
    "fm.level": ("[-14,4]", None), "fm.below_visual": ("[3,]", None), "fm.cnr_mono": ("[25,]", None),
    "fm.cnr_stereo": ("[45,]", None), "fm.beat": ("[30,]", None),
    "loudness.adjacent": ("[,3]", None), "loudness.spread": ("[,6]", None),
    "adverts.leq": ("[,3]", None), "adverts.peak": ("[,3]", None),
    "picture.width": ("[720,]", None), "picture.height": ("[480,]", None), "picture.frame_rate": ("[25,]", None),
    "iptv.jitter": ("[,50)", None), "iptv.upstream_failures": ("[,10]", None), "iptv.lost_5min": ("[,0]", None),
    "iptv.lost_hour": ("[,4]", None), "ingress.ratio": ("[53,]", None), "upstream.frequency": ("[,42]", None),
    "facilities.standby_km": ("[8,]", None),
}  # fmt: skip


def test_every_limit_is_checked_here():
    assert all_limits().keys() - PUBLISHED.keys() == {"analog.hum", "analog.single_beat"}


@pytest.mark.parametrize("key", PUBLISHED)
def test_a_hair_either_side_of_each_edge(key):
    (span, allowance), limit = PUBLISHED[key], all_limits()[key]
    low, high = span[1:-1].split(",")
    for edge, outward, included in ((low, -1, True), (high, 1, span[-1] == "]")):
        if not edge:
            continue
        steps = [(Decimal(edge), PASS, TOLERATED if allowance else FAIL)]
        if allowance:
            steps.append((Decimal(edge) + outward * Decimal(allowance), TOLERATED, FAIL))
        for at, inside, outside in steps:
            verdicts = [limit.judge(at + outward * step) for step in (-HAIR, 0, HAIR)]
            assert verdicts == [inside, inside if included else outside, outside]


@pytest.mark.parametrize(
    ("key", "value", "verdict"),
    [
        ("analog.aural_difference", "-15", PASS), ("analog.aural_difference", "-17.76", FAIL),
        ("headend.offset", "-25", TOLERATED), ("headend.fm_offset", "-10", FAIL), ("modulator.gain", "-11.5", FAIL),
        ("analog.hum", "40", PASS), ("analog.hum", "36.4782", TOLERATED), ("analog.hum", "36.4781", FAIL),
    ],
)  # fmt: skip
def test_signs_and_hum(key, value, verdict):
    assert all_limits()[key].judge(Decimal(value)) is verdict


def test_the_hum_allowance_stays_in_per_cent_when_the_limit_moves():
    hum = replace(all_limits()["analog.hum"], low="60")  # 0.1 %, so down to 0.6 % = 44.437 dB
    assert isinstance(hum, RatioLimit)
    assert [hum.judge(Decimal(value)) for value in ("44.44", "44.43")] == [TOLERATED, FAIL]


def test_an_edition_may_hold_numbers_and_blanks_as_json_does():
    book = Rulebook(
        values={"digital.symbol_rate": {"high": 5.217, "allowance": ""}, "fee.new_system": {"value": 0}},
    )
    rate = book[all_limits()["digital.symbol_rate"]]
    assert [rate.judge(Decimal(value)) for value in ("5.217", "5.2171")] == [PASS, FAIL]
    assert (book.number(FEE_NEW_SYSTEM), book.number(FEE_AREA)) == (0, None)


@pytest.mark.parametrize(("size", "sample"), [(1, 5), (50, 5), (51, 13), (150, 13), (151, None)])
def test_a_lot_takes_the_smallest_line_that_holds_it(size, sample):
    lot = Rulebook(lots=(Lot(150, 13, 1), Lot(50, 5, 0))).lot(size)
    assert (lot and lot.sample) == sample


@pytest.mark.parametrize(("found", "ruled"), [(REVIEW, PASS), (INCOMPLETE, INCOMPLETE), (FAIL, FAIL)])
def test_only_a_review_can_be_ruled_on(found, ruled):
    finding = Finding(1, "single_beat", found, BLANK, BLANK)
    assert Judgement((finding,)).ruled({finding.key: Ruling(PASS, "reason", "officer")}).verdict is ruled


def test_a_limit_that_has_judged_passes_none_of_its_bounds_to_an_edition():
    cnr, readings = all_limits()["analog.cnr"], [Decimal("43"), Decimal("41")]
    assert [cnr.judge(value) for value in readings] == [PASS, TOLERATED]
    stricter = Rulebook(values={cnr.key: {"low": "44"}})[cnr]
    assert [stricter.judge(value) for value in readings] == [TOLERATED, FAIL]
    assert [cnr.judge(value) for value in readings] == [PASS, TOLERATED]
