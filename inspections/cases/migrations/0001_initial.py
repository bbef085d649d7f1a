import django.core.serializers.json
import django.db.models.deletion
import django.utils.timezone
import django_fsm
from django.conf import settings
from django.db import migrations, models

import inspections.common.substrings


class Migration(migrations.Migration):
    initial = True

    dependencies = [
        ("common", "0001_initial"),
        ("systems", "0001_initial"),
        migrations.swappable_dependency(settings.AUTH_USER_MODEL),
    ]

    operations = [
        migrations.CreateModel(
            name="Case",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("number", models.CharField(max_length=20, unique=True)),
                ("kind", models.CharField(max_length=30)),
                (
                    "state",
                    django_fsm.FSMField(
                        choices=[
                            ("draft", "Draft"),
                            ("submitted", "Submitted"),
                            ("desk_review", "Desk review"),
                            ("to_schedule", "To be scheduled"),
                            ("scheduled", "Visit scheduled"),
                            ("on_site", "On site"),
                            ("signing", "Being signed"),
                            ("passed", "Passed"),
                            ("committee", "With the committee"),
                            ("approved", "Approved"),
                            ("filed", "Filed"),
                            ("returned", "Returned for correction"),
                            ("remedy", "To be remedied"),
                            ("rejected", "Rejected"),
                            ("withdrawn", "Withdrawn"),
                        ],
                        default="draft",
                        max_length=20,
                    ),
                ),
                (
                    "owner",
                    models.CharField(
                        choices=[("operator", "Operator"), ("regulator", "Regulator"), ("county", "County or city")],
                        max_length=12,
                    ),
                ),
                ("answers", models.JSONField(default=dict)),
                ("facts", models.JSONField(default=dict)),
                ("round", models.PositiveSmallIntegerField(default=1)),
                ("failed_in", models.CharField(blank=True, max_length=20)),
                ("due_on", models.DateField(null=True)),
                ("passed_on", models.DateField(null=True)),
                ("stopped_on", models.DateField(null=True)),
                ("days_stopped", models.PositiveIntegerField(default=0)),
                ("extended", models.BooleanField(default=False)),
                ("created_at", models.DateTimeField(default=django.utils.timezone.now)),
                ("submitted_at", models.DateTimeField(null=True)),
                ("moved_at", models.DateTimeField(default=django.utils.timezone.now)),
                (
                    "officer",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
                (
                    "opened_by",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="+", to=settings.AUTH_USER_MODEL
                    ),
                ),
                (
                    "renews",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="renewals",
                        to="systems.permit",
                    ),
                ),
                (
                    "system",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="cases", to="systems.system"
                    ),
                ),
            ],
            options={
                "ordering": ["-id"],
            },
        ),
        migrations.CreateModel(
            name="Attachment",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("paper", models.CharField(max_length=40)),
                ("version", models.PositiveSmallIntegerField()),
                ("pages", models.CharField(blank=True, max_length=200)),
                ("uploaded_at", models.DateTimeField(default=django.utils.timezone.now)),
                ("released", models.BooleanField(default=False)),
                (
                    "file",
                    models.ForeignKey(on_delete=django.db.models.deletion.PROTECT, related_name="+", to="common.file"),
                ),
                (
                    "uploaded_by",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="+", to=settings.AUTH_USER_MODEL
                    ),
                ),
                (
                    "case",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="attachments", to="cases.case"
                    ),
                ),
            ],
            options={
                "ordering": ["-version"],
            },
        ),
        migrations.CreateModel(
            name="Event",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("action", models.CharField(max_length=40)),
                ("at", models.DateTimeField(default=django.utils.timezone.now)),
                ("round", models.PositiveSmallIntegerField()),
                (
                    "state",
                    models.CharField(
                        choices=[
                            ("draft", "Draft"),
                            ("submitted", "Submitted"),
                            ("desk_review", "Desk review"),
                            ("to_schedule", "To be scheduled"),
                            ("scheduled", "Visit scheduled"),
                            ("on_site", "On site"),
                            ("signing", "Being signed"),
                            ("passed", "Passed"),
                            ("committee", "With the committee"),
                            ("approved", "Approved"),
                            ("filed", "Filed"),
                            ("returned", "Returned for correction"),
                            ("remedy", "To be remedied"),
                            ("rejected", "Rejected"),
                            ("withdrawn", "Withdrawn"),
                        ],
                        max_length=20,
                    ),
                ),
                (
                    "audience",
                    models.CharField(
                        choices=[
                            ("all", "All"),
                            ("operator", "Operator"),
                            ("regulator", "Regulator"),
                            ("inspectors", "Inspectors"),
                        ],
                        max_length=12,
                    ),
                ),
                ("wording", models.JSONField()),
                ("lines", models.JSONField(default=list)),
                ("details", models.JSONField(default=dict, encoder=django.core.serializers.json.DjangoJSONEncoder)),
                (
                    "actor",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="+", to=settings.AUTH_USER_MODEL
                    ),
                ),
                (
                    "case",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="events", to="cases.case"
                    ),
                ),
            ],
            options={
                "ordering": ["id"],
            },
        ),
        migrations.CreateModel(
            name="Message",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("at", models.DateTimeField(default=django.utils.timezone.now)),
                ("text", models.TextField()),
                ("internal", models.BooleanField()),
                (
                    "author",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="+", to=settings.AUTH_USER_MODEL
                    ),
                ),
                (
                    "case",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="messages", to="cases.case"
                    ),
                ),
            ],
            options={
                "ordering": ["id"],
            },
        ),
        migrations.CreateModel(
            name="Recusal",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("reason", models.TextField()),
                (
                    "case",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="recusals", to="cases.case"
                    ),
                ),
                (
                    "user",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="recusals",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
            ],
        ),
        migrations.CreateModel(
            name="SubmittedCounty",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("county", models.CharField(max_length=5)),
                (
                    "system",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="submitted_counties",
                        to="systems.system",
                    ),
                ),
            ],
        ),
        migrations.AddIndex(
            model_name="case",
            index=models.Index(fields=["state", "kind"], name="cases_case_state_fe9f1e_idx"),
        ),
        migrations.AddIndex(
            model_name="case",
            index=models.Index(fields=["state", "id"], name="cases_case_state_9b09a0_idx"),
        ),
        migrations.AddIndex(
            model_name="case",
            index=models.Index(fields=["officer", "id"], name="cases_case_officer_dd5899_idx"),
        ),
        migrations.AddIndex(
            model_name="case",
            index=models.Index(fields=["system", "id"], name="cases_case_system__50bc69_idx"),
        ),
        migrations.AddIndex(
            model_name="case",
            index=models.Index(fields=["system", "officer", "submitted_at"], name="cases_case_system__dbfc2c_idx"),
        ),
        migrations.AddIndex(
            model_name="case",
            index=models.Index(fields=["system", "state", "kind"], name="cases_case_system__4ba172_idx"),
        ),
        migrations.AddIndex(
            model_name="case",
            index=models.Index(fields=["system", "kind", "submitted_at"], name="cases_case_system__e7cb6f_idx"),
        ),
        migrations.AddIndex(
            model_name="case",
            index=models.Index(fields=["moved_at", "id"], name="cases_case_moved_a_211b6b_idx"),
        ),
        migrations.AddIndex(
            model_name="case",
            index=models.Index(fields=["submitted_at"], name="cases_case_submitt_3f16bb_idx"),
        ),
        migrations.AddIndex(
            model_name="case",
            index=inspections.common.substrings.SubstringIndex(fields=["number"], name="case_number_pieces"),
        ),
        migrations.AddConstraint(
            model_name="attachment",
            constraint=models.UniqueConstraint(fields=("case", "paper", "version"), name="one_attachment_a_version"),
        ),
        migrations.AddConstraint(
            model_name="recusal",
            constraint=models.UniqueConstraint(fields=("case", "user"), name="recused_once"),
        ),
        migrations.AddConstraint(
            model_name="submittedcounty",
            constraint=models.UniqueConstraint(fields=("county", "system"), name="submitted_county_once"),
        ),
    ]
