"""Nominal sizes as people write them."""

from contextlib import suppress

from service.catalog.nominal_sizes import find_size
from service.catalog.pipe_standards import PIPE_STANDARDS
from service.faults import RefusedError

_STANDARDS = ("steel_sch40", "steel_en10255_medium", "pe_sdr11")
SEEDS = ["NPS 1-1/2", "DN100", '1½"', "110 mm", "66,7", "dn/od 63"]


def check(data):
    text = data.decode(errors="replace")[:40]
    for standard in _STANDARDS:
        with suppress(RefusedError):
            assert find_size(standard, text).size in PIPE_STANDARDS[standard].sizes
