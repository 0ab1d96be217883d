"""Numbers and quantities as text."""

import math
from contextlib import suppress

from service.calculations.registry import HEADLOSS
from service.faults import RefusedError
from service.formats.query import load_query
from service.units.text import decimal_mark_of, read_quantity

SEEDS = ["1.250,5 mm", "12' - 6 1/2\"", '1½"', "-1e-3m", "1'250.5", "2 x kv=5.5, exit"]


def check(data):
    text = data.decode(errors="replace")
    readings = {}
    for mark in (None, ".", ","):
        with suppress(RefusedError):
            readings[mark] = read_quantity(text, mark)
            assert not math.isnan(readings[mark][0])
    # What is read with no decimal mark to go by must not depend on one.
    assert None not in readings or len(set(readings.values())) == 1
    assert decimal_mark_of(text) in (None, ".", ",")
    for query in (f"length={data.decode('latin-1')}", f"length=1m&fittings={data.decode('latin-1')}"):
        with suppress(RefusedError):
            assert 0 <= load_query(query, HEADLOSS.request, {})[0]["length"] < math.inf
