"""Two web hosts that share only a database, a bucket and their secrets."""

from contextlib import ExitStack

from django.db import connection

from inspections.common.management.commands.migrate import LOCK
from tests.faults.office import Office, health, paper, using
from tests.faults.processes import Process, free_port, until
from tests.inspections.common.bucket import bucket_server


def test_hosts_take_turns_to_migrate_and_serve_each_others_files(cluster, folder):
    database, ports = cluster.add_database("hosts"), [free_port(), free_port()]
    with bucket_server() as bucket, using(database), ExitStack() as hosts:
        cursor = connection.cursor()
        cursor.execute("SELECT pg_advisory_lock(%s)", [LOCK])
        for port in ports:
            own = {"DATABASE_URL": database, "REDIS_URL": "", "CATV_DATA_DIR": str(folder / f"host-{port}")}
            command = ["catv-inspect", "serve", "--no-worker", "--port", str(port)]
            host = Process(command, folder / "hosts.log", env=cluster.environment_of("web") | bucket.environment | own)
            hosts.callback(host.start().stop)

        def waiting_to_migrate():
            cursor.execute("SELECT count(*) FROM pg_locks WHERE NOT granted AND objid = %s", [LOCK])
            return cursor.fetchone()[0]

        until(lambda: waiting_to_migrate() == 2)
        assert connection.introspection.table_names() == []
        cursor.execute("SELECT pg_advisory_unlock(%s)", [LOCK])
        until(lambda: all(health(port).get("database") for port in ports))

        office = Office.open(ports[0])
        engineer, rival = office.session_of(office.cast.engineer), office.session_of(office.cast.rival)
        case = office.report(filled=False).case
        assert engineer("upload_paper", case.pk, "other", post=paper(b"a map")).status == 302
        download = ("attachment", case.pk, case.attachments.get().pk)
        assert engineer(*download, port=ports[1]).body == b"a map"
        assert rival(*download, port=ports[1]).status == 404
        assert bucket.objects[f"/catv/{case.attachments.get().file.content.name}"] == b"a map"
        assert [path for path in folder.glob("host-*/**/*") if path.is_file()] == []

        bucket.full = True
        assert engineer("upload_paper", case.pk, "other", post=paper(b"another")).status == 503
        assert case.attachments.count() == 1
