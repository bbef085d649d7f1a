"""Booklets and blank forms as PDF."""

from collections.abc import Iterable, Iterator

from forms_tables.printing.booklet import Booklet, Entry
from forms_tables.printing.boxes import Rendered
from forms_tables.printing.completing import paper_of, sheet_parts
from forms_tables.printing.filling import Filling
from forms_tables.printing.forms import Form, Names, write_page_number
from forms_tables.printing.margins import finish
from forms_tables.printing.page import Page, Place
from forms_tables.printing.pdf import alone, write_pdf
from forms_tables.printing.summary import results_pages, signature_pages
from forms_tables.rules.rulebook import BASE, Rulebook
from forms_tables.tables.paper import Counted
from forms_tables.tables.planning import in_order
from forms_tables.tables.registry import get_table


def _names(booklet: Booklet) -> Names:
    names: dict[str, list[Place]] = {}
    for signer in booklet.signers:
        names.setdefault(signer.signs_as, []).append(Place(signer.slot, "name"))
    if booklet.by_regulator or "county" in names:
        names["regulator"] = names.get("head", [])
    return names


def _forms(booklet: Booklet) -> Iterator[tuple[int, Form]]:
    """In the order of the tables, each with its entry's position in the booklet."""
    names = _names(booklet)
    for table_id in in_order(get_table(entry.sheet["table"]).id for entry in booklet.entries):
        own = [(index, entry) for index, entry in enumerate(booklet.entries) if entry.sheet["table"] == table_id]
        for number, (index, entry) in enumerate(own, 1):
            if entry.carried_from is None:
                position = f"第 {number} 份，共 {len(own)} 份" if len(own) > 1 else ""
                yield index, Form(Filling(entry, booklet.book), names, position)


def _page_numbers(printed: dict[int, list[Page]], first: int) -> dict[int, range]:
    numbers = {}
    for index, pages in printed.items():
        numbers[index] = range(first, first + len(pages))
        first += len(pages)
    return numbers


def lay_out(booklet: Booklet) -> list[Page]:
    forms = dict(_forms(booklet))
    printed = {index: form.pages() for index, form in forms.items()}
    # Page numbers never change how long the results are, so a first pass without them finds where the forms start.
    opening = len(results_pages(booklet, {}))
    results, closing = results_pages(booklet, _page_numbers(printed, opening + 1)), signature_pages(booklet)
    total = opening + sum(map(len, printed.values())) + len(closing)
    for index, form in forms.items():
        if Counted("pages") in sheet_parts(paper_of(form.filling.table), form.filling.table):
            filling = Filling(booklet.entries[index], booklet.book, total)
            printed[index] = Form(filling, form.names, form.position).pages()
    body = [page for pages in printed.values() for page in pages]
    for number, page in enumerate(body, opening + 1):
        write_page_number(page, number)
    pages = [*results, *body, *closing]
    finish(pages, draft=not (booklet.signers and booklet.code), code=booklet.code, url=booklet.url)
    return pages


def render_booklet(booklet: Booklet) -> Rendered:
    """PDF/A-3b: the results, the tables in order, then a box for each signature. Raises `MissingCharacters`."""
    with alone():
        return write_pdf(lay_out(booklet), title=booklet.title, readings=booklet.readings)


def render_blank_forms(table_ids: Iterable[str], book: Rulebook = BASE) -> Rendered:
    """Forms to fill by hand, in the order given, with the limits of `book`."""
    sheets = [{"table": table_id, "header": {}, "rows": []} for table_id in table_ids]
    if not sheets:
        raise ValueError("Name at least one table to print.")
    pages = [page for sheet in sheets for page in Form(Filling(Entry(sheet, None), book), {}).pages()]
    for page in pages:
        write_page_number(page, None)
    return write_pdf(pages, title="有線廣播電視系統查驗表格")
