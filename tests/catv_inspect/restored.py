"""What `test_backup` does inside an installation that it restores. Run as a program, it prints a line of JSON."""

import io
import json
import sys
from contextlib import redirect_stderr, redirect_stdout
from pathlib import Path

from django.apps import apps
from django.conf import settings
from django.core.management import call_command
from django.db import connection

from catv_inspect import cli
from catv_inspect.folders import data_folder
from catv_inspect.installation import open_installation


def command(*words):
    with redirect_stdout(io.StringIO()) as said, redirect_stderr(said):
        return [cli.main([*map(str, words), "--lang", "en"]), said.getvalue()]


def all_rows():
    """As today's models read them, and so by other means than the backup's."""
    return {
        model._meta.label_lower: json.loads(json.dumps(list(model._base_manager.order_by("pk").values()), default=str))
        for model in apps.get_models(include_auto_created=True)
    }


def footprint():
    files = {
        file: file.read_bytes() for file in settings.DATA_DIR.rglob("*") if file.is_file() and "sqlite" not in file.name
    }
    tables = connection.introspection.table_names()
    return files, tables, tables and all_rows()


def refusal(file):
    before = footprint()
    return [*command("restore", file), footprint() == before]


def become_a_later_release(folder):
    """One with all of today's migrations, and one more."""
    today = "from inspections.common import migrations\n__path__ += migrations.__path__\n"
    (folder / "later" / "__init__.py").write_text(today)
    sys.path.append(str(folder))
    settings.MIGRATION_MODULES = {"common": "later"}


def restore(folder, name):
    found = {"restore": command("restore", folder / name), "vendor": connection.vendor, "rows": all_rows()}
    with connection.cursor() as cursor:
        cursor.execute("SELECT DISTINCT later FROM common_file")
        found["later"] = cursor.fetchall()
    return found | {"again": refusal(folder / name)}


def first(folder):
    """Into a folder that was never used, by a later release, which then backs it up."""
    found = {"dangling": refusal(folder / "dangling.zip")}
    become_a_later_release(folder)
    return found | restore(folder, "original.zip") | {"backup": command("backup", folder / "second.zip")}


def second(folder):
    """Into one that has been served but has no account, where work then goes on."""
    from inspections.accounts.models import User
    from inspections.documents.booklets import sign_booklet
    from inspections.documents.models import Document
    from inspections.procedures.starting import start_case

    call_command("migrate", verbosity=0, skip_checks=True)
    found = {"newer": refusal(folder / "second.zip")}
    become_a_later_release(folder)
    found |= restore(folder, "second.zip") | {"old_pdf": command("verify", folder / "old.pdf")}

    booklet = Document.objects.get()
    sign_booklet(actor=User.objects.get(username="chief_engineer"), document=booklet, seen=booklet.file.sha256)
    (folder / "new.pdf").write_bytes(Document.objects.get().file.read())
    case = start_case(
        actor=booklet.case.opened_by,
        system=booklet.case.system,
        kind="self_inspection",
        answers=json.loads((folder / "answers.json").read_text()),
    )
    found |= {"new_pdf": command("verify", folder / "new.pdf"), "number": case.number}
    return found | {"audit": command("audit", "--head", booklet.audit_head)}


if __name__ == "__main__":
    open_installation(data_folder())
    print(json.dumps({"first": first, "second": second}[sys.argv[1]](Path(sys.argv[2]))))
