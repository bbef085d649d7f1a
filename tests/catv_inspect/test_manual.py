import re

from catv_inspect.manual import DOCS, pages


def test_the_generated_pages_are_up_to_date(english):
    stale = [name for name, text in pages().items() if (DOCS / name).read_text(encoding="utf-8") != text]
    assert not stale, "run: make manual"


def test_every_link_between_pages_leads_somewhere():
    written = [DOCS.parent / "README.md", *DOCS.rglob("*.md")]
    links = [
        (page, link) for page in written for link in re.findall(r"\]\((?!http|#)([^)#]+)", page.read_text("utf-8"))
    ]
    assert len(links) > 15
    assert [(page.name, link) for page, link in links if not (page.parent / link).exists()] == []
