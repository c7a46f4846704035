"""The background worker: Procrastinate tasks, each a thin call to a service."""

import asyncio
import logging
import threading
from collections.abc import Iterator
from contextlib import contextmanager

from procrastinate import App, PsycopgConnector
from procrastinate.jobs import Status

from app.services import batches, calibrations, jobs, movables, refresh, upkeep
from app.services.runtime import Runtime
from app.store import queue
from app.store.database import conninfo

_RESTART_S = 2
log = logging.getLogger(__name__)


def _tasks(runtime: Runtime) -> App:
    app = App(connector=PsycopgConnector(conninfo=conninfo(runtime.database_url), min_size=1, max_size=4, timeout=5))

    @app.task(name=queue.REFRESH)
    def refresh_plans(subject: str) -> None:
        refresh.refresh(runtime, subject)

    @app.task(name=queue.BATCH)
    def run_batch(subject: str) -> None:
        jobs.run_job(runtime, subject, batches.run_batch)

    @app.task(name=queue.CALIBRATE)
    def calibrate(subject: str) -> None:
        jobs.run_job(runtime, subject, calibrations.run_calibration)

    @app.task(name=queue.REARRANGE)
    def rearrange(subject: str) -> None:
        movables.rearrange(runtime, subject)

    @app.periodic(cron="7,37 * * * *")
    @app.task(name="queue_searches", queue=queue.PLANS)
    def queue_searches(timestamp: int) -> None:
        movables.queue_searches(runtime)

    @app.periodic(cron="* * * * *")
    @app.task(name="tick", queue=queue.PLANS)
    async def tick(timestamp: int) -> None:
        await _catch_up(app, runtime)

    @app.periodic(cron="17 * * * *")
    @app.task(name="prune", queue=queue.PLANS)
    def prune(timestamp: int) -> None:
        upkeep.prune(runtime)

    return app


async def _catch_up(app: App, runtime: Runtime) -> None:
    # A killed worker's jobs would hold their locks for ever. What is still due is queued anew.
    for job in await app.job_manager.get_stalled_jobs():
        await app.job_manager.finish_job(job, Status.FAILED, delete_job=True)
    await asyncio.to_thread(refresh.queue_due, runtime)
    await asyncio.to_thread(calibrations.queue_due, runtime)
    await asyncio.to_thread(jobs.requeue_lost, runtime)


async def _work(runtime: Runtime) -> None:
    app = _tasks(runtime)
    async with app.open_async():
        await _catch_up(app, runtime)
        workers = [
            asyncio.create_task(
                app.run_worker_async(
                    queues=[name],
                    concurrency=2,
                    install_signal_handlers=False,
                    delete_jobs="always",
                    fetch_job_polling_interval=1,
                )
            )
            for name in (queue.PLANS, queue.SEARCHES)
        ]
        while not runtime.stopping.is_set() and not any(worker.done() for worker in workers):
            await asyncio.wait(workers, timeout=0.2)
        for worker in workers:
            worker.cancel()
        for outcome in await asyncio.gather(*workers, return_exceptions=True):
            if isinstance(outcome, Exception):
                raise outcome


def run_worker(runtime: Runtime) -> None:
    """Work until `runtime.stopping` is set. A lost database only pauses it."""
    while not runtime.stopping.is_set():
        try:
            asyncio.run(_work(runtime))
        except Exception as error:
            log.warning("The worker stopped, and will start again: %s", error)
        runtime.stopping.wait(_RESTART_S)


@contextmanager
def background_worker(runtime: Runtime) -> Iterator[None]:
    thread = threading.Thread(target=run_worker, args=(runtime,), name="worker", daemon=True)
    thread.start()
    try:
        yield
    finally:
        runtime.stopping.set()
        thread.join(30)
