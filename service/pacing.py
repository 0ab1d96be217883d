"""Shares a worker between one long request and everything else."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from time import perf_counter
from typing import Any

import gevent

from service import limits
from service.faults import refusal

_SLICE_SECONDS = 0.005
_MAPPED = 64
# Each greenlet, and so each connection, has its own.
_idle_seconds = ContextVar("idle_seconds", default=0.0)


@contextmanager
def idle() -> Iterator[None]:
    """Time spent within is waiting, which no `Pacer` counts as work."""
    started = perf_counter()
    try:
        yield
    finally:
        _idle_seconds.set(_idle_seconds.get() + perf_counter() - started)


def let_others_run() -> None:
    with idle():
        # sleep(0) would come back without polling the sockets; a timer goes through the event loop.
        gevent.sleep(1e-9)


class Pacer:
    """Call it inside a long loop. It yields after each slice, and stops work that runs too long."""

    def __init__(self) -> None:
        self._resumed = perf_counter()
        self._started = self._resumed - _idle_seconds.get()

    def __call__(self) -> None:
        now = perf_counter()
        if now - self._resumed < _SLICE_SECONDS:
            return
        if now - _idle_seconds.get() - self._started > limits.WORK_SECONDS:
            message = f"The request needs more than {limits.WORK_SECONDS} s of work. Send it in parts."
            raise refusal("", "too_much_work", message)
        let_others_run()
        self._resumed = perf_counter()

    def map(self, function: Callable[[Any], Any], values: Sequence[Any]) -> list[Any]:
        """For a function so quick that a call of the pacer for each value would show."""
        results: list[Any] = []
        for start in range(0, len(values), _MAPPED):
            self()
            results += map(function, values[start : start + _MAPPED])
        return results
