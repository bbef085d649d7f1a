"""A procedure's declaration as plain data."""

from typing import Any

from inspections.procedures.machine import Procedure


def edges(kind: type[Procedure]) -> list[dict[str, Any]]:
    return [
        {"action": step.name, "from": step.source, "to": target, "roles": list(step.roles)}
        for step in kind.steps()
        for target in step.targets
    ]
