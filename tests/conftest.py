import os

os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")

import gc
import tempfile
import uuid
from contextlib import ExitStack
from functools import cache
from itertools import count
from pathlib import Path

import psycopg
import pytest
from fastapi.testclient import TestClient
from hypothesis import HealthCheck, settings
from sqlalchemy import make_url

from app.config import Settings
from app.jobs.worker import background_worker
from app.main import create_app
from app.services.runtime import Runtime
from app.services.startup import open_runtime
from app.store.database import connect, migrate
from app.store.embedded import embedded_server
from tests.support.api import ADMIN_KEY, Api
from tests.support.servers import loopback_server

settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")

EXTERNAL_SERVER = os.environ.get("THERMOBOOK_TEST_DATABASE_URL")
for name in [name for name in os.environ if name.startswith("THERMOBOOK_") and "_TEST_" not in name]:
    del os.environ[name]
# No test may reach the real weather services.
os.environ.update(THERMOBOOK_OPEN_METEO_URL="off", THERMOBOOK_NWS_URL="off")


def pytest_collection_modifyitems(items):
    # The slow tests go first, so that none is left to run alone at the end.
    # EnergyPlus leads, since it needs no kernels: meanwhile the other worker compiles them for both.
    items.sort(key=lambda item: {"benchmarks": 0, "process": 1}.get(item.path.parent.name, 2))
    # Every full collection would otherwise scan all that was imported.
    gc.freeze()


@pytest.fixture(scope="session")
def new_database():
    """Makes databases on a real server: an embedded one, or THERMOBOOK_TEST_DATABASE_URL's."""
    with ExitStack() as stack:
        server = EXTERNAL_SERVER or stack.enter_context(
            embedded_server(Path(stack.enter_context(tempfile.TemporaryDirectory(prefix="thermobook-test-"))))
        )
        admin = stack.enter_context(psycopg.connect(server, autocommit=True))
        if not EXTERNAL_SERVER:
            # Tests of durability start servers of their own.
            admin.execute("ALTER SYSTEM SET fsync = off")
            admin.execute("SELECT pg_reload_conf()")

        def create(cleanup, template="template0", name=None):
            name = name or f"test_{uuid.uuid4().hex}"
            # Copying files is the quicker way only where checkpoints are free.
            strategy = "WAL_LOG" if EXTERNAL_SERVER else "FILE_COPY"
            admin.execute(f"CREATE DATABASE {name} TEMPLATE {template} STRATEGY {strategy}")
            cleanup.callback(admin.execute, f"DROP DATABASE {name} WITH (FORCE)")
            return make_url(server).set(database=name).render_as_string(hide_password=False)

        create.session = stack
        yield create


@pytest.fixture(scope="session")
def migrated_template(new_database):
    url = new_database(new_database.session)
    engine = connect(url)
    migrate(engine)
    engine.dispose()
    return make_url(url).database


@pytest.fixture
def database_url(new_database, migrated_template):
    """A new database, which has the same name for every test of this process."""
    with ExitStack() as stack:
        yield new_database(stack, migrated_template, f"{migrated_template}_copy")


@pytest.fixture(scope="session")
def nth_engine():
    """Engines outlive a test, though their connections do not, since each takes a while to compile its queries."""
    return cache(lambda url, number: connect(url))


@pytest.fixture(scope="session")
def new_app():
    """Applications that share their routers, which hold no state and take a third of a second to prepare."""
    shared = {}

    def create(runtime):
        app = create_app(runtime)
        for place, route in enumerate(app.router.routes):
            if hasattr(route, "original_router"):
                app.router.routes[place] = shared.setdefault(place, route)
        return app

    return create


@pytest.fixture
def start_api(database_url, nth_engine, new_app):
    """Starts the application on the test's database, with any settings. It has no background worker."""
    numbers = count()
    with ExitStack() as stack:

        def start(**overrides):
            usual = {"database_url": database_url, "admin_key": ADMIN_KEY, "clock": "manual", "solver_time_limit_s": 60}
            chosen = Settings(**usual | overrides)
            if "database_url" in overrides:
                runtime = stack.enter_context(open_runtime(chosen))
            else:
                runtime = Runtime(chosen, nth_engine(database_url, next(numbers)), database_url)
                stack.callback(runtime.disconnect)
            client = TestClient(new_app(runtime), headers={"Authorization": f"Bearer {ADMIN_KEY}"})
            return Api(stack.enter_context(client), runtime)

        yield start


@pytest.fixture
def api(start_api):
    return start_api()


@pytest.fixture
def hq(api):
    """A Denver building on Monday 2027-07-12 at 06:00, with warm weather and rooms r1 and r2."""
    api.furnish()
    return api


@pytest.fixture
def peer():
    """An outside server on loopback."""
    with loopback_server() as server:
        yield server


@pytest.fixture
def worker(api):
    """Runs the real background worker beside `api`."""
    with background_worker(api.runtime):
        yield
