"""The words by which people head their columns."""

import re

from service.formats.tables.words import squash

# A heading is firm or tentative. A firm one is an input like any other, and a fault in it is an error. Any other is
# read where it can be, and never costs a row its result: files that hold it have always run with it passed through.
# So a new field is tentative by default, and nothing is to be added to the two tables of firm names.
FIRM_FIELDS = frozenset(
    """
    id flow_rate velocity mass_flow_rate pipe_standard nominal_size inner_diameter width height material roughness
    friction_factor hazen_williams_c fluid temperature absolute_pressure mass_fraction volume_fraction density
    specific_gravity dynamic_viscosity kinematic_viscosity laminar_limit method transition clamp gravity
    minor_loss_coefficient fittings elevation_change application unit_system explain output_units reynolds
    relative_roughness length head_loss pressure_drop max_velocity max_head_loss max_pressure_drop
    max_hydraulic_gradient max_pressure_gradient vapor_pressure segments pump_efficiency motor_efficiency
    drive_efficiency head static_head pressure_difference friction_margin motor_standard annual_operating_hours
    energy_price_per_kwh suction_head suction_absolute_pressure suction_head_loss npsh_required pump_curve
    include_system_curve
    """.split()  # noqa: SIM905
)
# The fields that are firm only on the calculation that starts from them.
FIRM_ONLY_WITHOUT_FLOW = ("head_loss", "pressure_drop")
FIRM_ALIASES = {
    "id": ("Mark", "Tag"),
    "inner_diameter": ("Inside Diameter", "Internal Diameter", "Inside Dia", "Inner Dia", "Bore"),
    "flow_rate": ("Flow", "Volume Flow", "Volume Flow Rate", "Volumetric Flow", "Volumetric Flow Rate"),
    "mass_flow_rate": ("Mass Flow",),
    "length": ("Pipe Length",),
    "material": ("Pipe Material",),
    "roughness": ("Absolute Roughness",),
    "temperature": ("Temp", "Fluid Temperature", "Water Temperature", "Water Temp"),
    "fluid": ("Fluid Type",),
    "specific_gravity": ("SG",),
    "elevation_change": ("Rise",),
    "static_head": ("Lift", "Static Lift"),
    "density": ("Fluid Density",),
    "dynamic_viscosity": ("Fluid Dynamic Viscosity",),
    "reynolds": ("Reynolds Number",),
}


def _listed(**names: str) -> dict[str, tuple[str, ...]]:
    return {field: tuple(text.split(", ")) for field, text in names.items()}


TENTATIVE_ALIASES = _listed(
    id="Name, Label, Pipe ID, Pipe Name, Pipe No, Line No, Line Number, Section ID, Segment ID, Link ID",
    inner_diameter="Internal Dia, Inner Diam, Inside Diam, Int Dia, Int Diam, Inside D, Diameter Inner, Internal Bore",
    nominal_size="DN, NPS, NB, Nominal Diameter, Nominal Dia, Nominal Bore, Nominal Width, Nominal Pipe Size",
    outer_diameter="Outside Diameter, External Diameter, Outside Dia, Outer Dia, OD",
    wall_thickness="Pipe Thickness, Wall Thk",
    flow_rate="Design Flow, Design Flow Rate, Water Flow, Water Flow Rate, Vol Flow, Discharge",
    mass_flow_rate="Mass Rate, Mdot",
    standard_flow_rate="Standard Flow, Std Flow, Normal Flow",
    heat_load="Heating Load, Cooling Load, Thermal Load, Heat Duty, Heat Output",
    temperature_difference="Delta T, dT, Temp Difference, Temp Diff, Temperature Drop",
    specific_heat="Specific Heat Capacity, cp",
    velocity="Flow Velocity, Mean Velocity, Vel",
    length="Len, Section Length, Segment Length, Run Length",
    material="Material Name, Material Type, Wall Material",
    roughness="Abs Roughness, Wall Roughness, Surface Roughness, Roughness Height",
    hazen_williams_c="C Factor, Hazen Williams, Hazen Williams Coefficient, HW C",
    minor_loss_coefficient="Zeta, Sum Zeta, Zeta Sum, ζ, Σζ, ξ, Σξ, Sum K, ΣK, K Total, Total K, Minor K, K Minor, "
    "Fittings K, K Fittings, Loss Coefficient",
    elevation_change="Elevation Difference, Elevation Gain, Elev Change, Height Difference, Delta Z, dz",
    fluid="Fluid Name, Medium",
    temperature="Fluid Temp, Operating Temperature, Operating Temp, Mean Temperature",
    absolute_pressure="Abs Pressure, Pressure Abs",
    gauge_pressure="Gage Pressure, Pressure Gauge",
    altitude="Site Altitude",
    density="Mass Density, Water Density, Liquid Density, Gas Density, rho, ρ",
    specific_gravity="Relative Density, Sp Gr",
    dynamic_viscosity="Dyn Viscosity, Absolute Viscosity",
    kinematic_viscosity="Kin Viscosity",
    gas_gravity="Gas Specific Gravity",
    vapor_pressure="Vapour Pressure",
    pressure_drop="Pressure Loss",
    head="Total Head, Pump Head, Total Dynamic Head, TDH",
    pump_efficiency="Pump Eff",
    motor_efficiency="Motor Eff",
    pump_count="Number of Pumps",
    npsh_required="NPSHr",
    reynolds="Re",
)
ALIASES = {
    field: FIRM_ALIASES.get(field, ()) + TENTATIVE_ALIASES.get(field, ()) for field in FIRM_ALIASES | TENTATIVE_ALIASES
}

FLOWS = ("flow_rate", "mass_flow_rate", "standard_flow_rate")
VISCOSITIES = ("dynamic_viscosity", "kinematic_viscosity")
PRESSURES = ("absolute_pressure", "gauge_pressure")
BORES = ("inner_diameter", "nominal_size")


def _spread(*groups: tuple[str, tuple[str, ...]]) -> dict[str, tuple[str, ...]]:
    return {squash(name): fields for names, fields in groups for name in names.split(", ")}


# Headings that say which field they are only with a unit: `k [mm]`, `Q [kW]`, `Viscosity [cSt]`.
BY_UNIT = _spread(
    ("ID, Pipe ID, di, d in, d inner", ("inner_diameter",)),
    ("do, da, d out, d outer", ("outer_diameter",)),
    ("Wall, WT", ("wall_thickness",)),
    ("L", ("length",)),
    ("Q, Qv, Qm", (*FLOWS, "heat_load")),
    ("V", ("velocity", "flow_rate")),
    ("m", ("mass_flow_rate",)),
    ("Load, Duty", ("heat_load", *FLOWS)),
    ("T", ("temperature",)),
    ("k, ks, eps, epsilon, ε, Pipe Roughness", ("roughness",)),
    ("Viscosity, Fluid Viscosity, Visc, mu, nu, eta, μ, ν, η", VISCOSITIES),
    ("Pressure, Inlet Pressure, Operating Pressure, Line Pressure, p", PRESSURES),
    ("dp, Delta P", ("pressure_drop",)),
)
# Headings that could be any of several fields, with the reason.
_NOMINAL = (BORES, "the bore or the nominal size, which differ")
AMBIGUOUS = {
    **dict.fromkeys(("diameter", "dia", "pipediameter", "size", "pipesize", "diam", "pipedia", "d"), _NOMINAL),
    **dict.fromkeys(("viscosity", "fluidviscosity", "visc"), (VISCOSITIES, "dynamic or kinematic")),
    **dict.fromkeys(
        ("k", "kvalue", "kfactor"), (("minor_loss_coefficient", "roughness"), "a loss coefficient or the roughness")
    ),
    **dict.fromkeys(("c", "cvalue"), (("hazen_williams_c",), "the C of Hazen-Williams")),
    **dict.fromkeys(
        ("pressure", "inletpressure", "operatingpressure", "linepressure", "p"), (PRESSURES, "absolute or gauge")
    ),
    "e": (("roughness",), "the roughness or the wall's thickness"),
    "efficiency": (("pump_efficiency", "motor_efficiency"), "the pump's or the motor's"),
}
# Without a column that settles them, these refuse the file. The rest are passed through with a warning.
REFUSED_IF_AMBIGUOUS = frozenset(("diameter", "dia", "pipediameter", "size", "pipesize", "viscosity", "fluidviscosity"))
# They make a row look like the header on every calculation.
ALWAYS_KNOWN = REFUSED_IF_AMBIGUOUS | {"dn", "nps", "nominaldiameter"}
# With a pipe standard, these can only be its size.
SIZES = ("size", "pipesize")
# Common in schedules, and one or two letters from a field by chance.
NO_TYPOS = frozenset(("weight", "flowstate", "low", "gasflow"))

# Parts of a heading that make it look like a field. They suggest a parameter, and nothing is read on their word.
# A short one counts only at the start of a word.
STEMS = _spread(
    ("temp, temperat, tsupply, tforward, tflow, tfluid", ("temperature",)),
    ("dens, dichte", ("density",)),
    ("visc, visk", VISCOSITIES),
    ("hazen", ("hazen_williams_c",)),
    ("rough, rauh, rauig, rugos", ("roughness", "hazen_williams_c")),
    ("material, materiau, matériau, werkstoff", ("material",)),
    ("glycol, glykol", ("mass_fraction", "volume_fraction")),
    ("fluid, liquid", ("fluid",)),
    ("zeta, minorloss, losscoef", ("minor_loss_coefficient",)),
    ("fitting, elbow, bends, tees, valves, kvs, equivalentlength, equivlength, eqlength", ("fittings",)),
    ("heightdiff, elevdiff, elevationdiff, startelev, endelev, inletelev, outletelev", ("elevation_change",)),
    ("schedule, sdr", ("pipe_standard",)),
    ("diam, diám, diamè, durchm, nennweite", BORES),
    ("flow, durchfluss, volumenstrom, massenstrom, debit, débit, caudal", FLOWS),
    ("length, länge, laenge, longueur, longitud", ("length",)),
)
# The same, where only a whole word tells.
WORDS = _spread(("sch, sched, schd", ("pipe_standard",)))
# A column under one of these words may say what flows, and a cell with one of those that it is not water.
SERVICE_WORDS = frozenset(("service", "system", "product", "commodity", "contents", "substance"))
NOT_WATER = re.compile(
    r"\b(?:glycol|brine|sea ?water)\b|^(?!.*water).*\b(?:"
    r"(?:air|gas|oil)(?![ -]?(?:handl|cond|heat|cool|curtain|source|boil|fired))|steam|vacuum|diesel|fuel|petrol"
    r"|gasoline|kerosene|lpg|propane|methane|nitrogen|oxygen|hydrogen|argon|co2|ammonia|refrigerant)\b",
    re.IGNORECASE,
)
# The fields that a column's unit alone suggests, in this order. Lengths and pressures measure too many things.
TELLING_UNITS = ("density", *VISCOSITIES, "temperature", *FLOWS)
# With one of these, a heading is about something other than the fluid in the pipe.
ELSEWHERE = tuple(
    """
    insul ambient soil ground outdoor room jacket casing lining coating cost price rating class test state direction
    regime loss drop diff delta max min allow limit code template tempor wall outer outside overall
    """.split()  # noqa: SIM905
)
