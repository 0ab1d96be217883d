"""CSV files, and the CSV that answers them."""

import csv
import io
import re

from tests.support.api import client

_LIVE_FORMULA = re.compile(r"\s*(?:[=@]|[+-](?![0-9][0-9.,]*(?:[Ee][+-]?[0-9]+)?\Z))")
SEEDS = [
    'Title\nMark;Inside Diameter (mm);Length;Flow [L/s];Note\nP-1;100;"12\' - 6""";1,5;=x\n;;;;\n',
    "sep=\t\npipe_standard\tnominal_size [in]\tlength_m\tvelocity\tfittings\npex sdr9\t3/4\t9\t1 m/s\t2 exit, k=1",
    "flow,bore [mm],segments.0.length [m],segments.1.fittings.0.k,explain,mass_fraction (%)\n1 L/s,50,1,2,yes,",
    "ID [mm],L_m,Q_m3h,Velocity,rho,K,Material,k_mm,Size\n50,1,9,2 m/s,850,1,Mild Steel,0.1,2\nTotal,1,,,,,,,",
]


def check(data):
    assert client().post("/tables/preview", data=data, content_type="text/csv").status_code in (200, 400, 413, 422)
    for route in ("/headloss", "/pipeline"):
        response = client().post(f"{route}/batch?material=steel", data=data, content_type="text/csv")
        assert response.status_code in (200, 400, 413, 422), response.text
        if response.status_code == 200:
            text = response.data.decode("utf-8-sig")
            separator = re.search("(.)(?:result_)?head_loss \\[m\\]\\1(?:result_)?pressure_drop", text)[1]
            rows = list(csv.reader(io.StringIO(text, newline=""), delimiter=separator))
            assert len({len(row) for row in rows}) == 1
            assert not any(_LIVE_FORMULA.match(cell) for row in rows for cell in row)
