"""Each calculation, declared once. Its routes, spec entries and metrics all come from here."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any, cast

from service.calculations import examples, single_pipe
from service.calculations.pipe_size import pipe_size
from service.calculations.pipeline import pipeline
from service.calculations.pump_power import pump_power
from service.faults import Fault, RefusedError
from service.review.report import Report
from service.review.wording import worded_assumptions, worded_warnings
from service.schemas import requests, responses
from service.schemas.base import Loaded, Request
from service.schemas.batches import BatchSchemas
from service.schemas.inputs import Inputs
from service.schemas.output import Answer, OutputUnits, Response
from service.schemas.quantity import title

_STAND_INS: Loaded = {"length": 1.0, "pump_efficiency": 1.0, "segments": [{}]}


@dataclass(frozen=True, eq=False)
class Calculation:
    name: str
    summary: str
    request: Request
    function: Callable[[Inputs, Report], Mapping[str, object]]
    response: Response
    examples: Mapping[str, Mapping[str, Any]]
    # A query string cannot hold a list of objects.
    has_get: bool = True

    @cached_property
    def batch(self) -> BatchSchemas:
        return BatchSchemas(title(self.name), self.request, self.response)

    def load(self, document: Any) -> Loaded:
        try:
            return self.request.load(document)
        except RefusedError as error:
            if any(fault.code != "required" for fault in error.faults):
                raise
            absent = error.faults
        try:
            inputs = self.request.load(document, partial=True)
        except RefusedError:
            raise RefusedError(absent) from None
        raise self.incomplete(absent, inputs)

    def incomplete(self, absent: list[Fault], inputs: Loaded) -> RefusedError:
        """A required field must not hide what else is missing, so the calculation is tried with stand-ins."""
        if all(fault.field.rpartition(".")[2] in _STAND_INS for fault in absent):
            filled = {name: _STAND_INS[name] for name, _, _ in absent if name in _STAND_INS} | inputs
            if "segments" in filled:
                filled["segments"] = [{"length": _STAND_INS["length"]} | segment for segment in filled["segments"]]
            try:
                self.function(cast(Inputs, filled), Report())
            except RefusedError as error:
                # Nothing can be missing from segments that were never sent.
                others = (
                    fault for fault in error.faults if "segments" in inputs or not fault.field.startswith("segments")
                )
                absent = absent + [fault for fault in others if fault.code == "missing_input"]
        return RefusedError(absent)

    def result(self, inputs: Loaded) -> Answer:
        """The numbers in SI, with what is said about them."""
        report = Report(inputs.get("explain", False))
        result = cast(Answer, self.function(cast(Inputs, inputs), report))
        unit_system = inputs.get("unit_system", "si")
        result["warnings"] = worded_warnings(report, unit_system)
        result["assumptions"] = worded_assumptions(report, unit_system)
        if report.worksheet:
            result["steps"] = [step._asdict() for step in report.worksheet.steps]
        return result

    def answer(self, inputs: Loaded) -> Answer:
        """From a loaded request to the answer in the caller's units."""
        answer: Answer = self.response.dump(self.result(inputs), units=OutputUnits.chosen(inputs))
        return answer


HEADLOSS = Calculation(
    "headloss",
    "Head loss and pressure drop of a pipe",
    requests.HeadlossRequest(),
    single_pipe.headloss,
    responses.HeadlossResponse(),
    examples.HEADLOSS,
)
CALCULATIONS = (
    HEADLOSS,
    Calculation(
        "friction-factor",
        "Darcy friction factor",
        requests.FrictionFactorRequest(),
        single_pipe.friction_factor,
        responses.FrictionFactorResponse(),
        examples.FRICTION_FACTOR,
    ),
    Calculation(
        "reynolds",
        "Reynolds number and flow regime",
        requests.ReynoldsRequest(),
        single_pipe.reynolds,
        responses.ReynoldsResponse(),
        examples.REYNOLDS,
    ),
    Calculation(
        "pipe-size",
        "Smallest bore, and commercial size, within limits",
        requests.PipeSizeRequest(),
        pipe_size,
        responses.PipeSizeResponse(),
        examples.PIPE_SIZE,
    ),
    Calculation(
        "pump-power",
        "Pump head, power, motor, NPSH and operating point",
        requests.PumpPowerRequest(),
        pump_power,
        responses.PumpPowerResponse(),
        examples.PUMP_POWER,
    ),
    Calculation(
        "flow-rate",
        "Flow that a head or a pressure drives",
        requests.FlowRateRequest(),
        single_pipe.flow_rate,
        HEADLOSS.response,
        examples.FLOW_RATE,
    ),
    Calculation(
        "pipeline",
        "Losses and grade line of pipes in series",
        requests.PipelineRequest(),
        pipeline,
        responses.PipelineResponse(),
        examples.PIPELINE,
        has_get=False,
    ),
)
