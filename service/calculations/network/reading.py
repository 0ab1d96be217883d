"""What the readers of a network's lists share: the fluid, and a way to name the entry at fault."""

from collections.abc import Callable, Iterable
from typing import Any, TypeVar

import numpy as np

from service import limits
from service.calculations.inputs.choices import BORE_FIELDS, HEAT_FIELDS, TAKE_OFF_FIELDS, WALL_FIELDS, one_of
from service.calculations.inputs.flow import note_unused_heat, read_flow_rate
from service.calculations.inputs.fluid import need_density, read_fluid
from service.calculations.inputs.pipe import read_gravity
from service.calculations.inputs.pressures import read_atmosphere
from service.calculations.inputs.refusals import RowsRefusedError
from service.calculations.network.layout import Entries, Layout
from service.calculations.shapes import Shape, some_rows
from service.faults import Collector, Fault, RefusedError, shorten
from service.hydraulics.fluid import air_density
from service.hydraulics.numeric import Number, first_row
from service.pacing import Pacer
from service.review.network_notes import Notes
from service.review.report import Report
from service.schemas.network import NetworkRequest
from service.schemas.quantity import Stated

# The fields that an entry may need, and cannot hold itself.
_TOP_LEVEL = NetworkRequest().fields.keys() - {*BORE_FIELDS, *WALL_FIELDS, "gauge_pressure"}

Read = TypeVar("Read")


class Reader:
    def __init__(self, layout: Layout, report: Report, pace: Pacer) -> None:
        self.layout, self.settings, self.report, self.pace = layout, layout.settings, report, pace
        self.notes, self.faults = Notes(report), Collector()
        self.atmosphere = float(read_atmosphere(self.settings))
        self.settings = self._with_gas_pressure()
        # A duct among the pipes casts the same doubt on the default fluid as one at the top level.
        ducts = [{"width": shape.inputs["width"]} for shape in layout.links["pipes"].shapes if "width" in shape.inputs]
        self.fluid = read_fluid(self.settings | (ducts[0] if ducts else {}), report)
        self.gravity = float(read_gravity(self.settings, report))
        self.density = float(need_density(self.fluid, "A network"))
        self.weight = self.density * self.gravity
        self.is_gas = bool(self.fluid.is_gas) and not layout.file
        # A gauge reads against the air beside it. That decides which way a gas rises, and is 0.1% of a liquid's weight.
        self.lifted_share = 1 - float(air_density(self.atmosphere)) / self.density if self.is_gas else 1.0
        self.notes.claim_as_general()
        self._heat_used: set[str] = set()

    def _with_gas_pressure(self) -> Any:
        """A gas with no pressure of its own has that of its source."""
        shapes = self.layout.nodes.shapes
        pressures = [
            np.max(self.gauge(shape.inputs["gauge_pressure"])) for shape in shapes if "gauge_pressure" in shape.inputs
        ]
        if pressures and "fluid" in self.settings:
            fluid = read_fluid(self.settings, Report())
            if fluid.is_gas and not fluid.pressure_given:
                pressure = float(max(pressures))
                self.report.assume("gauge_pressure", "The gas is at its source's pressure, {:pressure}.", pressure)
                return self.settings | {"gauge_pressure": pressure}
        return self.settings

    def each(
        self, name: str, entries: Entries, read: Callable[[Shape], Read], shapes: Iterable[Shape] | None = None
    ) -> list[Read]:
        """Reads each shape of a list. Its faults go to `faults` under the first entry that has them."""
        results = []
        for shape in entries.shapes if shapes is None else shapes:
            self.pace()
            try:
                try:
                    results.append(read(shape))
                except RowsRefusedError as error:
                    shape = some_rows(shape, first_row(error.rows))
                    read(shape)
                    raise
            except RefusedError as error:
                self.report.findings.clear()
                for fault in error.faults:
                    self.blame(name, entries, shape.rows[0], *fault)
            self.notes.claim(name, entries.ids, shape.rows)
        return results

    def blame(self, name: str, entries: Entries, row: int, field: str, code: str, message: str) -> None:
        fault = Fault(field, code, f"{shorten(entries.ids[row])!r}: {message}")
        self.faults.append(fault if field in _TOP_LEVEL else fault.under(f"{name}.{row}"))
        if len(self.faults) >= limits.LISTED_FAULTS:
            self.faults.refuse_if_any()

    def draw(self, inputs: Any) -> Number | None:
        """The volume flow of a node or a terminal, if it has one."""
        given = one_of(inputs, TAKE_OFF_FIELDS)
        if given != "heat_load":
            note_unused_heat(inputs, self.report)
        if given is None:
            return None
        drawn: Any = {given: inputs[given]}
        if given == "heat_load":
            self._heat_used.update(name for name in HEAT_FIELDS if name not in inputs)
            drawn |= {name: part[name] for part in (self.settings, inputs) for name in HEAT_FIELDS if name in part}
        return read_flow_rate(drawn, self.report, self.fluid)

    def gauge(self, pressure: Number | Stated) -> Number:
        """A unit that says absolute wins over the field's name."""
        if isinstance(pressure, Stated):
            return pressure.value if pressure.unit.gauge else pressure.value - self.atmosphere
        return pressure

    def unused_heat_fields(self) -> list[str]:
        return [name for name in HEAT_FIELDS if name in self.settings and name not in self._heat_used]
