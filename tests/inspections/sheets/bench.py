"""The smallest dossiers that each party fills in, and ways to type in them."""

import io
from datetime import timedelta
from pathlib import Path

from django.utils import timezone
from PIL import Image

from catv_inspect.demo.walking import Walker
from inspections.accounts.models import Party
from inspections.common.queue import run_due
from inspections.oversight.editions import publish_edition
from inspections.sheets.assessment import Assessment
from inspections.sheets.models import Dossier, Sheet
from inspections.sheets.photos import add_photo
from inspections.sheets.services import save_sheet

SAMPLES = Path(__file__).parents[2] / "data" / "samples"
SURVEYED = {"survey_km": "120", "aerial_km": "120"}
ANALOG = {
    "visual_level": 7, "aural_difference": 15, "cnr": 47, "composite_beat": 60, "cross_modulation": 55, "hum": 45,
    "single_beat": 60, "isolation": 25, "response": 0,
}  # fmt: skip
AT_A_POINT = {"location": "青禾街1號（虛構）", "forbidden_signals": "none"}
STRICTER = {"leakage.108_174": {"high": "5"}}


def day(ahead=0):
    return timezone.localdate() + timedelta(days=ahead)


def leak(level, frequency=139, location="望溪路9號（虛構）", **cells):
    return {"location": location, "frequency": frequency, "distance": 3, "level": level, **cells}


def picture(kind="JPEG", size=(640, 480), **options):
    file = io.BytesIO()
    Image.new("RGB", size, "teal").save(file, kind, **options)
    return file.getvalue()


def photograph(actor, sheet, content=None, uid="0123456789ab", row_id="000001-a"):
    return add_photo(actor=actor, sheet=sheet, uid=uid, row_id=row_id, name="電桿.jpg", content=content or picture())


class Bench:
    """One party's dossier in a case. Everything is read afresh, as a request would read it."""

    def __init__(self, walker, party):
        self.walker, self.party = walker, party
        self.typist = walker.cast.engineer if party == Party.OPERATOR else walker.cast.officer
        self.pk = walker.dossier(party).pk

    @property
    def dossier(self):
        return Dossier.objects.get(pk=self.pk)

    @property
    def assessment(self):
        return Assessment(self.dossier)

    def sheet(self, table):
        return Sheet.objects.filter(dossier=self.pk, table=table, removed=False).earliest("id")

    def item(self, table):
        return next(item for item in self.assessment.items if item.table.id == table)

    def findings(self, table):
        return {(one.row, one.field, one.verdict.value) for one in self.item(table).standings[0].judgement.findings}

    def blockers(self):
        return [str(blocker) for blocker in self.assessment.blockers()]

    def save(self, table, rows, judged=True, **header):
        sheet = self.sheet(table)
        header = {"tested_on": day(), **(SURVEYED if table == "2" else {}), **header}
        saved = save_sheet(actor=self.typist, sheet=sheet, header=sheet.header | header, rows=rows)
        if judged:
            self.walker.settle()
        return saved


def survey(cast, system, settle=run_due):
    """An operator's draft, with table 2 alone."""
    return Bench(Walker.start(cast, system, "leakage_report", settle), Party.OPERATOR)


def on_site(cast, system, *tables, settle=run_due):
    """A spot check that has begun, with the visit's record and these tables. The county is invited."""
    walker = Walker.start(cast, system, "spot_check", settle, complaint=False, tables=list(tables))
    walker.take("open").take("schedule", issue=False, invite_counties=True).take("start_visit", issue=False)
    return Bench(walker, Party.REGULATOR)


def publish(cast, values=STRICTER, name="修正版", ahead=0, **more):
    return publish_edition(
        actor=cast.supervisor, name=name, effective_on=day(ahead), reason="修正（虛構）", values=values, **more
    )
