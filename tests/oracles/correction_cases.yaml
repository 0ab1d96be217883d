# Hills, tanks, gases, pump curves and slips of input. The tolerance is relative, and 1e-6 unless it is given.
- name: a pump that cannot cross the hill
  route: /pump-power
  request:
    flow_rate: 50 m3/h
    inner_diameter: 150 mm
    material: steel
    pump_efficiency: 0.7
    segments: [{length: 300 m, elevation_change: 60 m}, {length: 300 m, elevation_change: -55 m}]
  warns: [cavitation_risk]
- name: the same hill in a loop filled to 7 barg
  route: /pump-power
  request:
    flow_rate: 50 m3/h
    inner_diameter: 150 mm
    material: steel
    pump_efficiency: 0.7
    segments: [{length: 300 m, elevation_change: 60 m}, {length: 300 m, elevation_change: -60 m}]
    suction_absolute_pressure: 7 barg
  never_warns: [cavitation_risk]
- name: a siphon between two tanks
  route: /pipeline
  request:
    velocity: 3 m/s
    inner_diameter: 100 mm
    friction_factor: 0.02
    absolute_pressure: 0 barg
    segments:
      - {length: 10 m, elevation_change: 5 m, fittings: [{type: entrance_sharp}]}
      - {length: 20 m, elevation_change: -12 m, fittings: [{type: exit}]}
  tolerance: 0.0001
  expect: {grade_line.1.absolute_pressure: 36657.89341060001 Pa, grade_line.2.absolute_pressure: 136158.98746516 Pa}
  source: Bernoulli
- name: a siphon that boils
  route: /pipeline
  request:
    velocity: 3 m/s
    inner_diameter: 100 mm
    friction_factor: 0.02
    absolute_pressure: 0 barg
    segments:
      - {length: 10 m, elevation_change: 8.8 m, fittings: [{type: entrance_sharp}]}
      - {length: 20 m, elevation_change: -12 m, fittings: [{type: exit}]}
  warns: [cavitation_risk]
- name: a size whose outlet boils
  route: /pipe-size
  request:
    pipe_standard: steel_sch40
    flow_rate: 5 L/s
    length: 100 m
    max_velocity: 2 m/s
    elevation_change: 40 m
    absolute_pressure: 3 barg
  warns: [cavitation_risk]
- name: a compressor is no pump
  route: /pump-power
  request:
    fluid: air
    flow_rate: 100 m3/h
    inner_diameter: 50 mm
    length: 10 m
    material: steel
    pressure_difference: 7 bar
    pump_efficiency: 0.7
  warns: [compressibility]
- name: a fan does not lift air
  route: /pump-power
  request:
    fluid: air
    flow_rate: 1 m3/s
    inner_diameter: 400 mm
    length: 30 m
    elevation_change: 30 m
    material: galvanized_steel
    pump_efficiency: 0.7
  tolerance: 0.03
  expect: {shaft_power: 73.77948892805058 W}
  source: the documented formulas, at 30 digits
- name: gas gains gauge pressure in a riser
  route: /pipeline
  request:
    fluid: methane
    absolute_pressure: 3 kPag
    flow_rate: 0 m3/h
    inner_diameter: 40 mm
    material: steel
    segments: [{length: 100 m, elevation_change: 100 m}]
  tolerance: 0.02
  expect: {gauge_pressure_drop: -506.630654854569 Pa}
  source: closed form
- name: two gauges across a reduction
  route: /pipeline
  request:
    flow_rate: 12.8 L/s
    material: steel
    segments: [{inner_diameter: 10 cm, length: 0 m}, {inner_diameter: 5 cm, length: 0 m}]
  tolerance: 0.0001
  expect: {gauge_pressure_drop: 19884.841702058315 Pa}
  source: Bernoulli
- name: a dense gas loses half its pressure
  route: /headloss
  request:
    density: 60 kg/m3
    dynamic_viscosity: 0.013 cP
    absolute_pressure: 70 bar
    velocity: 10 m/s
    inner_diameter: 300 mm
    length: 30 km
    material: steel
  warns: [compressibility]
- name: NPSH where the pump really runs
  route: /pump-power
  request:
    flow_rate: 50 m3/h
    inner_diameter: 100 mm
    length: 100 m
    material: steel
    static_head: 10 m
    pump_efficiency: 0.7
    pump_curve:
      - {flow_rate: 0 m3/h, head: 30 m}
      - {flow_rate: 50 m3/h, head: 27 m}
      - {flow_rate: 100 m3/h, head: 20 m}
      - {flow_rate: 130 m3/h, head: 12 m}
    suction_head: -4 m
    suction_head_loss: 2 m
    npsh_required: 3 m
  warns: [cavitation_risk]
- name: a turbulent f on a laminar oil
  route: /headloss
  request:
    friction_factor: 0.02
    density: 900 kg/m3
    dynamic_viscosity: 500 cP
    velocity: 1 m/s
    inner_diameter: 50 mm
    length: 100 m
  warns: [input_suspicious]
- name: a gas's gravity taken against water
  route: /pipe-size
  request:
    pipe_standard: steel_sch40
    specific_gravity: 0.6
    dynamic_viscosity: 0.011 cP
    flow_rate: 8.25 cfm
    length: 100 ft
    max_pressure_drop: 0.5 inH2O
  warns: [input_suspicious]
- name: a gauge reading typed as absolute
  route: /pipe-size
  request:
    pipe_standard: steel_sch40
    fluid: methane
    absolute_pressure: 7 inH2O
    flow_rate: 8.25 cfm
    length: 100 ft
    max_pressure_drop: 0.5 inH2O
  warns: [input_suspicious]
- name: steam sized as cold water
  route: /pipe-size
  request: {pipe_standard: steel_sch40, application: steam, mass_flow_rate: 1000 kg/h}
  warns: [input_suspicious]
- name: a duct full of water by default
  route: /headloss
  request: {width: 10 in, height: 10 in, length: 7 ft, flow_rate: 310 cfm, material: galvanized_steel}
  warns: [input_suspicious]
- name: glycol at 10 m/s
  route: /headloss
  request:
    fluid: propylene_glycol
    mass_fraction: 0.3
    velocity: 10 m/s
    inner_diameter: 50 mm
    length: 10 m
    material: steel
  warns: [velocity_high]
- name: a C with no method
  route: /headloss
  request: {pipe_standard: steel_sch40, flow_rate: 25.2 gpm, length: 12 ft, hazen_williams_c: 120, nominal_size: '1'}
  warns: [input_ignored]
- name: a rise that /flow-rate leaves out
  route: /flow-rate
  request: {pipe_standard: copper_l, nominal_size: '1', length: 700 ft, elevation_change: 100 ft, pressure_drop: 55 psi}
  warns: [input_ignored]
- name: an unused C keeps the default material
  route: /headloss/batch
  request:
    defaults:
      pipe_standard: steel_sch40
      flow_rate: 10 m3/h
      length: 30 m
      nominal_size: '2'
      material: corroded_steel
    items: [{hazen_williams_c: 80}]
  expect: {results.0.result.roughness: 0.0002 m}
  source: the material's
- name: the caller's limit beats a rule of thumb
  route: /pipe-size
  request:
    pipe_standard: steel_sch40
    flow_rate: 25.2 gpm
    length: 12 ft
    hazen_williams_c: 120
    method: hazen_williams
    application: fire_sprinkler
    max_pressure_drop: 2.5 psi
  expect: {selected.nominal_size: '1'}
  source: 2.39 psi by the NFPA formula
- name: a three-point curve near shut-off
  route: /pump-power
  request:
    pump_curve:
      - {flow_rate: 0 gpm, head: 333.333 ft}
      - {flow_rate: 1500 gpm, head: 250 ft}
      - {flow_rate: 3000 gpm, head: 0 ft}
    flow_rate: 500 gpm
    inner_diameter: 18 in
    length: 10530 ft
    method: hazen_williams
    hazen_williams_c: 100
    static_head: 320 ft
    pump_efficiency: 0.75
    unit_system: us
  tolerance: 0.002
  expect: {operating_point.flow_rate: 552.9431565185171 gpm}
  source: closed form; EPANET gives 553
- name: a parabola by three points
  route: /pump-power
  request:
    pump_curve: [{flow_rate: 0 cfs, head: 365 ft}, {flow_rate: 2 cfs, head: 285 ft}, {flow_rate: 4 cfs, head: 45 ft}]
    flow_rate: 1 cfs
    static_head: 290 ft
    pump_efficiency: 0.7
    segments:
      - {inner_diameter: 10 in, length: 90 ft, friction_factor: 0.022}
      - {inner_diameter: 8 in, length: 4900 ft, friction_factor: 0.028}
    output_units: {flow_rate: cfs}
  tolerance: 0.0001
  expect: {operating_point.flow_rate: 1.2717522071421745 cfs}
  source: closed form
