from datetime import date

import pytest
from django.contrib.auth import get_user
from django.core.exceptions import PermissionDenied
from django.test import Client
from django.urls import reverse

from inspections.accounts.models import Organisation, User
from inspections.accounts.services import save_account
from inspections.accounts.tax_ids import is_tax_id
from inspections.common.models import AuditEntry, RestDay
from tests.inspections.scenes import errors

NEWCOMER = {"name": "新示範", "username": "Newcomer", "role": "engineer"}


@pytest.fixture
def admin(cast, client_for):
    return client_for(cast.admin)


@pytest.fixture
def chief(cast, client_for):
    return client_for(cast.chief_engineer)


@pytest.mark.parametrize("number", ["04595257", "04595252", "10458574", "10458570", "10458575", "10458579"])
def test_valid_tax_numbers(number):
    assert is_tax_id(number)


# 04595256 sums to 39: one more would do, but its seventh digit is not 7.
@pytest.mark.parametrize("number", ["04595253", "04595256", "10458571", "4595257", "045952570", "0459525x", ""])
def test_invalid_tax_numbers(number):
    assert not is_tax_id(number)


def test_an_admin_adds_and_changes_an_operator(admin):
    add, typed = reverse("add_organisation", args=["operator"]), {"name": "新川有線（虛構）"}
    assert "not a valid tax number" in errors(admin.post(add, typed | {"tax_id": "04595253"}))["tax_id"]
    admin.post(add, typed | {"tax_id": "０４５９５２５２"})
    made = Organisation.objects.get(tax_id="04595252")
    admin.post(reverse("edit_organisation", args=[made.pk]), typed | {"tax_id": "04595252", "phone": "03-0000001"})
    assert AuditEntry.objects.get(action="organisation.change").details == {"changes": {"phone": ["", "03-0000001"]}}
    assert made.name in admin.get(reverse("organisations")).text


@pytest.mark.parametrize(
    ("party", "typed", "cause"),
    [
        ("regulator", {"letter_prefix": "示範"}, "already a regulator"),
        ("operator", {"tax_id": "00000005"}, "belongs to 晴川"),
        ("county", {"county": "10018"}, "already has its government here: 新竹市政府"),
        ("county", {"county": "10004", "name": "新竹市政府（示範用）"}, "of this name"),
    ],
)
def test_a_second_such_organisation_is_refused_with_the_cause(admin, party, typed, cause):
    response = admin.post(reverse("add_organisation", args=[party]), {"name": "另一個（虛構）", **typed})
    assert cause in errors(response)["__all__"]
    assert Organisation.objects.count() == 4


def test_a_chief_engineer_invites_an_engineer_who_chooses_a_password(cast, chief):
    page = chief.post(reverse("add_account", args=[cast.engineer.organisation_id]), NEWCOMER, follow=True)
    made, link, theirs = User.objects.get(username="newcomer"), page.context["link"], Client()
    assert (made.organisation, made.has_usable_password()) == (cast.engineer.organisation, False)
    assert "no-store" in page["Cache-Control"]
    theirs.post(theirs.get(link).url, dict.fromkeys(("new_password1", "new_password2"), "a long fictional phrase"))
    assert get_user(theirs) == made
    assert not Client().get(link, follow=True).context["validlink"]
    assert chief.get(reverse("account_link", args=[made.pk])).status_code == 403


def test_a_chief_engineer_manages_only_their_own_engineers(cast, chief):
    own = reverse("add_account", args=[cast.engineer.organisation_id])
    assert list(errors(chief.post(own, NEWCOMER | {"role": "chief_engineer"}))) == ["role"]
    assert chief.post(reverse("add_admin"), NEWCOMER).status_code == 403
    for other in (cast.rival, cast.officer):
        assert chief.post(reverse("add_account", args=[other.organisation_id]), NEWCOMER).status_code == 404
    for other in (cast.rival, cast.chief_engineer, cast.admin):
        assert chief.post(reverse("edit_account", args=[other.pk]), NEWCOMER).status_code == 404
    assert User.objects.count() == 7


@pytest.mark.parametrize(
    ("actor", "beside", "role"),
    [
        ("chief_engineer", "rival", "engineer"),
        ("chief_engineer", "engineer", "chief_engineer"),
        ("engineer", "engineer", "engineer"),
        ("supervisor", "officer", "officer"),
        ("admin", "engineer", "officer"),
        ("admin", "county", "admin"),
    ],
)
def test_the_service_grants_no_role_beyond_the_actors_reach(cast, actor, beside, role):
    user = User(organisation=getattr(cast, beside).organisation)
    with pytest.raises(PermissionDenied):
        save_account(actor=getattr(cast, actor), user=user, **NEWCOMER | {"role": role})


def test_an_account_name_is_taken_whatever_its_case(cast, admin):
    url = reverse("add_account", args=[cast.engineer.organisation_id])
    assert "taken" in errors(admin.post(url, NEWCOMER | {"username": "OFFICER"}))["__all__"]


def test_an_admin_promotes_and_deactivates_but_not_themselves(cast, admin):
    admin.post(reverse("edit_account", args=[cast.officer.pk]), NEWCOMER | {"role": "supervisor"})
    assert User.objects.values_list("role", "is_active").get(pk=cast.officer.pk) == ("supervisor", False)
    response = admin.post(reverse("edit_account", args=[cast.admin.pk]), NEWCOMER | {"role": "admin"})
    assert "your own account" in errors(response)["__all__"]


def test_an_admin_keeps_the_rest_days(admin):
    for reason in ("颱風", "凱米颱風"):
        admin.post(reverse("rest_days"), {"day": "113/7/24", "reason": reason})
    assert list(errors(admin.post(reverse("rest_days"), {"day": "113/2/30", "reason": "颱風"}))) == ["day"]
    added = RestDay.objects.get()
    assert (added.day, added.reason) == (date(2024, 7, 24), "凱米颱風")
    admin.post(reverse("remove_rest_day", args=[added.pk]))
    assert not RestDay.objects.exists()
    assert AuditEntry.objects.last().details == {"day": "2024-07-24"}


def test_the_sign_in_page_says_how_to_begin_only_while_there_is_no_account(db, client, request):
    assert "第一位系統管理員" in client.get(reverse("account_login")).text
    request.getfixturevalue("cast")
    assert "第一位系統管理員" not in client.get(reverse("account_login")).text


def test_a_role_that_nobody_holds_is_pointed_out(cast, admin):
    page = cast.officer.organisation.get_absolute_url()
    assert "No account yet" not in admin.get(page).text
    User.objects.filter(role="supervisor").update(is_active=False)
    for url in (page, reverse("organisations")):
        assert "No account yet for: Supervisor<" in admin.get(url).text


def test_an_edit_undoes_nothing_that_was_changed_after_the_account_was_read(cast):
    read_earlier = User.objects.get(pk=cast.engineer.pk)
    User.objects.filter(pk=cast.engineer.pk).update(password="changed")
    save_account(actor=cast.chief_engineer, user=read_earlier, name="王改名")
    assert User.objects.filter(pk=cast.engineer.pk, password="changed", name="王改名").exists()

    User.objects.filter(pk=cast.engineer.pk).update(role="chief_engineer")
    with pytest.raises(PermissionDenied):
        save_account(actor=cast.chief_engineer, user=read_earlier, name="王再改")
