"""The unit table. pint works out each factor once, at start-up, and never sees a caller's text."""

import re
from dataclasses import dataclass
from fractions import Fraction
from typing import Any

import pint

from service.units.spelling import pattern_of, typeset

ATMOSPHERE = 101_325.0

# Fractions keep a foot at 0.3048 m; floats would give 0.30479999999999996.
_REGISTRY: Any = pint.UnitRegistry(non_int_type=Fraction)
_WATER_COLUMN = "conventional_water_density * standard_gravity"
_STANDARD_FLOW = "stere / second"
_GAUGE_UNITS = ("barg", "psig", "kPag")
_ABSOLUTE_UNITS = ("bara", "psia")
_STANDARD_STATES = {"N": 273.15, "S": 288.15, "s": 519.67 / 1.8, "M": 519.67 / 1.8}


@dataclass(frozen=True, slots=True)
class Unit:
    """SI value = value * factor + offset."""

    symbol: str
    factor: float
    offset: float
    spellings: tuple[str, ...]
    temperature: float | None = None

    @property
    def absolute(self) -> bool:
        return self.symbol in _ABSOLUTE_UNITS

    @property
    def gauge(self) -> bool:
        return self.symbol in _GAUGE_UNITS


class Dimension:
    """Units that measure the same thing. Each row is a symbol, its pint definition and its other names.

    The first row is the coherent SI unit.
    """

    def __init__(self, name: str, *rows: tuple[str, ...]) -> None:
        self.name = name
        self.units = {symbol: _unit(symbol, meaning, rows[0][1], names) for symbol, meaning, *names in rows}
        patterns = ["|".join(map(pattern_of, (symbol, *names))) for symbol, _, *names in rows]
        self.pattern = f"(?:{'|'.join(patterns)})"
        self._matcher = re.compile("|".join(f"({pattern})" for pattern in patterns))
        self._by_group = dict(enumerate(self.units.values(), start=1))

    def find(self, spelling: str) -> Unit | None:
        if spelling in self.units:
            return self.units[spelling]
        match = self._matcher.fullmatch(spelling)
        return self._by_group[match.lastindex] if match and match.lastindex else None

    @property
    def label(self) -> str:
        return self.name.replace("_", " ")


def _unit(symbol: str, meaning: str, coherent: str, names: list[str]) -> Unit:
    scale, _, unit = meaning.rpartition(" of ")
    zero, one = (_REGISTRY.Quantity(Fraction(at), unit).to(coherent).magnitude for at in (0, scale or 1))
    spellings = dict.fromkeys(form for name in (symbol, *names) for form in (name, typeset(name)))
    temperature = _STANDARD_STATES[symbol[0]] if coherent == _STANDARD_FLOW else None
    return Unit(symbol, float(one - zero), float(zero), tuple(spellings), temperature)


LENGTH = Dimension(
    "length",
    ("m", "meter", "meter", "meters", "metre", "metres"),
    ("mm", "millimeter", "millimeter", "millimeters", "millimetre", "millimetres"),
    ("cm", "centimeter"),
    ("km", "kilometer"),
    ("um", "micrometer", "µm", "micron", "microns"),
    ("in", "inch", "inch", "inches", '"'),
    ("ft", "foot", "foot", "feet", "'"),
    ("mi", "mile", "mile", "miles"),
)
VOLUME_FLOW = Dimension(
    "volume_flow",
    ("m3/s", "meter**3 / second"),
    ("m3/h", "meter**3 / hour", "cmh"),
    ("m3/d", "meter**3 / day"),
    ("L/s", "liter / second", "lps"),
    ("L/min", "liter / minute", "lpm"),
    ("L/h", "liter / hour", "lph"),
    ("ML/d", "megaliter / day"),
    ("gpm", "gallon / minute", "usgpm", "gal/min"),
    ("ukgpm", "imperial_gallon / minute", "igpm"),
    ("cfs", "foot**3 / second", "ft3/s"),
    ("cfm", "foot**3 / minute", "ft3/min"),
    ("mgd", "1000000 of gallon / day"),
    ("bbl/h", "oil_barrel / hour"),
    ("bbl/d", "oil_barrel / day", "bpd"),
)
MASS_FLOW = Dimension(
    "mass_flow",
    ("kg/s", "kilogram / second"),
    ("kg/h", "kilogram / hour"),
    ("t/h", "metric_ton / hour"),
    ("lb/s", "pound / second"),
    ("lb/h", "pound / hour"),
)
VELOCITY = Dimension(
    "velocity",
    ("m/s", "meter / second"),
    ("ft/s", "foot / second", "fps"),
    ("ft/min", "foot / minute", "fpm"),
)
ACCELERATION = Dimension("acceleration", ("m/s2", "meter / second**2"), ("ft/s2", "foot / second**2"))
PRESSURE = Dimension(
    "pressure",
    ("Pa", "pascal"),
    ("kPa", "kilopascal"),
    ("MPa", "megapascal"),
    ("bar", "bar"),
    ("mbar", "millibar"),
    ("atm", "atmosphere"),
    ("psi", "psi"),
    ("mH2O", f"meter * {_WATER_COLUMN}"),
    ("mmH2O", f"millimeter * {_WATER_COLUMN}"),
    ("ftH2O", f"foot * {_WATER_COLUMN}"),
    ("inH2O", f"inch * {_WATER_COLUMN}"),
    ("bara", "bar", "bar(a)"),
    ("barg", "bar", "bar(g)"),
    ("psia", "psi"),
    ("psig", "psi"),
    ("kPag", "kilopascal", "kPa(g)"),
)
DENSITY = Dimension(
    "density",
    ("kg/m3", "kilogram / meter**3"),
    ("g/cm3", "gram / centimeter**3"),
    ("kg/L", "kilogram / liter"),
    ("lb/ft3", "pound / foot**3"),
    ("slug/ft3", "slug / foot**3"),
    ("kg/ft3", "kilogram / foot**3"),
)
DYNAMIC_VISCOSITY = Dimension(
    "dynamic_viscosity",
    ("Pa*s", "pascal * second", "kg/(m*s)"),
    ("mPa*s", "millipascal * second"),
    ("cP", "centipoise", "centipoise"),
    ("P", "poise", "poise"),
    ("lb/(ft*s)", "pound / foot / second"),
    ("kg/(ft*s)", "kilogram / foot / second"),
)
KINEMATIC_VISCOSITY = Dimension(
    "kinematic_viscosity",
    ("m2/s", "meter**2 / second"),
    ("mm2/s", "millimeter**2 / second"),
    ("cSt", "centistokes", "centistokes"),
    ("ft2/s", "foot**2 / second"),
)
TEMPERATURE = Dimension(
    "temperature",
    ("K", "kelvin", "kelvin"),
    ("degC", "degree_Celsius", "celsius", "℃"),
    ("degF", "degree_Fahrenheit", "fahrenheit", "℉"),
    ("degR", "degree_Rankine", "rankine"),
)
POWER = Dimension(
    "power",
    ("W", "watt"),
    ("kW", "kilowatt"),
    ("MW", "megawatt"),
    ("hp", "horsepower"),
    ("Btu/h", "Btu_it / hour"),
    ("MBH", "1000 of Btu_it / hour"),
    ("TR", "12000 of Btu_it / hour"),
)
ENERGY = Dimension("energy", ("J", "joule"), ("kWh", "kilowatt_hour"), ("MWh", "megawatt_hour"))
HYDRAULIC_GRADIENT = Dimension(
    "hydraulic_gradient",
    ("m/m", "meter / meter", "ft/ft"),
    ("mm/m", "millimeter / meter"),
    ("m/100m", "meter / hectometer"),
    ("m/km", "meter / kilometer"),
    ("ft/100ft", "1/100 of foot / foot"),
    ("ft/1000ft", "1/1000 of foot / foot"),
)
PRESSURE_GRADIENT = Dimension(
    "pressure_gradient",
    ("Pa/m", "pascal / meter"),
    ("kPa/m", "kilopascal / meter"),
    ("kPa/100m", "kilopascal / hectometer"),
    ("bar/km", "bar / kilometer"),
    ("mbar/m", "millibar / meter"),
    ("psi/ft", "psi / foot"),
    ("psi/100ft", "1/100 of psi / foot"),
)
STANDARD_VOLUME_FLOW = Dimension(
    "standard_volume_flow",
    ("Nm3/s", _STANDARD_FLOW),
    ("Nm3/h", "meter**3 / hour"),
    ("Sm3/h", "meter**3 / hour"),
    ("NL/min", "liter / minute"),
    ("scfm", "foot**3 / minute"),
    ("scfh", "foot**3 / hour"),
    ("MMscfd", "1000000 of foot**3 / day"),
)
TEMPERATURE_DIFFERENCE = Dimension(
    "temperature_difference", ("K", "kelvin"), ("degC", "delta_degree_Celsius"), ("degF", "delta_degree_Fahrenheit")
)
SPECIFIC_HEAT = Dimension(
    "specific_heat",
    ("J/(kg*K)", "joule / kilogram / kelvin"),
    ("kJ/(kg*K)", "kilojoule / kilogram / kelvin"),
    ("Btu/(lb*degF)", "Btu_it / pound / delta_degree_Fahrenheit"),
)

DIMENSIONS = (
    LENGTH,
    VOLUME_FLOW,
    MASS_FLOW,
    VELOCITY,
    ACCELERATION,
    PRESSURE,
    DENSITY,
    DYNAMIC_VISCOSITY,
    KINEMATIC_VISCOSITY,
    TEMPERATURE,
    POWER,
    ENERGY,
    HYDRAULIC_GRADIENT,
    PRESSURE_GRADIENT,
    STANDARD_VOLUME_FLOW,
    TEMPERATURE_DIFFERENCE,
    SPECIFIC_HEAT,
)

INCH = LENGTH.units["in"].factor
FOOT = LENGTH.units["ft"].factor
MILLIMETER = LENGTH.units["mm"].factor
