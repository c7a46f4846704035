import os
import shutil
import subprocess
import tempfile
from contextlib import ExitStack
from pathlib import Path

import psycopg
import pytest

from app.store.backup import back_up, restore
from app.store.database import DatabaseError
from app.store.embedded import bundled_programs
from benchmarks.service import free_port
from tests.support.api import eventually, meeting
from tests.support.dump import everything

IMPATIENT = "options=-clock_timeout%3D100"


@pytest.fixture
def older_server(database_url):
    """The oldest PostgreSQL at hand, on loopback, with a password and an owner who is no superuser."""
    installed = [path for path in sorted(Path("/usr/lib/postgresql").glob("*/bin")) if int(path.parent.name) >= 15]
    programs = next((path for path in installed if (path / "initdb").exists()), None)
    programs = programs or bundled_programs().parents[1] / "pginstall" / "bin"
    user, port = "nobody" if os.getuid() == 0 else None, free_port()
    with tempfile.TemporaryDirectory(prefix="thermobook-test-") as folder:
        if user:
            shutil.chown(folder, user)

        def run(name, *words):
            subprocess.run(
                [programs / name, "-D", folder, *words], check=True, user=user, cwd=folder, capture_output=True
            )

        run("initdb", "--no-sync", "-U", "postgres", "-E", "UTF8", "--auth-local=trust", "--auth-host=scram-sha-256")
        run("pg_ctl", "start", "-w", "-l", f"{folder}/log", "-o", f"-F -h 127.0.0.1 -p {port} -k {folder}")
        try:
            with psycopg.connect(host=folder, port=port, user="postgres", autocommit=True) as admin:
                admin.execute("CREATE ROLE site LOGIN PASSWORD 'p@ss word'")
                admin.execute("CREATE DATABASE campus OWNER site")
            yield f"postgresql://site:p%40ss%20word@127.0.0.1:{port}/campus"
        finally:
            run("pg_ctl", "stop", "-m", "immediate")


def test_a_running_service_moves_from_the_embedded_server_to_an_older_external_one(
    hq, database_url, older_server, start_api, tmp_path
):
    body, once = meeting("09:00", "10:00", title="Café\nSET transaction_timeout = 0;\n"), {"Idempotency-Key": "1"}
    key, booking, file = hq.key("booking"), hq.post("/requests", body, headers=once), tmp_path / "backup"
    back_up(database_url, file)
    assert file.stat().st_mode & 0o777 == 0o600 and list(tmp_path.iterdir()) == [file]

    restore(older_server, file, replace=False)
    with pytest.raises(DatabaseError, match="--replace"):
        restore(older_server, file, replace=False)
    back_up(older_server, file)
    restore(older_server, file, replace=True)
    assert everything(older_server) == everything(database_url)

    moved = start_api(database_url=older_server)
    assert moved.get("/setpoints") == hq.get("/setpoints")
    assert moved.post("/requests", body, headers=once) == booking
    moved.post("/requests", body | {"rooms": [booking["room"]]}, 409, headers=key)
    moved.room("r3")
    moved.post("/batches", {"requests": [body]})
    with pytest.raises(DatabaseError, match="is running"):
        restore(older_server, file, replace=True)


def test_a_backup_replaces_a_database_that_the_migrations_built_or_says_why_not(hq, database_url, tmp_path):
    hq.book("09:00", "10:00")
    back_up(database_url, file := tmp_path / "backup")
    then = everything(database_url)
    hq.book("11:00", "12:00")
    hq.runtime.disconnect()
    with psycopg.connect(database_url, autocommit=True) as connection:
        others = "SELECT FROM pg_stat_activity WHERE datname = current_database() AND application_name = 'thermobook'"
        eventually(lambda: not connection.execute(others).rowcount)
        with connection.transaction():
            connection.execute("LOCK TABLE bookings")
            with pytest.raises(DatabaseError, match=r"ERROR: .*lock timeout"):
                restore(f"{database_url}{'&' if '?' in database_url else '?'}{IMPATIENT}", file, replace=True)
    restore(database_url, file, replace=True)
    assert everything(database_url) == then


def test_a_bad_backup_or_a_wrong_database_is_refused_and_nothing_changes(database_url, new_database, tmp_path):
    whole, cut, before = tmp_path / "whole", tmp_path / "cut", everything(database_url)
    back_up(database_url, whole)
    for content in (b"", b"not a backup", whole.read_bytes()[:-20]):
        cut.write_bytes(content)
        with pytest.raises(DatabaseError, match="cannot be read") as refusal:
            restore(database_url, cut, replace=True)
        assert "unsupported version" not in str(refusal.value)
    assert everything(database_url) == before

    with ExitStack() as stack:
        foreign = new_database(stack)
        with psycopg.connect(foreign) as connection:
            connection.execute("CREATE TABLE payroll ()")
        with pytest.raises(DatabaseError, match="another application"):
            restore(foreign, whole, replace=True)
        with pytest.raises(DatabaseError, match="no Thermobook data"):
            back_up(foreign, whole)
