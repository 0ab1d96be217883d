"""A loaded request, typed. A test holds these to the schemas.

A name means the same on every route, so one type serves them all. A `Number` may be a column.
"""

from typing import Required, TypedDict

from service.hydraulics.numeric import Number
from service.schemas.quantity import Stated
from service.units.dimensions import Unit


class FittingInputs(TypedDict, total=False):
    type: str
    k: float
    kv: float
    cv: float
    equivalent_length: float
    length_ratio: float
    pressure_drop: float
    head_loss: float
    rated_flow_rate: float
    from_diameter: float
    angle_degrees: float
    orifice_diameter: float
    count: int


class CurvePointInputs(TypedDict, total=False):
    flow_rate: Required[float]
    head: float
    pressure_rise: float
    efficiency: float


class PipeCostInputs(TypedDict):
    nominal_size: str
    cost_per_meter: float


class _Flow(TypedDict, total=False):
    flow_rate: Number | Stated
    velocity: Number
    mass_flow_rate: Number
    standard_flow_rate: Stated
    heat_load: Number
    temperature_difference: Number
    specific_heat: Number
    head_loss: float
    pressure_drop: float
    gauge_pressure_drop: float


class _Pipe(TypedDict, total=False):
    pipe_standard: str
    nominal_size: str
    inner_diameter: Number
    outer_diameter: Number
    wall_thickness: Number
    width: Number
    height: Number
    material: str
    roughness: Number
    friction_factor: Number
    hazen_williams_c: Number
    length: Number
    minor_loss_coefficient: Number
    fittings: list[FittingInputs]
    elevation_change: Number
    reynolds: float
    relative_roughness: float
    laminar_limit: Number
    method: str
    transition: str
    clamp: str
    gravity: Number
    gas_model: str


class _Fluid(TypedDict, total=False):
    fluid: str
    temperature: Number
    absolute_pressure: Number | Stated
    gauge_pressure: Number | Stated
    vapor_pressure: Number | Stated
    altitude: Number
    gas_gravity: Number
    mass_fraction: Number
    volume_fraction: Number
    density: Number
    specific_gravity: Number
    dynamic_viscosity: Number
    kinematic_viscosity: Number


class _Sizing(TypedDict, total=False):
    application: str
    max_velocity: Number
    max_head_loss: Number
    max_pressure_drop: Number
    max_hydraulic_gradient: Number
    max_pressure_gradient: Number
    pipe_costs: list[PipeCostInputs]
    service_life_years: float
    discount_rate: float


class _Pump(TypedDict, total=False):
    pump_efficiency: float
    motor_efficiency: float
    drive_efficiency: float
    annual_operating_hours: float
    energy_price_per_kwh: float
    head: float
    pressure_rise: float
    static_head: float
    pressure_difference: float
    friction_margin: float
    motor_standard: str
    suction_head: float
    suction_absolute_pressure: Number | Stated
    suction_head_loss: float
    npsh_required: float
    pump_curve: list[CurvePointInputs]
    pump_count: int
    pump_arrangement: str
    speed_ratio: float
    include_system_curve: bool


class Inputs(_Flow, _Pipe, _Fluid, _Sizing, _Pump, total=False):
    id: str
    segments: list["Inputs"]
    unit_system: str
    output_units: dict[str, Unit]
    explain: bool
