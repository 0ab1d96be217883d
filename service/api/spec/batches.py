"""The batch routes in the spec."""

from service import limits
from service.api.batch_routes import BATCH_OPTIONS
from service.api.body import CSV
from service.api.spec import examples
from service.api.spec.builder import BODY_PROBLEMS, TEXT, Builder
from service.calculations.registry import CALCULATIONS, Calculation
from service.formats.query import parameters


def add_batches(builder: Builder) -> None:
    for calculation in CALCULATIONS:
        _add_batch(builder, calculation)


def _add_batch(builder: Builder, calculation: Calculation) -> None:
    name, summary, path = calculation.name, calculation.summary, f"/{calculation.name}"
    first = next(iter(calculation.examples.values()))
    batches = {name: examples.as_batch(example) for name, example in calculation.examples.items()}
    table = {"schema": {"type": "string", "minLength": 1}, "example": examples.as_csv(first)}
    builder.add(
        "post",
        f"{path}/batch",
        f"calculate_{name}_batch",
        "bulk",
        f"{summary}: a batch",
        builder.answer(calculation.batch.response, **{CSV: TEXT}),
        BODY_PROBLEMS,
        description=f"Up to {limits.BATCH_ITEMS:,} items, as JSON or as the rows of a CSV file. Query parameters "
        "are defaults. CSV is answered as CSV, unless `Accept` asks for `application/json`.",
        parameters=builder.query(parameters(calculation.batch.defaults) | BATCH_OPTIONS, {}),
        requestBody=builder.body(calculation.batch.request, batches, **{CSV: table}),
    )
