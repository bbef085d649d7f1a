"""People at a running server. Each sends what a browser would, and notes what the server said was done."""

import http.client
import json
import re
import time
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import count
from random import Random
from typing import Any, NamedTuple
from urllib.parse import urlencode

from django.urls import reverse

from catv_inspect.demo.cast import PASSWORD

PAUSE = 1.0  # the mean seconds between a person's requests; the grid sends at most about this often
_CSRF = "b" * 32
_readings = (f"{40 + n / 10_000:.4f}" for n in count(1))  # no two alike, so that each write can be traced


class Write(NamedTuple):
    sheet: int
    row: str
    key: str
    old: str
    new: str


class Failed(Exception):
    """An answer that the person should not have had."""


class TimeUp(Exception):
    pass


@dataclass
class Diary:
    """Shared by everyone."""

    ends: float = 0.0
    seconds: list[tuple[str, float]] = field(default_factory=list)  # of each request, with its kind
    errors: list[str] = field(default_factory=list)
    writes: list[Write] = field(default_factory=list)
    signatures: list[tuple[int, int]] = field(default_factory=list)  # a document and its signer
    steps: list[tuple[int, str]] = field(default_factory=list)  # a case and an action


@dataclass
class Person:
    pk: int
    session: str
    diary: Diary
    port: int = 0

    def __post_init__(self) -> None:
        self.random = Random(self.pk)

    def ask(self, kind: str, path: str, body: str | None = None, *, status: int = 200) -> str:
        """After a pause. Gives the page, or where it redirects to."""
        time.sleep(self.random.uniform(0, 2 * PAUSE))
        if time.monotonic() > self.diary.ends:
            raise TimeUp
        headers = {"Cookie": f"sessionid={self.session}; csrftoken={_CSRF}", "Accept": "text/html"}
        if body is not None:
            media = "json" if body.startswith("{") else "x-www-form-urlencoded"
            headers |= {"X-CSRFToken": _CSRF, "Content-Type": f"application/{media}"}
        link, start = http.client.HTTPConnection("127.0.0.1", self.port, timeout=60), time.perf_counter()
        try:
            link.request("GET" if body is None else "POST", path, body, headers)
            response = link.getresponse()
            page = response.read().decode()
        except (OSError, http.client.HTTPException) as error:
            raise Failed(f"{path}: {error!r}") from None
        finally:
            link.close()
            self.diary.seconds.append((kind, time.perf_counter() - start))
        if response.status != status:
            raise Failed(f"{path}: {response.status}, where {status} was expected")
        return response.headers.get("Location", page)

    def post(self, kind: str, path: str, then: str, **form: str) -> int:
        """A refusal shows the form again or leads elsewhere than `then`, a pattern with an id, which is given."""
        return _found(f"^{then}$", self.ask(kind, path, urlencode(form), status=302))

    def save(self, sheet: int, held: Mapping[str, Any], typed: Mapping[str, Mapping[str, str]]) -> Any:
        """Type over the cells as they were last `held`, and give them as they are now."""
        writes = [
            Write(sheet, row, key, held.get(row, {}).get(key, ""), text)
            for row, cells in typed.items()
            for key, text in cells.items()
        ]
        changes = [{"row": one.row, "key": one.key, "value": one.new, "seen": [one.old]} for one in writes]
        answer = json.loads(self.ask("save", reverse("cells", args=[sheet]), json.dumps({"changes": changes})))
        clashed = {(clash["row"], clash["key"]) for clash in answer["clashes"]}
        self.diary.writes += [one for one in writes if one.old != one.new and (one.row, one.key) not in clashed]
        return answer["state"]["cells"]

    def cells(self, sheet: int) -> Any:
        return json.loads(self.ask("read", reverse("cells", args=[sheet])))["state"]["cells"]

    def sign(self, document: int) -> None:
        path = reverse("document", args=[document])
        while not (seen := re.search('name="seen" value="([0-9a-f]+)"', self.ask("read", path))):
            pass  # it is still being printed
        self.post("sign", path, r"/cases/(\d+)/", seen=seen[1], password=PASSWORD)
        self.diary.signatures.append((document, self.pk))

    def take(self, case: int, action: str) -> None:
        self.post("step", reverse("take_step", args=[case, action]), f"/cases/({case})/")
        self.diary.steps.append((case, action))


def _found(pattern: str, text: str) -> int:
    if not (found := re.search(pattern, text)):
        raise Failed(f"{pattern} is not in {text[:80]!r}")
    return int(found[1])


def _taken(tray: list[Any]) -> Iterator[Any]:
    """One at most. A colleague may get there first."""
    try:
        yield tray.pop(0)
    except IndexError:
        return


def type_readings(person: Person, case: int, sheet: int, key: str) -> None:
    """In the first rows of a column, where a colleague types too, so that some of their changes clash."""
    person.ask("read", reverse("case", args=[case]))
    person.ask("read", reverse("sheet", args=[sheet]))
    held = person.cells(sheet)
    for _save in range(20):
        rows = person.random.sample(sorted(held.keys() - {"header"})[:6], 2)
        held = person.save(sheet, held, {row: {key: next(_readings)} for row in rows})


def report_survey(person: Person, system: int, survey: Mapping[str, Any], tray: list[tuple[int, int]]) -> None:
    """Open a case, fill it in, seal and sign it, and leave it for the chief engineer."""
    case = person.post("step", reverse("start_case", args=[system, "leakage_report"]), r"/cases/(\d+)/")
    dossier = _found(r'href="/dossiers/(\d+)/"', person.ask("read", reverse("case", args=[case])))
    sheet = _found(r'href="/sheets/(\d+)/"', person.ask("read", reverse("dossier", args=[dossier])))
    person.save(sheet, person.cells(sheet), survey)
    while "notice-busy" in person.ask("read", reverse("dossier", args=[dossier])):
        pass
    document = person.post("step", reverse("seal_dossier", args=[dossier]), r"/documents/(\d+)/")
    person.sign(document)
    tray.append((case, document))


def countersign(person: Person, tray: list[tuple[int, int]], submitted: list[int], seen: list[int]) -> None:
    """The case then goes to the officers, and is one that readers may open."""
    person.ask("read", reverse("inbox"))
    for case, document in _taken(tray):
        person.sign(document)
        person.take(case, "submit")
        submitted.append(case)
        seen.append(case)


def oversee(person: Person, cases: Sequence[int], submitted: list[int]) -> None:
    """Read the five pages, and between them file what is in the tray."""
    search = f"{reverse('search')}?{urlencode({'q': person.random.choice(['示範', '洩漏', '青禾街'])})}"
    page = [reverse("case", args=[person.random.choice(cases)])] if cases else []
    for path in (*map(reverse, ("inbox", "cases", "board")), search, *page):
        person.ask("read", path)
        for case in _taken(submitted):
            person.take(case, "acknowledge")
