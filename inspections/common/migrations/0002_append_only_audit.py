"""Written by hand. SQLite drops a table's triggers when a migration remakes it: such a migration must add them again."""

from django.apps.registry import Apps
from django.db import migrations
from django.db.backends.base.schema import BaseDatabaseSchemaEditor

REFUSAL = "'The audit log is append-only'"
TRIGGERS = {
    "audit_no_delete": "BEFORE DELETE ON common_auditentry FOR EACH ROW",
    "audit_no_edit": "BEFORE UPDATE OF id, at, actor_id, action, subject, details, seal ON common_auditentry FOR EACH ROW",
    "audit_no_relink": "BEFORE UPDATE ON common_auditentry FOR EACH ROW WHEN (OLD.position IS NOT NULL)",
}
# Each database has one more way to lose rows without a DELETE.
OWN_TRIGGERS = {
    "postgresql": {"audit_no_truncate": "BEFORE TRUNCATE ON common_auditentry"},
    "sqlite": {
        "audit_no_replace": "BEFORE INSERT ON common_auditentry FOR EACH ROW "
        "WHEN EXISTS (SELECT 1 FROM common_auditentry WHERE id = NEW.id OR position = NEW.position)"
    },
}


def add_triggers(apps: Apps | None, editor: BaseDatabaseSchemaEditor) -> None:
    vendor, refuse = editor.connection.vendor, f"BEGIN SELECT RAISE(ABORT, {REFUSAL}); END"
    if vendor == "postgresql":
        editor.execute(
            "CREATE OR REPLACE FUNCTION audit_refuse() RETURNS trigger LANGUAGE plpgsql AS "
            f"$$ BEGIN RAISE integrity_constraint_violation USING MESSAGE = {REFUSAL}; END $$"
        )
        refuse = "EXECUTE FUNCTION audit_refuse()"
    for name, event in (TRIGGERS | OWN_TRIGGERS[vendor]).items():
        editor.execute(f"CREATE TRIGGER {name} {event} {refuse}")


def drop_triggers(apps: Apps | None, editor: BaseDatabaseSchemaEditor) -> None:
    vendor = editor.connection.vendor
    for name in TRIGGERS | OWN_TRIGGERS[vendor]:
        editor.execute(f"DROP TRIGGER {name}" + (" ON common_auditentry" if vendor == "postgresql" else ""))


class Migration(migrations.Migration):
    dependencies = [("common", "0001_initial")]

    operations = [migrations.RunPython(add_triggers, drop_triggers)]
