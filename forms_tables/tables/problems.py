"""Why input cannot be stored, and how much of it is taken."""

from collections.abc import Sequence
from dataclasses import dataclass

from forms_tables.text import Text, join

MOST_ROWS = 50_000
MOST_PROBLEMS = 200


@dataclass(frozen=True)
class Problem:
    message: Text  # whole: where, and why
    cause: Text  # why alone, to stand beside the cell
    row: int | None = None  # position among the rows given, from 1
    keys: tuple[str, ...] = ()
    line: int | None = None  # in the file, where there is one


class SheetError(ValueError):
    """Input that cannot be stored, with every problem found."""

    def __init__(self, problems: Sequence[Problem] | Text) -> None:
        self.problems = [Problem(problems, problems)] if isinstance(problems, Text) else list(problems)
        self.message = join((problem.message for problem in self.problems), Text("\n", "\n"))
        super().__init__(self.message.en)
