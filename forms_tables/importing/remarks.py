"""What there is to say about one sheet while it is read: notes, and problems that stop it."""

from collections import defaultdict
from collections.abc import Iterator

from forms_tables.rules.channels import as_ranges
from forms_tables.tables.problems import MOST_PROBLEMS, Problem
from forms_tables.tables.values import visible
from forms_tables.text import Text

_MOST_NOTES = 100


def excerpt(text: str) -> str:
    words = " ".join(visible(text[:400]).split())
    return words if len(words) <= 40 else f"{words[:39]}…"


def quoted(text: str) -> Text:
    return Text("「{text}」", "“{text}”").format(text=excerpt(text))


def column_name(index: int) -> Text:
    """A column with no heading, by its letters in a spreadsheet."""
    letters, rest = "", index + 1
    while rest:
        rest, digit = divmod(rest - 1, 26)
        letters = chr(ord("A") + digit) + letters
    return Text("{x} 欄", "column {x}").format(x=letters)


def problem_at(line: int, column: Text | None, cause: Text) -> Problem:
    where = Text("第{n}行{column}：{cause}", "Line {n}, {column}: {cause}")
    message = where if column else Text("第{n}行：{cause}", "Line {n}: {cause}")
    return Problem(message.format(n=line, column=column, cause=cause), cause, line=line)


class Remarks:
    def __init__(self) -> None:
        self.problems: list[Problem] = []
        self._notes: defaultdict[Text, list[int]] = defaultdict(list)

    def note(self, text: Text, line: int | None = None) -> None:
        """The same note on many lines is given once."""
        self._notes[text].extend([line] if line else [])

    def refuse(self, line: int, column: Text | None, cause: Text) -> None:
        if len(self.problems) < MOST_PROBLEMS:
            self.problems.append(problem_at(line, column, cause))

    def absorb(self, other: "Remarks") -> None:
        self.problems += other.problems[: MOST_PROBLEMS - len(self.problems)]
        for text, lines in other._notes.items():
            self._notes[text] += lines

    def notes(self) -> Iterator[Text]:
        for text, lines in list(self._notes.items())[:_MOST_NOTES]:
            spans = as_ranges(set(lines))
            spans = spans if len(spans) <= 200 else f"{spans[:200].rpartition(',')[0]}…"
            note = Text("第{n}行：{text}", "Lines {n}: {text}" if len(set(lines)) > 1 else "Line {n}: {text}")
            yield note.format(n=spans, text=text) if lines else text
        if len(self._notes) > _MOST_NOTES:
            yield Text("另有 {n} 則附註未列出", "{n} more notes are not listed").format(
                n=len(self._notes) - _MOST_NOTES
            )
