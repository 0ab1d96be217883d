"""EPANET files: an answer that balances, or an error that says where."""

import re
from collections import Counter

from tests.network.support import LISTS, plain, send_file

SEEDS = [
    "[JUNCTIONS]\nA 5 2 day\nB 0\nC 3 1\n[RESERVOIRS]\nR 60 day\n[TANKS]\nT 40 3 1 6 10 0 * YES\n"
    "[PIPES]\n1 R A 300 150 120\n2 B C 200 100 110 2 CV\n3 T C 90 100 100 Open\n[PUMPS]\nU A T HEAD c SPEED 1.1\n"
    "[VALVES]\nV A B 100 PRV 40 1\n[CURVES]\nc 0 30\nc 10 25\nc 20 10\n[PATTERNS]\nday 1.2 0.8\n[DEMANDS]\nC 1 day\n"
    "[EMITTERS]\nC 0.2\n[STATUS]\nV 45\n[CONTROLS]\nLINK U CLOSED IF NODE T ABOVE 5\nLINK 3 CLOSED IF NODE C BELOW 9\n"
    "LINK V OPEN AT CLOCKTIME 6:30 PM\n"
    "[TIMES]\nPattern Start 90 MIN\n[OPTIONS]\nUnits LPS\n[COORDINATES]\nA 1 2\n[END]",
    '[junctions]\r\n"a b" 0 50 ;x\r\nc 0 9\r\nd 1\r\n[tanks]\r\nt 90\r\n[pipes]\r\n'
    'p t "a b" 1e3 6 0.5\r\nq d t 50 4 1\r\n'
    '[pumps]\r\nu "a b" c POWER 2\r\n[valves]\r\nf c d 4 FCV 20\r\ns c d 4 PSV 60\r\nb d c 4 TCV 9\r\n'
    "[status]\r\np q OPEN\r\n"
    "[options]\r\nheadloss d-w\r\nviscosity 1e-5\r\nspecific gravity 0.9\r\npressure kpa\r\ndemand multiplier 2\0\0",
]


def check(data):
    response = send_file(data)
    assert response.status_code in (200, 400, 422), response.text
    if response.status_code != 200:
        for error in response.json["errors"]:
            assert not error["field"].startswith(("[", "pipes.", "nodes.")) or re.match(r"Line \d+: ", error["message"])
        return
    result, brought = response.json, Counter()
    for link in (link for name in LISTS for link in result[name]):
        brought[link["to_node"]] += plain(link["flow_rate"]) or 0
        brought[link["from_node"]] -= plain(link["flow_rate"]) or 0
    largest = max(abs(plain(entry["flow_rate"]) or 0) for name in ("nodes", *LISTS) for entry in result[name])
    for node in result["nodes"]:
        assert abs(brought[node["id"]] - (plain(node["flow_rate"]) or 0)) <= 1e-6 * largest + 1e-9, node
    isolated = [ids for warning in result["warnings"] if warning["code"] == "isolated_nodes" for ids in warning["ids"]]
    assert isolated == [node["id"] for node in result["nodes"] if node["head"] is None]
