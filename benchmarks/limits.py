"""The time and the peak memory of a fresh worker, for the heaviest request that each limit lets in."""

from collections.abc import Iterator
from typing import Any

import orjson

from benchmarks import workloads
from benchmarks.load import seconds_for
from benchmarks.workloads import quantity
from service import limits
from tests.support.server import Server


def _batch(count: int, defaults: dict[str, Any], *dropped: str) -> bytes:
    """Every item has its share of the fittings, and its own temperature so that no property is cached."""
    items = [
        workloads.as_request({name: value for name, value in pipe.items() if name not in dropped})
        | {"temperature": quantity(5 + index / 300, "degC")}
        for index, pipe in enumerate(workloads.pipes(count))
    ]
    fittings = [{"type": "elbow_90"}] * (limits.BATCH_FITTINGS // count)
    return orjson.dumps({"defaults": defaults | {"fittings": fittings}, "items": items})


def _requests() -> Iterator[tuple[str, str, bytes, dict[str, str] | None]]:
    items, rows = limits.BATCH_ITEMS, limits.COLUMN_ROWS
    yield "20,000 pipes", "/headloss/batch", _batch(items, {}), None
    explained = _batch(items // limits.EXPLAINED_ITEM_WEIGHT, {"explain": True})
    yield "10,000 pipes with `explain`", "/headloss/batch", explained, None
    # One character outside the basic plane makes Python hold the whole text at four bytes each.
    wide = [
        line + ",some text that passes through 💧".encode() * 44
        for line in workloads.as_csv(workloads.pipes(items)).splitlines()
    ]
    yield "20,000 CSV rows in 32 MiB", "/headloss/batch", b"\n".join(wide), workloads.CSV_HEADERS
    sizing = {
        "max_velocity": quantity(9, "m/s"),
        "max_head_loss": quantity(50, "m"),
        "max_pressure_drop": quantity(400, "kPa"),
        "max_hydraulic_gradient": quantity(0.03, "m/m"),
        "max_pressure_gradient": quantity(250, "Pa/m"),
        "pipe_standard": "steel_std",
    }
    yield "20,000 sizings, five limits each", "/pipe-size/batch", _batch(items, sizing, "inner_diameter"), None
    yield "20,000 flow rates", "/flow-rate/batch", _batch(items, {"head_loss": quantity(5, "m")}, "flow_rate"), None
    curve = [
        {"flow_rate": quantity(step * 20, "L/s"), "head": quantity(100 - 2 * step, "m"), "efficiency": 0.7}
        for step in range(50)
    ]
    pump = {"pump_efficiency": 0.7, "pump_curve": curve}
    yield "2,500 pumps with 50-point curves", "/pump-power/batch", _batch(items // limits.CURVE_ITEM_WEIGHT, pump), None
    segments = [{"length": quantity(1, "m"), "fittings": [{"k": 1}] * limits.FITTINGS}] * limits.SEGMENTS
    line = workloads.as_request({"flow_rate": 1, "inner_diameter": 100, "roughness": 0.05})
    body = orjson.dumps(line | pump | {"segments": segments, "explain": True})
    yield "One pump, 1,000 segments of 100 fittings, `explain`", "/pump-power", body, None
    temperatures = [5 + row % limits.COLUMN_FLUID_STATES / 2000 for row in range(rows)]
    body = workloads.as_columns(workloads.pipes(rows), temperature={"values": temperatures, "unit": "degC"})
    yield "250,000 rows, 100,000 temperatures, every column", "/headloss/columns", body, None


def main() -> None:
    print("| Request | Route | Seconds | Worker's peak, MB |\n|---|---|---|---|")
    for work, path, body, headers in _requests():
        with Server("--workers=1") as server:
            seconds = seconds_for(server, path, body, headers)
            print(f"| {work} | `{path}` | {seconds:.1f} | {server.megabytes():.0f} |", flush=True)


if __name__ == "__main__":
    main()
