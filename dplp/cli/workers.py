"""Who does the work of many rows or orders: this process, one for each core, or a Dask cluster."""

import logging
import os
import pkgutil
import signal
from argparse import Namespace
from collections.abc import Iterator
from concurrent.futures import BrokenExecutor, CancelledError, Executor
from contextlib import AbstractContextManager, contextmanager, nullcontext
from importlib import import_module
from typing import Any

from ..decimals import describe
from ..errors import InputError
from .flags import optional_count
from .terminal import tell

MOST_JOBS_ON_WINDOWS = 61


def workers(arguments: Namespace, tasks: int) -> AbstractContextManager[Executor | None]:
    if arguments.scheduler is not None:
        return _cluster(arguments.scheduler)
    jobs = min(job_count(arguments), tasks)
    return _processes(jobs) if jobs > 1 else nullcontext()


def job_count(arguments: Namespace) -> int:
    if (jobs := optional_count("--jobs", arguments.jobs)) is None:
        cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
        return min(cores, MOST_JOBS_ON_WINDOWS) if os.name == "nt" else cores
    if jobs < 1:
        raise InputError(f"--jobs must be 1 or more, not {jobs}.")
    return jobs


@contextmanager
def _processes(jobs: int) -> Iterator[Executor]:
    from concurrent.futures import ProcessPoolExecutor
    from multiprocessing import active_children

    # Ctrl-C reaches every process of the terminal. Only this one should act on it.
    pool = ProcessPoolExecutor(jobs, initializer=signal.signal, initargs=(signal.SIGINT, signal.SIG_IGN))
    try:
        yield pool
    except KeyboardInterrupt:
        for worker in active_children():  # Without a time limit, a task in hand may take very long.
            worker.terminate()
        raise
    except BrokenExecutor:
        raise OSError(
            "A worker process was ended from outside, perhaps for lack of memory. Try --jobs 1"
        ) from None
    finally:
        pool.shutdown(cancel_futures=True)


@contextmanager
def _cluster(address: str) -> Iterator[Executor]:
    try:
        distributed = import_module("distributed")
    except ImportError:
        raise InputError("--scheduler needs Dask, which comes with the extra: dplp[dask].") from None
    # Its client logs a traceback for each fault that is reported here in one line.
    logging.getLogger("distributed.client").setLevel(logging.CRITICAL)
    try:
        # First, as a client that was given a malformed address takes a minute to close.
        distributed.comm.get_address_host_port(address)
    except (ValueError, NotImplementedError):
        raise InputError(
            f"--scheduler takes an address such as tcp://host:8786, not {describe(address)}."
        ) from None
    try:
        client = distributed.Client(address, set_as_default=False)
    except (OSError, RuntimeError, TypeError) as error:
        raise InputError(f"There is no Dask scheduler at {describe(address)}: {error}") from None
    with client:
        _require_dplp(client)
        try:
            # Not pure: a search with a time limit may give another answer, so Dask must not reuse one.
            yield client.get_executor(pure=False)
        except (CancelledError, distributed.KilledWorker):
            raise OSError(f"The Dask cluster at {address} stopped before the work was done") from None


def _require_dplp(client: Any) -> None:
    """Dask would report a missing package as a fault in unpickling."""
    if not client.nthreads():
        tell("note", "The Dask cluster has no workers yet. Waiting for one.")
        client.wait_for_workers(1)
    for place, run in (("scheduler", client.run_on_scheduler), ("workers", client.run)):
        try:
            run(pkgutil.resolve_name, "dplp:pack_each")
        except (ImportError, AttributeError):
            raise InputError(f"Install this version of dplp for the Dask {place} too.") from None
