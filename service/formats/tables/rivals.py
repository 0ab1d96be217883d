"""Which column counts where a row gives one thing twice, as a schedule's Velocity beside its Flow does."""

from collections.abc import Collection

from service.calculations.inputs.choices import NAMED_FLUID_FIELDS
from service.formats.tables.vocabulary import VISCOSITIES

_DENSITIES = ("density", "specific_gravity")
_WALLS = ("roughness", "hazen_williams_c", "friction_factor", "material")

# In each chain, the first way whose first field is given wins. The other fields of a way only go with that one.
_CHAINS: tuple[tuple[tuple[str, ...], ...], ...] = (
    (
        ("flow_rate",),
        ("mass_flow_rate",),
        ("standard_flow_rate",),
        ("velocity",),
        ("heat_load", "temperature_difference", "specific_heat"),
        ("head_loss",),
        ("pressure_drop",),
        ("gauge_pressure_drop",),
    ),
    (("inner_diameter",), ("nominal_size",), ("outer_diameter", "wall_thickness")),
    (("width",), ("outer_diameter", "wall_thickness")),
    tuple((name,) for name in _DENSITIES),
    tuple((name,) for name in VISCOSITIES),
    (("absolute_pressure",), ("gauge_pressure",)),
    (("head",), ("pressure_rise",)),
)


def overruled(given: Collection[str], mapped: Collection[str]) -> dict[str, str]:
    """Each given field that gives way, with the one that it gives way to. What the caller mapped goes first."""
    losers: dict[str, str] = {}
    for chain in _CHAINS:
        ways = sorted(chain, key=lambda way: way[0] not in mapped)
        if winner := next((way for way in ways if way[0] in given), None):
            losers |= {name: winner[0] for way in ways if way is not winner for name in way if name in given}
    density = next((name for name in _DENSITIES if name in given), None)
    viscosity = next((name for name in VISCOSITIES if name in given), None)
    if density and viscosity:
        losers |= {name: density for name in NAMED_FLUID_FIELDS if name in given}
    elif "fluid" in given:
        losers |= {name: "fluid" for name in (*_DENSITIES, *VISCOSITIES) if name in given}
    return losers


def contested_fields(given: Collection[str], mapped: Collection[str]) -> set[str]:
    """The fields whose presence in a row decides what gives way."""
    contested: set[str] = set()
    if overruled(given, mapped):
        for chain in _CHAINS:
            ways = [way for way in chain if any(name in given for name in way)]
            contested.update(name for way in ways for name in way if len(ways) > 1)
        if any(name in given for name in NAMED_FLUID_FIELDS):
            contested.update(NAMED_FLUID_FIELDS, _DENSITIES, VISCOSITIES)
    return contested.intersection(given)


def is_settled(name: str, given: Collection[str]) -> bool:
    """Whether the given fields leave nothing for a column of this one to add."""
    if name in given or name in overruled({*given, name}, given):
        return True
    if name == "pipe_standard":
        return "nominal_size" not in given or "inner_diameter" in given
    if name in _WALLS:
        return any(wall in given for wall in _WALLS[:3])
    return name == "fittings" and "minor_loss_coefficient" in given
