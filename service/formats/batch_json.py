"""Writes a batch's answer as JSON."""

from collections.abc import Iterable, Iterator

import orjson

from service.calculations.batch import Outcome
from service.faults import RefusedError
from service.formats.problem import problem_of


def as_json(results: Iterable[Outcome]) -> Iterator[bytes]:
    """Each result is written as it comes: its bytes take a fraction of the memory of its objects."""
    succeeded = failed = 0
    yield b'{"results":['
    for identifier, answer in results:
        if succeeded or failed:
            yield b","
        if isinstance(answer, RefusedError):
            failed += 1
            yield orjson.dumps({"id": identifier, "error": problem_of(answer)})
        else:
            succeeded += 1
            yield orjson.dumps({"id": identifier, "result": answer})
    yield b'],"succeeded":%d,"failed":%d}' % (succeeded, failed)
