"""Shares a worker between one long request and everything else."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from time import perf_counter

import gevent

from service import limits
from service.faults import refusal

_SLICE_SECONDS = 0.005
# Each greenlet, and so each connection, has its own.
_idle_seconds = ContextVar("idle_seconds", default=0.0)


def let_others_run() -> None:
    # sleep(0) would come back without polling the sockets; a timer goes through the event loop.
    gevent.sleep(1e-9)


@contextmanager
def idle() -> Iterator[None]:
    """Time spent within is waiting, which no `Pacer` counts as work."""
    started = perf_counter()
    try:
        yield
    finally:
        _idle_seconds.set(_idle_seconds.get() + perf_counter() - started)


class Pacer:
    """Call it inside a long loop. It yields after each slice, and stops work that runs too long."""

    def __init__(self) -> None:
        self._worked = 0.0
        self._idle_before = _idle_seconds.get()
        self._resumed = perf_counter()

    def __call__(self) -> None:
        elapsed = perf_counter() - self._resumed
        if elapsed < _SLICE_SECONDS:
            return
        self._worked += elapsed
        if self._worked - (_idle_seconds.get() - self._idle_before) > limits.WORK_SECONDS:
            message = f"The request needs more than {limits.WORK_SECONDS} s of work. Send it in parts."
            raise refusal("", "too_much_work", message)
        let_others_run()
        self._resumed = perf_counter()
