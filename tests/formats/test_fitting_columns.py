"""Columns of numbers that each add a fitting to their row."""

import pytest

from tests.formats.files import HEADER, ROW, items, preview, result, said, send
from tests.support.api import PIPE, answer, close, codes, errors, value

HEADINGS = f"{HEADER},Fittings,No. of elbows,Kv,Coil (kPa),Strainer (psi),Eq. length (ft)"
QUERY = (
    "fitting_column=No. of elbows:elbow_90&fitting_column=Kv:kv&fitting_column=Coil:pressure_drop"
    "&fitting_column=Strainer:pressure_drop&fitting_column=%2311:equivalent_length"
)


def test_each_adds_what_a_list_would():
    full, sparse = (item["result"] for item in items(f"{HEADINGS}\n{ROW},exit,4,90,18,2,35\n{ROW},,-,,18,,", QUERY))
    coil = {"pressure_drop": "18 kPa"}
    listed = [{"type": "exit"}, {"type": "elbow_90", "count": 4}, {"kv": 90}, coil, {"pressure_drop": "2 psi"}]
    listed += [{"equivalent_length": "35 ft"}]
    for found, fittings in ((full, listed), (sparse, [coil])):
        assert value(found, "head_loss") == close(value(answer("/headloss", PIPE, fittings=fittings), "head_loss"))
        assert (len(found["fittings"]), codes(found)) == (len(fittings), set())


@pytest.mark.parametrize(
    ("cells", "heading"), [(",2.5,90,18,2,35", "No. of elbows"), (",4,0,18,2,35", "Kv"), (",4,90,x,2,35", "Coil (kPa)")]
)
def test_a_fault_names_its_column(cells, heading):
    (failed,) = items(f"{HEADINGS}\n{ROW},{cells}", QUERY)
    assert [fault["message"].partition(":")[0] for fault in failed["error"]["errors"]] == [f"Row 2, column {heading!r}"]


def test_one_that_is_read_does_not_hide_one_that_is_not():
    text = f"{HEADER},Elbows,Tees\n{ROW},4,2"
    assert "Tees:tee_run or fitting_column=Tees:tee_branch" in said(result(text, "fitting_column=Elbows:elbow_90"))
    assert "Valve%20Kv:kv" in said(result(f"{HEADER},Zeta,Valve Kv\n{ROW},4,90"))
    shown = preview(text, "fitting_column=Elbows:elbow_90").json
    assert [(column["field"], column["candidates"]) for column in shown["columns"][-2:]] == [
        ("fittings.elbow_90", []),
        (None, ["fittings.tee_run", "fittings.tee_branch"]),
    ]


@pytest.mark.parametrize(
    ("given", "route", "status", "code"),
    [
        ("Elbows:elbow", "/headloss", 400, "invalid_type"),
        ("Elbows:orifice", "/headloss", 400, "invalid_type"),
        ("Bends:elbow_90", "/headloss", 422, "unreadable"),
        ("Elbows:elbow_90", "/reynolds", 422, "conflict"),
    ],
)
def test_a_parameter_that_cannot_be_followed(given, route, status, code):
    response = send(f"{HEADER},Elbows\n{ROW},4", f"fitting_column={given}", route)
    assert errors(response, status)["fitting_column"]["code"] == code


@pytest.mark.parametrize("cell", ["2 elbows", "6 x 90° elbow"])
def test_a_fitting_as_people_write_it_is_offered_its_names(cell):
    (failed,) = items(f"{HEADER},Fittings\n{ROW},{cell}")
    assert "Did you mean 'elbow_90'" in failed["error"]["detail"]
