"""Each calculation, declared once. Its routes, spec entries and metrics all come from here."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from service.calculations import examples, single_pipe
from service.calculations.pipe_size import pipe_size
from service.calculations.pipeline import pipeline
from service.calculations.pump_power import pump_power
from service.review.report import Report
from service.review.wording import worded_assumptions, worded_warning
from service.schemas import requests, responses
from service.schemas.base import Loaded, Request
from service.schemas.batches import BatchSchemas
from service.schemas.output import Answer, OutputUnits, Response
from service.schemas.quantity import title


@dataclass(frozen=True, eq=False)
class Calculation:
    name: str
    summary: str
    request: Request
    function: Callable[[Loaded, Report], Answer]
    response: Response
    examples: Mapping[str, Mapping[str, Any]]
    # A query string cannot hold a list of objects.
    has_get: bool = True

    @cached_property
    def batch(self) -> BatchSchemas:
        return BatchSchemas(title(self.name), self.request, self.response)

    def result(self, inputs: Loaded) -> Answer:
        """The numbers in SI, with what is said about them."""
        report = Report(inputs.get("explain", False))
        result = self.function(inputs, report)
        unit_system = inputs.get("unit_system", "si")
        result["warnings"] = [worded_warning(finding, finding.values, unit_system) for finding in report.findings]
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
