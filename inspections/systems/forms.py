from collections.abc import Collection, Iterator, Mapping
from typing import Any

from django import forms
from django.utils import timezone
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from forms_tables import places
from forms_tables.places import fold
from forms_tables.rules.channels import as_ranges, slots
from forms_tables.tables.fields import MHZ
from forms_tables.tables.numbers import Channel, Count, Number, Several
from forms_tables.tables.values import Choice
from forms_tables.text import Text
from inspections.common.forms import DayField, KindField, ReasonForm, WordsField, summary
from inspections.systems.models import LeakMethod, System

CHANNELS = Several(Channel())
PROGRAMMES = Several(Channel(programme=True))
MODULATION = Choice({64: Text.of("64QAM"), 256: Text.of("256QAM")})
BANDWIDTH = Count(3000)
_POINT_LISTS = {"end_points": True, "other_points": False}
RANGES_HINT = _("Type ranges such as 23-60, 65, or paste a column from a spreadsheet.")


def line_up_field(label: object, kind: Several = CHANNELS, **options: Any) -> KindField:
    options = {"required": False, "help_text": RANGES_HINT, **options}
    return KindField(kind, label=label, widget=forms.Textarea({"rows": 2}), **options)


def _township_choices() -> list[tuple[Text, list[tuple[str, Text]]]]:
    towns = places.townships().values()
    return [
        (name, [(town.code, town.name) for town in towns if town.county == code])
        for code, name in places.counties().items()
    ]


class TownshipPicker(forms.CheckboxSelectMultiple):
    template_name = "systems/township_picker.html"

    def get_context(self, name: str, value: Any, attrs: dict[str, Any] | None) -> dict[str, Any]:
        context = super().get_context(name, value, attrs)
        groups = context["widget"]["optgroups"]
        context["counties"] = [
            (county, towns, any(town["selected"] for town in towns)) for county, towns, _index in groups
        ]
        return context


def _flag(label: Any, **options: Any) -> forms.BooleanField:
    return forms.BooleanField(label=label, required=False, **options)


class SystemForm(forms.Form):
    version = forms.IntegerField(widget=forms.HiddenInput, required=False)
    name = WordsField(100, label=_("Name of the system"))
    permit_kind = forms.ChoiceField(label=_("It holds"), choices=System.PermitKind.choices, widget=forms.RadioSelect)
    permit_number = WordsField(100, label=_("Permit or licence number"))
    permit_ends_on = DayField(label=_("Permit or licence ends on"), required=False)
    licensed_on = DayField(label=_("Licensed on"), required=False)
    headend_address = WordsField(label=_("Headend address"))
    phone = WordsField(40, label=_("Phone"))
    chief_engineer = WordsField(
        60,
        label=_("Chief engineer"),
        required=False,
        help_text=_("Their name, for table 1. Empty means a vacant post."),
    )

    service_area = WordsField(100, label=_("Service area"), help_text=_("Its name in the permit or licence."))
    townships = forms.MultipleChoiceField(
        label=_("Townships served"),
        choices=_township_choices,
        widget=TownshipPicker,
        help_text=_("Open a county or city, and tick its townships. Its government takes part in inspections."),
    )
    maritime_station = _flag(_("The area has a maritime radio station (156 to 162 MHz)"))

    subscribers = KindField(
        Count(10_000_000), label=_("Subscribers"), help_text=_("This sets how many points are tested.")
    )
    bandwidth = KindField(
        BANDWIDTH, label=_("Bandwidth (MHz)"), help_text=_("The top of the band in use, such as 750.")
    )
    aerial_km = KindField(Number("km", least=0, most=1_000_000), label=_("Aerial cable (km)"))
    ground_points = KindField(Count(10_000_000), label=_("Aerial ground points"))
    microwave = _flag(_("Uses a microwave link"))
    return_path = _flag(_("Has a return path"))

    digital = line_up_field(_("Digital (DVB-C) channels"))
    modulation = KindField(MODULATION, label=_("Modulation"), required=False)
    analog = line_up_field(_("Analog channels"))
    processed = line_up_field(
        _("Analog channels that run through a processor"), help_text=_("The rest are taken to use a modulator.")
    )
    pilots = line_up_field(_("AGC and slope pilot channels"), help_text=_("They are never drawn as samples."))
    scrambled = line_up_field(_("Scrambled programmes"), PROGRAMMES, help_text=_("The numbers that a viewer keys in."))
    fm = _flag(_("Carries FM radio"))
    iptv = _flag(_("Carries IPTV"))

    end_points = WordsField(
        50_000,
        lines=True,
        required=False,
        label=_("Test points at the end of a line"),
        help_text=_("One address a line."),
    )
    other_points = WordsField(
        50_000,
        lines=True,
        required=False,
        label=_("Other test points"),
        help_text=_(
            "One address a line. Test points are drawn at random from these two lists. "
            "If they are empty, you type each point's address in its sheet."
        ),
    )

    _SECTIONS = {
        "name": _("Permit and headend"), "service_area": _("Area"), "subscribers": _("Network"),
        "digital": _("Line-up"), "end_points": _("Test points"),
    }  # fmt: skip

    def __init__(self, facts: Mapping[str, Any], locked: Collection[str] = (), **options: Any) -> None:
        points = facts.get("test_points", ())
        lists = {
            name: "\n".join(point["location"] for point in points if point["end_of_line"] == end)
            for name, end in _POINT_LISTS.items()
        }
        super().__init__(initial={key: value for key, value in {**facts, **lists}.items() if value != []}, **options)
        for name in locked:
            self.fields[name].disabled = True
        for name, title in self._SECTIONS.items():
            self.fields[name].section = title  # type: ignore[attr-defined]

    def clean(self) -> dict[str, Any]:
        data = self.cleaned_data
        if self.errors:
            return data
        for name in ("digital", "analog", "processed", "pilots", "scrambled"):
            data[name] = data[name] or []
        data["townships"] = sorted(data["townships"])
        problems = list(line_up_problems(data))
        data["test_points"] = checked_points(self)
        for name in _POINT_LISTS:
            data.pop(name, None)
        for name, problem in problems:
            self.add_error(name, problem)
        return data


def points_listed(lists: Mapping[str, Any]) -> list[dict[str, Any]]:
    """From the two lists of addresses, as typed."""
    return [
        {"location": " ".join(line.split()), "end_of_line": end}
        for name, end in _POINT_LISTS.items()
        for line in lists.get(name, "").splitlines()
        if line.strip()
    ]


def checked_points(form: forms.Form) -> list[dict[str, Any]]:
    points, seen = points_listed(form.cleaned_data), set()
    for point in points:
        place = point["location"]
        if fold(place) in seen or len(place) > 200:
            message = _("“%(line)s” is listed twice, or is over 200 characters.") % {"line": place[:40]}
            form.add_error("end_points" if point["end_of_line"] else "other_points", message)
        seen.add(fold(place))
    return points


def line_up_problems(facts: Mapping[str, Any]) -> Iterator[tuple[str, str]]:
    """By field, what cannot be true of a line-up."""
    analog, digital = set(facts["analog"]), set(facts["digital"])
    if not (analog or digital or facts["iptv"]):
        yield "digital", gettext("Give the digital or analog channels, or tick IPTV.")
    if both := analog & digital:
        yield (
            "analog",
            gettext("Channels %(channels)s are listed as both analog and digital.") % {"channels": as_ranges(both)},
        )
    if stray := set(facts["processed"]) - analog:
        yield (
            "processed",
            gettext("Channels %(channels)s are not among the analog channels.") % {"channels": as_ranges(stray)},
        )
    if digital and not facts["modulation"]:
        yield "modulation", gettext("Choose the modulation of the digital channels.")
    # A bandwidth is a round figure: a 550 MHz system carries channel 78, whose slot ends at 552.
    if above := [channel for channel in analog | digital if slots()[channel].low >= facts["bandwidth"]]:
        yield "bandwidth", gettext("Channels %(channels)s lie above this bandwidth.") % {"channels": as_ranges(above)}


def facts_summary(facts: Mapping[str, Any]) -> list[tuple[object, str]]:
    form = SystemForm(facts)
    return summary(form, {key: value for key, value in form.initial.items() if value is not False and key != "version"})


class PaperPermitForm(forms.Form):
    channel = forms.TypedChoiceField(
        label=_("Channel"), coerce=int, choices=[(n, str(n)) for n in (15, 16, 19, 20)], widget=forms.RadioSelect
    )
    reference = WordsField(100, label=_("Number of the letter that granted it"))
    starts_on = DayField(label=_("First day"))
    ends_on = DayField(
        label=_("Last day"), required=False, help_text=_("With none, it never expires and nobody is reminded to renew.")
    )
    leak_frequency = KindField(
        MHZ, label=_("Leak test frequency (MHz)"), required=False, help_text=_("For channel 19.")
    )
    leak_method = forms.ChoiceField(
        label=_("Leak test method"), choices=[("", "—"), *LeakMethod.choices], required=False
    )

    def clean(self) -> dict[str, Any]:
        data = self.cleaned_data
        if data.get("starts_on") and data.get("ends_on") and data["ends_on"] < data["starts_on"]:
            self.add_error("ends_on", _("This is before the first day."))
        for name in ("leak_frequency", "leak_method"):
            if data.get("channel") != 19:
                data[name] = ""
            elif name in data and not data[name]:
                self.add_error(name, _("A permit for channel 19 needs this."))
        return data


class RevocationForm(ReasonForm):
    revoked_on = DayField(label=_("Revoked from"), future=True, initial=timezone.localdate)
