"""Writes steps that a checker can redo by hand."""

import re
from typing import Any, NamedTuple

_SYMBOL = re.compile(r"\b[A-Za-z]\w*")
DIMENSIONLESS = "1"


class Step(NamedTuple):
    name: str
    formula: str
    substitution: str
    result: dict[str, Any]


class Worksheet:
    """Holds the symbols so far. It prints what it is told and computes nothing."""

    def __init__(self) -> None:
        self.steps: list[Step] = []
        self.path = ""
        self._symbols: dict[str, Any] = {}

    def know(self, **symbols: Any) -> None:
        self._symbols.update(symbols)

    def show(self, name: str, formula: str, value: Any, unit: str = DIMENSIONLESS) -> None:
        """Add the step `symbol = expression`, unless the calculation had no such value."""
        if value is None:
            return
        symbol, expression = formula.split(" = ")
        # Known first, because Colebrook's f stands on both sides.
        self._symbols[symbol] = value
        substitution = _SYMBOL.sub(self._printed, expression)
        self.steps.append(Step(self.path + name, formula, substitution, {"value": value, "unit": unit}))

    def show_sum(self, name: str, symbol: str, terms: list[Any], value: Any, unit: str) -> None:
        symbols = {f"{symbol}_{number}": term for number, term in enumerate(terms, start=1)}
        self.know(**symbols)
        self.show(name, f"{symbol} = {' + '.join(symbols)}", value, unit)

    def _printed(self, match: re.Match[str]) -> str:
        value = self._symbols.get(match[0])
        if value is None:
            return match[0]
        return f"({value:.10g})" if value < 0 else f"{value:.10g}"
