"""Every route, and records for their addresses to point at: a new system's case whose visit is under way."""

from datetime import date
from importlib import import_module
from pathlib import Path
from types import SimpleNamespace

from allauth.mfa.recovery_codes.internal.auth import RecoveryCodes
from allauth.mfa.totp.internal.auth import TOTP
from django.test import Client
from django.urls import reverse

from catv_inspect.demo.cast import assemble
from catv_inspect.demo.walking import Walker
from inspections.accounts.models import Party, Role, Token
from inspections.accounts.services import add_rest_day
from inspections.accounts.signing_in.adapter import first_admin_link
from inspections.accounts.signing_in.passwords import password_link
from inspections.accounts.tokens import issue_token
from inspections.common.files import store_file
from inspections.common.models import RestDay
from inspections.common.queue import run_due
from inspections.documents.selectors import live_booklet
from inspections.systems.services import grant_permit
from inspections.transfers.imports import start_upload
from tests.inspections.scenes import neighbour
from tests.inspections.sheets.bench import photograph

FEATURES = [
    import_module(f"tests.access.routes.{file.stem}") for file in sorted(Path(__file__).parent.glob("routes/*.py"))
]
ROUTES = {name: route for feature in FEATURES for name, route in feature.ROUTES.items()}


def make_world(settle=run_due):
    cast = assemble()
    people = vars(cast) | {
        "neighbour": neighbour(cast),
        "rival_chief": cast.hire("rival_chief", "周示範", Role.CHIEF_ENGINEER, cast.rival.organisation),
    }
    system = cast.add_system("不外流系統（虛構）")
    walker = Walker.start(cast, system, "new_system", settle).walk("submit accept")
    case = walker.take("schedule", issue=False).take("start_visit", issue=False).case
    own, visit = walker.dossier(Party.OPERATOR), walker.dossier(Party.REGULATOR)
    own_sheet, booklet = own.sheets.get(table="2"), live_booklet(own)
    own_sheet.revisions.filter(version=1).update(source=store_file("洩漏.csv", b"1"))
    add_rest_day(actor=cast.admin, day=date(2024, 7, 24), reason="颱風")
    permit = grant_permit(actor=cast.supervisor, system=system, channel=15, starts_on=date(2020, 1, 1), reference="1")
    TOTP.activate(cast.engineer, "A" * 32)
    RecoveryCodes.activate(cast.engineer)
    furnished = [feature.furnish(cast, system, case) for feature in FEATURES if hasattr(feature, "furnish")]
    return SimpleNamespace(
        **{name: value for records in furnished for name, value in records.items()},
        walker=walker,
        client=Client(),
        keys={name: _keys_of(user) for name, user in people.items()},
        private=[system.name, system.headend_address, system.permit_number, system.test_points[0]["location"]],
        number=case.number,
        company=system.operator_id,
        person=cast.engineer.pk,
        token=cast.engineer.tokens.get().pk,
        uid=password_link(cast.engineer).split("/")[-3],
        first_admin_secret=first_admin_link().split("/")[-2],
        rest_day=RestDay.objects.get().pk,
        system=system.pk,
        permit=permit.pk,
        case=case.pk,
        attachment=case.attachments.first().pk,
        attendance=case.visits.get().attendances.get().pk,
        rivals_feed=issue_token(user=cast.rival, use=Token.Use.CALENDAR),
        own_dossier=own.pk,
        own_sheet=own_sheet.pk,
        visit_dossier=visit.pk,
        visit_sheet=visit.sheets.get(table="2").pk,
        photo=photograph(cast.officer, visit.sheets.get(table="2")).pk,
        upload=start_upload(actor=cast.officer, target=visit, name="洩漏.csv", content=b"1").pk,
        booklet=booklet.pk,
        code=booklet.code,
        certificate=cast.chief_engineer.keys.get().pk,
        authority=cast.chief_engineer.keys.get().issuer_id,
        draft_letter=case.letters.get().pk,
    )


def _keys_of(user):
    client = Client()
    client.force_login(user)
    return {"session": client.session.session_key, "token": issue_token(user=user)}


def address(world, name):
    return reverse(name, args=[getattr(world, arg, arg) for arg in ROUTES[name].args.split()])
