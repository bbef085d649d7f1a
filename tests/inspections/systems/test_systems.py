from datetime import date

import pytest
from django.core.exceptions import PermissionDenied
from django.urls import reverse

from inspections.common.errors import Refused
from inspections.common.models import AuditEntry
from inspections.systems.forms import SystemForm
from inspections.systems.models import System
from inspections.systems.selectors import approved_channels, leak_signal_clash, visible_systems
from inspections.systems.services import change_system, describe_system, grant_permit
from tests.inspections.scenes import ZHUBEI, errors, neighbour, taipei, told

TYPED = {
    "name": "新系統（虛構）",
    "permit_kind": "permit",
    "permit_number": "虛構籌字第009號",
    "permit_ends_on": "116/6/30",
    "headend_address": "示範路9號",
    "phone": "03-0000009",
    "service_area": "示範區",
    "townships": ["10018010", ZHUBEI],
    "subscribers": "12000",
    "bandwidth": "７５０",
    "aerial_km": "80.5",
    "ground_points": "0",
    "digital": "23-25, 30",
    "modulation": "256",
    "end_points": "甲街1號\r\n\r\n 乙街  2號 ",
    "other_points": "丙街3號",
}


@pytest.fixture
def on_record(cast, mixed_system):
    return change_system(actor=cast.supervisor, system=mixed_system, on_record=True, licensed_on=date(2020, 1, 6))


def as_shown(client, system):
    """What a browser would post from the page as it opens."""
    form = client.get(reverse("edit_system", args=[system.pk])).context["form"]
    return {one.name: one.value() for one in form if not one.field.disabled and one.value() is not None}


def test_an_engineer_describes_a_system(cast, client_for):
    page = client_for(cast.engineer).post(reverse("add_system"), TYPED, follow=True)
    made = System.objects.get()
    assert (made.operator, made.permit_ends_on) == (cast.engineer.organisation, date(2027, 6, 30))
    assert (made.subscribers, made.bandwidth, made.aerial_km, made.ground_points) == (12000, 750, "80.5", 0)
    assert (made.digital, made.analog, made.modulation) == ([23, 24, 25, 30], [], 256)
    assert [(point["location"], point["end_of_line"]) for point in made.test_points] == [
        ("甲街1號", True),
        ("乙街 2號", True),
        ("丙街3號", False),
    ]
    assert sorted(made.served.values_list("county", flat=True)) == ["10004", "10018"]
    assert "23" in dict(page.context["facts"])[SystemForm.base_fields["digital"].label]


@pytest.mark.parametrize(
    "typed", ["23-25, 30", "23\r\n24\r\n25\r\n30\r\n", "30\t23\t24\t25", "２３～２５、３０", "CH23 CH24 CH25 CH30"]
)
def test_a_line_up_is_typed_as_ranges_or_pasted(typed):
    form = SystemForm({}, data=TYPED | {"digital": typed})
    assert (form.errors, form.cleaned_data["digital"]) == ({}, [23, 24, 25, 30])


@pytest.mark.parametrize(
    ("typed", "field", "cause"),
    [
        ({"digital": "23, abc"}, "digital", "abc"),
        ({"digital": "23-999"}, "digital", "999"),
        ({"digital": ""}, "digital", "or tick IPTV"),
        ({"analog": "2-5, 24"}, "analog", "Channels 24 are listed as both"),
        ({"analog": "2-5", "processed": "6"}, "processed", "Channels 6 are not among"),
        ({"modulation": ""}, "modulation", "Choose the modulation"),
        ({"digital": "78-79", "bandwidth": "550"}, "bandwidth", "Channels 79 lie above"),
        ({"subscribers": "-1"}, "subscribers", "-1"),
        ({"townships": ["99999999"]}, "townships", "99999999"),
        ({"other_points": "甲街１號"}, "other_points", "listed twice"),
    ],
)
def test_what_cannot_be_true_is_named_beside_its_field(english, typed, field, cause):
    form = SystemForm({}, data=TYPED | typed)
    assert list(form.errors) == [field]
    assert cause in form.errors[field][0]
    assert "80.5" in str(form)


@pytest.mark.parametrize("editor", ["engineer", "officer"])
def test_saving_the_page_untouched_changes_nothing(cast, on_record, client_for, editor):
    def facts():
        found = System.objects.get().facts()
        return found | {"test_points": sorted(map(str, (sorted(point.items()) for point in found["test_points"])))}

    client, before = client_for(getattr(cast, editor)), facts()
    assert client.post(reverse("edit_system", args=[on_record.pk]), as_shown(client, on_record)).status_code == 302
    assert facts() == before


def test_facts_on_record_are_locked_for_the_operator(cast, on_record, client_for):
    client = client_for(cast.engineer)
    typed = as_shown(client, on_record) | {"subscribers": "9500", "bandwidth": "860", "digital": "23-60"}
    client.post(reverse("edit_system", args=[on_record.pk]), typed)
    assert System.objects.values_list("subscribers", "bandwidth", "digital").get() == (9500, 750, on_record.digital)
    with pytest.raises(Refused):
        describe_system(actor=cast.chief_engineer, system=on_record, bandwidth=860)


def test_the_regulator_corrects_only_what_is_on_record(cast, system, on_record):
    describe_system(actor=cast.officer, system=on_record, bandwidth=860)
    assert AuditEntry.objects.last().details["changes"]["bandwidth"] == [750, 860]
    for actor, target in ((cast.officer, system), (cast.county, on_record), (cast.rival, system)):
        with pytest.raises(PermissionDenied):
            describe_system(actor=actor, system=target, phone="0")


def test_a_stale_edit_is_refused_and_kept_on_the_page(cast, system, client_for):
    client = client_for(cast.engineer)
    typed = as_shown(client, system) | {"phone": "03-1111111"}
    describe_system(actor=cast.chief_engineer, system=system, phone="03-2222222")
    response = client.post(reverse("edit_system", args=[system.pk]), typed)
    assert "Someone changed" in errors(response)["__all__"] and "03-1111111" in response.text
    assert System.objects.get().phone == "03-2222222"


def test_a_county_sees_a_system_while_it_is_served(cast, system):
    people = (cast.county, neighbour(cast), cast.officer, cast.rival, cast.admin)
    assert [visible_systems(user).count() for user in people] == [1, 0, 1, 0, 0]
    describe_system(actor=cast.engineer, system=system, townships=[ZHUBEI, "10004020"])
    assert [visible_systems(user).count() for user in people] == [0, 1, 1, 0, 0]


def test_a_permit_from_paper_holds_until_it_is_revoked(cast, licensed_system, client_for, time_machine):
    time_machine.move_to(taipei("2026-03-02 10:00"))
    client, add = client_for(cast.supervisor), reverse("add_permit", args=[licensed_system.pk])
    typed = {"channel": 15, "reference": "虛構字第1號", "starts_on": "115/1/1", "ends_on": "115/12/31"}
    assert list(errors(client.post(add, typed | {"ends_on": "114/12/31"}))) == ["ends_on"]
    assert list(errors(client.post(add, typed | {"channel": 19}))) == ["leak_frequency", "leak_method"]
    client.post(add, typed)
    revoke = reverse("revoke_permit", args=[licensed_system.permits.get().pk])
    client.post(revoke, {"revoked_on": "115/4/1", "reason": "洩漏超標"})
    assert "already revoked" in errors(client.post(revoke, {"revoked_on": "115/5/1", "reason": "再"}))["__all__"]
    days = (date(2025, 12, 31), date(2026, 1, 1), date(2026, 3, 31), date(2026, 4, 1))
    permits = licensed_system.permits.all()
    assert [approved_channels(permits, day, maritime_station=True) for day in days] == [[], [15], [15], []]
    assert approved_channels(permits, days[0], maritime_station=False) == [20]
    assert [len(told(user, "is revoked")) for user in (cast.engineer, cast.county, cast.rival)] == [1, 1, 0]


def test_only_a_neighbours_present_leak_signal_clashes(cast, licensed_system):
    def grant(frequency, year):
        terms = {"leak_frequency": frequency, "leak_method": "generator", "reference": "虛構字第2號"}
        return grant_permit(actor=cast.supervisor, system=rivals, channel=19, starts_on=date(year, 1, 1), **terms)

    rivals = cast.add_system("對手系統（虛構）", by=cast.rival)
    far = cast.add_system("遠方系統（虛構）", townships=[ZHUBEI], service_area="他區")
    grant("137", 2020)
    present = grant("138", 2021)
    assert leak_signal_clash(licensed_system, "138.0", "generator") == present
    assert leak_signal_clash(licensed_system, "137", "generator") is None
    assert leak_signal_clash(licensed_system, "138", "tagger") is None
    assert leak_signal_clash(far, "138", "generator") is None
