"""Each factor against its definition (NIST SP 811), worked out here without pint."""

import re

import pytest

from service.units.dimensions import DIMENSIONS
from tests.support.api import close

INCH, POUND, GRAVITY, HOUR, DAY = 0.0254, 0.45359237, 9.80665, 3600, 86400
FOOT, GALLON, PSI = 12 * INCH, 231 * INCH**3, POUND * GRAVITY / INCH**2
WATER, BTU = 1000 * GRAVITY, 1055.05585262
# fmt: off
DEFINITIONS = {
    "length": {"m": 1, "mm": 1e-3, "cm": 1e-2, "km": 1e3, "um": 1e-6, "in": INCH, "ft": FOOT, "mi": 5280 * FOOT},
    "volume_flow": {
        "m3/s": 1, "m3/h": 1 / HOUR, "m3/d": 1 / DAY, "L/s": 1e-3, "L/min": 1e-3 / 60, "L/h": 1e-3 / HOUR,
        "ML/d": 1e3 / DAY, "gpm": GALLON / 60, "ukgpm": 4.54609e-3 / 60, "cfs": FOOT**3, "cfm": FOOT**3 / 60,
        "mgd": 1e6 * GALLON / DAY, "bbl/h": 42 * GALLON / HOUR, "bbl/d": 42 * GALLON / DAY,
    },
    "mass_flow": {"kg/s": 1, "kg/h": 1 / HOUR, "t/h": 1e3 / HOUR, "lb/s": POUND, "lb/h": POUND / HOUR},
    "velocity": {"m/s": 1, "ft/s": FOOT, "ft/min": FOOT / 60},
    "acceleration": {"m/s2": 1, "ft/s2": FOOT},
    "pressure": {
        "Pa": 1, "kPa": 1e3, "MPa": 1e6, "bar": 1e5, "mbar": 100, "atm": 101325, "psi": PSI, "mH2O": WATER,
        "mmH2O": WATER / 1e3, "ftH2O": WATER * FOOT, "inH2O": WATER * INCH, "bara": 1e5, "barg": 1e5, "psia": PSI,
        "psig": PSI, "kPag": 1e3,
    },
    "density": {
        "kg/m3": 1, "g/cm3": 1e3, "kg/L": 1e3, "lb/ft3": POUND / FOOT**3, "slug/ft3": POUND * GRAVITY / FOOT**4,
        "kg/ft3": FOOT**-3,
    },
    "dynamic_viscosity": {
        "Pa*s": 1, "mPa*s": 1e-3, "cP": 1e-3, "P": 0.1, "lb/(ft*s)": POUND / FOOT, "kg/(ft*s)": 1 / FOOT,
    },
    "kinematic_viscosity": {"m2/s": 1, "mm2/s": 1e-6, "cSt": 1e-6, "ft2/s": FOOT**2},
    "temperature": {"K": 1, "degC": 1, "degF": 5 / 9, "degR": 5 / 9},
    "power": {
        "W": 1, "kW": 1e3, "MW": 1e6, "hp": 550 * FOOT * POUND * GRAVITY, "Btu/h": BTU / HOUR,
        "MBH": 1e3 * BTU / HOUR, "TR": 12e3 * BTU / HOUR,
    },
    "standard_volume_flow": {
        "Nm3/s": 1, "Nm3/h": 1 / HOUR, "Sm3/h": 1 / HOUR, "NL/min": 1e-3 / 60, "scfm": FOOT**3 / 60,
        "scfh": FOOT**3 / HOUR, "MMscfd": 1e6 * FOOT**3 / DAY,
    },
    "temperature_difference": {"K": 1, "degC": 1, "degF": 5 / 9},
    "specific_heat": {"J/(kg*K)": 1, "kJ/(kg*K)": 1e3, "Btu/(lb*degF)": 4186.8},
    "energy": {"J": 1, "kWh": 3.6e6, "MWh": 3.6e9},
    "hydraulic_gradient": {"m/m": 1, "mm/m": 1e-3, "m/100m": 1e-2, "m/km": 1e-3, "ft/100ft": 1e-2, "ft/1000ft": 1e-3},
    "pressure_gradient": {
        "Pa/m": 1, "kPa/m": 1e3, "kPa/100m": 10, "bar/km": 100, "mbar/m": 100, "psi/ft": PSI / FOOT,
        "psi/100ft": PSI / FOOT / 100,
    },
}
# fmt: on
BY_NAME = {dimension.name: dimension for dimension in DIMENSIONS}


@pytest.mark.parametrize("name", BY_NAME)
def test_every_factor_matches_its_definition(name):
    assert {symbol: unit.factor for symbol, unit in BY_NAME[name].units.items()} == close(DEFINITIONS[name], 1e-15)


def test_only_celsius_and_fahrenheit_have_an_offset():
    offsets = {unit.symbol: unit.offset for kind in DIMENSIONS for unit in kind.units.values() if unit.offset}
    assert offsets == close({"degC": 273.15, "degF": 459.67 * 5 / 9}, 1e-15)


@pytest.mark.parametrize("dimension", DIMENSIONS, ids=BY_NAME)
def test_every_listed_spelling_is_its_unit_and_fits_the_spec(dimension):
    for unit in dimension.units.values():
        for spelling in unit.spellings:
            assert dimension.find(spelling) is unit
            assert re.fullmatch(dimension.pattern, spelling)


@pytest.mark.parametrize(
    ("name", "typed", "symbol"),
    [
        *(("volume_flow", typed, "m3/h") for typed in ("m³/h", "m^3/h", "m3/hr", "M3/H")),
        *(("dynamic_viscosity", typed, "Pa*s") for typed in ("Pa·s", "Pa.s", "Pa s", "PAS")),
        *(("length", typed, "um") for typed in ("µm", "μm")),
        ("volume_flow", "l/s", "L/s"),
        ("volume_flow", "GPM", "gpm"),
        ("volume_flow", "Ml/day", "ML/d"),
        ("pressure", "PSI", "psi"),
        ("pressure", "Mpa", "MPa"),
        ("pressure", "MH2O", "mH2O"),
        ("temperature", "°C", "degC"),
        ("length", "MM", "mm"),
        ("length", "Feet", "ft"),
    ],
)
def test_what_people_type(name, typed, symbol):
    assert BY_NAME[name].find(typed).symbol == symbol


@pytest.mark.parametrize(
    ("name", "typed"),
    [
        ("pressure", "mPa"),
        ("pressure", "mpa"),
        ("pressure", "Mbar"),
        ("power", "mW"),
        ("energy", "mWh"),
        ("volume_flow", "mL/d"),
        ("volume_flow", "ml/d"),
        ("dynamic_viscosity", "MPa*s"),
        ("length", "Mm"),
        ("length", "m\n"),
        ("length", ""),
    ],
)
def test_case_is_not_forgiven_where_it_changes_the_unit(name, typed):
    assert BY_NAME[name].find(typed) is None
