"""Boxes on a form, ticked or not: `■否 □是`."""

import re

from forms_tables.tables.values import tidy

_TICK = r"[■☑☒▣✓✔✅●◼⬛√]"
_EMPTY = r"[□☐◻⬜○]"
_BOX = re.compile(
    rf"(?P<on>{_EMPTY}[Vvˇ✓✔√](?![a-zA-Z])|[Vv✓✔√]{_EMPTY}|{_TICK}|[\[(] ?[VvXx✓✔√] ?[\])]"
    rf"|(?<!\S)[Vv](?= ?[\u3400-\u9fff\d]| [a-zA-Z]))|{_EMPTY}|\[ ?\]|\( ?\)"
)


def has_boxes(text: str) -> bool:
    return ticked(text) is not None


def ticked(text: str) -> list[str] | None:
    """The words after each ticked box, or None where the text is no set of boxes. A lone tick is a plain yes."""
    text = " ".join(tidy(text[:1000]).split())
    boxes = list(_BOX.finditer(text))
    if not boxes or boxes[0].start() or text == "○":  # a lone ring is a yes to some and an empty box to others
        return None
    ends = [box.start() for box in boxes[1:]] + [len(text)]
    return [text[box.end() : end].strip() or "✓" for box, end in zip(boxes, ends, strict=True) if box["on"]]


def without_boxes(text: str) -> str:
    return _BOX.sub(" ", tidy(text))
