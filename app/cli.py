"""The `thermobook` command. Heavy imports wait until a command runs, so that `--help` is quick."""

import json
import os
import shlex
import socket
import tempfile
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any, NoReturn

import typer

from app import __version__

if TYPE_CHECKING:
    from app.services.runtime import Runtime

cli = typer.Typer(no_args_is_help=True, add_completion=False, pretty_exceptions_enable=False)
keys_cli = typer.Typer(no_args_is_help=True, help="Create, list and revoke API keys.")
cli.add_typer(keys_cli, name="keys")

Host = Annotated[str, typer.Option(help="The address to listen on. 0.0.0.0 opens it to the network.")]
Port = Annotated[int, typer.Option(min=0, max=65535, help="The port to listen on. 0 picks a free one.")]
DataDir = Annotated[
    Path | None,
    typer.Option(help="Where the embedded PostgreSQL keeps its data, unless THERMOBOOK_DATABASE_URL is set."),
]


class RoleName(StrEnum):
    admin = "admin"
    booking = "booking"
    bms = "bms"


def _fail(message: str) -> NoReturn:
    typer.echo(f"Error: {message}", err=True)
    raise typer.Exit(1)


@contextmanager
def _runtime(data_dir: Path | None, **overrides: Any) -> Iterator["Runtime"]:
    import subprocess

    import psycopg
    from pydantic import ValidationError
    from sqlalchemy.exc import DBAPIError

    from app.config import Settings
    from app.schemas.errors import Problem
    from app.services.startup import open_runtime
    from app.serving import prepare_process

    prepare_process()
    try:
        settings = Settings(**overrides | ({"data_dir": data_dir} if data_dir else {}))
    except ValidationError as error:
        faults = (f"THERMOBOOK_{str(one['loc'][0]).upper()}: {one['msg']}" for one in error.errors())
        _fail("; ".join(faults).replace("Value error, ", ""))
    with ExitStack() as stack:
        try:
            runtime = stack.enter_context(open_runtime(settings))
        except (DBAPIError, psycopg.Error, RuntimeError, OSError, subprocess.SubprocessError) as error:
            where = "THERMOBOOK_DATABASE_URL" if settings.database_url else f"the data directory {settings.data_dir}"
            _fail(f"cannot open the database at {where}: {getattr(error, 'orig', error)}")
        try:
            with suppress(KeyboardInterrupt):
                yield runtime
        except Problem as problem:
            _fail(problem.detail)


def _bind(host: str, port: int) -> socket.socket:
    from app.serving import bind

    try:
        return bind(host, port)
    except OSError as error:
        _fail(f"cannot listen on {host}:{port}: {error.strerror}. Choose another with --host or --port.")


def _show_version(wanted: bool) -> None:
    if wanted:
        typer.echo(f"thermobook {__version__}")
        raise typer.Exit


@cli.callback()
def _root(
    version: Annotated[bool, typer.Option("--version", callback=_show_version, help="Show the version.")] = False,
) -> None:
    """Books meetings into the rooms and times that cost the HVAC least, and plans the setpoints."""


@cli.command()
def serve(
    host: Host = "127.0.0.1",
    port: Port = 8000,
    data_dir: DataDir = None,
    worker: Annotated[bool, typer.Option(help="Run background work in this process too.")] = True,
) -> None:
    """Migrate, then serve the API and run background work."""
    from app import serving
    from app.services.keys import first_admin_key
    from app.services.startup import warm_up

    with _bind(host, port) as listener, _runtime(data_dir) as runtime:
        warm_up()
        if created := first_admin_key(runtime):
            typer.echo(f"Admin key, shown only this once: {created.key}")
        typer.echo(f"Thermobook is serving. API docs: {serving.url_of(listener)}/docs")
        serving.serve(runtime, listener, worker=worker)


@cli.command()
def demo(host: Host = "127.0.0.1", port: Port = 8000) -> None:
    """Serve a sample building from a throwaway database."""
    from app import serving
    from app.schemas.examples import EXAMPLE_DAY, REQUEST
    from app.services import demo as sample
    from app.services.keys import first_admin_key

    typer.echo("Preparing the demo. The first start compiles the simulator, which takes some seconds.")
    with (
        _bind(host, port) as listener,
        tempfile.TemporaryDirectory(prefix="thermobook-demo-") as folder,
        _runtime(Path(folder), database_url=None) as runtime,
    ):
        sample.fill(runtime)
        created, configured = first_admin_key(runtime), runtime.settings.admin_key
        key = created.key if created else configured and configured.get_secret_value()
        url, header = serving.url_of(listener), shlex.quote(f"Authorization: Bearer {key}")
        body = json.dumps(REQUEST).replace(EXAMPLE_DAY, str(sample.tomorrow(runtime)))
        typer.echo(
            f"\nAPI docs:  {url}/docs\nAdmin key: {key}\n\n"
            f"Book a meeting:\n  curl {url}/requests -H {header} -H 'Content-Type: application/json' -d '{body}'\n\n"
            f"Read the setpoints:\n  curl {url}/setpoints/current -H {header}\n\n"
            "Ctrl-C stops the demo and discards its data."
        )
        serving.serve(runtime, listener, worker=True)


@cli.command()
def simulate(
    site: Annotated[Path, typer.Argument(help='JSON: {"building": ..., "rooms": [...]}, as the API takes them.')],
    weather: Annotated[Path, typer.Argument(help="An EPW file, or JSON points.")],
    requests: Annotated[Path, typer.Argument(help="Bodies of POST /requests, as JSON Lines or a JSON list.")],
    chart: Annotated[Path, typer.Option(help="Where to write the chart, as SVG.")] = Path("simulation.svg"),
    as_json: Annotated[bool, typer.Option("--json", help="Print JSON, with every booking, not a table.")] = False,
) -> None:
    """Compare Thermobook with fixed hours and a booking rule on your own site. It needs no database."""
    if chart.suffix.lower() != ".svg" or not chart.parent.is_dir():
        _fail(f"--chart: {chart} must end in .svg and lie in a folder that exists.")

    from rich.console import Console
    from rich.progress import Progress

    from app.simulation import summary
    from app.simulation.chart import draw
    from app.simulation.comparison import compare
    from app.simulation.documents import InputError, faults_of
    from app.simulation.scenario import read_scenario

    errors = Console(stderr=True)
    try:
        scenario = read_scenario(site, weather, requests)
        with Progress(console=errors, transient=True, disable=not errors.is_terminal) as progress:
            bar = progress.add_task("Simulating", total=None)
            comparison = compare(scenario, lambda share: progress.update(bar, completed=share, total=1))
        if as_json:
            typer.echo(json.dumps(summary.as_json(comparison), indent=2))
        else:
            Console().print(summary.as_text(comparison))
        with faults_of(chart):
            chart.write_text(draw(comparison), encoding="utf-8")
    except InputError as error:
        _fail(summary.printable(str(error)))
    typer.echo(f"The chart is in {chart}.", err=True)


@cli.command()
def worker(data_dir: DataDir = None) -> None:
    """Run background work only, beside `serve --no-worker`."""
    from app.jobs import background_worker
    from app.services.startup import warm_up

    with _runtime(data_dir) as runtime:
        warm_up()
        with background_worker(runtime):
            typer.echo("The worker is running.")
            runtime.stopping.wait()


@cli.command()
def migrate(data_dir: DataDir = None) -> None:
    """Bring the database's schema up to date."""
    with _runtime(data_dir):
        typer.echo("The database is up to date.")


@keys_cli.command("create")
def create_key(
    role: Annotated[RoleName, typer.Option(help="What the key may do.")],
    name: Annotated[str | None, typer.Option(help="What the key is for.")] = None,
    data_dir: DataDir = None,
) -> None:
    """Print a new key. It cannot be shown again."""
    from pydantic import ValidationError

    from app.schemas.access import KeySpec
    from app.services import keys

    try:
        spec = KeySpec(role=role.value, name=name)
    except ValidationError as error:
        _fail(f"--name: {error.errors()[0]['msg']}")
    with _runtime(data_dir) as runtime:
        typer.echo(keys.create_key(runtime, spec).key)


@keys_cli.command("list")
def list_keys(data_dir: DataDir = None) -> None:
    """Print a line for each key: id, first characters, role, state and name."""
    from app.schemas.queries import Paging
    from app.services import keys

    with _runtime(data_dir) as runtime:
        cursor: str | None = ""
        while cursor is not None:
            page = keys.list_keys(runtime, Paging(cursor=cursor))
            for key in page.items:
                state = "revoked" if key.revoked_at else "active"
                typer.echo(f"{key.id}  {key.prefix}  {key.role:7}  {state:7}  {key.name or ''}".rstrip())
            cursor = page.next_cursor


@keys_cli.command("revoke")
def revoke_key(key_id: Annotated[str, typer.Argument(help="From `keys list`.")], data_dir: DataDir = None) -> None:
    """Stop a key from working."""
    from app.services import keys

    with _runtime(data_dir) as runtime:
        keys.revoke_key(runtime, key_id)
        typer.echo(f"Key {key_id} is revoked.")


def main() -> None:
    # The matrices are tiny: BLAS threads would only spin, and take a core from the solvers.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    cli(prog_name="thermobook")
