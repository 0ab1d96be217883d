"""Bounds the memory that large requests and answers take."""

from collections.abc import Iterable
from functools import cache

from flask import Response
from gevent.lock import Semaphore

from service import limits
from service.faults import refusal

# Each piece must reach the client within its timeout.
PIECE_BYTES = 256 * 1024


@cache
def turn_for_large_work() -> Semaphore:
    """A worker unpacks one large body at a time, which bounds its memory. Made late, after the fork."""
    return Semaphore()


def long_response(parts: Iterable[bytes], content_type: str) -> Response:
    return Response(_in_pieces(parts), content_type=content_type)


def _in_pieces(parts: Iterable[bytes]) -> list[bytes]:
    """Gathers an answer in pieces that are worth a write each, and refuses one that is too large."""
    pieces: list[bytes] = []
    pending = bytearray()
    size = 0
    for part in parts:
        pending += part
        if len(pending) >= PIECE_BYTES:
            size += len(pending)
            if size > limits.ANSWER_BYTES:
                message = f"The answer would pass {limits.ANSWER_BYTES // limits.MEBIBYTE} MiB. Send it in parts."
                raise refusal("", "too_much_work", message)
            whole = bytes(pending)
            pending.clear()
            pieces += (whole[start : start + 2 * PIECE_BYTES] for start in range(0, len(whole), 2 * PIECE_BYTES))
    return [*pieces, bytes(pending)]
