"""Who is who in the access test."""

from dataclasses import dataclass

CHIEF, OFFICER, SUPERVISOR, COUNTY, ADMIN = {"chief_engineer"}, {"officer"}, {"supervisor"}, {"county"}, {"admin"}
OPERATOR, REGULATOR, RIVALS = {"engineer"} | CHIEF, OFFICER | SUPERVISOR, {"rival", "rival_chief"}
PARTIES = OPERATOR | REGULATOR | COUNTY
INSPECTORS = REGULATOR | COUNTY
STAFF = PARTIES | RIVALS | {"neighbour"}
SIGNED_IN = STAFF | ADMIN
ANYONE = SIGNED_IN | {"stranger"}


@dataclass(frozen=True)
class Route:
    """`args` are attributes of `world`, or else stand for themselves. `gives` is what a GET answers those who may."""

    args: str
    who: set
    gives: str = "page"
