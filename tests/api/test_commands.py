import signal

import pytest
from sqlalchemy.exc import OperationalError
from typer.testing import CliRunner

from app.cli import cli


def lose_the_database():
    raise OperationalError("SELECT", {}, OSError("connection lost"))


@pytest.mark.parametrize(
    ("interruption", "status", "said"),
    [
        (lambda: signal.raise_signal(signal.SIGTERM), 143, ""),
        (lambda: signal.default_int_handler(signal.SIGINT, None), 130, ""),
        (lose_the_database, 1, "Error: the database stopped answering: connection lost\n"),
    ],
)
def test_a_command_that_is_cut_short_does_not_report_success(database_url, monkeypatch, interruption, status, said):
    """The statuses of the signals are the shell's: 128 and the signal's number."""
    monkeypatch.setattr("app.logs.start_logging", lambda level: None)
    monkeypatch.setattr("app.services.operations.keys.revoke_key", lambda *_: interruption())
    before = signal.getsignal(signal.SIGTERM)
    try:
        result = CliRunner().invoke(cli, ["keys", "revoke", "k"], env={"THERMOBOOK_DATABASE_URL": database_url})
    finally:
        signal.signal(signal.SIGTERM, before)
    assert (result.exit_code, result.output) == (status, said)
