"""How a service says no."""

from collections.abc import Iterable
from dataclasses import dataclass


@dataclass(frozen=True)
class Blocker:
    """Something that an action waits for, and the page on which to see to it."""

    message: object
    url: str = ""

    def __str__(self) -> str:
        return str(self.message)


class Refused(Exception):
    """The user may do this, but not as things stand. Nothing was changed."""

    def __init__(self, *reasons: object) -> None:
        super().__init__(*reasons)
        self.reasons = [str(reason) for reason in reasons]


def refuse_if_any(blockers: Iterable[Blocker]) -> None:
    if found := list(blockers):
        raise Refused(*found)
