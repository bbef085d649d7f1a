import pytest
from django.urls import reverse
from django.utils.html import escape

from catv_inspect.demo.cast import ACCOUNTS
from forms_tables.rules.rulebook import BASE
from forms_tables.tables.registry import all_limits
from inspections.oversight.editions import changed_rules
from inspections.rulebook.catalogue import all_rules
from inspections.rulebook.forms import EditionForm
from inspections.rulebook.models import Edition
from inspections.rulebook.selectors import book_on
from tests.inspections.rulebook.editions import as_typed
from tests.inspections.sheets.bench import day, publish


def test_every_role_reads_every_rule_with_its_source(cast, client_for):
    assert set(all_limits()) < {rule.key for rule in all_rules()}
    for account in ACCOUNTS:
        page = client_for(getattr(cast, account)).get(reverse("rulebook")).text
        assert all(escape(rule.label.en) in page and escape(rule.source.en) in page for rule in all_rules())
        assert all(value in page for value in ("≧43 dB", "Allowance 2.6 dB", "150,000 NT$"))
        assert (reverse("new_edition") in page) == (account == "supervisor")


def test_each_edition_has_its_days_and_stays_readable(cast, client_for):
    now, later = publish(cast, name="現行版"), publish(cast, {}, name="未來版", ahead=5)
    assert [book_on(day(ahead)).name for ahead in (-1, 0, 4, 5)] == [BASE.name, "現行版", "現行版", "未來版"]

    client = client_for(cast.engineer)
    for pk, standing, amended in ((0, "No longer in force", 0), (now.pk, "In force", 1), (later.pk, "Not yet", 0)):
        page = client.get(reverse("edition", args=[pk])).text
        assert standing in page and page.count("Amended") == amended
    assert client.get(reverse("edition", args=[later.pk + 1])).status_code == 404


def test_an_untouched_form_changes_no_rule_and_reads_a_pasted_lot_table(db):
    form = EditionForm(BASE, data=as_typed(lots="５０，5，0\r\n\r\n150\t13\t1"))
    assert form.is_valid(), form.errors
    assert changed_rules(BASE, Edition(values=form.cleaned_data["values"]).book) == []
    assert form.cleaned_data["lots"] == [[50, 5, 0], [150, 13, 1]]


@pytest.mark.parametrize(
    ("field", "typed"),
    [
        ("name", BASE.name),
        ("effective_on", "105/1/1"),
        ("digital.level:high", "-13"),
        ("digital.level:low", ""),
        ("analog.hum:allowance", "-1"),
        ("period.decision:value", "0"),
        ("fee.new_system:value", "1.5"),
        ("lots", "50, 5"),
        ("lots", "50, 5, 5"),
        ("lots", "50, 5, 0\n40, 8, 0"),
    ],
)
def test_a_value_that_cannot_be_a_rule_is_refused_at_its_field(db, field, typed):
    assert list(EditionForm(BASE, data=as_typed(**{field: typed})).errors) == [field]
