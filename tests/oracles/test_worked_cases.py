from pathlib import Path

import pytest
import yaml

from tests.support.api import at, close, codes, expand

CASES = [
    case for file in sorted(Path(__file__).parent.glob("*_cases.yaml")) for case in yaml.safe_load(file.read_bytes())
]


@pytest.mark.parametrize("case", CASES, ids=[case["name"] for case in CASES])
def test_on_a_live_server(server, case):
    reply = server.post(case["route"], expand(case["request"]))
    result = reply.json()
    assert reply.status == case.get("status", 200), result
    tolerance = case.get("tolerance", 1e-6)
    for path, expected in expand(case.get("expect", {})).items():
        if isinstance(expected, dict):
            expected = expected | {"value": close(expected["value"], tolerance)}
        elif isinstance(expected, int | float):
            expected = close(expected, tolerance)
        assert at(result, path) == expected, path
    if reply.status == 200:
        result = result["results"][0]["result"] if "results" in result else result
        assert codes(result) >= set(case.get("warns", ()))
        assert codes(result).isdisjoint(case.get("never_warns", ()))
    else:
        assert any(error["field"].startswith(case.get("error_field", "")) for error in result["errors"])
