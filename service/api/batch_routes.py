"""The batch route of a calculation, for JSON and for tables."""

from collections import Counter
from collections.abc import Iterable, Iterator
from contextlib import nullcontext
from wsgiref.types import WSGIEnvironment

from flask import Flask, Response, request

from service import limits
from service.api.body import CSV, JSON, media_type, read_body
from service.api.bulk import long_response, turn_for_large_work
from service.api.metrics import OK, Metrics, outcome_of
from service.api.routes import Routes
from service.calculations import batch
from service.calculations.inputs.choices import with_defaults
from service.calculations.registry import CALCULATIONS, Calculation
from service.faults import RefusedError
from service.formats.batch_json import as_json
from service.formats.json_body import parse_json
from service.formats.query import load_query
from service.formats.tables.table import DECIMAL_MARKS, read_table
from service.formats.tables.writer import as_csv
from service.formats.text import decode
from service.schemas.base import Field, Loaded
from service.schemas.fields import Choice
from service.schemas.output import OutputUnits

BATCH_OPTIONS: dict[str, Field] = {
    "decimal_mark": Choice(
        "The decimal mark of a CSV file, where its own numbers do not settle it.",
        "DecimalMark",
        DECIMAL_MARKS,
    )
}


class BatchRoutes(Routes):
    def __init__(self, calculation: Calculation, metrics: Metrics, client_timeout: float) -> None:
        super().__init__(calculation.name, metrics, client_timeout)
        self._calculation = calculation

    def register(self, app: Flask) -> None:
        self.add(app, "POST", f"/{self.name}/batch", self._batch)

    def _batch(self, environ: WSGIEnvironment) -> Response:
        kind = media_type(environ, JSON, CSV)
        body = read_body(environ, limits.BULK_BODY_BYTES, self.timeout)
        defaults, options = load_query(environ["QUERY_STRING"], self._calculation.batch.defaults, BATCH_OPTIONS)
        with turn_for_large_work() if len(body) > limits.BODY_BYTES else nullcontext():
            if kind == CSV:
                return self._csv_batch(decode(body, environ["CONTENT_TYPE"]), defaults, options)
            loaded = self._calculation.batch.request.load(parse_json(body, environ["CONTENT_TYPE"]))
            defaults = with_defaults(defaults, loaded.get("defaults", {}))
            batch.refuse_too_much(defaults, loaded["items"])
            outcomes = self._counted(batch.outcomes(self._calculation, defaults, loaded["items"]))
            return long_response(as_json(outcomes), JSON)

    def _csv_batch(self, text: str, defaults: Loaded, options: Loaded) -> Response:
        calculation = self._calculation
        table = read_table(text, calculation.batch.item, DECIMAL_MARKS.get(options.get("decimal_mark", "")))
        batch.refuse_too_much(defaults, table.items())
        outcomes = table.located(self._counted(batch.outcomes(calculation, defaults, table.items())))
        if request.accept_mimetypes.best_match((CSV, JSON)) == JSON:
            return long_response(as_json(outcomes), JSON)
        lines = as_csv(table, outcomes, calculation.response, OutputUnits.chosen(defaults))
        response = long_response(lines, f"{CSV}; charset=utf-8")
        # Excel splits at tabs only in a .txt file.
        extension = "txt" if table.separator == "\t" else "csv"
        response.headers["Content-Disposition"] = f'attachment; filename="{calculation.name}.{extension}"'
        return response

    def _counted(self, outcomes: Iterable[batch.Outcome]) -> Iterator[batch.Outcome]:
        tally: Counter[str] = Counter()
        warnings: Counter[str] = Counter()
        for outcome in outcomes:
            if isinstance(outcome.answer, RefusedError):
                tally[outcome_of(outcome.answer.status)] += 1
            else:
                tally[OK] += 1
                for warning in outcome.answer["warnings"]:
                    warnings[warning["code"]] += 1
            yield outcome
        for name, number in tally.items():
            self.metrics.count_calculations(self.name, name, number)
        self.metrics.count_warnings(warnings.items())


def register(app: Flask, metrics: Metrics, client_timeout: float) -> None:
    for calculation in CALCULATIONS:
        BatchRoutes(calculation, metrics, client_timeout).register(app)
