"""`python -m catv_inspect.manual` rewrites the pages of docs/ that come from the declarations."""

import tempfile
from pathlib import Path

from catv_inspect.installation import open_installation
from forms_tables import manual as rules
from forms_tables.rules.rulebook import Rulebook

DOCS = Path(__file__).parents[1] / "docs"

_INTRODUCTION = """# The fifteen procedures

<!-- Generated from inspections/procedures/kinds by `make manual`. -->

Each diagram is drawn from the declaration that also drives the buttons, the API and the permissions.
The main route runs down the page; a dashed marker names the state that a side step leads to.
`catv-inspect workflows --json` lists the same edges. Fees are those of the built-in rulebook, and articles those of
有線廣播電視系統工程技術管理辦法 (2016). [Casework](casework.md) explains what the steps wait for.
"""


def pages() -> dict[str, str]:
    """Each generated file by its path under docs/. Django must be set up, in English."""
    from inspections.procedures.diagrams import diagram
    from inspections.procedures.machine import all_procedures

    files, sections, book = {"rules.md": rules.render()}, [_INTRODUCTION], Rulebook()
    for code, kind in all_procedures().items():
        files[f"procedures/{code}.svg"] = diagram(kind)
        fees = "; ".join(f"{rule.label}, NT${book.whole(rule):,}" for rule in kind.fee_rules if book.whole(rule))
        sections.append(
            f"## `{code}`: {kind.title} ({kind.title.zh})\n\n"
            f"Basis: {kind.basis}. Fee: {fees or 'none'}.\n\n"
            f"![{kind.title}](procedures/{code}.svg)\n"
        )
    return files | {"procedures.md": "\n".join(sections)}


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        open_installation(Path(folder), "en")
    for name, text in pages().items():
        (DOCS / name).parent.mkdir(exist_ok=True)
        (DOCS / name).write_text(text, encoding="utf-8")


if __name__ == "__main__":
    main()
