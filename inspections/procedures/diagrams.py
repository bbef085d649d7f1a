"""A procedure's diagram, drawn from its declaration.

The main route runs down the page. Any other step leaves to the side, for a rounded marker that names where it leads,
so no two lines ever cross. The detours that a case comes back from follow the route, as boxes of their own.
"""

from collections.abc import Iterable, Iterator
from html import escape
from itertools import pairwise

from django.utils.safestring import SafeString
from django.utils.translation import gettext as _

from forms_tables.methods.diagram import wrap
from forms_tables.text import join
from inspections.accounts.models import Role
from inspections.cases.states import CLOSED, State
from inspections.procedures.machine import Procedure, Step
from inspections.procedures.progress import main_route

WIDTH, MARGIN, BOX, MARKER = 720, 8, 190, 180
FONT, SMALL, EXIT, GAP = 14, 12, 46, 58
INK, QUIET, WASH = "#14304f", "#566170", "#e1edf8"
# It leaves from nearly every state, so it is told once, under the drawing.
EVERYWHERE = "withdraw"


def _text(x: float, y: float, words: object, size: int = FONT, fill: str = INK, anchor: str = "middle") -> str:
    return (
        f'<text x="{x:g}" y="{y:g}" font-size="{size}" fill="{fill}" text-anchor="{anchor}">{escape(str(words))}</text>'
    )


def _box(x: float, y: float, width: float, height: float, state: str, look: str) -> str:
    frame = f'<rect x="{x:g}" y="{y:g}" width="{width:g}" height="{height:g}" stroke="{INK}" {look}/>'
    return frame + _text(x + width / 2, y + height / 2 + 5, State(state).label)


def _arrow(x: float, y: float, *, right: float = 0, down: float = 0) -> str:
    head = "m-4-8 4 8 4-8" if down else "m-8-4 8 4-8 4"
    return f'<path d="M{x:g} {y:g}l{right:g} {down:g}{head}" fill="none" stroke="{INK}" stroke-width="1.3"/>'


def _who(steps: Iterable[Step]) -> object:
    return join(dict.fromkeys(Role(role).label for step in steps for role in step.roles))


def _exits(exits: list[tuple[Step, str]], top: float) -> Iterator[str]:
    start, end = MARGIN + BOX, WIDTH - MARGIN - MARKER
    for index, (step, target) in enumerate(exits):
        y = top + (index + 0.5) * EXIT
        yield _arrow(start, y, right=end - start)
        yield _text((start + end) / 2, y - 6, step.label, SMALL + 1)
        yield _text((start + end) / 2, y + 15, _who([step]), SMALL - 1, QUIET)
        yield _box(end, y - 15, MARKER, 30, target, 'rx="15" fill="none" stroke-dasharray="4 3"')


def diagram(kind: type[Procedure]) -> SafeString:
    route = main_route(kind)
    detours = [state for state in kind.states() if state not in route and state not in CLOSED]
    onward = dict(pairwise(route))
    parts: list[str] = []
    y: float = MARGIN
    for state in (*route, *detours):
        edges = [(step, to) for step in kind.steps_from(state) if step.name != EVERYWHERE for to in step.targets]
        down = [step for step, to in edges if to == onward.get(state)]
        exits = [(step, to) for step, to in edges if to != onward.get(state)]
        height = EXIT * max(len(exits), 1)
        look = f'rx="4" fill="{WASH if state in route else "none"}" stroke-width="{3 if state in CLOSED else 1}"'
        parts += [_box(MARGIN, y, BOX, height, state, look), *_exits(exits, y)]
        y += height
        if down:
            x = MARGIN + BOX / 4
            parts.append(_arrow(x, y, down=GAP))
            parts.append(_text(x + 12, y + GAP / 2 - 2, join(step.label for step in down), SMALL + 1, anchor="start"))
            parts.append(_text(x + 12, y + GAP / 2 + 14, _who(down), SMALL - 1, QUIET, "start"))
        y += GAP if down else GAP / 2
    if withdrawals := [step for step in kind.steps() if step.name == EVERYWHERE]:
        note = _("%(who)s may withdraw at these stages: %(states)s.") % {
            "who": _who(withdrawals),
            "states": join(State(step.source).label for step in withdrawals),
        }
        for line in wrap(note, WIDTH - 2 * MARGIN, SMALL):
            parts.append(_text(MARGIN, y, line, SMALL, QUIET, "start"))
            y += SMALL + 6
    return SafeString(
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {WIDTH} {y:g}" width="{WIDTH}" height="{y:g}" '
        f'role="img" font-family="system-ui, sans-serif"><title>{escape(str(kind.title))}</title>\n'
        '<rect width="100%" height="100%" fill="#fff"/>\n' + "\n".join(parts) + "\n</svg>\n"
    )
