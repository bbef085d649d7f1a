"""A procedure's diagram, drawn from its declaration."""

from django.utils.safestring import SafeString

from inspections.procedures.machine import Procedure


def diagram(kind: type[Procedure]) -> SafeString:
    raise NotImplementedError
