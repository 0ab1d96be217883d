import gzip
import json
import random
import tracemalloc

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from service import limits
from service.api.compression import unpacked
from service.calculations.examples import COLUMNS
from tests.support.api import PIPE, client, errors, expand

GOOD = json.dumps(expand(PIPE)).encode()
PACKED = gzip.compress(GOOD)
TABLE = b"inner_diameter [mm],length [m],flow_rate [L/s],material\n100,250,15,steel\n"


def send(body, encoding="gzip", route="/headloss", kind="application/json"):
    return client().post(route, data=body, content_type=kind, headers={"Content-Encoding": encoding}, buffered=True)


@pytest.mark.parametrize(
    ("route", "kind", "body"),
    [
        ("/headloss", "application/json", GOOD),
        ("/headloss/batch", "application/json", b'{"items":[%b]}' % GOOD),
        ("/headloss/batch", "text/csv", TABLE),
        ("/headloss/columns", "application/json", json.dumps(COLUMNS["three_bores"]).encode()),
    ],
    ids=["single", "batch", "table", "columns"],
)
def test_a_packed_body_gets_the_same_answer(route, kind, body):
    plain = send(body, "identity", route, kind)
    assert plain.status_code == 200
    for encoding in ("gzip", "X-GZIP", "identity, gzip"):
        assert send(gzip.compress(body), encoding, route, kind).data == plain.data


@given(st.lists(st.sampled_from([0, 1, 65_535, 65_536, 131_072, 200_001]), min_size=1, max_size=3), st.integers(1, 300))
@settings(max_examples=40)
def test_any_members_cut_anywhere_unpack_as_the_standard_library_has_it(sizes, step):
    packed = b"".join(gzip.compress(b"%d" % (size % 7) * size) for size in sizes)
    pieces = list(unpacked(packed[start : start + step] for start in range(0, len(packed), step)))
    assert b"".join(pieces) == gzip.decompress(packed)
    assert all(pieces)


@pytest.mark.parametrize("encoding", ["br", "deflate", "zstd", "gzip, gzip", "utf-8"])
def test_another_encoding_is_a_415(encoding):
    response = send(PACKED, encoding)
    assert errors(response, 415)[""]["code"] == "unsupported_encoding"
    assert response.headers["Accept-Encoding"] == "gzip"


BROKEN = {
    "not packed": GOOD,
    "cut off": PACKED[:-1],
    "wrong checksum": PACKED[:-8] + bytes(4) + PACKED[-4:],
    "more behind it": PACKED + b"more",
    "nothing inside": gzip.compress(b""),
    "nothing at all": b"",
    "endless members": gzip.compress(b"") * 10_000 + PACKED,
}


@pytest.mark.parametrize("name", BROKEN)
def test_broken_gzip_is_a_400(name):
    assert errors(send(BROKEN[name]), 400)[""]["code"] == "malformed_body"


def test_the_limit_is_of_the_unpacked_bytes():
    full = GOOD.ljust(limits.BODY_BYTES)
    # Stored without packing, it is longer than the limit as it is sent.
    assert send(gzip.compress(full)).status_code == send(gzip.compress(full, 0)).status_code == 200
    assert "Unpacked" in errors(send(gzip.compress(full + b" ")), 413)[""]["message"]
    assert errors(send(gzip.compress(random.Random(1).randbytes(2 * limits.BODY_BYTES), 0)), 413)


def test_a_bomb_is_never_unpacked():
    bomb = gzip.compress(bytes(10 * limits.MEBIBYTE)) * 90
    client()
    tracemalloc.start()
    try:
        response = send(bomb)
        peak = tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()
    assert errors(response, 413)[""]["code"] == "body_too_large"
    assert peak < 4 * limits.MEBIBYTE
