import django.db.models.deletion
import django.utils.timezone
from django.db import migrations, models


class Migration(migrations.Migration):
    initial = True

    dependencies = [
        ("accounts", "0001_initial"),
        ("common", "0001_initial"),
    ]

    operations = [
        migrations.CreateModel(
            name="Instrument",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("kind", models.CharField(max_length=20)),
                ("model", models.CharField(max_length=200)),
                ("serial", models.CharField(blank=True, max_length=60)),
                ("purchased_on", models.DateField(null=True)),
                ("retired_on", models.DateField(null=True)),
                ("origin", models.CharField(blank=True, max_length=60)),
                ("version", models.PositiveIntegerField(default=0)),
            ],
            options={
                "ordering": ["id"],
            },
        ),
        migrations.CreateModel(
            name="Calibration",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("calibrated_on", models.DateField()),
                ("calibrator", models.CharField(blank=True, max_length=200)),
                ("withdrawn", models.BooleanField(default=False)),
                ("origin", models.CharField(blank=True, max_length=60)),
                (
                    "certificate",
                    models.ForeignKey(
                        null=True, on_delete=django.db.models.deletion.PROTECT, related_name="+", to="common.file"
                    ),
                ),
                (
                    "instrument",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="calibrations",
                        to="systems.instrument",
                    ),
                ),
            ],
            options={
                "ordering": ["-calibrated_on", "-id"],
            },
        ),
        migrations.CreateModel(
            name="System",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("name", models.CharField(max_length=100)),
                (
                    "permit_kind",
                    models.CharField(
                        choices=[("permit", "Permit to build"), ("licence", "Operating licence")],
                        default="permit",
                        max_length=10,
                    ),
                ),
                ("permit_number", models.CharField(max_length=100)),
                ("permit_ends_on", models.DateField(null=True)),
                ("licensed_on", models.DateField(null=True)),
                ("headend_address", models.CharField(max_length=200)),
                ("phone", models.CharField(max_length=40)),
                ("chief_engineer", models.CharField(blank=True, max_length=60)),
                ("service_area", models.CharField(max_length=100)),
                ("townships", models.JSONField(default=list)),
                ("maritime_station", models.BooleanField(default=False)),
                ("subscribers", models.PositiveIntegerField(default=0)),
                ("bandwidth", models.PositiveIntegerField(default=0)),
                ("aerial_km", models.CharField(default="0", max_length=70)),
                ("ground_points", models.PositiveIntegerField(default=0)),
                ("microwave", models.BooleanField(default=False)),
                ("analog", models.JSONField(default=list)),
                ("processed", models.JSONField(default=list)),
                ("digital", models.JSONField(default=list)),
                ("modulation", models.PositiveSmallIntegerField(null=True)),
                ("pilots", models.JSONField(default=list)),
                ("scrambled", models.JSONField(default=list)),
                ("fm", models.BooleanField(default=False)),
                ("iptv", models.BooleanField(default=False)),
                ("return_path", models.BooleanField(default=False)),
                ("test_points", models.JSONField(default=list)),
                ("on_record", models.BooleanField(default=False)),
                ("version", models.PositiveIntegerField(default=0)),
                ("created_at", models.DateTimeField(default=django.utils.timezone.now)),
                (
                    "operator",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="systems", to="accounts.organisation"
                    ),
                ),
            ],
            options={
                "ordering": ["name", "id"],
            },
        ),
        migrations.CreateModel(
            name="Permit",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("channel", models.PositiveSmallIntegerField()),
                ("starts_on", models.DateField()),
                ("ends_on", models.DateField(null=True)),
                ("reference", models.CharField(max_length=100)),
                ("leak_frequency", models.CharField(blank=True, max_length=70)),
                (
                    "leak_method",
                    models.CharField(
                        blank=True,
                        choices=[
                            ("generator", "A tagged sine-wave generator"),
                            ("tagger", "A tag on an existing visual carrier"),
                        ],
                        max_length=12,
                    ),
                ),
                ("revoked_on", models.DateField(null=True)),
                ("revoked_because", models.TextField(blank=True)),
                (
                    "system",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="permits", to="systems.system"
                    ),
                ),
            ],
            options={
                "ordering": ["channel", "-starts_on", "-id"],
            },
        ),
        migrations.AddField(
            model_name="instrument",
            name="system",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.PROTECT, related_name="instruments", to="systems.system"
            ),
        ),
        migrations.CreateModel(
            name="ServedCounty",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("county", models.CharField(max_length=5)),
                (
                    "system",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE, related_name="served", to="systems.system"
                    ),
                ),
            ],
            options={
                "constraints": [models.UniqueConstraint(fields=("county", "system"), name="served_once")],
            },
        ),
        migrations.AddIndex(
            model_name="calibration",
            index=models.Index(
                condition=models.Q(("withdrawn", False)),
                fields=["instrument", "-calibrated_on", "-id"],
                name="last_calibration",
            ),
        ),
    ]
