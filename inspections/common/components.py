"""Filters and tags that every template has."""

from datetime import date, datetime
from typing import Any

from django import template
from django.urls import reverse
from django.utils import timezone
from django.utils.html import format_html
from django.utils.safestring import SafeString
from django.utils.translation import gettext_lazy as _

from forms_tables.dates import roc_short
from forms_tables.rules.verdicts import Verdict

register = template.Library()


@register.filter
def roc(value: date | None) -> str:
    """`115/03/02`, by the date in Taipei."""
    if not value:
        return ""
    return roc_short(timezone.localdate(value) if isinstance(value, datetime) else value)


@register.filter
def roc_time(value: datetime | None) -> str:
    return f"{roc(value)} {timezone.localtime(value):%H:%M}" if value else ""


@register.simple_tag
def tag(label: object, tone: str = "plain") -> SafeString:
    return format_html('<span class="tag tag-{}">{}</span>', tone, label)


@register.simple_tag
def verdict_tag(verdict: str | None) -> SafeString:
    """No verdict yet means that a job is still judging."""
    return tag(Verdict(verdict).label, verdict) if verdict else tag(_("Being judged"), "busy")


@register.inclusion_tag("components/post_button.html", takes_context=True)
def post_button(
    context: template.Context, url: str, label: object, style: str = "", **fields: object
) -> dict[str, Any]:
    return {"url": url, "label": label, "style": style, "fields": fields, "csrf_token": context.get("csrf_token")}


@register.simple_tag(takes_context=True)
def nav_link(
    context: template.Context,
    name: str,
    label: object,
    *args: object,
    count: object = 0,
    exact: bool = False,
    also: str = "",
) -> SafeString:
    """It is marked as current on its own page, on those under it unless `exact`, and under the paths in `also`."""
    url, here = reverse(name, args=args), context["request"].path
    within = here.startswith((*also.split(), *([] if exact else [url])))
    current = format_html(' aria-current="{}"', "page" if here == url else "true") if here == url or within else ""
    badge = format_html('<span class="count">{}</span>', count) if count else ""
    return format_html('<a href="{}"{}>{}{}</a>', url, current, label, badge)
