from collections.abc import Iterable

from django.db.models import QuerySet

from inspections.accounts.models import ROLES_OF, Organisation, Party, Role, User


def people(*roles: str, **conditions: object) -> QuerySet[User]:
    return User.objects.filter(is_active=True, role__in=roles, **conditions)


def the_regulator() -> Organisation:
    return Organisation.objects.get(party=Party.REGULATOR)


def county_officials(counties: Iterable[str]) -> QuerySet[User]:
    return people(Role.COUNTY, organisation__county__in=list(counties))


def managed_organisations(user: User) -> QuerySet[Organisation]:
    """An admin looks after all of them; a chief engineer, their own company's engineers."""
    if user.role == Role.ADMIN:
        return Organisation.objects.all()
    return Organisation.objects.filter(members=user, members__role=Role.CHIEF_ENGINEER)


def managed_users(user: User) -> QuerySet[User]:
    if user.role == Role.ADMIN:
        return User.objects.all()
    return User.objects.filter(organisation__in=managed_organisations(user), role=Role.ENGINEER)


def grantable_roles(user: User, organisation: Organisation | None) -> tuple[Role, ...]:
    if user.role == Role.ADMIN:
        return ROLES_OF[organisation.party] if organisation else (Role.ADMIN,)
    return (Role.ENGINEER,) if user.role == Role.CHIEF_ENGINEER and organisation == user.organisation else ()
