# The trades' spellings, each against its definition. The tolerance is relative, and 1e-6.
- name: "unit l/m"
  route: /headloss
  request: {inner_diameter: 100 mm, length: 100 m, material: steel, flow_rate: 2 l/m}
  expect: {flow_rate: 3.33333333333e-05 m3/s}
  source: its definition
- name: "unit gph"
  route: /headloss
  request: {inner_diameter: 100 mm, length: 100 m, material: steel, flow_rate: 2 gph}
  expect: {flow_rate: 2.10300654667e-06 m3/s}
  source: its definition
- name: "unit gal/s"
  route: /headloss
  request: {inner_diameter: 100 mm, length: 100 m, material: steel, flow_rate: 2 gal/s}
  expect: {flow_rate: 0.007570823568 m3/s}
  source: its definition
- name: "unit cfh"
  route: /headloss
  request: {inner_diameter: 100 mm, length: 100 m, material: steel, flow_rate: 2 cfh}
  expect: {flow_rate: 1.573158144e-05 m3/s}
  source: its definition
- name: "unit acfm"
  route: /headloss
  request: {inner_diameter: 100 mm, length: 100 m, material: steel, flow_rate: 2 acfm}
  expect: {flow_rate: 0.0009438948864 m3/s}
  source: its definition
- name: "unit ml/min"
  route: /headloss
  request: {inner_diameter: 100 mm, length: 100 m, material: steel, flow_rate: 2 ml/min}
  expect: {flow_rate: 3.33333333333e-08 m3/s}
  source: its definition
- name: "unit dm3/s"
  route: /headloss
  request: {inner_diameter: 100 mm, length: 100 m, material: steel, flow_rate: 2 dm3/s}
  expect: {flow_rate: 0.002 m3/s}
  source: its definition
- name: "unit US gpm"
  route: /headloss
  request: {inner_diameter: 100 mm, length: 100 m, material: steel, flow_rate: {value: 2.0, unit: US gpm}}
  expect: {flow_rate: 0.0001261803928 m3/s}
  source: its definition
- name: "unit MLD"
  route: /headloss
  request: {inner_diameter: 100 mm, length: 100 m, material: steel, flow_rate: 2 MLD}
  expect: {flow_rate: 0.0231481481481 m3/s}
  source: its definition
- name: "unit kgf/cm2"
  route: /flow-rate
  request: {inner_diameter: 100 mm, length: 100 m, material: steel, pressure_drop: 2 kgf/cm2}
  expect: {pressure_drop: 196133 Pa}
  source: its definition
- name: "unit mWC"
  route: /flow-rate
  request: {inner_diameter: 100 mm, length: 100 m, material: steel, pressure_drop: 2 mWC}
  expect: {pressure_drop: 19613.3 Pa}
  source: its definition
- name: "unit mCE"
  route: /flow-rate
  request: {inner_diameter: 100 mm, length: 100 m, material: steel, pressure_drop: 2 mCE}
  expect: {pressure_drop: 19613.3 Pa}
  source: its definition
- name: "unit mWS"
  route: /flow-rate
  request: {inner_diameter: 100 mm, length: 100 m, material: steel, pressure_drop: 2 mWS}
  expect: {pressure_drop: 19613.3 Pa}
  source: its definition
- name: "unit in w.c."
  route: /flow-rate
  request: {inner_diameter: 100 mm, length: 100 m, material: steel, pressure_drop: {value: 2.0, unit: in w.c.}}
  expect: {pressure_drop: 498.17782 Pa}
  source: its definition
- name: "unit in.wg"
  route: /flow-rate
  request: {inner_diameter: 100 mm, length: 100 m, material: steel, pressure_drop: 2 in.wg}
  expect: {pressure_drop: 498.17782 Pa}
  source: its definition
- name: "unit inHg"
  route: /flow-rate
  request: {inner_diameter: 100 mm, length: 100 m, material: steel, pressure_drop: 2 inHg}
  expect: {pressure_drop: 6772.78 Pa}
  source: its definition
- name: "unit N/m2"
  route: /flow-rate
  request: {inner_diameter: 100 mm, length: 100 m, material: steel, pressure_drop: 2 N/m2}
  expect: {pressure_drop: 2 Pa}
  source: its definition
- name: "unit Pa/ft"
  route: /pipe-size
  request: {flow_rate: 10 L/s, material: steel, max_pressure_gradient: 2 Pa/ft}
  expect: {hydraulics.pressure_gradient: 6.56167979003 Pa/m}
  source: its definition
- name: "unit in.wg/100ft"
  route: /pipe-size
  request: {flow_rate: 10 L/s, material: steel, max_pressure_gradient: 2 in.wg/100ft}
  expect: {hydraulics.pressure_gradient: 16.3444166667 Pa/m}
  source: its definition
- name: "unit bar/100m"
  route: /pipe-size
  request: {flow_rate: 10 L/s, material: steel, max_pressure_gradient: 2 bar/100m}
  expect: {hydraulics.pressure_gradient: 2000 Pa/m}
  source: its definition
- name: "unit mmCE/m"
  route: /pipe-size
  request: {flow_rate: 10 L/s, material: steel, max_pressure_gradient: 2 mmCE/m}
  expect: {hydraulics.pressure_gradient: 19.6133 Pa/m}
  source: its definition
- name: "unit ft/100'"
  route: /pipe-size
  request: {flow_rate: 10 L/s, material: steel, max_hydraulic_gradient: 2 ft/100'}
  expect: {hydraulics.hydraulic_gradient: 0.02 m/m}
  source: its definition
- name: "unit %"
  route: /pipe-size
  request: {flow_rate: 10 L/s, material: steel, max_hydraulic_gradient: 2 %}
  expect: {hydraulics.hydraulic_gradient: 0.02 m/m}
  source: its definition
- name: "unit lb/gal"
  route: /headloss
  request: {flow_rate: 10 L/s, density: 2 lb/gal, dynamic_viscosity: 2 cP, inner_diameter: 100 mm, length: 100 m, material: steel}
  expect: {density: 239.652854634 kg/m3}
  source: its definition
- name: "unit g/cc"
  route: /headloss
  request: {flow_rate: 10 L/s, density: 2 g/cc, dynamic_viscosity: 2 cP, inner_diameter: 100 mm, length: 100 m, material: steel}
  expect: {density: 2000 kg/m3}
  source: its definition
- name: "unit lbm/ft3"
  route: /headloss
  request: {flow_rate: 10 L/s, density: 2 lbm/ft3, dynamic_viscosity: 2 cP, inner_diameter: 100 mm, length: 100 m, material: steel}
  expect: {density: 32.0369267479 kg/m3}
  source: its definition
- name: "unit N·s/m²"
  route: /headloss
  request: {flow_rate: 10 L/s, density: 900 kg/m3, dynamic_viscosity: 2 N·s/m², inner_diameter: 100 mm, length: 100 m, material: steel}
  expect: {dynamic_viscosity: 2 Pa*s}
  source: its definition
- name: "unit lb/ft-s"
  route: /headloss
  request: {flow_rate: 10 L/s, density: 900 kg/m3, dynamic_viscosity: 2 lb/ft-s, inner_diameter: 100 mm, length: 100 m, material: steel}
  expect: {dynamic_viscosity: 2.97632788714 Pa*s}
  source: its definition
- name: "unit lbm/hr"
  route: /headloss
  request: {inner_diameter: 100 mm, length: 100 m, material: steel, mass_flow_rate: 2 lbm/hr}
  expect: {mass_flow_rate: 0.000251995761111 kg/s}
  source: its definition
- name: "unit kg/min"
  route: /headloss
  request: {inner_diameter: 100 mm, length: 100 m, material: steel, mass_flow_rate: 2 kg/min}
  expect: {mass_flow_rate: 0.0333333333333 kg/s}
  source: its definition
- name: "unit t/d"
  route: /headloss
  request: {inner_diameter: 100 mm, length: 100 m, material: steel, mass_flow_rate: 2 t/d}
  expect: {mass_flow_rate: 0.0231481481481 kg/s}
  source: its definition
