import django.db.models.deletion
from django.db import migrations, models

import inspections.common.substrings


class Migration(migrations.Migration):
    initial = True

    dependencies = [
        ("cases", "0001_initial"),
        ("sheets", "0001_initial"),
        ("systems", "0001_initial"),
    ]

    operations = [
        migrations.CreateModel(
            name="IndexedDossier",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("sealed_at", models.DateTimeField()),
                ("scheme", models.PositiveSmallIntegerField()),
                (
                    "dossier",
                    models.OneToOneField(
                        on_delete=django.db.models.deletion.CASCADE, related_name="indexed", to="sheets.dossier"
                    ),
                ),
            ],
        ),
        migrations.CreateModel(
            name="Place",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                (
                    "party",
                    models.CharField(
                        choices=[("operator", "Operator"), ("regulator", "Regulator"), ("county", "County or city")],
                        max_length=12,
                    ),
                ),
                ("table", models.CharField(max_length=20)),
                ("row", models.PositiveIntegerField(null=True)),
                ("tested_on", models.DateField()),
                ("location", models.TextField(blank=True)),
                ("folded", models.TextField(blank=True)),
                ("verdict", models.CharField(max_length=12)),
                ("margins", models.JSONField(default=dict)),
                ("latitude", models.FloatField(null=True)),
                ("longitude", models.FloatField(null=True)),
                ("level", models.TextField(blank=True)),
                ("frequency", models.TextField(blank=True)),
                ("repaired_on", models.DateField(null=True)),
                (
                    "case",
                    models.ForeignKey(on_delete=django.db.models.deletion.CASCADE, related_name="+", to="cases.case"),
                ),
                (
                    "dossier",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE, related_name="places", to="sheets.dossier"
                    ),
                ),
                (
                    "sheet",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE, related_name="places", to="sheets.sheet"
                    ),
                ),
                (
                    "system",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE, related_name="+", to="systems.system"
                    ),
                ),
            ],
            options={
                "ordering": ["tested_on", "sheet_id", "id"],
            },
        ),
        migrations.CreateModel(
            name="Likeness",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("columns", models.JSONField()),
                ("same", models.PositiveIntegerField()),
                ("compared", models.PositiveIntegerField()),
                (
                    "place",
                    models.ForeignKey(on_delete=django.db.models.deletion.CASCADE, related_name="+", to="trends.place"),
                ),
                (
                    "source",
                    models.ForeignKey(on_delete=django.db.models.deletion.CASCADE, related_name="+", to="trends.place"),
                ),
            ],
        ),
        migrations.AddIndex(
            model_name="place",
            index=models.Index(fields=["system", "table"], name="trends_plac_system__6546b9_idx"),
        ),
        migrations.AddIndex(
            model_name="place",
            index=inspections.common.substrings.SubstringIndex(fields=["folded"], name="place_pieces"),
        ),
        migrations.AddConstraint(
            model_name="likeness",
            constraint=models.UniqueConstraint(fields=("place", "source"), name="one_likeness_a_pair"),
        ),
    ]
