import django.db.models.deletion
import django.utils.timezone
from django.conf import settings
from django.db import migrations, models


class Migration(migrations.Migration):
    initial = True

    dependencies = []

    operations = [
        migrations.CreateModel(
            name="Organisation",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                (
                    "party",
                    models.CharField(
                        choices=[("operator", "Operator"), ("regulator", "Regulator"), ("county", "County or city")],
                        max_length=12,
                    ),
                ),
                ("name", models.CharField(max_length=100, unique=True)),
                ("tax_id", models.CharField(blank=True, max_length=8)),
                ("county", models.CharField(blank=True, max_length=5)),
                ("address", models.CharField(blank=True, max_length=200)),
                ("phone", models.CharField(blank=True, max_length=40)),
                ("letter_prefix", models.CharField(blank=True, max_length=20)),
                ("requires_second_factor", models.BooleanField(default=False)),
            ],
            options={
                "ordering": ["party", "name"],
                "constraints": [
                    models.UniqueConstraint(
                        condition=models.Q(("party", "regulator")), fields=("party",), name="one_regulator"
                    ),
                    models.UniqueConstraint(
                        condition=models.Q(("county", ""), _negated=True),
                        fields=("county",),
                        name="one_government_a_county",
                    ),
                    models.UniqueConstraint(
                        condition=models.Q(("tax_id", ""), _negated=True),
                        fields=("tax_id",),
                        name="one_company_a_tax_id",
                    ),
                ],
            },
        ),
        migrations.CreateModel(
            name="User",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("password", models.CharField(max_length=128, verbose_name="password")),
                ("last_login", models.DateTimeField(blank=True, null=True, verbose_name="last login")),
                ("username", models.CharField(max_length=60, unique=True, verbose_name="account name")),
                ("name", models.CharField(max_length=60)),
                ("email", models.EmailField(blank=True, max_length=254)),
                (
                    "role",
                    models.CharField(
                        choices=[
                            ("engineer", "Engineer"),
                            ("chief_engineer", "Chief engineer"),
                            ("officer", "Case officer"),
                            ("supervisor", "Supervisor"),
                            ("county", "County official"),
                            ("admin", "Administrator"),
                        ],
                        max_length=20,
                    ),
                ),
                ("language", models.CharField(default="zh-hant", max_length=10)),
                ("is_active", models.BooleanField(default=True)),
                ("former_passwords", models.JSONField(default=list)),
                ("session_epoch", models.PositiveIntegerField(default=0)),
                ("created_at", models.DateTimeField(default=django.utils.timezone.now)),
                (
                    "organisation",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="members",
                        to="accounts.organisation",
                    ),
                ),
            ],
            options={
                "ordering": ["id"],
            },
        ),
        migrations.CreateModel(
            name="Token",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("use", models.CharField(choices=[("api", "Api"), ("calendar", "Calendar")], max_length=10)),
                ("name", models.CharField(blank=True, max_length=60)),
                ("digest", models.CharField(max_length=64, unique=True)),
                ("created_at", models.DateTimeField(default=django.utils.timezone.now)),
                ("expires_at", models.DateTimeField(null=True)),
                ("last_used_at", models.DateTimeField(null=True)),
                ("revoked_at", models.DateTimeField(null=True)),
                (
                    "user",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="tokens", to=settings.AUTH_USER_MODEL
                    ),
                ),
            ],
        ),
        migrations.AddConstraint(
            model_name="user",
            constraint=models.CheckConstraint(
                condition=models.Q(
                    models.Q(("organisation", None), ("role", "admin")),
                    models.Q(models.Q(("role", "admin"), _negated=True), ("organisation__isnull", False)),
                    _connector="OR",
                ),
                name="only_admins_lack_an_organisation",
            ),
        ),
    ]
