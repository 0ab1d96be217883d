"""When freed memory is kept, and when it goes back to the kernel. It does nothing without glibc."""

import ctypes
import gc
import mmap
import platform
import sys
from contextlib import suppress
from pathlib import Path

from service.limits import MEBIBYTE

_GLIBC = ctypes.CDLL(None) if platform.libc_ver()[0] == "glibc" else None
_TRIM_THRESHOLD, _MMAP_THRESHOLD = -1, -3
_CROWDED_BYTES = 570_000_000


def keep_freed_memory() -> None:
    """glibc hands each large array back to the kernel, and faulting it in again took a fifth of a columns request."""
    if _GLIBC:
        _GLIBC.mallopt(_TRIM_THRESHOLD, 128 * MEBIBYTE)
        _GLIBC.mallopt(_MMAP_THRESHOLD, 32 * MEBIBYTE)


def make_room(size: int) -> None:
    """glibc and Python cannot use what the other keeps, so both give it up if `size` more could crowd the worker."""
    if _GLIBC:
        with suppress(OSError):
            resident = int(Path("/proc/self/statm").read_bytes().split()[1]) * mmap.PAGESIZE
            if resident + size > _CROWDED_BYTES:
                # A few names in the type cache, and the free lists, held on to 130 MB of Python's empty arenas.
                (getattr(sys, "_clear_internal_caches", None) or sys._clear_type_cache)()
                gc.collect()
                _GLIBC.malloc_trim(0)
