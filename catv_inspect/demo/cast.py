"""The demo's organisations, people and systems. Every one of them is fictional."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import partial
from typing import Any

from inspections.accounts.models import Organisation, Party, Role, User
from inspections.accounts.services import create_first_admin, save_account, save_organisation
from inspections.systems.models import System
from inspections.systems.services import describe_system

PASSWORD = "catv-demo"
ACCOUNTS = ("engineer", "chief_engineer", "officer", "supervisor", "county", "admin", "rival")

HSINCHU_CITY = "10018"

DIGITAL_SYSTEM: dict[str, Any] = {
    "permit_kind": "permit",
    "permit_number": "虛構籌字第001號",
    "headend_address": "示範區晨光路1號（虛構）",
    "phone": "03-0000000",
    "chief_engineer": "林示範",
    "service_area": "示範區（虛構）",
    "townships": ["10018010"],
    "subscribers": 9000,
    "bandwidth": 750,
    "aerial_km": "120",
    "ground_points": 40,
    "digital": list(range(23, 35)),
    "modulation": 256,
    "test_points": [
        {"location": f"示範區青禾街{number * 17}號（虛構）", "end_of_line": number % 3 == 0} for number in range(1, 13)
    ],
}
LICENSED: dict[str, Any] = {"permit_kind": "licence", "permit_number": "虛構營字第002號"}
MIXED_SYSTEM: dict[str, Any] = (
    DIGITAL_SYSTEM
    | LICENSED
    | {
        "analog": [2, 3, 4, 5, 6, 7, 8, 9, 10, 11],
        "processed": [2, 3, 4, 5],
        "scrambled": [201, 202, 203],
        "fm": True,
        "iptv": True,
        "return_path": True,
        "maritime_station": True,
    }
)


@dataclass(frozen=True)
class Cast:
    admin: User
    engineer: User
    chief_engineer: User
    officer: User
    supervisor: User
    county: User
    rival: User

    def hire(self, username: str, name: str, role: str, organisation: Organisation | None) -> User:
        return _hire(self.admin, username, name, role, organisation)

    def found(self, party: str, name: str, **values: str) -> Organisation:
        return _found(self.admin, party, name, **values)

    def add_system(
        self, name: str, facts: Mapping[str, Any] = DIGITAL_SYSTEM, by: User | None = None, **changes: Any
    ) -> System:
        engineer = by or self.engineer
        return describe_system(
            actor=engineer, system=System(operator_id=engineer.organisation_id), **{**facts, "name": name, **changes}
        )


def _found(admin: User, party: str, name: str, **values: str) -> Organisation:
    return save_organisation(
        actor=admin, organisation=Organisation(party=party), name=name, phone="02-00000000", **values
    )


def _hire(admin: User, username: str, name: str, role: str, organisation: Organisation | None) -> User:
    user = save_account(actor=admin, user=User(organisation=organisation), username=username, name=name, role=role)
    # One hash for all: hashing is slow on purpose.
    user.password = admin.password
    user.save()
    return user


def assemble() -> Cast:
    admin = create_first_admin(username="admin", name="管示範", password=PASSWORD)
    found = partial(_found, admin)
    regulator = found(
        Party.REGULATOR, "示範通訊傳播委員會（虛構）", letter_prefix="示範基礎", address="示範市虛構路50號"
    )
    operator = found(Party.OPERATOR, "晴川有線電視股份有限公司（虛構）", tax_id="00000005")
    rival = found(Party.OPERATOR, "遠嵐有線電視股份有限公司（虛構）", tax_id="00000011")
    county = found(Party.COUNTY, "新竹市政府（示範用）", county=HSINCHU_CITY)
    return Cast(
        admin=admin,
        engineer=_hire(admin, "engineer", "陳示範", Role.ENGINEER, operator),
        chief_engineer=_hire(admin, "chief_engineer", "林示範", Role.CHIEF_ENGINEER, operator),
        officer=_hire(admin, "officer", "黃示範", Role.OFFICER, regulator),
        supervisor=_hire(admin, "supervisor", "張示範", Role.SUPERVISOR, regulator),
        county=_hire(admin, "county", "李示範", Role.COUNTY, county),
        rival=_hire(admin, "rival", "吳示範", Role.ENGINEER, rival),
    )
