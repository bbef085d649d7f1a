"""A picture with the words that go round it, and the markup that all pictures share."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from html import escape
from typing import Literal, NamedTuple

from forms_tables.rules.verdicts import Verdict
from forms_tables.text import Text, join

Language = Literal["zh", "en"]

_TRIANGLE = "M0-7 6.5 4.5H-6.5Z"
# By the kind of mark: its outline in the picture, and the character for it in the key.
_SHAPES = {
    "pass": ("M-3 0a3 3 0 1 0 6 0a3 3 0 1 0-6 0", "●"),
    "tolerated": (_TRIANGLE, "△"),
    "review": ("M0-6 6 0 0 6-6 0Z", "◇"),
    "incomplete": ("M-4.5 0a4.5 4.5 0 1 0 9 0a4.5 4.5 0 1 0-9 0", "○"),
    "fail": (_TRIANGLE, "▲"),
    "analog": ("M-3.5-3.5h7v7h-7Z", "□"),
}
SEMICOLON = Text("；", "; ")


class Key(NamedTuple):
    """A line of the legend. With no sign, the style sheet draws a swatch for its kind."""

    kind: str
    label: Text
    sign: str = ""


@dataclass(frozen=True)
class Picture:
    kind: str
    title: Text
    summary: Text
    keys: Sequence[Key]
    notes: Sequence[Text]
    size: dict[str, object]  # attributes of the root element
    draw: Callable[[Language], Iterable[str]] | None  # None where there is only something to say

    def svg(self, lang: Language) -> str:
        if self.draw is None:
            return ""
        label = said(join((self.title, self.summary), Text("：", ": ")), lang)
        return tag("svg", *self.draw(lang), class_=self.kind, role="img", aria_label=label, **self.size)


def said(text: Text, lang: Language) -> str:
    return text.en if lang == "en" else text.zh


def tag(name: str, *children: str, **attributes: object) -> str:
    """Children are markup, and attributes are escaped. `class_` is `class`, and `text_anchor` is `text-anchor`."""
    written = "".join(
        f' {key.rstrip("_").replace("_", "-")}="{escape(f"{value:.1f}" if isinstance(value, float) else str(value))}"'
        for key, value in attributes.items()
    )
    return f"<{name}{written}>{''.join(children)}</{name}>"


def words(text: str, x: object, y: object, anchor: str = "middle", kind: str = "label", **more: object) -> str:
    return tag("text", escape(text), x=x, y=y, text_anchor=anchor, class_=kind, **more)


def mark(kind: str, x: object, y: object, title: str) -> str:
    """In an element of its own, so that it can stand at a percentage and keep its size."""
    shape = tag("path", d=_SHAPES[kind][0])
    return tag("svg", tag("title", escape(title)), shape, x=x, y=y, overflow="visible", class_=f"mark {kind}")


def key_to(kind: str, label: Text) -> Key:
    return Key(kind, label, _SHAPES[kind][1])


def verdict_keys(verdicts: Iterable[Verdict]) -> list[Key]:
    present = set(verdicts)
    return [key_to(verdict.value, verdict.label) for verdict in Verdict if verdict in present]
