from django.contrib.auth.base_user import AbstractBaseUser, BaseUserManager
from django.core.exceptions import PermissionDenied
from django.db import models
from django.db.models import Q
from django.urls import reverse
from django.utils import timezone
from django.utils.crypto import salted_hmac
from django.utils.translation import gettext, pgettext_lazy
from django.utils.translation import gettext_lazy as _

from forms_tables.text import join


class Party(models.TextChoices):
    OPERATOR = "operator", _("Operator")
    REGULATOR = "regulator", _("Regulator")
    COUNTY = "county", pgettext_lazy("party", "County or city")


class Role(models.TextChoices):
    ENGINEER = "engineer", _("Engineer")
    CHIEF_ENGINEER = "chief_engineer", _("Chief engineer")
    OFFICER = "officer", _("Case officer")
    SUPERVISOR = "supervisor", _("Supervisor")
    COUNTY = "county", _("County official")
    ADMIN = "admin", _("Administrator")


OPERATOR_STAFF = (Role.ENGINEER, Role.CHIEF_ENGINEER)
REGULATOR_STAFF = (Role.OFFICER, Role.SUPERVISOR)
ROLES_OF: dict[str, tuple[Role, ...]] = {
    Party.OPERATOR: OPERATOR_STAFF,
    Party.REGULATOR: REGULATOR_STAFF,
    Party.COUNTY: (Role.COUNTY,),
}
PARTY_OF: dict[str, str] = {role: party for party, roles in ROLES_OF.items() for role in roles}


class Organisation(models.Model):
    party = models.CharField(max_length=12, choices=Party)
    name = models.CharField(max_length=100, unique=True)
    tax_id = models.CharField(max_length=8, blank=True)  # an operator's 統一編號
    county = models.CharField(max_length=5, blank=True)  # a county government's code
    address = models.CharField(max_length=200, blank=True)
    phone = models.CharField(max_length=40, blank=True)
    letter_prefix = models.CharField(max_length=20, blank=True)  # the regulator's 發文字, such as 通傳基礎
    requires_second_factor = models.BooleanField(default=False)

    class Meta:
        ordering = ["party", "name"]
        constraints = [
            models.UniqueConstraint(fields=["party"], condition=Q(party="regulator"), name="one_regulator"),
            models.UniqueConstraint(fields=["county"], condition=~Q(county=""), name="one_government_a_county"),
            models.UniqueConstraint(fields=["tax_id"], condition=~Q(tax_id=""), name="one_company_a_tax_id"),
        ]

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return reverse("organisation", args=[self.pk])

    def vacancy(self) -> str:
        """Names the roles that its cases need and no active account has, if there are any."""
        held = {member.role for member in self.members.all() if member.is_active}
        roles = [role.label for role in ROLES_OF[self.party] if role not in held]
        return gettext("No account yet for: %(roles)s") % {"roles": join(roles)} if roles else ""


class User(AbstractBaseUser):
    """One person in one role. An admin belongs to no organisation."""

    username = models.CharField(_("account name"), max_length=60, unique=True)
    name = models.CharField(max_length=60)
    email = models.EmailField(blank=True)
    role = models.CharField(max_length=20, choices=Role)
    organisation = models.ForeignKey(Organisation, models.PROTECT, null=True, related_name="members")
    language = models.CharField(max_length=10, default="zh-hant")
    is_active = models.BooleanField(default=True)
    former_passwords = models.JSONField(default=list)  # the hashes of the two before the present one
    session_epoch = models.PositiveIntegerField(default=0)  # a session lives only in the epoch in which it began
    created_at = models.DateTimeField(default=timezone.now)

    objects = BaseUserManager()

    USERNAME_FIELD = "username"

    class Meta:
        ordering = ["id"]
        constraints = [
            models.CheckConstraint(
                condition=Q(role="admin", organisation=None) | (~Q(role="admin") & Q(organisation__isnull=False)),
                name="only_admins_lack_an_organisation",
            )
        ]

    def __str__(self) -> str:
        return self.name

    @property
    def party(self) -> str:
        """Empty for an admin."""
        return PARTY_OF.get(self.role, "")

    @property
    def county(self) -> str:
        return self.organisation.county if self.role == Role.COUNTY and self.organisation else ""

    @property
    def is_invited(self) -> bool:
        """Nobody has taken the account up yet, with a password or through the identity provider."""
        return not self.has_usable_password() and self.last_login is None

    @property
    def recent_passwords(self) -> list[str]:
        present = [self.password] if self.password and self.has_usable_password() else []
        return [*present, *self.former_passwords]

    def set_password(self, raw_password: str | None) -> None:
        self.former_passwords = self.recent_passwords[:2]
        super().set_password(raw_password)

    def check_password(self, raw_password: str | None) -> bool:
        """Django sets the same password anew when its hash is out of date, which is no change of password."""
        former = self.former_passwords
        is_right = super().check_password(raw_password)
        self.former_passwords = former
        return is_right

    def get_session_auth_hash(self) -> str:
        return salted_hmac("session", f"{self.password} {self.session_epoch}", algorithm="sha256").hexdigest()

    def end_sessions(self) -> None:
        User.objects.filter(pk=self.pk).update(session_epoch=models.F("session_epoch") + 1)
        self.refresh_from_db(fields=["session_epoch"])

    def require(self, *roles: str) -> None:
        if not self.is_active or self.role not in roles:
            raise PermissionDenied(gettext("Your role does not allow this."))


class Token(models.Model):
    """A secret that stands for a user in one place. Only its hash is kept."""

    class Use(models.TextChoices):
        API = "api"
        CALENDAR = "calendar"

    user = models.ForeignKey(User, models.PROTECT, related_name="tokens")
    use = models.CharField(max_length=10, choices=Use)
    name = models.CharField(max_length=60, blank=True)
    digest = models.CharField(max_length=64, unique=True)
    created_at = models.DateTimeField(default=timezone.now)
    expires_at = models.DateTimeField(null=True)
    last_used_at = models.DateTimeField(null=True)
    revoked_at = models.DateTimeField(null=True)
