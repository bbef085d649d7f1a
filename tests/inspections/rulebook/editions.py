from forms_tables.rules.rulebook import BASE
from inspections.rulebook.forms import EditionForm
from tests.inspections.sheets.bench import day


def as_typed(**changes):
    """What a browser posts for a new edition: the values that the form showed, and these."""
    shown = {field.name: field.value() or "" for field in EditionForm(BASE)}
    return shown | {"name": "新版", "effective_on": day().isoformat(), "reason": "修正（虛構）"} | changes
