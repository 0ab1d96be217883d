"""Reads a request's body within its limits."""

from wsgiref.types import WSGIEnvironment

import gevent
from gunicorn.http.errors import ParseException

from service import limits
from service.faults import RefusedError, refusal, shorten
from service.pacing import let_others_run

JSON, CSV = "application/json", "text/csv"
_SAME_AS = {"text/tab-separated-values": CSV, "application/csv": CSV, "text/json": JSON}
_READ_BYTES = 64 * 1024


def media_type(environ: WSGIEnvironment, *accepted: str) -> str:
    given = environ.get("CONTENT_TYPE", "")
    name: str = given.partition(";")[0].strip().lower()
    name = _SAME_AS.get(name, name)
    if name not in accepted:
        message = f"Needs the Content-Type {' or '.join(accepted)}; got {repr(shorten(name)) if name else 'none'}."
        raise refusal("", "unsupported_media_type", message)
    return name


def read_body(environ: WSGIEnvironment, most: int, timeout: float) -> bytes:
    """Werkzeug would cut a long chunked body off in silence, so this reads the stream itself."""
    declared = environ.get("CONTENT_LENGTH", "")
    expected = int(declared[:20]) if declared.isascii() and declared.isdigit() else None
    if expected is not None and expected > most:
        raise _too_large(most)
    if expected is None and not environ.get("wsgi.input_terminated"):
        expected = 0
    wanted = most + 1 if expected is None else expected
    pieces = []
    size = 0
    try:
        while size < wanted:
            # The time is for the whole piece, so a client cannot hold on by trickling.
            with gevent.Timeout(timeout, TimeoutError):
                piece = environ["wsgi.input"].read(min(_READ_BYTES, wanted - size))
            if not piece:
                break
            pieces.append(piece)
            size += len(piece)
            if expected is None:
                # Tiny chunks are slow to parse, and could keep the worker to themselves.
                let_others_run()
    except TimeoutError:
        raise refusal("", "timeout", f"The body stalled: each 64 KiB must arrive within {timeout:g} s.") from None
    except (OSError, ParseException):
        raise refusal("", "malformed_body", "The body is cut off, or its chunked encoding is malformed.") from None
    if size > most:
        raise _too_large(most)
    if expected is not None and size < expected:
        raise refusal("", "malformed_body", f"The body is cut off: {size:,} of {expected:,} bytes arrived.")
    if not size:
        raise refusal("", "malformed_body", "The body is empty.")
    return b"".join(pieces)


def _too_large(most: int) -> RefusedError:
    return refusal("", "body_too_large", f"The body is larger than this route's {most // limits.MEBIBYTE} MiB.")
