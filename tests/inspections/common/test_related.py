import pytest

from inspections.cases.models import Case
from inspections.cases.services import post_message
from inspections.common.related import loaded, with_related
from tests.inspections.scenes import walked

PATHS = ("officer__organisation", "renews", "events__actor", "messages", "attachments__file", "visits__attendances")


def parts(case):
    rows = [case.officer, case.officer and case.officer.organisation, case.renews, *case.messages.all()]
    rows += [row for event in case.events.all() for row in (event, event.actor, event.case)]
    rows += [row for attachment in case.attachments.all() for row in (attachment, attachment.file)]
    rows += [row for visit in case.visits.all() for row in (visit, *visit.attendances.all())]
    return [row and (type(row), [repr(getattr(row, one.attname)) for one in row._meta.concrete_fields]) for row in rows]


def test_one_query_gives_the_rows_that_many_would(cast, licensed_system, plain_paper, django_assert_num_queries):
    case = walked(cast, licensed_system, "submit return submit accept schedule").case
    walked(cast, licensed_system, kind="chief_engineer")
    for text in ('["not", "JSON"]', "100% \\ ' \" 𠀀\n", "null"):
        post_message(actor=cast.officer, case=case, text=text, internal=text == "null")
    expected = [parts(one) for one in Case.objects.all()]
    with django_assert_num_queries(1):
        found = with_related(Case.objects.all(), *PATHS)
        assert [parts(one) for one in found] == expected
        assert loaded(found[1].events, "actor")[-1].actor is found[1].officer


def test_a_relation_that_is_no_foreign_key_is_named(db):
    with pytest.raises(ValueError, match=r"Dossier\.carried is not a foreign key"):
        with_related(Case.objects.all(), "dossiers__carried")
