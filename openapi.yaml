openapi: 3.0.3
info:
  description: 'Pipe hydraulics: head loss, friction factor, Reynolds number, pipe size, flow rate and pump power.


    * A quantity is `{"value": 200, "unit": "mm"}`, in and out. A unit is never assumed.

    * `null` on an optional field means absent. An unknown field is an error.

    * Every answer lists its `warnings` and its `assumptions`.

    * A body may be sent with `Content-Encoding: gzip`. Its size limit is of the unpacked bytes.

    * An error is an RFC 9457 problem. 400: the request breaks this spec. 422: it fits, but cannot be computed.

    '
  title: Gradeline
  version: 1.1.0
servers:
- url: .
  description: Where this spec was fetched from.
tags:
- name: calculations
  description: One pipe, pipeline or pump, as JSON.
- name: bulk
  description: 'Many at once: a batch, a CSV file, or columns.'
- name: spreadsheet
  description: The calculations as GET, since Excel's WEBSERVICE cannot POST.
- name: catalogs
  description: The names that a request may use.
- name: service
  description: The service itself.
paths:
  /headloss:
    post:
      operationId: calculate_headloss
      tags:
      - calculations
      summary: Head loss and pressure drop of a pipe
      description: A length, a flow, a bore and a wall. The fluid is water at 20 °C unless it is given.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/HeadlossRequest'
            examples:
              steel_main:
                value:
                  inner_diameter:
                    value: 150
                    unit: mm
                  flow_rate:
                    value: 100
                    unit: m3/h
                  length:
                    value: 200
                    unit: m
                  material: steel
                  unit_system: metric
              glycol_with_fittings:
                value:
                  pipe_standard: steel_sch40
                  nominal_size: '4'
                  length:
                    value: 300
                    unit: ft
                  flow_rate:
                    value: 250
                    unit: gpm
                  fluid: propylene_glycol
                  mass_fraction: 0.3
                  temperature:
                    value: 5
                    unit: degC
                  fittings:
                  - type: elbow_90
                    count: 4
                  - type: globe_valve
                  unit_system: us
                  explain: true
              compressed_air:
                value:
                  fluid: air
                  gauge_pressure:
                    value: 80
                    unit: psi
                  standard_flow_rate:
                    value: 240
                    unit: scfm
                  gas_model: isothermal
                  pipe_standard: steel_sch40
                  nominal_size: '1'
                  length:
                    value: 50
                    unit: ft
                  unit_system: us
              heating_circuit:
                value:
                  heat_load:
                    value: 25
                    unit: kW
                  temperature_difference:
                    value: 20
                    unit: K
                  temperature:
                    value: 70
                    unit: degC
                  pipe_standard: copper_en1057
                  nominal_size: '28'
                  length:
                    value: 40
                    unit: m
                  fittings:
                  - equivalent_length:
                      value: 6
                      unit: m
                  - pressure_drop:
                      value: 12
                      unit: kPa
                  unit_system: metric
      responses:
        '200':
          description: The flow and the losses of one pipe.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/HeadlossResponse'
        '400':
          $ref: '#/components/responses/BadRequest'
        '408':
          $ref: '#/components/responses/RequestTimeout'
        '413':
          $ref: '#/components/responses/ContentTooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/UnprocessableContent'
        '503':
          $ref: '#/components/responses/ServiceUnavailable'
    get:
      operationId: query_headloss
      tags:
      - spreadsheet
      summary: Head loss and pressure drop of a pipe
      description: 'A length, a flow, a bore and a wall. The fluid is water at 20 °C unless it is given. A quantity is its
        number and its unit: `200mm`.'
      parameters:
      - name: flow_rate
        in: query
        description: The actual volume flow in the pipe. Negative is against the pipe's direction.
        schema:
          $ref: '#/components/schemas/VolumeFlowText'
        example: 100m3/h
      - $ref: '#/components/parameters/mass_flow_rate'
      - $ref: '#/components/parameters/standard_flow_rate'
      - $ref: '#/components/parameters/heat_load'
      - $ref: '#/components/parameters/velocity'
      - $ref: '#/components/parameters/temperature_difference'
      - $ref: '#/components/parameters/specific_heat'
      - $ref: '#/components/parameters/pipe_standard'
      - $ref: '#/components/parameters/nominal_size'
      - name: inner_diameter
        in: query
        description: The true bore, in place of `pipe_standard` with `nominal_size`.
        schema:
          $ref: '#/components/schemas/PositiveLengthText'
        example: 150mm
      - $ref: '#/components/parameters/outer_diameter'
      - $ref: '#/components/parameters/wall_thickness'
      - $ref: '#/components/parameters/width'
      - $ref: '#/components/parameters/height'
      - name: material
        in: query
        description: A wall from GET /materials. It supplies roughness and C.
        schema:
          type: string
          allOf:
          - $ref: '#/components/schemas/MaterialName'
        example: steel
      - $ref: '#/components/parameters/roughness'
      - $ref: '#/components/parameters/friction_factor'
      - $ref: '#/components/parameters/hazen_williams_c'
      - $ref: '#/components/parameters/minor_loss_coefficient'
      - $ref: '#/components/parameters/fittings'
      - $ref: '#/components/parameters/elevation_change'
      - name: length
        in: query
        description: The length of the pipe.
        schema:
          $ref: '#/components/schemas/NonNegativeLengthText'
        required: true
        example: 200m
      - $ref: '#/components/parameters/fluid'
      - $ref: '#/components/parameters/temperature'
      - $ref: '#/components/parameters/absolute_pressure'
      - $ref: '#/components/parameters/gauge_pressure'
      - $ref: '#/components/parameters/altitude'
      - $ref: '#/components/parameters/gas_gravity'
      - $ref: '#/components/parameters/mass_fraction'
      - $ref: '#/components/parameters/volume_fraction'
      - $ref: '#/components/parameters/density'
      - $ref: '#/components/parameters/specific_gravity'
      - $ref: '#/components/parameters/dynamic_viscosity'
      - $ref: '#/components/parameters/kinematic_viscosity'
      - $ref: '#/components/parameters/vapor_pressure'
      - $ref: '#/components/parameters/laminar_limit'
      - $ref: '#/components/parameters/method'
      - $ref: '#/components/parameters/transition'
      - $ref: '#/components/parameters/clamp'
      - $ref: '#/components/parameters/gravity'
      - $ref: '#/components/parameters/gas_model'
      - $ref: '#/components/parameters/application'
      - name: unit_system
        in: query
        description: 'The units of the answer: `si` (default), `metric` (mm, m3/h, kPa, kW) or `us` (in, ft, gpm, psi, hp).'
        schema:
          type: string
          allOf:
          - $ref: '#/components/schemas/UnitSystem'
        example: metric
      - $ref: '#/components/parameters/explain'
      - $ref: '#/components/parameters/output_units.head_loss'
      - $ref: '#/components/parameters/output_units.pressure_drop'
      - $ref: '#/components/parameters/output_units.total_pressure_drop'
      - $ref: '#/components/parameters/output_units.gauge_pressure_drop'
      - $ref: '#/components/parameters/output_units.hydraulic_gradient'
      - $ref: '#/components/parameters/output_units.pressure_gradient'
      - $ref: '#/components/parameters/output_units.inner_diameter'
      - $ref: '#/components/parameters/output_units.velocity'
      - $ref: '#/components/parameters/output_units.mass_flow_rate'
      - $ref: '#/components/parameters/output_units.standard_flow_rate'
      - $ref: '#/components/parameters/output_units.flow_rate'
      - $ref: '#/components/parameters/output_units.density'
      - $ref: '#/components/parameters/output_units.dynamic_viscosity'
      - $ref: '#/components/parameters/output_units.kinematic_viscosity'
      - $ref: '#/components/parameters/output_units.temperature'
      - $ref: '#/components/parameters/output_units.absolute_pressure'
      - $ref: '#/components/parameters/output_units.outlet_absolute_pressure'
      - $ref: '#/components/parameters/output_units.friction_head_loss'
      - $ref: '#/components/parameters/output_units.minor_head_loss'
      - $ref: '#/components/parameters/output_units.velocity_head'
      - $ref: '#/components/parameters/output_units.roughness'
      - $ref: '#/components/parameters/select'
      responses:
        '200':
          description: The flow and the losses of one pipe.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/HeadlossResponse'
            text/plain:
              schema:
                type: string
          headers:
            Gradeline-Warnings:
              description: 'With `select`: the warning codes, if there are any.'
              schema:
                type: string
        '400':
          $ref: '#/components/responses/BadRequest'
        '422':
          $ref: '#/components/responses/UnprocessableContent'
  /friction-factor:
    post:
      operationId: calculate_friction_factor
      tags:
      - calculations
      summary: Darcy friction factor
      description: '`reynolds` with `relative_roughness`; or else a flow, a bore, a wall and a fluid.'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/FrictionFactorRequest'
            examples:
              moody_chart:
                value:
                  reynolds: 100000
                  relative_roughness: 0.0001
              steel_main:
                value:
                  inner_diameter:
                    value: 150
                    unit: mm
                  flow_rate:
                    value: 100
                    unit: m3/h
                  material: steel
      responses:
        '200':
          description: The friction factor.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/FrictionFactorResponse'
        '400':
          $ref: '#/components/responses/BadRequest'
        '408':
          $ref: '#/components/responses/RequestTimeout'
        '413':
          $ref: '#/components/responses/ContentTooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/UnprocessableContent'
        '503':
          $ref: '#/components/responses/ServiceUnavailable'
    get:
      operationId: query_friction_factor
      tags:
      - spreadsheet
      summary: Darcy friction factor
      description: '`reynolds` with `relative_roughness`; or else a flow, a bore, a wall and a fluid. A quantity is its number
        and its unit: `200mm`.'
      parameters:
      - $ref: '#/components/parameters/flow_rate'
      - $ref: '#/components/parameters/mass_flow_rate'
      - $ref: '#/components/parameters/standard_flow_rate'
      - $ref: '#/components/parameters/heat_load'
      - $ref: '#/components/parameters/velocity'
      - $ref: '#/components/parameters/temperature_difference'
      - $ref: '#/components/parameters/specific_heat'
      - $ref: '#/components/parameters/pipe_standard'
      - $ref: '#/components/parameters/nominal_size'
      - $ref: '#/components/parameters/inner_diameter'
      - $ref: '#/components/parameters/outer_diameter'
      - $ref: '#/components/parameters/wall_thickness'
      - $ref: '#/components/parameters/width'
      - $ref: '#/components/parameters/height'
      - $ref: '#/components/parameters/material'
      - $ref: '#/components/parameters/roughness'
      - $ref: '#/components/parameters/friction_factor'
      - $ref: '#/components/parameters/hazen_williams_c'
      - $ref: '#/components/parameters/fluid'
      - $ref: '#/components/parameters/temperature'
      - $ref: '#/components/parameters/absolute_pressure'
      - $ref: '#/components/parameters/gauge_pressure'
      - $ref: '#/components/parameters/altitude'
      - $ref: '#/components/parameters/gas_gravity'
      - $ref: '#/components/parameters/mass_fraction'
      - $ref: '#/components/parameters/volume_fraction'
      - $ref: '#/components/parameters/density'
      - $ref: '#/components/parameters/specific_gravity'
      - $ref: '#/components/parameters/dynamic_viscosity'
      - $ref: '#/components/parameters/kinematic_viscosity'
      - $ref: '#/components/parameters/laminar_limit'
      - name: method
        in: query
        description: 'The formula for turbulent flow. Default: `colebrook`.'
        schema:
          type: string
          allOf:
          - $ref: '#/components/schemas/DarcyMethod'
      - $ref: '#/components/parameters/transition'
      - $ref: '#/components/parameters/clamp'
      - $ref: '#/components/parameters/gravity'
      - $ref: '#/components/parameters/unit_system'
      - $ref: '#/components/parameters/explain'
      - name: reynolds
        in: query
        description: The Reynolds number, in place of a flow, a bore and a fluid.
        schema:
          type: number
          format: double
          minimum: 0
          maximum: 1000000000000000.0
          exclusiveMinimum: true
        example: 100000
      - name: relative_roughness
        in: query
        description: Roughness over bore, with `reynolds`.
        schema:
          type: number
          format: double
          minimum: 0
          maximum: 0.5
        example: 0.0001
      - name: select
        in: query
        description: 'One result, to be answered bare as `text/plain`: what Excel''s WEBSERVICE needs. It cannot read headers,
          so `warnings` gives the warning codes, or `none`.'
        schema:
          $ref: '#/components/schemas/FrictionFactorResultName'
      responses:
        '200':
          description: The friction factor.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/FrictionFactorResponse'
            text/plain:
              schema:
                type: string
          headers:
            Gradeline-Warnings:
              description: 'With `select`: the warning codes, if there are any.'
              schema:
                type: string
        '400':
          $ref: '#/components/responses/BadRequest'
        '422':
          $ref: '#/components/responses/UnprocessableContent'
  /reynolds:
    post:
      operationId: calculate_reynolds
      tags:
      - calculations
      summary: Reynolds number and flow regime
      description: A flow, a bore and a fluid.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReynoldsRequest'
            examples:
              warm_water:
                value:
                  inner_diameter:
                    value: 150
                    unit: mm
                  flow_rate:
                    value: 100
                    unit: m3/h
                  temperature:
                    value: 60
                    unit: degC
      responses:
        '200':
          description: The Reynolds number and the flow regime.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ReynoldsResponse'
        '400':
          $ref: '#/components/responses/BadRequest'
        '408':
          $ref: '#/components/responses/RequestTimeout'
        '413':
          $ref: '#/components/responses/ContentTooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/UnprocessableContent'
        '503':
          $ref: '#/components/responses/ServiceUnavailable'
    get:
      operationId: query_reynolds
      tags:
      - spreadsheet
      summary: Reynolds number and flow regime
      description: 'A flow, a bore and a fluid. A quantity is its number and its unit: `200mm`.'
      parameters:
      - name: flow_rate
        in: query
        description: The actual volume flow in the pipe. Negative is against the pipe's direction.
        schema:
          $ref: '#/components/schemas/VolumeFlowText'
        example: 100m3/h
      - $ref: '#/components/parameters/mass_flow_rate'
      - $ref: '#/components/parameters/standard_flow_rate'
      - $ref: '#/components/parameters/heat_load'
      - $ref: '#/components/parameters/velocity'
      - $ref: '#/components/parameters/temperature_difference'
      - $ref: '#/components/parameters/specific_heat'
      - $ref: '#/components/parameters/pipe_standard'
      - $ref: '#/components/parameters/nominal_size'
      - name: inner_diameter
        in: query
        description: The true bore, in place of `pipe_standard` with `nominal_size`.
        schema:
          $ref: '#/components/schemas/PositiveLengthText'
        example: 150mm
      - $ref: '#/components/parameters/outer_diameter'
      - $ref: '#/components/parameters/wall_thickness'
      - $ref: '#/components/parameters/width'
      - $ref: '#/components/parameters/height'
      - $ref: '#/components/parameters/fluid'
      - name: temperature
        in: query
        description: 'The temperature of a named fluid. Default: 20 °C.'
        schema:
          $ref: '#/components/schemas/TemperatureText'
        example: 60degC
      - $ref: '#/components/parameters/absolute_pressure'
      - $ref: '#/components/parameters/gauge_pressure'
      - $ref: '#/components/parameters/altitude'
      - $ref: '#/components/parameters/gas_gravity'
      - $ref: '#/components/parameters/mass_fraction'
      - $ref: '#/components/parameters/volume_fraction'
      - $ref: '#/components/parameters/density'
      - $ref: '#/components/parameters/specific_gravity'
      - $ref: '#/components/parameters/dynamic_viscosity'
      - $ref: '#/components/parameters/kinematic_viscosity'
      - $ref: '#/components/parameters/laminar_limit'
      - $ref: '#/components/parameters/unit_system'
      - $ref: '#/components/parameters/explain'
      - $ref: '#/components/parameters/output_units.inner_diameter'
      - $ref: '#/components/parameters/output_units.velocity'
      - $ref: '#/components/parameters/output_units.mass_flow_rate'
      - $ref: '#/components/parameters/output_units.standard_flow_rate'
      - $ref: '#/components/parameters/output_units.flow_rate'
      - $ref: '#/components/parameters/output_units.density'
      - $ref: '#/components/parameters/output_units.dynamic_viscosity'
      - $ref: '#/components/parameters/output_units.kinematic_viscosity'
      - $ref: '#/components/parameters/output_units.temperature'
      - $ref: '#/components/parameters/output_units.absolute_pressure'
      - name: select
        in: query
        description: 'One result, to be answered bare as `text/plain`: what Excel''s WEBSERVICE needs. It cannot read headers,
          so `warnings` gives the warning codes, or `none`.'
        schema:
          $ref: '#/components/schemas/ReynoldsResultName'
      responses:
        '200':
          description: The Reynolds number and the flow regime.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ReynoldsResponse'
            text/plain:
              schema:
                type: string
          headers:
            Gradeline-Warnings:
              description: 'With `select`: the warning codes, if there are any.'
              schema:
                type: string
        '400':
          $ref: '#/components/responses/BadRequest'
        '422':
          $ref: '#/components/responses/UnprocessableContent'
  /pipe-size:
    post:
      operationId: calculate_pipe_size
      tags:
      - calculations
      summary: Smallest bore, and commercial size, within limits
      description: A flow and one or more limits, or `pipe_costs`. A wall is needed only for a limit on a loss.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PipeSizeRequest'
            examples:
              schedule_40:
                value:
                  flow_rate:
                    value: 15
                    unit: L/s
                  max_velocity:
                    value: 2
                    unit: m/s
                  max_pressure_gradient:
                    value: 400
                    unit: Pa/m
                  pipe_standard: steel_sch40
                  unit_system: metric
              cheapest_bore:
                value:
                  flow_rate:
                    value: 60
                    unit: m3/h
                  length:
                    value: 500
                    unit: m
                  max_velocity:
                    value: 3
                    unit: m/s
                  pipe_standard: steel_sch40
                  pipe_costs:
                  - nominal_size: '4'
                    cost_per_meter: 85
                  - nominal_size: '5'
                    cost_per_meter: 115
                  - nominal_size: '6'
                    cost_per_meter: 150
                  pump_efficiency: 0.7
                  motor_efficiency: 0.9
                  annual_operating_hours: 6000
                  energy_price_per_kwh: 0.15
                  service_life_years: 20
                  unit_system: metric
      responses:
        '200':
          description: The bore that is needed, and the pipe to buy.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PipeSizeResponse'
        '400':
          $ref: '#/components/responses/BadRequest'
        '408':
          $ref: '#/components/responses/RequestTimeout'
        '413':
          $ref: '#/components/responses/ContentTooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/UnprocessableContent'
        '503':
          $ref: '#/components/responses/ServiceUnavailable'
    get:
      operationId: query_pipe_size
      tags:
      - spreadsheet
      summary: Smallest bore, and commercial size, within limits
      description: 'A flow and one or more limits, or `pipe_costs`. A wall is needed only for a limit on a loss. A quantity
        is its number and its unit: `200mm`.'
      parameters:
      - name: flow_rate
        in: query
        description: The actual volume flow.
        schema:
          $ref: '#/components/schemas/PositiveVolumeFlowText'
        example: 15L/s
      - name: mass_flow_rate
        in: query
        description: The mass flow, in place of `flow_rate`.
        schema:
          $ref: '#/components/schemas/PositiveMassFlowText'
      - name: standard_flow_rate
        in: query
        description: A named gas's volume at the standard state of its unit, in place of `flow_rate`.
        schema:
          $ref: '#/components/schemas/PositiveStandardVolumeFlowText'
      - name: heat_load
        in: query
        description: The heat that the flow carries across `temperature_difference`.
        schema:
          $ref: '#/components/schemas/PositivePowerText'
      - $ref: '#/components/parameters/temperature_difference'
      - $ref: '#/components/parameters/specific_heat'
      - name: pipe_standard
        in: query
        description: A range of pipes from GET /pipe-standards. It implies its material.
        schema:
          type: string
          allOf:
          - $ref: '#/components/schemas/PipeStandardName'
        example: steel_sch40
      - $ref: '#/components/parameters/material'
      - $ref: '#/components/parameters/roughness'
      - $ref: '#/components/parameters/friction_factor'
      - $ref: '#/components/parameters/hazen_williams_c'
      - $ref: '#/components/parameters/minor_loss_coefficient'
      - $ref: '#/components/parameters/fittings'
      - $ref: '#/components/parameters/elevation_change'
      - $ref: '#/components/parameters/fluid'
      - $ref: '#/components/parameters/temperature'
      - $ref: '#/components/parameters/absolute_pressure'
      - $ref: '#/components/parameters/gauge_pressure'
      - $ref: '#/components/parameters/altitude'
      - $ref: '#/components/parameters/gas_gravity'
      - $ref: '#/components/parameters/mass_fraction'
      - $ref: '#/components/parameters/volume_fraction'
      - $ref: '#/components/parameters/density'
      - $ref: '#/components/parameters/specific_gravity'
      - $ref: '#/components/parameters/dynamic_viscosity'
      - $ref: '#/components/parameters/kinematic_viscosity'
      - $ref: '#/components/parameters/vapor_pressure'
      - $ref: '#/components/parameters/laminar_limit'
      - $ref: '#/components/parameters/method'
      - $ref: '#/components/parameters/transition'
      - $ref: '#/components/parameters/clamp'
      - $ref: '#/components/parameters/gravity'
      - $ref: '#/components/parameters/gas_model'
      - $ref: '#/components/parameters/application'
      - $ref: '#/components/parameters/motor_efficiency'
      - $ref: '#/components/parameters/annual_operating_hours'
      - $ref: '#/components/parameters/energy_price_per_kwh'
      - $ref: '#/components/parameters/pump_efficiency'
      - $ref: '#/components/parameters/service_life_years'
      - $ref: '#/components/parameters/discount_rate'
      - name: unit_system
        in: query
        description: 'The units of the answer: `si` (default), `metric` (mm, m3/h, kPa, kW) or `us` (in, ft, gpm, psi, hp).'
        schema:
          type: string
          allOf:
          - $ref: '#/components/schemas/UnitSystem'
        example: metric
      - $ref: '#/components/parameters/explain'
      - $ref: '#/components/parameters/length'
      - name: max_velocity
        in: query
        description: The highest mean velocity.
        schema:
          $ref: '#/components/schemas/PositiveVelocityText'
        example: 2m/s
      - $ref: '#/components/parameters/max_head_loss'
      - $ref: '#/components/parameters/max_pressure_drop'
      - $ref: '#/components/parameters/max_hydraulic_gradient'
      - name: max_pressure_gradient
        in: query
        description: The most friction pressure per length.
        schema:
          $ref: '#/components/schemas/PositivePressureGradientText'
        example: 400Pa/m
      - $ref: '#/components/parameters/output_units.required_diameter'
      - $ref: '#/components/parameters/output_units.inner_diameter'
      - $ref: '#/components/parameters/output_units.velocity'
      - $ref: '#/components/parameters/output_units.head_loss'
      - $ref: '#/components/parameters/output_units.pressure_drop'
      - $ref: '#/components/parameters/output_units.hydraulic_gradient'
      - $ref: '#/components/parameters/output_units.pressure_gradient'
      - $ref: '#/components/parameters/output_units.total_pressure_drop'
      - $ref: '#/components/parameters/output_units.gauge_pressure_drop'
      - $ref: '#/components/parameters/output_units.mass_flow_rate'
      - $ref: '#/components/parameters/output_units.standard_flow_rate'
      - $ref: '#/components/parameters/output_units.flow_rate'
      - $ref: '#/components/parameters/output_units.density'
      - $ref: '#/components/parameters/output_units.dynamic_viscosity'
      - $ref: '#/components/parameters/output_units.kinematic_viscosity'
      - $ref: '#/components/parameters/output_units.temperature'
      - $ref: '#/components/parameters/output_units.absolute_pressure'
      - $ref: '#/components/parameters/output_units.outlet_absolute_pressure'
      - $ref: '#/components/parameters/output_units.friction_head_loss'
      - $ref: '#/components/parameters/output_units.minor_head_loss'
      - $ref: '#/components/parameters/output_units.velocity_head'
      - $ref: '#/components/parameters/output_units.roughness'
      - name: select
        in: query
        description: 'One result, to be answered bare as `text/plain`: what Excel''s WEBSERVICE needs. It cannot read headers,
          so `warnings` gives the warning codes, or `none`.'
        schema:
          $ref: '#/components/schemas/PipeSizeResultName'
      responses:
        '200':
          description: The bore that is needed, and the pipe to buy.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PipeSizeResponse'
            text/plain:
              schema:
                type: string
          headers:
            Gradeline-Warnings:
              description: 'With `select`: the warning codes, if there are any.'
              schema:
                type: string
        '400':
          $ref: '#/components/responses/BadRequest'
        '422':
          $ref: '#/components/responses/UnprocessableContent'
  /pump-power:
    post:
      operationId: calculate_pump_power
      tags:
      - calculations
      summary: Pump head, power, motor, NPSH and operating point
      description: 'A flow, `pump_efficiency`, and either `head` or a system: one pipe, or `segments`.'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PumpPowerRequest'
            examples:
              pumped_main:
                value:
                  inner_diameter:
                    value: 150
                    unit: mm
                  flow_rate:
                    value: 100
                    unit: m3/h
                  length:
                    value: 200
                    unit: m
                  material: steel
                  static_head:
                    value: 12
                    unit: m
                  pump_efficiency: 0.75
                  unit_system: metric
                  motor_efficiency: 0.9
              pump_curve:
                value:
                  inner_diameter:
                    value: 150
                    unit: mm
                  flow_rate:
                    value: 100
                    unit: m3/h
                  length:
                    value: 200
                    unit: m
                  material: steel
                  static_head:
                    value: 12
                    unit: m
                  pump_efficiency: 0.75
                  unit_system: metric
                  pump_curve:
                  - flow_rate:
                      value: 0
                      unit: m3/h
                    head:
                      value: 20
                      unit: m
                  - flow_rate:
                      value: 60
                      unit: m3/h
                    head:
                      value: 18.3
                      unit: m
                  - flow_rate:
                      value: 100
                      unit: m3/h
                    head:
                      value: 15.2
                      unit: m
                  - flow_rate:
                      value: 140
                      unit: m3/h
                    head:
                      value: 10.5
                      unit: m
      responses:
        '200':
          description: The head, power and motor for a duty.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PumpPowerResponse'
        '400':
          $ref: '#/components/responses/BadRequest'
        '408':
          $ref: '#/components/responses/RequestTimeout'
        '413':
          $ref: '#/components/responses/ContentTooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/UnprocessableContent'
        '503':
          $ref: '#/components/responses/ServiceUnavailable'
    get:
      operationId: query_pump_power
      tags:
      - spreadsheet
      summary: Pump head, power, motor, NPSH and operating point
      description: 'A flow, `pump_efficiency`, and either `head` or a system: one pipe, or `segments`. A quantity is its number
        and its unit: `200mm`.'
      parameters:
      - name: flow_rate
        in: query
        description: The actual volume flow.
        schema:
          $ref: '#/components/schemas/NonNegativeVolumeFlowText'
        example: 100m3/h
      - name: mass_flow_rate
        in: query
        description: The mass flow, in place of `flow_rate`.
        schema:
          $ref: '#/components/schemas/NonNegativeMassFlowText'
      - name: standard_flow_rate
        in: query
        description: A named gas's volume at the standard state of its unit, in place of `flow_rate`.
        schema:
          $ref: '#/components/schemas/NonNegativeStandardVolumeFlowText'
      - name: heat_load
        in: query
        description: The heat that the flow carries across `temperature_difference`.
        schema:
          $ref: '#/components/schemas/NonNegativePowerText'
      - name: velocity
        in: query
        description: The mean velocity in the first pipe, in place of `flow_rate`.
        schema:
          $ref: '#/components/schemas/NonNegativeVelocityText'
      - $ref: '#/components/parameters/temperature_difference'
      - $ref: '#/components/parameters/specific_heat'
      - name: motor_efficiency
        in: query
        description: The motor's efficiency, for the electrical power and energy.
        schema:
          type: number
          format: double
          minimum: 0
          maximum: 1
          exclusiveMinimum: true
        example: 0.9
      - $ref: '#/components/parameters/annual_operating_hours'
      - $ref: '#/components/parameters/energy_price_per_kwh'
      - name: pump_efficiency
        in: query
        description: 'The pump''s efficiency: 0.75 for 75%.'
        schema:
          type: number
          format: double
          minimum: 0
          maximum: 1
          exclusiveMinimum: true
        required: true
        example: 0.75
      - $ref: '#/components/parameters/drive_efficiency'
      - $ref: '#/components/parameters/head'
      - $ref: '#/components/parameters/pressure_rise'
      - name: length
        in: query
        description: The length of a system that is one pipe.
        schema:
          $ref: '#/components/schemas/NonNegativeLengthText'
        example: 200m
      - name: static_head
        in: query
        description: The rise from source to delivery, in place of any `elevation_change`.
        schema:
          $ref: '#/components/schemas/LengthText'
        example: 12m
      - $ref: '#/components/parameters/pressure_difference'
      - $ref: '#/components/parameters/friction_margin'
      - $ref: '#/components/parameters/motor_standard'
      - $ref: '#/components/parameters/suction_head'
      - $ref: '#/components/parameters/suction_absolute_pressure'
      - $ref: '#/components/parameters/suction_head_loss'
      - $ref: '#/components/parameters/npsh_required'
      - $ref: '#/components/parameters/pump_count'
      - $ref: '#/components/parameters/pump_arrangement'
      - $ref: '#/components/parameters/speed_ratio'
      - $ref: '#/components/parameters/include_system_curve'
      - $ref: '#/components/parameters/pipe_standard'
      - $ref: '#/components/parameters/nominal_size'
      - name: inner_diameter
        in: query
        description: The true bore, in place of `pipe_standard` with `nominal_size`.
        schema:
          $ref: '#/components/schemas/PositiveLengthText'
        example: 150mm
      - $ref: '#/components/parameters/outer_diameter'
      - $ref: '#/components/parameters/wall_thickness'
      - $ref: '#/components/parameters/width'
      - $ref: '#/components/parameters/height'
      - name: material
        in: query
        description: A wall from GET /materials. It supplies roughness and C.
        schema:
          type: string
          allOf:
          - $ref: '#/components/schemas/MaterialName'
        example: steel
      - $ref: '#/components/parameters/roughness'
      - $ref: '#/components/parameters/friction_factor'
      - $ref: '#/components/parameters/hazen_williams_c'
      - $ref: '#/components/parameters/minor_loss_coefficient'
      - $ref: '#/components/parameters/fittings'
      - $ref: '#/components/parameters/elevation_change'
      - $ref: '#/components/parameters/fluid'
      - $ref: '#/components/parameters/temperature'
      - $ref: '#/components/parameters/absolute_pressure'
      - $ref: '#/components/parameters/gauge_pressure'
      - $ref: '#/components/parameters/altitude'
      - $ref: '#/components/parameters/gas_gravity'
      - $ref: '#/components/parameters/mass_fraction'
      - $ref: '#/components/parameters/volume_fraction'
      - $ref: '#/components/parameters/density'
      - $ref: '#/components/parameters/specific_gravity'
      - $ref: '#/components/parameters/dynamic_viscosity'
      - $ref: '#/components/parameters/kinematic_viscosity'
      - $ref: '#/components/parameters/vapor_pressure'
      - $ref: '#/components/parameters/laminar_limit'
      - $ref: '#/components/parameters/method'
      - $ref: '#/components/parameters/transition'
      - $ref: '#/components/parameters/clamp'
      - $ref: '#/components/parameters/gravity'
      - $ref: '#/components/parameters/application'
      - name: unit_system
        in: query
        description: 'The units of the answer: `si` (default), `metric` (mm, m3/h, kPa, kW) or `us` (in, ft, gpm, psi, hp).'
        schema:
          type: string
          allOf:
          - $ref: '#/components/schemas/UnitSystem'
        example: metric
      - $ref: '#/components/parameters/explain'
      - $ref: '#/components/parameters/output_units.mass_flow_rate'
      - $ref: '#/components/parameters/output_units.standard_flow_rate'
      - $ref: '#/components/parameters/output_units.total_dynamic_head'
      - $ref: '#/components/parameters/output_units.static_head'
      - $ref: '#/components/parameters/output_units.pressure_head'
      - $ref: '#/components/parameters/output_units.head_loss'
      - $ref: '#/components/parameters/output_units.hydraulic_power'
      - $ref: '#/components/parameters/output_units.shaft_power'
      - $ref: '#/components/parameters/output_units.motor_power'
      - $ref: '#/components/parameters/output_units.motor_rating'
      - $ref: '#/components/parameters/output_units.annual_energy'
      - $ref: '#/components/parameters/output_units.npsh_available'
      - $ref: '#/components/parameters/output_units.npsh_margin'
      - $ref: '#/components/parameters/output_units.flow_rate'
      - $ref: '#/components/parameters/output_units.density'
      - $ref: '#/components/parameters/output_units.pressure_rise'
      - $ref: '#/components/parameters/output_units.head'
      - $ref: '#/components/parameters/output_units.pump_head'
      - $ref: '#/components/parameters/output_units.pressure_drop'
      - $ref: '#/components/parameters/output_units.total_pressure_drop'
      - $ref: '#/components/parameters/output_units.gauge_pressure_drop'
      - $ref: '#/components/parameters/output_units.hydraulic_gradient'
      - $ref: '#/components/parameters/output_units.pressure_gradient'
      - $ref: '#/components/parameters/output_units.inner_diameter'
      - $ref: '#/components/parameters/output_units.velocity'
      - $ref: '#/components/parameters/output_units.dynamic_viscosity'
      - $ref: '#/components/parameters/output_units.kinematic_viscosity'
      - $ref: '#/components/parameters/output_units.temperature'
      - $ref: '#/components/parameters/output_units.absolute_pressure'
      - $ref: '#/components/parameters/output_units.outlet_absolute_pressure'
      - $ref: '#/components/parameters/output_units.friction_head_loss'
      - $ref: '#/components/parameters/output_units.minor_head_loss'
      - $ref: '#/components/parameters/output_units.velocity_head'
      - $ref: '#/components/parameters/output_units.roughness'
      - name: select
        in: query
        description: 'One result, to be answered bare as `text/plain`: what Excel''s WEBSERVICE needs. It cannot read headers,
          so `warnings` gives the warning codes, or `none`.'
        schema:
          $ref: '#/components/schemas/PumpPowerResultName'
      responses:
        '200':
          description: The head, power and motor for a duty.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PumpPowerResponse'
            text/plain:
              schema:
                type: string
          headers:
            Gradeline-Warnings:
              description: 'With `select`: the warning codes, if there are any.'
              schema:
                type: string
        '400':
          $ref: '#/components/responses/BadRequest'
        '422':
          $ref: '#/components/responses/UnprocessableContent'
  /flow-rate:
    post:
      operationId: calculate_flow_rate
      tags:
      - calculations
      summary: Flow that a head or a pressure drives
      description: A pipe as for /headloss, with `head_loss`, `pressure_drop` or `gauge_pressure_drop` in place of the flow.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/FlowRateRequest'
            examples:
              gravity_main:
                value:
                  inner_diameter:
                    value: 150
                    unit: mm
                  length:
                    value: 200
                    unit: m
                  material: steel
                  head_loss:
                    value: 3
                    unit: m
                  unit_system: metric
      responses:
        '200':
          description: The flow and the losses of one pipe.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/HeadlossResponse'
        '400':
          $ref: '#/components/responses/BadRequest'
        '408':
          $ref: '#/components/responses/RequestTimeout'
        '413':
          $ref: '#/components/responses/ContentTooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/UnprocessableContent'
        '503':
          $ref: '#/components/responses/ServiceUnavailable'
    get:
      operationId: query_flow_rate
      tags:
      - spreadsheet
      summary: Flow that a head or a pressure drives
      description: 'A pipe as for /headloss, with `head_loss`, `pressure_drop` or `gauge_pressure_drop` in place of the flow.
        A quantity is its number and its unit: `200mm`.'
      parameters:
      - $ref: '#/components/parameters/pipe_standard'
      - $ref: '#/components/parameters/nominal_size'
      - name: inner_diameter
        in: query
        description: The true bore, in place of `pipe_standard` with `nominal_size`.
        schema:
          $ref: '#/components/schemas/PositiveLengthText'
        example: 150mm
      - $ref: '#/components/parameters/outer_diameter'
      - $ref: '#/components/parameters/wall_thickness'
      - $ref: '#/components/parameters/width'
      - $ref: '#/components/parameters/height'
      - name: material
        in: query
        description: A wall from GET /materials. It supplies roughness and C.
        schema:
          type: string
          allOf:
          - $ref: '#/components/schemas/MaterialName'
        example: steel
      - $ref: '#/components/parameters/roughness'
      - $ref: '#/components/parameters/friction_factor'
      - $ref: '#/components/parameters/hazen_williams_c'
      - $ref: '#/components/parameters/minor_loss_coefficient'
      - $ref: '#/components/parameters/fittings'
      - $ref: '#/components/parameters/elevation_change'
      - name: length
        in: query
        description: The length of the pipe.
        schema:
          $ref: '#/components/schemas/NonNegativeLengthText'
        required: true
        example: 200m
      - name: head_loss
        in: query
        description: The head lost to friction and fittings. A rise is not part of it.
        schema:
          $ref: '#/components/schemas/LengthText'
        example: 3m
      - $ref: '#/components/parameters/pressure_drop'
      - $ref: '#/components/parameters/gauge_pressure_drop'
      - $ref: '#/components/parameters/fluid'
      - $ref: '#/components/parameters/temperature'
      - $ref: '#/components/parameters/absolute_pressure'
      - $ref: '#/components/parameters/gauge_pressure'
      - $ref: '#/components/parameters/altitude'
      - $ref: '#/components/parameters/gas_gravity'
      - $ref: '#/components/parameters/mass_fraction'
      - $ref: '#/components/parameters/volume_fraction'
      - $ref: '#/components/parameters/density'
      - $ref: '#/components/parameters/specific_gravity'
      - $ref: '#/components/parameters/dynamic_viscosity'
      - $ref: '#/components/parameters/kinematic_viscosity'
      - $ref: '#/components/parameters/vapor_pressure'
      - $ref: '#/components/parameters/laminar_limit'
      - $ref: '#/components/parameters/method'
      - $ref: '#/components/parameters/transition'
      - $ref: '#/components/parameters/clamp'
      - $ref: '#/components/parameters/gravity'
      - $ref: '#/components/parameters/gas_model'
      - $ref: '#/components/parameters/application'
      - name: unit_system
        in: query
        description: 'The units of the answer: `si` (default), `metric` (mm, m3/h, kPa, kW) or `us` (in, ft, gpm, psi, hp).'
        schema:
          type: string
          allOf:
          - $ref: '#/components/schemas/UnitSystem'
        example: metric
      - $ref: '#/components/parameters/explain'
      - $ref: '#/components/parameters/output_units.head_loss'
      - $ref: '#/components/parameters/output_units.pressure_drop'
      - $ref: '#/components/parameters/output_units.total_pressure_drop'
      - $ref: '#/components/parameters/output_units.gauge_pressure_drop'
      - $ref: '#/components/parameters/output_units.hydraulic_gradient'
      - $ref: '#/components/parameters/output_units.pressure_gradient'
      - $ref: '#/components/parameters/output_units.inner_diameter'
      - $ref: '#/components/parameters/output_units.velocity'
      - $ref: '#/components/parameters/output_units.mass_flow_rate'
      - $ref: '#/components/parameters/output_units.standard_flow_rate'
      - $ref: '#/components/parameters/output_units.flow_rate'
      - $ref: '#/components/parameters/output_units.density'
      - $ref: '#/components/parameters/output_units.dynamic_viscosity'
      - $ref: '#/components/parameters/output_units.kinematic_viscosity'
      - $ref: '#/components/parameters/output_units.temperature'
      - $ref: '#/components/parameters/output_units.absolute_pressure'
      - $ref: '#/components/parameters/output_units.outlet_absolute_pressure'
      - $ref: '#/components/parameters/output_units.friction_head_loss'
      - $ref: '#/components/parameters/output_units.minor_head_loss'
      - $ref: '#/components/parameters/output_units.velocity_head'
      - $ref: '#/components/parameters/output_units.roughness'
      - name: select
        in: query
        description: 'One result, to be answered bare as `text/plain`: what Excel''s WEBSERVICE needs. It cannot read headers,
          so `warnings` gives the warning codes, or `none`.'
        schema:
          $ref: '#/components/schemas/FlowRateResultName'
      responses:
        '200':
          description: The flow and the losses of one pipe.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/HeadlossResponse'
            text/plain:
              schema:
                type: string
          headers:
            Gradeline-Warnings:
              description: 'With `select`: the warning codes, if there are any.'
              schema:
                type: string
        '400':
          $ref: '#/components/responses/BadRequest'
        '422':
          $ref: '#/components/responses/UnprocessableContent'
  /pipeline:
    post:
      operationId: calculate_pipeline
      tags:
      - calculations
      summary: Losses and grade line of pipes in series
      description: A flow through `segments` in series; or the loss along them, to have the flow found.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PipelineRequest'
            examples:
              two_segments:
                value:
                  flow_rate:
                    value: 15
                    unit: L/s
                  material: steel
                  absolute_pressure:
                    value: 3
                    unit: barg
                  segments:
                  - id: riser
                    inner_diameter:
                      value: 100
                      unit: mm
                    length:
                      value: 100
                      unit: m
                    elevation_change:
                      value: 5
                      unit: m
                  - id: branch
                    inner_diameter:
                      value: 80
                      unit: mm
                    length:
                      value: 50
                      unit: m
                  unit_system: metric
      responses:
        '200':
          description: The totals of a pipeline, its segments and its grade line.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PipelineResponse'
        '400':
          $ref: '#/components/responses/BadRequest'
        '408':
          $ref: '#/components/responses/RequestTimeout'
        '413':
          $ref: '#/components/responses/ContentTooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/UnprocessableContent'
        '503':
          $ref: '#/components/responses/ServiceUnavailable'
  /network:
    post:
      operationId: calculate_network
      tags:
      - calculations
      summary: Flows, pressures, sizes and balancing of a whole network
      description: Nodes and the links between them, with one fluid. One source or one pump may be left to be found. Up to
        100,000 links. An EPANET input file goes as `text/plain`, and is solved at time zero. Query parameters are defaults.
      parameters:
      - $ref: '#/components/parameters/unit_system'
      - $ref: '#/components/parameters/output_units.head_residual'
      - $ref: '#/components/parameters/output_units.head'
      - $ref: '#/components/parameters/output_units.gauge_pressure'
      - $ref: '#/components/parameters/output_units.flow_rate'
      - $ref: '#/components/parameters/output_units.excess_pressure'
      - $ref: '#/components/parameters/output_units.elevation'
      - $ref: '#/components/parameters/output_units.inner_diameter'
      - $ref: '#/components/parameters/output_units.velocity'
      - $ref: '#/components/parameters/output_units.head_loss'
      - $ref: '#/components/parameters/output_units.pressure_drop'
      - $ref: '#/components/parameters/output_units.pressure_gradient'
      - $ref: '#/components/parameters/output_units.pressure_rise'
      - $ref: '#/components/parameters/output_units.hydraulic_power'
      - $ref: '#/components/parameters/output_units.shaft_power'
      - $ref: '#/components/parameters/output_units.available_pressure'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NetworkRequest'
            examples:
              heating_system:
                value:
                  temperature:
                    value: 60
                    unit: degC
                  temperature_difference:
                    value: 20
                    unit: K
                  pipe_standard: copper_en1057
                  size_pipes: true
                  max_pressure_gradient:
                    value: 200
                    unit: Pa/m
                  unit_system: metric
                  nodes:
                  - id: supply0
                    x: 0
                    y: 8
                  - id: supply1
                    x: 10
                    y: 8
                  - id: supply2
                    x: 20
                    y: 8
                  - id: supply3
                    x: 30
                    y: 8
                  - id: return0
                    x: 0
                    y: 0
                  - id: return1
                    x: 10
                    y: 0
                  - id: return2
                    x: 20
                    y: 0
                  - id: return3
                    x: 30
                    y: 0
                  pumps:
                  - id: circulator
                    from_node: return0
                    to_node: supply0
                    pump_efficiency: 0.4
                  pipes:
                  - id: S1
                    from_node: supply0
                    to_node: supply1
                    length:
                      value: 12
                      unit: m
                    fittings:
                    - type: elbow_90
                      count: 2
                  - id: S2
                    from_node: supply1
                    to_node: supply2
                    length:
                      value: 12
                      unit: m
                    fittings:
                    - type: elbow_90
                      count: 2
                  - id: S3
                    from_node: supply2
                    to_node: supply3
                    length:
                      value: 12
                      unit: m
                    fittings:
                    - type: elbow_90
                      count: 2
                  - id: R1
                    from_node: return1
                    to_node: return0
                    length:
                      value: 12
                      unit: m
                    fittings:
                    - type: elbow_90
                      count: 2
                  - id: R2
                    from_node: return2
                    to_node: return1
                    length:
                      value: 12
                      unit: m
                    fittings:
                    - type: elbow_90
                      count: 2
                  - id: R3
                    from_node: return3
                    to_node: return2
                    length:
                      value: 12
                      unit: m
                    fittings:
                    - type: elbow_90
                      count: 2
                  terminals:
                  - id: office
                    from_node: supply1
                    to_node: return1
                    heat_load:
                      value: 6
                      unit: kW
                    pressure_drop:
                      value: 4
                      unit: kPa
                  - id: air_heater
                    from_node: supply2
                    to_node: return2
                    heat_load:
                      value: 9
                      unit: kW
                    pressure_drop:
                      value: 12
                      unit: kPa
                  - id: workshop
                    from_node: supply3
                    to_node: return3
                    heat_load:
                      value: 7
                      unit: kW
                    pressure_drop:
                      value: 4
                      unit: kPa
              sprinkler_branch:
                value:
                  method: hazen_williams
                  hazen_williams_c: 120
                  application: fire_sprinkler
                  pipe_standard: steel_sch40
                  unit_system: us
                  nodes:
                  - id: riser
                    x: 0
                    y: 0
                    source: true
                  - id: tee
                    x: 0
                    y: 12
                    elevation:
                      value: 12
                      unit: ft
                  - id: head1
                    x: 12
                    y: 12
                    rated_flow_rate:
                      value: 5.6
                      unit: gpm
                    rated_pressure:
                      value: 1
                      unit: psi
                    min_gauge_pressure:
                      value: 7
                      unit: psi
                    elevation:
                      value: 12
                      unit: ft
                  - id: head2
                    x: 24
                    y: 12
                    rated_flow_rate:
                      value: 5.6
                      unit: gpm
                    rated_pressure:
                      value: 1
                      unit: psi
                    min_gauge_pressure:
                      value: 7
                      unit: psi
                    elevation:
                      value: 12
                      unit: ft
                  - id: head3
                    x: 36
                    y: 12
                    rated_flow_rate:
                      value: 5.6
                      unit: gpm
                    rated_pressure:
                      value: 1
                      unit: psi
                    min_gauge_pressure:
                      value: 7
                      unit: psi
                    elevation:
                      value: 12
                      unit: ft
                  pipes:
                  - id: rise
                    from_node: riser
                    to_node: tee
                    length:
                      value: 12
                      unit: ft
                    nominal_size: 2-1/2
                  - id: P1
                    from_node: tee
                    to_node: head1
                    length:
                      value: 12
                      unit: ft
                    nominal_size: 2-1/2
                  - id: P2
                    from_node: head1
                    to_node: head2
                    length:
                      value: 12
                      unit: ft
                    nominal_size: '2'
                  - id: P3
                    from_node: head2
                    to_node: head3
                    length:
                      value: 12
                      unit: ft
                    nominal_size: 1-1/4
              looped_main:
                value:
                  material: ductile_iron
                  inner_diameter:
                    value: 150
                    unit: mm
                  unit_system: metric
                  nodes:
                  - id: tower
                    x: -300
                    y: 400
                    elevation:
                      value: 30
                      unit: m
                    head:
                      value: 60
                      unit: m
                  - id: market
                    x: 0
                    y: 400
                    elevation:
                      value: 20
                      unit: m
                    flow_rate:
                      value: 8
                      unit: L/s
                    min_gauge_pressure:
                      value: 2.5
                      unit: bar
                  - id: school
                    x: 500
                    y: 400
                    elevation:
                      value: 24
                      unit: m
                    flow_rate:
                      value: 10
                      unit: L/s
                    min_gauge_pressure:
                      value: 2.5
                      unit: bar
                  - id: mill
                    x: 500
                    y: 0
                    elevation:
                      value: 15
                      unit: m
                    flow_rate:
                      value: 14
                      unit: L/s
                    min_gauge_pressure:
                      value: 2.5
                      unit: bar
                  - id: harbour
                    x: 0
                    y: 0
                    elevation:
                      value: 8
                      unit: m
                    flow_rate:
                      value: 9
                      unit: L/s
                    min_gauge_pressure:
                      value: 2.5
                      unit: bar
                  pipes:
                  - id: trunk
                    from_node: tower
                    to_node: market
                    length:
                      value: 300
                      unit: m
                    inner_diameter:
                      value: 200
                      unit: mm
                  - id: north
                    from_node: market
                    to_node: school
                    length:
                      value: 500
                      unit: m
                  - id: east
                    from_node: school
                    to_node: mill
                    length:
                      value: 400
                      unit: m
                  - id: south
                    from_node: harbour
                    to_node: mill
                    length:
                      value: 500
                      unit: m
                  - id: west
                    from_node: market
                    to_node: harbour
                    length:
                      value: 400
                      unit: m
          text/plain:
            schema:
              type: string
              minLength: 1
            example: '[JUNCTIONS]

              ;id elevation demand

              market 20 8

              school 24 6

              mill 15 22

              [RESERVOIRS]

              tower 60

              [PIPES]

              ;id from to length diameter roughness

              trunk tower market 300 200 130

              north market school 500 150 130

              east school mill 400 100 130

              cross market mill 640 150 130

              [OPTIONS]

              Units LPS

              Headloss H-W

              [END]

              '
      responses:
        '200':
          description: Every flow and pressure of a network, with its sizes, its duty and its balancing.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/NetworkResponse'
        '400':
          $ref: '#/components/responses/BadRequest'
        '408':
          $ref: '#/components/responses/RequestTimeout'
        '413':
          $ref: '#/components/responses/ContentTooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/UnprocessableContent'
        '503':
          $ref: '#/components/responses/ServiceUnavailable'
  /headloss/batch:
    post:
      operationId: calculate_headloss_batch
      tags:
      - bulk
      summary: 'Head loss and pressure drop of a pipe: a batch'
      description: Up to 20,000 items, as JSON or as the rows of a CSV file or a workbook. Query parameters are defaults;
        `sheet`, `ignore`, `alias`, `fitting_column`, `columns.*` and `units.*` say how a file is read. A file is answered
        in kind, unless `Accept` asks for another of the three.
      parameters:
      - $ref: '#/components/parameters/flow_rate'
      - $ref: '#/components/parameters/mass_flow_rate'
      - $ref: '#/components/parameters/standard_flow_rate'
      - $ref: '#/components/parameters/heat_load'
      - $ref: '#/components/parameters/velocity'
      - $ref: '#/components/parameters/temperature_difference'
      - $ref: '#/components/parameters/specific_heat'
      - $ref: '#/components/parameters/pipe_standard'
      - $ref: '#/components/parameters/nominal_size'
      - $ref: '#/components/parameters/inner_diameter'
      - $ref: '#/components/parameters/outer_diameter'
      - $ref: '#/components/parameters/wall_thickness'
      - $ref: '#/components/parameters/width'
      - $ref: '#/components/parameters/height'
      - $ref: '#/components/parameters/material'
      - $ref: '#/components/parameters/roughness'
      - $ref: '#/components/parameters/friction_factor'
      - $ref: '#/components/parameters/hazen_williams_c'
      - $ref: '#/components/parameters/minor_loss_coefficient'
      - $ref: '#/components/parameters/fittings'
      - $ref: '#/components/parameters/elevation_change'
      - name: length
        in: query
        description: The length of the pipe.
        schema:
          $ref: '#/components/schemas/NonNegativeLengthText'
      - $ref: '#/components/parameters/fluid'
      - $ref: '#/components/parameters/temperature'
      - $ref: '#/components/parameters/absolute_pressure'
      - $ref: '#/components/parameters/gauge_pressure'
      - $ref: '#/components/parameters/altitude'
      - $ref: '#/components/parameters/gas_gravity'
      - $ref: '#/components/parameters/mass_fraction'
      - $ref: '#/components/parameters/volume_fraction'
      - $ref: '#/components/parameters/density'
      - $ref: '#/components/parameters/specific_gravity'
      - $ref: '#/components/parameters/dynamic_viscosity'
      - $ref: '#/components/parameters/kinematic_viscosity'
      - $ref: '#/components/parameters/vapor_pressure'
      - $ref: '#/components/parameters/laminar_limit'
      - $ref: '#/components/parameters/method'
      - $ref: '#/components/parameters/transition'
      - $ref: '#/components/parameters/clamp'
      - $ref: '#/components/parameters/gravity'
      - $ref: '#/components/parameters/gas_model'
      - $ref: '#/components/parameters/application'
      - $ref: '#/components/parameters/unit_system'
      - $ref: '#/components/parameters/explain'
      - $ref: '#/components/parameters/output_units.head_loss'
      - $ref: '#/components/parameters/output_units.pressure_drop'
      - $ref: '#/components/parameters/output_units.total_pressure_drop'
      - $ref: '#/components/parameters/output_units.gauge_pressure_drop'
      - $ref: '#/components/parameters/output_units.hydraulic_gradient'
      - $ref: '#/components/parameters/output_units.pressure_gradient'
      - $ref: '#/components/parameters/output_units.inner_diameter'
      - $ref: '#/components/parameters/output_units.velocity'
      - $ref: '#/components/parameters/output_units.mass_flow_rate'
      - $ref: '#/components/parameters/output_units.standard_flow_rate'
      - $ref: '#/components/parameters/output_units.flow_rate'
      - $ref: '#/components/parameters/output_units.density'
      - $ref: '#/components/parameters/output_units.dynamic_viscosity'
      - $ref: '#/components/parameters/output_units.kinematic_viscosity'
      - $ref: '#/components/parameters/output_units.temperature'
      - $ref: '#/components/parameters/output_units.absolute_pressure'
      - $ref: '#/components/parameters/output_units.outlet_absolute_pressure'
      - $ref: '#/components/parameters/output_units.friction_head_loss'
      - $ref: '#/components/parameters/output_units.minor_head_loss'
      - $ref: '#/components/parameters/output_units.velocity_head'
      - $ref: '#/components/parameters/output_units.roughness'
      - $ref: '#/components/parameters/decimal_mark'
      - name: select
        in: query
        description: 'The results wanted; the warnings, assumptions and errors always come. Default: all. A dotted path is
          one column of a table, and in JSON brings the whole part that holds it.'
        schema:
          type: array
          items:
            $ref: '#/components/schemas/HeadlossBatchResultName'
          minItems: 1
          maxItems: 200
      - $ref: '#/components/parameters/sheet'
      - $ref: '#/components/parameters/ignore'
      - $ref: '#/components/parameters/alias'
      - $ref: '#/components/parameters/fitting_column'
      - $ref: '#/components/parameters/columns.id'
      - $ref: '#/components/parameters/columns.flow_rate'
      - $ref: '#/components/parameters/columns.mass_flow_rate'
      - $ref: '#/components/parameters/columns.standard_flow_rate'
      - $ref: '#/components/parameters/columns.heat_load'
      - $ref: '#/components/parameters/columns.velocity'
      - $ref: '#/components/parameters/columns.temperature_difference'
      - $ref: '#/components/parameters/columns.specific_heat'
      - $ref: '#/components/parameters/columns.pipe_standard'
      - $ref: '#/components/parameters/columns.nominal_size'
      - $ref: '#/components/parameters/columns.inner_diameter'
      - $ref: '#/components/parameters/columns.outer_diameter'
      - $ref: '#/components/parameters/columns.wall_thickness'
      - $ref: '#/components/parameters/columns.width'
      - $ref: '#/components/parameters/columns.height'
      - $ref: '#/components/parameters/columns.material'
      - $ref: '#/components/parameters/columns.roughness'
      - $ref: '#/components/parameters/columns.friction_factor'
      - $ref: '#/components/parameters/columns.hazen_williams_c'
      - $ref: '#/components/parameters/columns.minor_loss_coefficient'
      - $ref: '#/components/parameters/columns.fittings'
      - $ref: '#/components/parameters/columns.elevation_change'
      - $ref: '#/components/parameters/columns.length'
      - $ref: '#/components/parameters/columns.fluid'
      - $ref: '#/components/parameters/columns.temperature'
      - $ref: '#/components/parameters/columns.absolute_pressure'
      - $ref: '#/components/parameters/columns.gauge_pressure'
      - $ref: '#/components/parameters/columns.altitude'
      - $ref: '#/components/parameters/columns.gas_gravity'
      - $ref: '#/components/parameters/columns.mass_fraction'
      - $ref: '#/components/parameters/columns.volume_fraction'
      - $ref: '#/components/parameters/columns.density'
      - $ref: '#/components/parameters/columns.specific_gravity'
      - $ref: '#/components/parameters/columns.dynamic_viscosity'
      - $ref: '#/components/parameters/columns.kinematic_viscosity'
      - $ref: '#/components/parameters/columns.vapor_pressure'
      - $ref: '#/components/parameters/columns.laminar_limit'
      - $ref: '#/components/parameters/columns.method'
      - $ref: '#/components/parameters/columns.transition'
      - $ref: '#/components/parameters/columns.clamp'
      - $ref: '#/components/parameters/columns.gravity'
      - $ref: '#/components/parameters/columns.gas_model'
      - $ref: '#/components/parameters/columns.application'
      - $ref: '#/components/parameters/columns.explain'
      - $ref: '#/components/parameters/units.flow_rate'
      - $ref: '#/components/parameters/units.mass_flow_rate'
      - $ref: '#/components/parameters/units.standard_flow_rate'
      - $ref: '#/components/parameters/units.heat_load'
      - $ref: '#/components/parameters/units.velocity'
      - $ref: '#/components/parameters/units.temperature_difference'
      - $ref: '#/components/parameters/units.specific_heat'
      - $ref: '#/components/parameters/units.nominal_size'
      - $ref: '#/components/parameters/units.inner_diameter'
      - $ref: '#/components/parameters/units.outer_diameter'
      - $ref: '#/components/parameters/units.wall_thickness'
      - $ref: '#/components/parameters/units.width'
      - $ref: '#/components/parameters/units.height'
      - $ref: '#/components/parameters/units.roughness'
      - $ref: '#/components/parameters/units.elevation_change'
      - $ref: '#/components/parameters/units.length'
      - $ref: '#/components/parameters/units.temperature'
      - $ref: '#/components/parameters/units.absolute_pressure'
      - $ref: '#/components/parameters/units.gauge_pressure'
      - $ref: '#/components/parameters/units.altitude'
      - $ref: '#/components/parameters/units.mass_fraction'
      - $ref: '#/components/parameters/units.volume_fraction'
      - $ref: '#/components/parameters/units.density'
      - $ref: '#/components/parameters/units.dynamic_viscosity'
      - $ref: '#/components/parameters/units.kinematic_viscosity'
      - $ref: '#/components/parameters/units.vapor_pressure'
      - $ref: '#/components/parameters/units.gravity'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/HeadlossBatchRequest'
            examples:
              steel_main:
                value:
                  defaults:
                    material: steel
                    unit_system: metric
                  items:
                  - id: P-1
                    inner_diameter:
                      value: 150
                      unit: mm
                    flow_rate:
                      value: 100
                      unit: m3/h
                    length:
                      value: 200
                      unit: m
              glycol_with_fittings:
                value:
                  defaults:
                    pipe_standard: steel_sch40
                    nominal_size: '4'
                    fluid: propylene_glycol
                    unit_system: us
                  items:
                  - id: P-1
                    length:
                      value: 300
                      unit: ft
                    flow_rate:
                      value: 250
                      unit: gpm
                    mass_fraction: 0.3
                    temperature:
                      value: 5
                      unit: degC
                    fittings:
                    - type: elbow_90
                      count: 4
                    - type: globe_valve
                    explain: true
              compressed_air:
                value:
                  defaults:
                    fluid: air
                    gas_model: isothermal
                    pipe_standard: steel_sch40
                    nominal_size: '1'
                    unit_system: us
                  items:
                  - id: P-1
                    gauge_pressure:
                      value: 80
                      unit: psi
                    standard_flow_rate:
                      value: 240
                      unit: scfm
                    length:
                      value: 50
                      unit: ft
              heating_circuit:
                value:
                  defaults:
                    pipe_standard: copper_en1057
                    nominal_size: '28'
                    unit_system: metric
                  items:
                  - id: P-1
                    heat_load:
                      value: 25
                      unit: kW
                    temperature_difference:
                      value: 20
                      unit: K
                    temperature:
                      value: 70
                      unit: degC
                    length:
                      value: 40
                      unit: m
                    fittings:
                    - equivalent_length:
                        value: 6
                        unit: m
                    - pressure_drop:
                        value: 12
                        unit: kPa
          text/csv:
            schema:
              type: string
              minLength: 1
            example: 'id,inner_diameter [mm],flow_rate [m3/h],length [m],material

              P-1,150,100,200,steel

              '
          application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
            schema:
              type: string
              format: binary
              minLength: 1
      responses:
        '200':
          description: The outcome of every item.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/HeadlossBatchResponse'
            text/csv:
              schema:
                type: string
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
        '400':
          $ref: '#/components/responses/BadRequest'
        '408':
          $ref: '#/components/responses/RequestTimeout'
        '413':
          $ref: '#/components/responses/ContentTooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/UnprocessableContent'
        '503':
          $ref: '#/components/responses/ServiceUnavailable'
  /friction-factor/batch:
    post:
      operationId: calculate_friction_factor_batch
      tags:
      - bulk
      summary: 'Darcy friction factor: a batch'
      description: Up to 20,000 items, as JSON or as the rows of a CSV file or a workbook. Query parameters are defaults;
        `sheet`, `ignore`, `alias`, `fitting_column`, `columns.*` and `units.*` say how a file is read. A file is answered
        in kind, unless `Accept` asks for another of the three.
      parameters:
      - $ref: '#/components/parameters/flow_rate'
      - $ref: '#/components/parameters/mass_flow_rate'
      - $ref: '#/components/parameters/standard_flow_rate'
      - $ref: '#/components/parameters/heat_load'
      - $ref: '#/components/parameters/velocity'
      - $ref: '#/components/parameters/temperature_difference'
      - $ref: '#/components/parameters/specific_heat'
      - $ref: '#/components/parameters/pipe_standard'
      - $ref: '#/components/parameters/nominal_size'
      - $ref: '#/components/parameters/inner_diameter'
      - $ref: '#/components/parameters/outer_diameter'
      - $ref: '#/components/parameters/wall_thickness'
      - $ref: '#/components/parameters/width'
      - $ref: '#/components/parameters/height'
      - $ref: '#/components/parameters/material'
      - $ref: '#/components/parameters/roughness'
      - $ref: '#/components/parameters/friction_factor'
      - $ref: '#/components/parameters/hazen_williams_c'
      - $ref: '#/components/parameters/fluid'
      - $ref: '#/components/parameters/temperature'
      - $ref: '#/components/parameters/absolute_pressure'
      - $ref: '#/components/parameters/gauge_pressure'
      - $ref: '#/components/parameters/altitude'
      - $ref: '#/components/parameters/gas_gravity'
      - $ref: '#/components/parameters/mass_fraction'
      - $ref: '#/components/parameters/volume_fraction'
      - $ref: '#/components/parameters/density'
      - $ref: '#/components/parameters/specific_gravity'
      - $ref: '#/components/parameters/dynamic_viscosity'
      - $ref: '#/components/parameters/kinematic_viscosity'
      - $ref: '#/components/parameters/laminar_limit'
      - name: method
        in: query
        description: 'The formula for turbulent flow. Default: `colebrook`.'
        schema:
          type: string
          allOf:
          - $ref: '#/components/schemas/DarcyMethod'
      - $ref: '#/components/parameters/transition'
      - $ref: '#/components/parameters/clamp'
      - $ref: '#/components/parameters/gravity'
      - $ref: '#/components/parameters/unit_system'
      - $ref: '#/components/parameters/explain'
      - $ref: '#/components/parameters/reynolds'
      - $ref: '#/components/parameters/relative_roughness'
      - $ref: '#/components/parameters/decimal_mark'
      - name: select
        in: query
        description: 'The results wanted; the warnings, assumptions and errors always come. Default: all. A dotted path is
          one column of a table, and in JSON brings the whole part that holds it.'
        schema:
          type: array
          items:
            $ref: '#/components/schemas/FrictionFactorBatchResultName'
          minItems: 1
          maxItems: 200
      - $ref: '#/components/parameters/sheet'
      - $ref: '#/components/parameters/ignore'
      - $ref: '#/components/parameters/alias'
      - $ref: '#/components/parameters/fitting_column'
      - $ref: '#/components/parameters/columns.id'
      - $ref: '#/components/parameters/columns.flow_rate'
      - $ref: '#/components/parameters/columns.mass_flow_rate'
      - $ref: '#/components/parameters/columns.standard_flow_rate'
      - $ref: '#/components/parameters/columns.heat_load'
      - $ref: '#/components/parameters/columns.velocity'
      - $ref: '#/components/parameters/columns.temperature_difference'
      - $ref: '#/components/parameters/columns.specific_heat'
      - $ref: '#/components/parameters/columns.pipe_standard'
      - $ref: '#/components/parameters/columns.nominal_size'
      - $ref: '#/components/parameters/columns.inner_diameter'
      - $ref: '#/components/parameters/columns.outer_diameter'
      - $ref: '#/components/parameters/columns.wall_thickness'
      - $ref: '#/components/parameters/columns.width'
      - $ref: '#/components/parameters/columns.height'
      - $ref: '#/components/parameters/columns.material'
      - $ref: '#/components/parameters/columns.roughness'
      - $ref: '#/components/parameters/columns.friction_factor'
      - $ref: '#/components/parameters/columns.hazen_williams_c'
      - $ref: '#/components/parameters/columns.fluid'
      - $ref: '#/components/parameters/columns.temperature'
      - $ref: '#/components/parameters/columns.absolute_pressure'
      - $ref: '#/components/parameters/columns.gauge_pressure'
      - $ref: '#/components/parameters/columns.altitude'
      - $ref: '#/components/parameters/columns.gas_gravity'
      - $ref: '#/components/parameters/columns.mass_fraction'
      - $ref: '#/components/parameters/columns.volume_fraction'
      - $ref: '#/components/parameters/columns.density'
      - $ref: '#/components/parameters/columns.specific_gravity'
      - $ref: '#/components/parameters/columns.dynamic_viscosity'
      - $ref: '#/components/parameters/columns.kinematic_viscosity'
      - $ref: '#/components/parameters/columns.laminar_limit'
      - $ref: '#/components/parameters/columns.method'
      - $ref: '#/components/parameters/columns.transition'
      - $ref: '#/components/parameters/columns.clamp'
      - $ref: '#/components/parameters/columns.gravity'
      - $ref: '#/components/parameters/columns.explain'
      - $ref: '#/components/parameters/columns.reynolds'
      - $ref: '#/components/parameters/columns.relative_roughness'
      - $ref: '#/components/parameters/units.flow_rate'
      - $ref: '#/components/parameters/units.mass_flow_rate'
      - $ref: '#/components/parameters/units.standard_flow_rate'
      - $ref: '#/components/parameters/units.heat_load'
      - $ref: '#/components/parameters/units.velocity'
      - $ref: '#/components/parameters/units.temperature_difference'
      - $ref: '#/components/parameters/units.specific_heat'
      - $ref: '#/components/parameters/units.nominal_size'
      - $ref: '#/components/parameters/units.inner_diameter'
      - $ref: '#/components/parameters/units.outer_diameter'
      - $ref: '#/components/parameters/units.wall_thickness'
      - $ref: '#/components/parameters/units.width'
      - $ref: '#/components/parameters/units.height'
      - $ref: '#/components/parameters/units.roughness'
      - $ref: '#/components/parameters/units.temperature'
      - $ref: '#/components/parameters/units.absolute_pressure'
      - $ref: '#/components/parameters/units.gauge_pressure'
      - $ref: '#/components/parameters/units.altitude'
      - $ref: '#/components/parameters/units.mass_fraction'
      - $ref: '#/components/parameters/units.volume_fraction'
      - $ref: '#/components/parameters/units.density'
      - $ref: '#/components/parameters/units.dynamic_viscosity'
      - $ref: '#/components/parameters/units.kinematic_viscosity'
      - $ref: '#/components/parameters/units.gravity'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/FrictionFactorBatchRequest'
            examples:
              moody_chart:
                value:
                  defaults: {}
                  items:
                  - id: P-1
                    reynolds: 100000
                    relative_roughness: 0.0001
              steel_main:
                value:
                  defaults:
                    material: steel
                  items:
                  - id: P-1
                    inner_diameter:
                      value: 150
                      unit: mm
                    flow_rate:
                      value: 100
                      unit: m3/h
          text/csv:
            schema:
              type: string
              minLength: 1
            example: 'id,reynolds,relative_roughness

              P-1,100000,0.0001

              '
          application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
            schema:
              type: string
              format: binary
              minLength: 1
      responses:
        '200':
          description: The outcome of every item.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/FrictionFactorBatchResponse'
            text/csv:
              schema:
                type: string
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
        '400':
          $ref: '#/components/responses/BadRequest'
        '408':
          $ref: '#/components/responses/RequestTimeout'
        '413':
          $ref: '#/components/responses/ContentTooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/UnprocessableContent'
        '503':
          $ref: '#/components/responses/ServiceUnavailable'
  /reynolds/batch:
    post:
      operationId: calculate_reynolds_batch
      tags:
      - bulk
      summary: 'Reynolds number and flow regime: a batch'
      description: Up to 20,000 items, as JSON or as the rows of a CSV file or a workbook. Query parameters are defaults;
        `sheet`, `ignore`, `alias`, `fitting_column`, `columns.*` and `units.*` say how a file is read. A file is answered
        in kind, unless `Accept` asks for another of the three.
      parameters:
      - $ref: '#/components/parameters/flow_rate'
      - $ref: '#/components/parameters/mass_flow_rate'
      - $ref: '#/components/parameters/standard_flow_rate'
      - $ref: '#/components/parameters/heat_load'
      - $ref: '#/components/parameters/velocity'
      - $ref: '#/components/parameters/temperature_difference'
      - $ref: '#/components/parameters/specific_heat'
      - $ref: '#/components/parameters/pipe_standard'
      - $ref: '#/components/parameters/nominal_size'
      - $ref: '#/components/parameters/inner_diameter'
      - $ref: '#/components/parameters/outer_diameter'
      - $ref: '#/components/parameters/wall_thickness'
      - $ref: '#/components/parameters/width'
      - $ref: '#/components/parameters/height'
      - $ref: '#/components/parameters/fluid'
      - $ref: '#/components/parameters/temperature'
      - $ref: '#/components/parameters/absolute_pressure'
      - $ref: '#/components/parameters/gauge_pressure'
      - $ref: '#/components/parameters/altitude'
      - $ref: '#/components/parameters/gas_gravity'
      - $ref: '#/components/parameters/mass_fraction'
      - $ref: '#/components/parameters/volume_fraction'
      - $ref: '#/components/parameters/density'
      - $ref: '#/components/parameters/specific_gravity'
      - $ref: '#/components/parameters/dynamic_viscosity'
      - $ref: '#/components/parameters/kinematic_viscosity'
      - $ref: '#/components/parameters/laminar_limit'
      - $ref: '#/components/parameters/unit_system'
      - $ref: '#/components/parameters/explain'
      - $ref: '#/components/parameters/output_units.inner_diameter'
      - $ref: '#/components/parameters/output_units.velocity'
      - $ref: '#/components/parameters/output_units.mass_flow_rate'
      - $ref: '#/components/parameters/output_units.standard_flow_rate'
      - $ref: '#/components/parameters/output_units.flow_rate'
      - $ref: '#/components/parameters/output_units.density'
      - $ref: '#/components/parameters/output_units.dynamic_viscosity'
      - $ref: '#/components/parameters/output_units.kinematic_viscosity'
      - $ref: '#/components/parameters/output_units.temperature'
      - $ref: '#/components/parameters/output_units.absolute_pressure'
      - $ref: '#/components/parameters/decimal_mark'
      - name: select
        in: query
        description: 'The results wanted; the warnings, assumptions and errors always come. Default: all. A dotted path is
          one column of a table, and in JSON brings the whole part that holds it.'
        schema:
          type: array
          items:
            $ref: '#/components/schemas/ReynoldsBatchResultName'
          minItems: 1
          maxItems: 200
      - $ref: '#/components/parameters/sheet'
      - $ref: '#/components/parameters/ignore'
      - $ref: '#/components/parameters/alias'
      - $ref: '#/components/parameters/fitting_column'
      - $ref: '#/components/parameters/columns.id'
      - $ref: '#/components/parameters/columns.flow_rate'
      - $ref: '#/components/parameters/columns.mass_flow_rate'
      - $ref: '#/components/parameters/columns.standard_flow_rate'
      - $ref: '#/components/parameters/columns.heat_load'
      - $ref: '#/components/parameters/columns.velocity'
      - $ref: '#/components/parameters/columns.temperature_difference'
      - $ref: '#/components/parameters/columns.specific_heat'
      - $ref: '#/components/parameters/columns.pipe_standard'
      - $ref: '#/components/parameters/columns.nominal_size'
      - $ref: '#/components/parameters/columns.inner_diameter'
      - $ref: '#/components/parameters/columns.outer_diameter'
      - $ref: '#/components/parameters/columns.wall_thickness'
      - $ref: '#/components/parameters/columns.width'
      - $ref: '#/components/parameters/columns.height'
      - $ref: '#/components/parameters/columns.fluid'
      - $ref: '#/components/parameters/columns.temperature'
      - $ref: '#/components/parameters/columns.absolute_pressure'
      - $ref: '#/components/parameters/columns.gauge_pressure'
      - $ref: '#/components/parameters/columns.altitude'
      - $ref: '#/components/parameters/columns.gas_gravity'
      - $ref: '#/components/parameters/columns.mass_fraction'
      - $ref: '#/components/parameters/columns.volume_fraction'
      - $ref: '#/components/parameters/columns.density'
      - $ref: '#/components/parameters/columns.specific_gravity'
      - $ref: '#/components/parameters/columns.dynamic_viscosity'
      - $ref: '#/components/parameters/columns.kinematic_viscosity'
      - $ref: '#/components/parameters/columns.laminar_limit'
      - $ref: '#/components/parameters/columns.explain'
      - $ref: '#/components/parameters/units.flow_rate'
      - $ref: '#/components/parameters/units.mass_flow_rate'
      - $ref: '#/components/parameters/units.standard_flow_rate'
      - $ref: '#/components/parameters/units.heat_load'
      - $ref: '#/components/parameters/units.velocity'
      - $ref: '#/components/parameters/units.temperature_difference'
      - $ref: '#/components/parameters/units.specific_heat'
      - $ref: '#/components/parameters/units.nominal_size'
      - $ref: '#/components/parameters/units.inner_diameter'
      - $ref: '#/components/parameters/units.outer_diameter'
      - $ref: '#/components/parameters/units.wall_thickness'
      - $ref: '#/components/parameters/units.width'
      - $ref: '#/components/parameters/units.height'
      - $ref: '#/components/parameters/units.temperature'
      - $ref: '#/components/parameters/units.absolute_pressure'
      - $ref: '#/components/parameters/units.gauge_pressure'
      - $ref: '#/components/parameters/units.altitude'
      - $ref: '#/components/parameters/units.mass_fraction'
      - $ref: '#/components/parameters/units.volume_fraction'
      - $ref: '#/components/parameters/units.density'
      - $ref: '#/components/parameters/units.dynamic_viscosity'
      - $ref: '#/components/parameters/units.kinematic_viscosity'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReynoldsBatchRequest'
            examples:
              warm_water:
                value:
                  defaults: {}
                  items:
                  - id: P-1
                    inner_diameter:
                      value: 150
                      unit: mm
                    flow_rate:
                      value: 100
                      unit: m3/h
                    temperature:
                      value: 60
                      unit: degC
          text/csv:
            schema:
              type: string
              minLength: 1
            example: 'id,inner_diameter [mm],flow_rate [m3/h],temperature [degC]

              P-1,150,100,60

              '
          application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
            schema:
              type: string
              format: binary
              minLength: 1
      responses:
        '200':
          description: The outcome of every item.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ReynoldsBatchResponse'
            text/csv:
              schema:
                type: string
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
        '400':
          $ref: '#/components/responses/BadRequest'
        '408':
          $ref: '#/components/responses/RequestTimeout'
        '413':
          $ref: '#/components/responses/ContentTooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/UnprocessableContent'
        '503':
          $ref: '#/components/responses/ServiceUnavailable'
  /pipe-size/batch:
    post:
      operationId: calculate_pipe_size_batch
      tags:
      - bulk
      summary: 'Smallest bore, and commercial size, within limits: a batch'
      description: Up to 20,000 items, as JSON or as the rows of a CSV file or a workbook. Query parameters are defaults;
        `sheet`, `ignore`, `alias`, `fitting_column`, `columns.*` and `units.*` say how a file is read. A file is answered
        in kind, unless `Accept` asks for another of the three.
      parameters:
      - name: flow_rate
        in: query
        description: The actual volume flow.
        schema:
          $ref: '#/components/schemas/PositiveVolumeFlowText'
      - name: mass_flow_rate
        in: query
        description: The mass flow, in place of `flow_rate`.
        schema:
          $ref: '#/components/schemas/PositiveMassFlowText'
      - name: standard_flow_rate
        in: query
        description: A named gas's volume at the standard state of its unit, in place of `flow_rate`.
        schema:
          $ref: '#/components/schemas/PositiveStandardVolumeFlowText'
      - name: heat_load
        in: query
        description: The heat that the flow carries across `temperature_difference`.
        schema:
          $ref: '#/components/schemas/PositivePowerText'
      - $ref: '#/components/parameters/temperature_difference'
      - $ref: '#/components/parameters/specific_heat'
      - $ref: '#/components/parameters/pipe_standard'
      - $ref: '#/components/parameters/material'
      - $ref: '#/components/parameters/roughness'
      - $ref: '#/components/parameters/friction_factor'
      - $ref: '#/components/parameters/hazen_williams_c'
      - $ref: '#/components/parameters/minor_loss_coefficient'
      - $ref: '#/components/parameters/fittings'
      - $ref: '#/components/parameters/elevation_change'
      - $ref: '#/components/parameters/fluid'
      - $ref: '#/components/parameters/temperature'
      - $ref: '#/components/parameters/absolute_pressure'
      - $ref: '#/components/parameters/gauge_pressure'
      - $ref: '#/components/parameters/altitude'
      - $ref: '#/components/parameters/gas_gravity'
      - $ref: '#/components/parameters/mass_fraction'
      - $ref: '#/components/parameters/volume_fraction'
      - $ref: '#/components/parameters/density'
      - $ref: '#/components/parameters/specific_gravity'
      - $ref: '#/components/parameters/dynamic_viscosity'
      - $ref: '#/components/parameters/kinematic_viscosity'
      - $ref: '#/components/parameters/vapor_pressure'
      - $ref: '#/components/parameters/laminar_limit'
      - $ref: '#/components/parameters/method'
      - $ref: '#/components/parameters/transition'
      - $ref: '#/components/parameters/clamp'
      - $ref: '#/components/parameters/gravity'
      - $ref: '#/components/parameters/gas_model'
      - $ref: '#/components/parameters/application'
      - $ref: '#/components/parameters/motor_efficiency'
      - $ref: '#/components/parameters/annual_operating_hours'
      - $ref: '#/components/parameters/energy_price_per_kwh'
      - $ref: '#/components/parameters/pump_efficiency'
      - $ref: '#/components/parameters/service_life_years'
      - $ref: '#/components/parameters/discount_rate'
      - $ref: '#/components/parameters/unit_system'
      - $ref: '#/components/parameters/explain'
      - $ref: '#/components/parameters/length'
      - $ref: '#/components/parameters/max_velocity'
      - $ref: '#/components/parameters/max_head_loss'
      - $ref: '#/components/parameters/max_pressure_drop'
      - $ref: '#/components/parameters/max_hydraulic_gradient'
      - $ref: '#/components/parameters/max_pressure_gradient'
      - $ref: '#/components/parameters/output_units.required_diameter'
      - $ref: '#/components/parameters/output_units.inner_diameter'
      - $ref: '#/components/parameters/output_units.velocity'
      - $ref: '#/components/parameters/output_units.head_loss'
      - $ref: '#/components/parameters/output_units.pressure_drop'
      - $ref: '#/components/parameters/output_units.hydraulic_gradient'
      - $ref: '#/components/parameters/output_units.pressure_gradient'
      - $ref: '#/components/parameters/output_units.total_pressure_drop'
      - $ref: '#/components/parameters/output_units.gauge_pressure_drop'
      - $ref: '#/components/parameters/output_units.mass_flow_rate'
      - $ref: '#/components/parameters/output_units.standard_flow_rate'
      - $ref: '#/components/parameters/output_units.flow_rate'
      - $ref: '#/components/parameters/output_units.density'
      - $ref: '#/components/parameters/output_units.dynamic_viscosity'
      - $ref: '#/components/parameters/output_units.kinematic_viscosity'
      - $ref: '#/components/parameters/output_units.temperature'
      - $ref: '#/components/parameters/output_units.absolute_pressure'
      - $ref: '#/components/parameters/output_units.outlet_absolute_pressure'
      - $ref: '#/components/parameters/output_units.friction_head_loss'
      - $ref: '#/components/parameters/output_units.minor_head_loss'
      - $ref: '#/components/parameters/output_units.velocity_head'
      - $ref: '#/components/parameters/output_units.roughness'
      - $ref: '#/components/parameters/decimal_mark'
      - name: select
        in: query
        description: 'The results wanted; the warnings, assumptions and errors always come. Default: all. A dotted path is
          one column of a table, and in JSON brings the whole part that holds it.'
        schema:
          type: array
          items:
            $ref: '#/components/schemas/PipeSizeBatchResultName'
          minItems: 1
          maxItems: 200
      - $ref: '#/components/parameters/sheet'
      - $ref: '#/components/parameters/ignore'
      - $ref: '#/components/parameters/alias'
      - $ref: '#/components/parameters/fitting_column'
      - $ref: '#/components/parameters/columns.id'
      - $ref: '#/components/parameters/columns.flow_rate'
      - $ref: '#/components/parameters/columns.mass_flow_rate'
      - $ref: '#/components/parameters/columns.standard_flow_rate'
      - $ref: '#/components/parameters/columns.heat_load'
      - $ref: '#/components/parameters/columns.temperature_difference'
      - $ref: '#/components/parameters/columns.specific_heat'
      - $ref: '#/components/parameters/columns.pipe_standard'
      - $ref: '#/components/parameters/columns.material'
      - $ref: '#/components/parameters/columns.roughness'
      - $ref: '#/components/parameters/columns.friction_factor'
      - $ref: '#/components/parameters/columns.hazen_williams_c'
      - $ref: '#/components/parameters/columns.minor_loss_coefficient'
      - $ref: '#/components/parameters/columns.fittings'
      - $ref: '#/components/parameters/columns.elevation_change'
      - $ref: '#/components/parameters/columns.fluid'
      - $ref: '#/components/parameters/columns.temperature'
      - $ref: '#/components/parameters/columns.absolute_pressure'
      - $ref: '#/components/parameters/columns.gauge_pressure'
      - $ref: '#/components/parameters/columns.altitude'
      - $ref: '#/components/parameters/columns.gas_gravity'
      - $ref: '#/components/parameters/columns.mass_fraction'
      - $ref: '#/components/parameters/columns.volume_fraction'
      - $ref: '#/components/parameters/columns.density'
      - $ref: '#/components/parameters/columns.specific_gravity'
      - $ref: '#/components/parameters/columns.dynamic_viscosity'
      - $ref: '#/components/parameters/columns.kinematic_viscosity'
      - $ref: '#/components/parameters/columns.vapor_pressure'
      - $ref: '#/components/parameters/columns.laminar_limit'
      - $ref: '#/components/parameters/columns.method'
      - $ref: '#/components/parameters/columns.transition'
      - $ref: '#/components/parameters/columns.clamp'
      - $ref: '#/components/parameters/columns.gravity'
      - $ref: '#/components/parameters/columns.gas_model'
      - $ref: '#/components/parameters/columns.application'
      - $ref: '#/components/parameters/columns.motor_efficiency'
      - $ref: '#/components/parameters/columns.annual_operating_hours'
      - $ref: '#/components/parameters/columns.energy_price_per_kwh'
      - $ref: '#/components/parameters/columns.pump_efficiency'
      - $ref: '#/components/parameters/columns.service_life_years'
      - $ref: '#/components/parameters/columns.discount_rate'
      - $ref: '#/components/parameters/columns.explain'
      - $ref: '#/components/parameters/columns.length'
      - $ref: '#/components/parameters/columns.max_velocity'
      - $ref: '#/components/parameters/columns.max_head_loss'
      - $ref: '#/components/parameters/columns.max_pressure_drop'
      - $ref: '#/components/parameters/columns.max_hydraulic_gradient'
      - $ref: '#/components/parameters/columns.max_pressure_gradient'
      - $ref: '#/components/parameters/units.flow_rate'
      - $ref: '#/components/parameters/units.mass_flow_rate'
      - $ref: '#/components/parameters/units.standard_flow_rate'
      - $ref: '#/components/parameters/units.heat_load'
      - $ref: '#/components/parameters/units.temperature_difference'
      - $ref: '#/components/parameters/units.specific_heat'
      - $ref: '#/components/parameters/units.roughness'
      - $ref: '#/components/parameters/units.elevation_change'
      - $ref: '#/components/parameters/units.temperature'
      - $ref: '#/components/parameters/units.absolute_pressure'
      - $ref: '#/components/parameters/units.gauge_pressure'
      - $ref: '#/components/parameters/units.altitude'
      - $ref: '#/components/parameters/units.mass_fraction'
      - $ref: '#/components/parameters/units.volume_fraction'
      - $ref: '#/components/parameters/units.density'
      - $ref: '#/components/parameters/units.dynamic_viscosity'
      - $ref: '#/components/parameters/units.kinematic_viscosity'
      - $ref: '#/components/parameters/units.vapor_pressure'
      - $ref: '#/components/parameters/units.gravity'
      - $ref: '#/components/parameters/units.motor_efficiency'
      - $ref: '#/components/parameters/units.pump_efficiency'
      - $ref: '#/components/parameters/units.discount_rate'
      - $ref: '#/components/parameters/units.length'
      - $ref: '#/components/parameters/units.max_velocity'
      - $ref: '#/components/parameters/units.max_head_loss'
      - $ref: '#/components/parameters/units.max_pressure_drop'
      - $ref: '#/components/parameters/units.max_hydraulic_gradient'
      - $ref: '#/components/parameters/units.max_pressure_gradient'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PipeSizeBatchRequest'
            examples:
              schedule_40:
                value:
                  defaults:
                    pipe_standard: steel_sch40
                    unit_system: metric
                  items:
                  - id: P-1
                    flow_rate:
                      value: 15
                      unit: L/s
                    max_velocity:
                      value: 2
                      unit: m/s
                    max_pressure_gradient:
                      value: 400
                      unit: Pa/m
              cheapest_bore:
                value:
                  defaults:
                    pipe_standard: steel_sch40
                    unit_system: metric
                  items:
                  - id: P-1
                    flow_rate:
                      value: 60
                      unit: m3/h
                    length:
                      value: 500
                      unit: m
                    max_velocity:
                      value: 3
                      unit: m/s
                    pipe_costs:
                    - nominal_size: '4'
                      cost_per_meter: 85
                    - nominal_size: '5'
                      cost_per_meter: 115
                    - nominal_size: '6'
                      cost_per_meter: 150
                    pump_efficiency: 0.7
                    motor_efficiency: 0.9
                    annual_operating_hours: 6000
                    energy_price_per_kwh: 0.15
                    service_life_years: 20
          text/csv:
            schema:
              type: string
              minLength: 1
            example: 'id,flow_rate [L/s],max_velocity [m/s],max_pressure_gradient [Pa/m],pipe_standard

              P-1,15,2,400,steel_sch40

              '
          application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
            schema:
              type: string
              format: binary
              minLength: 1
      responses:
        '200':
          description: The outcome of every item.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PipeSizeBatchResponse'
            text/csv:
              schema:
                type: string
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
        '400':
          $ref: '#/components/responses/BadRequest'
        '408':
          $ref: '#/components/responses/RequestTimeout'
        '413':
          $ref: '#/components/responses/ContentTooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/UnprocessableContent'
        '503':
          $ref: '#/components/responses/ServiceUnavailable'
  /pump-power/batch:
    post:
      operationId: calculate_pump_power_batch
      tags:
      - bulk
      summary: 'Pump head, power, motor, NPSH and operating point: a batch'
      description: Up to 20,000 items, as JSON or as the rows of a CSV file or a workbook. Query parameters are defaults;
        `sheet`, `ignore`, `alias`, `fitting_column`, `columns.*` and `units.*` say how a file is read. A file is answered
        in kind, unless `Accept` asks for another of the three.
      parameters:
      - name: flow_rate
        in: query
        description: The actual volume flow.
        schema:
          $ref: '#/components/schemas/NonNegativeVolumeFlowText'
      - name: mass_flow_rate
        in: query
        description: The mass flow, in place of `flow_rate`.
        schema:
          $ref: '#/components/schemas/NonNegativeMassFlowText'
      - name: standard_flow_rate
        in: query
        description: A named gas's volume at the standard state of its unit, in place of `flow_rate`.
        schema:
          $ref: '#/components/schemas/NonNegativeStandardVolumeFlowText'
      - name: heat_load
        in: query
        description: The heat that the flow carries across `temperature_difference`.
        schema:
          $ref: '#/components/schemas/NonNegativePowerText'
      - name: velocity
        in: query
        description: The mean velocity in the first pipe, in place of `flow_rate`.
        schema:
          $ref: '#/components/schemas/NonNegativeVelocityText'
      - $ref: '#/components/parameters/temperature_difference'
      - $ref: '#/components/parameters/specific_heat'
      - $ref: '#/components/parameters/motor_efficiency'
      - $ref: '#/components/parameters/annual_operating_hours'
      - $ref: '#/components/parameters/energy_price_per_kwh'
      - name: pump_efficiency
        in: query
        description: 'The pump''s efficiency: 0.75 for 75%.'
        schema:
          type: number
          format: double
          minimum: 0
          maximum: 1
          exclusiveMinimum: true
      - $ref: '#/components/parameters/drive_efficiency'
      - $ref: '#/components/parameters/head'
      - $ref: '#/components/parameters/pressure_rise'
      - name: length
        in: query
        description: The length of a system that is one pipe.
        schema:
          $ref: '#/components/schemas/NonNegativeLengthText'
      - $ref: '#/components/parameters/static_head'
      - $ref: '#/components/parameters/pressure_difference'
      - $ref: '#/components/parameters/friction_margin'
      - $ref: '#/components/parameters/motor_standard'
      - $ref: '#/components/parameters/suction_head'
      - $ref: '#/components/parameters/suction_absolute_pressure'
      - $ref: '#/components/parameters/suction_head_loss'
      - $ref: '#/components/parameters/npsh_required'
      - $ref: '#/components/parameters/pump_count'
      - $ref: '#/components/parameters/pump_arrangement'
      - $ref: '#/components/parameters/speed_ratio'
      - $ref: '#/components/parameters/include_system_curve'
      - $ref: '#/components/parameters/pipe_standard'
      - $ref: '#/components/parameters/nominal_size'
      - $ref: '#/components/parameters/inner_diameter'
      - $ref: '#/components/parameters/outer_diameter'
      - $ref: '#/components/parameters/wall_thickness'
      - $ref: '#/components/parameters/width'
      - $ref: '#/components/parameters/height'
      - $ref: '#/components/parameters/material'
      - $ref: '#/components/parameters/roughness'
      - $ref: '#/components/parameters/friction_factor'
      - $ref: '#/components/parameters/hazen_williams_c'
      - $ref: '#/components/parameters/minor_loss_coefficient'
      - $ref: '#/components/parameters/fittings'
      - $ref: '#/components/parameters/elevation_change'
      - $ref: '#/components/parameters/fluid'
      - $ref: '#/components/parameters/temperature'
      - $ref: '#/components/parameters/absolute_pressure'
      - $ref: '#/components/parameters/gauge_pressure'
      - $ref: '#/components/parameters/altitude'
      - $ref: '#/components/parameters/gas_gravity'
      - $ref: '#/components/parameters/mass_fraction'
      - $ref: '#/components/parameters/volume_fraction'
      - $ref: '#/components/parameters/density'
      - $ref: '#/components/parameters/specific_gravity'
      - $ref: '#/components/parameters/dynamic_viscosity'
      - $ref: '#/components/parameters/kinematic_viscosity'
      - $ref: '#/components/parameters/vapor_pressure'
      - $ref: '#/components/parameters/laminar_limit'
      - $ref: '#/components/parameters/method'
      - $ref: '#/components/parameters/transition'
      - $ref: '#/components/parameters/clamp'
      - $ref: '#/components/parameters/gravity'
      - $ref: '#/components/parameters/application'
      - $ref: '#/components/parameters/unit_system'
      - $ref: '#/components/parameters/explain'
      - $ref: '#/components/parameters/output_units.mass_flow_rate'
      - $ref: '#/components/parameters/output_units.standard_flow_rate'
      - $ref: '#/components/parameters/output_units.total_dynamic_head'
      - $ref: '#/components/parameters/output_units.static_head'
      - $ref: '#/components/parameters/output_units.pressure_head'
      - $ref: '#/components/parameters/output_units.head_loss'
      - $ref: '#/components/parameters/output_units.hydraulic_power'
      - $ref: '#/components/parameters/output_units.shaft_power'
      - $ref: '#/components/parameters/output_units.motor_power'
      - $ref: '#/components/parameters/output_units.motor_rating'
      - $ref: '#/components/parameters/output_units.annual_energy'
      - $ref: '#/components/parameters/output_units.npsh_available'
      - $ref: '#/components/parameters/output_units.npsh_margin'
      - $ref: '#/components/parameters/output_units.flow_rate'
      - $ref: '#/components/parameters/output_units.density'
      - $ref: '#/components/parameters/output_units.pressure_rise'
      - $ref: '#/components/parameters/output_units.head'
      - $ref: '#/components/parameters/output_units.pump_head'
      - $ref: '#/components/parameters/output_units.pressure_drop'
      - $ref: '#/components/parameters/output_units.total_pressure_drop'
      - $ref: '#/components/parameters/output_units.gauge_pressure_drop'
      - $ref: '#/components/parameters/output_units.hydraulic_gradient'
      - $ref: '#/components/parameters/output_units.pressure_gradient'
      - $ref: '#/components/parameters/output_units.inner_diameter'
      - $ref: '#/components/parameters/output_units.velocity'
      - $ref: '#/components/parameters/output_units.dynamic_viscosity'
      - $ref: '#/components/parameters/output_units.kinematic_viscosity'
      - $ref: '#/components/parameters/output_units.temperature'
      - $ref: '#/components/parameters/output_units.absolute_pressure'
      - $ref: '#/components/parameters/output_units.outlet_absolute_pressure'
      - $ref: '#/components/parameters/output_units.friction_head_loss'
      - $ref: '#/components/parameters/output_units.minor_head_loss'
      - $ref: '#/components/parameters/output_units.velocity_head'
      - $ref: '#/components/parameters/output_units.roughness'
      - $ref: '#/components/parameters/decimal_mark'
      - name: select
        in: query
        description: 'The results wanted; the warnings, assumptions and errors always come. Default: all. A dotted path is
          one column of a table, and in JSON brings the whole part that holds it.'
        schema:
          type: array
          items:
            $ref: '#/components/schemas/PumpPowerBatchResultName'
          minItems: 1
          maxItems: 200
      - $ref: '#/components/parameters/sheet'
      - $ref: '#/components/parameters/ignore'
      - $ref: '#/components/parameters/alias'
      - $ref: '#/components/parameters/fitting_column'
      - $ref: '#/components/parameters/columns.id'
      - $ref: '#/components/parameters/columns.flow_rate'
      - $ref: '#/components/parameters/columns.mass_flow_rate'
      - $ref: '#/components/parameters/columns.standard_flow_rate'
      - $ref: '#/components/parameters/columns.heat_load'
      - $ref: '#/components/parameters/columns.velocity'
      - $ref: '#/components/parameters/columns.temperature_difference'
      - $ref: '#/components/parameters/columns.specific_heat'
      - $ref: '#/components/parameters/columns.motor_efficiency'
      - $ref: '#/components/parameters/columns.annual_operating_hours'
      - $ref: '#/components/parameters/columns.energy_price_per_kwh'
      - $ref: '#/components/parameters/columns.pump_efficiency'
      - $ref: '#/components/parameters/columns.drive_efficiency'
      - $ref: '#/components/parameters/columns.head'
      - $ref: '#/components/parameters/columns.pressure_rise'
      - $ref: '#/components/parameters/columns.length'
      - $ref: '#/components/parameters/columns.static_head'
      - $ref: '#/components/parameters/columns.pressure_difference'
      - $ref: '#/components/parameters/columns.friction_margin'
      - $ref: '#/components/parameters/columns.motor_standard'
      - $ref: '#/components/parameters/columns.suction_head'
      - $ref: '#/components/parameters/columns.suction_absolute_pressure'
      - $ref: '#/components/parameters/columns.suction_head_loss'
      - $ref: '#/components/parameters/columns.npsh_required'
      - $ref: '#/components/parameters/columns.pump_count'
      - $ref: '#/components/parameters/columns.pump_arrangement'
      - $ref: '#/components/parameters/columns.speed_ratio'
      - $ref: '#/components/parameters/columns.include_system_curve'
      - $ref: '#/components/parameters/columns.pipe_standard'
      - $ref: '#/components/parameters/columns.nominal_size'
      - $ref: '#/components/parameters/columns.inner_diameter'
      - $ref: '#/components/parameters/columns.outer_diameter'
      - $ref: '#/components/parameters/columns.wall_thickness'
      - $ref: '#/components/parameters/columns.width'
      - $ref: '#/components/parameters/columns.height'
      - $ref: '#/components/parameters/columns.material'
      - $ref: '#/components/parameters/columns.roughness'
      - $ref: '#/components/parameters/columns.friction_factor'
      - $ref: '#/components/parameters/columns.hazen_williams_c'
      - $ref: '#/components/parameters/columns.minor_loss_coefficient'
      - $ref: '#/components/parameters/columns.fittings'
      - $ref: '#/components/parameters/columns.elevation_change'
      - $ref: '#/components/parameters/columns.fluid'
      - $ref: '#/components/parameters/columns.temperature'
      - $ref: '#/components/parameters/columns.absolute_pressure'
      - $ref: '#/components/parameters/columns.gauge_pressure'
      - $ref: '#/components/parameters/columns.altitude'
      - $ref: '#/components/parameters/columns.gas_gravity'
      - $ref: '#/components/parameters/columns.mass_fraction'
      - $ref: '#/components/parameters/columns.volume_fraction'
      - $ref: '#/components/parameters/columns.density'
      - $ref: '#/components/parameters/columns.specific_gravity'
      - $ref: '#/components/parameters/columns.dynamic_viscosity'
      - $ref: '#/components/parameters/columns.kinematic_viscosity'
      - $ref: '#/components/parameters/columns.vapor_pressure'
      - $ref: '#/components/parameters/columns.laminar_limit'
      - $ref: '#/components/parameters/columns.method'
      - $ref: '#/components/parameters/columns.transition'
      - $ref: '#/components/parameters/columns.clamp'
      - $ref: '#/components/parameters/columns.gravity'
      - $ref: '#/components/parameters/columns.application'
      - $ref: '#/components/parameters/columns.explain'
      - $ref: '#/components/parameters/units.flow_rate'
      - $ref: '#/components/parameters/units.mass_flow_rate'
      - $ref: '#/components/parameters/units.standard_flow_rate'
      - $ref: '#/components/parameters/units.heat_load'
      - $ref: '#/components/parameters/units.velocity'
      - $ref: '#/components/parameters/units.temperature_difference'
      - $ref: '#/components/parameters/units.specific_heat'
      - $ref: '#/components/parameters/units.motor_efficiency'
      - $ref: '#/components/parameters/units.pump_efficiency'
      - $ref: '#/components/parameters/units.drive_efficiency'
      - $ref: '#/components/parameters/units.head'
      - $ref: '#/components/parameters/units.pressure_rise'
      - $ref: '#/components/parameters/units.length'
      - $ref: '#/components/parameters/units.static_head'
      - $ref: '#/components/parameters/units.pressure_difference'
      - $ref: '#/components/parameters/units.friction_margin'
      - $ref: '#/components/parameters/units.suction_head'
      - $ref: '#/components/parameters/units.suction_absolute_pressure'
      - $ref: '#/components/parameters/units.suction_head_loss'
      - $ref: '#/components/parameters/units.npsh_required'
      - $ref: '#/components/parameters/units.nominal_size'
      - $ref: '#/components/parameters/units.inner_diameter'
      - $ref: '#/components/parameters/units.outer_diameter'
      - $ref: '#/components/parameters/units.wall_thickness'
      - $ref: '#/components/parameters/units.width'
      - $ref: '#/components/parameters/units.height'
      - $ref: '#/components/parameters/units.roughness'
      - $ref: '#/components/parameters/units.elevation_change'
      - $ref: '#/components/parameters/units.temperature'
      - $ref: '#/components/parameters/units.absolute_pressure'
      - $ref: '#/components/parameters/units.gauge_pressure'
      - $ref: '#/components/parameters/units.altitude'
      - $ref: '#/components/parameters/units.mass_fraction'
      - $ref: '#/components/parameters/units.volume_fraction'
      - $ref: '#/components/parameters/units.density'
      - $ref: '#/components/parameters/units.dynamic_viscosity'
      - $ref: '#/components/parameters/units.kinematic_viscosity'
      - $ref: '#/components/parameters/units.vapor_pressure'
      - $ref: '#/components/parameters/units.gravity'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PumpPowerBatchRequest'
            examples:
              pumped_main:
                value:
                  defaults:
                    material: steel
                    unit_system: metric
                  items:
                  - id: P-1
                    inner_diameter:
                      value: 150
                      unit: mm
                    flow_rate:
                      value: 100
                      unit: m3/h
                    length:
                      value: 200
                      unit: m
                    static_head:
                      value: 12
                      unit: m
                    pump_efficiency: 0.75
                    motor_efficiency: 0.9
              pump_curve:
                value:
                  defaults:
                    material: steel
                    unit_system: metric
                  items:
                  - id: P-1
                    inner_diameter:
                      value: 150
                      unit: mm
                    flow_rate:
                      value: 100
                      unit: m3/h
                    length:
                      value: 200
                      unit: m
                    static_head:
                      value: 12
                      unit: m
                    pump_efficiency: 0.75
                    pump_curve:
                    - flow_rate:
                        value: 0
                        unit: m3/h
                      head:
                        value: 20
                        unit: m
                    - flow_rate:
                        value: 60
                        unit: m3/h
                      head:
                        value: 18.3
                        unit: m
                    - flow_rate:
                        value: 100
                        unit: m3/h
                      head:
                        value: 15.2
                        unit: m
                    - flow_rate:
                        value: 140
                        unit: m3/h
                      head:
                        value: 10.5
                        unit: m
          text/csv:
            schema:
              type: string
              minLength: 1
            example: 'id,inner_diameter [mm],flow_rate [m3/h],length [m],material,static_head [m],pump_efficiency,motor_efficiency

              P-1,150,100,200,steel,12,0.75,0.9

              '
          application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
            schema:
              type: string
              format: binary
              minLength: 1
      responses:
        '200':
          description: The outcome of every item.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PumpPowerBatchResponse'
            text/csv:
              schema:
                type: string
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
        '400':
          $ref: '#/components/responses/BadRequest'
        '408':
          $ref: '#/components/responses/RequestTimeout'
        '413':
          $ref: '#/components/responses/ContentTooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/UnprocessableContent'
        '503':
          $ref: '#/components/responses/ServiceUnavailable'
  /flow-rate/batch:
    post:
      operationId: calculate_flow_rate_batch
      tags:
      - bulk
      summary: 'Flow that a head or a pressure drives: a batch'
      description: Up to 20,000 items, as JSON or as the rows of a CSV file or a workbook. Query parameters are defaults;
        `sheet`, `ignore`, `alias`, `fitting_column`, `columns.*` and `units.*` say how a file is read. A file is answered
        in kind, unless `Accept` asks for another of the three.
      parameters:
      - $ref: '#/components/parameters/pipe_standard'
      - $ref: '#/components/parameters/nominal_size'
      - $ref: '#/components/parameters/inner_diameter'
      - $ref: '#/components/parameters/outer_diameter'
      - $ref: '#/components/parameters/wall_thickness'
      - $ref: '#/components/parameters/width'
      - $ref: '#/components/parameters/height'
      - $ref: '#/components/parameters/material'
      - $ref: '#/components/parameters/roughness'
      - $ref: '#/components/parameters/friction_factor'
      - $ref: '#/components/parameters/hazen_williams_c'
      - $ref: '#/components/parameters/minor_loss_coefficient'
      - $ref: '#/components/parameters/fittings'
      - $ref: '#/components/parameters/elevation_change'
      - name: length
        in: query
        description: The length of the pipe.
        schema:
          $ref: '#/components/schemas/NonNegativeLengthText'
      - $ref: '#/components/parameters/head_loss'
      - $ref: '#/components/parameters/pressure_drop'
      - $ref: '#/components/parameters/gauge_pressure_drop'
      - $ref: '#/components/parameters/fluid'
      - $ref: '#/components/parameters/temperature'
      - $ref: '#/components/parameters/absolute_pressure'
      - $ref: '#/components/parameters/gauge_pressure'
      - $ref: '#/components/parameters/altitude'
      - $ref: '#/components/parameters/gas_gravity'
      - $ref: '#/components/parameters/mass_fraction'
      - $ref: '#/components/parameters/volume_fraction'
      - $ref: '#/components/parameters/density'
      - $ref: '#/components/parameters/specific_gravity'
      - $ref: '#/components/parameters/dynamic_viscosity'
      - $ref: '#/components/parameters/kinematic_viscosity'
      - $ref: '#/components/parameters/vapor_pressure'
      - $ref: '#/components/parameters/laminar_limit'
      - $ref: '#/components/parameters/method'
      - $ref: '#/components/parameters/transition'
      - $ref: '#/components/parameters/clamp'
      - $ref: '#/components/parameters/gravity'
      - $ref: '#/components/parameters/gas_model'
      - $ref: '#/components/parameters/application'
      - $ref: '#/components/parameters/unit_system'
      - $ref: '#/components/parameters/explain'
      - $ref: '#/components/parameters/output_units.head_loss'
      - $ref: '#/components/parameters/output_units.pressure_drop'
      - $ref: '#/components/parameters/output_units.total_pressure_drop'
      - $ref: '#/components/parameters/output_units.gauge_pressure_drop'
      - $ref: '#/components/parameters/output_units.hydraulic_gradient'
      - $ref: '#/components/parameters/output_units.pressure_gradient'
      - $ref: '#/components/parameters/output_units.inner_diameter'
      - $ref: '#/components/parameters/output_units.velocity'
      - $ref: '#/components/parameters/output_units.mass_flow_rate'
      - $ref: '#/components/parameters/output_units.standard_flow_rate'
      - $ref: '#/components/parameters/output_units.flow_rate'
      - $ref: '#/components/parameters/output_units.density'
      - $ref: '#/components/parameters/output_units.dynamic_viscosity'
      - $ref: '#/components/parameters/output_units.kinematic_viscosity'
      - $ref: '#/components/parameters/output_units.temperature'
      - $ref: '#/components/parameters/output_units.absolute_pressure'
      - $ref: '#/components/parameters/output_units.outlet_absolute_pressure'
      - $ref: '#/components/parameters/output_units.friction_head_loss'
      - $ref: '#/components/parameters/output_units.minor_head_loss'
      - $ref: '#/components/parameters/output_units.velocity_head'
      - $ref: '#/components/parameters/output_units.roughness'
      - $ref: '#/components/parameters/decimal_mark'
      - name: select
        in: query
        description: 'The results wanted; the warnings, assumptions and errors always come. Default: all. A dotted path is
          one column of a table, and in JSON brings the whole part that holds it.'
        schema:
          type: array
          items:
            $ref: '#/components/schemas/FlowRateBatchResultName'
          minItems: 1
          maxItems: 200
      - $ref: '#/components/parameters/sheet'
      - $ref: '#/components/parameters/ignore'
      - $ref: '#/components/parameters/alias'
      - $ref: '#/components/parameters/fitting_column'
      - $ref: '#/components/parameters/columns.id'
      - $ref: '#/components/parameters/columns.pipe_standard'
      - $ref: '#/components/parameters/columns.nominal_size'
      - $ref: '#/components/parameters/columns.inner_diameter'
      - $ref: '#/components/parameters/columns.outer_diameter'
      - $ref: '#/components/parameters/columns.wall_thickness'
      - $ref: '#/components/parameters/columns.width'
      - $ref: '#/components/parameters/columns.height'
      - $ref: '#/components/parameters/columns.material'
      - $ref: '#/components/parameters/columns.roughness'
      - $ref: '#/components/parameters/columns.friction_factor'
      - $ref: '#/components/parameters/columns.hazen_williams_c'
      - $ref: '#/components/parameters/columns.minor_loss_coefficient'
      - $ref: '#/components/parameters/columns.fittings'
      - $ref: '#/components/parameters/columns.elevation_change'
      - $ref: '#/components/parameters/columns.length'
      - $ref: '#/components/parameters/columns.head_loss'
      - $ref: '#/components/parameters/columns.pressure_drop'
      - $ref: '#/components/parameters/columns.gauge_pressure_drop'
      - $ref: '#/components/parameters/columns.fluid'
      - $ref: '#/components/parameters/columns.temperature'
      - $ref: '#/components/parameters/columns.absolute_pressure'
      - $ref: '#/components/parameters/columns.gauge_pressure'
      - $ref: '#/components/parameters/columns.altitude'
      - $ref: '#/components/parameters/columns.gas_gravity'
      - $ref: '#/components/parameters/columns.mass_fraction'
      - $ref: '#/components/parameters/columns.volume_fraction'
      - $ref: '#/components/parameters/columns.density'
      - $ref: '#/components/parameters/columns.specific_gravity'
      - $ref: '#/components/parameters/columns.dynamic_viscosity'
      - $ref: '#/components/parameters/columns.kinematic_viscosity'
      - $ref: '#/components/parameters/columns.vapor_pressure'
      - $ref: '#/components/parameters/columns.laminar_limit'
      - $ref: '#/components/parameters/columns.method'
      - $ref: '#/components/parameters/columns.transition'
      - $ref: '#/components/parameters/columns.clamp'
      - $ref: '#/components/parameters/columns.gravity'
      - $ref: '#/components/parameters/columns.gas_model'
      - $ref: '#/components/parameters/columns.application'
      - $ref: '#/components/parameters/columns.explain'
      - $ref: '#/components/parameters/units.nominal_size'
      - $ref: '#/components/parameters/units.inner_diameter'
      - $ref: '#/components/parameters/units.outer_diameter'
      - $ref: '#/components/parameters/units.wall_thickness'
      - $ref: '#/components/parameters/units.width'
      - $ref: '#/components/parameters/units.height'
      - $ref: '#/components/parameters/units.roughness'
      - $ref: '#/components/parameters/units.elevation_change'
      - $ref: '#/components/parameters/units.length'
      - $ref: '#/components/parameters/units.head_loss'
      - $ref: '#/components/parameters/units.pressure_drop'
      - $ref: '#/components/parameters/units.gauge_pressure_drop'
      - $ref: '#/components/parameters/units.temperature'
      - $ref: '#/components/parameters/units.absolute_pressure'
      - $ref: '#/components/parameters/units.gauge_pressure'
      - $ref: '#/components/parameters/units.altitude'
      - $ref: '#/components/parameters/units.mass_fraction'
      - $ref: '#/components/parameters/units.volume_fraction'
      - $ref: '#/components/parameters/units.density'
      - $ref: '#/components/parameters/units.dynamic_viscosity'
      - $ref: '#/components/parameters/units.kinematic_viscosity'
      - $ref: '#/components/parameters/units.vapor_pressure'
      - $ref: '#/components/parameters/units.gravity'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/FlowRateBatchRequest'
            examples:
              gravity_main:
                value:
                  defaults:
                    material: steel
                    unit_system: metric
                  items:
                  - id: P-1
                    inner_diameter:
                      value: 150
                      unit: mm
                    length:
                      value: 200
                      unit: m
                    head_loss:
                      value: 3
                      unit: m
          text/csv:
            schema:
              type: string
              minLength: 1
            example: 'id,inner_diameter [mm],length [m],material,head_loss [m]

              P-1,150,200,steel,3

              '
          application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
            schema:
              type: string
              format: binary
              minLength: 1
      responses:
        '200':
          description: The outcome of every item.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/FlowRateBatchResponse'
            text/csv:
              schema:
                type: string
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
        '400':
          $ref: '#/components/responses/BadRequest'
        '408':
          $ref: '#/components/responses/RequestTimeout'
        '413':
          $ref: '#/components/responses/ContentTooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/UnprocessableContent'
        '503':
          $ref: '#/components/responses/ServiceUnavailable'
  /pipeline/batch:
    post:
      operationId: calculate_pipeline_batch
      tags:
      - bulk
      summary: 'Losses and grade line of pipes in series: a batch'
      description: Up to 20,000 items, as JSON or as the rows of a CSV file or a workbook. Query parameters are defaults;
        `sheet`, `ignore`, `alias`, `fitting_column`, `columns.*` and `units.*` say how a file is read. A file is answered
        in kind, unless `Accept` asks for another of the three.
      parameters:
      - $ref: '#/components/parameters/flow_rate'
      - $ref: '#/components/parameters/mass_flow_rate'
      - $ref: '#/components/parameters/standard_flow_rate'
      - $ref: '#/components/parameters/heat_load'
      - $ref: '#/components/parameters/velocity'
      - $ref: '#/components/parameters/temperature_difference'
      - $ref: '#/components/parameters/specific_heat'
      - $ref: '#/components/parameters/head_loss'
      - $ref: '#/components/parameters/pressure_drop'
      - $ref: '#/components/parameters/gauge_pressure_drop'
      - $ref: '#/components/parameters/pipe_standard'
      - $ref: '#/components/parameters/nominal_size'
      - $ref: '#/components/parameters/inner_diameter'
      - $ref: '#/components/parameters/outer_diameter'
      - $ref: '#/components/parameters/wall_thickness'
      - $ref: '#/components/parameters/width'
      - $ref: '#/components/parameters/height'
      - $ref: '#/components/parameters/material'
      - $ref: '#/components/parameters/roughness'
      - $ref: '#/components/parameters/friction_factor'
      - $ref: '#/components/parameters/hazen_williams_c'
      - $ref: '#/components/parameters/fluid'
      - $ref: '#/components/parameters/temperature'
      - $ref: '#/components/parameters/absolute_pressure'
      - $ref: '#/components/parameters/gauge_pressure'
      - $ref: '#/components/parameters/altitude'
      - $ref: '#/components/parameters/gas_gravity'
      - $ref: '#/components/parameters/mass_fraction'
      - $ref: '#/components/parameters/volume_fraction'
      - $ref: '#/components/parameters/density'
      - $ref: '#/components/parameters/specific_gravity'
      - $ref: '#/components/parameters/dynamic_viscosity'
      - $ref: '#/components/parameters/kinematic_viscosity'
      - $ref: '#/components/parameters/vapor_pressure'
      - $ref: '#/components/parameters/laminar_limit'
      - $ref: '#/components/parameters/method'
      - $ref: '#/components/parameters/transition'
      - $ref: '#/components/parameters/clamp'
      - $ref: '#/components/parameters/gravity'
      - $ref: '#/components/parameters/gas_model'
      - $ref: '#/components/parameters/application'
      - $ref: '#/components/parameters/unit_system'
      - $ref: '#/components/parameters/explain'
      - $ref: '#/components/parameters/output_units.head_loss'
      - $ref: '#/components/parameters/output_units.pressure_drop'
      - $ref: '#/components/parameters/output_units.total_pressure_drop'
      - $ref: '#/components/parameters/output_units.gauge_pressure_drop'
      - $ref: '#/components/parameters/output_units.mass_flow_rate'
      - $ref: '#/components/parameters/output_units.standard_flow_rate'
      - $ref: '#/components/parameters/output_units.outlet_absolute_pressure'
      - $ref: '#/components/parameters/output_units.flow_rate'
      - $ref: '#/components/parameters/output_units.hydraulic_gradient'
      - $ref: '#/components/parameters/output_units.pressure_gradient'
      - $ref: '#/components/parameters/output_units.inner_diameter'
      - $ref: '#/components/parameters/output_units.velocity'
      - $ref: '#/components/parameters/output_units.density'
      - $ref: '#/components/parameters/output_units.dynamic_viscosity'
      - $ref: '#/components/parameters/output_units.kinematic_viscosity'
      - $ref: '#/components/parameters/output_units.temperature'
      - $ref: '#/components/parameters/output_units.absolute_pressure'
      - $ref: '#/components/parameters/output_units.friction_head_loss'
      - $ref: '#/components/parameters/output_units.minor_head_loss'
      - $ref: '#/components/parameters/output_units.velocity_head'
      - $ref: '#/components/parameters/output_units.roughness'
      - $ref: '#/components/parameters/output_units.distance'
      - $ref: '#/components/parameters/output_units.elevation'
      - $ref: '#/components/parameters/output_units.energy_grade'
      - $ref: '#/components/parameters/output_units.hydraulic_grade'
      - $ref: '#/components/parameters/output_units.gauge_pressure'
      - $ref: '#/components/parameters/decimal_mark'
      - name: select
        in: query
        description: 'The results wanted; the warnings, assumptions and errors always come. Default: all. A dotted path is
          one column of a table, and in JSON brings the whole part that holds it.'
        schema:
          type: array
          items:
            $ref: '#/components/schemas/PipelineBatchResultName'
          minItems: 1
          maxItems: 200
      - $ref: '#/components/parameters/sheet'
      - $ref: '#/components/parameters/ignore'
      - $ref: '#/components/parameters/alias'
      - $ref: '#/components/parameters/fitting_column'
      - $ref: '#/components/parameters/columns.id'
      - $ref: '#/components/parameters/columns.flow_rate'
      - $ref: '#/components/parameters/columns.mass_flow_rate'
      - $ref: '#/components/parameters/columns.standard_flow_rate'
      - $ref: '#/components/parameters/columns.heat_load'
      - $ref: '#/components/parameters/columns.velocity'
      - $ref: '#/components/parameters/columns.temperature_difference'
      - $ref: '#/components/parameters/columns.specific_heat'
      - $ref: '#/components/parameters/columns.head_loss'
      - $ref: '#/components/parameters/columns.pressure_drop'
      - $ref: '#/components/parameters/columns.gauge_pressure_drop'
      - $ref: '#/components/parameters/columns.pipe_standard'
      - $ref: '#/components/parameters/columns.nominal_size'
      - $ref: '#/components/parameters/columns.inner_diameter'
      - $ref: '#/components/parameters/columns.outer_diameter'
      - $ref: '#/components/parameters/columns.wall_thickness'
      - $ref: '#/components/parameters/columns.width'
      - $ref: '#/components/parameters/columns.height'
      - $ref: '#/components/parameters/columns.material'
      - $ref: '#/components/parameters/columns.roughness'
      - $ref: '#/components/parameters/columns.friction_factor'
      - $ref: '#/components/parameters/columns.hazen_williams_c'
      - $ref: '#/components/parameters/columns.fluid'
      - $ref: '#/components/parameters/columns.temperature'
      - $ref: '#/components/parameters/columns.absolute_pressure'
      - $ref: '#/components/parameters/columns.gauge_pressure'
      - $ref: '#/components/parameters/columns.altitude'
      - $ref: '#/components/parameters/columns.gas_gravity'
      - $ref: '#/components/parameters/columns.mass_fraction'
      - $ref: '#/components/parameters/columns.volume_fraction'
      - $ref: '#/components/parameters/columns.density'
      - $ref: '#/components/parameters/columns.specific_gravity'
      - $ref: '#/components/parameters/columns.dynamic_viscosity'
      - $ref: '#/components/parameters/columns.kinematic_viscosity'
      - $ref: '#/components/parameters/columns.vapor_pressure'
      - $ref: '#/components/parameters/columns.laminar_limit'
      - $ref: '#/components/parameters/columns.method'
      - $ref: '#/components/parameters/columns.transition'
      - $ref: '#/components/parameters/columns.clamp'
      - $ref: '#/components/parameters/columns.gravity'
      - $ref: '#/components/parameters/columns.gas_model'
      - $ref: '#/components/parameters/columns.application'
      - $ref: '#/components/parameters/columns.explain'
      - $ref: '#/components/parameters/units.flow_rate'
      - $ref: '#/components/parameters/units.mass_flow_rate'
      - $ref: '#/components/parameters/units.standard_flow_rate'
      - $ref: '#/components/parameters/units.heat_load'
      - $ref: '#/components/parameters/units.velocity'
      - $ref: '#/components/parameters/units.temperature_difference'
      - $ref: '#/components/parameters/units.specific_heat'
      - $ref: '#/components/parameters/units.head_loss'
      - $ref: '#/components/parameters/units.pressure_drop'
      - $ref: '#/components/parameters/units.gauge_pressure_drop'
      - $ref: '#/components/parameters/units.nominal_size'
      - $ref: '#/components/parameters/units.inner_diameter'
      - $ref: '#/components/parameters/units.outer_diameter'
      - $ref: '#/components/parameters/units.wall_thickness'
      - $ref: '#/components/parameters/units.width'
      - $ref: '#/components/parameters/units.height'
      - $ref: '#/components/parameters/units.roughness'
      - $ref: '#/components/parameters/units.temperature'
      - $ref: '#/components/parameters/units.absolute_pressure'
      - $ref: '#/components/parameters/units.gauge_pressure'
      - $ref: '#/components/parameters/units.altitude'
      - $ref: '#/components/parameters/units.mass_fraction'
      - $ref: '#/components/parameters/units.volume_fraction'
      - $ref: '#/components/parameters/units.density'
      - $ref: '#/components/parameters/units.dynamic_viscosity'
      - $ref: '#/components/parameters/units.kinematic_viscosity'
      - $ref: '#/components/parameters/units.vapor_pressure'
      - $ref: '#/components/parameters/units.gravity'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PipelineBatchRequest'
            examples:
              two_segments:
                value:
                  defaults:
                    material: steel
                    unit_system: metric
                  items:
                  - id: P-1
                    flow_rate:
                      value: 15
                      unit: L/s
                    absolute_pressure:
                      value: 3
                      unit: barg
                    segments:
                    - id: riser
                      inner_diameter:
                        value: 100
                        unit: mm
                      length:
                        value: 100
                        unit: m
                      elevation_change:
                        value: 5
                        unit: m
                    - id: branch
                      inner_diameter:
                        value: 80
                        unit: mm
                      length:
                        value: 50
                        unit: m
          text/csv:
            schema:
              type: string
              minLength: 1
            example: 'id,flow_rate [L/s],material,absolute_pressure [barg],segments.0.id,segments.0.inner_diameter [mm],segments.0.length
              [m],segments.0.elevation_change [m],segments.1.id,segments.1.inner_diameter [mm],segments.1.length [m]

              P-1,15,steel,3,riser,100,100,5,branch,80,50

              '
          application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
            schema:
              type: string
              format: binary
              minLength: 1
      responses:
        '200':
          description: The outcome of every item.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PipelineBatchResponse'
            text/csv:
              schema:
                type: string
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
        '400':
          $ref: '#/components/responses/BadRequest'
        '408':
          $ref: '#/components/responses/RequestTimeout'
        '413':
          $ref: '#/components/responses/ContentTooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/UnprocessableContent'
        '503':
          $ref: '#/components/responses/ServiceUnavailable'
  /tables/preview:
    post:
      operationId: preview_table
      tags:
      - bulk
      summary: How a file would be read
      description: Each column with its field and unit, what is still missing, and the first 10 rows. It takes the file and
        the address of the calculation's batch route, less `output_units`. A file that the batch route would refuse for its
        headings is shown all the same.
      parameters:
      - $ref: '#/components/parameters/calculation'
      - $ref: '#/components/parameters/decimal_mark'
      - $ref: '#/components/parameters/sheet'
      - $ref: '#/components/parameters/ignore'
      - $ref: '#/components/parameters/alias'
      - $ref: '#/components/parameters/fitting_column'
      - $ref: '#/components/parameters/columns.id'
      - $ref: '#/components/parameters/columns.flow_rate'
      - $ref: '#/components/parameters/columns.mass_flow_rate'
      - $ref: '#/components/parameters/columns.standard_flow_rate'
      - $ref: '#/components/parameters/columns.heat_load'
      - $ref: '#/components/parameters/columns.velocity'
      - $ref: '#/components/parameters/columns.temperature_difference'
      - $ref: '#/components/parameters/columns.specific_heat'
      - $ref: '#/components/parameters/columns.pipe_standard'
      - $ref: '#/components/parameters/columns.nominal_size'
      - $ref: '#/components/parameters/columns.inner_diameter'
      - $ref: '#/components/parameters/columns.outer_diameter'
      - $ref: '#/components/parameters/columns.wall_thickness'
      - $ref: '#/components/parameters/columns.width'
      - $ref: '#/components/parameters/columns.height'
      - $ref: '#/components/parameters/columns.material'
      - $ref: '#/components/parameters/columns.roughness'
      - $ref: '#/components/parameters/columns.friction_factor'
      - $ref: '#/components/parameters/columns.hazen_williams_c'
      - $ref: '#/components/parameters/columns.minor_loss_coefficient'
      - $ref: '#/components/parameters/columns.fittings'
      - $ref: '#/components/parameters/columns.elevation_change'
      - $ref: '#/components/parameters/columns.length'
      - $ref: '#/components/parameters/columns.fluid'
      - $ref: '#/components/parameters/columns.temperature'
      - $ref: '#/components/parameters/columns.absolute_pressure'
      - $ref: '#/components/parameters/columns.gauge_pressure'
      - $ref: '#/components/parameters/columns.altitude'
      - $ref: '#/components/parameters/columns.gas_gravity'
      - $ref: '#/components/parameters/columns.mass_fraction'
      - $ref: '#/components/parameters/columns.volume_fraction'
      - $ref: '#/components/parameters/columns.density'
      - $ref: '#/components/parameters/columns.specific_gravity'
      - $ref: '#/components/parameters/columns.dynamic_viscosity'
      - $ref: '#/components/parameters/columns.kinematic_viscosity'
      - $ref: '#/components/parameters/columns.vapor_pressure'
      - $ref: '#/components/parameters/columns.laminar_limit'
      - $ref: '#/components/parameters/columns.method'
      - $ref: '#/components/parameters/columns.transition'
      - $ref: '#/components/parameters/columns.clamp'
      - $ref: '#/components/parameters/columns.gravity'
      - $ref: '#/components/parameters/columns.gas_model'
      - $ref: '#/components/parameters/columns.application'
      - $ref: '#/components/parameters/columns.explain'
      - $ref: '#/components/parameters/columns.reynolds'
      - $ref: '#/components/parameters/columns.relative_roughness'
      - $ref: '#/components/parameters/columns.motor_efficiency'
      - $ref: '#/components/parameters/columns.annual_operating_hours'
      - $ref: '#/components/parameters/columns.energy_price_per_kwh'
      - $ref: '#/components/parameters/columns.pump_efficiency'
      - $ref: '#/components/parameters/columns.service_life_years'
      - $ref: '#/components/parameters/columns.discount_rate'
      - $ref: '#/components/parameters/columns.max_velocity'
      - $ref: '#/components/parameters/columns.max_head_loss'
      - $ref: '#/components/parameters/columns.max_pressure_drop'
      - $ref: '#/components/parameters/columns.max_hydraulic_gradient'
      - $ref: '#/components/parameters/columns.max_pressure_gradient'
      - $ref: '#/components/parameters/columns.drive_efficiency'
      - $ref: '#/components/parameters/columns.head'
      - $ref: '#/components/parameters/columns.pressure_rise'
      - $ref: '#/components/parameters/columns.static_head'
      - $ref: '#/components/parameters/columns.pressure_difference'
      - $ref: '#/components/parameters/columns.friction_margin'
      - $ref: '#/components/parameters/columns.motor_standard'
      - $ref: '#/components/parameters/columns.suction_head'
      - $ref: '#/components/parameters/columns.suction_absolute_pressure'
      - $ref: '#/components/parameters/columns.suction_head_loss'
      - $ref: '#/components/parameters/columns.npsh_required'
      - $ref: '#/components/parameters/columns.pump_count'
      - $ref: '#/components/parameters/columns.pump_arrangement'
      - $ref: '#/components/parameters/columns.speed_ratio'
      - $ref: '#/components/parameters/columns.include_system_curve'
      - $ref: '#/components/parameters/columns.head_loss'
      - $ref: '#/components/parameters/columns.pressure_drop'
      - $ref: '#/components/parameters/columns.gauge_pressure_drop'
      - $ref: '#/components/parameters/units.flow_rate'
      - $ref: '#/components/parameters/units.mass_flow_rate'
      - $ref: '#/components/parameters/units.standard_flow_rate'
      - $ref: '#/components/parameters/units.heat_load'
      - $ref: '#/components/parameters/units.velocity'
      - $ref: '#/components/parameters/units.temperature_difference'
      - $ref: '#/components/parameters/units.specific_heat'
      - $ref: '#/components/parameters/units.nominal_size'
      - $ref: '#/components/parameters/units.inner_diameter'
      - $ref: '#/components/parameters/units.outer_diameter'
      - $ref: '#/components/parameters/units.wall_thickness'
      - $ref: '#/components/parameters/units.width'
      - $ref: '#/components/parameters/units.height'
      - $ref: '#/components/parameters/units.roughness'
      - $ref: '#/components/parameters/units.elevation_change'
      - $ref: '#/components/parameters/units.length'
      - $ref: '#/components/parameters/units.temperature'
      - $ref: '#/components/parameters/units.absolute_pressure'
      - $ref: '#/components/parameters/units.gauge_pressure'
      - $ref: '#/components/parameters/units.altitude'
      - $ref: '#/components/parameters/units.mass_fraction'
      - $ref: '#/components/parameters/units.volume_fraction'
      - $ref: '#/components/parameters/units.density'
      - $ref: '#/components/parameters/units.dynamic_viscosity'
      - $ref: '#/components/parameters/units.kinematic_viscosity'
      - $ref: '#/components/parameters/units.vapor_pressure'
      - $ref: '#/components/parameters/units.gravity'
      - $ref: '#/components/parameters/units.motor_efficiency'
      - $ref: '#/components/parameters/units.pump_efficiency'
      - $ref: '#/components/parameters/units.discount_rate'
      - $ref: '#/components/parameters/units.max_velocity'
      - $ref: '#/components/parameters/units.max_head_loss'
      - $ref: '#/components/parameters/units.max_pressure_drop'
      - $ref: '#/components/parameters/units.max_hydraulic_gradient'
      - $ref: '#/components/parameters/units.max_pressure_gradient'
      - $ref: '#/components/parameters/units.drive_efficiency'
      - $ref: '#/components/parameters/units.head'
      - $ref: '#/components/parameters/units.pressure_rise'
      - $ref: '#/components/parameters/units.static_head'
      - $ref: '#/components/parameters/units.pressure_difference'
      - $ref: '#/components/parameters/units.friction_margin'
      - $ref: '#/components/parameters/units.suction_head'
      - $ref: '#/components/parameters/units.suction_absolute_pressure'
      - $ref: '#/components/parameters/units.suction_head_loss'
      - $ref: '#/components/parameters/units.npsh_required'
      - $ref: '#/components/parameters/units.head_loss'
      - $ref: '#/components/parameters/units.pressure_drop'
      - $ref: '#/components/parameters/units.gauge_pressure_drop'
      - $ref: '#/components/parameters/flow_rate'
      - $ref: '#/components/parameters/mass_flow_rate'
      - $ref: '#/components/parameters/standard_flow_rate'
      - $ref: '#/components/parameters/heat_load'
      - $ref: '#/components/parameters/velocity'
      - $ref: '#/components/parameters/temperature_difference'
      - $ref: '#/components/parameters/specific_heat'
      - $ref: '#/components/parameters/pipe_standard'
      - $ref: '#/components/parameters/nominal_size'
      - $ref: '#/components/parameters/inner_diameter'
      - $ref: '#/components/parameters/outer_diameter'
      - $ref: '#/components/parameters/wall_thickness'
      - $ref: '#/components/parameters/width'
      - $ref: '#/components/parameters/height'
      - $ref: '#/components/parameters/material'
      - $ref: '#/components/parameters/roughness'
      - $ref: '#/components/parameters/friction_factor'
      - $ref: '#/components/parameters/hazen_williams_c'
      - $ref: '#/components/parameters/minor_loss_coefficient'
      - $ref: '#/components/parameters/fittings'
      - $ref: '#/components/parameters/elevation_change'
      - name: length
        in: query
        description: The length of the pipe.
        schema:
          $ref: '#/components/schemas/NonNegativeLengthText'
      - $ref: '#/components/parameters/fluid'
      - $ref: '#/components/parameters/temperature'
      - $ref: '#/components/parameters/absolute_pressure'
      - $ref: '#/components/parameters/gauge_pressure'
      - $ref: '#/components/parameters/altitude'
      - $ref: '#/components/parameters/gas_gravity'
      - $ref: '#/components/parameters/mass_fraction'
      - $ref: '#/components/parameters/volume_fraction'
      - $ref: '#/components/parameters/density'
      - $ref: '#/components/parameters/specific_gravity'
      - $ref: '#/components/parameters/dynamic_viscosity'
      - $ref: '#/components/parameters/kinematic_viscosity'
      - $ref: '#/components/parameters/vapor_pressure'
      - $ref: '#/components/parameters/laminar_limit'
      - $ref: '#/components/parameters/method'
      - $ref: '#/components/parameters/transition'
      - $ref: '#/components/parameters/clamp'
      - $ref: '#/components/parameters/gravity'
      - $ref: '#/components/parameters/gas_model'
      - $ref: '#/components/parameters/application'
      - $ref: '#/components/parameters/unit_system'
      - $ref: '#/components/parameters/explain'
      - $ref: '#/components/parameters/reynolds'
      - $ref: '#/components/parameters/relative_roughness'
      - $ref: '#/components/parameters/motor_efficiency'
      - $ref: '#/components/parameters/annual_operating_hours'
      - $ref: '#/components/parameters/energy_price_per_kwh'
      - $ref: '#/components/parameters/pump_efficiency'
      - $ref: '#/components/parameters/service_life_years'
      - $ref: '#/components/parameters/discount_rate'
      - $ref: '#/components/parameters/max_velocity'
      - $ref: '#/components/parameters/max_head_loss'
      - $ref: '#/components/parameters/max_pressure_drop'
      - $ref: '#/components/parameters/max_hydraulic_gradient'
      - $ref: '#/components/parameters/max_pressure_gradient'
      - $ref: '#/components/parameters/drive_efficiency'
      - $ref: '#/components/parameters/head'
      - $ref: '#/components/parameters/pressure_rise'
      - $ref: '#/components/parameters/static_head'
      - $ref: '#/components/parameters/pressure_difference'
      - $ref: '#/components/parameters/friction_margin'
      - $ref: '#/components/parameters/motor_standard'
      - $ref: '#/components/parameters/suction_head'
      - $ref: '#/components/parameters/suction_absolute_pressure'
      - $ref: '#/components/parameters/suction_head_loss'
      - $ref: '#/components/parameters/npsh_required'
      - $ref: '#/components/parameters/pump_count'
      - $ref: '#/components/parameters/pump_arrangement'
      - $ref: '#/components/parameters/speed_ratio'
      - $ref: '#/components/parameters/include_system_curve'
      - $ref: '#/components/parameters/head_loss'
      - $ref: '#/components/parameters/pressure_drop'
      - $ref: '#/components/parameters/gauge_pressure_drop'
      requestBody:
        required: true
        content:
          text/csv:
            schema:
              type: string
              minLength: 1
            example: 'id,inner_diameter [mm],flow_rate [m3/h],length [m],material

              P-1,150,100,200,steel

              '
          application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
            schema:
              type: string
              format: binary
              minLength: 1
      responses:
        '200':
          description: How a file would be read.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/TablePreview'
        '400':
          $ref: '#/components/responses/BadRequest'
        '408':
          $ref: '#/components/responses/RequestTimeout'
        '413':
          $ref: '#/components/responses/ContentTooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/UnprocessableContent'
        '503':
          $ref: '#/components/responses/ServiceUnavailable'
  /headloss/columns:
    post:
      operationId: calculate_headloss_columns
      tags:
      - bulk
      summary: 'Head loss and pressure drop of a pipe: columns'
      description: Up to 250,000 rows, for sweeps and whole models. A bad value is refused with its row, counted from 0.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/HeadlossColumnsRequest'
            examples:
              three_bores:
                value:
                  inner_diameter:
                    values:
                    - 80
                    - 100
                    - 125
                    unit: mm
                  length:
                    values:
                    - 250
                    unit: m
                  flow_rate:
                    values:
                    - 15
                    unit: L/s
                  material: steel
                  select:
                  - velocity
                  - head_loss
      responses:
        '200':
          description: The selected results. A column that needs a property that was not given is null.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/HeadlossColumnsResponse'
        '400':
          $ref: '#/components/responses/BadRequest'
        '408':
          $ref: '#/components/responses/RequestTimeout'
        '413':
          $ref: '#/components/responses/ContentTooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/UnprocessableContent'
        '503':
          $ref: '#/components/responses/ServiceUnavailable'
  /units:
    get:
      operationId: list_units
      tags:
      - catalogs
      summary: Every unit
      parameters: []
      responses:
        '200':
          description: Every unit.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/UnitCatalog'
  /materials:
    get:
      operationId: list_materials
      tags:
      - catalogs
      summary: Every material
      parameters:
      - $ref: '#/components/parameters/unit_system'
      responses:
        '200':
          description: Every material.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/MaterialCatalog'
        '400':
          $ref: '#/components/responses/BadRequest'
  /applications:
    get:
      operationId: list_applications
      tags:
      - catalogs
      summary: Every application
      parameters:
      - $ref: '#/components/parameters/unit_system'
      responses:
        '200':
          description: Every application.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ApplicationCatalog'
        '400':
          $ref: '#/components/responses/BadRequest'
  /warnings:
    get:
      operationId: list_warnings
      tags:
      - catalogs
      summary: Every warning code
      parameters: []
      responses:
        '200':
          description: Every warning code.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WarningCatalog'
  /fluids:
    get:
      operationId: list_fluids
      tags:
      - catalogs
      summary: Every fluid
      parameters: []
      responses:
        '200':
          description: Every fluid.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/FluidCatalog'
  /fittings:
    get:
      operationId: list_fittings
      tags:
      - catalogs
      summary: Every fitting
      parameters: []
      responses:
        '200':
          description: Every fitting.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/FittingCatalog'
  /pipe-standards:
    get:
      operationId: list_pipe_standards
      tags:
      - catalogs
      summary: Every pipe standard
      parameters: []
      responses:
        '200':
          description: Every pipe standard.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PipeStandardCatalog'
  /pipe-standards/{id}:
    get:
      operationId: get_pipe_standard
      tags:
      - catalogs
      summary: A range of pipes, with its sizes
      parameters:
      - name: id
        in: path
        required: true
        description: The pipe standard.
        schema:
          type: string
          enum:
          - steel_sch5
          - steel_sch10
          - steel_sch20
          - steel_sch30
          - steel_sch40
          - steel_sch60
          - steel_sch80
          - steel_sch100
          - steel_sch120
          - steel_sch140
          - steel_sch160
          - steel_std
          - steel_xs
          - steel_xxs
          - steel_en10255_medium
          - steel_en10255_heavy
          - stainless_5s
          - stainless_10s
          - stainless_40s
          - stainless_80s
          - pvc_sch40
          - pvc_sch80
          - pvc_sch120
          - cpvc_sch40
          - cpvc_sch80
          - copper_k
          - copper_l
          - copper_m
          - copper_en1057
          - pe_sdr11
          - pe_sdr17
          - hdpe_ips_dr7
          - hdpe_ips_dr9
          - hdpe_ips_dr11
          - hdpe_ips_dr13_5
          - hdpe_ips_dr17
          - hdpe_ips_dr21
          - hdpe_ips_dr26
          - hdpe_ips_dr32_5
          - pex_sdr9
        example: copper_l
      - $ref: '#/components/parameters/unit_system'
      responses:
        '200':
          description: A range of pipes, with its sizes.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PipeStandardTable'
        '400':
          $ref: '#/components/responses/BadRequest'
        '404':
          $ref: '#/components/responses/NotFound'
  /healthz:
    get:
      operationId: get_health
      tags:
      - service
      summary: Liveness and readiness
      responses:
        '200':
          description: The service is up.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Health'
  /metrics:
    get:
      operationId: get_metrics
      tags:
      - service
      summary: Prometheus metrics of all workers
      responses:
        '200':
          description: Prometheus metrics of all workers.
          content:
            text/plain:
              schema:
                type: string
  /openapi.json:
    get:
      operationId: get_openapi_json
      tags:
      - service
      summary: This spec as JSON
      responses:
        '200':
          description: This spec as JSON.
          content:
            application/json:
              schema:
                type: object
  /openapi.yaml:
    get:
      operationId: get_openapi_yaml
      tags:
      - service
      summary: This spec as YAML
      responses:
        '200':
          description: This spec as YAML.
          content:
            text/yaml:
              schema: {}
components:
  schemas:
    FieldError:
      description: One thing that is wrong with a request.
      type: object
      properties:
        field:
          description: A dotted path, such as `segments.2.length.unit`. Empty for the whole request.
          type: string
        code:
          description: A stable name for the kind of fault.
          type: string
        message:
          description: What the field needs, and what it got.
          type: string
      required:
      - code
      - field
      - message
    Problem:
      description: An error, as RFC 9457 describes it.
      type: object
      properties:
        type:
          description: 'Always `about:blank`: the status and the `errors` say the rest.'
          type: string
        title:
          description: The phrase of the HTTP status.
          type: string
        status:
          description: The HTTP status.
          type: integer
        detail:
          description: The first fault, for a person.
          type: string
        errors:
          description: Every bad field, up to 100.
          type: array
          items:
            $ref: '#/components/schemas/FieldError'
      required:
      - detail
      - errors
      - status
      - title
      - type
    Quantity:
      description: A number with its unit.
      type: object
      properties:
        value:
          description: The number, not rounded.
          type: number
          format: double
        unit:
          description: Its unit.
          type: string
      required:
      - unit
      - value
      title: Quantity
      nullable: true
    FittingLoss:
      description: One entry of `fittings`.
      type: object
      properties:
        type:
          description: The fitting's name; null if it was given in another way.
          type: string
          nullable: true
        count:
          description: How many.
          type: integer
        k:
          description: The loss coefficient of one. Null at zero flow if it depends on the flow.
          type: number
          format: double
          nullable: true
        head_loss:
          description: The head that all of them lose.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          type: object
      required:
      - count
      - head_loss
      - k
      - type
    ResultWarning:
      description: A reason to doubt a number, or a design.
      type: object
      properties:
        code:
          description: A stable name. GET /warnings lists them.
          type: string
        severity:
          description: '`warning`: the number may be wrong. `advice`: it is right, but unusual.'
          type: string
        message:
          description: The value, the range, and what to do.
          type: string
        field:
          description: The dotted path of the input or result concerned.
          type: string
      required:
      - code
      - field
      - message
      - severity
    Assumption:
      description: A physical value that the service supplied, or a way in which it read the request.
      type: object
      properties:
        field:
          description: The field concerned. Sending it replaces the assumption.
          type: string
        message:
          description: What was assumed.
          type: string
      required:
      - field
      - message
    Step:
      description: One line of the calculation, in SI.
      type: object
      properties:
        name:
          description: What the step finds.
          type: string
        formula:
          description: The formula in symbols. `^` is a power.
          type: string
        substitution:
          description: Its right side, with the numbers that were used, to ten digits.
          type: string
        result:
          description: The value that the calculation went on with. The unit `1` means none.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          type: object
      required:
      - formula
      - name
      - result
      - substitution
    HeadlossResponse:
      description: The flow and the losses of one pipe.
      type: object
      properties:
        head_loss:
          description: Friction plus minor loss, with the sign of the flow.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        pressure_drop:
          description: density × gravity × `head_loss`. With a gas model, the drop of a level pipe.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        total_pressure_drop:
          description: '`pressure_drop` plus the weight of the rise.'
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        gauge_pressure_drop:
          description: 'What two gauges at the ends would show: `total_pressure_drop` less the outside air''s column, and
            in a pipeline plus the change of velocity pressure.'
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        hydraulic_gradient:
          description: Friction head loss per length.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        pressure_gradient:
          description: Friction pressure drop per length.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        nominal_size:
          description: The size taken, as its standard names it.
          type: string
          nullable: true
        inner_diameter:
          description: The bore; for a duct, its hydraulic diameter.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          type: object
        velocity:
          description: The mean velocity.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          type: object
        reynolds:
          description: The Reynolds number, never negative. Null without a viscosity.
          type: number
          format: double
          nullable: true
        regime:
          description: One of `no_flow`, `laminar`, `transitional`, `turbulent`. Null without a viscosity.
          type: string
          nullable: true
        mass_flow_rate:
          description: The mass flow. Null without a density.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        standard_flow_rate:
          description: 'For a named gas: its volume at the standard state of the unit.'
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        flow_rate:
          description: The volume flow; for a gas, that at the inlet.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          type: object
        friction_factor:
          description: Darcy's f; with Hazen-Williams, the f that gives the same loss. Null at zero flow.
          type: number
          format: double
          nullable: true
        fanning_friction_factor:
          description: A quarter of Darcy's f.
          type: number
          format: double
          nullable: true
        unclamped_friction_factor:
          description: Darcy's f before the clamp.
          type: number
          format: double
          nullable: true
        relative_roughness:
          description: Roughness over bore, where the method uses it.
          type: number
          format: double
          nullable: true
        method:
          description: The `method` used, or `given` for a known friction factor.
          type: string
          nullable: true
        density:
          description: The fluid's density.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        dynamic_viscosity:
          description: The fluid's dynamic viscosity.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        kinematic_viscosity:
          description: The fluid's kinematic viscosity.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        temperature:
          description: The temperature at which a named fluid was looked up.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        absolute_pressure:
          description: The fluid's pressure, given or assumed.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        outlet_absolute_pressure:
          description: 'For a named gas: its pressure at the outlet.'
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        outlet_mach:
          description: 'For a named gas: its Mach number at the outlet.'
          type: number
          format: double
          nullable: true
        friction_head_loss:
          description: The head lost along the wall.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        minor_head_loss:
          description: The head lost in fittings.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          type: object
        velocity_head:
          description: V²/2g.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          type: object
        roughness:
          description: The wall's roughness, where the method uses it.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        hazen_williams_c:
          description: The C used by Hazen-Williams.
          type: number
          format: double
          nullable: true
        minor_loss_coefficient:
          description: The sum of K, fittings included.
          type: number
          format: double
          nullable: true
        fittings:
          description: The K and the loss of each fitting.
          type: array
          items:
            $ref: '#/components/schemas/FittingLoss'
        warnings:
          description: Empty for an ordinary pipe.
          type: array
          items:
            $ref: '#/components/schemas/ResultWarning'
        assumptions:
          description: Every physical value that the service supplied.
          type: array
          items:
            $ref: '#/components/schemas/Assumption'
        steps:
          description: Present with `explain`.
          type: array
          items:
            $ref: '#/components/schemas/Step'
      required:
      - absolute_pressure
      - assumptions
      - density
      - dynamic_viscosity
      - fanning_friction_factor
      - fittings
      - flow_rate
      - friction_factor
      - friction_head_loss
      - gauge_pressure_drop
      - hazen_williams_c
      - head_loss
      - hydraulic_gradient
      - inner_diameter
      - kinematic_viscosity
      - mass_flow_rate
      - method
      - minor_head_loss
      - minor_loss_coefficient
      - nominal_size
      - outlet_absolute_pressure
      - outlet_mach
      - pressure_drop
      - pressure_gradient
      - regime
      - relative_roughness
      - reynolds
      - roughness
      - standard_flow_rate
      - temperature
      - total_pressure_drop
      - unclamped_friction_factor
      - velocity
      - velocity_head
      - warnings
    VolumeFlowUnit:
      type: string
      description: 'A unit of volume flow: `m3/s`, `m3/h`, `m3/d`, `L/s`, `L/min`, `L/h`, `ML/d`, `gpm`, `ukgpm`, `cfs`, `cfm`,
        `mgd`, `bbl/h`, `bbl/d`, `m3/min`, `mL/min`, `gph`, `gpd`, `cfh`. GET /units lists other spellings.'
      pattern: ^(?:(?:(?:cumec|CUMEC|Cumec|cumecs|CUMECS|Cumecs|cusec|CUSEC|Cusec|cusecs|CUSECS|Cusecs|KLD|KLd|KlD|Kld|kLD|kLd|klD|kld|MGD|MGd|MgD|Mgd|mGD|mGd|mgD|mgd|imgd|IMGD|Imgd|migd|MIGD|Migd|AFD|AFd|AfD|Afd|aFD|aFd|afD|afd|KBD|KBd|KbD|Kbd|kBD|kBd|kbD|kbd|kbpd|KBPD|Kbpd|(?:L|l|LTR|LTr|LtR|Ltr|lTR|lTr|ltR|ltr|GAL|GAl|GaL|Gal|gAL|gAl|gaL|gal)(?:/|
        / | per | PER | Per )[Mm]|(?:GPM|GPm|GpM|Gpm|gPM|gPm|gpM|gpm)[ -]?(?:US|Us|uS|us|UK|Uk|uK|uk|\((?:US|Us|uS|us|UK|Uk|uK|uk|IMP|IMp|ImP|Imp|iMP|iMp|imP|imp)\))|M(?:LD|Ld|lD|ld|LPD|LPd|LpD|Lpd|lPD|lPd|lpD|lpd|(?:GAL|GAl|GaL|Gal|gAL|gAl|gaL|gal)(?:/|
        / | per | PER | Per )(?:D|d|DAY|DAy|DaY|Day|dAY|dAy|daY|day))|(?:US|Us|uS|us|UK|Uk|uK|uk)[ -]?(?:MGD|MGd|MgD|Mgd|mGD|mGd|mgD|mgd)|MG(?:/|
        / | per | PER | Per )(?:D|d|DAY|DAy|DaY|Day|dAY|dAy|daY|day)|(?:B|b|KB|Kb|kB|kb)(?:/| / | per | PER | Per )[Dd])|(?:CBM|CBm|CbM|Cbm|cBM|cBm|cbM|cbm|CC|Cc|cC|cc|L|l|ℓ|ℓ|LT|Lt|lT|lt|LTS|LTs|LtS|Lts|lTS|lTs|ltS|lts|LTR|LTr|LtR|Ltr|lTR|lTr|ltR|ltr|ltrs|LTRS|Ltrs|liter|LITER|Liter|liters|LITERS|Liters|litre|LITRE|Litre|litres|LITRES|Litres|HL|Hl|hL|hl|KL|Kl|kL|kl|CF|Cf|cF|cf|CFT|CFt|CfT|Cft|cFT|cFt|cfT|cft|gals|GALS|Gals|gallon|GALLON|Gallon|gallons|GALLONS|Gallons|igal|IGAL|Igal|BBL|BBl|BbL|Bbl|bBL|bBl|bbL|bbl|bbls|BBLS|Bbls|barrel|BARREL|Barrel|barrels|BARRELS|Barrels|kbbl|KBBL|Kbbl|AF|Af|aF|af|ACF|ACf|AcF|Acf|aCF|aCf|acF|acf|(?:M|m|DM|Dm|dM|dm|CM|Cm|cM|cm|IN|In|iN|in|FT|Ft|fT|ft|YD|Yd|yD|yd|AM|Am|aM|am|BM|Bm|bM|bm)(?:3|\^3|³)|(?:CU|Cu|cU|cu)\.?[
        -]?(?:M|m|inch|INCH|Inch|inches|INCHES|Inches|foot|FOOT|Foot|feet|FEET|Feet|YD|Yd|yD|yd|(?:IN|In|iN|in|FT|Ft|fT|ft)\.?)|(?:cubic|CUBIC|Cubic)[
        -]?(?:meter|METER|Meter|meters|METERS|Meters|metre|METRE|Metre|metres|METRES|Metres|inch|INCH|Inch|inches|INCHES|Inches|foot|FOOT|Foot|feet|FEET|Feet|(?:IN|In|iN|in|FT|Ft|fT|ft)\.?)|(?:GAL|GAl|GaL|Gal|gAL|gAl|gaL|gal)(?:\.?|[
        -]?\((?:US|Us|uS|us|UK|Uk|uK|uk|IMP|IMp|ImP|Imp|iMP|iMp|imP|imp)\))?|[Uu]\.?[Ss]\.?[ -]?(?:gals|GALS|Gals|gallon|GALLON|Gallon|gallons|GALLONS|Gallons|(?:GAL|GAl|GaL|Gal|gAL|gAl|gaL|gal)(?:\.?)?)|(?:UK|Uk|uK|uk)(?:GAL|GAl|GaL|Gal|gAL|gAl|gaL|gal|[
        -]?(?:GAL|GAl|GaL|Gal|gAL|gAl|gaL|gal|gals|GALS|Gals|gallon|GALLON|Gallon|gallons|GALLONS|Gallons))|(?:IMP|IMp|ImP|Imp|iMP|iMp|imP|imp)\.?[
        -]?(?:GAL|GAl|GaL|Gal|gAL|gAl|gaL|gal|gals|GALS|Gals|gallon|GALLON|Gallon|gallons|GALLONS|Gallons)|(?:imperial|IMPERIAL|Imperial)[
        -]?(?:GAL|GAl|GaL|Gal|gAL|gAl|gaL|gal|gals|GALS|Gals|gallon|GALLON|Gallon|gallons|GALLONS|Gallons)|(?:K|k|MM|Mm|mM|mm)(?:GAL|GAl|GaL|Gal|gAL|gAl|gaL|gal)|(?:million|MILLION|Million)[
        -]?(?:GAL|GAl|GaL|Gal|gAL|gAl|gaL|gal|gallons|GALLONS|Gallons)|(?:acre|ACRE|Acre)(?:-(?:FT|Ft|fT|ft)|[ -]?(?:FT|Ft|fT|ft|foot|FOOT|Foot|feet|FEET|Feet))|(?:AC|Ac|aC|ac)[
        -]?(?:FT|Ft|fT|ft|foot|FOOT|Foot|feet|FEET|Feet))(?:[*·⋅. -]?(?:S|s|MIN|MIn|MiN|Min|mIN|mIn|miN|min|H|h|D|d|YR|Yr|yR|yr)(?:-1|\^-1|⁻¹)|(?:/|
        / | per | PER | Per )(?:S|s|secs|SECS|Secs|second|SECOND|Second|seconds|SECONDS|Seconds|mins|MINS|Mins|MN|Mn|mN|mn|minute|MINUTE|Minute|minutes|MINUTES|Minutes|H|h|HRS|HRs|HrS|Hrs|hRS|hRs|hrS|hrs|hour|HOUR|Hour|hours|HOURS|Hours|STD|STd|StD|Std|sTD|sTd|stD|std|D|d|DAY|DAy|DaY|Day|dAY|dAy|daY|day|days|DAYS|Days|J|j|jour|JOUR|Jour|TAG|TAg|TaG|Tag|tAG|tAg|taG|tag|YR|Yr|yR|yr|year|YEAR|Year|A|a|AN|An|aN|an|(?:SEC|SEc|SeC|Sec|sEC|sEc|seC|sec|MIN|MIn|MiN|Min|mIN|mIn|miN|min|HR|Hr|hR|hr)(?:\.?)?))|(?:milliliter|MILLILITER|Milliliter|milliliters|MILLILITERS|Milliliters|millilitre|MILLILITRE|Millilitre|millilitres|MILLILITRES|Millilitres|UL|Ul|uL|ul|(?:m|[µμ])[Ll]|mm(?:3|\^3|³))(?:/|
        / | per | PER | Per )(?:S|s|secs|SECS|Secs|second|SECOND|Second|seconds|SECONDS|Seconds|mins|MINS|Mins|MN|Mn|mN|mn|minute|MINUTE|Minute|minutes|MINUTES|Minutes|H|h|HRS|HRs|HrS|Hrs|hRS|hRs|hrS|hrs|hour|HOUR|Hour|hours|HOURS|Hours|STD|STd|StD|Std|sTD|sTd|stD|std|(?:SEC|SEc|SeC|Sec|sEC|sEc|seC|sec|MIN|MIn|MiN|Min|mIN|mIn|miN|min|HR|Hr|hR|hr)(?:\.?)?)|(?:megaliter|MEGALITER|Megaliter|megaliters|MEGALITERS|Megaliters|megalitre|MEGALITRE|Megalitre|megalitres|MEGALITRES|Megalitres|M[Ll])(?:/|
        / | per | PER | Per )(?:H|h|HRS|HRs|HrS|Hrs|hRS|hRs|hrS|hrs|hour|HOUR|Hour|hours|HOURS|Hours|STD|STd|StD|Std|sTD|sTd|stD|std|D|d|DAY|DAy|DaY|Day|dAY|dAy|daY|day|days|DAYS|Days|J|j|jour|JOUR|Jour|TAG|TAg|TaG|Tag|tAG|tAg|taG|tag|YR|Yr|yR|yr|year|YEAR|Year|A|a|AN|An|aN|an|(?:HR|Hr|hR|hr)(?:\.?)?)|(?:KLP|KLp|KlP|Klp|kLP|kLp|klP|klp|ACF|ACf|AcF|Acf|aCF|aCf|acF|acf|CM|Cm|cM|cm|ACM|ACm|AcM|Acm|aCM|aCm|acM|acm|BP|Bp|bP|bp|BOP|BOp|BoP|Bop|bOP|bOp|boP|bop|BWP|BWp|BwP|Bwp|bWP|bWp|bwP|bwp|BLP|BLp|BlP|Blp|bLP|bLp|blP|blp|[GgLl]\.?[Pp]\.?|[Uu]\.?[Ss]\.?[
        -]?[Gg]\.?[Pp]\.?|(?:UK|Uk|uK|uk|I|i|imperial|IMPERIAL|Imperial)[ -]?(?:GP|Gp|gP|gp)|(?:IMP|IMp|ImP|Imp|iMP|iMp|imP|imp)\.?[
        -]?(?:GP|Gp|gP|gp)|[Cc]\.?[Ff]\.?)[SsMmHhDd]\.?))$
      title: VolumeFlowUnit
      nullable: true
    VolumeFlow:
      type: object
      description: A volume flow with its unit.
      required:
      - value
      - unit
      additionalProperties: false
      properties:
        value:
          type: number
          format: double
          description: The number, in `unit`.
        unit:
          description: Its unit.
          allOf:
          - $ref: '#/components/schemas/VolumeFlowUnit'
          example: m3/h
          type: string
      title: VolumeFlow
      nullable: true
    MassFlowUnit:
      type: string
      description: 'A unit of mass flow: `kg/s`, `kg/h`, `t/h`, `lb/s`, `lb/h`, `kg/min`, `t/d`, `lb/min`, `klb/h`. GET /units
        lists other spellings.'
      pattern: ^(?:(?:(?:PPH|PPh|PpH|Pph|pPH|pPh|ppH|pph|kpph|KPPH|Kpph)|(?:KG|Kg|kG|kg|KGS|KGs|KgS|Kgs|kGS|kGs|kgS|kgs|kilogram|KILOGRAM|Kilogram|kilograms|KILOGRAMS|Kilograms|G|g|gram|GRAM|Gram|grams|GRAMS|Grams|mg|Mg|T|t|TE|Te|tE|te|tonne|TONNE|Tonne|tonnes|TONNES|Tonnes|LBM|LBm|LbM|Lbm|lBM|lBm|lbM|lbm|pound|POUND|Pound|pounds|POUNDS|Pounds|#|OZ|Oz|oZ|oz|[Ss][Ll][Uu][Gg]|slugs|SLUGS|Slugs|KLB|KLb|KlB|Klb|kLB|kLb|klB|klb|klbs|KLBS|Klbs|klbm|KLBM|Klbm|(?:metric|METRIC|Metric|short|SHORT|Short)[
        -]?(?:TON|TOn|ToN|Ton|tON|tOn|toN|ton|tons|TONS|Tons)|(?:LB|Lb|lB|lb|LBS|LBs|LbS|Lbs|lBS|lBs|lbS|lbs)(?:\.?)?)(?:[*·⋅.
        -]?(?:S|s|MIN|MIn|MiN|Min|mIN|mIn|miN|min|H|h|D|d|YR|Yr|yR|yr)(?:-1|\^-1|⁻¹)|(?:/| / | per | PER | Per )(?:S|s|secs|SECS|Secs|second|SECOND|Second|seconds|SECONDS|Seconds|mins|MINS|Mins|MN|Mn|mN|mn|minute|MINUTE|Minute|minutes|MINUTES|Minutes|H|h|HRS|HRs|HrS|Hrs|hRS|hRs|hrS|hrs|hour|HOUR|Hour|hours|HOURS|Hours|STD|STd|StD|Std|sTD|sTd|stD|std|D|d|DAY|DAy|DaY|Day|dAY|dAy|daY|day|days|DAYS|Days|J|j|jour|JOUR|Jour|TAG|TAg|TaG|Tag|tAG|tAg|taG|tag|YR|Yr|yR|yr|year|YEAR|Year|A|a|AN|An|aN|an|(?:SEC|SEc|SeC|Sec|sEC|sEc|seC|sec|MIN|MIn|MiN|Min|mIN|mIn|miN|min|HR|Hr|hR|hr)(?:\.?)?))|(?:TP|Tp|tP|tp|KGP|KGp|KgP|Kgp|kGP|kGp|kgP|kgp)[SsMmHhDd]|(?:mt|MT)(?:/|
        / | per | PER | Per )(?:H|h|HRS|HRs|HrS|Hrs|hRS|hRs|hrS|hrs|hour|HOUR|Hour|hours|HOURS|Hours|STD|STd|StD|Std|sTD|sTd|stD|std|D|d|DAY|DAy|DaY|Day|dAY|dAy|daY|day|days|DAYS|Days|J|j|jour|JOUR|Jour|TAG|TAg|TaG|Tag|tAG|tAg|taG|tag|(?:HR|Hr|hR|hr)(?:\.?)?)))$
      title: MassFlowUnit
      nullable: true
    MassFlow:
      type: object
      description: A mass flow with its unit.
      required:
      - value
      - unit
      additionalProperties: false
      properties:
        value:
          type: number
          format: double
          description: The number, in `unit`.
        unit:
          description: Its unit.
          allOf:
          - $ref: '#/components/schemas/MassFlowUnit'
          example: kg/h
          type: string
      title: MassFlow
      nullable: true
    StandardVolumeFlowUnit:
      type: string
      description: 'A unit of standard volume flow: `Nm3/s`, `Nm3/h`, `Sm3/h`, `Sm3/d`, `NL/min`, `scfm`, `scfh`, `scfd`,
        `Mscfd`, `MMscfd`, `slpm`, `sccm`. GET /units lists other spellings.'
      pattern: ^(?:(?:(?:SLM|SLm|SlM|Slm|sLM|sLm|slM|slm|[Mm](?:3|\^3|³)(?:/| / | per | PER | Per )[Hh][ -]?(?:[Ii]\.?[ -]?[Nn]\.?|\([Nn]\))|(?:NL|Nl|nL|nl)(?:/|
        / | per | PER | Per )[Mm])|(?:NL|Nl|nL|nl|LN|Ln|lN|ln|SCM|SCm|ScM|Scm|sCM|sCm|scM|scm|MMscm|mmscm|MMSCM|Mmscm|SL|Sl|sL|sl|SCC|SCc|ScC|Scc|sCC|sCc|scC|scc|SCF|SCf|ScF|Scf|sCF|sCf|scF|scf|MCF|MCf|McF|Mcf|mCF|mCf|mcF|mcf|kscf|KSCF|Kscf|MMcf|mmcf|MMCF|Mmcf|(?:NM|Nm|nM|nm|SM|Sm|sM|sm|KNM|KNm|KnM|Knm|kNM|kNm|knM|knm|KSM|KSm|KsM|Ksm|kSM|kSm|ksM|ksm|MMSm|mmsm|MMSM|Mmsm|SFT|SFt|SfT|Sft|sFT|sFt|sfT|sft)(?:3|\^3|³)|[Nn]\.?[
        -]?[Mm](?:3|\^3|³)|[Mm](?:SCF|SCf|ScF|Scf|sCF|sCf|scF|scf|(?:3|\^3|³)[ -]?(?:N|n|\((?:N|n|ST|St|sT|st)\)))|[Ll][ -]?\([Nn]\)|(?:STD|STd|StD|Std|sTD|sTd|stD|std)\.?[
        -]?(?:M|m|FT|Ft|fT|ft)(?:3|\^3|³)|(?:MM|Mm|mM|mm)(?:SCF|SCf|ScF|Scf|sCF|sCf|scF|scf))(?:[*·⋅. -]?(?:S|s|MIN|MIn|MiN|Min|mIN|mIn|miN|min|H|h|D|d|YR|Yr|yR|yr)(?:-1|\^-1|⁻¹)|(?:/|
        / | per | PER | Per )(?:S|s|secs|SECS|Secs|second|SECOND|Second|seconds|SECONDS|Seconds|mins|MINS|Mins|MN|Mn|mN|mn|minute|MINUTE|Minute|minutes|MINUTES|Minutes|H|h|HRS|HRs|HrS|Hrs|hRS|hRs|hrS|hrs|hour|HOUR|Hour|hours|HOURS|Hours|STD|STd|StD|Std|sTD|sTd|stD|std|D|d|DAY|DAy|DaY|Day|dAY|dAy|daY|day|days|DAYS|Days|J|j|jour|JOUR|Jour|TAG|TAg|TaG|Tag|tAG|tAg|taG|tag|YR|Yr|yR|yr|year|YEAR|Year|A|a|AN|An|aN|an|(?:SEC|SEc|SeC|Sec|sEC|sEc|seC|sec|MIN|MIn|MiN|Min|mIN|mIn|miN|min|HR|Hr|hR|hr)(?:\.?)?))|(?:SCF|SCf|ScF|Scf|sCF|sCf|scF|scf|MCF|MCf|McF|Mcf|mCF|mCf|mcF|mcf|kscf|KSCF|Kscf|MMcf|mmcf|MMCF|Mmcf|SCC|SCc|ScC|Scc|sCC|sCc|scC|scc|MMscm|mmscm|MMSCM|Mmscm|NCM|NCm|NcM|Ncm|nCM|nCm|ncM|ncm|SCM|SCm|ScM|Scm|sCM|sCm|scM|scm|NLP|NLp|NlP|Nlp|nLP|nLp|nlP|nlp|SLP|SLp|SlP|Slp|sLP|sLp|slP|slp|(?:SFT|SFt|SfT|Sft|sFT|sFt|sfT|sft)(?:3|\^3|³)|(?:STD|STd|StD|Std|sTD|sTd|stD|std)\.?[
        -]?(?:FT|Ft|fT|ft)(?:3|\^3|³)|(?:M|m|MM|Mm|mM|mm)(?:SCF|SCf|ScF|Scf|sCF|sCf|scF|scf))[SsMmHhDd]))$
      title: StandardVolumeFlowUnit
      nullable: true
    StandardVolumeFlow:
      type: object
      description: A standard volume flow with its unit.
      required:
      - value
      - unit
      additionalProperties: false
      properties:
        value:
          type: number
          format: double
          description: The number, in `unit`.
        unit:
          description: Its unit.
          allOf:
          - $ref: '#/components/schemas/StandardVolumeFlowUnit'
          example: Nm3/h
          type: string
      title: StandardVolumeFlow
      nullable: true
    PowerUnit:
      type: string
      description: 'A unit of power: `W`, `kW`, `MW`, `hp`, `Btu/h`, `MBH`, `TR`, `MMBtu/h`, `kcal/h`. GET /units lists other
        spellings.'
      pattern: ^(?:(?:(?:W|w|watt|WATT|Watt|watts|WATTS|Watts|KW|Kw|kW|kw|KWT|KWt|KwT|Kwt|kWT|kWt|kwT|kwt|kWth|kwth|KWTH|Kwth|kilowatt|KILOWATT|Kilowatt|kilowatts|KILOWATTS|Kilowatts|megawatt|MEGAWATT|Megawatt|megawatts|MEGAWATTS|Megawatts|GW|Gw|gW|gw|HP|Hp|hP|hp|horsepower|HORSEPOWER|Horsepower|PS|Ps|pS|ps|CV|Cv|cV|cv|CH|Ch|cH|ch|MBH|MBh|MbH|Mbh|mBH|mBh|mbH|mbh|MMBH|mmbh|Mmbh|TR|Tr|tR|tr|RT|Rt|rT|rt|M(?:W|w|WT|Wt|wT|wt|WTH|WTh|WtH|Wth|wTH|wTh|wtH|wth)|(?:US|Us|uS|us)[
        -]?(?:RT|Rt|rT|rt)|(?:TON|TOn|ToN|Ton|tON|tOn|toN|ton|tons|TONS|Tons)(?:[ -]?(?:refrigeration|REFRIGERATION|Refrigeration|(?:OF|Of|oF|of)[
        -]?(?:refrigeration|REFRIGERATION|Refrigeration)))?)|(?:J|j|joule|JOULE|Joule|joules|JOULES|Joules|KJ|Kj|kJ|kj|GJ|Gj|gJ|gj|WH|Wh|wH|wh|KWH|KWh|KwH|Kwh|kWH|kWh|kwH|kwh|GWH|GWh|GwH|Gwh|gWH|gWh|gwH|gwh|CAL|CAl|CaL|Cal|cAL|cAl|caL|cal|BTU|BTu|BtU|Btu|bTU|bTu|btU|btu|Btus|btus|BTUS|therm|THERM|Therm|therms|THERMS|Therms|M(?:J|j|WH|Wh|wH|wh|CAL|CAl|CaL|Cal|cAL|cAl|caL|cal|[Ww][*·⋅.
        -]?[Hh])|[Ww][*·⋅. -]?[Hh]|(?:KW|Kw|kW|kw)[*·⋅. -]?(?:H|h|HR|Hr|hR|hr)|[Kk](?:CAL|CAl|CaL|Cal|cAL|cAl|caL|cal|BTU|BTu|BtU|Btu|bTU|bTu|btU|btu)|[Gg](?:CAL|CAl|CaL|Cal|cAL|cAl|caL|cal)|(?:MM|Mm|mM|mm)(?:BTU|BTu|BtU|Btu|bTU|bTu|btU|btu))(?:/|
        / | per | PER | Per )(?:S|s|secs|SECS|Secs|second|SECOND|Second|seconds|SECONDS|Seconds|mins|MINS|Mins|MN|Mn|mN|mn|minute|MINUTE|Minute|minutes|MINUTES|Minutes|H|h|HRS|HRs|HrS|Hrs|hRS|hRs|hrS|hrs|hour|HOUR|Hour|hours|HOURS|Hours|STD|STd|StD|Std|sTD|sTd|stD|std|D|d|DAY|DAy|DaY|Day|dAY|dAy|daY|day|days|DAYS|Days|J|j|jour|JOUR|Jour|TAG|TAg|TaG|Tag|tAG|tAg|taG|tag|(?:SEC|SEc|SeC|Sec|sEC|sEc|seC|sec|MIN|MIn|MiN|Min|mIN|mIn|miN|min|HR|Hr|hR|hr)(?:\.?)?)|(?:BTU|BTu|BtU|Btu|bTU|bTu|btU|btu|Btus|btus|BTUS|(?:K|k|MM|Mm|mM|mm)(?:BTU|BTu|BtU|Btu|bTU|bTu|btU|btu))[Hh]))$
      title: PowerUnit
      nullable: true
    Power:
      type: object
      description: A power with its unit.
      required:
      - value
      - unit
      additionalProperties: false
      properties:
        value:
          type: number
          format: double
          description: The number, in `unit`.
        unit:
          description: Its unit.
          allOf:
          - $ref: '#/components/schemas/PowerUnit'
          example: kW
          type: string
      title: Power
      nullable: true
    VelocityUnit:
      type: string
      description: 'A unit of velocity: `m/s`, `ft/s`, `ft/min`. GET /units lists other spellings.'
      pattern: ^(?:(?:(?:MPH|MPh|MpH|Mph|mPH|mPh|mpH|mph|KPH|KPh|KpH|Kph|kPH|kPh|kpH|kph|KMH|KMh|KmH|Kmh|kMH|kMh|kmH|kmh|kmph|KMPH|Kmph|KN|Kn|kN|kn|knot|KNOT|Knot|knots|KNOTS|Knots)|(?:M|m|meter|METER|Meter|meters|METERS|Meters|metre|METRE|Metre|metres|METRES|Metres|MTR|MTr|MtR|Mtr|mTR|mTr|mtR|mtr|mtrs|MTRS|Mtrs|mm|MM|millimeter|MILLIMETER|Millimeter|millimeters|MILLIMETERS|Millimeters|millimetre|MILLIMETRE|Millimetre|millimetres|MILLIMETRES|Millimetres|CM|Cm|cM|cm|centimeter|CENTIMETER|Centimeter|centimeters|CENTIMETERS|Centimeters|centimetre|CENTIMETRE|Centimetre|centimetres|CENTIMETRES|Centimetres|inch|INCH|Inch|inches|INCHES|Inches|["″”]|foot|FOOT|Foot|feet|FEET|Feet|KM|Km|kM|km|kilometer|KILOMETER|Kilometer|kilometers|KILOMETERS|Kilometers|kilometre|KILOMETRE|Kilometre|kilometres|KILOMETRES|Kilometres|YD|Yd|yD|yd|YDS|YDs|YdS|Yds|yDS|yDs|ydS|yds|yard|YARD|Yard|yards|YARDS|Yards|MI|Mi|mI|mi|mile|MILE|Mile|miles|MILES|Miles|(?:IN|In|iN|in|FT|Ft|fT|ft)(?:\.?)?|['′’]['′’]?)(?:[*·⋅.
        -]?(?:S|s|MIN|MIn|MiN|Min|mIN|mIn|miN|min|H|h|D|d)(?:-1|\^-1|⁻¹)|(?:/| / | per | PER | Per )(?:S|s|secs|SECS|Secs|second|SECOND|Second|seconds|SECONDS|Seconds|mins|MINS|Mins|MN|Mn|mN|mn|minute|MINUTE|Minute|minutes|MINUTES|Minutes|H|h|HRS|HRs|HrS|Hrs|hRS|hRs|hrS|hrs|hour|HOUR|Hour|hours|HOURS|Hours|STD|STd|StD|Std|sTD|sTd|stD|std|D|d|DAY|DAy|DaY|Day|dAY|dAy|daY|day|days|DAYS|Days|J|j|jour|JOUR|Jour|TAG|TAg|TaG|Tag|tAG|tAg|taG|tag|(?:SEC|SEc|SeC|Sec|sEC|sEc|seC|sec|MIN|MIn|MiN|Min|mIN|mIn|miN|min|HR|Hr|hR|hr)(?:\.?)?))|(?:FP|Fp|fP|fp|IP|Ip|iP|ip|MP|Mp|mP|mp)[SsMm]))$
      title: VelocityUnit
      nullable: true
    Velocity:
      type: object
      description: A velocity with its unit.
      required:
      - value
      - unit
      additionalProperties: false
      properties:
        value:
          type: number
          format: double
          description: The number, in `unit`.
        unit:
          description: Its unit.
          allOf:
          - $ref: '#/components/schemas/VelocityUnit'
          example: m/s
          type: string
      title: Velocity
      nullable: true
    TemperatureDifferenceUnit:
      type: string
      description: 'A unit of temperature difference: `K`, `degC`, `degF`, `degR`. GET /units lists other spellings.'
      pattern: ^(?:(?:[CcFf]°|(?:Δ[ -]?|(?:delta|DELTA|Delta)(?:[ -]?|_))?(?:K|k|[Kk][Ee][Ll][Vv][Ii][Nn]|kelvins|KELVINS|Kelvins|[Cc][Ee][Ll][Ss][Ii][Uu][Ss]|centigrade|CENTIGRADE|Centigrade|℃|[Ff][Aa][Hh][Rr][Ee][Nn][Hh][Ee][Ii][Tt]|℉|[Rr][Aa][Nn][Kk][Ii][Nn][Ee]|(?:(?:[Dd][Ee][Gg]\.?|[Dd]egrees?|DEGREES?|[°º])
        ?)?(?:K|k|C|c|celsius|CELSIUS|Celsius|centigrade|CENTIGRADE|Centigrade|F|f|fahrenheit|FAHRENHEIT|Fahrenheit|R|r)|o[CcFf])))$
    PositiveTemperatureDifference:
      type: object
      description: A temperature difference with its unit.
      required:
      - value
      - unit
      additionalProperties: false
      properties:
        value:
          type: number
          format: double
          minimum: 0
          exclusiveMinimum: true
          description: The number, in `unit`.
        unit:
          description: Its unit.
          allOf:
          - $ref: '#/components/schemas/TemperatureDifferenceUnit'
          example: K
      title: PositiveTemperatureDifference
      nullable: true
    SpecificHeatUnit:
      type: string
      description: 'A unit of specific heat: `J/(kg*K)`, `kJ/(kg*K)`, `Btu/(lb*degF)`, `kcal/(kg*K)`. GET /units lists other
        spellings.'
      pattern: ^(?:(?:J|j|joule|JOULE|Joule|joules|JOULES|Joules|KJ|Kj|kJ|kj|WH|Wh|wH|wh|KWH|KWh|KwH|Kwh|kWH|kWh|kwH|kwh|CAL|CAl|CaL|Cal|cAL|cAl|caL|cal|BTU|BTu|BtU|Btu|bTU|bTu|btU|btu|Btus|btus|BTUS|[Ww][*·⋅.
        -]?[Hh]|(?:KW|Kw|kW|kw)[*·⋅. -]?(?:H|h|HR|Hr|hR|hr)|[Kk](?:CAL|CAl|CaL|Cal|cAL|cAl|caL|cal))(?:(?:/| / | per | PER
        | Per )\((?:KG|Kg|kG|kg|G|g|LB|Lb|lB|lb|LBM|LBm|LbM|Lbm|lBM|lBm|lbM|lbm)[*·⋅. -]?(?:(?:[Dd][Ee][Gg]\.?|[Dd]egrees?|DEGREES?|[°º])
        ?)?[KkCcFfRr]\)|(?:/| / | per | PER | Per )(?:KG|Kg|kG|kg|G|g|LB|Lb|lB|lb|LBM|LBm|LbM|Lbm|lBM|lBm|lbM|lbm)(?:[*·⋅.
        -]?|(?:/| / | per | PER | Per ))(?:(?:[Dd][Ee][Gg]\.?|[Dd]egrees?|DEGREES?|[°º]) ?)?[KkCcFfRr]))$
    PositiveSpecificHeat:
      type: object
      description: A specific heat with its unit.
      required:
      - value
      - unit
      additionalProperties: false
      properties:
        value:
          type: number
          format: double
          minimum: 0
          exclusiveMinimum: true
          description: The number, in `unit`.
        unit:
          description: Its unit.
          allOf:
          - $ref: '#/components/schemas/SpecificHeatUnit'
          example: kJ/(kg*K)
      title: PositiveSpecificHeat
      nullable: true
    PipeStandardName:
      type: string
      enum:
      - steel_sch5
      - steel_sch10
      - steel_sch20
      - steel_sch30
      - steel_sch40
      - steel_sch60
      - steel_sch80
      - steel_sch100
      - steel_sch120
      - steel_sch140
      - steel_sch160
      - steel_std
      - steel_xs
      - steel_xxs
      - steel_en10255_medium
      - steel_en10255_heavy
      - stainless_5s
      - stainless_10s
      - stainless_40s
      - stainless_80s
      - pvc_sch40
      - pvc_sch80
      - pvc_sch120
      - cpvc_sch40
      - cpvc_sch80
      - copper_k
      - copper_l
      - copper_m
      - copper_en1057
      - pe_sdr11
      - pe_sdr17
      - hdpe_ips_dr7
      - hdpe_ips_dr9
      - hdpe_ips_dr11
      - hdpe_ips_dr13_5
      - hdpe_ips_dr17
      - hdpe_ips_dr21
      - hdpe_ips_dr26
      - hdpe_ips_dr32_5
      - pex_sdr9
      - null
      title: PipeStandardName
      nullable: true
    LengthUnit:
      type: string
      description: 'A unit of length: `m`, `mm`, `cm`, `km`, `um`, `in`, `ft`, `mi`, `yd`, `mil`. GET /units lists other spellings.'
      pattern: ^(?:(?:MTR|MTr|MtR|Mtr|mTR|mTr|mtR|mtr|mtrs|MTRS|Mtrs|mm|MM|inch|INCH|Inch|inches|INCHES|Inches|["″”]|[Ff][Oo][Oo][Tt]|[Ff][Ee][Ee][Tt]|LF|Lf|lF|lf|MI|Mi|mI|mi|CM|Cm|cM|cm|centimeter|CENTIMETER|Centimeter|centimeters|CENTIMETERS|Centimeters|centimetre|CENTIMETRE|Centimetre|centimetres|CENTIMETRES|Centimetres|KM|Km|kM|km|kilometer|KILOMETER|Kilometer|kilometers|KILOMETERS|Kilometers|kilometre|KILOMETRE|Kilometre|kilometres|KILOMETRES|Kilometres|YD|Yd|yD|yd|YDS|YDs|YdS|Yds|yDS|yDs|ydS|yds|yard|YARD|Yard|yards|YARDS|Yards|DM|Dm|dM|dm|UM|Um|uM|um|micrometer|MICROMETER|Micrometer|micrometers|MICROMETERS|Micrometers|micrometre|MICROMETRE|Micrometre|micrometres|MICROMETRES|Micrometres|MIL|MIl|MiL|Mil|mIL|mIl|miL|mil|mils|MILS|Mils|thou|THOU|Thou|UIN|UIn|UiN|Uin|uIN|uIn|uiN|uin|microinch|MICROINCH|Microinch|microinches|MICROINCHES|Microinches|MLC|MLc|MlC|Mlc|mLC|mLc|mlC|mlc|[Mm](?:[
        -]?(?:head|HEAD|Head|HD|Hd|hD|hd|(?:OF|Of|oF|of)[ -]?(?:head|HEAD|Head)))?|(?:[Mm][Ee][Tt]|[Mm][Ii][Ll][Ll][Ii][Mm][Ee][Tt])(?:[Ee][Rr]|[Rr][Ee])(?:S|s)?|(?:IN|In|iN|in)(?:\.?)?|['′’]['′’]?|[Ii][Nn][Cc][Hh](?:ES|Es|eS|es)?|(?:FT|Ft|fT|ft)(?:\.?(?:[
        -]?(?:head|HEAD|Head|HD|Hd|hD|hd|(?:OF|Of|oF|of)[ -]?(?:head|HEAD|Head)))?)?|(?:LIN|LIn|LiN|Lin|lIN|lIn|liN|lin)\.?[
        -]?(?:FT|Ft|fT|ft)\.?|(?:[Mm][Ii][Ll][Ee]|[Mm][Ii][Cc][Rr][Oo][Nn])(?:S|s)?|[µμ](?:M|m|IN|In|iN|in)|(?:meters|METERS|Meters|metres|METRES|Metres|feet|FEET|Feet)[
        -]?(?:head|HEAD|Head|(?:OF|Of|oF|of)[ -]?(?:head|HEAD|Head))))$
      title: LengthUnit
      nullable: true
    PositiveLength:
      type: object
      description: A length with its unit.
      required:
      - value
      - unit
      additionalProperties: false
      properties:
        value:
          type: number
          format: double
          minimum: 0
          exclusiveMinimum: true
          description: The number, in `unit`.
        unit:
          description: Its unit.
          allOf:
          - $ref: '#/components/schemas/LengthUnit'
          example: mm
          type: string
      title: PositiveLength
      nullable: true
    NonNegativeLength:
      type: object
      description: A length with its unit.
      required:
      - value
      - unit
      additionalProperties: false
      properties:
        value:
          type: number
          format: double
          minimum: 0
          description: The number, in `unit`.
        unit:
          description: Its unit.
          allOf:
          - $ref: '#/components/schemas/LengthUnit'
          example: mm
          type: string
      title: NonNegativeLength
      nullable: true
    MaterialName:
      type: string
      enum:
      - copper
      - brass
      - glass
      - pvc
      - cpvc
      - hdpe
      - pex
      - steel
      - stainless_steel
      - corroded_steel
      - galvanized_steel
      - cast_iron
      - old_cast_iron
      - ductile_iron
      - concrete
      - riveted_steel
      - null
      title: MaterialName
      nullable: true
    FittingName:
      type: string
      enum:
      - elbow_90
      - elbow_90_threaded
      - elbow_90_long_radius
      - elbow_45
      - return_bend
      - tee_run
      - tee_run_threaded
      - tee_branch
      - tee_branch_threaded
      - gate_valve
      - globe_valve
      - angle_valve
      - ball_valve
      - plug_valve
      - diaphragm_valve
      - butterfly_valve
      - swing_check_valve
      - lift_check_valve
      - entrance_sharp
      - exit
      - bore_change
      - orifice
      - null
      title: FittingName
      nullable: true
    PressureUnit:
      type: string
      description: 'A unit of pressure: `Pa`, `kPa`, `MPa`, `bar`, `mbar`, `atm`, `psi`, `mH2O`, `mmH2O`, `ftH2O`, `inH2O`,
        `bara`, `barg`, `psia`, `psig`, `kPag`, `mbarg`, `MPag`, `hPa`, `kgf/cm2`, `psf`, `mmHg`, `inHg`. GET /units lists
        other spellings.'
      pattern: ^(?:(?:(?:PA|Pa|pA|pa|pascal|PASCAL|Pascal|pascals|PASCALS|Pascals|HPA|HPa|HpA|Hpa|hPA|hPa|hpA|hpa|KPA|KPa|KpA|Kpa|kPA|kPa|kpA|kpa|kilopascal|KILOPASCAL|Kilopascal|kilopascals|KILOPASCALS|Kilopascals|megapascal|MEGAPASCAL|Megapascal|megapascals|MEGAPASCALS|Megapascals|BAR|BAr|BaR|Bar|bAR|bAr|baR|bar|bars|BARS|Bars|MBAR|mb|millibar|MILLIBAR|Millibar|millibars|MILLIBARS|Millibars|ATM|ATm|AtM|Atm|aTM|aTm|atM|atm|atmosphere|ATMOSPHERE|Atmosphere|atmospheres|ATMOSPHERES|Atmospheres|AT|At|aT|at|torr|TORR|Torr|PSI|PSi|PsI|Psi|pSI|pSi|psI|psi|KSI|KSi|KsI|Ksi|kSI|kSi|ksI|ksi|PSF|PSf|PsF|Psf|pSF|pSf|psF|psf|KSC|KSc|KsC|Ksc|kSC|kSc|ksC|ksc|OSI|OSi|OsI|Osi|oSI|oSi|osI|osi|(?:DA|Da|dA|da|M)(?:PA|Pa|pA|pa)|m(?:BAR|BAr|BaR|Bar|bAR|bAr|baR|bar)|[Pp]\.?[Ss]\.?[Ii]\.?)|(?:N|n|DAN|DAn|DaN|Dan|dAN|dAn|daN|dan|KN|Kn|kN|kn|DYN|DYn|DyN|Dyn|dYN|dYn|dyN|dyn|dyne|DYNE|Dyne|dynes|DYNES|Dynes|KGF|KGf|KgF|Kgf|kGF|kGf|kgF|kgf|KG|Kg|kG|kg|KP|Kp|kP|kp|LBF|LBf|LbF|Lbf|lBF|lBf|lbF|lbf|LB|Lb|lB|lb|LBS|LBs|LbS|Lbs|lBS|lBs|lbS|lbs|pound|POUND|Pound|pounds|POUNDS|Pounds|OZF|OZf|OzF|Ozf|oZF|oZf|ozF|ozf|OZ|Oz|oZ|oz|M[Nn])(?:/|
        / | per | PER | Per )(?:(?:M|m|CM|Cm|cM|cm|mm|MM|IN|In|iN|in|FT|Ft|fT|ft)(?:2|\^2|²)|(?:SQ|Sq|sQ|sq)\.?[ -]?(?:M|m|CM|Cm|cM|cm|inch|INCH|Inch|foot|FOOT|Foot|feet|FEET|Feet|(?:IN|In|iN|in|FT|Ft|fT|ft)\.?)|(?:square|SQUARE|Square)[
        -]?(?:inch|INCH|Inch|foot|FOOT|Foot|feet|FEET|Feet|(?:IN|In|iN|in|FT|Ft|fT|ft)\.?))|(?:M|m|meter|METER|Meter|meters|METERS|Meters|metre|METRE|Metre|metres|METRES|Metres|MTR|MTr|MtR|Mtr|mTR|mTr|mtR|mtr|mtrs|MTRS|Mtrs|mm|MM|millimeter|MILLIMETER|Millimeter|millimeters|MILLIMETERS|Millimeters|millimetre|MILLIMETRE|Millimetre|millimetres|MILLIMETRES|Millimetres|CM|Cm|cM|cm|centimeter|CENTIMETER|Centimeter|centimeters|CENTIMETERS|Centimeters|centimetre|CENTIMETRE|Centimetre|centimetres|CENTIMETRES|Centimetres|inch|INCH|Inch|inches|INCHES|Inches|["″”]|foot|FOOT|Foot|feet|FEET|Feet|(?:IN|In|iN|in|FT|Ft|fT|ft)(?:\.?)?|['′’]['′’]?)(?:[
        -]?(?:[Hh][2₂][Oo0]|WS|Ws|wS|ws|AQ|Aq|aQ|aq|HG|Hg|hG|hg|mercury|MERCURY|Mercury|QS|Qs|qS|qs|(?:water|WATER|Water)(?:[
        -]?(?:column|COLUMN|Column|(?:COL|COl|CoL|Col|cOL|cOl|coL|col)\.?))?|(?:OF|Of|oF|of)[ -]?(?:[Hh][2₂][Oo0]|HG|Hg|hG|hg|mercury|MERCURY|Mercury|(?:water|WATER|Water)(?:[
        -]?(?:column|COLUMN|Column|(?:COL|COl|CoL|Col|cOL|cOl|coL|col)\.?))?)|[Dd]['′’](?:EAU|EAu|EaU|Eau|eAU|eAu|eaU|eau))|\.?[
        -]?(?:[Ww]\.?[ -]?[CcGg]\.?|[Cc]\.?[EeAa]\.?))|[Ii](?:WC|Wc|wC|wc|WG|Wg|wG|wg))(?:[ -]?(?:G|g|gauge|GAUGE|Gauge|gage|GAGE|Gage|Ü|ü|EFF|EFf|EfF|Eff|eFF|eFf|efF|eff|REL|REl|ReL|Rel|rEL|rEl|reL|rel|A|a|absolute|ABSOLUTE|Absolute|D|d|\((?:G|g|gauge|GAUGE|Gauge|Ü|ü|A|a|ABS|ABs|AbS|Abs|aBS|aBs|abS|abs|D|d)\)|(?:ABS|ABs|AbS|Abs|aBS|aBs|abS|abs)\.?))?)$
      title: PressureUnit
      nullable: true
    NonNegativePressure:
      type: object
      description: A pressure with its unit.
      required:
      - value
      - unit
      additionalProperties: false
      properties:
        value:
          type: number
          format: double
          minimum: 0
          description: The number, in `unit`.
        unit:
          description: Its unit.
          allOf:
          - $ref: '#/components/schemas/PressureUnit'
          example: kPa
          type: string
      title: NonNegativePressure
      nullable: true
    PositiveVolumeFlow:
      type: object
      description: A volume flow with its unit.
      required:
      - value
      - unit
      additionalProperties: false
      properties:
        value:
          type: number
          format: double
          minimum: 0
          exclusiveMinimum: true
          description: The number, in `unit`.
        unit:
          description: Its unit.
          allOf:
          - $ref: '#/components/schemas/VolumeFlowUnit'
          example: m3/h
          type: string
      title: PositiveVolumeFlow
      nullable: true
    Fitting:
      description: 'A fitting, a valve or equipment, by one of: `type`, `k`, `kv`, `cv`, a length, or its own loss.'
      type: object
      properties:
        type:
          description: A fitting from GET /fittings. Its K follows the size and Re.
          allOf:
          - $ref: '#/components/schemas/FittingName'
          nullable: true
        k:
          description: A known loss coefficient. It may be negative, while the pipe's whole loss is not.
          type: number
          format: double
          minimum: -1000
          maximum: 1000000000.0
          nullable: true
        kv:
          description: 'A valve''s Kv: m³/h of water at a drop of 1 bar.'
          type: number
          format: double
          minimum: 0
          maximum: 1000000000.0
          exclusiveMinimum: true
          nullable: true
        cv:
          description: 'A valve''s Cv: US gpm of water at a drop of 1 psi.'
          type: number
          format: double
          minimum: 0
          maximum: 1000000000.0
          exclusiveMinimum: true
          nullable: true
        equivalent_length:
          description: The length of this pipe that loses as much.
          allOf:
          - $ref: '#/components/schemas/NonNegativeLength'
          nullable: true
        length_ratio:
          description: 'That length in bores: L/D.'
          type: number
          format: double
          minimum: 0
          maximum: 1000000000.0
          nullable: true
        pressure_drop:
          description: What equipment loses at any flow, or at `rated_flow_rate`.
          allOf:
          - $ref: '#/components/schemas/NonNegativePressure'
          nullable: true
        head_loss:
          description: The same as a head, in place of `pressure_drop`.
          allOf:
          - $ref: '#/components/schemas/NonNegativeLength'
          nullable: true
        rated_flow_rate:
          description: The flow at which equipment loses that. The loss then goes by the flow's square.
          allOf:
          - $ref: '#/components/schemas/PositiveVolumeFlow'
          nullable: true
        from_diameter:
          description: 'The bore before a `bore_change`. Default in a segment: that of the one before.'
          allOf:
          - $ref: '#/components/schemas/PositiveLength'
          nullable: true
        angle_degrees:
          description: 'The full angle of a `bore_change`''s cone. Default: 180, sudden.'
          type: number
          format: double
          minimum: 0
          maximum: 180
          exclusiveMinimum: true
          nullable: true
        orifice_diameter:
          description: The hole of an `orifice`.
          allOf:
          - $ref: '#/components/schemas/PositiveLength'
          nullable: true
        count:
          description: 'How many. Default: 1.'
          type: integer
          minimum: 0
          maximum: 1000000
          nullable: true
      additionalProperties: false
    Length:
      type: object
      description: A length with its unit.
      required:
      - value
      - unit
      additionalProperties: false
      properties:
        value:
          type: number
          format: double
          description: The number, in `unit`.
        unit:
          description: Its unit.
          allOf:
          - $ref: '#/components/schemas/LengthUnit'
          example: m
          type: string
      title: Length
      nullable: true
    FluidName:
      type: string
      enum:
      - water
      - seawater
      - ethylene_glycol
      - propylene_glycol
      - ethanol
      - air
      - nitrogen
      - methane
      - carbon_dioxide
      - steam
      - natural_gas
      - propane
      - oxygen
      - hydrogen
      - argon
      - helium
      - null
      title: FluidName
      nullable: true
    TemperatureUnit:
      type: string
      description: 'A unit of temperature: `K`, `degC`, `degF`, `degR`. GET /units lists other spellings.'
      pattern: ^(?:(?:K|k|[Kk][Ee][Ll][Vv][Ii][Nn]|kelvins|KELVINS|Kelvins|[Cc][Ee][Ll][Ss][Ii][Uu][Ss]|centigrade|CENTIGRADE|Centigrade|℃|[Ff][Aa][Hh][Rr][Ee][Nn][Hh][Ee][Ii][Tt]|℉|[Rr][Aa][Nn][Kk][Ii][Nn][Ee]|(?:(?:[Dd][Ee][Gg]\.?|[Dd]egrees?|DEGREES?|[°º])
        ?)?(?:K|k|C|c|celsius|CELSIUS|Celsius|centigrade|CENTIGRADE|Centigrade|F|f|fahrenheit|FAHRENHEIT|Fahrenheit|R|r)|o[CcFf]))$
      title: TemperatureUnit
      nullable: true
    Temperature:
      type: object
      description: A temperature with its unit.
      required:
      - value
      - unit
      additionalProperties: false
      properties:
        value:
          type: number
          format: double
          description: The number, in `unit`.
        unit:
          description: Its unit.
          allOf:
          - $ref: '#/components/schemas/TemperatureUnit'
          example: degC
          type: string
      title: Temperature
      nullable: true
    Pressure:
      type: object
      description: A pressure with its unit.
      required:
      - value
      - unit
      additionalProperties: false
      properties:
        value:
          type: number
          format: double
          description: The number, in `unit`.
        unit:
          description: Its unit.
          allOf:
          - $ref: '#/components/schemas/PressureUnit'
          example: kPa
          type: string
      title: Pressure
      nullable: true
    DensityUnit:
      type: string
      description: 'A unit of density: `kg/m3`, `g/cm3`, `kg/L`, `lb/ft3`, `slug/ft3`, `kg/ft3`, `lb/gal`. GET /units lists
        other spellings.'
      pattern: ^(?:(?:(?:PCF|PCf|PcF|Pcf|pCF|pCf|pcF|pcf|PPG|PPg|PpG|Ppg|pPG|pPg|ppG|ppg)|(?:KG|Kg|kG|kg|KGS|KGs|KgS|Kgs|kGS|kGs|kgS|kgs|kilogram|KILOGRAM|Kilogram|kilograms|KILOGRAMS|Kilograms|G|g|gram|GRAM|Gram|grams|GRAMS|Grams|mg|Mg|T|t|TE|Te|tE|te|tonne|TONNE|Tonne|tonnes|TONNES|Tonnes|LBM|LBm|LbM|Lbm|lBM|lBm|lbM|lbm|pound|POUND|Pound|pounds|POUNDS|Pounds|#|OZ|Oz|oZ|oz|[Ss][Ll][Uu][Gg]|slugs|SLUGS|Slugs|(?:metric|METRIC|Metric)[
        -]?(?:TON|TOn|ToN|Ton|tON|tOn|toN|ton|tons|TONS|Tons)|(?:LB|Lb|lB|lb|LBS|LBs|LbS|Lbs|lBS|lBs|lbS|lbs)(?:\.?)?)(?:[*·⋅.
        -]?(?:M|m|CM|Cm|cM|cm)(?:-3|\^-3|⁻³)|(?:/| / | per | PER | Per )(?:CBM|CBm|CbM|Cbm|cBM|cBm|cbM|cbm|CC|Cc|cC|cc|L|l|ℓ|ℓ|LT|Lt|lT|lt|LTS|LTs|LtS|Lts|lTS|lTs|ltS|lts|LTR|LTr|LtR|Ltr|lTR|lTr|ltR|ltr|ltrs|LTRS|Ltrs|liter|LITER|Liter|liters|LITERS|Liters|litre|LITRE|Litre|litres|LITRES|Litres|HL|Hl|hL|hl|KL|Kl|kL|kl|CF|Cf|cF|cf|CFT|CFt|CfT|Cft|cFT|cFt|cfT|cft|gals|GALS|Gals|gallon|GALLON|Gallon|gallons|GALLONS|Gallons|igal|IGAL|Igal|BBL|BBl|BbL|Bbl|bBL|bBl|bbL|bbl|bbls|BBLS|Bbls|barrel|BARREL|Barrel|barrels|BARRELS|Barrels|milliliter|MILLILITER|Milliliter|milliliters|MILLILITERS|Milliliters|millilitre|MILLILITRE|Millilitre|millilitres|MILLILITRES|Millilitres|UL|Ul|uL|ul|(?:M|m|DM|Dm|dM|dm|CM|Cm|cM|cm|IN|In|iN|in|FT|Ft|fT|ft|YD|Yd|yD|yd|mm)(?:3|\^3|³)|(?:CU|Cu|cU|cu)\.?[
        -]?(?:M|m|inch|INCH|Inch|inches|INCHES|Inches|foot|FOOT|Foot|feet|FEET|Feet|YD|Yd|yD|yd|(?:IN|In|iN|in|FT|Ft|fT|ft)\.?)|(?:cubic|CUBIC|Cubic)[
        -]?(?:meter|METER|Meter|meters|METERS|Meters|metre|METRE|Metre|metres|METRES|Metres|inch|INCH|Inch|inches|INCHES|Inches|foot|FOOT|Foot|feet|FEET|Feet|(?:IN|In|iN|in|FT|Ft|fT|ft)\.?)|(?:GAL|GAl|GaL|Gal|gAL|gAl|gaL|gal)(?:\.?|[
        -]?\((?:US|Us|uS|us|UK|Uk|uK|uk|IMP|IMp|ImP|Imp|iMP|iMp|imP|imp)\))?|[Uu]\.?[Ss]\.?[ -]?(?:gals|GALS|Gals|gallon|GALLON|Gallon|gallons|GALLONS|Gallons|(?:GAL|GAl|GaL|Gal|gAL|gAl|gaL|gal)(?:\.?)?)|(?:UK|Uk|uK|uk)(?:GAL|GAl|GaL|Gal|gAL|gAl|gaL|gal|[
        -]?(?:GAL|GAl|GaL|Gal|gAL|gAl|gaL|gal|gals|GALS|Gals|gallon|GALLON|Gallon|gallons|GALLONS|Gallons))|(?:IMP|IMp|ImP|Imp|iMP|iMp|imP|imp)\.?[
        -]?(?:GAL|GAl|GaL|Gal|gAL|gAl|gaL|gal|gals|GALS|Gals|gallon|GALLON|Gallon|gallons|GALLONS|Gallons)|(?:imperial|IMPERIAL|Imperial)[
        -]?(?:GAL|GAl|GaL|Gal|gAL|gAl|gaL|gal|gals|GALS|Gals|gallon|GALLON|Gallon|gallons|GALLONS|Gallons)|(?:m|[µμ])[Ll]))))$
      title: DensityUnit
      nullable: true
    PositiveDensity:
      type: object
      description: A density with its unit.
      required:
      - value
      - unit
      additionalProperties: false
      properties:
        value:
          type: number
          format: double
          minimum: 0
          exclusiveMinimum: true
          description: The number, in `unit`.
        unit:
          description: Its unit.
          allOf:
          - $ref: '#/components/schemas/DensityUnit'
          example: kg/m3
          type: string
      title: PositiveDensity
      nullable: true
    DynamicViscosityUnit:
      type: string
      description: 'A unit of dynamic viscosity: `Pa*s`, `mPa*s`, `cP`, `P`, `lb/(ft*s)`, `kg/(ft*s)`, `lb/(ft*h)`, `lbf*s/ft2`.
        GET /units lists other spellings.'
      pattern: ^(?:(?:(?:P|p|PO|Po|pO|po|CP|Cp|cP|cp|CPS|CPs|CpS|Cps|cPS|cPs|cpS|cps|CPO|CPo|CpO|Cpo|cPO|cPo|cpO|cpo|millipoise|MILLIPOISE|Millipoise|UP|Up|uP|up|micropoise|MICROPOISE|Micropoise|PL|Pl|pL|pl|reyn|REYN|Reyn|(?:LB|Lb|lB|lb)(?:[*·⋅.
        -][Ss](?:/| / | per | PER | Per )(?:FT|Ft|fT|ft)(?:2|\^2|²)|[*·⋅. -]?(?:SEC|SEc|SeC|Sec|sEC|sEc|seC|sec)(?:/| / |
        per | PER | Per )(?:FT|Ft|fT|ft)(?:2|\^2|²)|(?:/| / | per | PER | Per )(?:(?:H|h|HR|Hr|hR|hr|S|s|SEC|SEc|SeC|Sec|sEC|sEc|seC|sec)[*·⋅.
        -]?(?:FT|Ft|fT|ft)|\((?:H|h|HR|Hr|hR|hr|S|s|SEC|SEc|SeC|Sec|sEC|sEc|seC|sec)[*·⋅. -]?(?:FT|Ft|fT|ft)\)))|(?:LBM|LBm|LbM|Lbm|lBM|lBm|lbM|lbm)(?:/|
        / | per | PER | Per )(?:(?:H|h|HR|Hr|hR|hr|S|s|SEC|SEc|SeC|Sec|sEC|sEc|seC|sec)[*·⋅. -]?(?:FT|Ft|fT|ft)|\((?:H|h|HR|Hr|hR|hr|S|s|SEC|SEc|SeC|Sec|sEC|sEc|seC|sec)[*·⋅.
        -]?(?:FT|Ft|fT|ft)\))|(?:[Pp][Oo][Ii][Ss][Ee]|[Cc][Ee][Nn][Tt][Ii][Pp][Oo][Ii][Ss][Ee])(?:S|s)?|(?:m|[µμ])[Pp]|(?:pascal|PASCAL|Pascal)[
        -]?(?:second|SECOND|Second|seconds|SECONDS|Seconds))|(?:PA|Pa|pA|pa|UPA|UPa|UpA|Upa|uPA|uPa|upA|upa|(?:m|[µμ])(?:PA|Pa|pA|pa))[*·⋅.
        -]?(?:S|s|SEC|SEc|SeC|Sec|sEC|sEc|seC|sec)|(?:N|n|DYN|DYn|DyN|Dyn|dYN|dYn|dyN|dyn|dyne|DYNE|Dyne|dynes|DYNES|Dynes|KGF|KGf|KgF|Kgf|kGF|kGf|kgF|kgf|KP|Kp|kP|kp|LBF|LBf|LbF|Lbf|lBF|lBf|lbF|lbf|m[Nn])[*·⋅.
        -]?(?:S|s|SEC|SEc|SeC|Sec|sEC|sEc|seC|sec)(?:/| / | per | PER | Per )(?:(?:M|m|CM|Cm|cM|cm|mm|MM|IN|In|iN|in|FT|Ft|fT|ft)(?:2|\^2|²)|(?:SQ|Sq|sQ|sq)\.?[
        -]?(?:M|m|CM|Cm|cM|cm|inch|INCH|Inch|foot|FOOT|Foot|feet|FEET|Feet|(?:IN|In|iN|in|FT|Ft|fT|ft)\.?)|(?:square|SQUARE|Square)[
        -]?(?:inch|INCH|Inch|foot|FOOT|Foot|feet|FEET|Feet|(?:IN|In|iN|in|FT|Ft|fT|ft)\.?))|(?:KG|Kg|kG|kg|KGS|KGs|KgS|Kgs|kGS|kGs|kgS|kgs|kilogram|KILOGRAM|Kilogram|kilograms|KILOGRAMS|Kilograms|G|g|gram|GRAM|Gram|grams|GRAMS|Grams|LBM|LBm|LbM|Lbm|lBM|lBm|lbM|lbm|pound|POUND|Pound|pounds|POUNDS|Pounds|#|[Ss][Ll][Uu][Gg]|slugs|SLUGS|Slugs|(?:LB|Lb|lB|lb|LBS|LBs|LbS|Lbs|lBS|lBs|lbS|lbs)(?:\.?)?)(?:(?:/|
        / | per | PER | Per )\((?:M|m|CM|Cm|cM|cm|FT|Ft|fT|ft)[*·⋅. -]?(?:S|s|SEC|SEc|SeC|Sec|sEC|sEc|seC|sec|H|h|HR|Hr|hR|hr)\)|(?:/|
        / | per | PER | Per )(?:M|m|CM|Cm|cM|cm|FT|Ft|fT|ft)(?:[*·⋅. -]?|(?:/| / | per | PER | Per ))(?:S|s|SEC|SEc|SeC|Sec|sEC|sEc|seC|sec|H|h|HR|Hr|hR|hr))))$
      title: DynamicViscosityUnit
      nullable: true
    PositiveDynamicViscosity:
      type: object
      description: A dynamic viscosity with its unit.
      required:
      - value
      - unit
      additionalProperties: false
      properties:
        value:
          type: number
          format: double
          minimum: 0
          exclusiveMinimum: true
          description: The number, in `unit`.
        unit:
          description: Its unit.
          allOf:
          - $ref: '#/components/schemas/DynamicViscosityUnit'
          example: cP
          type: string
      title: PositiveDynamicViscosity
      nullable: true
    KinematicViscosityUnit:
      type: string
      description: 'A unit of kinematic viscosity: `m2/s`, `mm2/s`, `cSt`, `ft2/s`, `St`. GET /units lists other spellings.'
      pattern: ^(?:(?:(?:ST|St|sT|st|stoke|STOKE|Stoke|stokes|STOKES|Stokes|CST|CSt|CsT|Cst|cST|cSt|csT|cst|CS|Cs|cS|cs|cSts|csts|CSTS|Csts|[Cc][Ee][Nn][Tt][Ii][Ss][Tt][Oo][Kk][Ee](?:S|s)?)|(?:(?:M|m|CM|Cm|cM|cm|mm|MM|IN|In|iN|in|FT|Ft|fT|ft)(?:2|\^2|²)|(?:SQ|Sq|sQ|sq)\.?[
        -]?(?:M|m|CM|Cm|cM|cm|inch|INCH|Inch|foot|FOOT|Foot|feet|FEET|Feet|(?:IN|In|iN|in|FT|Ft|fT|ft)\.?)|(?:square|SQUARE|Square)[
        -]?(?:inch|INCH|Inch|foot|FOOT|Foot|feet|FEET|Feet|(?:IN|In|iN|in|FT|Ft|fT|ft)\.?))(?:[*·⋅. -]?(?:S|s|MIN|MIn|MiN|Min|mIN|mIn|miN|min|H|h)(?:-1|\^-1|⁻¹)|(?:/|
        / | per | PER | Per )(?:S|s|secs|SECS|Secs|second|SECOND|Second|seconds|SECONDS|Seconds|mins|MINS|Mins|MN|Mn|mN|mn|minute|MINUTE|Minute|minutes|MINUTES|Minutes|H|h|HRS|HRs|HrS|Hrs|hRS|hRs|hrS|hrs|hour|HOUR|Hour|hours|HOURS|Hours|STD|STd|StD|Std|sTD|sTd|stD|std|(?:SEC|SEc|SeC|Sec|sEC|sEc|seC|sec|MIN|MIn|MiN|Min|mIN|mIn|miN|min|HR|Hr|hR|hr)(?:\.?)?))))$
      title: KinematicViscosityUnit
      nullable: true
    PositiveKinematicViscosity:
      type: object
      description: A kinematic viscosity with its unit.
      required:
      - value
      - unit
      additionalProperties: false
      properties:
        value:
          type: number
          format: double
          minimum: 0
          exclusiveMinimum: true
          description: The number, in `unit`.
        unit:
          description: Its unit.
          allOf:
          - $ref: '#/components/schemas/KinematicViscosityUnit'
          example: cSt
          type: string
      title: PositiveKinematicViscosity
      nullable: true
    Method:
      type: string
      enum:
      - colebrook
      - swamee_jain
      - haaland
      - blasius
      - hazen_williams
      - null
      title: Method
      nullable: true
    Transition:
      type: string
      enum:
      - cubic
      - linear
      - turbulent
      - null
      title: Transition
      nullable: true
    Clamp:
      type: string
      enum:
      - auto
      - always
      - never
      - null
      title: Clamp
      nullable: true
    AccelerationUnit:
      type: string
      description: 'A unit of acceleration: `m/s2`, `ft/s2`. GET /units lists other spellings.'
      pattern: ^(?:(?:M|m|meter|METER|Meter|meters|METERS|Meters|metre|METRE|Metre|metres|METRES|Metres|MTR|MTr|MtR|Mtr|mTR|mTr|mtR|mtr|mtrs|MTRS|Mtrs|mm|MM|millimeter|MILLIMETER|Millimeter|millimeters|MILLIMETERS|Millimeters|millimetre|MILLIMETRE|Millimetre|millimetres|MILLIMETRES|Millimetres|CM|Cm|cM|cm|centimeter|CENTIMETER|Centimeter|centimeters|CENTIMETERS|Centimeters|centimetre|CENTIMETRE|Centimetre|centimetres|CENTIMETRES|Centimetres|inch|INCH|Inch|inches|INCHES|Inches|["″”]|foot|FOOT|Foot|feet|FEET|Feet|(?:IN|In|iN|in|FT|Ft|fT|ft)(?:\.?)?|['′’]['′’]?)(?:/|
        / | per | PER | Per )(?:[Ss](?:(?:2|\^2|²)|(?:/| / | per | PER | Per )[Ss])|(?:SEC|SEc|SeC|Sec|sEC|sEc|seC|sec)(?:(?:2|\^2|²)|(?:/|
        / | per | PER | Per )(?:SEC|SEc|SeC|Sec|sEC|sEc|seC|sec))))$
    PositiveAcceleration:
      type: object
      description: A acceleration with its unit.
      required:
      - value
      - unit
      additionalProperties: false
      properties:
        value:
          type: number
          format: double
          minimum: 0
          exclusiveMinimum: true
          description: The number, in `unit`.
        unit:
          description: Its unit.
          allOf:
          - $ref: '#/components/schemas/AccelerationUnit'
          example: m/s2
      title: PositiveAcceleration
      nullable: true
    GasModel:
      type: string
      enum:
      - incompressible
      - isothermal
      - adiabatic
      - null
      title: GasModel
      nullable: true
    ApplicationName:
      type: string
      enum:
      - water
      - drinking_water
      - pump_discharge
      - pump_suction
      - heating
      - industrial_main
      - fire_sprinkler
      - compressed_air
      - steam
      - null
      title: ApplicationName
      nullable: true
    UnitSystem:
      type: string
      enum:
      - si
      - metric
      - us
      - null
      title: UnitSystem
      nullable: true
    HydraulicGradientUnit:
      type: string
      description: 'A unit of hydraulic gradient: `m/m`, `mm/m`, `m/100m`, `m/km`, `ft/100ft`, `ft/1000ft`, `%`, `‰`. GET
        /units lists other spellings.'
      pattern: ^(?:(?:(?:%|percent|PERCENT|Percent|‰|promille|PROMILLE|Promille|(?:PER|PEr|PeR|Per|pER|pEr|peR|per)[ -]?(?:MIL|MIl|MiL|Mil|mIL|mIl|miL|mil|mille|MILLE|Mille))|(?:meter|METER|Meter|metre|METRE|Metre|MTR|MTr|MtR|Mtr|mTR|mTr|mtR|mtr|mtrs|MTRS|Mtrs|mm|MM|millimeter|MILLIMETER|Millimeter|millimeters|MILLIMETERS|Millimeters|millimetre|MILLIMETRE|Millimetre|millimetres|MILLIMETRES|Millimetres|CM|Cm|cM|cm|centimeter|CENTIMETER|Centimeter|centimeters|CENTIMETERS|Centimeters|centimetre|CENTIMETRE|Centimetre|centimetres|CENTIMETRES|Centimetres|inch|INCH|Inch|inches|INCHES|Inches|["″”]|foot|FOOT|Foot|MLC|MLc|MlC|Mlc|mLC|mLc|mlC|mlc|[Mm](?:[
        -]?(?:head|HEAD|Head|HD|Hd|hD|hd|(?:OF|Of|oF|of)[ -]?(?:head|HEAD|Head)))?|(?:meters|METERS|Meters|metres|METRES|Metres|feet|FEET|Feet)(?:[
        -]?(?:head|HEAD|Head|(?:OF|Of|oF|of)[ -]?(?:head|HEAD|Head)))?|(?:IN|In|iN|in)(?:\.?)?|['′’]['′’]?|(?:FT|Ft|fT|ft)(?:\.?(?:[
        -]?(?:head|HEAD|Head|HD|Hd|hD|hd|(?:OF|Of|oF|of)[ -]?(?:head|HEAD|Head)))?)?)(?:/| / | per | PER | Per )(?:1(?:0(?:[
        -]?|0(?:[ -]?|0[ -]?))|,000[ -]?))?(?:M|m|meter|METER|Meter|meters|METERS|Meters|metre|METRE|Metre|metres|METRES|Metres|MTR|MTr|MtR|Mtr|mTR|mTr|mtR|mtr|mtrs|MTRS|Mtrs|KM|Km|kM|km|kilometer|KILOMETER|Kilometer|kilometers|KILOMETERS|Kilometers|kilometre|KILOMETRE|Kilometre|kilometres|KILOMETRES|Kilometres|foot|FOOT|Foot|feet|FEET|Feet|YD|Yd|yD|yd|YDS|YDs|YdS|Yds|yDS|yDs|ydS|yds|yard|YARD|Yard|yards|YARDS|Yards|MI|Mi|mI|mi|mile|MILE|Mile|miles|MILES|Miles|CM|Cm|cM|cm|centimeter|CENTIMETER|Centimeter|centimeters|CENTIMETERS|Centimeters|centimetre|CENTIMETRE|Centimetre|centimetres|CENTIMETRES|Centimetres|mm|inch|INCH|Inch|inches|INCHES|Inches|["″”]|ML|Ml|mL|ml|LFM|LFm|LfM|Lfm|lFM|lFm|lfM|lfm|LF|Lf|lF|lf|(?:FT|Ft|fT|ft|IN|In|iN|in)(?:\.?)?|['′’]['′’]?)))$
      title: HydraulicGradientUnit
      nullable: true
    PressureGradientUnit:
      type: string
      description: 'A unit of pressure gradient: `Pa/m`, `kPa/m`, `kPa/100m`, `bar/km`, `mbar/m`, `psi/ft`, `psi/100ft`, `bar/100m`,
        `mmH2O/m`, `inH2O/100ft`, `ftH2O/100ft`. GET /units lists other spellings.'
      pattern: ^(?:(?:(?:PA|Pa|pA|pa|pascal|PASCAL|Pascal|pascals|PASCALS|Pascals|HPA|HPa|HpA|Hpa|hPA|hPa|hpA|hpa|KPA|KPa|KpA|Kpa|kPA|kPa|kpA|kpa|kilopascal|KILOPASCAL|Kilopascal|kilopascals|KILOPASCALS|Kilopascals|megapascal|MEGAPASCAL|Megapascal|megapascals|MEGAPASCALS|Megapascals|BAR|BAr|BaR|Bar|bAR|bAr|baR|bar|bars|BARS|Bars|MBAR|mb|millibar|MILLIBAR|Millibar|millibars|MILLIBARS|Millibars|ATM|ATm|AtM|Atm|aTM|aTm|atM|atm|atmosphere|ATMOSPHERE|Atmosphere|atmospheres|ATMOSPHERES|Atmospheres|AT|At|aT|at|torr|TORR|Torr|PSI|PSi|PsI|Psi|pSI|pSi|psI|psi|KSI|KSi|KsI|Ksi|kSI|kSi|ksI|ksi|PSF|PSf|PsF|Psf|pSF|pSf|psF|psf|KSC|KSc|KsC|Ksc|kSC|kSc|ksC|ksc|OSI|OSi|OsI|Osi|oSI|oSi|osI|osi|(?:DA|Da|dA|da|M)(?:PA|Pa|pA|pa)|m(?:BAR|BAr|BaR|Bar|bAR|bAr|baR|bar)|[Pp]\.?[Ss]\.?[Ii]\.?)|(?:N|n|DAN|DAn|DaN|Dan|dAN|dAn|daN|dan|KN|Kn|kN|kn|DYN|DYn|DyN|Dyn|dYN|dYn|dyN|dyn|dyne|DYNE|Dyne|dynes|DYNES|Dynes|KGF|KGf|KgF|Kgf|kGF|kGf|kgF|kgf|KG|Kg|kG|kg|KP|Kp|kP|kp|LBF|LBf|LbF|Lbf|lBF|lBf|lbF|lbf|LB|Lb|lB|lb|LBS|LBs|LbS|Lbs|lBS|lBs|lbS|lbs|pound|POUND|Pound|pounds|POUNDS|Pounds|OZF|OZf|OzF|Ozf|oZF|oZf|ozF|ozf|OZ|Oz|oZ|oz|M[Nn])(?:/|
        / | per | PER | Per )(?:(?:M|m|CM|Cm|cM|cm|mm|MM|IN|In|iN|in|FT|Ft|fT|ft)(?:2|\^2|²)|(?:SQ|Sq|sQ|sq)\.?[ -]?(?:M|m|CM|Cm|cM|cm|inch|INCH|Inch|foot|FOOT|Foot|feet|FEET|Feet|(?:IN|In|iN|in|FT|Ft|fT|ft)\.?)|(?:square|SQUARE|Square)[
        -]?(?:inch|INCH|Inch|foot|FOOT|Foot|feet|FEET|Feet|(?:IN|In|iN|in|FT|Ft|fT|ft)\.?))|(?:M|m|meter|METER|Meter|meters|METERS|Meters|metre|METRE|Metre|metres|METRES|Metres|MTR|MTr|MtR|Mtr|mTR|mTr|mtR|mtr|mtrs|MTRS|Mtrs|mm|MM|millimeter|MILLIMETER|Millimeter|millimeters|MILLIMETERS|Millimeters|millimetre|MILLIMETRE|Millimetre|millimetres|MILLIMETRES|Millimetres|CM|Cm|cM|cm|centimeter|CENTIMETER|Centimeter|centimeters|CENTIMETERS|Centimeters|centimetre|CENTIMETRE|Centimetre|centimetres|CENTIMETRES|Centimetres|inch|INCH|Inch|inches|INCHES|Inches|["″”]|foot|FOOT|Foot|feet|FEET|Feet|(?:IN|In|iN|in|FT|Ft|fT|ft)(?:\.?)?|['′’]['′’]?)(?:[
        -]?(?:[Hh][2₂][Oo0]|WS|Ws|wS|ws|AQ|Aq|aQ|aq|HG|Hg|hG|hg|mercury|MERCURY|Mercury|QS|Qs|qS|qs|(?:water|WATER|Water)(?:[
        -]?(?:column|COLUMN|Column|(?:COL|COl|CoL|Col|cOL|cOl|coL|col)\.?))?|(?:OF|Of|oF|of)[ -]?(?:[Hh][2₂][Oo0]|HG|Hg|hG|hg|mercury|MERCURY|Mercury|(?:water|WATER|Water)(?:[
        -]?(?:column|COLUMN|Column|(?:COL|COl|CoL|Col|cOL|cOl|coL|col)\.?))?)|[Dd]['′’](?:EAU|EAu|EaU|Eau|eAU|eAu|eaU|eau))|\.?[
        -]?(?:[Ww]\.?[ -]?[CcGg]\.?|[Cc]\.?[EeAa]\.?))|[Ii](?:WC|Wc|wC|wc|WG|Wg|wG|wg))(?:G|g|D|d)?(?:/| / | per | PER | Per
        )(?:1(?:0(?:[ -]?|0(?:[ -]?|0[ -]?))|,000[ -]?))?(?:M|m|meter|METER|Meter|meters|METERS|Meters|metre|METRE|Metre|metres|METRES|Metres|MTR|MTr|MtR|Mtr|mTR|mTr|mtR|mtr|mtrs|MTRS|Mtrs|KM|Km|kM|km|kilometer|KILOMETER|Kilometer|kilometers|KILOMETERS|Kilometers|kilometre|KILOMETRE|Kilometre|kilometres|KILOMETRES|Kilometres|foot|FOOT|Foot|feet|FEET|Feet|YD|Yd|yD|yd|YDS|YDs|YdS|Yds|yDS|yDs|ydS|yds|yard|YARD|Yard|yards|YARDS|Yards|MI|Mi|mI|mi|mile|MILE|Mile|miles|MILES|Miles|CM|Cm|cM|cm|centimeter|CENTIMETER|Centimeter|centimeters|CENTIMETERS|Centimeters|centimetre|CENTIMETRE|Centimetre|centimetres|CENTIMETRES|Centimetres|mm|inch|INCH|Inch|inches|INCHES|Inches|["″”]|ML|Ml|mL|ml|LFM|LFm|LfM|Lfm|lFM|lFm|lfM|lfm|LF|Lf|lF|lf|(?:FT|Ft|fT|ft|IN|In|iN|in)(?:\.?)?|['′’]['′’]?))$
      title: PressureGradientUnit
      nullable: true
    HeadlossOutputUnits:
      description: Units for single results, by name and at any depth. They override `unit_system`.
      type: object
      properties:
        head_loss:
          description: The unit of `head_loss`.
          allOf:
          - $ref: '#/components/schemas/LengthUnit'
          nullable: true
        pressure_drop:
          description: The unit of `pressure_drop`.
          allOf:
          - $ref: '#/components/schemas/PressureUnit'
          nullable: true
        total_pressure_drop:
          description: The unit of `total_pressure_drop`.
          allOf:
          - $ref: '#/components/schemas/PressureUnit'
          nullable: true
        gauge_pressure_drop:
          description: The unit of `gauge_pressure_drop`.
          allOf:
          - $ref: '#/components/schemas/PressureUnit'
          nullable: true
        hydraulic_gradient:
          description: The unit of `hydraulic_gradient`.
          allOf:
          - $ref: '#/components/schemas/HydraulicGradientUnit'
          nullable: true
        pressure_gradient:
          description: The unit of `pressure_gradient`.
          allOf:
          - $ref: '#/components/schemas/PressureGradientUnit'
          nullable: true
        inner_diameter:
          description: The unit of `inner_diameter`.
          allOf:
          - $ref: '#/components/schemas/LengthUnit'
          nullable: true
        velocity:
          description: The unit of `velocity`.
          allOf:
          - $ref: '#/components/schemas/VelocityUnit'
          nullable: true
        mass_flow_rate:
          description: The unit of `mass_flow_rate`.
          allOf:
          - $ref: '#/components/schemas/MassFlowUnit'
          nullable: true
        standard_flow_rate:
          description: The unit of `standard_flow_rate`.
          allOf:
          - $ref: '#/components/schemas/StandardVolumeFlowUnit'
          nullable: true
        flow_rate:
          description: The unit of `flow_rate`.
          allOf:
          - $ref: '#/components/schemas/VolumeFlowUnit'
          nullable: true
        density:
          description: The unit of `density`.
          allOf:
          - $ref: '#/components/schemas/DensityUnit'
          nullable: true
        dynamic_viscosity:
          description: The unit of `dynamic_viscosity`.
          allOf:
          - $ref: '#/components/schemas/DynamicViscosityUnit'
          nullable: true
        kinematic_viscosity:
          description: The unit of `kinematic_viscosity`.
          allOf:
          - $ref: '#/components/schemas/KinematicViscosityUnit'
          nullable: true
        temperature:
          description: The unit of `temperature`.
          allOf:
          - $ref: '#/components/schemas/TemperatureUnit'
          nullable: true
        absolute_pressure:
          description: The unit of `absolute_pressure`.
          allOf:
          - $ref: '#/components/schemas/PressureUnit'
          nullable: true
        outlet_absolute_pressure:
          description: The unit of `outlet_absolute_pressure`.
          allOf:
          - $ref: '#/components/schemas/PressureUnit'
          nullable: true
        friction_head_loss:
          description: The unit of `friction_head_loss`.
          allOf:
          - $ref: '#/components/schemas/LengthUnit'
          nullable: true
        minor_head_loss:
          description: The unit of `minor_head_loss`.
          allOf:
          - $ref: '#/components/schemas/LengthUnit'
          nullable: true
        velocity_head:
          description: The unit of `velocity_head`.
          allOf:
          - $ref: '#/components/schemas/LengthUnit'
          nullable: true
        roughness:
          description: The unit of `roughness`.
          allOf:
          - $ref: '#/components/schemas/LengthUnit'
          nullable: true
      additionalProperties: false
      title: HeadlossOutputUnits
      nullable: true
    HeadlossRequest:
      description: A length, a flow, a bore and a wall. The fluid is water at 20 °C unless it is given.
      type: object
      properties:
        flow_rate:
          description: The actual volume flow in the pipe. Negative is against the pipe's direction.
          allOf:
          - $ref: '#/components/schemas/VolumeFlow'
          nullable: true
        mass_flow_rate:
          description: The mass flow, in place of `flow_rate`.
          allOf:
          - $ref: '#/components/schemas/MassFlow'
          nullable: true
        standard_flow_rate:
          description: A named gas's volume at the standard state of its unit, in place of `flow_rate`.
          allOf:
          - $ref: '#/components/schemas/StandardVolumeFlow'
          nullable: true
        heat_load:
          description: The heat that the flow carries across `temperature_difference`.
          allOf:
          - $ref: '#/components/schemas/Power'
          nullable: true
        velocity:
          description: The mean velocity, in place of `flow_rate`.
          allOf:
          - $ref: '#/components/schemas/Velocity'
          nullable: true
        temperature_difference:
          description: 'Between supply and return, for `heat_load`. A difference: 20 degF is 11.1 K.'
          allOf:
          - $ref: '#/components/schemas/PositiveTemperatureDifference'
          nullable: true
        specific_heat:
          description: For `heat_load`. A named fluid supplies it.
          allOf:
          - $ref: '#/components/schemas/PositiveSpecificHeat'
          nullable: true
        pipe_standard:
          description: A range of pipes from GET /pipe-standards. It implies its material.
          allOf:
          - $ref: '#/components/schemas/PipeStandardName'
          nullable: true
        nominal_size:
          description: 'A size of `pipe_standard`, as text: `4`, `1-1/2`, `DN100`, `110`.'
          type: string
          maxLength: 40
          nullable: true
        inner_diameter:
          description: The true bore, in place of `pipe_standard` with `nominal_size`.
          allOf:
          - $ref: '#/components/schemas/PositiveLength'
          nullable: true
        outer_diameter:
          description: The outside diameter, with `wall_thickness`, in place of `inner_diameter`.
          allOf:
          - $ref: '#/components/schemas/PositiveLength'
          nullable: true
        wall_thickness:
          description: The thickness of the wall, with `outer_diameter`.
          allOf:
          - $ref: '#/components/schemas/NonNegativeLength'
          nullable: true
        width:
          description: The inside width of a rectangular duct, with `height`.
          allOf:
          - $ref: '#/components/schemas/PositiveLength'
          nullable: true
        height:
          description: The inside height of a rectangular duct, with `width`.
          allOf:
          - $ref: '#/components/schemas/PositiveLength'
          nullable: true
        material:
          description: A wall from GET /materials. It supplies roughness and C.
          allOf:
          - $ref: '#/components/schemas/MaterialName'
          nullable: true
        roughness:
          description: The wall's absolute roughness. It wins over the material's.
          allOf:
          - $ref: '#/components/schemas/NonNegativeLength'
          nullable: true
        friction_factor:
          description: A known Darcy friction factor. It is used as it is.
          type: number
          format: double
          minimum: 0
          maximum: 1000000.0
          exclusiveMinimum: true
          nullable: true
        hazen_williams_c:
          description: The C of Hazen-Williams. It wins over the material's.
          type: number
          format: double
          minimum: 0
          maximum: 1000
          exclusiveMinimum: true
          nullable: true
        minor_loss_coefficient:
          description: A sum of loss coefficients K. It adds to `fittings`.
          type: number
          format: double
          minimum: 0
          maximum: 1000000000.0
          nullable: true
        fittings:
          description: Fittings and valves.
          type: array
          items:
            $ref: '#/components/schemas/Fitting'
          minItems: 0
          maxItems: 100
          nullable: true
        elevation_change:
          description: 'The height of the outlet minus that of the inlet. Default: level.'
          allOf:
          - $ref: '#/components/schemas/Length'
          nullable: true
        length:
          description: The length of the pipe.
          allOf:
          - $ref: '#/components/schemas/NonNegativeLength'
          type: object
        fluid:
          description: 'A fluid from GET /fluids. Default: `water`.'
          allOf:
          - $ref: '#/components/schemas/FluidName'
          nullable: true
        temperature:
          description: 'The temperature of a named fluid. Default: 20 °C.'
          allOf:
          - $ref: '#/components/schemas/Temperature'
          nullable: true
        absolute_pressure:
          description: 'The fluid''s pressure, at the pipe''s inlet. A gauge unit adds the atmosphere. Default: the atmosphere.'
          allOf:
          - $ref: '#/components/schemas/Pressure'
          nullable: true
        gauge_pressure:
          description: The pressure above the atmosphere, in place of `absolute_pressure`.
          allOf:
          - $ref: '#/components/schemas/Pressure'
          nullable: true
        altitude:
          description: 'The height above the sea, which sets the atmosphere. Default: 0, so 1 atm.'
          allOf:
          - $ref: '#/components/schemas/Length'
          nullable: true
        gas_gravity:
          description: 'The molar mass of `natural_gas` over that of air. Default: 0.6.'
          type: number
          format: double
          minimum: 0.55
          maximum: 1.0
          nullable: true
        mass_fraction:
          description: 'The share of glycol by mass: 0.3 for 30%.'
          type: number
          format: double
          minimum: 0
          maximum: 1
          nullable: true
        volume_fraction:
          description: The share of glycol by volume, in place of `mass_fraction`.
          type: number
          format: double
          minimum: 0
          maximum: 1
          nullable: true
        density:
          description: The density, in place of a named fluid.
          allOf:
          - $ref: '#/components/schemas/PositiveDensity'
          nullable: true
        specific_gravity:
          description: The density over 999.0 kg/m³, in place of `density`.
          type: number
          format: double
          minimum: 0
          maximum: 30
          exclusiveMinimum: true
          nullable: true
        dynamic_viscosity:
          description: The viscosity, in place of a named fluid.
          allOf:
          - $ref: '#/components/schemas/PositiveDynamicViscosity'
          nullable: true
        kinematic_viscosity:
          description: The viscosity over the density, in place of `dynamic_viscosity`.
          allOf:
          - $ref: '#/components/schemas/PositiveKinematicViscosity'
          nullable: true
        vapor_pressure:
          description: The absolute pressure at which the liquid boils. A named liquid supplies it.
          allOf:
          - $ref: '#/components/schemas/Pressure'
          nullable: true
        laminar_limit:
          description: 'The highest Reynolds number that is laminar. Default: 2000.'
          type: number
          format: double
          minimum: 2000.0
          maximum: 2300
          nullable: true
        method:
          description: 'The friction formula. Default: `colebrook`.'
          allOf:
          - $ref: '#/components/schemas/Method'
          nullable: true
        transition:
          description: 'How f runs from the laminar limit to Re 4,000. Default: `cubic`. `turbulent` is the safe side.'
          allOf:
          - $ref: '#/components/schemas/Transition'
          nullable: true
        clamp:
          description: 'When a computed f is held within 0.008 to 0.08. Default: `auto`, which spares laminar flow.'
          allOf:
          - $ref: '#/components/schemas/Clamp'
          nullable: true
        gravity:
          description: 'The acceleration of gravity. Default: 9.80665 m/s².'
          allOf:
          - $ref: '#/components/schemas/PositiveAcceleration'
          nullable: true
        gas_model:
          description: 'How a gas expands along the pipe. Default: `incompressible`, which keeps the inlet''s density.'
          allOf:
          - $ref: '#/components/schemas/GasModel'
          nullable: true
        application:
          description: A use from GET /applications. It picks the advised velocity and gradient.
          allOf:
          - $ref: '#/components/schemas/ApplicationName'
          nullable: true
        unit_system:
          description: 'The units of the answer: `si` (default), `metric` (mm, m3/h, kPa, kW) or `us` (in, ft, gpm, psi, hp).'
          allOf:
          - $ref: '#/components/schemas/UnitSystem'
          nullable: true
        explain:
          description: Add the `steps` of the calculation.
          type: boolean
          nullable: true
        output_units:
          description: Units for single results, by name and at any depth. They override `unit_system`.
          allOf:
          - $ref: '#/components/schemas/HeadlossOutputUnits'
          nullable: true
      required:
      - length
      additionalProperties: false
    VolumeFlowText:
      type: string
      description: 'A number, then a unit of volume flow: `2.5m3/h`.'
      pattern: ^-?(?:[0-9]+(?:\.[0-9]*)?|\.[0-9]+)(?:[Ee][+-]?[0-9]{1,2})? ?(?:(?:(?:cumec|CUMEC|Cumec|cumecs|CUMECS|Cumecs|cusec|CUSEC|Cusec|cusecs|CUSECS|Cusecs|KLD|KLd|KlD|Kld|kLD|kLd|klD|kld|MGD|MGd|MgD|Mgd|mGD|mGd|mgD|mgd|imgd|IMGD|Imgd|migd|MIGD|Migd|AFD|AFd|AfD|Afd|aFD|aFd|afD|afd|KBD|KBd|KbD|Kbd|kBD|kBd|kbD|kbd|kbpd|KBPD|Kbpd|(?:L|l|LTR|LTr|LtR|Ltr|lTR|lTr|ltR|ltr|GAL|GAl|GaL|Gal|gAL|gAl|gaL|gal)(?:/|
        / | per | PER | Per )[Mm]|(?:GPM|GPm|GpM|Gpm|gPM|gPm|gpM|gpm)[ -]?(?:US|Us|uS|us|UK|Uk|uK|uk|\((?:US|Us|uS|us|UK|Uk|uK|uk|IMP|IMp|ImP|Imp|iMP|iMp|imP|imp)\))|M(?:LD|Ld|lD|ld|LPD|LPd|LpD|Lpd|lPD|lPd|lpD|lpd|(?:GAL|GAl|GaL|Gal|gAL|gAl|gaL|gal)(?:/|
        / | per | PER | Per )(?:D|d|DAY|DAy|DaY|Day|dAY|dAy|daY|day))|(?:US|Us|uS|us|UK|Uk|uK|uk)[ -]?(?:MGD|MGd|MgD|Mgd|mGD|mGd|mgD|mgd)|MG(?:/|
        / | per | PER | Per )(?:D|d|DAY|DAy|DaY|Day|dAY|dAy|daY|day)|(?:B|b|KB|Kb|kB|kb)(?:/| / | per | PER | Per )[Dd])|(?:CBM|CBm|CbM|Cbm|cBM|cBm|cbM|cbm|CC|Cc|cC|cc|L|l|ℓ|ℓ|LT|Lt|lT|lt|LTS|LTs|LtS|Lts|lTS|lTs|ltS|lts|LTR|LTr|LtR|Ltr|lTR|lTr|ltR|ltr|ltrs|LTRS|Ltrs|liter|LITER|Liter|liters|LITERS|Liters|litre|LITRE|Litre|litres|LITRES|Litres|HL|Hl|hL|hl|KL|Kl|kL|kl|CF|Cf|cF|cf|CFT|CFt|CfT|Cft|cFT|cFt|cfT|cft|gals|GALS|Gals|gallon|GALLON|Gallon|gallons|GALLONS|Gallons|igal|IGAL|Igal|BBL|BBl|BbL|Bbl|bBL|bBl|bbL|bbl|bbls|BBLS|Bbls|barrel|BARREL|Barrel|barrels|BARRELS|Barrels|kbbl|KBBL|Kbbl|AF|Af|aF|af|ACF|ACf|AcF|Acf|aCF|aCf|acF|acf|(?:M|m|DM|Dm|dM|dm|CM|Cm|cM|cm|IN|In|iN|in|FT|Ft|fT|ft|YD|Yd|yD|yd|AM|Am|aM|am|BM|Bm|bM|bm)(?:3|\^3|³)|(?:CU|Cu|cU|cu)\.?[
        -]?(?:M|m|inch|INCH|Inch|inches|INCHES|Inches|foot|FOOT|Foot|feet|FEET|Feet|YD|Yd|yD|yd|(?:IN|In|iN|in|FT|Ft|fT|ft)\.?)|(?:cubic|CUBIC|Cubic)[
        -]?(?:meter|METER|Meter|meters|METERS|Meters|metre|METRE|Metre|metres|METRES|Metres|inch|INCH|Inch|inches|INCHES|Inches|foot|FOOT|Foot|feet|FEET|Feet|(?:IN|In|iN|in|FT|Ft|fT|ft)\.?)|(?:GAL|GAl|GaL|Gal|gAL|gAl|gaL|gal)(?:\.?|[
        -]?\((?:US|Us|uS|us|UK|Uk|uK|uk|IMP|IMp|ImP|Imp|iMP|iMp|imP|imp)\))?|[Uu]\.?[Ss]\.?[ -]?(?:gals|GALS|Gals|gallon|GALLON|Gallon|gallons|GALLONS|Gallons|(?:GAL|GAl|GaL|Gal|gAL|gAl|gaL|gal)(?:\.?)?)|(?:UK|Uk|uK|uk)(?:GAL|GAl|GaL|Gal|gAL|gAl|gaL|gal|[
        -]?(?:GAL|GAl|GaL|Gal|gAL|gAl|gaL|gal|gals|GALS|Gals|gallon|GALLON|Gallon|gallons|GALLONS|Gallons))|(?:IMP|IMp|ImP|Imp|iMP|iMp|imP|imp)\.?[
        -]?(?:GAL|GAl|GaL|Gal|gAL|gAl|gaL|gal|gals|GALS|Gals|gallon|GALLON|Gallon|gallons|GALLONS|Gallons)|(?:imperial|IMPERIAL|Imperial)[
        -]?(?:GAL|GAl|GaL|Gal|gAL|gAl|gaL|gal|gals|GALS|Gals|gallon|GALLON|Gallon|gallons|GALLONS|Gallons)|(?:K|k|MM|Mm|mM|mm)(?:GAL|GAl|GaL|Gal|gAL|gAl|gaL|gal)|(?:million|MILLION|Million)[
        -]?(?:GAL|GAl|GaL|Gal|gAL|gAl|gaL|gal|gallons|GALLONS|Gallons)|(?:acre|ACRE|Acre)(?:-(?:FT|Ft|fT|ft)|[ -]?(?:FT|Ft|fT|ft|foot|FOOT|Foot|feet|FEET|Feet))|(?:AC|Ac|aC|ac)[
        -]?(?:FT|Ft|fT|ft|foot|FOOT|Foot|feet|FEET|Feet))(?:[*·⋅. -]?(?:S|s|MIN|MIn|MiN|Min|mIN|mIn|miN|min|H|h|D|d|YR|Yr|yR|yr)(?:-1|\^-1|⁻¹)|(?:/|
        / | per | PER | Per )(?:S|s|secs|SECS|Secs|second|SECOND|Second|seconds|SECONDS|Seconds|mins|MINS|Mins|MN|Mn|mN|mn|minute|MINUTE|Minute|minutes|MINUTES|Minutes|H|h|HRS|HRs|HrS|Hrs|hRS|hRs|hrS|hrs|hour|HOUR|Hour|hours|HOURS|Hours|STD|STd|StD|Std|sTD|sTd|stD|std|D|d|DAY|DAy|DaY|Day|dAY|dAy|daY|day|days|DAYS|Days|J|j|jour|JOUR|Jour|TAG|TAg|TaG|Tag|tAG|tAg|taG|tag|YR|Yr|yR|yr|year|YEAR|Year|A|a|AN|An|aN|an|(?:SEC|SEc|SeC|Sec|sEC|sEc|seC|sec|MIN|MIn|MiN|Min|mIN|mIn|miN|min|HR|Hr|hR|hr)(?:\.?)?))|(?:milliliter|MILLILITER|Milliliter|milliliters|MILLILITERS|Milliliters|millilitre|MILLILITRE|Millilitre|millilitres|MILLILITRES|Millilitres|UL|Ul|uL|ul|(?:m|[µμ])[Ll]|mm(?:3|\^3|³))(?:/|
        / | per | PER | Per )(?:S|s|secs|SECS|Secs|second|SECOND|Second|seconds|SECONDS|Seconds|mins|MINS|Mins|MN|Mn|mN|mn|minute|MINUTE|Minute|minutes|MINUTES|Minutes|H|h|HRS|HRs|HrS|Hrs|hRS|hRs|hrS|hrs|hour|HOUR|Hour|hours|HOURS|Hours|STD|STd|StD|Std|sTD|sTd|stD|std|(?:SEC|SEc|SeC|Sec|sEC|sEc|seC|sec|MIN|MIn|MiN|Min|mIN|mIn|miN|min|HR|Hr|hR|hr)(?:\.?)?)|(?:megaliter|MEGALITER|Megaliter|megaliters|MEGALITERS|Megaliters|megalitre|MEGALITRE|Megalitre|megalitres|MEGALITRES|Megalitres|M[Ll])(?:/|
        / | per | PER | Per )(?:H|h|HRS|HRs|HrS|Hrs|hRS|hRs|hrS|hrs|hour|HOUR|Hour|hours|HOURS|Hours|STD|STd|StD|Std|sTD|sTd|stD|std|D|d|DAY|DAy|DaY|Day|dAY|dAy|daY|day|days|DAYS|Days|J|j|jour|JOUR|Jour|TAG|TAg|TaG|Tag|tAG|tAg|taG|tag|YR|Yr|yR|yr|year|YEAR|Year|A|a|AN|An|aN|an|(?:HR|Hr|hR|hr)(?:\.?)?)|(?:KLP|KLp|KlP|Klp|kLP|kLp|klP|klp|ACF|ACf|AcF|Acf|aCF|aCf|acF|acf|CM|Cm|cM|cm|ACM|ACm|AcM|Acm|aCM|aCm|acM|acm|BP|Bp|bP|bp|BOP|BOp|BoP|Bop|bOP|bOp|boP|bop|BWP|BWp|BwP|Bwp|bWP|bWp|bwP|bwp|BLP|BLp|BlP|Blp|bLP|bLp|blP|blp|[GgLl]\.?[Pp]\.?|[Uu]\.?[Ss]\.?[
        -]?[Gg]\.?[Pp]\.?|(?:UK|Uk|uK|uk|I|i|imperial|IMPERIAL|Imperial)[ -]?(?:GP|Gp|gP|gp)|(?:IMP|IMp|ImP|Imp|iMP|iMp|imP|imp)\.?[
        -]?(?:GP|Gp|gP|gp)|[Cc]\.?[Ff]\.?)[SsMmHhDd]\.?))$
      maxLength: 64
    MassFlowText:
      type: string
      description: 'A number, then a unit of mass flow: `2.5kg/h`.'
      pattern: ^-?(?:[0-9]+(?:\.[0-9]*)?|\.[0-9]+)(?:[Ee][+-]?[0-9]{1,2})? ?(?:(?:(?:PPH|PPh|PpH|Pph|pPH|pPh|ppH|pph|kpph|KPPH|Kpph)|(?:KG|Kg|kG|kg|KGS|KGs|KgS|Kgs|kGS|kGs|kgS|kgs|kilogram|KILOGRAM|Kilogram|kilograms|KILOGRAMS|Kilograms|G|g|gram|GRAM|Gram|grams|GRAMS|Grams|mg|Mg|T|t|TE|Te|tE|te|tonne|TONNE|Tonne|tonnes|TONNES|Tonnes|LBM|LBm|LbM|Lbm|lBM|lBm|lbM|lbm|pound|POUND|Pound|pounds|POUNDS|Pounds|#|OZ|Oz|oZ|oz|[Ss][Ll][Uu][Gg]|slugs|SLUGS|Slugs|KLB|KLb|KlB|Klb|kLB|kLb|klB|klb|klbs|KLBS|Klbs|klbm|KLBM|Klbm|(?:metric|METRIC|Metric|short|SHORT|Short)[
        -]?(?:TON|TOn|ToN|Ton|tON|tOn|toN|ton|tons|TONS|Tons)|(?:LB|Lb|lB|lb|LBS|LBs|LbS|Lbs|lBS|lBs|lbS|lbs)(?:\.?)?)(?:[*·⋅.
        -]?(?:S|s|MIN|MIn|MiN|Min|mIN|mIn|miN|min|H|h|D|d|YR|Yr|yR|yr)(?:-1|\^-1|⁻¹)|(?:/| / | per | PER | Per )(?:S|s|secs|SECS|Secs|second|SECOND|Second|seconds|SECONDS|Seconds|mins|MINS|Mins|MN|Mn|mN|mn|minute|MINUTE|Minute|minutes|MINUTES|Minutes|H|h|HRS|HRs|HrS|Hrs|hRS|hRs|hrS|hrs|hour|HOUR|Hour|hours|HOURS|Hours|STD|STd|StD|Std|sTD|sTd|stD|std|D|d|DAY|DAy|DaY|Day|dAY|dAy|daY|day|days|DAYS|Days|J|j|jour|JOUR|Jour|TAG|TAg|TaG|Tag|tAG|tAg|taG|tag|YR|Yr|yR|yr|year|YEAR|Year|A|a|AN|An|aN|an|(?:SEC|SEc|SeC|Sec|sEC|sEc|seC|sec|MIN|MIn|MiN|Min|mIN|mIn|miN|min|HR|Hr|hR|hr)(?:\.?)?))|(?:TP|Tp|tP|tp|KGP|KGp|KgP|Kgp|kGP|kGp|kgP|kgp)[SsMmHhDd]|(?:mt|MT)(?:/|
        / | per | PER | Per )(?:H|h|HRS|HRs|HrS|Hrs|hRS|hRs|hrS|hrs|hour|HOUR|Hour|hours|HOURS|Hours|STD|STd|StD|Std|sTD|sTd|stD|std|D|d|DAY|DAy|DaY|Day|dAY|dAy|daY|day|days|DAYS|Days|J|j|jour|JOUR|Jour|TAG|TAg|TaG|Tag|tAG|tAg|taG|tag|(?:HR|Hr|hR|hr)(?:\.?)?)))$
      maxLength: 64
    StandardVolumeFlowText:
      type: string
      description: 'A number, then a unit of standard volume flow: `2.5Nm3/h`.'
      pattern: ^-?(?:[0-9]+(?:\.[0-9]*)?|\.[0-9]+)(?:[Ee][+-]?[0-9]{1,2})? ?(?:(?:(?:SLM|SLm|SlM|Slm|sLM|sLm|slM|slm|[Mm](?:3|\^3|³)(?:/|
        / | per | PER | Per )[Hh][ -]?(?:[Ii]\.?[ -]?[Nn]\.?|\([Nn]\))|(?:NL|Nl|nL|nl)(?:/| / | per | PER | Per )[Mm])|(?:NL|Nl|nL|nl|LN|Ln|lN|ln|SCM|SCm|ScM|Scm|sCM|sCm|scM|scm|MMscm|mmscm|MMSCM|Mmscm|SL|Sl|sL|sl|SCC|SCc|ScC|Scc|sCC|sCc|scC|scc|SCF|SCf|ScF|Scf|sCF|sCf|scF|scf|MCF|MCf|McF|Mcf|mCF|mCf|mcF|mcf|kscf|KSCF|Kscf|MMcf|mmcf|MMCF|Mmcf|(?:NM|Nm|nM|nm|SM|Sm|sM|sm|KNM|KNm|KnM|Knm|kNM|kNm|knM|knm|KSM|KSm|KsM|Ksm|kSM|kSm|ksM|ksm|MMSm|mmsm|MMSM|Mmsm|SFT|SFt|SfT|Sft|sFT|sFt|sfT|sft)(?:3|\^3|³)|[Nn]\.?[
        -]?[Mm](?:3|\^3|³)|[Mm](?:SCF|SCf|ScF|Scf|sCF|sCf|scF|scf|(?:3|\^3|³)[ -]?(?:N|n|\((?:N|n|ST|St|sT|st)\)))|[Ll][ -]?\([Nn]\)|(?:STD|STd|StD|Std|sTD|sTd|stD|std)\.?[
        -]?(?:M|m|FT|Ft|fT|ft)(?:3|\^3|³)|(?:MM|Mm|mM|mm)(?:SCF|SCf|ScF|Scf|sCF|sCf|scF|scf))(?:[*·⋅. -]?(?:S|s|MIN|MIn|MiN|Min|mIN|mIn|miN|min|H|h|D|d|YR|Yr|yR|yr)(?:-1|\^-1|⁻¹)|(?:/|
        / | per | PER | Per )(?:S|s|secs|SECS|Secs|second|SECOND|Second|seconds|SECONDS|Seconds|mins|MINS|Mins|MN|Mn|mN|mn|minute|MINUTE|Minute|minutes|MINUTES|Minutes|H|h|HRS|HRs|HrS|Hrs|hRS|hRs|hrS|hrs|hour|HOUR|Hour|hours|HOURS|Hours|STD|STd|StD|Std|sTD|sTd|stD|std|D|d|DAY|DAy|DaY|Day|dAY|dAy|daY|day|days|DAYS|Days|J|j|jour|JOUR|Jour|TAG|TAg|TaG|Tag|tAG|tAg|taG|tag|YR|Yr|yR|yr|year|YEAR|Year|A|a|AN|An|aN|an|(?:SEC|SEc|SeC|Sec|sEC|sEc|seC|sec|MIN|MIn|MiN|Min|mIN|mIn|miN|min|HR|Hr|hR|hr)(?:\.?)?))|(?:SCF|SCf|ScF|Scf|sCF|sCf|scF|scf|MCF|MCf|McF|Mcf|mCF|mCf|mcF|mcf|kscf|KSCF|Kscf|MMcf|mmcf|MMCF|Mmcf|SCC|SCc|ScC|Scc|sCC|sCc|scC|scc|MMscm|mmscm|MMSCM|Mmscm|NCM|NCm|NcM|Ncm|nCM|nCm|ncM|ncm|SCM|SCm|ScM|Scm|sCM|sCm|scM|scm|NLP|NLp|NlP|Nlp|nLP|nLp|nlP|nlp|SLP|SLp|SlP|Slp|sLP|sLp|slP|slp|(?:SFT|SFt|SfT|Sft|sFT|sFt|sfT|sft)(?:3|\^3|³)|(?:STD|STd|StD|Std|sTD|sTd|stD|std)\.?[
        -]?(?:FT|Ft|fT|ft)(?:3|\^3|³)|(?:M|m|MM|Mm|mM|mm)(?:SCF|SCf|ScF|Scf|sCF|sCf|scF|scf))[SsMmHhDd]))$
      maxLength: 64
    PowerText:
      type: string
      description: 'A number, then a unit of power: `2.5kW`.'
      pattern: ^-?(?:[0-9]+(?:\.[0-9]*)?|\.[0-9]+)(?:[Ee][+-]?[0-9]{1,2})? ?(?:(?:(?:W|w|watt|WATT|Watt|watts|WATTS|Watts|KW|Kw|kW|kw|KWT|KWt|KwT|Kwt|kWT|kWt|kwT|kwt|kWth|kwth|KWTH|Kwth|kilowatt|KILOWATT|Kilowatt|kilowatts|KILOWATTS|Kilowatts|megawatt|MEGAWATT|Megawatt|megawatts|MEGAWATTS|Megawatts|GW|Gw|gW|gw|HP|Hp|hP|hp|horsepower|HORSEPOWER|Horsepower|PS|Ps|pS|ps|CV|Cv|cV|cv|CH|Ch|cH|ch|MBH|MBh|MbH|Mbh|mBH|mBh|mbH|mbh|MMBH|mmbh|Mmbh|TR|Tr|tR|tr|RT|Rt|rT|rt|M(?:W|w|WT|Wt|wT|wt|WTH|WTh|WtH|Wth|wTH|wTh|wtH|wth)|(?:US|Us|uS|us)[
        -]?(?:RT|Rt|rT|rt)|(?:TON|TOn|ToN|Ton|tON|tOn|toN|ton|tons|TONS|Tons)(?:[ -]?(?:refrigeration|REFRIGERATION|Refrigeration|(?:OF|Of|oF|of)[
        -]?(?:refrigeration|REFRIGERATION|Refrigeration)))?)|(?:J|j|joule|JOULE|Joule|joules|JOULES|Joules|KJ|Kj|kJ|kj|GJ|Gj|gJ|gj|WH|Wh|wH|wh|KWH|KWh|KwH|Kwh|kWH|kWh|kwH|kwh|GWH|GWh|GwH|Gwh|gWH|gWh|gwH|gwh|CAL|CAl|CaL|Cal|cAL|cAl|caL|cal|BTU|BTu|BtU|Btu|bTU|bTu|btU|btu|Btus|btus|BTUS|therm|THERM|Therm|therms|THERMS|Therms|M(?:J|j|WH|Wh|wH|wh|CAL|CAl|CaL|Cal|cAL|cAl|caL|cal|[Ww][*·⋅.
        -]?[Hh])|[Ww][*·⋅. -]?[Hh]|(?:KW|Kw|kW|kw)[*·⋅. -]?(?:H|h|HR|Hr|hR|hr)|[Kk](?:CAL|CAl|CaL|Cal|cAL|cAl|caL|cal|BTU|BTu|BtU|Btu|bTU|bTu|btU|btu)|[Gg](?:CAL|CAl|CaL|Cal|cAL|cAl|caL|cal)|(?:MM|Mm|mM|mm)(?:BTU|BTu|BtU|Btu|bTU|bTu|btU|btu))(?:/|
        / | per | PER | Per )(?:S|s|secs|SECS|Secs|second|SECOND|Second|seconds|SECONDS|Seconds|mins|MINS|Mins|MN|Mn|mN|mn|minute|MINUTE|Minute|minutes|MINUTES|Minutes|H|h|HRS|HRs|HrS|Hrs|hRS|hRs|hrS|hrs|hour|HOUR|Hour|hours|HOURS|Hours|STD|STd|StD|Std|sTD|sTd|stD|std|D|d|DAY|DAy|DaY|Day|dAY|dAy|daY|day|days|DAYS|Days|J|j|jour|JOUR|Jour|TAG|TAg|TaG|Tag|tAG|tAg|taG|tag|(?:SEC|SEc|SeC|Sec|sEC|sEc|seC|sec|MIN|MIn|MiN|Min|mIN|mIn|miN|min|HR|Hr|hR|hr)(?:\.?)?)|(?:BTU|BTu|BtU|Btu|bTU|bTu|btU|btu|Btus|btus|BTUS|(?:K|k|MM|Mm|mM|mm)(?:BTU|BTu|BtU|Btu|bTU|bTu|btU|btu))[Hh]))$
      maxLength: 64
    VelocityText:
      type: string
      description: 'A number, then a unit of velocity: `2.5m/s`.'
      pattern: ^-?(?:[0-9]+(?:\.[0-9]*)?|\.[0-9]+)(?:[Ee][+-]?[0-9]{1,2})? ?(?:(?:(?:MPH|MPh|MpH|Mph|mPH|mPh|mpH|mph|KPH|KPh|KpH|Kph|kPH|kPh|kpH|kph|KMH|KMh|KmH|Kmh|kMH|kMh|kmH|kmh|kmph|KMPH|Kmph|KN|Kn|kN|kn|knot|KNOT|Knot|knots|KNOTS|Knots)|(?:M|m|meter|METER|Meter|meters|METERS|Meters|metre|METRE|Metre|metres|METRES|Metres|MTR|MTr|MtR|Mtr|mTR|mTr|mtR|mtr|mtrs|MTRS|Mtrs|mm|MM|millimeter|MILLIMETER|Millimeter|millimeters|MILLIMETERS|Millimeters|millimetre|MILLIMETRE|Millimetre|millimetres|MILLIMETRES|Millimetres|CM|Cm|cM|cm|centimeter|CENTIMETER|Centimeter|centimeters|CENTIMETERS|Centimeters|centimetre|CENTIMETRE|Centimetre|centimetres|CENTIMETRES|Centimetres|inch|INCH|Inch|inches|INCHES|Inches|["″”]|foot|FOOT|Foot|feet|FEET|Feet|KM|Km|kM|km|kilometer|KILOMETER|Kilometer|kilometers|KILOMETERS|Kilometers|kilometre|KILOMETRE|Kilometre|kilometres|KILOMETRES|Kilometres|YD|Yd|yD|yd|YDS|YDs|YdS|Yds|yDS|yDs|ydS|yds|yard|YARD|Yard|yards|YARDS|Yards|MI|Mi|mI|mi|mile|MILE|Mile|miles|MILES|Miles|(?:IN|In|iN|in|FT|Ft|fT|ft)(?:\.?)?|['′’]['′’]?)(?:[*·⋅.
        -]?(?:S|s|MIN|MIn|MiN|Min|mIN|mIn|miN|min|H|h|D|d)(?:-1|\^-1|⁻¹)|(?:/| / | per | PER | Per )(?:S|s|secs|SECS|Secs|second|SECOND|Second|seconds|SECONDS|Seconds|mins|MINS|Mins|MN|Mn|mN|mn|minute|MINUTE|Minute|minutes|MINUTES|Minutes|H|h|HRS|HRs|HrS|Hrs|hRS|hRs|hrS|hrs|hour|HOUR|Hour|hours|HOURS|Hours|STD|STd|StD|Std|sTD|sTd|stD|std|D|d|DAY|DAy|DaY|Day|dAY|dAy|daY|day|days|DAYS|Days|J|j|jour|JOUR|Jour|TAG|TAg|TaG|Tag|tAG|tAg|taG|tag|(?:SEC|SEc|SeC|Sec|sEC|sEc|seC|sec|MIN|MIn|MiN|Min|mIN|mIn|miN|min|HR|Hr|hR|hr)(?:\.?)?))|(?:FP|Fp|fP|fp|IP|Ip|iP|ip|MP|Mp|mP|mp)[SsMm]))$
      maxLength: 64
    PositiveTemperatureDifferenceText:
      type: string
      description: 'A number, then a unit of temperature difference: `2.5K`.'
      pattern: ^(?:0*[1-9][0-9]*(?:\.[0-9]*)?|0*\.0*[1-9][0-9]*)(?:[Ee][+-]?[0-9]{1,2})? ?(?:(?:[CcFf]°|(?:Δ[ -]?|(?:delta|DELTA|Delta)(?:[
        -]?|_))?(?:K|k|[Kk][Ee][Ll][Vv][Ii][Nn]|kelvins|KELVINS|Kelvins|[Cc][Ee][Ll][Ss][Ii][Uu][Ss]|centigrade|CENTIGRADE|Centigrade|℃|[Ff][Aa][Hh][Rr][Ee][Nn][Hh][Ee][Ii][Tt]|℉|[Rr][Aa][Nn][Kk][Ii][Nn][Ee]|(?:(?:[Dd][Ee][Gg]\.?|[Dd]egrees?|DEGREES?|[°º])
        ?)?(?:K|k|C|c|celsius|CELSIUS|Celsius|centigrade|CENTIGRADE|Centigrade|F|f|fahrenheit|FAHRENHEIT|Fahrenheit|R|r)|o[CcFf])))$
      maxLength: 64
    PositiveSpecificHeatText:
      type: string
      description: 'A number, then a unit of specific heat: `2.5kJ/(kg*K)`.'
      pattern: ^(?:0*[1-9][0-9]*(?:\.[0-9]*)?|0*\.0*[1-9][0-9]*)(?:[Ee][+-]?[0-9]{1,2})? ?(?:(?:J|j|joule|JOULE|Joule|joules|JOULES|Joules|KJ|Kj|kJ|kj|WH|Wh|wH|wh|KWH|KWh|KwH|Kwh|kWH|kWh|kwH|kwh|CAL|CAl|CaL|Cal|cAL|cAl|caL|cal|BTU|BTu|BtU|Btu|bTU|bTu|btU|btu|Btus|btus|BTUS|[Ww][*·⋅.
        -]?[Hh]|(?:KW|Kw|kW|kw)[*·⋅. -]?(?:H|h|HR|Hr|hR|hr)|[Kk](?:CAL|CAl|CaL|Cal|cAL|cAl|caL|cal))(?:(?:/| / | per | PER
        | Per )\((?:KG|Kg|kG|kg|G|g|LB|Lb|lB|lb|LBM|LBm|LbM|Lbm|lBM|lBm|lbM|lbm)[*·⋅. -]?(?:(?:[Dd][Ee][Gg]\.?|[Dd]egrees?|DEGREES?|[°º])
        ?)?[KkCcFfRr]\)|(?:/| / | per | PER | Per )(?:KG|Kg|kG|kg|G|g|LB|Lb|lB|lb|LBM|LBm|LbM|Lbm|lBM|lBm|lbM|lbm)(?:[*·⋅.
        -]?|(?:/| / | per | PER | Per ))(?:(?:[Dd][Ee][Gg]\.?|[Dd]egrees?|DEGREES?|[°º]) ?)?[KkCcFfRr]))$
      maxLength: 64
    PositiveLengthText:
      type: string
      description: 'A number, then a unit of length: `2.5mm`.'
      pattern: ^(?:0*[1-9][0-9]*(?:\.[0-9]*)?|0*\.0*[1-9][0-9]*)(?:[Ee][+-]?[0-9]{1,2})? ?(?:(?:MTR|MTr|MtR|Mtr|mTR|mTr|mtR|mtr|mtrs|MTRS|Mtrs|mm|MM|inch|INCH|Inch|inches|INCHES|Inches|["″”]|[Ff][Oo][Oo][Tt]|[Ff][Ee][Ee][Tt]|LF|Lf|lF|lf|MI|Mi|mI|mi|CM|Cm|cM|cm|centimeter|CENTIMETER|Centimeter|centimeters|CENTIMETERS|Centimeters|centimetre|CENTIMETRE|Centimetre|centimetres|CENTIMETRES|Centimetres|KM|Km|kM|km|kilometer|KILOMETER|Kilometer|kilometers|KILOMETERS|Kilometers|kilometre|KILOMETRE|Kilometre|kilometres|KILOMETRES|Kilometres|YD|Yd|yD|yd|YDS|YDs|YdS|Yds|yDS|yDs|ydS|yds|yard|YARD|Yard|yards|YARDS|Yards|DM|Dm|dM|dm|UM|Um|uM|um|micrometer|MICROMETER|Micrometer|micrometers|MICROMETERS|Micrometers|micrometre|MICROMETRE|Micrometre|micrometres|MICROMETRES|Micrometres|MIL|MIl|MiL|Mil|mIL|mIl|miL|mil|mils|MILS|Mils|thou|THOU|Thou|UIN|UIn|UiN|Uin|uIN|uIn|uiN|uin|microinch|MICROINCH|Microinch|microinches|MICROINCHES|Microinches|MLC|MLc|MlC|Mlc|mLC|mLc|mlC|mlc|[Mm](?:[
        -]?(?:head|HEAD|Head|HD|Hd|hD|hd|(?:OF|Of|oF|of)[ -]?(?:head|HEAD|Head)))?|(?:[Mm][Ee][Tt]|[Mm][Ii][Ll][Ll][Ii][Mm][Ee][Tt])(?:[Ee][Rr]|[Rr][Ee])(?:S|s)?|(?:IN|In|iN|in)(?:\.?)?|['′’]['′’]?|[Ii][Nn][Cc][Hh](?:ES|Es|eS|es)?|(?:FT|Ft|fT|ft)(?:\.?(?:[
        -]?(?:head|HEAD|Head|HD|Hd|hD|hd|(?:OF|Of|oF|of)[ -]?(?:head|HEAD|Head)))?)?|(?:LIN|LIn|LiN|Lin|lIN|lIn|liN|lin)\.?[
        -]?(?:FT|Ft|fT|ft)\.?|(?:[Mm][Ii][Ll][Ee]|[Mm][Ii][Cc][Rr][Oo][Nn])(?:S|s)?|[µμ](?:M|m|IN|In|iN|in)|(?:meters|METERS|Meters|metres|METRES|Metres|feet|FEET|Feet)[
        -]?(?:head|HEAD|Head|(?:OF|Of|oF|of)[ -]?(?:head|HEAD|Head))))$
      maxLength: 64
    NonNegativeLengthText:
      type: string
      description: 'A number, then a unit of length: `2.5mm`.'
      pattern: ^(?:[0-9]+(?:\.[0-9]*)?|\.[0-9]+)(?:[Ee][+-]?[0-9]{1,2})? ?(?:(?:MTR|MTr|MtR|Mtr|mTR|mTr|mtR|mtr|mtrs|MTRS|Mtrs|mm|MM|inch|INCH|Inch|inches|INCHES|Inches|["″”]|[Ff][Oo][Oo][Tt]|[Ff][Ee][Ee][Tt]|LF|Lf|lF|lf|MI|Mi|mI|mi|CM|Cm|cM|cm|centimeter|CENTIMETER|Centimeter|centimeters|CENTIMETERS|Centimeters|centimetre|CENTIMETRE|Centimetre|centimetres|CENTIMETRES|Centimetres|KM|Km|kM|km|kilometer|KILOMETER|Kilometer|kilometers|KILOMETERS|Kilometers|kilometre|KILOMETRE|Kilometre|kilometres|KILOMETRES|Kilometres|YD|Yd|yD|yd|YDS|YDs|YdS|Yds|yDS|yDs|ydS|yds|yard|YARD|Yard|yards|YARDS|Yards|DM|Dm|dM|dm|UM|Um|uM|um|micrometer|MICROMETER|Micrometer|micrometers|MICROMETERS|Micrometers|micrometre|MICROMETRE|Micrometre|micrometres|MICROMETRES|Micrometres|MIL|MIl|MiL|Mil|mIL|mIl|miL|mil|mils|MILS|Mils|thou|THOU|Thou|UIN|UIn|UiN|Uin|uIN|uIn|uiN|uin|microinch|MICROINCH|Microinch|microinches|MICROINCHES|Microinches|MLC|MLc|MlC|Mlc|mLC|mLc|mlC|mlc|[Mm](?:[
        -]?(?:head|HEAD|Head|HD|Hd|hD|hd|(?:OF|Of|oF|of)[ -]?(?:head|HEAD|Head)))?|(?:[Mm][Ee][Tt]|[Mm][Ii][Ll][Ll][Ii][Mm][Ee][Tt])(?:[Ee][Rr]|[Rr][Ee])(?:S|s)?|(?:IN|In|iN|in)(?:\.?)?|['′’]['′’]?|[Ii][Nn][Cc][Hh](?:ES|Es|eS|es)?|(?:FT|Ft|fT|ft)(?:\.?(?:[
        -]?(?:head|HEAD|Head|HD|Hd|hD|hd|(?:OF|Of|oF|of)[ -]?(?:head|HEAD|Head)))?)?|(?:LIN|LIn|LiN|Lin|lIN|lIn|liN|lin)\.?[
        -]?(?:FT|Ft|fT|ft)\.?|(?:[Mm][Ii][Ll][Ee]|[Mm][Ii][Cc][Rr][Oo][Nn])(?:S|s)?|[µμ](?:M|m|IN|In|iN|in)|(?:meters|METERS|Meters|metres|METRES|Metres|feet|FEET|Feet)[
        -]?(?:head|HEAD|Head|(?:OF|Of|oF|of)[ -]?(?:head|HEAD|Head))))$
      maxLength: 64
    LengthText:
      type: string
      description: 'A number, then a unit of length: `2.5m`.'
      pattern: ^-?(?:[0-9]+(?:\.[0-9]*)?|\.[0-9]+)(?:[Ee][+-]?[0-9]{1,2})? ?(?:(?:MTR|MTr|MtR|Mtr|mTR|mTr|mtR|mtr|mtrs|MTRS|Mtrs|mm|MM|inch|INCH|Inch|inches|INCHES|Inches|["″”]|[Ff][Oo][Oo][Tt]|[Ff][Ee][Ee][Tt]|LF|Lf|lF|lf|MI|Mi|mI|mi|CM|Cm|cM|cm|centimeter|CENTIMETER|Centimeter|centimeters|CENTIMETERS|Centimeters|centimetre|CENTIMETRE|Centimetre|centimetres|CENTIMETRES|Centimetres|KM|Km|kM|km|kilometer|KILOMETER|Kilometer|kilometers|KILOMETERS|Kilometers|kilometre|KILOMETRE|Kilometre|kilometres|KILOMETRES|Kilometres|YD|Yd|yD|yd|YDS|YDs|YdS|Yds|yDS|yDs|ydS|yds|yard|YARD|Yard|yards|YARDS|Yards|DM|Dm|dM|dm|UM|Um|uM|um|micrometer|MICROMETER|Micrometer|micrometers|MICROMETERS|Micrometers|micrometre|MICROMETRE|Micrometre|micrometres|MICROMETRES|Micrometres|MIL|MIl|MiL|Mil|mIL|mIl|miL|mil|mils|MILS|Mils|thou|THOU|Thou|UIN|UIn|UiN|Uin|uIN|uIn|uiN|uin|microinch|MICROINCH|Microinch|microinches|MICROINCHES|Microinches|MLC|MLc|MlC|Mlc|mLC|mLc|mlC|mlc|[Mm](?:[
        -]?(?:head|HEAD|Head|HD|Hd|hD|hd|(?:OF|Of|oF|of)[ -]?(?:head|HEAD|Head)))?|(?:[Mm][Ee][Tt]|[Mm][Ii][Ll][Ll][Ii][Mm][Ee][Tt])(?:[Ee][Rr]|[Rr][Ee])(?:S|s)?|(?:IN|In|iN|in)(?:\.?)?|['′’]['′’]?|[Ii][Nn][Cc][Hh](?:ES|Es|eS|es)?|(?:FT|Ft|fT|ft)(?:\.?(?:[
        -]?(?:head|HEAD|Head|HD|Hd|hD|hd|(?:OF|Of|oF|of)[ -]?(?:head|HEAD|Head)))?)?|(?:LIN|LIn|LiN|Lin|lIN|lIn|liN|lin)\.?[
        -]?(?:FT|Ft|fT|ft)\.?|(?:[Mm][Ii][Ll][Ee]|[Mm][Ii][Cc][Rr][Oo][Nn])(?:S|s)?|[µμ](?:M|m|IN|In|iN|in)|(?:meters|METERS|Meters|metres|METRES|Metres|feet|FEET|Feet)[
        -]?(?:head|HEAD|Head|(?:OF|Of|oF|of)[ -]?(?:head|HEAD|Head))))$
      maxLength: 64
    TemperatureText:
      type: string
      description: 'A number, then a unit of temperature: `2.5degC`.'
      pattern: ^-?(?:[0-9]+(?:\.[0-9]*)?|\.[0-9]+)(?:[Ee][+-]?[0-9]{1,2})? ?(?:(?:K|k|[Kk][Ee][Ll][Vv][Ii][Nn]|kelvins|KELVINS|Kelvins|[Cc][Ee][Ll][Ss][Ii][Uu][Ss]|centigrade|CENTIGRADE|Centigrade|℃|[Ff][Aa][Hh][Rr][Ee][Nn][Hh][Ee][Ii][Tt]|℉|[Rr][Aa][Nn][Kk][Ii][Nn][Ee]|(?:(?:[Dd][Ee][Gg]\.?|[Dd]egrees?|DEGREES?|[°º])
        ?)?(?:K|k|C|c|celsius|CELSIUS|Celsius|centigrade|CENTIGRADE|Centigrade|F|f|fahrenheit|FAHRENHEIT|Fahrenheit|R|r)|o[CcFf]))$
      maxLength: 64
    PressureText:
      type: string
      description: 'A number, then a unit of pressure: `2.5kPa`.'
      pattern: ^-?(?:[0-9]+(?:\.[0-9]*)?|\.[0-9]+)(?:[Ee][+-]?[0-9]{1,2})? ?(?:(?:(?:PA|Pa|pA|pa|pascal|PASCAL|Pascal|pascals|PASCALS|Pascals|HPA|HPa|HpA|Hpa|hPA|hPa|hpA|hpa|KPA|KPa|KpA|Kpa|kPA|kPa|kpA|kpa|kilopascal|KILOPASCAL|Kilopascal|kilopascals|KILOPASCALS|Kilopascals|megapascal|MEGAPASCAL|Megapascal|megapascals|MEGAPASCALS|Megapascals|BAR|BAr|BaR|Bar|bAR|bAr|baR|bar|bars|BARS|Bars|MBAR|mb|millibar|MILLIBAR|Millibar|millibars|MILLIBARS|Millibars|ATM|ATm|AtM|Atm|aTM|aTm|atM|atm|atmosphere|ATMOSPHERE|Atmosphere|atmospheres|ATMOSPHERES|Atmospheres|AT|At|aT|at|torr|TORR|Torr|PSI|PSi|PsI|Psi|pSI|pSi|psI|psi|KSI|KSi|KsI|Ksi|kSI|kSi|ksI|ksi|PSF|PSf|PsF|Psf|pSF|pSf|psF|psf|KSC|KSc|KsC|Ksc|kSC|kSc|ksC|ksc|OSI|OSi|OsI|Osi|oSI|oSi|osI|osi|(?:DA|Da|dA|da|M)(?:PA|Pa|pA|pa)|m(?:BAR|BAr|BaR|Bar|bAR|bAr|baR|bar)|[Pp]\.?[Ss]\.?[Ii]\.?)|(?:N|n|DAN|DAn|DaN|Dan|dAN|dAn|daN|dan|KN|Kn|kN|kn|DYN|DYn|DyN|Dyn|dYN|dYn|dyN|dyn|dyne|DYNE|Dyne|dynes|DYNES|Dynes|KGF|KGf|KgF|Kgf|kGF|kGf|kgF|kgf|KG|Kg|kG|kg|KP|Kp|kP|kp|LBF|LBf|LbF|Lbf|lBF|lBf|lbF|lbf|LB|Lb|lB|lb|LBS|LBs|LbS|Lbs|lBS|lBs|lbS|lbs|pound|POUND|Pound|pounds|POUNDS|Pounds|OZF|OZf|OzF|Ozf|oZF|oZf|ozF|ozf|OZ|Oz|oZ|oz|M[Nn])(?:/|
        / | per | PER | Per )(?:(?:M|m|CM|Cm|cM|cm|mm|MM|IN|In|iN|in|FT|Ft|fT|ft)(?:2|\^2|²)|(?:SQ|Sq|sQ|sq)\.?[ -]?(?:M|m|CM|Cm|cM|cm|inch|INCH|Inch|foot|FOOT|Foot|feet|FEET|Feet|(?:IN|In|iN|in|FT|Ft|fT|ft)\.?)|(?:square|SQUARE|Square)[
        -]?(?:inch|INCH|Inch|foot|FOOT|Foot|feet|FEET|Feet|(?:IN|In|iN|in|FT|Ft|fT|ft)\.?))|(?:M|m|meter|METER|Meter|meters|METERS|Meters|metre|METRE|Metre|metres|METRES|Metres|MTR|MTr|MtR|Mtr|mTR|mTr|mtR|mtr|mtrs|MTRS|Mtrs|mm|MM|millimeter|MILLIMETER|Millimeter|millimeters|MILLIMETERS|Millimeters|millimetre|MILLIMETRE|Millimetre|millimetres|MILLIMETRES|Millimetres|CM|Cm|cM|cm|centimeter|CENTIMETER|Centimeter|centimeters|CENTIMETERS|Centimeters|centimetre|CENTIMETRE|Centimetre|centimetres|CENTIMETRES|Centimetres|inch|INCH|Inch|inches|INCHES|Inches|["″”]|foot|FOOT|Foot|feet|FEET|Feet|(?:IN|In|iN|in|FT|Ft|fT|ft)(?:\.?)?|['′’]['′’]?)(?:[
        -]?(?:[Hh][2₂][Oo0]|WS|Ws|wS|ws|AQ|Aq|aQ|aq|HG|Hg|hG|hg|mercury|MERCURY|Mercury|QS|Qs|qS|qs|(?:water|WATER|Water)(?:[
        -]?(?:column|COLUMN|Column|(?:COL|COl|CoL|Col|cOL|cOl|coL|col)\.?))?|(?:OF|Of|oF|of)[ -]?(?:[Hh][2₂][Oo0]|HG|Hg|hG|hg|mercury|MERCURY|Mercury|(?:water|WATER|Water)(?:[
        -]?(?:column|COLUMN|Column|(?:COL|COl|CoL|Col|cOL|cOl|coL|col)\.?))?)|[Dd]['′’](?:EAU|EAu|EaU|Eau|eAU|eAu|eaU|eau))|\.?[
        -]?(?:[Ww]\.?[ -]?[CcGg]\.?|[Cc]\.?[EeAa]\.?))|[Ii](?:WC|Wc|wC|wc|WG|Wg|wG|wg))(?:[ -]?(?:G|g|gauge|GAUGE|Gauge|gage|GAGE|Gage|Ü|ü|EFF|EFf|EfF|Eff|eFF|eFf|efF|eff|REL|REl|ReL|Rel|rEL|rEl|reL|rel|A|a|absolute|ABSOLUTE|Absolute|D|d|\((?:G|g|gauge|GAUGE|Gauge|Ü|ü|A|a|ABS|ABs|AbS|Abs|aBS|aBs|abS|abs|D|d)\)|(?:ABS|ABs|AbS|Abs|aBS|aBs|abS|abs)\.?))?)$
      maxLength: 64
    PositiveDensityText:
      type: string
      description: 'A number, then a unit of density: `2.5kg/m3`.'
      pattern: ^(?:0*[1-9][0-9]*(?:\.[0-9]*)?|0*\.0*[1-9][0-9]*)(?:[Ee][+-]?[0-9]{1,2})? ?(?:(?:(?:PCF|PCf|PcF|Pcf|pCF|pCf|pcF|pcf|PPG|PPg|PpG|Ppg|pPG|pPg|ppG|ppg)|(?:KG|Kg|kG|kg|KGS|KGs|KgS|Kgs|kGS|kGs|kgS|kgs|kilogram|KILOGRAM|Kilogram|kilograms|KILOGRAMS|Kilograms|G|g|gram|GRAM|Gram|grams|GRAMS|Grams|mg|Mg|T|t|TE|Te|tE|te|tonne|TONNE|Tonne|tonnes|TONNES|Tonnes|LBM|LBm|LbM|Lbm|lBM|lBm|lbM|lbm|pound|POUND|Pound|pounds|POUNDS|Pounds|#|OZ|Oz|oZ|oz|[Ss][Ll][Uu][Gg]|slugs|SLUGS|Slugs|(?:metric|METRIC|Metric)[
        -]?(?:TON|TOn|ToN|Ton|tON|tOn|toN|ton|tons|TONS|Tons)|(?:LB|Lb|lB|lb|LBS|LBs|LbS|Lbs|lBS|lBs|lbS|lbs)(?:\.?)?)(?:[*·⋅.
        -]?(?:M|m|CM|Cm|cM|cm)(?:-3|\^-3|⁻³)|(?:/| / | per | PER | Per )(?:CBM|CBm|CbM|Cbm|cBM|cBm|cbM|cbm|CC|Cc|cC|cc|L|l|ℓ|ℓ|LT|Lt|lT|lt|LTS|LTs|LtS|Lts|lTS|lTs|ltS|lts|LTR|LTr|LtR|Ltr|lTR|lTr|ltR|ltr|ltrs|LTRS|Ltrs|liter|LITER|Liter|liters|LITERS|Liters|litre|LITRE|Litre|litres|LITRES|Litres|HL|Hl|hL|hl|KL|Kl|kL|kl|CF|Cf|cF|cf|CFT|CFt|CfT|Cft|cFT|cFt|cfT|cft|gals|GALS|Gals|gallon|GALLON|Gallon|gallons|GALLONS|Gallons|igal|IGAL|Igal|BBL|BBl|BbL|Bbl|bBL|bBl|bbL|bbl|bbls|BBLS|Bbls|barrel|BARREL|Barrel|barrels|BARRELS|Barrels|milliliter|MILLILITER|Milliliter|milliliters|MILLILITERS|Milliliters|millilitre|MILLILITRE|Millilitre|millilitres|MILLILITRES|Millilitres|UL|Ul|uL|ul|(?:M|m|DM|Dm|dM|dm|CM|Cm|cM|cm|IN|In|iN|in|FT|Ft|fT|ft|YD|Yd|yD|yd|mm)(?:3|\^3|³)|(?:CU|Cu|cU|cu)\.?[
        -]?(?:M|m|inch|INCH|Inch|inches|INCHES|Inches|foot|FOOT|Foot|feet|FEET|Feet|YD|Yd|yD|yd|(?:IN|In|iN|in|FT|Ft|fT|ft)\.?)|(?:cubic|CUBIC|Cubic)[
        -]?(?:meter|METER|Meter|meters|METERS|Meters|metre|METRE|Metre|metres|METRES|Metres|inch|INCH|Inch|inches|INCHES|Inches|foot|FOOT|Foot|feet|FEET|Feet|(?:IN|In|iN|in|FT|Ft|fT|ft)\.?)|(?:GAL|GAl|GaL|Gal|gAL|gAl|gaL|gal)(?:\.?|[
        -]?\((?:US|Us|uS|us|UK|Uk|uK|uk|IMP|IMp|ImP|Imp|iMP|iMp|imP|imp)\))?|[Uu]\.?[Ss]\.?[ -]?(?:gals|GALS|Gals|gallon|GALLON|Gallon|gallons|GALLONS|Gallons|(?:GAL|GAl|GaL|Gal|gAL|gAl|gaL|gal)(?:\.?)?)|(?:UK|Uk|uK|uk)(?:GAL|GAl|GaL|Gal|gAL|gAl|gaL|gal|[
        -]?(?:GAL|GAl|GaL|Gal|gAL|gAl|gaL|gal|gals|GALS|Gals|gallon|GALLON|Gallon|gallons|GALLONS|Gallons))|(?:IMP|IMp|ImP|Imp|iMP|iMp|imP|imp)\.?[
        -]?(?:GAL|GAl|GaL|Gal|gAL|gAl|gaL|gal|gals|GALS|Gals|gallon|GALLON|Gallon|gallons|GALLONS|Gallons)|(?:imperial|IMPERIAL|Imperial)[
        -]?(?:GAL|GAl|GaL|Gal|gAL|gAl|gaL|gal|gals|GALS|Gals|gallon|GALLON|Gallon|gallons|GALLONS|Gallons)|(?:m|[µμ])[Ll]))))$
      maxLength: 64
    PositiveDynamicViscosityText:
      type: string
      description: 'A number, then a unit of dynamic viscosity: `2.5cP`.'
      pattern: ^(?:0*[1-9][0-9]*(?:\.[0-9]*)?|0*\.0*[1-9][0-9]*)(?:[Ee][+-]?[0-9]{1,2})? ?(?:(?:(?:P|p|PO|Po|pO|po|CP|Cp|cP|cp|CPS|CPs|CpS|Cps|cPS|cPs|cpS|cps|CPO|CPo|CpO|Cpo|cPO|cPo|cpO|cpo|millipoise|MILLIPOISE|Millipoise|UP|Up|uP|up|micropoise|MICROPOISE|Micropoise|PL|Pl|pL|pl|reyn|REYN|Reyn|(?:LB|Lb|lB|lb)(?:[*·⋅.
        -][Ss](?:/| / | per | PER | Per )(?:FT|Ft|fT|ft)(?:2|\^2|²)|[*·⋅. -]?(?:SEC|SEc|SeC|Sec|sEC|sEc|seC|sec)(?:/| / |
        per | PER | Per )(?:FT|Ft|fT|ft)(?:2|\^2|²)|(?:/| / | per | PER | Per )(?:(?:H|h|HR|Hr|hR|hr|S|s|SEC|SEc|SeC|Sec|sEC|sEc|seC|sec)[*·⋅.
        -]?(?:FT|Ft|fT|ft)|\((?:H|h|HR|Hr|hR|hr|S|s|SEC|SEc|SeC|Sec|sEC|sEc|seC|sec)[*·⋅. -]?(?:FT|Ft|fT|ft)\)))|(?:LBM|LBm|LbM|Lbm|lBM|lBm|lbM|lbm)(?:/|
        / | per | PER | Per )(?:(?:H|h|HR|Hr|hR|hr|S|s|SEC|SEc|SeC|Sec|sEC|sEc|seC|sec)[*·⋅. -]?(?:FT|Ft|fT|ft)|\((?:H|h|HR|Hr|hR|hr|S|s|SEC|SEc|SeC|Sec|sEC|sEc|seC|sec)[*·⋅.
        -]?(?:FT|Ft|fT|ft)\))|(?:[Pp][Oo][Ii][Ss][Ee]|[Cc][Ee][Nn][Tt][Ii][Pp][Oo][Ii][Ss][Ee])(?:S|s)?|(?:m|[µμ])[Pp]|(?:pascal|PASCAL|Pascal)[
        -]?(?:second|SECOND|Second|seconds|SECONDS|Seconds))|(?:PA|Pa|pA|pa|UPA|UPa|UpA|Upa|uPA|uPa|upA|upa|(?:m|[µμ])(?:PA|Pa|pA|pa))[*·⋅.
        -]?(?:S|s|SEC|SEc|SeC|Sec|sEC|sEc|seC|sec)|(?:N|n|DYN|DYn|DyN|Dyn|dYN|dYn|dyN|dyn|dyne|DYNE|Dyne|dynes|DYNES|Dynes|KGF|KGf|KgF|Kgf|kGF|kGf|kgF|kgf|KP|Kp|kP|kp|LBF|LBf|LbF|Lbf|lBF|lBf|lbF|lbf|m[Nn])[*·⋅.
        -]?(?:S|s|SEC|SEc|SeC|Sec|sEC|sEc|seC|sec)(?:/| / | per | PER | Per )(?:(?:M|m|CM|Cm|cM|cm|mm|MM|IN|In|iN|in|FT|Ft|fT|ft)(?:2|\^2|²)|(?:SQ|Sq|sQ|sq)\.?[
        -]?(?:M|m|CM|Cm|cM|cm|inch|INCH|Inch|foot|FOOT|Foot|feet|FEET|Feet|(?:IN|In|iN|in|FT|Ft|fT|ft)\.?)|(?:square|SQUARE|Square)[
        -]?(?:inch|INCH|Inch|foot|FOOT|Foot|feet|FEET|Feet|(?:IN|In|iN|in|FT|Ft|fT|ft)\.?))|(?:KG|Kg|kG|kg|KGS|KGs|KgS|Kgs|kGS|kGs|kgS|kgs|kilogram|KILOGRAM|Kilogram|kilograms|KILOGRAMS|Kilograms|G|g|gram|GRAM|Gram|grams|GRAMS|Grams|LBM|LBm|LbM|Lbm|lBM|lBm|lbM|lbm|pound|POUND|Pound|pounds|POUNDS|Pounds|#|[Ss][Ll][Uu][Gg]|slugs|SLUGS|Slugs|(?:LB|Lb|lB|lb|LBS|LBs|LbS|Lbs|lBS|lBs|lbS|lbs)(?:\.?)?)(?:(?:/|
        / | per | PER | Per )\((?:M|m|CM|Cm|cM|cm|FT|Ft|fT|ft)[*·⋅. -]?(?:S|s|SEC|SEc|SeC|Sec|sEC|sEc|seC|sec|H|h|HR|Hr|hR|hr)\)|(?:/|
        / | per | PER | Per )(?:M|m|CM|Cm|cM|cm|FT|Ft|fT|ft)(?:[*·⋅. -]?|(?:/| / | per | PER | Per ))(?:S|s|SEC|SEc|SeC|Sec|sEC|sEc|seC|sec|H|h|HR|Hr|hR|hr))))$
      maxLength: 64
    PositiveKinematicViscosityText:
      type: string
      description: 'A number, then a unit of kinematic viscosity: `2.5cSt`.'
      pattern: ^(?:0*[1-9][0-9]*(?:\.[0-9]*)?|0*\.0*[1-9][0-9]*)(?:[Ee][+-]?[0-9]{1,2})? ?(?:(?:(?:ST|St|sT|st|stoke|STOKE|Stoke|stokes|STOKES|Stokes|CST|CSt|CsT|Cst|cST|cSt|csT|cst|CS|Cs|cS|cs|cSts|csts|CSTS|Csts|[Cc][Ee][Nn][Tt][Ii][Ss][Tt][Oo][Kk][Ee](?:S|s)?)|(?:(?:M|m|CM|Cm|cM|cm|mm|MM|IN|In|iN|in|FT|Ft|fT|ft)(?:2|\^2|²)|(?:SQ|Sq|sQ|sq)\.?[
        -]?(?:M|m|CM|Cm|cM|cm|inch|INCH|Inch|foot|FOOT|Foot|feet|FEET|Feet|(?:IN|In|iN|in|FT|Ft|fT|ft)\.?)|(?:square|SQUARE|Square)[
        -]?(?:inch|INCH|Inch|foot|FOOT|Foot|feet|FEET|Feet|(?:IN|In|iN|in|FT|Ft|fT|ft)\.?))(?:[*·⋅. -]?(?:S|s|MIN|MIn|MiN|Min|mIN|mIn|miN|min|H|h)(?:-1|\^-1|⁻¹)|(?:/|
        / | per | PER | Per )(?:S|s|secs|SECS|Secs|second|SECOND|Second|seconds|SECONDS|Seconds|mins|MINS|Mins|MN|Mn|mN|mn|minute|MINUTE|Minute|minutes|MINUTES|Minutes|H|h|HRS|HRs|HrS|Hrs|hRS|hRs|hrS|hrs|hour|HOUR|Hour|hours|HOURS|Hours|STD|STd|StD|Std|sTD|sTd|stD|std|(?:SEC|SEc|SeC|Sec|sEC|sEc|seC|sec|MIN|MIn|MiN|Min|mIN|mIn|miN|min|HR|Hr|hR|hr)(?:\.?)?))))$
      maxLength: 64
    PositiveAccelerationText:
      type: string
      description: 'A number, then a unit of acceleration: `2.5m/s2`.'
      pattern: ^(?:0*[1-9][0-9]*(?:\.[0-9]*)?|0*\.0*[1-9][0-9]*)(?:[Ee][+-]?[0-9]{1,2})? ?(?:(?:M|m|meter|METER|Meter|meters|METERS|Meters|metre|METRE|Metre|metres|METRES|Metres|MTR|MTr|MtR|Mtr|mTR|mTr|mtR|mtr|mtrs|MTRS|Mtrs|mm|MM|millimeter|MILLIMETER|Millimeter|millimeters|MILLIMETERS|Millimeters|millimetre|MILLIMETRE|Millimetre|millimetres|MILLIMETRES|Millimetres|CM|Cm|cM|cm|centimeter|CENTIMETER|Centimeter|centimeters|CENTIMETERS|Centimeters|centimetre|CENTIMETRE|Centimetre|centimetres|CENTIMETRES|Centimetres|inch|INCH|Inch|inches|INCHES|Inches|["″”]|foot|FOOT|Foot|feet|FEET|Feet|(?:IN|In|iN|in|FT|Ft|fT|ft)(?:\.?)?|['′’]['′’]?)(?:/|
        / | per | PER | Per )(?:[Ss](?:(?:2|\^2|²)|(?:/| / | per | PER | Per )[Ss])|(?:SEC|SEc|SeC|Sec|sEC|sEc|seC|sec)(?:(?:2|\^2|²)|(?:/|
        / | per | PER | Per )(?:SEC|SEc|SeC|Sec|sEC|sEc|seC|sec))))$
      maxLength: 64
    HeadlossResultName:
      type: string
      enum:
      - head_loss
      - pressure_drop
      - total_pressure_drop
      - gauge_pressure_drop
      - hydraulic_gradient
      - pressure_gradient
      - nominal_size
      - inner_diameter
      - velocity
      - reynolds
      - regime
      - mass_flow_rate
      - standard_flow_rate
      - flow_rate
      - friction_factor
      - fanning_friction_factor
      - unclamped_friction_factor
      - relative_roughness
      - method
      - density
      - dynamic_viscosity
      - kinematic_viscosity
      - temperature
      - absolute_pressure
      - outlet_absolute_pressure
      - outlet_mach
      - friction_head_loss
      - minor_head_loss
      - velocity_head
      - roughness
      - hazen_williams_c
      - minor_loss_coefficient
      - warnings
    FrictionFactorResponse:
      description: The friction factor.
      type: object
      properties:
        friction_factor:
          description: Darcy's f; with Hazen-Williams, the f that gives the same loss. Null at zero flow.
          type: number
          format: double
          nullable: true
        fanning_friction_factor:
          description: A quarter of Darcy's f.
          type: number
          format: double
          nullable: true
        unclamped_friction_factor:
          description: Darcy's f before the clamp.
          type: number
          format: double
          nullable: true
        relative_roughness:
          description: Roughness over bore, where the method uses it.
          type: number
          format: double
          nullable: true
        method:
          description: The `method` used, or `given` for a known friction factor.
          type: string
          nullable: true
        reynolds:
          description: The Reynolds number, never negative. Null without a viscosity.
          type: number
          format: double
          nullable: true
        regime:
          description: One of `no_flow`, `laminar`, `transitional`, `turbulent`. Null without a viscosity.
          type: string
          nullable: true
        warnings:
          description: Empty for an ordinary pipe.
          type: array
          items:
            $ref: '#/components/schemas/ResultWarning'
        assumptions:
          description: Every physical value that the service supplied.
          type: array
          items:
            $ref: '#/components/schemas/Assumption'
        steps:
          description: Present with `explain`.
          type: array
          items:
            $ref: '#/components/schemas/Step'
      required:
      - assumptions
      - fanning_friction_factor
      - friction_factor
      - method
      - regime
      - relative_roughness
      - reynolds
      - unclamped_friction_factor
      - warnings
    DarcyMethod:
      type: string
      enum:
      - colebrook
      - swamee_jain
      - haaland
      - blasius
      - null
      title: DarcyMethod
      nullable: true
    FrictionFactorOutputUnits:
      description: Units for single results, by name and at any depth. They override `unit_system`.
      type: object
      properties: {}
      additionalProperties: false
      title: FrictionFactorOutputUnits
      nullable: true
    FrictionFactorRequest:
      description: '`reynolds` with `relative_roughness`; or else a flow, a bore, a wall and a fluid.'
      type: object
      properties:
        flow_rate:
          description: The actual volume flow in the pipe. Negative is against the pipe's direction.
          allOf:
          - $ref: '#/components/schemas/VolumeFlow'
          nullable: true
        mass_flow_rate:
          description: The mass flow, in place of `flow_rate`.
          allOf:
          - $ref: '#/components/schemas/MassFlow'
          nullable: true
        standard_flow_rate:
          description: A named gas's volume at the standard state of its unit, in place of `flow_rate`.
          allOf:
          - $ref: '#/components/schemas/StandardVolumeFlow'
          nullable: true
        heat_load:
          description: The heat that the flow carries across `temperature_difference`.
          allOf:
          - $ref: '#/components/schemas/Power'
          nullable: true
        velocity:
          description: The mean velocity, in place of `flow_rate`.
          allOf:
          - $ref: '#/components/schemas/Velocity'
          nullable: true
        temperature_difference:
          description: 'Between supply and return, for `heat_load`. A difference: 20 degF is 11.1 K.'
          allOf:
          - $ref: '#/components/schemas/PositiveTemperatureDifference'
          nullable: true
        specific_heat:
          description: For `heat_load`. A named fluid supplies it.
          allOf:
          - $ref: '#/components/schemas/PositiveSpecificHeat'
          nullable: true
        pipe_standard:
          description: A range of pipes from GET /pipe-standards. It implies its material.
          allOf:
          - $ref: '#/components/schemas/PipeStandardName'
          nullable: true
        nominal_size:
          description: 'A size of `pipe_standard`, as text: `4`, `1-1/2`, `DN100`, `110`.'
          type: string
          maxLength: 40
          nullable: true
        inner_diameter:
          description: The true bore, in place of `pipe_standard` with `nominal_size`.
          allOf:
          - $ref: '#/components/schemas/PositiveLength'
          nullable: true
        outer_diameter:
          description: The outside diameter, with `wall_thickness`, in place of `inner_diameter`.
          allOf:
          - $ref: '#/components/schemas/PositiveLength'
          nullable: true
        wall_thickness:
          description: The thickness of the wall, with `outer_diameter`.
          allOf:
          - $ref: '#/components/schemas/NonNegativeLength'
          nullable: true
        width:
          description: The inside width of a rectangular duct, with `height`.
          allOf:
          - $ref: '#/components/schemas/PositiveLength'
          nullable: true
        height:
          description: The inside height of a rectangular duct, with `width`.
          allOf:
          - $ref: '#/components/schemas/PositiveLength'
          nullable: true
        material:
          description: A wall from GET /materials. It supplies roughness and C.
          allOf:
          - $ref: '#/components/schemas/MaterialName'
          nullable: true
        roughness:
          description: The wall's absolute roughness. It wins over the material's.
          allOf:
          - $ref: '#/components/schemas/NonNegativeLength'
          nullable: true
        friction_factor:
          description: A known Darcy friction factor. It is used as it is.
          type: number
          format: double
          minimum: 0
          maximum: 1000000.0
          exclusiveMinimum: true
          nullable: true
        hazen_williams_c:
          description: The C of Hazen-Williams. It wins over the material's.
          type: number
          format: double
          minimum: 0
          maximum: 1000
          exclusiveMinimum: true
          nullable: true
        fluid:
          description: 'A fluid from GET /fluids. Default: `water`.'
          allOf:
          - $ref: '#/components/schemas/FluidName'
          nullable: true
        temperature:
          description: 'The temperature of a named fluid. Default: 20 °C.'
          allOf:
          - $ref: '#/components/schemas/Temperature'
          nullable: true
        absolute_pressure:
          description: 'The fluid''s pressure, at the pipe''s inlet. A gauge unit adds the atmosphere. Default: the atmosphere.'
          allOf:
          - $ref: '#/components/schemas/Pressure'
          nullable: true
        gauge_pressure:
          description: The pressure above the atmosphere, in place of `absolute_pressure`.
          allOf:
          - $ref: '#/components/schemas/Pressure'
          nullable: true
        altitude:
          description: 'The height above the sea, which sets the atmosphere. Default: 0, so 1 atm.'
          allOf:
          - $ref: '#/components/schemas/Length'
          nullable: true
        gas_gravity:
          description: 'The molar mass of `natural_gas` over that of air. Default: 0.6.'
          type: number
          format: double
          minimum: 0.55
          maximum: 1.0
          nullable: true
        mass_fraction:
          description: 'The share of glycol by mass: 0.3 for 30%.'
          type: number
          format: double
          minimum: 0
          maximum: 1
          nullable: true
        volume_fraction:
          description: The share of glycol by volume, in place of `mass_fraction`.
          type: number
          format: double
          minimum: 0
          maximum: 1
          nullable: true
        density:
          description: The density, in place of a named fluid.
          allOf:
          - $ref: '#/components/schemas/PositiveDensity'
          nullable: true
        specific_gravity:
          description: The density over 999.0 kg/m³, in place of `density`.
          type: number
          format: double
          minimum: 0
          maximum: 30
          exclusiveMinimum: true
          nullable: true
        dynamic_viscosity:
          description: The viscosity, in place of a named fluid.
          allOf:
          - $ref: '#/components/schemas/PositiveDynamicViscosity'
          nullable: true
        kinematic_viscosity:
          description: The viscosity over the density, in place of `dynamic_viscosity`.
          allOf:
          - $ref: '#/components/schemas/PositiveKinematicViscosity'
          nullable: true
        laminar_limit:
          description: 'The highest Reynolds number that is laminar. Default: 2000.'
          type: number
          format: double
          minimum: 2000.0
          maximum: 2300
          nullable: true
        method:
          description: 'The formula for turbulent flow. Default: `colebrook`.'
          allOf:
          - $ref: '#/components/schemas/DarcyMethod'
          nullable: true
        transition:
          description: 'How f runs from the laminar limit to Re 4,000. Default: `cubic`. `turbulent` is the safe side.'
          allOf:
          - $ref: '#/components/schemas/Transition'
          nullable: true
        clamp:
          description: 'When a computed f is held within 0.008 to 0.08. Default: `auto`, which spares laminar flow.'
          allOf:
          - $ref: '#/components/schemas/Clamp'
          nullable: true
        gravity:
          description: 'The acceleration of gravity. Default: 9.80665 m/s².'
          allOf:
          - $ref: '#/components/schemas/PositiveAcceleration'
          nullable: true
        unit_system:
          description: 'The units of the answer: `si` (default), `metric` (mm, m3/h, kPa, kW) or `us` (in, ft, gpm, psi, hp).'
          allOf:
          - $ref: '#/components/schemas/UnitSystem'
          nullable: true
        explain:
          description: Add the `steps` of the calculation.
          type: boolean
          nullable: true
        reynolds:
          description: The Reynolds number, in place of a flow, a bore and a fluid.
          type: number
          format: double
          minimum: 0
          maximum: 1000000000000000.0
          exclusiveMinimum: true
          nullable: true
        relative_roughness:
          description: Roughness over bore, with `reynolds`.
          type: number
          format: double
          minimum: 0
          maximum: 0.5
          nullable: true
        output_units:
          description: Units for single results, by name and at any depth. They override `unit_system`.
          allOf:
          - $ref: '#/components/schemas/FrictionFactorOutputUnits'
          nullable: true
      additionalProperties: false
    FrictionFactorResultName:
      type: string
      enum:
      - friction_factor
      - fanning_friction_factor
      - unclamped_friction_factor
      - relative_roughness
      - method
      - reynolds
      - regime
      - warnings
    ReynoldsResponse:
      description: The Reynolds number and the flow regime.
      type: object
      properties:
        nominal_size:
          description: The size taken, as its standard names it.
          type: string
          nullable: true
        inner_diameter:
          description: The bore; for a duct, its hydraulic diameter.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          type: object
        velocity:
          description: The mean velocity.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          type: object
        reynolds:
          description: The Reynolds number, never negative. Null without a viscosity.
          type: number
          format: double
          nullable: true
        regime:
          description: One of `no_flow`, `laminar`, `transitional`, `turbulent`. Null without a viscosity.
          type: string
          nullable: true
        mass_flow_rate:
          description: The mass flow. Null without a density.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        standard_flow_rate:
          description: 'For a named gas: its volume at the standard state of the unit.'
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        flow_rate:
          description: The volume flow; for a gas, that at the inlet.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          type: object
        density:
          description: The fluid's density.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        dynamic_viscosity:
          description: The fluid's dynamic viscosity.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        kinematic_viscosity:
          description: The fluid's kinematic viscosity.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        temperature:
          description: The temperature at which a named fluid was looked up.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        absolute_pressure:
          description: The fluid's pressure, given or assumed.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        warnings:
          description: Empty for an ordinary pipe.
          type: array
          items:
            $ref: '#/components/schemas/ResultWarning'
        assumptions:
          description: Every physical value that the service supplied.
          type: array
          items:
            $ref: '#/components/schemas/Assumption'
        steps:
          description: Present with `explain`.
          type: array
          items:
            $ref: '#/components/schemas/Step'
      required:
      - absolute_pressure
      - assumptions
      - density
      - dynamic_viscosity
      - flow_rate
      - inner_diameter
      - kinematic_viscosity
      - mass_flow_rate
      - nominal_size
      - regime
      - reynolds
      - standard_flow_rate
      - temperature
      - velocity
      - warnings
    ReynoldsOutputUnits:
      description: Units for single results, by name and at any depth. They override `unit_system`.
      type: object
      properties:
        inner_diameter:
          description: The unit of `inner_diameter`.
          allOf:
          - $ref: '#/components/schemas/LengthUnit'
          nullable: true
        velocity:
          description: The unit of `velocity`.
          allOf:
          - $ref: '#/components/schemas/VelocityUnit'
          nullable: true
        mass_flow_rate:
          description: The unit of `mass_flow_rate`.
          allOf:
          - $ref: '#/components/schemas/MassFlowUnit'
          nullable: true
        standard_flow_rate:
          description: The unit of `standard_flow_rate`.
          allOf:
          - $ref: '#/components/schemas/StandardVolumeFlowUnit'
          nullable: true
        flow_rate:
          description: The unit of `flow_rate`.
          allOf:
          - $ref: '#/components/schemas/VolumeFlowUnit'
          nullable: true
        density:
          description: The unit of `density`.
          allOf:
          - $ref: '#/components/schemas/DensityUnit'
          nullable: true
        dynamic_viscosity:
          description: The unit of `dynamic_viscosity`.
          allOf:
          - $ref: '#/components/schemas/DynamicViscosityUnit'
          nullable: true
        kinematic_viscosity:
          description: The unit of `kinematic_viscosity`.
          allOf:
          - $ref: '#/components/schemas/KinematicViscosityUnit'
          nullable: true
        temperature:
          description: The unit of `temperature`.
          allOf:
          - $ref: '#/components/schemas/TemperatureUnit'
          nullable: true
        absolute_pressure:
          description: The unit of `absolute_pressure`.
          allOf:
          - $ref: '#/components/schemas/PressureUnit'
          nullable: true
      additionalProperties: false
      title: ReynoldsOutputUnits
      nullable: true
    ReynoldsRequest:
      description: A flow, a bore and a fluid.
      type: object
      properties:
        flow_rate:
          description: The actual volume flow in the pipe. Negative is against the pipe's direction.
          allOf:
          - $ref: '#/components/schemas/VolumeFlow'
          nullable: true
        mass_flow_rate:
          description: The mass flow, in place of `flow_rate`.
          allOf:
          - $ref: '#/components/schemas/MassFlow'
          nullable: true
        standard_flow_rate:
          description: A named gas's volume at the standard state of its unit, in place of `flow_rate`.
          allOf:
          - $ref: '#/components/schemas/StandardVolumeFlow'
          nullable: true
        heat_load:
          description: The heat that the flow carries across `temperature_difference`.
          allOf:
          - $ref: '#/components/schemas/Power'
          nullable: true
        velocity:
          description: The mean velocity, in place of `flow_rate`.
          allOf:
          - $ref: '#/components/schemas/Velocity'
          nullable: true
        temperature_difference:
          description: 'Between supply and return, for `heat_load`. A difference: 20 degF is 11.1 K.'
          allOf:
          - $ref: '#/components/schemas/PositiveTemperatureDifference'
          nullable: true
        specific_heat:
          description: For `heat_load`. A named fluid supplies it.
          allOf:
          - $ref: '#/components/schemas/PositiveSpecificHeat'
          nullable: true
        pipe_standard:
          description: A range of pipes from GET /pipe-standards. It implies its material.
          allOf:
          - $ref: '#/components/schemas/PipeStandardName'
          nullable: true
        nominal_size:
          description: 'A size of `pipe_standard`, as text: `4`, `1-1/2`, `DN100`, `110`.'
          type: string
          maxLength: 40
          nullable: true
        inner_diameter:
          description: The true bore, in place of `pipe_standard` with `nominal_size`.
          allOf:
          - $ref: '#/components/schemas/PositiveLength'
          nullable: true
        outer_diameter:
          description: The outside diameter, with `wall_thickness`, in place of `inner_diameter`.
          allOf:
          - $ref: '#/components/schemas/PositiveLength'
          nullable: true
        wall_thickness:
          description: The thickness of the wall, with `outer_diameter`.
          allOf:
          - $ref: '#/components/schemas/NonNegativeLength'
          nullable: true
        width:
          description: The inside width of a rectangular duct, with `height`.
          allOf:
          - $ref: '#/components/schemas/PositiveLength'
          nullable: true
        height:
          description: The inside height of a rectangular duct, with `width`.
          allOf:
          - $ref: '#/components/schemas/PositiveLength'
          nullable: true
        fluid:
          description: 'A fluid from GET /fluids. Default: `water`.'
          allOf:
          - $ref: '#/components/schemas/FluidName'
          nullable: true
        temperature:
          description: 'The temperature of a named fluid. Default: 20 °C.'
          allOf:
          - $ref: '#/components/schemas/Temperature'
          nullable: true
        absolute_pressure:
          description: 'The fluid''s pressure, at the pipe''s inlet. A gauge unit adds the atmosphere. Default: the atmosphere.'
          allOf:
          - $ref: '#/components/schemas/Pressure'
          nullable: true
        gauge_pressure:
          description: The pressure above the atmosphere, in place of `absolute_pressure`.
          allOf:
          - $ref: '#/components/schemas/Pressure'
          nullable: true
        altitude:
          description: 'The height above the sea, which sets the atmosphere. Default: 0, so 1 atm.'
          allOf:
          - $ref: '#/components/schemas/Length'
          nullable: true
        gas_gravity:
          description: 'The molar mass of `natural_gas` over that of air. Default: 0.6.'
          type: number
          format: double
          minimum: 0.55
          maximum: 1.0
          nullable: true
        mass_fraction:
          description: 'The share of glycol by mass: 0.3 for 30%.'
          type: number
          format: double
          minimum: 0
          maximum: 1
          nullable: true
        volume_fraction:
          description: The share of glycol by volume, in place of `mass_fraction`.
          type: number
          format: double
          minimum: 0
          maximum: 1
          nullable: true
        density:
          description: The density, in place of a named fluid.
          allOf:
          - $ref: '#/components/schemas/PositiveDensity'
          nullable: true
        specific_gravity:
          description: The density over 999.0 kg/m³, in place of `density`.
          type: number
          format: double
          minimum: 0
          maximum: 30
          exclusiveMinimum: true
          nullable: true
        dynamic_viscosity:
          description: The viscosity, in place of a named fluid.
          allOf:
          - $ref: '#/components/schemas/PositiveDynamicViscosity'
          nullable: true
        kinematic_viscosity:
          description: The viscosity over the density, in place of `dynamic_viscosity`.
          allOf:
          - $ref: '#/components/schemas/PositiveKinematicViscosity'
          nullable: true
        laminar_limit:
          description: 'The highest Reynolds number that is laminar. Default: 2000.'
          type: number
          format: double
          minimum: 2000.0
          maximum: 2300
          nullable: true
        unit_system:
          description: 'The units of the answer: `si` (default), `metric` (mm, m3/h, kPa, kW) or `us` (in, ft, gpm, psi, hp).'
          allOf:
          - $ref: '#/components/schemas/UnitSystem'
          nullable: true
        explain:
          description: Add the `steps` of the calculation.
          type: boolean
          nullable: true
        output_units:
          description: Units for single results, by name and at any depth. They override `unit_system`.
          allOf:
          - $ref: '#/components/schemas/ReynoldsOutputUnits'
          nullable: true
      additionalProperties: false
    ReynoldsResultName:
      type: string
      enum:
      - nominal_size
      - inner_diameter
      - velocity
      - reynolds
      - regime
      - mass_flow_rate
      - standard_flow_rate
      - flow_rate
      - density
      - dynamic_viscosity
      - kinematic_viscosity
      - temperature
      - absolute_pressure
      - warnings
    Candidate:
      description: A commercial size at the given flow.
      type: object
      properties:
        nominal_size:
          description: The size taken, as its standard names it.
          type: string
          nullable: true
        inner_diameter:
          description: The bore; for a duct, its hydraulic diameter.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          type: object
        velocity:
          description: The mean velocity.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          type: object
        head_loss:
          description: Friction plus minor loss, with the sign of the flow.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        pressure_drop:
          description: density × gravity × `head_loss`. With a gas model, the drop of a level pipe.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        hydraulic_gradient:
          description: Friction head loss per length.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        pressure_gradient:
          description: Friction pressure drop per length.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        meets_limits:
          description: Whether it meets every limit.
          type: boolean
      required:
      - head_loss
      - hydraulic_gradient
      - inner_diameter
      - meets_limits
      - nominal_size
      - pressure_drop
      - pressure_gradient
      - velocity
      title: Candidate
      nullable: true
    Hydraulics:
      description: Everything that is known about the flow in one pipe.
      type: object
      properties:
        head_loss:
          description: Friction plus minor loss, with the sign of the flow.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        pressure_drop:
          description: density × gravity × `head_loss`. With a gas model, the drop of a level pipe.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        total_pressure_drop:
          description: '`pressure_drop` plus the weight of the rise.'
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        gauge_pressure_drop:
          description: 'What two gauges at the ends would show: `total_pressure_drop` less the outside air''s column, and
            in a pipeline plus the change of velocity pressure.'
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        hydraulic_gradient:
          description: Friction head loss per length.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        pressure_gradient:
          description: Friction pressure drop per length.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        nominal_size:
          description: The size taken, as its standard names it.
          type: string
          nullable: true
        inner_diameter:
          description: The bore; for a duct, its hydraulic diameter.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          type: object
        velocity:
          description: The mean velocity.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          type: object
        reynolds:
          description: The Reynolds number, never negative. Null without a viscosity.
          type: number
          format: double
          nullable: true
        regime:
          description: One of `no_flow`, `laminar`, `transitional`, `turbulent`. Null without a viscosity.
          type: string
          nullable: true
        mass_flow_rate:
          description: The mass flow. Null without a density.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        standard_flow_rate:
          description: 'For a named gas: its volume at the standard state of the unit.'
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        flow_rate:
          description: The volume flow; for a gas, that at the inlet.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          type: object
        friction_factor:
          description: Darcy's f; with Hazen-Williams, the f that gives the same loss. Null at zero flow.
          type: number
          format: double
          nullable: true
        fanning_friction_factor:
          description: A quarter of Darcy's f.
          type: number
          format: double
          nullable: true
        unclamped_friction_factor:
          description: Darcy's f before the clamp.
          type: number
          format: double
          nullable: true
        relative_roughness:
          description: Roughness over bore, where the method uses it.
          type: number
          format: double
          nullable: true
        method:
          description: The `method` used, or `given` for a known friction factor.
          type: string
          nullable: true
        density:
          description: The fluid's density.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        dynamic_viscosity:
          description: The fluid's dynamic viscosity.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        kinematic_viscosity:
          description: The fluid's kinematic viscosity.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        temperature:
          description: The temperature at which a named fluid was looked up.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        absolute_pressure:
          description: The fluid's pressure, given or assumed.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        outlet_absolute_pressure:
          description: 'For a named gas: its pressure at the outlet.'
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        outlet_mach:
          description: 'For a named gas: its Mach number at the outlet.'
          type: number
          format: double
          nullable: true
        friction_head_loss:
          description: The head lost along the wall.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        minor_head_loss:
          description: The head lost in fittings.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          type: object
        velocity_head:
          description: V²/2g.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          type: object
        roughness:
          description: The wall's roughness, where the method uses it.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        hazen_williams_c:
          description: The C used by Hazen-Williams.
          type: number
          format: double
          nullable: true
        minor_loss_coefficient:
          description: The sum of K, fittings included.
          type: number
          format: double
          nullable: true
        fittings:
          description: The K and the loss of each fitting.
          type: array
          items:
            $ref: '#/components/schemas/FittingLoss'
      required:
      - absolute_pressure
      - density
      - dynamic_viscosity
      - fanning_friction_factor
      - fittings
      - flow_rate
      - friction_factor
      - friction_head_loss
      - gauge_pressure_drop
      - hazen_williams_c
      - head_loss
      - hydraulic_gradient
      - inner_diameter
      - kinematic_viscosity
      - mass_flow_rate
      - method
      - minor_head_loss
      - minor_loss_coefficient
      - nominal_size
      - outlet_absolute_pressure
      - outlet_mach
      - pressure_drop
      - pressure_gradient
      - regime
      - relative_roughness
      - reynolds
      - roughness
      - standard_flow_rate
      - temperature
      - total_pressure_drop
      - unclamped_friction_factor
      - velocity
      - velocity_head
      title: Hydraulics
      nullable: true
    LifeCycleCost:
      description: What one priced size costs, in the currency of the prices.
      type: object
      properties:
        nominal_size:
          description: The size, as its standard names it.
          type: string
        pipe_cost:
          description: Its price times the length.
          type: number
          format: double
        annual_cost:
          description: The energy of its own loss for a year. Null where the gas chokes.
          type: number
          format: double
          nullable: true
        life_cycle_cost:
          description: The pipe, plus the present worth of its energy.
          type: number
          format: double
          nullable: true
        meets_limits:
          description: Whether it meets every limit.
          type: boolean
      required:
      - annual_cost
      - life_cycle_cost
      - meets_limits
      - nominal_size
      - pipe_cost
      title: LifeCycleCost
      nullable: true
    PipeSizeResponse:
      description: The bore that is needed, and the pipe to buy.
      type: object
      properties:
        required_diameter:
          description: The smallest bore that meets every limit.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          type: object
        governing_limit:
          description: 'The limit that decided it: one of `max_velocity`, `max_head_loss`, `max_pressure_drop`, `max_hydraulic_gradient`,
            `max_pressure_gradient`; or `pipe_costs`, with no limit.'
          type: string
        selected:
          description: The smallest size of `pipe_standard` that meets every limit.
          allOf:
          - $ref: '#/components/schemas/Candidate'
          nullable: true
        candidates:
          description: '`selected` and up to two sizes on each side.'
          type: array
          items:
            type: object
            allOf:
            - $ref: '#/components/schemas/Candidate'
          nullable: true
        hydraulics:
          description: The flow at `required_diameter`.
          allOf:
          - $ref: '#/components/schemas/Hydraulics'
          type: object
        economic:
          description: The cheapest of `life_cycle_costs` that meets the limits.
          allOf:
          - $ref: '#/components/schemas/LifeCycleCost'
          nullable: true
        life_cycle_costs:
          description: One for each of `pipe_costs`.
          type: array
          items:
            type: object
            allOf:
            - $ref: '#/components/schemas/LifeCycleCost'
          nullable: true
        warnings:
          description: Empty for an ordinary pipe.
          type: array
          items:
            $ref: '#/components/schemas/ResultWarning'
        assumptions:
          description: Every physical value that the service supplied.
          type: array
          items:
            $ref: '#/components/schemas/Assumption'
        steps:
          description: Present with `explain`.
          type: array
          items:
            $ref: '#/components/schemas/Step'
      required:
      - assumptions
      - candidates
      - economic
      - governing_limit
      - hydraulics
      - life_cycle_costs
      - required_diameter
      - selected
      - warnings
    PositiveMassFlow:
      type: object
      description: A mass flow with its unit.
      required:
      - value
      - unit
      additionalProperties: false
      properties:
        value:
          type: number
          format: double
          minimum: 0
          exclusiveMinimum: true
          description: The number, in `unit`.
        unit:
          description: Its unit.
          allOf:
          - $ref: '#/components/schemas/MassFlowUnit'
          example: kg/h
          type: string
      title: PositiveMassFlow
      nullable: true
    PositiveStandardVolumeFlow:
      type: object
      description: A standard volume flow with its unit.
      required:
      - value
      - unit
      additionalProperties: false
      properties:
        value:
          type: number
          format: double
          minimum: 0
          exclusiveMinimum: true
          description: The number, in `unit`.
        unit:
          description: Its unit.
          allOf:
          - $ref: '#/components/schemas/StandardVolumeFlowUnit'
          example: Nm3/h
          type: string
      title: PositiveStandardVolumeFlow
      nullable: true
    PositivePower:
      type: object
      description: A power with its unit.
      required:
      - value
      - unit
      additionalProperties: false
      properties:
        value:
          type: number
          format: double
          minimum: 0
          exclusiveMinimum: true
          description: The number, in `unit`.
        unit:
          description: Its unit.
          allOf:
          - $ref: '#/components/schemas/PowerUnit'
          example: kW
          type: string
      title: PositivePower
      nullable: true
    PipeCost:
      description: The price of one size.
      type: object
      properties:
        nominal_size:
          description: A size of `pipe_standard`.
          type: string
          maxLength: 40
        cost_per_meter:
          description: What a meter of it costs, laid, in the currency of the energy price.
          type: number
          format: double
          minimum: 0
          maximum: 1000000000000.0
      required:
      - cost_per_meter
      - nominal_size
      additionalProperties: false
    PositiveVelocity:
      type: object
      description: A velocity with its unit.
      required:
      - value
      - unit
      additionalProperties: false
      properties:
        value:
          type: number
          format: double
          minimum: 0
          exclusiveMinimum: true
          description: The number, in `unit`.
        unit:
          description: Its unit.
          allOf:
          - $ref: '#/components/schemas/VelocityUnit'
          example: m/s
          type: string
      title: PositiveVelocity
      nullable: true
    PositivePressure:
      type: object
      description: A pressure with its unit.
      required:
      - value
      - unit
      additionalProperties: false
      properties:
        value:
          type: number
          format: double
          minimum: 0
          exclusiveMinimum: true
          description: The number, in `unit`.
        unit:
          description: Its unit.
          allOf:
          - $ref: '#/components/schemas/PressureUnit'
          example: kPa
          type: string
      title: PositivePressure
      nullable: true
    PositiveHydraulicGradient:
      type: object
      description: A hydraulic gradient with its unit.
      required:
      - value
      - unit
      additionalProperties: false
      properties:
        value:
          type: number
          format: double
          minimum: 0
          exclusiveMinimum: true
          description: The number, in `unit`.
        unit:
          description: Its unit.
          allOf:
          - $ref: '#/components/schemas/HydraulicGradientUnit'
          example: m/100m
          type: string
      title: PositiveHydraulicGradient
      nullable: true
    PositivePressureGradient:
      type: object
      description: A pressure gradient with its unit.
      required:
      - value
      - unit
      additionalProperties: false
      properties:
        value:
          type: number
          format: double
          minimum: 0
          exclusiveMinimum: true
          description: The number, in `unit`.
        unit:
          description: Its unit.
          allOf:
          - $ref: '#/components/schemas/PressureGradientUnit'
          example: Pa/m
          type: string
      title: PositivePressureGradient
      nullable: true
    PipeSizeOutputUnits:
      description: Units for single results, by name and at any depth. They override `unit_system`.
      type: object
      properties:
        required_diameter:
          description: The unit of `required_diameter`.
          allOf:
          - $ref: '#/components/schemas/LengthUnit'
          nullable: true
        inner_diameter:
          description: The unit of `inner_diameter`.
          allOf:
          - $ref: '#/components/schemas/LengthUnit'
          nullable: true
        velocity:
          description: The unit of `velocity`.
          allOf:
          - $ref: '#/components/schemas/VelocityUnit'
          nullable: true
        head_loss:
          description: The unit of `head_loss`.
          allOf:
          - $ref: '#/components/schemas/LengthUnit'
          nullable: true
        pressure_drop:
          description: The unit of `pressure_drop`.
          allOf:
          - $ref: '#/components/schemas/PressureUnit'
          nullable: true
        hydraulic_gradient:
          description: The unit of `hydraulic_gradient`.
          allOf:
          - $ref: '#/components/schemas/HydraulicGradientUnit'
          nullable: true
        pressure_gradient:
          description: The unit of `pressure_gradient`.
          allOf:
          - $ref: '#/components/schemas/PressureGradientUnit'
          nullable: true
        total_pressure_drop:
          description: The unit of `total_pressure_drop`.
          allOf:
          - $ref: '#/components/schemas/PressureUnit'
          nullable: true
        gauge_pressure_drop:
          description: The unit of `gauge_pressure_drop`.
          allOf:
          - $ref: '#/components/schemas/PressureUnit'
          nullable: true
        mass_flow_rate:
          description: The unit of `mass_flow_rate`.
          allOf:
          - $ref: '#/components/schemas/MassFlowUnit'
          nullable: true
        standard_flow_rate:
          description: The unit of `standard_flow_rate`.
          allOf:
          - $ref: '#/components/schemas/StandardVolumeFlowUnit'
          nullable: true
        flow_rate:
          description: The unit of `flow_rate`.
          allOf:
          - $ref: '#/components/schemas/VolumeFlowUnit'
          nullable: true
        density:
          description: The unit of `density`.
          allOf:
          - $ref: '#/components/schemas/DensityUnit'
          nullable: true
        dynamic_viscosity:
          description: The unit of `dynamic_viscosity`.
          allOf:
          - $ref: '#/components/schemas/DynamicViscosityUnit'
          nullable: true
        kinematic_viscosity:
          description: The unit of `kinematic_viscosity`.
          allOf:
          - $ref: '#/components/schemas/KinematicViscosityUnit'
          nullable: true
        temperature:
          description: The unit of `temperature`.
          allOf:
          - $ref: '#/components/schemas/TemperatureUnit'
          nullable: true
        absolute_pressure:
          description: The unit of `absolute_pressure`.
          allOf:
          - $ref: '#/components/schemas/PressureUnit'
          nullable: true
        outlet_absolute_pressure:
          description: The unit of `outlet_absolute_pressure`.
          allOf:
          - $ref: '#/components/schemas/PressureUnit'
          nullable: true
        friction_head_loss:
          description: The unit of `friction_head_loss`.
          allOf:
          - $ref: '#/components/schemas/LengthUnit'
          nullable: true
        minor_head_loss:
          description: The unit of `minor_head_loss`.
          allOf:
          - $ref: '#/components/schemas/LengthUnit'
          nullable: true
        velocity_head:
          description: The unit of `velocity_head`.
          allOf:
          - $ref: '#/components/schemas/LengthUnit'
          nullable: true
        roughness:
          description: The unit of `roughness`.
          allOf:
          - $ref: '#/components/schemas/LengthUnit'
          nullable: true
      additionalProperties: false
      title: PipeSizeOutputUnits
      nullable: true
    PipeSizeRequest:
      description: A flow and one or more limits, or `pipe_costs`. A wall is needed only for a limit on a loss.
      type: object
      properties:
        flow_rate:
          description: The actual volume flow.
          allOf:
          - $ref: '#/components/schemas/PositiveVolumeFlow'
          nullable: true
        mass_flow_rate:
          description: The mass flow, in place of `flow_rate`.
          allOf:
          - $ref: '#/components/schemas/PositiveMassFlow'
          nullable: true
        standard_flow_rate:
          description: A named gas's volume at the standard state of its unit, in place of `flow_rate`.
          allOf:
          - $ref: '#/components/schemas/PositiveStandardVolumeFlow'
          nullable: true
        heat_load:
          description: The heat that the flow carries across `temperature_difference`.
          allOf:
          - $ref: '#/components/schemas/PositivePower'
          nullable: true
        temperature_difference:
          description: 'Between supply and return, for `heat_load`. A difference: 20 degF is 11.1 K.'
          allOf:
          - $ref: '#/components/schemas/PositiveTemperatureDifference'
          nullable: true
        specific_heat:
          description: For `heat_load`. A named fluid supplies it.
          allOf:
          - $ref: '#/components/schemas/PositiveSpecificHeat'
          nullable: true
        pipe_standard:
          description: A range of pipes from GET /pipe-standards. It implies its material.
          allOf:
          - $ref: '#/components/schemas/PipeStandardName'
          nullable: true
        material:
          description: A wall from GET /materials. It supplies roughness and C.
          allOf:
          - $ref: '#/components/schemas/MaterialName'
          nullable: true
        roughness:
          description: The wall's absolute roughness. It wins over the material's.
          allOf:
          - $ref: '#/components/schemas/NonNegativeLength'
          nullable: true
        friction_factor:
          description: A known Darcy friction factor. It is used as it is.
          type: number
          format: double
          minimum: 0
          maximum: 1000000.0
          exclusiveMinimum: true
          nullable: true
        hazen_williams_c:
          description: The C of Hazen-Williams. It wins over the material's.
          type: number
          format: double
          minimum: 0
          maximum: 1000
          exclusiveMinimum: true
          nullable: true
        minor_loss_coefficient:
          description: A sum of loss coefficients K. It adds to `fittings`.
          type: number
          format: double
          minimum: 0
          maximum: 1000000000.0
          nullable: true
        fittings:
          description: Fittings and valves.
          type: array
          items:
            $ref: '#/components/schemas/Fitting'
          minItems: 0
          maxItems: 100
          nullable: true
        elevation_change:
          description: 'The height of the outlet minus that of the inlet. Default: level.'
          allOf:
          - $ref: '#/components/schemas/Length'
          nullable: true
        fluid:
          description: 'A fluid from GET /fluids. Default: `water`.'
          allOf:
          - $ref: '#/components/schemas/FluidName'
          nullable: true
        temperature:
          description: 'The temperature of a named fluid. Default: 20 °C.'
          allOf:
          - $ref: '#/components/schemas/Temperature'
          nullable: true
        absolute_pressure:
          description: 'The fluid''s pressure, at the pipe''s inlet. A gauge unit adds the atmosphere. Default: the atmosphere.'
          allOf:
          - $ref: '#/components/schemas/Pressure'
          nullable: true
        gauge_pressure:
          description: The pressure above the atmosphere, in place of `absolute_pressure`.
          allOf:
          - $ref: '#/components/schemas/Pressure'
          nullable: true
        altitude:
          description: 'The height above the sea, which sets the atmosphere. Default: 0, so 1 atm.'
          allOf:
          - $ref: '#/components/schemas/Length'
          nullable: true
        gas_gravity:
          description: 'The molar mass of `natural_gas` over that of air. Default: 0.6.'
          type: number
          format: double
          minimum: 0.55
          maximum: 1.0
          nullable: true
        mass_fraction:
          description: 'The share of glycol by mass: 0.3 for 30%.'
          type: number
          format: double
          minimum: 0
          maximum: 1
          nullable: true
        volume_fraction:
          description: The share of glycol by volume, in place of `mass_fraction`.
          type: number
          format: double
          minimum: 0
          maximum: 1
          nullable: true
        density:
          description: The density, in place of a named fluid.
          allOf:
          - $ref: '#/components/schemas/PositiveDensity'
          nullable: true
        specific_gravity:
          description: The density over 999.0 kg/m³, in place of `density`.
          type: number
          format: double
          minimum: 0
          maximum: 30
          exclusiveMinimum: true
          nullable: true
        dynamic_viscosity:
          description: The viscosity, in place of a named fluid.
          allOf:
          - $ref: '#/components/schemas/PositiveDynamicViscosity'
          nullable: true
        kinematic_viscosity:
          description: The viscosity over the density, in place of `dynamic_viscosity`.
          allOf:
          - $ref: '#/components/schemas/PositiveKinematicViscosity'
          nullable: true
        vapor_pressure:
          description: The absolute pressure at which the liquid boils. A named liquid supplies it.
          allOf:
          - $ref: '#/components/schemas/Pressure'
          nullable: true
        laminar_limit:
          description: 'The highest Reynolds number that is laminar. Default: 2000.'
          type: number
          format: double
          minimum: 2000.0
          maximum: 2300
          nullable: true
        method:
          description: 'The friction formula. Default: `colebrook`.'
          allOf:
          - $ref: '#/components/schemas/Method'
          nullable: true
        transition:
          description: 'How f runs from the laminar limit to Re 4,000. Default: `cubic`. `turbulent` is the safe side.'
          allOf:
          - $ref: '#/components/schemas/Transition'
          nullable: true
        clamp:
          description: 'When a computed f is held within 0.008 to 0.08. Default: `auto`, which spares laminar flow.'
          allOf:
          - $ref: '#/components/schemas/Clamp'
          nullable: true
        gravity:
          description: 'The acceleration of gravity. Default: 9.80665 m/s².'
          allOf:
          - $ref: '#/components/schemas/PositiveAcceleration'
          nullable: true
        gas_model:
          description: 'How a gas expands along the pipe. Default: `incompressible`, which keeps the inlet''s density.'
          allOf:
          - $ref: '#/components/schemas/GasModel'
          nullable: true
        application:
          description: A use from GET /applications. It picks the advised velocity and gradient.
          allOf:
          - $ref: '#/components/schemas/ApplicationName'
          nullable: true
        motor_efficiency:
          description: The motor's efficiency, for the electrical power and energy.
          type: number
          format: double
          minimum: 0
          maximum: 1
          exclusiveMinimum: true
          nullable: true
        annual_operating_hours:
          description: Hours a year at this duty, for the yearly energy.
          type: number
          format: double
          minimum: 0
          maximum: 8784
          nullable: true
        energy_price_per_kwh:
          description: The price of a kWh in any currency, for `annual_cost`.
          type: number
          format: double
          minimum: 0
          maximum: 1000000000.0
          nullable: true
        pipe_costs:
          description: The sizes to compare, for `life_cycle_costs` and `economic`.
          type: array
          items:
            $ref: '#/components/schemas/PipeCost'
          minItems: 1
          maxItems: 50
          nullable: true
        pump_efficiency:
          description: 'The pump''s efficiency, for `pipe_costs`: 0.75 for 75%.'
          type: number
          format: double
          minimum: 0
          maximum: 1
          exclusiveMinimum: true
          nullable: true
        service_life_years:
          description: The years over which `pipe_costs` are compared.
          type: number
          format: double
          minimum: 0
          maximum: 1000
          exclusiveMinimum: true
          nullable: true
        discount_rate:
          description: 'What money earns in a year: 0.05 for 5%. Default: 0.'
          type: number
          format: double
          minimum: 0
          maximum: 1
          nullable: true
        unit_system:
          description: 'The units of the answer: `si` (default), `metric` (mm, m3/h, kPa, kW) or `us` (in, ft, gpm, psi, hp).'
          allOf:
          - $ref: '#/components/schemas/UnitSystem'
          nullable: true
        explain:
          description: Add the `steps` of the calculation.
          type: boolean
          nullable: true
        length:
          description: The length of the pipe, for `max_head_loss` and `max_pressure_drop`.
          allOf:
          - $ref: '#/components/schemas/NonNegativeLength'
          nullable: true
        max_velocity:
          description: The highest mean velocity.
          allOf:
          - $ref: '#/components/schemas/PositiveVelocity'
          nullable: true
        max_head_loss:
          description: The most head lost to friction and fittings.
          allOf:
          - $ref: '#/components/schemas/PositiveLength'
          nullable: true
        max_pressure_drop:
          description: The most pressure lost to friction and fittings.
          allOf:
          - $ref: '#/components/schemas/PositivePressure'
          nullable: true
        max_hydraulic_gradient:
          description: The most friction head per length.
          allOf:
          - $ref: '#/components/schemas/PositiveHydraulicGradient'
          nullable: true
        max_pressure_gradient:
          description: The most friction pressure per length.
          allOf:
          - $ref: '#/components/schemas/PositivePressureGradient'
          nullable: true
        output_units:
          description: Units for single results, by name and at any depth. They override `unit_system`.
          allOf:
          - $ref: '#/components/schemas/PipeSizeOutputUnits'
          nullable: true
      additionalProperties: false
    PositiveVolumeFlowText:
      type: string
      description: 'A number, then a unit of volume flow: `2.5m3/h`.'
      pattern: ^(?:0*[1-9][0-9]*(?:\.[0-9]*)?|0*\.0*[1-9][0-9]*)(?:[Ee][+-]?[0-9]{1,2})? ?(?:(?:(?:cumec|CUMEC|Cumec|cumecs|CUMECS|Cumecs|cusec|CUSEC|Cusec|cusecs|CUSECS|Cusecs|KLD|KLd|KlD|Kld|kLD|kLd|klD|kld|MGD|MGd|MgD|Mgd|mGD|mGd|mgD|mgd|imgd|IMGD|Imgd|migd|MIGD|Migd|AFD|AFd|AfD|Afd|aFD|aFd|afD|afd|KBD|KBd|KbD|Kbd|kBD|kBd|kbD|kbd|kbpd|KBPD|Kbpd|(?:L|l|LTR|LTr|LtR|Ltr|lTR|lTr|ltR|ltr|GAL|GAl|GaL|Gal|gAL|gAl|gaL|gal)(?:/|
        / | per | PER | Per )[Mm]|(?:GPM|GPm|GpM|Gpm|gPM|gPm|gpM|gpm)[ -]?(?:US|Us|uS|us|UK|Uk|uK|uk|\((?:US|Us|uS|us|UK|Uk|uK|uk|IMP|IMp|ImP|Imp|iMP|iMp|imP|imp)\))|M(?:LD|Ld|lD|ld|LPD|LPd|LpD|Lpd|lPD|lPd|lpD|lpd|(?:GAL|GAl|GaL|Gal|gAL|gAl|gaL|gal)(?:/|
        / | per | PER | Per )(?:D|d|DAY|DAy|DaY|Day|dAY|dAy|daY|day))|(?:US|Us|uS|us|UK|Uk|uK|uk)[ -]?(?:MGD|MGd|MgD|Mgd|mGD|mGd|mgD|mgd)|MG(?:/|
        / | per | PER | Per )(?:D|d|DAY|DAy|DaY|Day|dAY|dAy|daY|day)|(?:B|b|KB|Kb|kB|kb)(?:/| / | per | PER | Per )[Dd])|(?:CBM|CBm|CbM|Cbm|cBM|cBm|cbM|cbm|CC|Cc|cC|cc|L|l|ℓ|ℓ|LT|Lt|lT|lt|LTS|LTs|LtS|Lts|lTS|lTs|ltS|lts|LTR|LTr|LtR|Ltr|lTR|lTr|ltR|ltr|ltrs|LTRS|Ltrs|liter|LITER|Liter|liters|LITERS|Liters|litre|LITRE|Litre|litres|LITRES|Litres|HL|Hl|hL|hl|KL|Kl|kL|kl|CF|Cf|cF|cf|CFT|CFt|CfT|Cft|cFT|cFt|cfT|cft|gals|GALS|Gals|gallon|GALLON|Gallon|gallons|GALLONS|Gallons|igal|IGAL|Igal|BBL|BBl|BbL|Bbl|bBL|bBl|bbL|bbl|bbls|BBLS|Bbls|barrel|BARREL|Barrel|barrels|BARRELS|Barrels|kbbl|KBBL|Kbbl|AF|Af|aF|af|ACF|ACf|AcF|Acf|aCF|aCf|acF|acf|(?:M|m|DM|Dm|dM|dm|CM|Cm|cM|cm|IN|In|iN|in|FT|Ft|fT|ft|YD|Yd|yD|yd|AM|Am|aM|am|BM|Bm|bM|bm)(?:3|\^3|³)|(?:CU|Cu|cU|cu)\.?[
        -]?(?:M|m|inch|INCH|Inch|inches|INCHES|Inches|foot|FOOT|Foot|feet|FEET|Feet|YD|Yd|yD|yd|(?:IN|In|iN|in|FT|Ft|fT|ft)\.?)|(?:cubic|CUBIC|Cubic)[
        -]?(?:meter|METER|Meter|meters|METERS|Meters|metre|METRE|Metre|metres|METRES|Metres|inch|INCH|Inch|inches|INCHES|Inches|foot|FOOT|Foot|feet|FEET|Feet|(?:IN|In|iN|in|FT|Ft|fT|ft)\.?)|(?:GAL|GAl|GaL|Gal|gAL|gAl|gaL|gal)(?:\.?|[
        -]?\((?:US|Us|uS|us|UK|Uk|uK|uk|IMP|IMp|ImP|Imp|iMP|iMp|imP|imp)\))?|[Uu]\.?[Ss]\.?[ -]?(?:gals|GALS|Gals|gallon|GALLON|Gallon|gallons|GALLONS|Gallons|(?:GAL|GAl|GaL|Gal|gAL|gAl|gaL|gal)(?:\.?)?)|(?:UK|Uk|uK|uk)(?:GAL|GAl|GaL|Gal|gAL|gAl|gaL|gal|[
        -]?(?:GAL|GAl|GaL|Gal|gAL|gAl|gaL|gal|gals|GALS|Gals|gallon|GALLON|Gallon|gallons|GALLONS|Gallons))|(?:IMP|IMp|ImP|Imp|iMP|iMp|imP|imp)\.?[
        -]?(?:GAL|GAl|GaL|Gal|gAL|gAl|gaL|gal|gals|GALS|Gals|gallon|GALLON|Gallon|gallons|GALLONS|Gallons)|(?:imperial|IMPERIAL|Imperial)[
        -]?(?:GAL|GAl|GaL|Gal|gAL|gAl|gaL|gal|gals|GALS|Gals|gallon|GALLON|Gallon|gallons|GALLONS|Gallons)|(?:K|k|MM|Mm|mM|mm)(?:GAL|GAl|GaL|Gal|gAL|gAl|gaL|gal)|(?:million|MILLION|Million)[
        -]?(?:GAL|GAl|GaL|Gal|gAL|gAl|gaL|gal|gallons|GALLONS|Gallons)|(?:acre|ACRE|Acre)(?:-(?:FT|Ft|fT|ft)|[ -]?(?:FT|Ft|fT|ft|foot|FOOT|Foot|feet|FEET|Feet))|(?:AC|Ac|aC|ac)[
        -]?(?:FT|Ft|fT|ft|foot|FOOT|Foot|feet|FEET|Feet))(?:[*·⋅. -]?(?:S|s|MIN|MIn|MiN|Min|mIN|mIn|miN|min|H|h|D|d|YR|Yr|yR|yr)(?:-1|\^-1|⁻¹)|(?:/|
        / | per | PER | Per )(?:S|s|secs|SECS|Secs|second|SECOND|Second|seconds|SECONDS|Seconds|mins|MINS|Mins|MN|Mn|mN|mn|minute|MINUTE|Minute|minutes|MINUTES|Minutes|H|h|HRS|HRs|HrS|Hrs|hRS|hRs|hrS|hrs|hour|HOUR|Hour|hours|HOURS|Hours|STD|STd|StD|Std|sTD|sTd|stD|std|D|d|DAY|DAy|DaY|Day|dAY|dAy|daY|day|days|DAYS|Days|J|j|jour|JOUR|Jour|TAG|TAg|TaG|Tag|tAG|tAg|taG|tag|YR|Yr|yR|yr|year|YEAR|Year|A|a|AN|An|aN|an|(?:SEC|SEc|SeC|Sec|sEC|sEc|seC|sec|MIN|MIn|MiN|Min|mIN|mIn|miN|min|HR|Hr|hR|hr)(?:\.?)?))|(?:milliliter|MILLILITER|Milliliter|milliliters|MILLILITERS|Milliliters|millilitre|MILLILITRE|Millilitre|millilitres|MILLILITRES|Millilitres|UL|Ul|uL|ul|(?:m|[µμ])[Ll]|mm(?:3|\^3|³))(?:/|
        / | per | PER | Per )(?:S|s|secs|SECS|Secs|second|SECOND|Second|seconds|SECONDS|Seconds|mins|MINS|Mins|MN|Mn|mN|mn|minute|MINUTE|Minute|minutes|MINUTES|Minutes|H|h|HRS|HRs|HrS|Hrs|hRS|hRs|hrS|hrs|hour|HOUR|Hour|hours|HOURS|Hours|STD|STd|StD|Std|sTD|sTd|stD|std|(?:SEC|SEc|SeC|Sec|sEC|sEc|seC|sec|MIN|MIn|MiN|Min|mIN|mIn|miN|min|HR|Hr|hR|hr)(?:\.?)?)|(?:megaliter|MEGALITER|Megaliter|megaliters|MEGALITERS|Megaliters|megalitre|MEGALITRE|Megalitre|megalitres|MEGALITRES|Megalitres|M[Ll])(?:/|
        / | per | PER | Per )(?:H|h|HRS|HRs|HrS|Hrs|hRS|hRs|hrS|hrs|hour|HOUR|Hour|hours|HOURS|Hours|STD|STd|StD|Std|sTD|sTd|stD|std|D|d|DAY|DAy|DaY|Day|dAY|dAy|daY|day|days|DAYS|Days|J|j|jour|JOUR|Jour|TAG|TAg|TaG|Tag|tAG|tAg|taG|tag|YR|Yr|yR|yr|year|YEAR|Year|A|a|AN|An|aN|an|(?:HR|Hr|hR|hr)(?:\.?)?)|(?:KLP|KLp|KlP|Klp|kLP|kLp|klP|klp|ACF|ACf|AcF|Acf|aCF|aCf|acF|acf|CM|Cm|cM|cm|ACM|ACm|AcM|Acm|aCM|aCm|acM|acm|BP|Bp|bP|bp|BOP|BOp|BoP|Bop|bOP|bOp|boP|bop|BWP|BWp|BwP|Bwp|bWP|bWp|bwP|bwp|BLP|BLp|BlP|Blp|bLP|bLp|blP|blp|[GgLl]\.?[Pp]\.?|[Uu]\.?[Ss]\.?[
        -]?[Gg]\.?[Pp]\.?|(?:UK|Uk|uK|uk|I|i|imperial|IMPERIAL|Imperial)[ -]?(?:GP|Gp|gP|gp)|(?:IMP|IMp|ImP|Imp|iMP|iMp|imP|imp)\.?[
        -]?(?:GP|Gp|gP|gp)|[Cc]\.?[Ff]\.?)[SsMmHhDd]\.?))$
      maxLength: 64
    PositiveMassFlowText:
      type: string
      description: 'A number, then a unit of mass flow: `2.5kg/h`.'
      pattern: ^(?:0*[1-9][0-9]*(?:\.[0-9]*)?|0*\.0*[1-9][0-9]*)(?:[Ee][+-]?[0-9]{1,2})? ?(?:(?:(?:PPH|PPh|PpH|Pph|pPH|pPh|ppH|pph|kpph|KPPH|Kpph)|(?:KG|Kg|kG|kg|KGS|KGs|KgS|Kgs|kGS|kGs|kgS|kgs|kilogram|KILOGRAM|Kilogram|kilograms|KILOGRAMS|Kilograms|G|g|gram|GRAM|Gram|grams|GRAMS|Grams|mg|Mg|T|t|TE|Te|tE|te|tonne|TONNE|Tonne|tonnes|TONNES|Tonnes|LBM|LBm|LbM|Lbm|lBM|lBm|lbM|lbm|pound|POUND|Pound|pounds|POUNDS|Pounds|#|OZ|Oz|oZ|oz|[Ss][Ll][Uu][Gg]|slugs|SLUGS|Slugs|KLB|KLb|KlB|Klb|kLB|kLb|klB|klb|klbs|KLBS|Klbs|klbm|KLBM|Klbm|(?:metric|METRIC|Metric|short|SHORT|Short)[
        -]?(?:TON|TOn|ToN|Ton|tON|tOn|toN|ton|tons|TONS|Tons)|(?:LB|Lb|lB|lb|LBS|LBs|LbS|Lbs|lBS|lBs|lbS|lbs)(?:\.?)?)(?:[*·⋅.
        -]?(?:S|s|MIN|MIn|MiN|Min|mIN|mIn|miN|min|H|h|D|d|YR|Yr|yR|yr)(?:-1|\^-1|⁻¹)|(?:/| / | per | PER | Per )(?:S|s|secs|SECS|Secs|second|SECOND|Second|seconds|SECONDS|Seconds|mins|MINS|Mins|MN|Mn|mN|mn|minute|MINUTE|Minute|minutes|MINUTES|Minutes|H|h|HRS|HRs|HrS|Hrs|hRS|hRs|hrS|hrs|hour|HOUR|Hour|hours|HOURS|Hours|STD|STd|StD|Std|sTD|sTd|stD|std|D|d|DAY|DAy|DaY|Day|dAY|dAy|daY|day|days|DAYS|Days|J|j|jour|JOUR|Jour|TAG|TAg|TaG|Tag|tAG|tAg|taG|tag|YR|Yr|yR|yr|year|YEAR|Year|A|a|AN|An|aN|an|(?:SEC|SEc|SeC|Sec|sEC|sEc|seC|sec|MIN|MIn|MiN|Min|mIN|mIn|miN|min|HR|Hr|hR|hr)(?:\.?)?))|(?:TP|Tp|tP|tp|KGP|KGp|KgP|Kgp|kGP|kGp|kgP|kgp)[SsMmHhDd]|(?:mt|MT)(?:/|
        / | per | PER | Per )(?:H|h|HRS|HRs|HrS|Hrs|hRS|hRs|hrS|hrs|hour|HOUR|Hour|hours|HOURS|Hours|STD|STd|StD|Std|sTD|sTd|stD|std|D|d|DAY|DAy|DaY|Day|dAY|dAy|daY|day|days|DAYS|Days|J|j|jour|JOUR|Jour|TAG|TAg|TaG|Tag|tAG|tAg|taG|tag|(?:HR|Hr|hR|hr)(?:\.?)?)))$
      maxLength: 64
    PositiveStandardVolumeFlowText:
      type: string
      description: 'A number, then a unit of standard volume flow: `2.5Nm3/h`.'
      pattern: ^(?:0*[1-9][0-9]*(?:\.[0-9]*)?|0*\.0*[1-9][0-9]*)(?:[Ee][+-]?[0-9]{1,2})? ?(?:(?:(?:SLM|SLm|SlM|Slm|sLM|sLm|slM|slm|[Mm](?:3|\^3|³)(?:/|
        / | per | PER | Per )[Hh][ -]?(?:[Ii]\.?[ -]?[Nn]\.?|\([Nn]\))|(?:NL|Nl|nL|nl)(?:/| / | per | PER | Per )[Mm])|(?:NL|Nl|nL|nl|LN|Ln|lN|ln|SCM|SCm|ScM|Scm|sCM|sCm|scM|scm|MMscm|mmscm|MMSCM|Mmscm|SL|Sl|sL|sl|SCC|SCc|ScC|Scc|sCC|sCc|scC|scc|SCF|SCf|ScF|Scf|sCF|sCf|scF|scf|MCF|MCf|McF|Mcf|mCF|mCf|mcF|mcf|kscf|KSCF|Kscf|MMcf|mmcf|MMCF|Mmcf|(?:NM|Nm|nM|nm|SM|Sm|sM|sm|KNM|KNm|KnM|Knm|kNM|kNm|knM|knm|KSM|KSm|KsM|Ksm|kSM|kSm|ksM|ksm|MMSm|mmsm|MMSM|Mmsm|SFT|SFt|SfT|Sft|sFT|sFt|sfT|sft)(?:3|\^3|³)|[Nn]\.?[
        -]?[Mm](?:3|\^3|³)|[Mm](?:SCF|SCf|ScF|Scf|sCF|sCf|scF|scf|(?:3|\^3|³)[ -]?(?:N|n|\((?:N|n|ST|St|sT|st)\)))|[Ll][ -]?\([Nn]\)|(?:STD|STd|StD|Std|sTD|sTd|stD|std)\.?[
        -]?(?:M|m|FT|Ft|fT|ft)(?:3|\^3|³)|(?:MM|Mm|mM|mm)(?:SCF|SCf|ScF|Scf|sCF|sCf|scF|scf))(?:[*·⋅. -]?(?:S|s|MIN|MIn|MiN|Min|mIN|mIn|miN|min|H|h|D|d|YR|Yr|yR|yr)(?:-1|\^-1|⁻¹)|(?:/|
        / | per | PER | Per )(?:S|s|secs|SECS|Secs|second|SECOND|Second|seconds|SECONDS|Seconds|mins|MINS|Mins|MN|Mn|mN|mn|minute|MINUTE|Minute|minutes|MINUTES|Minutes|H|h|HRS|HRs|HrS|Hrs|hRS|hRs|hrS|hrs|hour|HOUR|Hour|hours|HOURS|Hours|STD|STd|StD|Std|sTD|sTd|stD|std|D|d|DAY|DAy|DaY|Day|dAY|dAy|daY|day|days|DAYS|Days|J|j|jour|JOUR|Jour|TAG|TAg|TaG|Tag|tAG|tAg|taG|tag|YR|Yr|yR|yr|year|YEAR|Year|A|a|AN|An|aN|an|(?:SEC|SEc|SeC|Sec|sEC|sEc|seC|sec|MIN|MIn|MiN|Min|mIN|mIn|miN|min|HR|Hr|hR|hr)(?:\.?)?))|(?:SCF|SCf|ScF|Scf|sCF|sCf|scF|scf|MCF|MCf|McF|Mcf|mCF|mCf|mcF|mcf|kscf|KSCF|Kscf|MMcf|mmcf|MMCF|Mmcf|SCC|SCc|ScC|Scc|sCC|sCc|scC|scc|MMscm|mmscm|MMSCM|Mmscm|NCM|NCm|NcM|Ncm|nCM|nCm|ncM|ncm|SCM|SCm|ScM|Scm|sCM|sCm|scM|scm|NLP|NLp|NlP|Nlp|nLP|nLp|nlP|nlp|SLP|SLp|SlP|Slp|sLP|sLp|slP|slp|(?:SFT|SFt|SfT|Sft|sFT|sFt|sfT|sft)(?:3|\^3|³)|(?:STD|STd|StD|Std|sTD|sTd|stD|std)\.?[
        -]?(?:FT|Ft|fT|ft)(?:3|\^3|³)|(?:M|m|MM|Mm|mM|mm)(?:SCF|SCf|ScF|Scf|sCF|sCf|scF|scf))[SsMmHhDd]))$
      maxLength: 64
    PositivePowerText:
      type: string
      description: 'A number, then a unit of power: `2.5kW`.'
      pattern: ^(?:0*[1-9][0-9]*(?:\.[0-9]*)?|0*\.0*[1-9][0-9]*)(?:[Ee][+-]?[0-9]{1,2})? ?(?:(?:(?:W|w|watt|WATT|Watt|watts|WATTS|Watts|KW|Kw|kW|kw|KWT|KWt|KwT|Kwt|kWT|kWt|kwT|kwt|kWth|kwth|KWTH|Kwth|kilowatt|KILOWATT|Kilowatt|kilowatts|KILOWATTS|Kilowatts|megawatt|MEGAWATT|Megawatt|megawatts|MEGAWATTS|Megawatts|GW|Gw|gW|gw|HP|Hp|hP|hp|horsepower|HORSEPOWER|Horsepower|PS|Ps|pS|ps|CV|Cv|cV|cv|CH|Ch|cH|ch|MBH|MBh|MbH|Mbh|mBH|mBh|mbH|mbh|MMBH|mmbh|Mmbh|TR|Tr|tR|tr|RT|Rt|rT|rt|M(?:W|w|WT|Wt|wT|wt|WTH|WTh|WtH|Wth|wTH|wTh|wtH|wth)|(?:US|Us|uS|us)[
        -]?(?:RT|Rt|rT|rt)|(?:TON|TOn|ToN|Ton|tON|tOn|toN|ton|tons|TONS|Tons)(?:[ -]?(?:refrigeration|REFRIGERATION|Refrigeration|(?:OF|Of|oF|of)[
        -]?(?:refrigeration|REFRIGERATION|Refrigeration)))?)|(?:J|j|joule|JOULE|Joule|joules|JOULES|Joules|KJ|Kj|kJ|kj|GJ|Gj|gJ|gj|WH|Wh|wH|wh|KWH|KWh|KwH|Kwh|kWH|kWh|kwH|kwh|GWH|GWh|GwH|Gwh|gWH|gWh|gwH|gwh|CAL|CAl|CaL|Cal|cAL|cAl|caL|cal|BTU|BTu|BtU|Btu|bTU|bTu|btU|btu|Btus|btus|BTUS|therm|THERM|Therm|therms|THERMS|Therms|M(?:J|j|WH|Wh|wH|wh|CAL|CAl|CaL|Cal|cAL|cAl|caL|cal|[Ww][*·⋅.
        -]?[Hh])|[Ww][*·⋅. -]?[Hh]|(?:KW|Kw|kW|kw)[*·⋅. -]?(?:H|h|HR|Hr|hR|hr)|[Kk](?:CAL|CAl|CaL|Cal|cAL|cAl|caL|cal|BTU|BTu|BtU|Btu|bTU|bTu|btU|btu)|[Gg](?:CAL|CAl|CaL|Cal|cAL|cAl|caL|cal)|(?:MM|Mm|mM|mm)(?:BTU|BTu|BtU|Btu|bTU|bTu|btU|btu))(?:/|
        / | per | PER | Per )(?:S|s|secs|SECS|Secs|second|SECOND|Second|seconds|SECONDS|Seconds|mins|MINS|Mins|MN|Mn|mN|mn|minute|MINUTE|Minute|minutes|MINUTES|Minutes|H|h|HRS|HRs|HrS|Hrs|hRS|hRs|hrS|hrs|hour|HOUR|Hour|hours|HOURS|Hours|STD|STd|StD|Std|sTD|sTd|stD|std|D|d|DAY|DAy|DaY|Day|dAY|dAy|daY|day|days|DAYS|Days|J|j|jour|JOUR|Jour|TAG|TAg|TaG|Tag|tAG|tAg|taG|tag|(?:SEC|SEc|SeC|Sec|sEC|sEc|seC|sec|MIN|MIn|MiN|Min|mIN|mIn|miN|min|HR|Hr|hR|hr)(?:\.?)?)|(?:BTU|BTu|BtU|Btu|bTU|bTu|btU|btu|Btus|btus|BTUS|(?:K|k|MM|Mm|mM|mm)(?:BTU|BTu|BtU|Btu|bTU|bTu|btU|btu))[Hh]))$
      maxLength: 64
    PositiveVelocityText:
      type: string
      description: 'A number, then a unit of velocity: `2.5m/s`.'
      pattern: ^(?:0*[1-9][0-9]*(?:\.[0-9]*)?|0*\.0*[1-9][0-9]*)(?:[Ee][+-]?[0-9]{1,2})? ?(?:(?:(?:MPH|MPh|MpH|Mph|mPH|mPh|mpH|mph|KPH|KPh|KpH|Kph|kPH|kPh|kpH|kph|KMH|KMh|KmH|Kmh|kMH|kMh|kmH|kmh|kmph|KMPH|Kmph|KN|Kn|kN|kn|knot|KNOT|Knot|knots|KNOTS|Knots)|(?:M|m|meter|METER|Meter|meters|METERS|Meters|metre|METRE|Metre|metres|METRES|Metres|MTR|MTr|MtR|Mtr|mTR|mTr|mtR|mtr|mtrs|MTRS|Mtrs|mm|MM|millimeter|MILLIMETER|Millimeter|millimeters|MILLIMETERS|Millimeters|millimetre|MILLIMETRE|Millimetre|millimetres|MILLIMETRES|Millimetres|CM|Cm|cM|cm|centimeter|CENTIMETER|Centimeter|centimeters|CENTIMETERS|Centimeters|centimetre|CENTIMETRE|Centimetre|centimetres|CENTIMETRES|Centimetres|inch|INCH|Inch|inches|INCHES|Inches|["″”]|foot|FOOT|Foot|feet|FEET|Feet|KM|Km|kM|km|kilometer|KILOMETER|Kilometer|kilometers|KILOMETERS|Kilometers|kilometre|KILOMETRE|Kilometre|kilometres|KILOMETRES|Kilometres|YD|Yd|yD|yd|YDS|YDs|YdS|Yds|yDS|yDs|ydS|yds|yard|YARD|Yard|yards|YARDS|Yards|MI|Mi|mI|mi|mile|MILE|Mile|miles|MILES|Miles|(?:IN|In|iN|in|FT|Ft|fT|ft)(?:\.?)?|['′’]['′’]?)(?:[*·⋅.
        -]?(?:S|s|MIN|MIn|MiN|Min|mIN|mIn|miN|min|H|h|D|d)(?:-1|\^-1|⁻¹)|(?:/| / | per | PER | Per )(?:S|s|secs|SECS|Secs|second|SECOND|Second|seconds|SECONDS|Seconds|mins|MINS|Mins|MN|Mn|mN|mn|minute|MINUTE|Minute|minutes|MINUTES|Minutes|H|h|HRS|HRs|HrS|Hrs|hRS|hRs|hrS|hrs|hour|HOUR|Hour|hours|HOURS|Hours|STD|STd|StD|Std|sTD|sTd|stD|std|D|d|DAY|DAy|DaY|Day|dAY|dAy|daY|day|days|DAYS|Days|J|j|jour|JOUR|Jour|TAG|TAg|TaG|Tag|tAG|tAg|taG|tag|(?:SEC|SEc|SeC|Sec|sEC|sEc|seC|sec|MIN|MIn|MiN|Min|mIN|mIn|miN|min|HR|Hr|hR|hr)(?:\.?)?))|(?:FP|Fp|fP|fp|IP|Ip|iP|ip|MP|Mp|mP|mp)[SsMm]))$
      maxLength: 64
    PositivePressureText:
      type: string
      description: 'A number, then a unit of pressure: `2.5kPa`.'
      pattern: ^(?:0*[1-9][0-9]*(?:\.[0-9]*)?|0*\.0*[1-9][0-9]*)(?:[Ee][+-]?[0-9]{1,2})? ?(?:(?:(?:PA|Pa|pA|pa|pascal|PASCAL|Pascal|pascals|PASCALS|Pascals|HPA|HPa|HpA|Hpa|hPA|hPa|hpA|hpa|KPA|KPa|KpA|Kpa|kPA|kPa|kpA|kpa|kilopascal|KILOPASCAL|Kilopascal|kilopascals|KILOPASCALS|Kilopascals|megapascal|MEGAPASCAL|Megapascal|megapascals|MEGAPASCALS|Megapascals|BAR|BAr|BaR|Bar|bAR|bAr|baR|bar|bars|BARS|Bars|MBAR|mb|millibar|MILLIBAR|Millibar|millibars|MILLIBARS|Millibars|ATM|ATm|AtM|Atm|aTM|aTm|atM|atm|atmosphere|ATMOSPHERE|Atmosphere|atmospheres|ATMOSPHERES|Atmospheres|AT|At|aT|at|torr|TORR|Torr|PSI|PSi|PsI|Psi|pSI|pSi|psI|psi|KSI|KSi|KsI|Ksi|kSI|kSi|ksI|ksi|PSF|PSf|PsF|Psf|pSF|pSf|psF|psf|KSC|KSc|KsC|Ksc|kSC|kSc|ksC|ksc|OSI|OSi|OsI|Osi|oSI|oSi|osI|osi|(?:DA|Da|dA|da|M)(?:PA|Pa|pA|pa)|m(?:BAR|BAr|BaR|Bar|bAR|bAr|baR|bar)|[Pp]\.?[Ss]\.?[Ii]\.?)|(?:N|n|DAN|DAn|DaN|Dan|dAN|dAn|daN|dan|KN|Kn|kN|kn|DYN|DYn|DyN|Dyn|dYN|dYn|dyN|dyn|dyne|DYNE|Dyne|dynes|DYNES|Dynes|KGF|KGf|KgF|Kgf|kGF|kGf|kgF|kgf|KG|Kg|kG|kg|KP|Kp|kP|kp|LBF|LBf|LbF|Lbf|lBF|lBf|lbF|lbf|LB|Lb|lB|lb|LBS|LBs|LbS|Lbs|lBS|lBs|lbS|lbs|pound|POUND|Pound|pounds|POUNDS|Pounds|OZF|OZf|OzF|Ozf|oZF|oZf|ozF|ozf|OZ|Oz|oZ|oz|M[Nn])(?:/|
        / | per | PER | Per )(?:(?:M|m|CM|Cm|cM|cm|mm|MM|IN|In|iN|in|FT|Ft|fT|ft)(?:2|\^2|²)|(?:SQ|Sq|sQ|sq)\.?[ -]?(?:M|m|CM|Cm|cM|cm|inch|INCH|Inch|foot|FOOT|Foot|feet|FEET|Feet|(?:IN|In|iN|in|FT|Ft|fT|ft)\.?)|(?:square|SQUARE|Square)[
        -]?(?:inch|INCH|Inch|foot|FOOT|Foot|feet|FEET|Feet|(?:IN|In|iN|in|FT|Ft|fT|ft)\.?))|(?:M|m|meter|METER|Meter|meters|METERS|Meters|metre|METRE|Metre|metres|METRES|Metres|MTR|MTr|MtR|Mtr|mTR|mTr|mtR|mtr|mtrs|MTRS|Mtrs|mm|MM|millimeter|MILLIMETER|Millimeter|millimeters|MILLIMETERS|Millimeters|millimetre|MILLIMETRE|Millimetre|millimetres|MILLIMETRES|Millimetres|CM|Cm|cM|cm|centimeter|CENTIMETER|Centimeter|centimeters|CENTIMETERS|Centimeters|centimetre|CENTIMETRE|Centimetre|centimetres|CENTIMETRES|Centimetres|inch|INCH|Inch|inches|INCHES|Inches|["″”]|foot|FOOT|Foot|feet|FEET|Feet|(?:IN|In|iN|in|FT|Ft|fT|ft)(?:\.?)?|['′’]['′’]?)(?:[
        -]?(?:[Hh][2₂][Oo0]|WS|Ws|wS|ws|AQ|Aq|aQ|aq|HG|Hg|hG|hg|mercury|MERCURY|Mercury|QS|Qs|qS|qs|(?:water|WATER|Water)(?:[
        -]?(?:column|COLUMN|Column|(?:COL|COl|CoL|Col|cOL|cOl|coL|col)\.?))?|(?:OF|Of|oF|of)[ -]?(?:[Hh][2₂][Oo0]|HG|Hg|hG|hg|mercury|MERCURY|Mercury|(?:water|WATER|Water)(?:[
        -]?(?:column|COLUMN|Column|(?:COL|COl|CoL|Col|cOL|cOl|coL|col)\.?))?)|[Dd]['′’](?:EAU|EAu|EaU|Eau|eAU|eAu|eaU|eau))|\.?[
        -]?(?:[Ww]\.?[ -]?[CcGg]\.?|[Cc]\.?[EeAa]\.?))|[Ii](?:WC|Wc|wC|wc|WG|Wg|wG|wg))(?:[ -]?(?:G|g|gauge|GAUGE|Gauge|gage|GAGE|Gage|Ü|ü|EFF|EFf|EfF|Eff|eFF|eFf|efF|eff|REL|REl|ReL|Rel|rEL|rEl|reL|rel|A|a|absolute|ABSOLUTE|Absolute|D|d|\((?:G|g|gauge|GAUGE|Gauge|Ü|ü|A|a|ABS|ABs|AbS|Abs|aBS|aBs|abS|abs|D|d)\)|(?:ABS|ABs|AbS|Abs|aBS|aBs|abS|abs)\.?))?)$
      maxLength: 64
    PositiveHydraulicGradientText:
      type: string
      description: 'A number, then a unit of hydraulic gradient: `2.5m/100m`.'
      pattern: ^(?:0*[1-9][0-9]*(?:\.[0-9]*)?|0*\.0*[1-9][0-9]*)(?:[Ee][+-]?[0-9]{1,2})? ?(?:(?:(?:%|percent|PERCENT|Percent|‰|promille|PROMILLE|Promille|(?:PER|PEr|PeR|Per|pER|pEr|peR|per)[
        -]?(?:MIL|MIl|MiL|Mil|mIL|mIl|miL|mil|mille|MILLE|Mille))|(?:meter|METER|Meter|metre|METRE|Metre|MTR|MTr|MtR|Mtr|mTR|mTr|mtR|mtr|mtrs|MTRS|Mtrs|mm|MM|millimeter|MILLIMETER|Millimeter|millimeters|MILLIMETERS|Millimeters|millimetre|MILLIMETRE|Millimetre|millimetres|MILLIMETRES|Millimetres|CM|Cm|cM|cm|centimeter|CENTIMETER|Centimeter|centimeters|CENTIMETERS|Centimeters|centimetre|CENTIMETRE|Centimetre|centimetres|CENTIMETRES|Centimetres|inch|INCH|Inch|inches|INCHES|Inches|["″”]|foot|FOOT|Foot|MLC|MLc|MlC|Mlc|mLC|mLc|mlC|mlc|[Mm](?:[
        -]?(?:head|HEAD|Head|HD|Hd|hD|hd|(?:OF|Of|oF|of)[ -]?(?:head|HEAD|Head)))?|(?:meters|METERS|Meters|metres|METRES|Metres|feet|FEET|Feet)(?:[
        -]?(?:head|HEAD|Head|(?:OF|Of|oF|of)[ -]?(?:head|HEAD|Head)))?|(?:IN|In|iN|in)(?:\.?)?|['′’]['′’]?|(?:FT|Ft|fT|ft)(?:\.?(?:[
        -]?(?:head|HEAD|Head|HD|Hd|hD|hd|(?:OF|Of|oF|of)[ -]?(?:head|HEAD|Head)))?)?)(?:/| / | per | PER | Per )(?:1(?:0(?:[
        -]?|0(?:[ -]?|0[ -]?))|,000[ -]?))?(?:M|m|meter|METER|Meter|meters|METERS|Meters|metre|METRE|Metre|metres|METRES|Metres|MTR|MTr|MtR|Mtr|mTR|mTr|mtR|mtr|mtrs|MTRS|Mtrs|KM|Km|kM|km|kilometer|KILOMETER|Kilometer|kilometers|KILOMETERS|Kilometers|kilometre|KILOMETRE|Kilometre|kilometres|KILOMETRES|Kilometres|foot|FOOT|Foot|feet|FEET|Feet|YD|Yd|yD|yd|YDS|YDs|YdS|Yds|yDS|yDs|ydS|yds|yard|YARD|Yard|yards|YARDS|Yards|MI|Mi|mI|mi|mile|MILE|Mile|miles|MILES|Miles|CM|Cm|cM|cm|centimeter|CENTIMETER|Centimeter|centimeters|CENTIMETERS|Centimeters|centimetre|CENTIMETRE|Centimetre|centimetres|CENTIMETRES|Centimetres|mm|inch|INCH|Inch|inches|INCHES|Inches|["″”]|ML|Ml|mL|ml|LFM|LFm|LfM|Lfm|lFM|lFm|lfM|lfm|LF|Lf|lF|lf|(?:FT|Ft|fT|ft|IN|In|iN|in)(?:\.?)?|['′’]['′’]?)))$
      maxLength: 64
    PositivePressureGradientText:
      type: string
      description: 'A number, then a unit of pressure gradient: `2.5Pa/m`.'
      pattern: ^(?:0*[1-9][0-9]*(?:\.[0-9]*)?|0*\.0*[1-9][0-9]*)(?:[Ee][+-]?[0-9]{1,2})? ?(?:(?:(?:PA|Pa|pA|pa|pascal|PASCAL|Pascal|pascals|PASCALS|Pascals|HPA|HPa|HpA|Hpa|hPA|hPa|hpA|hpa|KPA|KPa|KpA|Kpa|kPA|kPa|kpA|kpa|kilopascal|KILOPASCAL|Kilopascal|kilopascals|KILOPASCALS|Kilopascals|megapascal|MEGAPASCAL|Megapascal|megapascals|MEGAPASCALS|Megapascals|BAR|BAr|BaR|Bar|bAR|bAr|baR|bar|bars|BARS|Bars|MBAR|mb|millibar|MILLIBAR|Millibar|millibars|MILLIBARS|Millibars|ATM|ATm|AtM|Atm|aTM|aTm|atM|atm|atmosphere|ATMOSPHERE|Atmosphere|atmospheres|ATMOSPHERES|Atmospheres|AT|At|aT|at|torr|TORR|Torr|PSI|PSi|PsI|Psi|pSI|pSi|psI|psi|KSI|KSi|KsI|Ksi|kSI|kSi|ksI|ksi|PSF|PSf|PsF|Psf|pSF|pSf|psF|psf|KSC|KSc|KsC|Ksc|kSC|kSc|ksC|ksc|OSI|OSi|OsI|Osi|oSI|oSi|osI|osi|(?:DA|Da|dA|da|M)(?:PA|Pa|pA|pa)|m(?:BAR|BAr|BaR|Bar|bAR|bAr|baR|bar)|[Pp]\.?[Ss]\.?[Ii]\.?)|(?:N|n|DAN|DAn|DaN|Dan|dAN|dAn|daN|dan|KN|Kn|kN|kn|DYN|DYn|DyN|Dyn|dYN|dYn|dyN|dyn|dyne|DYNE|Dyne|dynes|DYNES|Dynes|KGF|KGf|KgF|Kgf|kGF|kGf|kgF|kgf|KG|Kg|kG|kg|KP|Kp|kP|kp|LBF|LBf|LbF|Lbf|lBF|lBf|lbF|lbf|LB|Lb|lB|lb|LBS|LBs|LbS|Lbs|lBS|lBs|lbS|lbs|pound|POUND|Pound|pounds|POUNDS|Pounds|OZF|OZf|OzF|Ozf|oZF|oZf|ozF|ozf|OZ|Oz|oZ|oz|M[Nn])(?:/|
        / | per | PER | Per )(?:(?:M|m|CM|Cm|cM|cm|mm|MM|IN|In|iN|in|FT|Ft|fT|ft)(?:2|\^2|²)|(?:SQ|Sq|sQ|sq)\.?[ -]?(?:M|m|CM|Cm|cM|cm|inch|INCH|Inch|foot|FOOT|Foot|feet|FEET|Feet|(?:IN|In|iN|in|FT|Ft|fT|ft)\.?)|(?:square|SQUARE|Square)[
        -]?(?:inch|INCH|Inch|foot|FOOT|Foot|feet|FEET|Feet|(?:IN|In|iN|in|FT|Ft|fT|ft)\.?))|(?:M|m|meter|METER|Meter|meters|METERS|Meters|metre|METRE|Metre|metres|METRES|Metres|MTR|MTr|MtR|Mtr|mTR|mTr|mtR|mtr|mtrs|MTRS|Mtrs|mm|MM|millimeter|MILLIMETER|Millimeter|millimeters|MILLIMETERS|Millimeters|millimetre|MILLIMETRE|Millimetre|millimetres|MILLIMETRES|Millimetres|CM|Cm|cM|cm|centimeter|CENTIMETER|Centimeter|centimeters|CENTIMETERS|Centimeters|centimetre|CENTIMETRE|Centimetre|centimetres|CENTIMETRES|Centimetres|inch|INCH|Inch|inches|INCHES|Inches|["″”]|foot|FOOT|Foot|feet|FEET|Feet|(?:IN|In|iN|in|FT|Ft|fT|ft)(?:\.?)?|['′’]['′’]?)(?:[
        -]?(?:[Hh][2₂][Oo0]|WS|Ws|wS|ws|AQ|Aq|aQ|aq|HG|Hg|hG|hg|mercury|MERCURY|Mercury|QS|Qs|qS|qs|(?:water|WATER|Water)(?:[
        -]?(?:column|COLUMN|Column|(?:COL|COl|CoL|Col|cOL|cOl|coL|col)\.?))?|(?:OF|Of|oF|of)[ -]?(?:[Hh][2₂][Oo0]|HG|Hg|hG|hg|mercury|MERCURY|Mercury|(?:water|WATER|Water)(?:[
        -]?(?:column|COLUMN|Column|(?:COL|COl|CoL|Col|cOL|cOl|coL|col)\.?))?)|[Dd]['′’](?:EAU|EAu|EaU|Eau|eAU|eAu|eaU|eau))|\.?[
        -]?(?:[Ww]\.?[ -]?[CcGg]\.?|[Cc]\.?[EeAa]\.?))|[Ii](?:WC|Wc|wC|wc|WG|Wg|wG|wg))(?:G|g|D|d)?(?:/| / | per | PER | Per
        )(?:1(?:0(?:[ -]?|0(?:[ -]?|0[ -]?))|,000[ -]?))?(?:M|m|meter|METER|Meter|meters|METERS|Meters|metre|METRE|Metre|metres|METRES|Metres|MTR|MTr|MtR|Mtr|mTR|mTr|mtR|mtr|mtrs|MTRS|Mtrs|KM|Km|kM|km|kilometer|KILOMETER|Kilometer|kilometers|KILOMETERS|Kilometers|kilometre|KILOMETRE|Kilometre|kilometres|KILOMETRES|Kilometres|foot|FOOT|Foot|feet|FEET|Feet|YD|Yd|yD|yd|YDS|YDs|YdS|Yds|yDS|yDs|ydS|yds|yard|YARD|Yard|yards|YARDS|Yards|MI|Mi|mI|mi|mile|MILE|Mile|miles|MILES|Miles|CM|Cm|cM|cm|centimeter|CENTIMETER|Centimeter|centimeters|CENTIMETERS|Centimeters|centimetre|CENTIMETRE|Centimetre|centimetres|CENTIMETRES|Centimetres|mm|inch|INCH|Inch|inches|INCHES|Inches|["″”]|ML|Ml|mL|ml|LFM|LFm|LfM|Lfm|lFM|lFm|lfM|lfm|LF|Lf|lF|lf|(?:FT|Ft|fT|ft|IN|In|iN|in)(?:\.?)?|['′’]['′’]?))$
      maxLength: 64
    PipeSizeResultName:
      type: string
      enum:
      - required_diameter
      - governing_limit
      - selected.nominal_size
      - selected.inner_diameter
      - selected.velocity
      - selected.head_loss
      - selected.pressure_drop
      - selected.hydraulic_gradient
      - selected.pressure_gradient
      - selected.meets_limits
      - hydraulics.head_loss
      - hydraulics.pressure_drop
      - hydraulics.total_pressure_drop
      - hydraulics.gauge_pressure_drop
      - hydraulics.hydraulic_gradient
      - hydraulics.pressure_gradient
      - hydraulics.nominal_size
      - hydraulics.inner_diameter
      - hydraulics.velocity
      - hydraulics.reynolds
      - hydraulics.regime
      - hydraulics.mass_flow_rate
      - hydraulics.standard_flow_rate
      - hydraulics.flow_rate
      - hydraulics.friction_factor
      - hydraulics.fanning_friction_factor
      - hydraulics.unclamped_friction_factor
      - hydraulics.relative_roughness
      - hydraulics.method
      - hydraulics.density
      - hydraulics.dynamic_viscosity
      - hydraulics.kinematic_viscosity
      - hydraulics.temperature
      - hydraulics.absolute_pressure
      - hydraulics.outlet_absolute_pressure
      - hydraulics.outlet_mach
      - hydraulics.friction_head_loss
      - hydraulics.minor_head_loss
      - hydraulics.velocity_head
      - hydraulics.roughness
      - hydraulics.hazen_williams_c
      - hydraulics.minor_loss_coefficient
      - economic.nominal_size
      - economic.pipe_cost
      - economic.annual_cost
      - economic.life_cycle_cost
      - economic.meets_limits
      - warnings
    OperatingPoint:
      description: Where the curve of the whole set of pumps crosses the system curve.
      type: object
      properties:
        flow_rate:
          description: The flow through the pump.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          type: object
        head:
          description: The total head that the system needs at that flow.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          type: object
        efficiency:
          description: From the curve, or else `pump_efficiency`.
          type: number
          format: double
        shaft_power:
          description: The power at all shafts there. Null at zero efficiency.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        pressure_rise:
          description: '`head` as a pressure.'
          allOf:
          - $ref: '#/components/schemas/Quantity'
          type: object
        npsh_available:
          description: At this flow, given any suction field.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
      required:
      - efficiency
      - flow_rate
      - head
      - npsh_available
      - pressure_rise
      - shaft_power
      title: OperatingPoint
      nullable: true
    SystemCurvePoint:
      description: A point of the system curve.
      type: object
      properties:
        flow_rate:
          description: The flow through the pump.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          type: object
        head:
          description: The total head that the system needs at that flow.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          type: object
        pump_head:
          description: The pump's head at that flow, within its given points.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
      required:
      - flow_rate
      - head
      - pump_head
    SegmentResult:
      description: The flow in one segment.
      type: object
      properties:
        head_loss:
          description: Friction plus minor loss, with the sign of the flow.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        pressure_drop:
          description: density × gravity × `head_loss`. With a gas model, the drop of a level pipe.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        total_pressure_drop:
          description: '`pressure_drop` plus the weight of the rise.'
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        gauge_pressure_drop:
          description: 'What two gauges at the ends would show: `total_pressure_drop` less the outside air''s column, and
            in a pipeline plus the change of velocity pressure.'
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        hydraulic_gradient:
          description: Friction head loss per length.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        pressure_gradient:
          description: Friction pressure drop per length.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        nominal_size:
          description: The size taken, as its standard names it.
          type: string
          nullable: true
        inner_diameter:
          description: The bore; for a duct, its hydraulic diameter.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          type: object
        velocity:
          description: The mean velocity.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          type: object
        reynolds:
          description: The Reynolds number, never negative. Null without a viscosity.
          type: number
          format: double
          nullable: true
        regime:
          description: One of `no_flow`, `laminar`, `transitional`, `turbulent`. Null without a viscosity.
          type: string
          nullable: true
        mass_flow_rate:
          description: The mass flow. Null without a density.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        standard_flow_rate:
          description: 'For a named gas: its volume at the standard state of the unit.'
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        flow_rate:
          description: The volume flow; for a gas, that at the inlet.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          type: object
        friction_factor:
          description: Darcy's f; with Hazen-Williams, the f that gives the same loss. Null at zero flow.
          type: number
          format: double
          nullable: true
        fanning_friction_factor:
          description: A quarter of Darcy's f.
          type: number
          format: double
          nullable: true
        unclamped_friction_factor:
          description: Darcy's f before the clamp.
          type: number
          format: double
          nullable: true
        relative_roughness:
          description: Roughness over bore, where the method uses it.
          type: number
          format: double
          nullable: true
        method:
          description: The `method` used, or `given` for a known friction factor.
          type: string
          nullable: true
        density:
          description: The fluid's density.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        dynamic_viscosity:
          description: The fluid's dynamic viscosity.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        kinematic_viscosity:
          description: The fluid's kinematic viscosity.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        temperature:
          description: The temperature at which a named fluid was looked up.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        absolute_pressure:
          description: The fluid's pressure, given or assumed.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        outlet_absolute_pressure:
          description: 'For a named gas: its pressure at the outlet.'
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        outlet_mach:
          description: 'For a named gas: its Mach number at the outlet.'
          type: number
          format: double
          nullable: true
        friction_head_loss:
          description: The head lost along the wall.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        minor_head_loss:
          description: The head lost in fittings.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          type: object
        velocity_head:
          description: V²/2g.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          type: object
        roughness:
          description: The wall's roughness, where the method uses it.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        hazen_williams_c:
          description: The C used by Hazen-Williams.
          type: number
          format: double
          nullable: true
        minor_loss_coefficient:
          description: The sum of K, fittings included.
          type: number
          format: double
          nullable: true
        fittings:
          description: The K and the loss of each fitting.
          type: array
          items:
            $ref: '#/components/schemas/FittingLoss'
        id:
          description: The segment's `id`.
          type: string
          nullable: true
      required:
      - absolute_pressure
      - density
      - dynamic_viscosity
      - fanning_friction_factor
      - fittings
      - flow_rate
      - friction_factor
      - friction_head_loss
      - gauge_pressure_drop
      - hazen_williams_c
      - head_loss
      - hydraulic_gradient
      - id
      - inner_diameter
      - kinematic_viscosity
      - mass_flow_rate
      - method
      - minor_head_loss
      - minor_loss_coefficient
      - nominal_size
      - outlet_absolute_pressure
      - outlet_mach
      - pressure_drop
      - pressure_gradient
      - regime
      - relative_roughness
      - reynolds
      - roughness
      - standard_flow_rate
      - temperature
      - total_pressure_drop
      - unclamped_friction_factor
      - velocity
      - velocity_head
    PumpPowerResponse:
      description: The head, power and motor for a duty.
      type: object
      properties:
        mass_flow_rate:
          description: The mass flow. Null without a density.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        standard_flow_rate:
          description: 'For a named gas: its volume at the standard state of the unit.'
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        total_dynamic_head:
          description: The head that the pump must add.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          type: object
        static_head:
          description: The rise. Null where `head` was given.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        pressure_head:
          description: '`pressure_difference` as a head. Null where `head` was given.'
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        head_loss:
          description: The losses, before the margin. Null where `head` was given.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        hydraulic_power:
          description: The power that reaches the fluid.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          type: object
        shaft_power:
          description: The power at the pump's shaft.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          type: object
        motor_power:
          description: The electrical input. Null without `motor_efficiency`.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        motor_rating:
          description: The next standard motor at or above one pump's shaft power.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        annual_energy:
          description: '`motor_power` times the operating hours.'
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        annual_cost:
          description: '`annual_energy` times the price, in the price''s currency.'
          type: number
          format: double
          nullable: true
        npsh_available:
          description: Net positive suction head, given any suction field.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        npsh_margin:
          description: '`npsh_available` minus `npsh_required`.'
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        flow_rate:
          description: The duty flow.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          type: object
        density:
          description: The fluid's density.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          type: object
        pressure_rise:
          description: '`total_dynamic_head` as a pressure.'
          allOf:
          - $ref: '#/components/schemas/Quantity'
          type: object
        speed_ratio_for_duty:
          description: The speed, over that of `pump_curve`, at which the pumps meet the duty. Null beyond the curve's points.
          type: number
          format: double
          nullable: true
        operating_point:
          description: Null without `pump_curve`, or with no crossing.
          allOf:
          - $ref: '#/components/schemas/OperatingPoint'
          nullable: true
        system_curve:
          description: Given `pump_curve` or `include_system_curve`.
          type: array
          items:
            $ref: '#/components/schemas/SystemCurvePoint'
          nullable: true
        hydraulics:
          description: The flow in the pipe, where the system is one pipe.
          allOf:
          - $ref: '#/components/schemas/Hydraulics'
          nullable: true
        segments:
          description: The flow in each of the `segments`.
          type: array
          items:
            $ref: '#/components/schemas/SegmentResult'
          nullable: true
        warnings:
          description: Empty for an ordinary pipe.
          type: array
          items:
            $ref: '#/components/schemas/ResultWarning'
        assumptions:
          description: Every physical value that the service supplied.
          type: array
          items:
            $ref: '#/components/schemas/Assumption'
        steps:
          description: Present with `explain`.
          type: array
          items:
            $ref: '#/components/schemas/Step'
      required:
      - annual_cost
      - annual_energy
      - assumptions
      - density
      - flow_rate
      - head_loss
      - hydraulic_power
      - hydraulics
      - mass_flow_rate
      - motor_power
      - motor_rating
      - npsh_available
      - npsh_margin
      - operating_point
      - pressure_head
      - pressure_rise
      - segments
      - shaft_power
      - speed_ratio_for_duty
      - standard_flow_rate
      - static_head
      - system_curve
      - total_dynamic_head
      - warnings
    NonNegativeVolumeFlow:
      type: object
      description: A volume flow with its unit.
      required:
      - value
      - unit
      additionalProperties: false
      properties:
        value:
          type: number
          format: double
          minimum: 0
          description: The number, in `unit`.
        unit:
          description: Its unit.
          allOf:
          - $ref: '#/components/schemas/VolumeFlowUnit'
          example: m3/h
          type: string
      title: NonNegativeVolumeFlow
      nullable: true
    NonNegativeMassFlow:
      type: object
      description: A mass flow with its unit.
      required:
      - value
      - unit
      additionalProperties: false
      properties:
        value:
          type: number
          format: double
          minimum: 0
          description: The number, in `unit`.
        unit:
          description: Its unit.
          allOf:
          - $ref: '#/components/schemas/MassFlowUnit'
          example: kg/h
          type: string
      title: NonNegativeMassFlow
      nullable: true
    NonNegativeStandardVolumeFlow:
      type: object
      description: A standard volume flow with its unit.
      required:
      - value
      - unit
      additionalProperties: false
      properties:
        value:
          type: number
          format: double
          minimum: 0
          description: The number, in `unit`.
        unit:
          description: Its unit.
          allOf:
          - $ref: '#/components/schemas/StandardVolumeFlowUnit'
          example: Nm3/h
          type: string
      title: NonNegativeStandardVolumeFlow
      nullable: true
    NonNegativePower:
      type: object
      description: A power with its unit.
      required:
      - value
      - unit
      additionalProperties: false
      properties:
        value:
          type: number
          format: double
          minimum: 0
          description: The number, in `unit`.
        unit:
          description: Its unit.
          allOf:
          - $ref: '#/components/schemas/PowerUnit'
          example: kW
          type: string
      title: NonNegativePower
      nullable: true
    NonNegativeVelocity:
      type: object
      description: A velocity with its unit.
      required:
      - value
      - unit
      additionalProperties: false
      properties:
        value:
          type: number
          format: double
          minimum: 0
          description: The number, in `unit`.
        unit:
          description: Its unit.
          allOf:
          - $ref: '#/components/schemas/VelocityUnit'
          example: m/s
          type: string
      title: NonNegativeVelocity
      nullable: true
    Segment:
      description: One pipe of a series. The bore and the wall at the top level are its defaults.
      type: object
      properties:
        pipe_standard:
          description: A range of pipes from GET /pipe-standards. It implies its material.
          allOf:
          - $ref: '#/components/schemas/PipeStandardName'
          nullable: true
        nominal_size:
          description: 'A size of `pipe_standard`, as text: `4`, `1-1/2`, `DN100`, `110`.'
          type: string
          maxLength: 40
          nullable: true
        inner_diameter:
          description: The true bore, in place of `pipe_standard` with `nominal_size`.
          allOf:
          - $ref: '#/components/schemas/PositiveLength'
          nullable: true
        outer_diameter:
          description: The outside diameter, with `wall_thickness`, in place of `inner_diameter`.
          allOf:
          - $ref: '#/components/schemas/PositiveLength'
          nullable: true
        wall_thickness:
          description: The thickness of the wall, with `outer_diameter`.
          allOf:
          - $ref: '#/components/schemas/NonNegativeLength'
          nullable: true
        width:
          description: The inside width of a rectangular duct, with `height`.
          allOf:
          - $ref: '#/components/schemas/PositiveLength'
          nullable: true
        height:
          description: The inside height of a rectangular duct, with `width`.
          allOf:
          - $ref: '#/components/schemas/PositiveLength'
          nullable: true
        material:
          description: A wall from GET /materials. It supplies roughness and C.
          allOf:
          - $ref: '#/components/schemas/MaterialName'
          nullable: true
        roughness:
          description: The wall's absolute roughness. It wins over the material's.
          allOf:
          - $ref: '#/components/schemas/NonNegativeLength'
          nullable: true
        friction_factor:
          description: A known Darcy friction factor. It is used as it is.
          type: number
          format: double
          minimum: 0
          maximum: 1000000.0
          exclusiveMinimum: true
          nullable: true
        hazen_williams_c:
          description: The C of Hazen-Williams. It wins over the material's.
          type: number
          format: double
          minimum: 0
          maximum: 1000
          exclusiveMinimum: true
          nullable: true
        minor_loss_coefficient:
          description: A sum of loss coefficients K. It adds to `fittings`.
          type: number
          format: double
          minimum: 0
          maximum: 1000000000.0
          nullable: true
        fittings:
          description: Fittings and valves.
          type: array
          items:
            $ref: '#/components/schemas/Fitting'
          minItems: 0
          maxItems: 100
          nullable: true
        elevation_change:
          description: 'The height of the outlet minus that of the inlet. Default: level.'
          allOf:
          - $ref: '#/components/schemas/Length'
          nullable: true
        length:
          description: The length of the pipe.
          allOf:
          - $ref: '#/components/schemas/NonNegativeLength'
          type: object
        flow_rate:
          description: The flow from here on, after a take-off.
          allOf:
          - $ref: '#/components/schemas/VolumeFlow'
          nullable: true
        mass_flow_rate:
          description: The mass flow, in place of `flow_rate`.
          allOf:
          - $ref: '#/components/schemas/MassFlow'
          nullable: true
        standard_flow_rate:
          description: A named gas's volume at the standard state of its unit, in place of `flow_rate`.
          allOf:
          - $ref: '#/components/schemas/StandardVolumeFlow'
          nullable: true
        heat_load:
          description: The heat that the flow carries across `temperature_difference`.
          allOf:
          - $ref: '#/components/schemas/Power'
          nullable: true
        id:
          description: Your name for the segment. It comes back with its results.
          type: string
          maxLength: 200
          nullable: true
      required:
      - length
      additionalProperties: false
    MotorStandard:
      type: string
      enum:
      - iec
      - nema
      - null
      title: MotorStandard
      nullable: true
    PumpCurvePoint:
      description: A point from the pump's data sheet.
      type: object
      properties:
        flow_rate:
          description: The flow, higher than at the point before.
          allOf:
          - $ref: '#/components/schemas/NonNegativeVolumeFlow'
          type: object
        head:
          description: The pump's head at that flow.
          allOf:
          - $ref: '#/components/schemas/NonNegativeLength'
          nullable: true
        pressure_rise:
          description: The same as a pressure, in place of `head`.
          allOf:
          - $ref: '#/components/schemas/NonNegativePressure'
          nullable: true
        efficiency:
          description: The pump's efficiency at that flow.
          type: number
          format: double
          minimum: 0
          maximum: 1
          nullable: true
      required:
      - flow_rate
      additionalProperties: false
    PumpArrangement:
      type: string
      enum:
      - parallel
      - series
      - null
      title: PumpArrangement
      nullable: true
    EnergyUnit:
      type: string
      description: 'A unit of energy: `J`, `kWh`, `MWh`, `MJ`, `GJ`, `Btu`. GET /units lists other spellings.'
      pattern: ^(?:(?:J|j|joule|JOULE|Joule|joules|JOULES|Joules|KJ|Kj|kJ|kj|GJ|Gj|gJ|gj|WH|Wh|wH|wh|KWH|KWh|KwH|Kwh|kWH|kWh|kwH|kwh|GWH|GWh|GwH|Gwh|gWH|gWh|gwH|gwh|CAL|CAl|CaL|Cal|cAL|cAl|caL|cal|BTU|BTu|BtU|Btu|bTU|bTu|btU|btu|Btus|btus|BTUS|therm|THERM|Therm|therms|THERMS|Therms|M(?:J|j|WH|Wh|wH|wh|CAL|CAl|CaL|Cal|cAL|cAl|caL|cal|[Ww][*·⋅.
        -]?[Hh])|[Ww][*·⋅. -]?[Hh]|(?:KW|Kw|kW|kw)[*·⋅. -]?(?:H|h|HR|Hr|hR|hr)|[Kk](?:CAL|CAl|CaL|Cal|cAL|cAl|caL|cal|BTU|BTu|BtU|Btu|bTU|bTu|btU|btu)|[Gg](?:CAL|CAl|CaL|Cal|cAL|cAl|caL|cal)|(?:MM|Mm|mM|mm)(?:BTU|BTu|BtU|Btu|bTU|bTu|btU|btu)))$
      title: EnergyUnit
      nullable: true
    PumpPowerOutputUnits:
      description: Units for single results, by name and at any depth. They override `unit_system`.
      type: object
      properties:
        mass_flow_rate:
          description: The unit of `mass_flow_rate`.
          allOf:
          - $ref: '#/components/schemas/MassFlowUnit'
          nullable: true
        standard_flow_rate:
          description: The unit of `standard_flow_rate`.
          allOf:
          - $ref: '#/components/schemas/StandardVolumeFlowUnit'
          nullable: true
        total_dynamic_head:
          description: The unit of `total_dynamic_head`.
          allOf:
          - $ref: '#/components/schemas/LengthUnit'
          nullable: true
        static_head:
          description: The unit of `static_head`.
          allOf:
          - $ref: '#/components/schemas/LengthUnit'
          nullable: true
        pressure_head:
          description: The unit of `pressure_head`.
          allOf:
          - $ref: '#/components/schemas/LengthUnit'
          nullable: true
        head_loss:
          description: The unit of `head_loss`.
          allOf:
          - $ref: '#/components/schemas/LengthUnit'
          nullable: true
        hydraulic_power:
          description: The unit of `hydraulic_power`.
          allOf:
          - $ref: '#/components/schemas/PowerUnit'
          nullable: true
        shaft_power:
          description: The unit of `shaft_power`.
          allOf:
          - $ref: '#/components/schemas/PowerUnit'
          nullable: true
        motor_power:
          description: The unit of `motor_power`.
          allOf:
          - $ref: '#/components/schemas/PowerUnit'
          nullable: true
        motor_rating:
          description: The unit of `motor_rating`.
          allOf:
          - $ref: '#/components/schemas/PowerUnit'
          nullable: true
        annual_energy:
          description: The unit of `annual_energy`.
          allOf:
          - $ref: '#/components/schemas/EnergyUnit'
          nullable: true
        npsh_available:
          description: The unit of `npsh_available`.
          allOf:
          - $ref: '#/components/schemas/LengthUnit'
          nullable: true
        npsh_margin:
          description: The unit of `npsh_margin`.
          allOf:
          - $ref: '#/components/schemas/LengthUnit'
          nullable: true
        flow_rate:
          description: The unit of `flow_rate`.
          allOf:
          - $ref: '#/components/schemas/VolumeFlowUnit'
          nullable: true
        density:
          description: The unit of `density`.
          allOf:
          - $ref: '#/components/schemas/DensityUnit'
          nullable: true
        pressure_rise:
          description: The unit of `pressure_rise`.
          allOf:
          - $ref: '#/components/schemas/PressureUnit'
          nullable: true
        head:
          description: The unit of `head`.
          allOf:
          - $ref: '#/components/schemas/LengthUnit'
          nullable: true
        pump_head:
          description: The unit of `pump_head`.
          allOf:
          - $ref: '#/components/schemas/LengthUnit'
          nullable: true
        pressure_drop:
          description: The unit of `pressure_drop`.
          allOf:
          - $ref: '#/components/schemas/PressureUnit'
          nullable: true
        total_pressure_drop:
          description: The unit of `total_pressure_drop`.
          allOf:
          - $ref: '#/components/schemas/PressureUnit'
          nullable: true
        gauge_pressure_drop:
          description: The unit of `gauge_pressure_drop`.
          allOf:
          - $ref: '#/components/schemas/PressureUnit'
          nullable: true
        hydraulic_gradient:
          description: The unit of `hydraulic_gradient`.
          allOf:
          - $ref: '#/components/schemas/HydraulicGradientUnit'
          nullable: true
        pressure_gradient:
          description: The unit of `pressure_gradient`.
          allOf:
          - $ref: '#/components/schemas/PressureGradientUnit'
          nullable: true
        inner_diameter:
          description: The unit of `inner_diameter`.
          allOf:
          - $ref: '#/components/schemas/LengthUnit'
          nullable: true
        velocity:
          description: The unit of `velocity`.
          allOf:
          - $ref: '#/components/schemas/VelocityUnit'
          nullable: true
        dynamic_viscosity:
          description: The unit of `dynamic_viscosity`.
          allOf:
          - $ref: '#/components/schemas/DynamicViscosityUnit'
          nullable: true
        kinematic_viscosity:
          description: The unit of `kinematic_viscosity`.
          allOf:
          - $ref: '#/components/schemas/KinematicViscosityUnit'
          nullable: true
        temperature:
          description: The unit of `temperature`.
          allOf:
          - $ref: '#/components/schemas/TemperatureUnit'
          nullable: true
        absolute_pressure:
          description: The unit of `absolute_pressure`.
          allOf:
          - $ref: '#/components/schemas/PressureUnit'
          nullable: true
        outlet_absolute_pressure:
          description: The unit of `outlet_absolute_pressure`.
          allOf:
          - $ref: '#/components/schemas/PressureUnit'
          nullable: true
        friction_head_loss:
          description: The unit of `friction_head_loss`.
          allOf:
          - $ref: '#/components/schemas/LengthUnit'
          nullable: true
        minor_head_loss:
          description: The unit of `minor_head_loss`.
          allOf:
          - $ref: '#/components/schemas/LengthUnit'
          nullable: true
        velocity_head:
          description: The unit of `velocity_head`.
          allOf:
          - $ref: '#/components/schemas/LengthUnit'
          nullable: true
        roughness:
          description: The unit of `roughness`.
          allOf:
          - $ref: '#/components/schemas/LengthUnit'
          nullable: true
      additionalProperties: false
      title: PumpPowerOutputUnits
      nullable: true
    PumpPowerRequest:
      description: 'A flow, `pump_efficiency`, and either `head` or a system: one pipe, or `segments`.'
      type: object
      properties:
        flow_rate:
          description: The actual volume flow.
          allOf:
          - $ref: '#/components/schemas/NonNegativeVolumeFlow'
          nullable: true
        mass_flow_rate:
          description: The mass flow, in place of `flow_rate`.
          allOf:
          - $ref: '#/components/schemas/NonNegativeMassFlow'
          nullable: true
        standard_flow_rate:
          description: A named gas's volume at the standard state of its unit, in place of `flow_rate`.
          allOf:
          - $ref: '#/components/schemas/NonNegativeStandardVolumeFlow'
          nullable: true
        heat_load:
          description: The heat that the flow carries across `temperature_difference`.
          allOf:
          - $ref: '#/components/schemas/NonNegativePower'
          nullable: true
        velocity:
          description: The mean velocity in the first pipe, in place of `flow_rate`.
          allOf:
          - $ref: '#/components/schemas/NonNegativeVelocity'
          nullable: true
        temperature_difference:
          description: 'Between supply and return, for `heat_load`. A difference: 20 degF is 11.1 K.'
          allOf:
          - $ref: '#/components/schemas/PositiveTemperatureDifference'
          nullable: true
        specific_heat:
          description: For `heat_load`. A named fluid supplies it.
          allOf:
          - $ref: '#/components/schemas/PositiveSpecificHeat'
          nullable: true
        motor_efficiency:
          description: The motor's efficiency, for the electrical power and energy.
          type: number
          format: double
          minimum: 0
          maximum: 1
          exclusiveMinimum: true
          nullable: true
        annual_operating_hours:
          description: Hours a year at this duty, for the yearly energy.
          type: number
          format: double
          minimum: 0
          maximum: 8784
          nullable: true
        energy_price_per_kwh:
          description: The price of a kWh in any currency, for `annual_cost`.
          type: number
          format: double
          minimum: 0
          maximum: 1000000000.0
          nullable: true
        pump_efficiency:
          description: 'The pump''s efficiency: 0.75 for 75%.'
          type: number
          format: double
          minimum: 0
          maximum: 1
          exclusiveMinimum: true
        drive_efficiency:
          description: 'The efficiency of a belt or an inverter. Default: 1.'
          type: number
          format: double
          minimum: 0
          maximum: 1
          exclusiveMinimum: true
          nullable: true
        head:
          description: The total head, in place of a system.
          allOf:
          - $ref: '#/components/schemas/Length'
          nullable: true
        pressure_rise:
          description: The same as a pressure, in place of `head`.
          allOf:
          - $ref: '#/components/schemas/Pressure'
          nullable: true
        length:
          description: The length of a system that is one pipe.
          allOf:
          - $ref: '#/components/schemas/NonNegativeLength'
          nullable: true
        segments:
          description: Pipes in series, from the inlet.
          type: array
          items:
            $ref: '#/components/schemas/Segment'
          minItems: 1
          maxItems: 1000
          nullable: true
        static_head:
          description: The rise from source to delivery, in place of any `elevation_change`.
          allOf:
          - $ref: '#/components/schemas/Length'
          nullable: true
        pressure_difference:
          description: 'The pressure at delivery minus that at the source. Default: 0.'
          allOf:
          - $ref: '#/components/schemas/Pressure'
          nullable: true
        friction_margin:
          description: 'A margin on the losses: 0.15 adds 15%. Default: 0.'
          type: number
          format: double
          minimum: 0
          maximum: 1
          nullable: true
        motor_standard:
          description: 'The series of `motor_rating`. Default: `iec`.'
          allOf:
          - $ref: '#/components/schemas/MotorStandard'
          nullable: true
        suction_head:
          description: The height of the source's surface above the pump. A lift is negative.
          allOf:
          - $ref: '#/components/schemas/Length'
          nullable: true
        suction_absolute_pressure:
          description: 'The pressure on the source''s surface, or that a loop is filled to at the pump''s inlet. Default:
            the atmosphere, or `absolute_pressure` if that is lower.'
          allOf:
          - $ref: '#/components/schemas/Pressure'
          nullable: true
        suction_head_loss:
          description: The loss in the suction line at the duty flow. It counts for NPSH only.
          allOf:
          - $ref: '#/components/schemas/NonNegativeLength'
          nullable: true
        npsh_required:
          description: The NPSH that the pump needs at this flow.
          allOf:
          - $ref: '#/components/schemas/NonNegativeLength'
          nullable: true
        pump_curve:
          description: One pump's curve, for `operating_point`.
          type: array
          items:
            $ref: '#/components/schemas/PumpCurvePoint'
          minItems: 1
          maxItems: 50
          nullable: true
        pump_count:
          description: 'How many equal pumps share the duty. Default: 1.'
          type: integer
          minimum: 1
          maximum: 100
          nullable: true
        pump_arrangement:
          description: How they are joined.
          allOf:
          - $ref: '#/components/schemas/PumpArrangement'
          nullable: true
        speed_ratio:
          description: 'Their speed over that of `pump_curve`. Default: 1.'
          type: number
          format: double
          minimum: 0.01
          maximum: 10
          nullable: true
        include_system_curve:
          description: Give `system_curve` without a `pump_curve`.
          type: boolean
          nullable: true
        pipe_standard:
          description: A range of pipes from GET /pipe-standards. It implies its material.
          allOf:
          - $ref: '#/components/schemas/PipeStandardName'
          nullable: true
        nominal_size:
          description: 'A size of `pipe_standard`, as text: `4`, `1-1/2`, `DN100`, `110`.'
          type: string
          maxLength: 40
          nullable: true
        inner_diameter:
          description: The true bore, in place of `pipe_standard` with `nominal_size`.
          allOf:
          - $ref: '#/components/schemas/PositiveLength'
          nullable: true
        outer_diameter:
          description: The outside diameter, with `wall_thickness`, in place of `inner_diameter`.
          allOf:
          - $ref: '#/components/schemas/PositiveLength'
          nullable: true
        wall_thickness:
          description: The thickness of the wall, with `outer_diameter`.
          allOf:
          - $ref: '#/components/schemas/NonNegativeLength'
          nullable: true
        width:
          description: The inside width of a rectangular duct, with `height`.
          allOf:
          - $ref: '#/components/schemas/PositiveLength'
          nullable: true
        height:
          description: The inside height of a rectangular duct, with `width`.
          allOf:
          - $ref: '#/components/schemas/PositiveLength'
          nullable: true
        material:
          description: A wall from GET /materials. It supplies roughness and C.
          allOf:
          - $ref: '#/components/schemas/MaterialName'
          nullable: true
        roughness:
          description: The wall's absolute roughness. It wins over the material's.
          allOf:
          - $ref: '#/components/schemas/NonNegativeLength'
          nullable: true
        friction_factor:
          description: A known Darcy friction factor. It is used as it is.
          type: number
          format: double
          minimum: 0
          maximum: 1000000.0
          exclusiveMinimum: true
          nullable: true
        hazen_williams_c:
          description: The C of Hazen-Williams. It wins over the material's.
          type: number
          format: double
          minimum: 0
          maximum: 1000
          exclusiveMinimum: true
          nullable: true
        minor_loss_coefficient:
          description: A sum of loss coefficients K. It adds to `fittings`.
          type: number
          format: double
          minimum: 0
          maximum: 1000000000.0
          nullable: true
        fittings:
          description: Fittings and valves.
          type: array
          items:
            $ref: '#/components/schemas/Fitting'
          minItems: 0
          maxItems: 100
          nullable: true
        elevation_change:
          description: 'The height of the outlet minus that of the inlet. Default: level.'
          allOf:
          - $ref: '#/components/schemas/Length'
          nullable: true
        fluid:
          description: 'A fluid from GET /fluids. Default: `water`.'
          allOf:
          - $ref: '#/components/schemas/FluidName'
          nullable: true
        temperature:
          description: 'The temperature of a named fluid. Default: 20 °C.'
          allOf:
          - $ref: '#/components/schemas/Temperature'
          nullable: true
        absolute_pressure:
          description: 'The fluid''s pressure, at the pipe''s inlet. A gauge unit adds the atmosphere. Default: the atmosphere.'
          allOf:
          - $ref: '#/components/schemas/Pressure'
          nullable: true
        gauge_pressure:
          description: The pressure above the atmosphere, in place of `absolute_pressure`.
          allOf:
          - $ref: '#/components/schemas/Pressure'
          nullable: true
        altitude:
          description: 'The height above the sea, which sets the atmosphere. Default: 0, so 1 atm.'
          allOf:
          - $ref: '#/components/schemas/Length'
          nullable: true
        gas_gravity:
          description: 'The molar mass of `natural_gas` over that of air. Default: 0.6.'
          type: number
          format: double
          minimum: 0.55
          maximum: 1.0
          nullable: true
        mass_fraction:
          description: 'The share of glycol by mass: 0.3 for 30%.'
          type: number
          format: double
          minimum: 0
          maximum: 1
          nullable: true
        volume_fraction:
          description: The share of glycol by volume, in place of `mass_fraction`.
          type: number
          format: double
          minimum: 0
          maximum: 1
          nullable: true
        density:
          description: The density, in place of a named fluid.
          allOf:
          - $ref: '#/components/schemas/PositiveDensity'
          nullable: true
        specific_gravity:
          description: The density over 999.0 kg/m³, in place of `density`.
          type: number
          format: double
          minimum: 0
          maximum: 30
          exclusiveMinimum: true
          nullable: true
        dynamic_viscosity:
          description: The viscosity, in place of a named fluid.
          allOf:
          - $ref: '#/components/schemas/PositiveDynamicViscosity'
          nullable: true
        kinematic_viscosity:
          description: The viscosity over the density, in place of `dynamic_viscosity`.
          allOf:
          - $ref: '#/components/schemas/PositiveKinematicViscosity'
          nullable: true
        vapor_pressure:
          description: The absolute pressure at which the liquid boils. A named liquid supplies it.
          allOf:
          - $ref: '#/components/schemas/Pressure'
          nullable: true
        laminar_limit:
          description: 'The highest Reynolds number that is laminar. Default: 2000.'
          type: number
          format: double
          minimum: 2000.0
          maximum: 2300
          nullable: true
        method:
          description: 'The friction formula. Default: `colebrook`.'
          allOf:
          - $ref: '#/components/schemas/Method'
          nullable: true
        transition:
          description: 'How f runs from the laminar limit to Re 4,000. Default: `cubic`. `turbulent` is the safe side.'
          allOf:
          - $ref: '#/components/schemas/Transition'
          nullable: true
        clamp:
          description: 'When a computed f is held within 0.008 to 0.08. Default: `auto`, which spares laminar flow.'
          allOf:
          - $ref: '#/components/schemas/Clamp'
          nullable: true
        gravity:
          description: 'The acceleration of gravity. Default: 9.80665 m/s².'
          allOf:
          - $ref: '#/components/schemas/PositiveAcceleration'
          nullable: true
        application:
          description: A use from GET /applications. It picks the advised velocity and gradient.
          allOf:
          - $ref: '#/components/schemas/ApplicationName'
          nullable: true
        unit_system:
          description: 'The units of the answer: `si` (default), `metric` (mm, m3/h, kPa, kW) or `us` (in, ft, gpm, psi, hp).'
          allOf:
          - $ref: '#/components/schemas/UnitSystem'
          nullable: true
        explain:
          description: Add the `steps` of the calculation.
          type: boolean
          nullable: true
        output_units:
          description: Units for single results, by name and at any depth. They override `unit_system`.
          allOf:
          - $ref: '#/components/schemas/PumpPowerOutputUnits'
          nullable: true
      required:
      - pump_efficiency
      additionalProperties: false
    NonNegativeVolumeFlowText:
      type: string
      description: 'A number, then a unit of volume flow: `2.5m3/h`.'
      pattern: ^(?:[0-9]+(?:\.[0-9]*)?|\.[0-9]+)(?:[Ee][+-]?[0-9]{1,2})? ?(?:(?:(?:cumec|CUMEC|Cumec|cumecs|CUMECS|Cumecs|cusec|CUSEC|Cusec|cusecs|CUSECS|Cusecs|KLD|KLd|KlD|Kld|kLD|kLd|klD|kld|MGD|MGd|MgD|Mgd|mGD|mGd|mgD|mgd|imgd|IMGD|Imgd|migd|MIGD|Migd|AFD|AFd|AfD|Afd|aFD|aFd|afD|afd|KBD|KBd|KbD|Kbd|kBD|kBd|kbD|kbd|kbpd|KBPD|Kbpd|(?:L|l|LTR|LTr|LtR|Ltr|lTR|lTr|ltR|ltr|GAL|GAl|GaL|Gal|gAL|gAl|gaL|gal)(?:/|
        / | per | PER | Per )[Mm]|(?:GPM|GPm|GpM|Gpm|gPM|gPm|gpM|gpm)[ -]?(?:US|Us|uS|us|UK|Uk|uK|uk|\((?:US|Us|uS|us|UK|Uk|uK|uk|IMP|IMp|ImP|Imp|iMP|iMp|imP|imp)\))|M(?:LD|Ld|lD|ld|LPD|LPd|LpD|Lpd|lPD|lPd|lpD|lpd|(?:GAL|GAl|GaL|Gal|gAL|gAl|gaL|gal)(?:/|
        / | per | PER | Per )(?:D|d|DAY|DAy|DaY|Day|dAY|dAy|daY|day))|(?:US|Us|uS|us|UK|Uk|uK|uk)[ -]?(?:MGD|MGd|MgD|Mgd|mGD|mGd|mgD|mgd)|MG(?:/|
        / | per | PER | Per )(?:D|d|DAY|DAy|DaY|Day|dAY|dAy|daY|day)|(?:B|b|KB|Kb|kB|kb)(?:/| / | per | PER | Per )[Dd])|(?:CBM|CBm|CbM|Cbm|cBM|cBm|cbM|cbm|CC|Cc|cC|cc|L|l|ℓ|ℓ|LT|Lt|lT|lt|LTS|LTs|LtS|Lts|lTS|lTs|ltS|lts|LTR|LTr|LtR|Ltr|lTR|lTr|ltR|ltr|ltrs|LTRS|Ltrs|liter|LITER|Liter|liters|LITERS|Liters|litre|LITRE|Litre|litres|LITRES|Litres|HL|Hl|hL|hl|KL|Kl|kL|kl|CF|Cf|cF|cf|CFT|CFt|CfT|Cft|cFT|cFt|cfT|cft|gals|GALS|Gals|gallon|GALLON|Gallon|gallons|GALLONS|Gallons|igal|IGAL|Igal|BBL|BBl|BbL|Bbl|bBL|bBl|bbL|bbl|bbls|BBLS|Bbls|barrel|BARREL|Barrel|barrels|BARRELS|Barrels|kbbl|KBBL|Kbbl|AF|Af|aF|af|ACF|ACf|AcF|Acf|aCF|aCf|acF|acf|(?:M|m|DM|Dm|dM|dm|CM|Cm|cM|cm|IN|In|iN|in|FT|Ft|fT|ft|YD|Yd|yD|yd|AM|Am|aM|am|BM|Bm|bM|bm)(?:3|\^3|³)|(?:CU|Cu|cU|cu)\.?[
        -]?(?:M|m|inch|INCH|Inch|inches|INCHES|Inches|foot|FOOT|Foot|feet|FEET|Feet|YD|Yd|yD|yd|(?:IN|In|iN|in|FT|Ft|fT|ft)\.?)|(?:cubic|CUBIC|Cubic)[
        -]?(?:meter|METER|Meter|meters|METERS|Meters|metre|METRE|Metre|metres|METRES|Metres|inch|INCH|Inch|inches|INCHES|Inches|foot|FOOT|Foot|feet|FEET|Feet|(?:IN|In|iN|in|FT|Ft|fT|ft)\.?)|(?:GAL|GAl|GaL|Gal|gAL|gAl|gaL|gal)(?:\.?|[
        -]?\((?:US|Us|uS|us|UK|Uk|uK|uk|IMP|IMp|ImP|Imp|iMP|iMp|imP|imp)\))?|[Uu]\.?[Ss]\.?[ -]?(?:gals|GALS|Gals|gallon|GALLON|Gallon|gallons|GALLONS|Gallons|(?:GAL|GAl|GaL|Gal|gAL|gAl|gaL|gal)(?:\.?)?)|(?:UK|Uk|uK|uk)(?:GAL|GAl|GaL|Gal|gAL|gAl|gaL|gal|[
        -]?(?:GAL|GAl|GaL|Gal|gAL|gAl|gaL|gal|gals|GALS|Gals|gallon|GALLON|Gallon|gallons|GALLONS|Gallons))|(?:IMP|IMp|ImP|Imp|iMP|iMp|imP|imp)\.?[
        -]?(?:GAL|GAl|GaL|Gal|gAL|gAl|gaL|gal|gals|GALS|Gals|gallon|GALLON|Gallon|gallons|GALLONS|Gallons)|(?:imperial|IMPERIAL|Imperial)[
        -]?(?:GAL|GAl|GaL|Gal|gAL|gAl|gaL|gal|gals|GALS|Gals|gallon|GALLON|Gallon|gallons|GALLONS|Gallons)|(?:K|k|MM|Mm|mM|mm)(?:GAL|GAl|GaL|Gal|gAL|gAl|gaL|gal)|(?:million|MILLION|Million)[
        -]?(?:GAL|GAl|GaL|Gal|gAL|gAl|gaL|gal|gallons|GALLONS|Gallons)|(?:acre|ACRE|Acre)(?:-(?:FT|Ft|fT|ft)|[ -]?(?:FT|Ft|fT|ft|foot|FOOT|Foot|feet|FEET|Feet))|(?:AC|Ac|aC|ac)[
        -]?(?:FT|Ft|fT|ft|foot|FOOT|Foot|feet|FEET|Feet))(?:[*·⋅. -]?(?:S|s|MIN|MIn|MiN|Min|mIN|mIn|miN|min|H|h|D|d|YR|Yr|yR|yr)(?:-1|\^-1|⁻¹)|(?:/|
        / | per | PER | Per )(?:S|s|secs|SECS|Secs|second|SECOND|Second|seconds|SECONDS|Seconds|mins|MINS|Mins|MN|Mn|mN|mn|minute|MINUTE|Minute|minutes|MINUTES|Minutes|H|h|HRS|HRs|HrS|Hrs|hRS|hRs|hrS|hrs|hour|HOUR|Hour|hours|HOURS|Hours|STD|STd|StD|Std|sTD|sTd|stD|std|D|d|DAY|DAy|DaY|Day|dAY|dAy|daY|day|days|DAYS|Days|J|j|jour|JOUR|Jour|TAG|TAg|TaG|Tag|tAG|tAg|taG|tag|YR|Yr|yR|yr|year|YEAR|Year|A|a|AN|An|aN|an|(?:SEC|SEc|SeC|Sec|sEC|sEc|seC|sec|MIN|MIn|MiN|Min|mIN|mIn|miN|min|HR|Hr|hR|hr)(?:\.?)?))|(?:milliliter|MILLILITER|Milliliter|milliliters|MILLILITERS|Milliliters|millilitre|MILLILITRE|Millilitre|millilitres|MILLILITRES|Millilitres|UL|Ul|uL|ul|(?:m|[µμ])[Ll]|mm(?:3|\^3|³))(?:/|
        / | per | PER | Per )(?:S|s|secs|SECS|Secs|second|SECOND|Second|seconds|SECONDS|Seconds|mins|MINS|Mins|MN|Mn|mN|mn|minute|MINUTE|Minute|minutes|MINUTES|Minutes|H|h|HRS|HRs|HrS|Hrs|hRS|hRs|hrS|hrs|hour|HOUR|Hour|hours|HOURS|Hours|STD|STd|StD|Std|sTD|sTd|stD|std|(?:SEC|SEc|SeC|Sec|sEC|sEc|seC|sec|MIN|MIn|MiN|Min|mIN|mIn|miN|min|HR|Hr|hR|hr)(?:\.?)?)|(?:megaliter|MEGALITER|Megaliter|megaliters|MEGALITERS|Megaliters|megalitre|MEGALITRE|Megalitre|megalitres|MEGALITRES|Megalitres|M[Ll])(?:/|
        / | per | PER | Per )(?:H|h|HRS|HRs|HrS|Hrs|hRS|hRs|hrS|hrs|hour|HOUR|Hour|hours|HOURS|Hours|STD|STd|StD|Std|sTD|sTd|stD|std|D|d|DAY|DAy|DaY|Day|dAY|dAy|daY|day|days|DAYS|Days|J|j|jour|JOUR|Jour|TAG|TAg|TaG|Tag|tAG|tAg|taG|tag|YR|Yr|yR|yr|year|YEAR|Year|A|a|AN|An|aN|an|(?:HR|Hr|hR|hr)(?:\.?)?)|(?:KLP|KLp|KlP|Klp|kLP|kLp|klP|klp|ACF|ACf|AcF|Acf|aCF|aCf|acF|acf|CM|Cm|cM|cm|ACM|ACm|AcM|Acm|aCM|aCm|acM|acm|BP|Bp|bP|bp|BOP|BOp|BoP|Bop|bOP|bOp|boP|bop|BWP|BWp|BwP|Bwp|bWP|bWp|bwP|bwp|BLP|BLp|BlP|Blp|bLP|bLp|blP|blp|[GgLl]\.?[Pp]\.?|[Uu]\.?[Ss]\.?[
        -]?[Gg]\.?[Pp]\.?|(?:UK|Uk|uK|uk|I|i|imperial|IMPERIAL|Imperial)[ -]?(?:GP|Gp|gP|gp)|(?:IMP|IMp|ImP|Imp|iMP|iMp|imP|imp)\.?[
        -]?(?:GP|Gp|gP|gp)|[Cc]\.?[Ff]\.?)[SsMmHhDd]\.?))$
      maxLength: 64
    NonNegativeMassFlowText:
      type: string
      description: 'A number, then a unit of mass flow: `2.5kg/h`.'
      pattern: ^(?:[0-9]+(?:\.[0-9]*)?|\.[0-9]+)(?:[Ee][+-]?[0-9]{1,2})? ?(?:(?:(?:PPH|PPh|PpH|Pph|pPH|pPh|ppH|pph|kpph|KPPH|Kpph)|(?:KG|Kg|kG|kg|KGS|KGs|KgS|Kgs|kGS|kGs|kgS|kgs|kilogram|KILOGRAM|Kilogram|kilograms|KILOGRAMS|Kilograms|G|g|gram|GRAM|Gram|grams|GRAMS|Grams|mg|Mg|T|t|TE|Te|tE|te|tonne|TONNE|Tonne|tonnes|TONNES|Tonnes|LBM|LBm|LbM|Lbm|lBM|lBm|lbM|lbm|pound|POUND|Pound|pounds|POUNDS|Pounds|#|OZ|Oz|oZ|oz|[Ss][Ll][Uu][Gg]|slugs|SLUGS|Slugs|KLB|KLb|KlB|Klb|kLB|kLb|klB|klb|klbs|KLBS|Klbs|klbm|KLBM|Klbm|(?:metric|METRIC|Metric|short|SHORT|Short)[
        -]?(?:TON|TOn|ToN|Ton|tON|tOn|toN|ton|tons|TONS|Tons)|(?:LB|Lb|lB|lb|LBS|LBs|LbS|Lbs|lBS|lBs|lbS|lbs)(?:\.?)?)(?:[*·⋅.
        -]?(?:S|s|MIN|MIn|MiN|Min|mIN|mIn|miN|min|H|h|D|d|YR|Yr|yR|yr)(?:-1|\^-1|⁻¹)|(?:/| / | per | PER | Per )(?:S|s|secs|SECS|Secs|second|SECOND|Second|seconds|SECONDS|Seconds|mins|MINS|Mins|MN|Mn|mN|mn|minute|MINUTE|Minute|minutes|MINUTES|Minutes|H|h|HRS|HRs|HrS|Hrs|hRS|hRs|hrS|hrs|hour|HOUR|Hour|hours|HOURS|Hours|STD|STd|StD|Std|sTD|sTd|stD|std|D|d|DAY|DAy|DaY|Day|dAY|dAy|daY|day|days|DAYS|Days|J|j|jour|JOUR|Jour|TAG|TAg|TaG|Tag|tAG|tAg|taG|tag|YR|Yr|yR|yr|year|YEAR|Year|A|a|AN|An|aN|an|(?:SEC|SEc|SeC|Sec|sEC|sEc|seC|sec|MIN|MIn|MiN|Min|mIN|mIn|miN|min|HR|Hr|hR|hr)(?:\.?)?))|(?:TP|Tp|tP|tp|KGP|KGp|KgP|Kgp|kGP|kGp|kgP|kgp)[SsMmHhDd]|(?:mt|MT)(?:/|
        / | per | PER | Per )(?:H|h|HRS|HRs|HrS|Hrs|hRS|hRs|hrS|hrs|hour|HOUR|Hour|hours|HOURS|Hours|STD|STd|StD|Std|sTD|sTd|stD|std|D|d|DAY|DAy|DaY|Day|dAY|dAy|daY|day|days|DAYS|Days|J|j|jour|JOUR|Jour|TAG|TAg|TaG|Tag|tAG|tAg|taG|tag|(?:HR|Hr|hR|hr)(?:\.?)?)))$
      maxLength: 64
    NonNegativeStandardVolumeFlowText:
      type: string
      description: 'A number, then a unit of standard volume flow: `2.5Nm3/h`.'
      pattern: ^(?:[0-9]+(?:\.[0-9]*)?|\.[0-9]+)(?:[Ee][+-]?[0-9]{1,2})? ?(?:(?:(?:SLM|SLm|SlM|Slm|sLM|sLm|slM|slm|[Mm](?:3|\^3|³)(?:/|
        / | per | PER | Per )[Hh][ -]?(?:[Ii]\.?[ -]?[Nn]\.?|\([Nn]\))|(?:NL|Nl|nL|nl)(?:/| / | per | PER | Per )[Mm])|(?:NL|Nl|nL|nl|LN|Ln|lN|ln|SCM|SCm|ScM|Scm|sCM|sCm|scM|scm|MMscm|mmscm|MMSCM|Mmscm|SL|Sl|sL|sl|SCC|SCc|ScC|Scc|sCC|sCc|scC|scc|SCF|SCf|ScF|Scf|sCF|sCf|scF|scf|MCF|MCf|McF|Mcf|mCF|mCf|mcF|mcf|kscf|KSCF|Kscf|MMcf|mmcf|MMCF|Mmcf|(?:NM|Nm|nM|nm|SM|Sm|sM|sm|KNM|KNm|KnM|Knm|kNM|kNm|knM|knm|KSM|KSm|KsM|Ksm|kSM|kSm|ksM|ksm|MMSm|mmsm|MMSM|Mmsm|SFT|SFt|SfT|Sft|sFT|sFt|sfT|sft)(?:3|\^3|³)|[Nn]\.?[
        -]?[Mm](?:3|\^3|³)|[Mm](?:SCF|SCf|ScF|Scf|sCF|sCf|scF|scf|(?:3|\^3|³)[ -]?(?:N|n|\((?:N|n|ST|St|sT|st)\)))|[Ll][ -]?\([Nn]\)|(?:STD|STd|StD|Std|sTD|sTd|stD|std)\.?[
        -]?(?:M|m|FT|Ft|fT|ft)(?:3|\^3|³)|(?:MM|Mm|mM|mm)(?:SCF|SCf|ScF|Scf|sCF|sCf|scF|scf))(?:[*·⋅. -]?(?:S|s|MIN|MIn|MiN|Min|mIN|mIn|miN|min|H|h|D|d|YR|Yr|yR|yr)(?:-1|\^-1|⁻¹)|(?:/|
        / | per | PER | Per )(?:S|s|secs|SECS|Secs|second|SECOND|Second|seconds|SECONDS|Seconds|mins|MINS|Mins|MN|Mn|mN|mn|minute|MINUTE|Minute|minutes|MINUTES|Minutes|H|h|HRS|HRs|HrS|Hrs|hRS|hRs|hrS|hrs|hour|HOUR|Hour|hours|HOURS|Hours|STD|STd|StD|Std|sTD|sTd|stD|std|D|d|DAY|DAy|DaY|Day|dAY|dAy|daY|day|days|DAYS|Days|J|j|jour|JOUR|Jour|TAG|TAg|TaG|Tag|tAG|tAg|taG|tag|YR|Yr|yR|yr|year|YEAR|Year|A|a|AN|An|aN|an|(?:SEC|SEc|SeC|Sec|sEC|sEc|seC|sec|MIN|MIn|MiN|Min|mIN|mIn|miN|min|HR|Hr|hR|hr)(?:\.?)?))|(?:SCF|SCf|ScF|Scf|sCF|sCf|scF|scf|MCF|MCf|McF|Mcf|mCF|mCf|mcF|mcf|kscf|KSCF|Kscf|MMcf|mmcf|MMCF|Mmcf|SCC|SCc|ScC|Scc|sCC|sCc|scC|scc|MMscm|mmscm|MMSCM|Mmscm|NCM|NCm|NcM|Ncm|nCM|nCm|ncM|ncm|SCM|SCm|ScM|Scm|sCM|sCm|scM|scm|NLP|NLp|NlP|Nlp|nLP|nLp|nlP|nlp|SLP|SLp|SlP|Slp|sLP|sLp|slP|slp|(?:SFT|SFt|SfT|Sft|sFT|sFt|sfT|sft)(?:3|\^3|³)|(?:STD|STd|StD|Std|sTD|sTd|stD|std)\.?[
        -]?(?:FT|Ft|fT|ft)(?:3|\^3|³)|(?:M|m|MM|Mm|mM|mm)(?:SCF|SCf|ScF|Scf|sCF|sCf|scF|scf))[SsMmHhDd]))$
      maxLength: 64
    NonNegativePowerText:
      type: string
      description: 'A number, then a unit of power: `2.5kW`.'
      pattern: ^(?:[0-9]+(?:\.[0-9]*)?|\.[0-9]+)(?:[Ee][+-]?[0-9]{1,2})? ?(?:(?:(?:W|w|watt|WATT|Watt|watts|WATTS|Watts|KW|Kw|kW|kw|KWT|KWt|KwT|Kwt|kWT|kWt|kwT|kwt|kWth|kwth|KWTH|Kwth|kilowatt|KILOWATT|Kilowatt|kilowatts|KILOWATTS|Kilowatts|megawatt|MEGAWATT|Megawatt|megawatts|MEGAWATTS|Megawatts|GW|Gw|gW|gw|HP|Hp|hP|hp|horsepower|HORSEPOWER|Horsepower|PS|Ps|pS|ps|CV|Cv|cV|cv|CH|Ch|cH|ch|MBH|MBh|MbH|Mbh|mBH|mBh|mbH|mbh|MMBH|mmbh|Mmbh|TR|Tr|tR|tr|RT|Rt|rT|rt|M(?:W|w|WT|Wt|wT|wt|WTH|WTh|WtH|Wth|wTH|wTh|wtH|wth)|(?:US|Us|uS|us)[
        -]?(?:RT|Rt|rT|rt)|(?:TON|TOn|ToN|Ton|tON|tOn|toN|ton|tons|TONS|Tons)(?:[ -]?(?:refrigeration|REFRIGERATION|Refrigeration|(?:OF|Of|oF|of)[
        -]?(?:refrigeration|REFRIGERATION|Refrigeration)))?)|(?:J|j|joule|JOULE|Joule|joules|JOULES|Joules|KJ|Kj|kJ|kj|GJ|Gj|gJ|gj|WH|Wh|wH|wh|KWH|KWh|KwH|Kwh|kWH|kWh|kwH|kwh|GWH|GWh|GwH|Gwh|gWH|gWh|gwH|gwh|CAL|CAl|CaL|Cal|cAL|cAl|caL|cal|BTU|BTu|BtU|Btu|bTU|bTu|btU|btu|Btus|btus|BTUS|therm|THERM|Therm|therms|THERMS|Therms|M(?:J|j|WH|Wh|wH|wh|CAL|CAl|CaL|Cal|cAL|cAl|caL|cal|[Ww][*·⋅.
        -]?[Hh])|[Ww][*·⋅. -]?[Hh]|(?:KW|Kw|kW|kw)[*·⋅. -]?(?:H|h|HR|Hr|hR|hr)|[Kk](?:CAL|CAl|CaL|Cal|cAL|cAl|caL|cal|BTU|BTu|BtU|Btu|bTU|bTu|btU|btu)|[Gg](?:CAL|CAl|CaL|Cal|cAL|cAl|caL|cal)|(?:MM|Mm|mM|mm)(?:BTU|BTu|BtU|Btu|bTU|bTu|btU|btu))(?:/|
        / | per | PER | Per )(?:S|s|secs|SECS|Secs|second|SECOND|Second|seconds|SECONDS|Seconds|mins|MINS|Mins|MN|Mn|mN|mn|minute|MINUTE|Minute|minutes|MINUTES|Minutes|H|h|HRS|HRs|HrS|Hrs|hRS|hRs|hrS|hrs|hour|HOUR|Hour|hours|HOURS|Hours|STD|STd|StD|Std|sTD|sTd|stD|std|D|d|DAY|DAy|DaY|Day|dAY|dAy|daY|day|days|DAYS|Days|J|j|jour|JOUR|Jour|TAG|TAg|TaG|Tag|tAG|tAg|taG|tag|(?:SEC|SEc|SeC|Sec|sEC|sEc|seC|sec|MIN|MIn|MiN|Min|mIN|mIn|miN|min|HR|Hr|hR|hr)(?:\.?)?)|(?:BTU|BTu|BtU|Btu|bTU|bTu|btU|btu|Btus|btus|BTUS|(?:K|k|MM|Mm|mM|mm)(?:BTU|BTu|BtU|Btu|bTU|bTu|btU|btu))[Hh]))$
      maxLength: 64
    NonNegativeVelocityText:
      type: string
      description: 'A number, then a unit of velocity: `2.5m/s`.'
      pattern: ^(?:[0-9]+(?:\.[0-9]*)?|\.[0-9]+)(?:[Ee][+-]?[0-9]{1,2})? ?(?:(?:(?:MPH|MPh|MpH|Mph|mPH|mPh|mpH|mph|KPH|KPh|KpH|Kph|kPH|kPh|kpH|kph|KMH|KMh|KmH|Kmh|kMH|kMh|kmH|kmh|kmph|KMPH|Kmph|KN|Kn|kN|kn|knot|KNOT|Knot|knots|KNOTS|Knots)|(?:M|m|meter|METER|Meter|meters|METERS|Meters|metre|METRE|Metre|metres|METRES|Metres|MTR|MTr|MtR|Mtr|mTR|mTr|mtR|mtr|mtrs|MTRS|Mtrs|mm|MM|millimeter|MILLIMETER|Millimeter|millimeters|MILLIMETERS|Millimeters|millimetre|MILLIMETRE|Millimetre|millimetres|MILLIMETRES|Millimetres|CM|Cm|cM|cm|centimeter|CENTIMETER|Centimeter|centimeters|CENTIMETERS|Centimeters|centimetre|CENTIMETRE|Centimetre|centimetres|CENTIMETRES|Centimetres|inch|INCH|Inch|inches|INCHES|Inches|["″”]|foot|FOOT|Foot|feet|FEET|Feet|KM|Km|kM|km|kilometer|KILOMETER|Kilometer|kilometers|KILOMETERS|Kilometers|kilometre|KILOMETRE|Kilometre|kilometres|KILOMETRES|Kilometres|YD|Yd|yD|yd|YDS|YDs|YdS|Yds|yDS|yDs|ydS|yds|yard|YARD|Yard|yards|YARDS|Yards|MI|Mi|mI|mi|mile|MILE|Mile|miles|MILES|Miles|(?:IN|In|iN|in|FT|Ft|fT|ft)(?:\.?)?|['′’]['′’]?)(?:[*·⋅.
        -]?(?:S|s|MIN|MIn|MiN|Min|mIN|mIn|miN|min|H|h|D|d)(?:-1|\^-1|⁻¹)|(?:/| / | per | PER | Per )(?:S|s|secs|SECS|Secs|second|SECOND|Second|seconds|SECONDS|Seconds|mins|MINS|Mins|MN|Mn|mN|mn|minute|MINUTE|Minute|minutes|MINUTES|Minutes|H|h|HRS|HRs|HrS|Hrs|hRS|hRs|hrS|hrs|hour|HOUR|Hour|hours|HOURS|Hours|STD|STd|StD|Std|sTD|sTd|stD|std|D|d|DAY|DAy|DaY|Day|dAY|dAy|daY|day|days|DAYS|Days|J|j|jour|JOUR|Jour|TAG|TAg|TaG|Tag|tAG|tAg|taG|tag|(?:SEC|SEc|SeC|Sec|sEC|sEc|seC|sec|MIN|MIn|MiN|Min|mIN|mIn|miN|min|HR|Hr|hR|hr)(?:\.?)?))|(?:FP|Fp|fP|fp|IP|Ip|iP|ip|MP|Mp|mP|mp)[SsMm]))$
      maxLength: 64
    PumpPowerResultName:
      type: string
      enum:
      - mass_flow_rate
      - standard_flow_rate
      - total_dynamic_head
      - static_head
      - pressure_head
      - head_loss
      - hydraulic_power
      - shaft_power
      - motor_power
      - motor_rating
      - annual_energy
      - annual_cost
      - npsh_available
      - npsh_margin
      - flow_rate
      - density
      - pressure_rise
      - speed_ratio_for_duty
      - operating_point.flow_rate
      - operating_point.head
      - operating_point.efficiency
      - operating_point.shaft_power
      - operating_point.pressure_rise
      - operating_point.npsh_available
      - hydraulics.head_loss
      - hydraulics.pressure_drop
      - hydraulics.total_pressure_drop
      - hydraulics.gauge_pressure_drop
      - hydraulics.hydraulic_gradient
      - hydraulics.pressure_gradient
      - hydraulics.nominal_size
      - hydraulics.inner_diameter
      - hydraulics.velocity
      - hydraulics.reynolds
      - hydraulics.regime
      - hydraulics.mass_flow_rate
      - hydraulics.standard_flow_rate
      - hydraulics.flow_rate
      - hydraulics.friction_factor
      - hydraulics.fanning_friction_factor
      - hydraulics.unclamped_friction_factor
      - hydraulics.relative_roughness
      - hydraulics.method
      - hydraulics.density
      - hydraulics.dynamic_viscosity
      - hydraulics.kinematic_viscosity
      - hydraulics.temperature
      - hydraulics.absolute_pressure
      - hydraulics.outlet_absolute_pressure
      - hydraulics.outlet_mach
      - hydraulics.friction_head_loss
      - hydraulics.minor_head_loss
      - hydraulics.velocity_head
      - hydraulics.roughness
      - hydraulics.hazen_williams_c
      - hydraulics.minor_loss_coefficient
      - warnings
    FlowRateRequest:
      description: A pipe as for /headloss, with `head_loss`, `pressure_drop` or `gauge_pressure_drop` in place of the flow.
      type: object
      properties:
        pipe_standard:
          description: A range of pipes from GET /pipe-standards. It implies its material.
          allOf:
          - $ref: '#/components/schemas/PipeStandardName'
          nullable: true
        nominal_size:
          description: 'A size of `pipe_standard`, as text: `4`, `1-1/2`, `DN100`, `110`.'
          type: string
          maxLength: 40
          nullable: true
        inner_diameter:
          description: The true bore, in place of `pipe_standard` with `nominal_size`.
          allOf:
          - $ref: '#/components/schemas/PositiveLength'
          nullable: true
        outer_diameter:
          description: The outside diameter, with `wall_thickness`, in place of `inner_diameter`.
          allOf:
          - $ref: '#/components/schemas/PositiveLength'
          nullable: true
        wall_thickness:
          description: The thickness of the wall, with `outer_diameter`.
          allOf:
          - $ref: '#/components/schemas/NonNegativeLength'
          nullable: true
        width:
          description: The inside width of a rectangular duct, with `height`.
          allOf:
          - $ref: '#/components/schemas/PositiveLength'
          nullable: true
        height:
          description: The inside height of a rectangular duct, with `width`.
          allOf:
          - $ref: '#/components/schemas/PositiveLength'
          nullable: true
        material:
          description: A wall from GET /materials. It supplies roughness and C.
          allOf:
          - $ref: '#/components/schemas/MaterialName'
          nullable: true
        roughness:
          description: The wall's absolute roughness. It wins over the material's.
          allOf:
          - $ref: '#/components/schemas/NonNegativeLength'
          nullable: true
        friction_factor:
          description: A known Darcy friction factor. It is used as it is.
          type: number
          format: double
          minimum: 0
          maximum: 1000000.0
          exclusiveMinimum: true
          nullable: true
        hazen_williams_c:
          description: The C of Hazen-Williams. It wins over the material's.
          type: number
          format: double
          minimum: 0
          maximum: 1000
          exclusiveMinimum: true
          nullable: true
        minor_loss_coefficient:
          description: A sum of loss coefficients K. It adds to `fittings`.
          type: number
          format: double
          minimum: 0
          maximum: 1000000000.0
          nullable: true
        fittings:
          description: Fittings and valves.
          type: array
          items:
            $ref: '#/components/schemas/Fitting'
          minItems: 0
          maxItems: 100
          nullable: true
        elevation_change:
          description: 'The height of the outlet minus that of the inlet. Default: level.'
          allOf:
          - $ref: '#/components/schemas/Length'
          nullable: true
        length:
          description: The length of the pipe.
          allOf:
          - $ref: '#/components/schemas/NonNegativeLength'
          type: object
        head_loss:
          description: The head lost to friction and fittings. A rise is not part of it.
          allOf:
          - $ref: '#/components/schemas/Length'
          nullable: true
        pressure_drop:
          description: The same loss as a pressure, in place of `head_loss`.
          allOf:
          - $ref: '#/components/schemas/Pressure'
          nullable: true
        gauge_pressure_drop:
          description: The inlet's gauge minus the outlet's, in which a rise counts.
          allOf:
          - $ref: '#/components/schemas/Pressure'
          nullable: true
        fluid:
          description: 'A fluid from GET /fluids. Default: `water`.'
          allOf:
          - $ref: '#/components/schemas/FluidName'
          nullable: true
        temperature:
          description: 'The temperature of a named fluid. Default: 20 °C.'
          allOf:
          - $ref: '#/components/schemas/Temperature'
          nullable: true
        absolute_pressure:
          description: 'The fluid''s pressure, at the pipe''s inlet. A gauge unit adds the atmosphere. Default: the atmosphere.'
          allOf:
          - $ref: '#/components/schemas/Pressure'
          nullable: true
        gauge_pressure:
          description: The pressure above the atmosphere, in place of `absolute_pressure`.
          allOf:
          - $ref: '#/components/schemas/Pressure'
          nullable: true
        altitude:
          description: 'The height above the sea, which sets the atmosphere. Default: 0, so 1 atm.'
          allOf:
          - $ref: '#/components/schemas/Length'
          nullable: true
        gas_gravity:
          description: 'The molar mass of `natural_gas` over that of air. Default: 0.6.'
          type: number
          format: double
          minimum: 0.55
          maximum: 1.0
          nullable: true
        mass_fraction:
          description: 'The share of glycol by mass: 0.3 for 30%.'
          type: number
          format: double
          minimum: 0
          maximum: 1
          nullable: true
        volume_fraction:
          description: The share of glycol by volume, in place of `mass_fraction`.
          type: number
          format: double
          minimum: 0
          maximum: 1
          nullable: true
        density:
          description: The density, in place of a named fluid.
          allOf:
          - $ref: '#/components/schemas/PositiveDensity'
          nullable: true
        specific_gravity:
          description: The density over 999.0 kg/m³, in place of `density`.
          type: number
          format: double
          minimum: 0
          maximum: 30
          exclusiveMinimum: true
          nullable: true
        dynamic_viscosity:
          description: The viscosity, in place of a named fluid.
          allOf:
          - $ref: '#/components/schemas/PositiveDynamicViscosity'
          nullable: true
        kinematic_viscosity:
          description: The viscosity over the density, in place of `dynamic_viscosity`.
          allOf:
          - $ref: '#/components/schemas/PositiveKinematicViscosity'
          nullable: true
        vapor_pressure:
          description: The absolute pressure at which the liquid boils. A named liquid supplies it.
          allOf:
          - $ref: '#/components/schemas/Pressure'
          nullable: true
        laminar_limit:
          description: 'The highest Reynolds number that is laminar. Default: 2000.'
          type: number
          format: double
          minimum: 2000.0
          maximum: 2300
          nullable: true
        method:
          description: 'The friction formula. Default: `colebrook`.'
          allOf:
          - $ref: '#/components/schemas/Method'
          nullable: true
        transition:
          description: 'How f runs from the laminar limit to Re 4,000. Default: `cubic`. `turbulent` is the safe side.'
          allOf:
          - $ref: '#/components/schemas/Transition'
          nullable: true
        clamp:
          description: 'When a computed f is held within 0.008 to 0.08. Default: `auto`, which spares laminar flow.'
          allOf:
          - $ref: '#/components/schemas/Clamp'
          nullable: true
        gravity:
          description: 'The acceleration of gravity. Default: 9.80665 m/s².'
          allOf:
          - $ref: '#/components/schemas/PositiveAcceleration'
          nullable: true
        gas_model:
          description: 'How a gas expands along the pipe. Default: `incompressible`, which keeps the inlet''s density.'
          allOf:
          - $ref: '#/components/schemas/GasModel'
          nullable: true
        application:
          description: A use from GET /applications. It picks the advised velocity and gradient.
          allOf:
          - $ref: '#/components/schemas/ApplicationName'
          nullable: true
        unit_system:
          description: 'The units of the answer: `si` (default), `metric` (mm, m3/h, kPa, kW) or `us` (in, ft, gpm, psi, hp).'
          allOf:
          - $ref: '#/components/schemas/UnitSystem'
          nullable: true
        explain:
          description: Add the `steps` of the calculation.
          type: boolean
          nullable: true
        output_units:
          description: Units for single results, by name and at any depth. They override `unit_system`.
          allOf:
          - $ref: '#/components/schemas/HeadlossOutputUnits'
          nullable: true
      required:
      - length
      additionalProperties: false
    FlowRateResultName:
      type: string
      enum:
      - head_loss
      - pressure_drop
      - total_pressure_drop
      - gauge_pressure_drop
      - hydraulic_gradient
      - pressure_gradient
      - nominal_size
      - inner_diameter
      - velocity
      - reynolds
      - regime
      - mass_flow_rate
      - standard_flow_rate
      - flow_rate
      - friction_factor
      - fanning_friction_factor
      - unclamped_friction_factor
      - relative_roughness
      - method
      - density
      - dynamic_viscosity
      - kinematic_viscosity
      - temperature
      - absolute_pressure
      - outlet_absolute_pressure
      - outlet_mach
      - friction_head_loss
      - minor_head_loss
      - velocity_head
      - roughness
      - hazen_williams_c
      - minor_loss_coefficient
      - warnings
    Station:
      description: A point of the grade line. Heights are above the inlet.
      type: object
      properties:
        distance:
          description: The length of pipe from the inlet.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          type: object
        elevation:
          description: The height of the pipe.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          type: object
        energy_grade:
          description: The hydraulic grade plus the velocity head.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          type: object
        hydraulic_grade:
          description: Elevation plus gauge pressure head. Without the inlet's pressure it starts at zero.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          type: object
        absolute_pressure:
          description: The pressure here, given the inlet's.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        gauge_pressure:
          description: What a gauge shows here, against the air at this height.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
      required:
      - absolute_pressure
      - distance
      - elevation
      - energy_grade
      - gauge_pressure
      - hydraulic_grade
    PipelineResponse:
      description: The totals of a pipeline, its segments and its grade line.
      type: object
      properties:
        head_loss:
          description: Friction plus minor loss, with the sign of the flow.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        pressure_drop:
          description: density × gravity × `head_loss`. With a gas model, the drop of a level pipe.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        total_pressure_drop:
          description: '`pressure_drop` plus the weight of the rise.'
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        gauge_pressure_drop:
          description: 'What two gauges at the ends would show: `total_pressure_drop` less the outside air''s column, and
            in a pipeline plus the change of velocity pressure.'
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        mass_flow_rate:
          description: The mass flow. Null without a density.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        standard_flow_rate:
          description: 'For a named gas: its volume at the standard state of the unit.'
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        outlet_absolute_pressure:
          description: 'For a named gas: its pressure at the outlet.'
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        outlet_mach:
          description: 'For a named gas: its Mach number at the outlet.'
          type: number
          format: double
          nullable: true
        flow_rate:
          description: The volume flow at the inlet.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          type: object
        segments:
          description: The results of each segment.
          type: array
          items:
            $ref: '#/components/schemas/SegmentResult'
        grade_line:
          description: The inlet, then the end of each segment.
          type: array
          items:
            $ref: '#/components/schemas/Station'
        warnings:
          description: Empty for an ordinary pipe.
          type: array
          items:
            $ref: '#/components/schemas/ResultWarning'
        assumptions:
          description: Every physical value that the service supplied.
          type: array
          items:
            $ref: '#/components/schemas/Assumption'
        steps:
          description: Present with `explain`.
          type: array
          items:
            $ref: '#/components/schemas/Step'
      required:
      - assumptions
      - flow_rate
      - gauge_pressure_drop
      - grade_line
      - head_loss
      - mass_flow_rate
      - outlet_absolute_pressure
      - outlet_mach
      - pressure_drop
      - segments
      - standard_flow_rate
      - total_pressure_drop
      - warnings
    PipelineOutputUnits:
      description: Units for single results, by name and at any depth. They override `unit_system`.
      type: object
      properties:
        head_loss:
          description: The unit of `head_loss`.
          allOf:
          - $ref: '#/components/schemas/LengthUnit'
          nullable: true
        pressure_drop:
          description: The unit of `pressure_drop`.
          allOf:
          - $ref: '#/components/schemas/PressureUnit'
          nullable: true
        total_pressure_drop:
          description: The unit of `total_pressure_drop`.
          allOf:
          - $ref: '#/components/schemas/PressureUnit'
          nullable: true
        gauge_pressure_drop:
          description: The unit of `gauge_pressure_drop`.
          allOf:
          - $ref: '#/components/schemas/PressureUnit'
          nullable: true
        mass_flow_rate:
          description: The unit of `mass_flow_rate`.
          allOf:
          - $ref: '#/components/schemas/MassFlowUnit'
          nullable: true
        standard_flow_rate:
          description: The unit of `standard_flow_rate`.
          allOf:
          - $ref: '#/components/schemas/StandardVolumeFlowUnit'
          nullable: true
        outlet_absolute_pressure:
          description: The unit of `outlet_absolute_pressure`.
          allOf:
          - $ref: '#/components/schemas/PressureUnit'
          nullable: true
        flow_rate:
          description: The unit of `flow_rate`.
          allOf:
          - $ref: '#/components/schemas/VolumeFlowUnit'
          nullable: true
        hydraulic_gradient:
          description: The unit of `hydraulic_gradient`.
          allOf:
          - $ref: '#/components/schemas/HydraulicGradientUnit'
          nullable: true
        pressure_gradient:
          description: The unit of `pressure_gradient`.
          allOf:
          - $ref: '#/components/schemas/PressureGradientUnit'
          nullable: true
        inner_diameter:
          description: The unit of `inner_diameter`.
          allOf:
          - $ref: '#/components/schemas/LengthUnit'
          nullable: true
        velocity:
          description: The unit of `velocity`.
          allOf:
          - $ref: '#/components/schemas/VelocityUnit'
          nullable: true
        density:
          description: The unit of `density`.
          allOf:
          - $ref: '#/components/schemas/DensityUnit'
          nullable: true
        dynamic_viscosity:
          description: The unit of `dynamic_viscosity`.
          allOf:
          - $ref: '#/components/schemas/DynamicViscosityUnit'
          nullable: true
        kinematic_viscosity:
          description: The unit of `kinematic_viscosity`.
          allOf:
          - $ref: '#/components/schemas/KinematicViscosityUnit'
          nullable: true
        temperature:
          description: The unit of `temperature`.
          allOf:
          - $ref: '#/components/schemas/TemperatureUnit'
          nullable: true
        absolute_pressure:
          description: The unit of `absolute_pressure`.
          allOf:
          - $ref: '#/components/schemas/PressureUnit'
          nullable: true
        friction_head_loss:
          description: The unit of `friction_head_loss`.
          allOf:
          - $ref: '#/components/schemas/LengthUnit'
          nullable: true
        minor_head_loss:
          description: The unit of `minor_head_loss`.
          allOf:
          - $ref: '#/components/schemas/LengthUnit'
          nullable: true
        velocity_head:
          description: The unit of `velocity_head`.
          allOf:
          - $ref: '#/components/schemas/LengthUnit'
          nullable: true
        roughness:
          description: The unit of `roughness`.
          allOf:
          - $ref: '#/components/schemas/LengthUnit'
          nullable: true
        distance:
          description: The unit of `distance`.
          allOf:
          - $ref: '#/components/schemas/LengthUnit'
          nullable: true
        elevation:
          description: The unit of `elevation`.
          allOf:
          - $ref: '#/components/schemas/LengthUnit'
          nullable: true
        energy_grade:
          description: The unit of `energy_grade`.
          allOf:
          - $ref: '#/components/schemas/LengthUnit'
          nullable: true
        hydraulic_grade:
          description: The unit of `hydraulic_grade`.
          allOf:
          - $ref: '#/components/schemas/LengthUnit'
          nullable: true
        gauge_pressure:
          description: The unit of `gauge_pressure`.
          allOf:
          - $ref: '#/components/schemas/PressureUnit'
          nullable: true
      additionalProperties: false
      title: PipelineOutputUnits
      nullable: true
    PipelineRequest:
      description: A flow through `segments` in series; or the loss along them, to have the flow found.
      type: object
      properties:
        flow_rate:
          description: The actual volume flow in the pipe. Negative is against the pipe's direction.
          allOf:
          - $ref: '#/components/schemas/VolumeFlow'
          nullable: true
        mass_flow_rate:
          description: The mass flow, in place of `flow_rate`.
          allOf:
          - $ref: '#/components/schemas/MassFlow'
          nullable: true
        standard_flow_rate:
          description: A named gas's volume at the standard state of its unit, in place of `flow_rate`.
          allOf:
          - $ref: '#/components/schemas/StandardVolumeFlow'
          nullable: true
        heat_load:
          description: The heat that the flow carries across `temperature_difference`.
          allOf:
          - $ref: '#/components/schemas/Power'
          nullable: true
        velocity:
          description: The mean velocity, in place of `flow_rate`.
          allOf:
          - $ref: '#/components/schemas/Velocity'
          nullable: true
        temperature_difference:
          description: 'Between supply and return, for `heat_load`. A difference: 20 degF is 11.1 K.'
          allOf:
          - $ref: '#/components/schemas/PositiveTemperatureDifference'
          nullable: true
        specific_heat:
          description: For `heat_load`. A named fluid supplies it.
          allOf:
          - $ref: '#/components/schemas/PositiveSpecificHeat'
          nullable: true
        head_loss:
          description: The head lost to friction and fittings. A rise is not part of it.
          allOf:
          - $ref: '#/components/schemas/Length'
          nullable: true
        pressure_drop:
          description: The same loss as a pressure, in place of `head_loss`.
          allOf:
          - $ref: '#/components/schemas/Pressure'
          nullable: true
        gauge_pressure_drop:
          description: The inlet's gauge minus the outlet's, in which a rise counts.
          allOf:
          - $ref: '#/components/schemas/Pressure'
          nullable: true
        pipe_standard:
          description: A range of pipes from GET /pipe-standards. It implies its material.
          allOf:
          - $ref: '#/components/schemas/PipeStandardName'
          nullable: true
        nominal_size:
          description: 'A size of `pipe_standard`, as text: `4`, `1-1/2`, `DN100`, `110`.'
          type: string
          maxLength: 40
          nullable: true
        inner_diameter:
          description: The true bore, in place of `pipe_standard` with `nominal_size`.
          allOf:
          - $ref: '#/components/schemas/PositiveLength'
          nullable: true
        outer_diameter:
          description: The outside diameter, with `wall_thickness`, in place of `inner_diameter`.
          allOf:
          - $ref: '#/components/schemas/PositiveLength'
          nullable: true
        wall_thickness:
          description: The thickness of the wall, with `outer_diameter`.
          allOf:
          - $ref: '#/components/schemas/NonNegativeLength'
          nullable: true
        width:
          description: The inside width of a rectangular duct, with `height`.
          allOf:
          - $ref: '#/components/schemas/PositiveLength'
          nullable: true
        height:
          description: The inside height of a rectangular duct, with `width`.
          allOf:
          - $ref: '#/components/schemas/PositiveLength'
          nullable: true
        material:
          description: A wall from GET /materials. It supplies roughness and C.
          allOf:
          - $ref: '#/components/schemas/MaterialName'
          nullable: true
        roughness:
          description: The wall's absolute roughness. It wins over the material's.
          allOf:
          - $ref: '#/components/schemas/NonNegativeLength'
          nullable: true
        friction_factor:
          description: A known Darcy friction factor. It is used as it is.
          type: number
          format: double
          minimum: 0
          maximum: 1000000.0
          exclusiveMinimum: true
          nullable: true
        hazen_williams_c:
          description: The C of Hazen-Williams. It wins over the material's.
          type: number
          format: double
          minimum: 0
          maximum: 1000
          exclusiveMinimum: true
          nullable: true
        fluid:
          description: 'A fluid from GET /fluids. Default: `water`.'
          allOf:
          - $ref: '#/components/schemas/FluidName'
          nullable: true
        temperature:
          description: 'The temperature of a named fluid. Default: 20 °C.'
          allOf:
          - $ref: '#/components/schemas/Temperature'
          nullable: true
        absolute_pressure:
          description: 'The fluid''s pressure, at the pipe''s inlet. A gauge unit adds the atmosphere. Default: the atmosphere.'
          allOf:
          - $ref: '#/components/schemas/Pressure'
          nullable: true
        gauge_pressure:
          description: The pressure above the atmosphere, in place of `absolute_pressure`.
          allOf:
          - $ref: '#/components/schemas/Pressure'
          nullable: true
        altitude:
          description: 'The height above the sea, which sets the atmosphere. Default: 0, so 1 atm.'
          allOf:
          - $ref: '#/components/schemas/Length'
          nullable: true
        gas_gravity:
          description: 'The molar mass of `natural_gas` over that of air. Default: 0.6.'
          type: number
          format: double
          minimum: 0.55
          maximum: 1.0
          nullable: true
        mass_fraction:
          description: 'The share of glycol by mass: 0.3 for 30%.'
          type: number
          format: double
          minimum: 0
          maximum: 1
          nullable: true
        volume_fraction:
          description: The share of glycol by volume, in place of `mass_fraction`.
          type: number
          format: double
          minimum: 0
          maximum: 1
          nullable: true
        density:
          description: The density, in place of a named fluid.
          allOf:
          - $ref: '#/components/schemas/PositiveDensity'
          nullable: true
        specific_gravity:
          description: The density over 999.0 kg/m³, in place of `density`.
          type: number
          format: double
          minimum: 0
          maximum: 30
          exclusiveMinimum: true
          nullable: true
        dynamic_viscosity:
          description: The viscosity, in place of a named fluid.
          allOf:
          - $ref: '#/components/schemas/PositiveDynamicViscosity'
          nullable: true
        kinematic_viscosity:
          description: The viscosity over the density, in place of `dynamic_viscosity`.
          allOf:
          - $ref: '#/components/schemas/PositiveKinematicViscosity'
          nullable: true
        vapor_pressure:
          description: The absolute pressure at which the liquid boils. A named liquid supplies it.
          allOf:
          - $ref: '#/components/schemas/Pressure'
          nullable: true
        laminar_limit:
          description: 'The highest Reynolds number that is laminar. Default: 2000.'
          type: number
          format: double
          minimum: 2000.0
          maximum: 2300
          nullable: true
        method:
          description: 'The friction formula. Default: `colebrook`.'
          allOf:
          - $ref: '#/components/schemas/Method'
          nullable: true
        transition:
          description: 'How f runs from the laminar limit to Re 4,000. Default: `cubic`. `turbulent` is the safe side.'
          allOf:
          - $ref: '#/components/schemas/Transition'
          nullable: true
        clamp:
          description: 'When a computed f is held within 0.008 to 0.08. Default: `auto`, which spares laminar flow.'
          allOf:
          - $ref: '#/components/schemas/Clamp'
          nullable: true
        gravity:
          description: 'The acceleration of gravity. Default: 9.80665 m/s².'
          allOf:
          - $ref: '#/components/schemas/PositiveAcceleration'
          nullable: true
        gas_model:
          description: 'How a gas expands along the pipe. Default: `incompressible`, which keeps the inlet''s density.'
          allOf:
          - $ref: '#/components/schemas/GasModel'
          nullable: true
        application:
          description: A use from GET /applications. It picks the advised velocity and gradient.
          allOf:
          - $ref: '#/components/schemas/ApplicationName'
          nullable: true
        unit_system:
          description: 'The units of the answer: `si` (default), `metric` (mm, m3/h, kPa, kW) or `us` (in, ft, gpm, psi, hp).'
          allOf:
          - $ref: '#/components/schemas/UnitSystem'
          nullable: true
        explain:
          description: Add the `steps` of the calculation.
          type: boolean
          nullable: true
        segments:
          description: Pipes in series, from the inlet.
          type: array
          items:
            $ref: '#/components/schemas/Segment'
          minItems: 1
          maxItems: 1000
        output_units:
          description: Units for single results, by name and at any depth. They override `unit_system`.
          allOf:
          - $ref: '#/components/schemas/PipelineOutputUnits'
          nullable: true
      required:
      - segments
      additionalProperties: false
    NetworkWarning:
      description: A reason to doubt some numbers. Each code comes once.
      type: object
      properties:
        code:
          description: A stable name. GET /warnings lists them.
          type: string
        severity:
          description: '`warning`: the number may be wrong. `advice`: it is right, but unusual.'
          type: string
        message:
          description: The value, the range, and what to do.
          type: string
        field:
          description: The dotted path of the input or result concerned.
          type: string
        ids:
          description: The nodes or links that it concerns.
          type: array
          items:
            type: string
      required:
      - code
      - field
      - ids
      - message
      - severity
    NetworkNodeResult:
      description: The head and the pressure at a node.
      type: object
      properties:
        id:
          description: The node's `id`.
          type: string
        head:
          description: Its elevation plus its pressure as a head. Velocity heads are left out.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        gauge_pressure:
          description: Its pressure above the air's. In a loop with no source, above the pump's inlet.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        flow_rate:
          description: What is drawn here. What a source supplies is negative.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        excess_pressure:
          description: Its pressure above `min_gauge_pressure`. Null without one.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        elevation:
          description: Its height.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          type: object
        x:
          description: As it was sent.
          type: number
          format: double
          nullable: true
        y:
          description: As it was sent.
          type: number
          format: double
          nullable: true
      required:
      - elevation
      - excess_pressure
      - flow_rate
      - gauge_pressure
      - head
      - id
      - x
      - y
    NetworkPipeResult:
      description: What /headloss gives at the pipe's flow.
      type: object
      properties:
        id:
          description: The link's `id`.
          type: string
        from_node:
          description: The node at its start.
          type: string
        to_node:
          description: The node at its end.
          type: string
        status:
          description: '`open`; `closed`, as sent or by itself; or `active`, for a valve that holds its setting.'
          type: string
        flow_rate:
          description: The flow towards `to_node`.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        nominal_size:
          description: The size given or picked, as its standard names it.
          type: string
          nullable: true
        inner_diameter:
          description: The bore; for a duct, its hydraulic diameter.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          type: object
        velocity:
          description: The mean velocity.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        reynolds:
          description: The Reynolds number. Null without a viscosity.
          type: number
          format: double
          nullable: true
        friction_factor:
          description: Darcy's f. Null at zero flow.
          type: number
          format: double
          nullable: true
        head_loss:
          description: Friction plus minor loss, with the sign of the flow.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        pressure_drop:
          description: density × gravity × `head_loss`.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        pressure_gradient:
          description: Friction pressure drop per length.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
      required:
      - flow_rate
      - friction_factor
      - from_node
      - head_loss
      - id
      - inner_diameter
      - nominal_size
      - pressure_drop
      - pressure_gradient
      - reynolds
      - status
      - to_node
      - velocity
    NetworkPumpResult:
      description: A pump's duty.
      type: object
      properties:
        id:
          description: The link's `id`.
          type: string
        from_node:
          description: The node at its start.
          type: string
        to_node:
          description: The node at its end.
          type: string
        status:
          description: '`open`; `closed`, as sent or by itself; or `active`, for a valve that holds its setting.'
          type: string
        flow_rate:
          description: The flow towards `to_node`.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        head:
          description: The head that it adds.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        pressure_rise:
          description: The same as a pressure.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        hydraulic_power:
          description: The power that reaches the fluid.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        shaft_power:
          description: The power at its shaft. Null without an efficiency.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
      required:
      - flow_rate
      - from_node
      - head
      - hydraulic_power
      - id
      - pressure_rise
      - shaft_power
      - status
      - to_node
    NetworkValveResult:
      description: What a valve takes.
      type: object
      properties:
        id:
          description: The link's `id`.
          type: string
        from_node:
          description: The node at its start.
          type: string
        to_node:
          description: The node at its end.
          type: string
        status:
          description: '`open`; `closed`, as sent or by itself; or `active`, for a valve that holds its setting.'
          type: string
        flow_rate:
          description: The flow towards `to_node`.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        head_loss:
          description: The head at `from_node` less that at `to_node`.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        pressure_drop:
          description: The same as a pressure.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
      required:
      - flow_rate
      - from_node
      - head_loss
      - id
      - pressure_drop
      - status
      - to_node
    NetworkTerminalResult:
      description: What a terminal gets, and how to balance it.
      type: object
      properties:
        id:
          description: The link's `id`.
          type: string
        from_node:
          description: The node at its start.
          type: string
        to_node:
          description: The node at its end.
          type: string
        status:
          description: '`open`; `closed`, as sent or by itself; or `active`, for a valve that holds its setting.'
          type: string
        flow_rate:
          description: The flow towards `to_node`.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        available_pressure:
          description: The pressure that drives flow from its supply to its return.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        excess_pressure:
          description: 'That less its own `pressure_drop`: what its balancing valve must take.'
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        balancing_kv:
          description: The Kv, in m³/h, that takes the excess. Null where there is none.
          type: number
          format: double
          nullable: true
      required:
      - available_pressure
      - balancing_kv
      - excess_pressure
      - flow_rate
      - from_node
      - id
      - status
      - to_node
    NetworkResponse:
      description: Every flow and pressure of a network, with its sizes, its duty and its balancing.
      type: object
      properties:
        critical:
          description: The terminal or node with the least excess. Null where none has a need.
          type: string
          nullable: true
        critical_path:
          description: 'The links to `critical` along the largest flows: from the source, or from the pump and round to it
            again.'
          type: array
          items:
            type: string
        iterations:
          description: How many Newton steps were taken.
          type: integer
        head_residual:
          description: The largest difference left between a link's loss and the heads at its ends.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          type: object
        warnings:
          description: Empty for an ordinary network.
          type: array
          items:
            $ref: '#/components/schemas/NetworkWarning'
        assumptions:
          description: Every physical value that the service supplied.
          type: array
          items:
            $ref: '#/components/schemas/Assumption'
        nodes:
          description: Those of `nodes`, then those that only links name.
          type: array
          items:
            $ref: '#/components/schemas/NetworkNodeResult'
        pipes:
          description: In the order sent.
          type: array
          items:
            $ref: '#/components/schemas/NetworkPipeResult'
        pumps:
          description: In the order sent.
          type: array
          items:
            $ref: '#/components/schemas/NetworkPumpResult'
        valves:
          description: In the order sent.
          type: array
          items:
            $ref: '#/components/schemas/NetworkValveResult'
        terminals:
          description: In the order sent.
          type: array
          items:
            $ref: '#/components/schemas/NetworkTerminalResult'
      required:
      - assumptions
      - critical
      - critical_path
      - head_residual
      - iterations
      - nodes
      - pipes
      - pumps
      - terminals
      - valves
      - warnings
    NetworkNode:
      description: A junction, a source, or a draw. A flow or a load is drawn from the network here, and a negative one fed
        in.
      type: object
      properties:
        id:
          description: Its name, by which links refer to it.
          type: string
          maxLength: 200
        elevation:
          description: 'Its height above any level that all nodes share. Default: 0.'
          allOf:
          - $ref: '#/components/schemas/Length'
          nullable: true
        x:
          description: Where to draw it, across. It comes back as it is.
          type: number
          format: double
          minimum: -1000000000000000.0
          maximum: 1000000000000000.0
          nullable: true
        y:
          description: Where to draw it, upwards. It comes back as it is.
          type: number
          format: double
          minimum: -1000000000000000.0
          maximum: 1000000000000000.0
          nullable: true
        head:
          description: 'Makes it a source: the level of a tank''s surface, measured as `elevation` is.'
          allOf:
          - $ref: '#/components/schemas/Length'
          nullable: true
        gauge_pressure:
          description: Makes it a source at this pressure, in place of `head`.
          allOf:
          - $ref: '#/components/schemas/Pressure'
          nullable: true
        source:
          description: Alone, makes it a source whose pressure is to be found.
          type: boolean
          nullable: true
        min_gauge_pressure:
          description: The least pressure that it needs.
          allOf:
          - $ref: '#/components/schemas/Pressure'
          nullable: true
        rated_flow_rate:
          description: 'Makes it a sprinkler or an emitter: its flow at `rated_pressure`.'
          allOf:
          - $ref: '#/components/schemas/PositiveVolumeFlow'
          nullable: true
        rated_pressure:
          description: The gauge pressure at which it gives `rated_flow_rate`.
          allOf:
          - $ref: '#/components/schemas/PositivePressure'
          nullable: true
        emitter_exponent:
          description: 'An emitter''s flow grows with this power of its pressure. Default: 0.5.'
          type: number
          format: double
          minimum: 0.1
          maximum: 3
          nullable: true
        flow_rate:
          description: The actual volume flow drawn here.
          allOf:
          - $ref: '#/components/schemas/VolumeFlow'
          nullable: true
        mass_flow_rate:
          description: The mass flow, in place of `flow_rate`.
          allOf:
          - $ref: '#/components/schemas/MassFlow'
          nullable: true
        standard_flow_rate:
          description: A named gas's volume at the standard state of its unit, in place of `flow_rate`.
          allOf:
          - $ref: '#/components/schemas/StandardVolumeFlow'
          nullable: true
        heat_load:
          description: The heat that the flow carries across `temperature_difference`.
          allOf:
          - $ref: '#/components/schemas/Power'
          nullable: true
        temperature_difference:
          description: For its `heat_load`, in place of that at the top level.
          allOf:
          - $ref: '#/components/schemas/PositiveTemperatureDifference'
          nullable: true
      required:
      - id
      additionalProperties: false
    NetworkPipe:
      description: A pipe. The bore and the wall at the top level are its defaults.
      type: object
      properties:
        id:
          description: Its name. No other pipe, pump, valve or terminal has the same.
          type: string
          maxLength: 200
        from_node:
          description: The node at its start. One that `nodes` does not list is a junction at elevation 0.
          type: string
          maxLength: 200
        to_node:
          description: The node at its end. Flow towards it is positive.
          type: string
          maxLength: 200
        closed:
          description: It passes nothing.
          type: boolean
          nullable: true
        length:
          description: The length of the pipe.
          allOf:
          - $ref: '#/components/schemas/NonNegativeLength'
          type: object
        minor_loss_coefficient:
          description: A sum of loss coefficients K. It adds to `fittings`.
          type: number
          format: double
          minimum: 0
          maximum: 1000000000.0
          nullable: true
        fittings:
          description: Fittings and valves.
          type: array
          items:
            $ref: '#/components/schemas/Fitting'
          minItems: 0
          maxItems: 100
          nullable: true
        check_valve:
          description: It passes no flow towards `from_node`. The valve's own loss belongs in `fittings`.
          type: boolean
          nullable: true
        pipe_standard:
          description: A range of pipes from GET /pipe-standards. It implies its material.
          allOf:
          - $ref: '#/components/schemas/PipeStandardName'
          nullable: true
        nominal_size:
          description: 'A size of `pipe_standard`, as text: `4`, `1-1/2`, `DN100`, `110`.'
          type: string
          maxLength: 40
          nullable: true
        inner_diameter:
          description: The true bore, in place of `pipe_standard` with `nominal_size`.
          allOf:
          - $ref: '#/components/schemas/PositiveLength'
          nullable: true
        outer_diameter:
          description: The outside diameter, with `wall_thickness`, in place of `inner_diameter`.
          allOf:
          - $ref: '#/components/schemas/PositiveLength'
          nullable: true
        wall_thickness:
          description: The thickness of the wall, with `outer_diameter`.
          allOf:
          - $ref: '#/components/schemas/NonNegativeLength'
          nullable: true
        width:
          description: The inside width of a rectangular duct, with `height`.
          allOf:
          - $ref: '#/components/schemas/PositiveLength'
          nullable: true
        height:
          description: The inside height of a rectangular duct, with `width`.
          allOf:
          - $ref: '#/components/schemas/PositiveLength'
          nullable: true
        material:
          description: A wall from GET /materials. It supplies roughness and C.
          allOf:
          - $ref: '#/components/schemas/MaterialName'
          nullable: true
        roughness:
          description: The wall's absolute roughness. It wins over the material's.
          allOf:
          - $ref: '#/components/schemas/NonNegativeLength'
          nullable: true
        friction_factor:
          description: A known Darcy friction factor. It is used as it is.
          type: number
          format: double
          minimum: 0
          maximum: 1000000.0
          exclusiveMinimum: true
          nullable: true
        hazen_williams_c:
          description: The C of Hazen-Williams. It wins over the material's.
          type: number
          format: double
          minimum: 0
          maximum: 1000
          exclusiveMinimum: true
          nullable: true
      required:
      - from_node
      - id
      - length
      - to_node
      additionalProperties: false
    CurveShape:
      type: string
      enum:
      - smooth
      - linear
      - null
      title: CurveShape
      nullable: true
    NetworkPump:
      description: 'A pump or a fan: a `pump_curve`, a fixed `head`, `pressure_rise` or `hydraulic_power`, or none, to be
        found.'
      type: object
      properties:
        id:
          description: Its name. No other pipe, pump, valve or terminal has the same.
          type: string
          maxLength: 200
        from_node:
          description: The node at its start. One that `nodes` does not list is a junction at elevation 0.
          type: string
          maxLength: 200
        to_node:
          description: The node at its end. Flow towards it is positive.
          type: string
          maxLength: 200
        closed:
          description: It passes nothing.
          type: boolean
          nullable: true
        pump_curve:
          description: The points of its data sheet.
          type: array
          items:
            $ref: '#/components/schemas/PumpCurvePoint'
          minItems: 1
          maxItems: 50
          nullable: true
        curve_shape:
          description: 'How the points are joined. Default: `smooth`.'
          allOf:
          - $ref: '#/components/schemas/CurveShape'
          nullable: true
        speed_ratio:
          description: 'Its speed over that of `pump_curve`. Default: 1.'
          type: number
          format: double
          minimum: 0.01
          maximum: 10
          nullable: true
        head:
          description: The head that it adds at any flow.
          allOf:
          - $ref: '#/components/schemas/NonNegativeLength'
          nullable: true
        pressure_rise:
          description: The pressure that it adds at any flow.
          allOf:
          - $ref: '#/components/schemas/NonNegativePressure'
          nullable: true
        hydraulic_power:
          description: The power that it gives the fluid at any flow.
          allOf:
          - $ref: '#/components/schemas/PositivePower'
          nullable: true
        pump_efficiency:
          description: 'Its efficiency, for `shaft_power`: 0.75 for 75%.'
          type: number
          format: double
          minimum: 0
          maximum: 1
          exclusiveMinimum: true
          nullable: true
      required:
      - from_node
      - id
      - to_node
      additionalProperties: false
    ValveType:
      type: string
      enum:
      - pressure_reducing
      - pressure_sustaining
      - flow_control
      - pressure_breaker
      - throttle
    NetworkValve:
      description: A valve and its setting. `k`, `kv` or `cv` gives a throttle's loss, and another's when fully open.
      type: object
      properties:
        id:
          description: Its name. No other pipe, pump, valve or terminal has the same.
          type: string
          maxLength: 200
        from_node:
          description: The node at its start. One that `nodes` does not list is a junction at elevation 0.
          type: string
          maxLength: 200
        to_node:
          description: The node at its end. Flow towards it is positive.
          type: string
          maxLength: 200
        closed:
          description: It passes nothing.
          type: boolean
          nullable: true
        type:
          description: What the valve does.
          allOf:
          - $ref: '#/components/schemas/ValveType'
        gauge_pressure:
          description: The most that a `pressure_reducing` valve allows after it, or the least that a `pressure_sustaining`
            one keeps before it.
          allOf:
          - $ref: '#/components/schemas/Pressure'
          nullable: true
        flow_rate:
          description: The most that a `flow_control` valve lets pass.
          allOf:
          - $ref: '#/components/schemas/NonNegativeVolumeFlow'
          nullable: true
        pressure_drop:
          description: By how much a `pressure_breaker` keeps `to_node` below `from_node`.
          allOf:
          - $ref: '#/components/schemas/NonNegativePressure'
          nullable: true
        k:
          description: Its loss coefficient, on the velocity in `inner_diameter`.
          type: number
          format: double
          minimum: 0
          maximum: 1000000000.0
          nullable: true
        inner_diameter:
          description: The bore that `k` refers to.
          allOf:
          - $ref: '#/components/schemas/PositiveLength'
          nullable: true
        kv:
          description: 'A valve''s Kv: m³/h of water at a drop of 1 bar.'
          type: number
          format: double
          minimum: 0
          maximum: 1000000000.0
          exclusiveMinimum: true
          nullable: true
        cv:
          description: 'A valve''s Cv: US gpm of water at a drop of 1 psi.'
          type: number
          format: double
          minimum: 0
          maximum: 1000000000.0
          exclusiveMinimum: true
          nullable: true
      required:
      - from_node
      - id
      - to_node
      - type
      additionalProperties: false
    NetworkTerminal:
      description: A radiator, a coil or a substation. It takes its design flow from the supply, `from_node`, to the return.
      type: object
      properties:
        id:
          description: Its name. No other pipe, pump, valve or terminal has the same.
          type: string
          maxLength: 200
        from_node:
          description: The node at its start. One that `nodes` does not list is a junction at elevation 0.
          type: string
          maxLength: 200
        to_node:
          description: The node at its end. Flow towards it is positive.
          type: string
          maxLength: 200
        closed:
          description: It passes nothing.
          type: boolean
          nullable: true
        pressure_drop:
          description: 'What it loses itself at its design flow, without a balancing valve. Default: 0.'
          allOf:
          - $ref: '#/components/schemas/NonNegativePressure'
          nullable: true
        flow_rate:
          description: Its design flow, as an actual volume.
          allOf:
          - $ref: '#/components/schemas/VolumeFlow'
          nullable: true
        mass_flow_rate:
          description: The mass flow, in place of `flow_rate`.
          allOf:
          - $ref: '#/components/schemas/MassFlow'
          nullable: true
        standard_flow_rate:
          description: A named gas's volume at the standard state of its unit, in place of `flow_rate`.
          allOf:
          - $ref: '#/components/schemas/StandardVolumeFlow'
          nullable: true
        heat_load:
          description: The heat that the flow carries across `temperature_difference`.
          allOf:
          - $ref: '#/components/schemas/Power'
          nullable: true
        temperature_difference:
          description: For its `heat_load`, in place of that at the top level.
          allOf:
          - $ref: '#/components/schemas/PositiveTemperatureDifference'
          nullable: true
      required:
      - from_node
      - id
      - to_node
      additionalProperties: false
    NetworkOutputUnits:
      description: Units for single results, by name and at any depth. They override `unit_system`.
      type: object
      properties:
        head_residual:
          description: The unit of `head_residual`.
          allOf:
          - $ref: '#/components/schemas/LengthUnit'
          nullable: true
        head:
          description: The unit of `head`.
          allOf:
          - $ref: '#/components/schemas/LengthUnit'
          nullable: true
        gauge_pressure:
          description: The unit of `gauge_pressure`.
          allOf:
          - $ref: '#/components/schemas/PressureUnit'
          nullable: true
        flow_rate:
          description: The unit of `flow_rate`.
          allOf:
          - $ref: '#/components/schemas/VolumeFlowUnit'
          nullable: true
        excess_pressure:
          description: The unit of `excess_pressure`.
          allOf:
          - $ref: '#/components/schemas/PressureUnit'
          nullable: true
        elevation:
          description: The unit of `elevation`.
          allOf:
          - $ref: '#/components/schemas/LengthUnit'
          nullable: true
        inner_diameter:
          description: The unit of `inner_diameter`.
          allOf:
          - $ref: '#/components/schemas/LengthUnit'
          nullable: true
        velocity:
          description: The unit of `velocity`.
          allOf:
          - $ref: '#/components/schemas/VelocityUnit'
          nullable: true
        head_loss:
          description: The unit of `head_loss`.
          allOf:
          - $ref: '#/components/schemas/LengthUnit'
          nullable: true
        pressure_drop:
          description: The unit of `pressure_drop`.
          allOf:
          - $ref: '#/components/schemas/PressureUnit'
          nullable: true
        pressure_gradient:
          description: The unit of `pressure_gradient`.
          allOf:
          - $ref: '#/components/schemas/PressureGradientUnit'
          nullable: true
        pressure_rise:
          description: The unit of `pressure_rise`.
          allOf:
          - $ref: '#/components/schemas/PressureUnit'
          nullable: true
        hydraulic_power:
          description: The unit of `hydraulic_power`.
          allOf:
          - $ref: '#/components/schemas/PowerUnit'
          nullable: true
        shaft_power:
          description: The unit of `shaft_power`.
          allOf:
          - $ref: '#/components/schemas/PowerUnit'
          nullable: true
        available_pressure:
          description: The unit of `available_pressure`.
          allOf:
          - $ref: '#/components/schemas/PressureUnit'
          nullable: true
      additionalProperties: false
      title: NetworkOutputUnits
      nullable: true
    NetworkRequest:
      description: Nodes and the links between them, with one fluid. One source or one pump may be left to be found.
      type: object
      properties:
        nodes:
          description: Sources, draws, and junctions that have more than a name.
          type: array
          items:
            $ref: '#/components/schemas/NetworkNode'
          minItems: 0
          maxItems: 200000
          nullable: true
        pipes:
          description: Pipes and ducts.
          type: array
          items:
            $ref: '#/components/schemas/NetworkPipe'
          minItems: 0
          maxItems: 100000
          nullable: true
        pumps:
          description: Pumps and fans. None passes flow backwards.
          type: array
          items:
            $ref: '#/components/schemas/NetworkPump'
          minItems: 0
          maxItems: 100000
          nullable: true
        valves:
          description: Control valves and throttles.
          type: array
          items:
            $ref: '#/components/schemas/NetworkValve'
          minItems: 0
          maxItems: 100000
          nullable: true
        terminals:
          description: What takes a design flow from supply to return.
          type: array
          items:
            $ref: '#/components/schemas/NetworkTerminal'
          minItems: 0
          maxItems: 100000
          nullable: true
        size_pipes:
          description: Pick each missing `nominal_size` from its `pipe_standard`, by the limits or by `application`.
          type: boolean
          nullable: true
        max_velocity:
          description: The highest mean velocity.
          allOf:
          - $ref: '#/components/schemas/PositiveVelocity'
          nullable: true
        max_hydraulic_gradient:
          description: The most friction head per length.
          allOf:
          - $ref: '#/components/schemas/PositiveHydraulicGradient'
          nullable: true
        max_pressure_gradient:
          description: The most friction pressure per length.
          allOf:
          - $ref: '#/components/schemas/PositivePressureGradient'
          nullable: true
        pipe_standard:
          description: A range of pipes from GET /pipe-standards. It implies its material.
          allOf:
          - $ref: '#/components/schemas/PipeStandardName'
          nullable: true
        nominal_size:
          description: 'A size of `pipe_standard`, as text: `4`, `1-1/2`, `DN100`, `110`.'
          type: string
          maxLength: 40
          nullable: true
        inner_diameter:
          description: The true bore, in place of `pipe_standard` with `nominal_size`.
          allOf:
          - $ref: '#/components/schemas/PositiveLength'
          nullable: true
        outer_diameter:
          description: The outside diameter, with `wall_thickness`, in place of `inner_diameter`.
          allOf:
          - $ref: '#/components/schemas/PositiveLength'
          nullable: true
        wall_thickness:
          description: The thickness of the wall, with `outer_diameter`.
          allOf:
          - $ref: '#/components/schemas/NonNegativeLength'
          nullable: true
        width:
          description: The inside width of a rectangular duct, with `height`.
          allOf:
          - $ref: '#/components/schemas/PositiveLength'
          nullable: true
        height:
          description: The inside height of a rectangular duct, with `width`.
          allOf:
          - $ref: '#/components/schemas/PositiveLength'
          nullable: true
        material:
          description: A wall from GET /materials. It supplies roughness and C.
          allOf:
          - $ref: '#/components/schemas/MaterialName'
          nullable: true
        roughness:
          description: The wall's absolute roughness. It wins over the material's.
          allOf:
          - $ref: '#/components/schemas/NonNegativeLength'
          nullable: true
        friction_factor:
          description: A known Darcy friction factor. It is used as it is.
          type: number
          format: double
          minimum: 0
          maximum: 1000000.0
          exclusiveMinimum: true
          nullable: true
        hazen_williams_c:
          description: The C of Hazen-Williams. It wins over the material's.
          type: number
          format: double
          minimum: 0
          maximum: 1000
          exclusiveMinimum: true
          nullable: true
        fluid:
          description: 'A fluid from GET /fluids. Default: `water`.'
          allOf:
          - $ref: '#/components/schemas/FluidName'
          nullable: true
        temperature:
          description: 'The temperature of a named fluid. Default: 20 °C.'
          allOf:
          - $ref: '#/components/schemas/Temperature'
          nullable: true
        absolute_pressure:
          description: 'The fluid''s pressure, at the pipe''s inlet. A gauge unit adds the atmosphere. Default: the atmosphere.'
          allOf:
          - $ref: '#/components/schemas/Pressure'
          nullable: true
        gauge_pressure:
          description: The pressure above the atmosphere, in place of `absolute_pressure`.
          allOf:
          - $ref: '#/components/schemas/Pressure'
          nullable: true
        altitude:
          description: 'The height above the sea, which sets the atmosphere. Default: 0, so 1 atm.'
          allOf:
          - $ref: '#/components/schemas/Length'
          nullable: true
        gas_gravity:
          description: 'The molar mass of `natural_gas` over that of air. Default: 0.6.'
          type: number
          format: double
          minimum: 0.55
          maximum: 1.0
          nullable: true
        mass_fraction:
          description: 'The share of glycol by mass: 0.3 for 30%.'
          type: number
          format: double
          minimum: 0
          maximum: 1
          nullable: true
        volume_fraction:
          description: The share of glycol by volume, in place of `mass_fraction`.
          type: number
          format: double
          minimum: 0
          maximum: 1
          nullable: true
        density:
          description: The density, in place of a named fluid.
          allOf:
          - $ref: '#/components/schemas/PositiveDensity'
          nullable: true
        specific_gravity:
          description: The density over 999.0 kg/m³, in place of `density`.
          type: number
          format: double
          minimum: 0
          maximum: 30
          exclusiveMinimum: true
          nullable: true
        dynamic_viscosity:
          description: The viscosity, in place of a named fluid.
          allOf:
          - $ref: '#/components/schemas/PositiveDynamicViscosity'
          nullable: true
        kinematic_viscosity:
          description: The viscosity over the density, in place of `dynamic_viscosity`.
          allOf:
          - $ref: '#/components/schemas/PositiveKinematicViscosity'
          nullable: true
        temperature_difference:
          description: 'Between supply and return, for `heat_load`. A difference: 20 degF is 11.1 K.'
          allOf:
          - $ref: '#/components/schemas/PositiveTemperatureDifference'
          nullable: true
        specific_heat:
          description: For `heat_load`. A named fluid supplies it.
          allOf:
          - $ref: '#/components/schemas/PositiveSpecificHeat'
          nullable: true
        laminar_limit:
          description: 'The highest Reynolds number that is laminar. Default: 2000.'
          type: number
          format: double
          minimum: 2000.0
          maximum: 2300
          nullable: true
        method:
          description: 'The friction formula. Default: `colebrook`.'
          allOf:
          - $ref: '#/components/schemas/Method'
          nullable: true
        transition:
          description: 'How f runs from the laminar limit to Re 4,000. Default: `cubic`. `turbulent` is the safe side.'
          allOf:
          - $ref: '#/components/schemas/Transition'
          nullable: true
        clamp:
          description: 'When a computed f is held within 0.008 to 0.08. Default: `auto`, which spares laminar flow.'
          allOf:
          - $ref: '#/components/schemas/Clamp'
          nullable: true
        gravity:
          description: 'The acceleration of gravity. Default: 9.80665 m/s².'
          allOf:
          - $ref: '#/components/schemas/PositiveAcceleration'
          nullable: true
        application:
          description: A use from GET /applications. It picks the advised velocity and gradient.
          allOf:
          - $ref: '#/components/schemas/ApplicationName'
          nullable: true
        unit_system:
          description: 'The units of the answer: `si` (default), `metric` (mm, m3/h, kPa, kW) or `us` (in, ft, gpm, psi, hp).'
          allOf:
          - $ref: '#/components/schemas/UnitSystem'
          nullable: true
        output_units:
          description: Units for single results, by name and at any depth. They override `unit_system`.
          allOf:
          - $ref: '#/components/schemas/NetworkOutputUnits'
          nullable: true
      additionalProperties: false
    HeadlossBatchResult:
      description: What the single route answers. With `select`, only the results that it names.
      type: object
      properties:
        head_loss:
          description: Friction plus minor loss, with the sign of the flow.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        pressure_drop:
          description: density × gravity × `head_loss`. With a gas model, the drop of a level pipe.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        total_pressure_drop:
          description: '`pressure_drop` plus the weight of the rise.'
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        gauge_pressure_drop:
          description: 'What two gauges at the ends would show: `total_pressure_drop` less the outside air''s column, and
            in a pipeline plus the change of velocity pressure.'
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        hydraulic_gradient:
          description: Friction head loss per length.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        pressure_gradient:
          description: Friction pressure drop per length.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        nominal_size:
          description: The size taken, as its standard names it.
          type: string
          nullable: true
        inner_diameter:
          description: The bore; for a duct, its hydraulic diameter.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          type: object
        velocity:
          description: The mean velocity.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          type: object
        reynolds:
          description: The Reynolds number, never negative. Null without a viscosity.
          type: number
          format: double
          nullable: true
        regime:
          description: One of `no_flow`, `laminar`, `transitional`, `turbulent`. Null without a viscosity.
          type: string
          nullable: true
        mass_flow_rate:
          description: The mass flow. Null without a density.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        standard_flow_rate:
          description: 'For a named gas: its volume at the standard state of the unit.'
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        flow_rate:
          description: The volume flow; for a gas, that at the inlet.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          type: object
        friction_factor:
          description: Darcy's f; with Hazen-Williams, the f that gives the same loss. Null at zero flow.
          type: number
          format: double
          nullable: true
        fanning_friction_factor:
          description: A quarter of Darcy's f.
          type: number
          format: double
          nullable: true
        unclamped_friction_factor:
          description: Darcy's f before the clamp.
          type: number
          format: double
          nullable: true
        relative_roughness:
          description: Roughness over bore, where the method uses it.
          type: number
          format: double
          nullable: true
        method:
          description: The `method` used, or `given` for a known friction factor.
          type: string
          nullable: true
        density:
          description: The fluid's density.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        dynamic_viscosity:
          description: The fluid's dynamic viscosity.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        kinematic_viscosity:
          description: The fluid's kinematic viscosity.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        temperature:
          description: The temperature at which a named fluid was looked up.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        absolute_pressure:
          description: The fluid's pressure, given or assumed.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        outlet_absolute_pressure:
          description: 'For a named gas: its pressure at the outlet.'
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        outlet_mach:
          description: 'For a named gas: its Mach number at the outlet.'
          type: number
          format: double
          nullable: true
        friction_head_loss:
          description: The head lost along the wall.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        minor_head_loss:
          description: The head lost in fittings.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          type: object
        velocity_head:
          description: V²/2g.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          type: object
        roughness:
          description: The wall's roughness, where the method uses it.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        hazen_williams_c:
          description: The C used by Hazen-Williams.
          type: number
          format: double
          nullable: true
        minor_loss_coefficient:
          description: The sum of K, fittings included.
          type: number
          format: double
          nullable: true
        fittings:
          description: The K and the loss of each fitting.
          type: array
          items:
            $ref: '#/components/schemas/FittingLoss'
        warnings:
          description: Empty for an ordinary pipe.
          type: array
          items:
            $ref: '#/components/schemas/ResultWarning'
        assumptions:
          description: Every physical value that the service supplied.
          type: array
          items:
            $ref: '#/components/schemas/Assumption'
        steps:
          description: Present with `explain`.
          type: array
          items:
            $ref: '#/components/schemas/Step'
      required:
      - assumptions
      - warnings
    HeadlossOutcome:
      description: The `result` or the `error` of one item.
      type: object
      properties:
        id:
          description: The item's `id`.
          type: string
          nullable: true
        result:
          description: What the single route answers.
          allOf:
          - $ref: '#/components/schemas/HeadlossBatchResult'
        error:
          description: Why this item has no result.
          allOf:
          - $ref: '#/components/schemas/Problem'
      required:
      - id
    HeadlossBatchResponse:
      description: The outcome of every item.
      type: object
      properties:
        results:
          description: In the order of the items.
          type: array
          items:
            $ref: '#/components/schemas/HeadlossOutcome'
        succeeded:
          description: How many items have a `result`.
          type: integer
        failed:
          description: How many have an `error`.
          type: integer
      required:
      - failed
      - results
      - succeeded
    DecimalMark:
      type: string
      enum:
      - point
      - comma
    HeadlossBatchResultName:
      type: string
      enum:
      - head_loss
      - pressure_drop
      - total_pressure_drop
      - gauge_pressure_drop
      - hydraulic_gradient
      - pressure_gradient
      - nominal_size
      - inner_diameter
      - velocity
      - reynolds
      - regime
      - mass_flow_rate
      - standard_flow_rate
      - flow_rate
      - friction_factor
      - fanning_friction_factor
      - unclamped_friction_factor
      - relative_roughness
      - method
      - density
      - dynamic_viscosity
      - kinematic_viscosity
      - temperature
      - absolute_pressure
      - outlet_absolute_pressure
      - outlet_mach
      - friction_head_loss
      - minor_head_loss
      - velocity_head
      - roughness
      - hazen_williams_c
      - minor_loss_coefficient
      - fittings
      - warnings
      - assumptions
      - steps
    NominalSizeUnit:
      type: string
      enum:
      - dn
      - nps
      - mm
      - in
    FractionUnit:
      type: string
      enum:
      - '%'
    HeadlossDefaults:
      description: What the items share. An item's own field replaces the default's choice in that group.
      type: object
      properties:
        flow_rate:
          description: The actual volume flow in the pipe. Negative is against the pipe's direction.
          allOf:
          - $ref: '#/components/schemas/VolumeFlow'
          nullable: true
        mass_flow_rate:
          description: The mass flow, in place of `flow_rate`.
          allOf:
          - $ref: '#/components/schemas/MassFlow'
          nullable: true
        standard_flow_rate:
          description: A named gas's volume at the standard state of its unit, in place of `flow_rate`.
          allOf:
          - $ref: '#/components/schemas/StandardVolumeFlow'
          nullable: true
        heat_load:
          description: The heat that the flow carries across `temperature_difference`.
          allOf:
          - $ref: '#/components/schemas/Power'
          nullable: true
        velocity:
          description: The mean velocity, in place of `flow_rate`.
          allOf:
          - $ref: '#/components/schemas/Velocity'
          nullable: true
        temperature_difference:
          description: 'Between supply and return, for `heat_load`. A difference: 20 degF is 11.1 K.'
          allOf:
          - $ref: '#/components/schemas/PositiveTemperatureDifference'
          nullable: true
        specific_heat:
          description: For `heat_load`. A named fluid supplies it.
          allOf:
          - $ref: '#/components/schemas/PositiveSpecificHeat'
          nullable: true
        pipe_standard:
          description: A range of pipes from GET /pipe-standards. It implies its material.
          allOf:
          - $ref: '#/components/schemas/PipeStandardName'
          nullable: true
        nominal_size:
          description: 'A size of `pipe_standard`, as text: `4`, `1-1/2`, `DN100`, `110`.'
          type: string
          maxLength: 40
          nullable: true
        inner_diameter:
          description: The true bore, in place of `pipe_standard` with `nominal_size`.
          allOf:
          - $ref: '#/components/schemas/PositiveLength'
          nullable: true
        outer_diameter:
          description: The outside diameter, with `wall_thickness`, in place of `inner_diameter`.
          allOf:
          - $ref: '#/components/schemas/PositiveLength'
          nullable: true
        wall_thickness:
          description: The thickness of the wall, with `outer_diameter`.
          allOf:
          - $ref: '#/components/schemas/NonNegativeLength'
          nullable: true
        width:
          description: The inside width of a rectangular duct, with `height`.
          allOf:
          - $ref: '#/components/schemas/PositiveLength'
          nullable: true
        height:
          description: The inside height of a rectangular duct, with `width`.
          allOf:
          - $ref: '#/components/schemas/PositiveLength'
          nullable: true
        material:
          description: A wall from GET /materials. It supplies roughness and C.
          allOf:
          - $ref: '#/components/schemas/MaterialName'
          nullable: true
        roughness:
          description: The wall's absolute roughness. It wins over the material's.
          allOf:
          - $ref: '#/components/schemas/NonNegativeLength'
          nullable: true
        friction_factor:
          description: A known Darcy friction factor. It is used as it is.
          type: number
          format: double
          minimum: 0
          maximum: 1000000.0
          exclusiveMinimum: true
          nullable: true
        hazen_williams_c:
          description: The C of Hazen-Williams. It wins over the material's.
          type: number
          format: double
          minimum: 0
          maximum: 1000
          exclusiveMinimum: true
          nullable: true
        minor_loss_coefficient:
          description: A sum of loss coefficients K. It adds to `fittings`.
          type: number
          format: double
          minimum: 0
          maximum: 1000000000.0
          nullable: true
        fittings:
          description: Fittings and valves.
          type: array
          items:
            $ref: '#/components/schemas/Fitting'
          minItems: 0
          maxItems: 100
          nullable: true
        elevation_change:
          description: 'The height of the outlet minus that of the inlet. Default: level.'
          allOf:
          - $ref: '#/components/schemas/Length'
          nullable: true
        length:
          description: The length of the pipe.
          allOf:
          - $ref: '#/components/schemas/NonNegativeLength'
          nullable: true
        fluid:
          description: 'A fluid from GET /fluids. Default: `water`.'
          allOf:
          - $ref: '#/components/schemas/FluidName'
          nullable: true
        temperature:
          description: 'The temperature of a named fluid. Default: 20 °C.'
          allOf:
          - $ref: '#/components/schemas/Temperature'
          nullable: true
        absolute_pressure:
          description: 'The fluid''s pressure, at the pipe''s inlet. A gauge unit adds the atmosphere. Default: the atmosphere.'
          allOf:
          - $ref: '#/components/schemas/Pressure'
          nullable: true
        gauge_pressure:
          description: The pressure above the atmosphere, in place of `absolute_pressure`.
          allOf:
          - $ref: '#/components/schemas/Pressure'
          nullable: true
        altitude:
          description: 'The height above the sea, which sets the atmosphere. Default: 0, so 1 atm.'
          allOf:
          - $ref: '#/components/schemas/Length'
          nullable: true
        gas_gravity:
          description: 'The molar mass of `natural_gas` over that of air. Default: 0.6.'
          type: number
          format: double
          minimum: 0.55
          maximum: 1.0
          nullable: true
        mass_fraction:
          description: 'The share of glycol by mass: 0.3 for 30%.'
          type: number
          format: double
          minimum: 0
          maximum: 1
          nullable: true
        volume_fraction:
          description: The share of glycol by volume, in place of `mass_fraction`.
          type: number
          format: double
          minimum: 0
          maximum: 1
          nullable: true
        density:
          description: The density, in place of a named fluid.
          allOf:
          - $ref: '#/components/schemas/PositiveDensity'
          nullable: true
        specific_gravity:
          description: The density over 999.0 kg/m³, in place of `density`.
          type: number
          format: double
          minimum: 0
          maximum: 30
          exclusiveMinimum: true
          nullable: true
        dynamic_viscosity:
          description: The viscosity, in place of a named fluid.
          allOf:
          - $ref: '#/components/schemas/PositiveDynamicViscosity'
          nullable: true
        kinematic_viscosity:
          description: The viscosity over the density, in place of `dynamic_viscosity`.
          allOf:
          - $ref: '#/components/schemas/PositiveKinematicViscosity'
          nullable: true
        vapor_pressure:
          description: The absolute pressure at which the liquid boils. A named liquid supplies it.
          allOf:
          - $ref: '#/components/schemas/Pressure'
          nullable: true
        laminar_limit:
          description: 'The highest Reynolds number that is laminar. Default: 2000.'
          type: number
          format: double
          minimum: 2000.0
          maximum: 2300
          nullable: true
        method:
          description: 'The friction formula. Default: `colebrook`.'
          allOf:
          - $ref: '#/components/schemas/Method'
          nullable: true
        transition:
          description: 'How f runs from the laminar limit to Re 4,000. Default: `cubic`. `turbulent` is the safe side.'
          allOf:
          - $ref: '#/components/schemas/Transition'
          nullable: true
        clamp:
          description: 'When a computed f is held within 0.008 to 0.08. Default: `auto`, which spares laminar flow.'
          allOf:
          - $ref: '#/components/schemas/Clamp'
          nullable: true
        gravity:
          description: 'The acceleration of gravity. Default: 9.80665 m/s².'
          allOf:
          - $ref: '#/components/schemas/PositiveAcceleration'
          nullable: true
        gas_model:
          description: 'How a gas expands along the pipe. Default: `incompressible`, which keeps the inlet''s density.'
          allOf:
          - $ref: '#/components/schemas/GasModel'
          nullable: true
        application:
          description: A use from GET /applications. It picks the advised velocity and gradient.
          allOf:
          - $ref: '#/components/schemas/ApplicationName'
          nullable: true
        unit_system:
          description: 'The units of the answer: `si` (default), `metric` (mm, m3/h, kPa, kW) or `us` (in, ft, gpm, psi, hp).'
          allOf:
          - $ref: '#/components/schemas/UnitSystem'
          nullable: true
        explain:
          description: Add the `steps` of the calculation.
          type: boolean
          nullable: true
        output_units:
          description: Units for single results, by name and at any depth. They override `unit_system`.
          allOf:
          - $ref: '#/components/schemas/HeadlossOutputUnits'
          nullable: true
      additionalProperties: false
      title: HeadlossDefaults
      nullable: true
    HeadlossItem:
      description: One request, less what `defaults` holds.
      type: object
      properties:
        id:
          description: Your name for the item. It comes back with its result.
          type: string
          maxLength: 200
          nullable: true
        flow_rate:
          description: The actual volume flow in the pipe. Negative is against the pipe's direction.
          allOf:
          - $ref: '#/components/schemas/VolumeFlow'
          nullable: true
        mass_flow_rate:
          description: The mass flow, in place of `flow_rate`.
          allOf:
          - $ref: '#/components/schemas/MassFlow'
          nullable: true
        standard_flow_rate:
          description: A named gas's volume at the standard state of its unit, in place of `flow_rate`.
          allOf:
          - $ref: '#/components/schemas/StandardVolumeFlow'
          nullable: true
        heat_load:
          description: The heat that the flow carries across `temperature_difference`.
          allOf:
          - $ref: '#/components/schemas/Power'
          nullable: true
        velocity:
          description: The mean velocity, in place of `flow_rate`.
          allOf:
          - $ref: '#/components/schemas/Velocity'
          nullable: true
        temperature_difference:
          description: 'Between supply and return, for `heat_load`. A difference: 20 degF is 11.1 K.'
          allOf:
          - $ref: '#/components/schemas/PositiveTemperatureDifference'
          nullable: true
        specific_heat:
          description: For `heat_load`. A named fluid supplies it.
          allOf:
          - $ref: '#/components/schemas/PositiveSpecificHeat'
          nullable: true
        pipe_standard:
          description: A range of pipes from GET /pipe-standards. It implies its material.
          allOf:
          - $ref: '#/components/schemas/PipeStandardName'
          nullable: true
        nominal_size:
          description: 'A size of `pipe_standard`, as text: `4`, `1-1/2`, `DN100`, `110`.'
          type: string
          maxLength: 40
          nullable: true
        inner_diameter:
          description: The true bore, in place of `pipe_standard` with `nominal_size`.
          allOf:
          - $ref: '#/components/schemas/PositiveLength'
          nullable: true
        outer_diameter:
          description: The outside diameter, with `wall_thickness`, in place of `inner_diameter`.
          allOf:
          - $ref: '#/components/schemas/PositiveLength'
          nullable: true
        wall_thickness:
          description: The thickness of the wall, with `outer_diameter`.
          allOf:
          - $ref: '#/components/schemas/NonNegativeLength'
          nullable: true
        width:
          description: The inside width of a rectangular duct, with `height`.
          allOf:
          - $ref: '#/components/schemas/PositiveLength'
          nullable: true
        height:
          description: The inside height of a rectangular duct, with `width`.
          allOf:
          - $ref: '#/components/schemas/PositiveLength'
          nullable: true
        material:
          description: A wall from GET /materials. It supplies roughness and C.
          allOf:
          - $ref: '#/components/schemas/MaterialName'
          nullable: true
        roughness:
          description: The wall's absolute roughness. It wins over the material's.
          allOf:
          - $ref: '#/components/schemas/NonNegativeLength'
          nullable: true
        friction_factor:
          description: A known Darcy friction factor. It is used as it is.
          type: number
          format: double
          minimum: 0
          maximum: 1000000.0
          exclusiveMinimum: true
          nullable: true
        hazen_williams_c:
          description: The C of Hazen-Williams. It wins over the material's.
          type: number
          format: double
          minimum: 0
          maximum: 1000
          exclusiveMinimum: true
          nullable: true
        minor_loss_coefficient:
          description: A sum of loss coefficients K. It adds to `fittings`.
          type: number
          format: double
          minimum: 0
          maximum: 1000000000.0
          nullable: true
        fittings:
          description: Fittings and valves.
          type: array
          items:
            $ref: '#/components/schemas/Fitting'
          minItems: 0
          maxItems: 100
          nullable: true
        elevation_change:
          description: 'The height of the outlet minus that of the inlet. Default: level.'
          allOf:
          - $ref: '#/components/schemas/Length'
          nullable: true
        length:
          description: The length of the pipe.
          allOf:
          - $ref: '#/components/schemas/NonNegativeLength'
          nullable: true
        fluid:
          description: 'A fluid from GET /fluids. Default: `water`.'
          allOf:
          - $ref: '#/components/schemas/FluidName'
          nullable: true
        temperature:
          description: 'The temperature of a named fluid. Default: 20 °C.'
          allOf:
          - $ref: '#/components/schemas/Temperature'
          nullable: true
        absolute_pressure:
          description: 'The fluid''s pressure, at the pipe''s inlet. A gauge unit adds the atmosphere. Default: the atmosphere.'
          allOf:
          - $ref: '#/components/schemas/Pressure'
          nullable: true
        gauge_pressure:
          description: The pressure above the atmosphere, in place of `absolute_pressure`.
          allOf:
          - $ref: '#/components/schemas/Pressure'
          nullable: true
        altitude:
          description: 'The height above the sea, which sets the atmosphere. Default: 0, so 1 atm.'
          allOf:
          - $ref: '#/components/schemas/Length'
          nullable: true
        gas_gravity:
          description: 'The molar mass of `natural_gas` over that of air. Default: 0.6.'
          type: number
          format: double
          minimum: 0.55
          maximum: 1.0
          nullable: true
        mass_fraction:
          description: 'The share of glycol by mass: 0.3 for 30%.'
          type: number
          format: double
          minimum: 0
          maximum: 1
          nullable: true
        volume_fraction:
          description: The share of glycol by volume, in place of `mass_fraction`.
          type: number
          format: double
          minimum: 0
          maximum: 1
          nullable: true
        density:
          description: The density, in place of a named fluid.
          allOf:
          - $ref: '#/components/schemas/PositiveDensity'
          nullable: true
        specific_gravity:
          description: The density over 999.0 kg/m³, in place of `density`.
          type: number
          format: double
          minimum: 0
          maximum: 30
          exclusiveMinimum: true
          nullable: true
        dynamic_viscosity:
          description: The viscosity, in place of a named fluid.
          allOf:
          - $ref: '#/components/schemas/PositiveDynamicViscosity'
          nullable: true
        kinematic_viscosity:
          description: The viscosity over the density, in place of `dynamic_viscosity`.
          allOf:
          - $ref: '#/components/schemas/PositiveKinematicViscosity'
          nullable: true
        vapor_pressure:
          description: The absolute pressure at which the liquid boils. A named liquid supplies it.
          allOf:
          - $ref: '#/components/schemas/Pressure'
          nullable: true
        laminar_limit:
          description: 'The highest Reynolds number that is laminar. Default: 2000.'
          type: number
          format: double
          minimum: 2000.0
          maximum: 2300
          nullable: true
        method:
          description: 'The friction formula. Default: `colebrook`.'
          allOf:
          - $ref: '#/components/schemas/Method'
          nullable: true
        transition:
          description: 'How f runs from the laminar limit to Re 4,000. Default: `cubic`. `turbulent` is the safe side.'
          allOf:
          - $ref: '#/components/schemas/Transition'
          nullable: true
        clamp:
          description: 'When a computed f is held within 0.008 to 0.08. Default: `auto`, which spares laminar flow.'
          allOf:
          - $ref: '#/components/schemas/Clamp'
          nullable: true
        gravity:
          description: 'The acceleration of gravity. Default: 9.80665 m/s².'
          allOf:
          - $ref: '#/components/schemas/PositiveAcceleration'
          nullable: true
        gas_model:
          description: 'How a gas expands along the pipe. Default: `incompressible`, which keeps the inlet''s density.'
          allOf:
          - $ref: '#/components/schemas/GasModel'
          nullable: true
        application:
          description: A use from GET /applications. It picks the advised velocity and gradient.
          allOf:
          - $ref: '#/components/schemas/ApplicationName'
          nullable: true
        unit_system:
          description: 'The units of the answer: `si` (default), `metric` (mm, m3/h, kPa, kW) or `us` (in, ft, gpm, psi, hp).'
          allOf:
          - $ref: '#/components/schemas/UnitSystem'
          nullable: true
        explain:
          description: Add the `steps` of the calculation.
          type: boolean
          nullable: true
        output_units:
          description: Units for single results, by name and at any depth. They override `unit_system`.
          allOf:
          - $ref: '#/components/schemas/HeadlossOutputUnits'
          nullable: true
      additionalProperties: false
    HeadlossBatchRequest:
      description: Many requests at once.
      type: object
      properties:
        defaults:
          description: What the items share. An item's own field replaces the default's choice in that group.
          allOf:
          - $ref: '#/components/schemas/HeadlossDefaults'
          nullable: true
        items:
          description: The requests. One that breaks this schema gets its own `error`, under status 200.
          type: array
          items:
            $ref: '#/components/schemas/HeadlossItem'
          minItems: 0
          maxItems: 20000
        select:
          description: 'The results wanted; the warnings, assumptions and errors always come. Default: all. A dotted path
            is one column of a table, and in JSON brings the whole part that holds it.'
          type: array
          items:
            $ref: '#/components/schemas/HeadlossBatchResultName'
          minItems: 1
          maxItems: 200
          nullable: true
      required:
      - items
      additionalProperties: false
    FrictionFactorBatchResult:
      description: What the single route answers. With `select`, only the results that it names.
      type: object
      properties:
        friction_factor:
          description: Darcy's f; with Hazen-Williams, the f that gives the same loss. Null at zero flow.
          type: number
          format: double
          nullable: true
        fanning_friction_factor:
          description: A quarter of Darcy's f.
          type: number
          format: double
          nullable: true
        unclamped_friction_factor:
          description: Darcy's f before the clamp.
          type: number
          format: double
          nullable: true
        relative_roughness:
          description: Roughness over bore, where the method uses it.
          type: number
          format: double
          nullable: true
        method:
          description: The `method` used, or `given` for a known friction factor.
          type: string
          nullable: true
        reynolds:
          description: The Reynolds number, never negative. Null without a viscosity.
          type: number
          format: double
          nullable: true
        regime:
          description: One of `no_flow`, `laminar`, `transitional`, `turbulent`. Null without a viscosity.
          type: string
          nullable: true
        warnings:
          description: Empty for an ordinary pipe.
          type: array
          items:
            $ref: '#/components/schemas/ResultWarning'
        assumptions:
          description: Every physical value that the service supplied.
          type: array
          items:
            $ref: '#/components/schemas/Assumption'
        steps:
          description: Present with `explain`.
          type: array
          items:
            $ref: '#/components/schemas/Step'
      required:
      - assumptions
      - warnings
    FrictionFactorOutcome:
      description: The `result` or the `error` of one item.
      type: object
      properties:
        id:
          description: The item's `id`.
          type: string
          nullable: true
        result:
          description: What the single route answers.
          allOf:
          - $ref: '#/components/schemas/FrictionFactorBatchResult'
        error:
          description: Why this item has no result.
          allOf:
          - $ref: '#/components/schemas/Problem'
      required:
      - id
    FrictionFactorBatchResponse:
      description: The outcome of every item.
      type: object
      properties:
        results:
          description: In the order of the items.
          type: array
          items:
            $ref: '#/components/schemas/FrictionFactorOutcome'
        succeeded:
          description: How many items have a `result`.
          type: integer
        failed:
          description: How many have an `error`.
          type: integer
      required:
      - failed
      - results
      - succeeded
    FrictionFactorBatchResultName:
      type: string
      enum:
      - friction_factor
      - fanning_friction_factor
      - unclamped_friction_factor
      - relative_roughness
      - method
      - reynolds
      - regime
      - warnings
      - assumptions
      - steps
    FrictionFactorDefaults:
      description: What the items share. An item's own field replaces the default's choice in that group.
      type: object
      properties:
        flow_rate:
          description: The actual volume flow in the pipe. Negative is against the pipe's direction.
          allOf:
          - $ref: '#/components/schemas/VolumeFlow'
          nullable: true
        mass_flow_rate:
          description: The mass flow, in place of `flow_rate`.
          allOf:
          - $ref: '#/components/schemas/MassFlow'
          nullable: true
        standard_flow_rate:
          description: A named gas's volume at the standard state of its unit, in place of `flow_rate`.
          allOf:
          - $ref: '#/components/schemas/StandardVolumeFlow'
          nullable: true
        heat_load:
          description: The heat that the flow carries across `temperature_difference`.
          allOf:
          - $ref: '#/components/schemas/Power'
          nullable: true
        velocity:
          description: The mean velocity, in place of `flow_rate`.
          allOf:
          - $ref: '#/components/schemas/Velocity'
          nullable: true
        temperature_difference:
          description: 'Between supply and return, for `heat_load`. A difference: 20 degF is 11.1 K.'
          allOf:
          - $ref: '#/components/schemas/PositiveTemperatureDifference'
          nullable: true
        specific_heat:
          description: For `heat_load`. A named fluid supplies it.
          allOf:
          - $ref: '#/components/schemas/PositiveSpecificHeat'
          nullable: true
        pipe_standard:
          description: A range of pipes from GET /pipe-standards. It implies its material.
          allOf:
          - $ref: '#/components/schemas/PipeStandardName'
          nullable: true
        nominal_size:
          description: 'A size of `pipe_standard`, as text: `4`, `1-1/2`, `DN100`, `110`.'
          type: string
          maxLength: 40
          nullable: true
        inner_diameter:
          description: The true bore, in place of `pipe_standard` with `nominal_size`.
          allOf:
          - $ref: '#/components/schemas/PositiveLength'
          nullable: true
        outer_diameter:
          description: The outside diameter, with `wall_thickness`, in place of `inner_diameter`.
          allOf:
          - $ref: '#/components/schemas/PositiveLength'
          nullable: true
        wall_thickness:
          description: The thickness of the wall, with `outer_diameter`.
          allOf:
          - $ref: '#/components/schemas/NonNegativeLength'
          nullable: true
        width:
          description: The inside width of a rectangular duct, with `height`.
          allOf:
          - $ref: '#/components/schemas/PositiveLength'
          nullable: true
        height:
          description: The inside height of a rectangular duct, with `width`.
          allOf:
          - $ref: '#/components/schemas/PositiveLength'
          nullable: true
        material:
          description: A wall from GET /materials. It supplies roughness and C.
          allOf:
          - $ref: '#/components/schemas/MaterialName'
          nullable: true
        roughness:
          description: The wall's absolute roughness. It wins over the material's.
          allOf:
          - $ref: '#/components/schemas/NonNegativeLength'
          nullable: true
        friction_factor:
          description: A known Darcy friction factor. It is used as it is.
          type: number
          format: double
          minimum: 0
          maximum: 1000000.0
          exclusiveMinimum: true
          nullable: true
        hazen_williams_c:
          description: The C of Hazen-Williams. It wins over the material's.
          type: number
          format: double
          minimum: 0
          maximum: 1000
          exclusiveMinimum: true
          nullable: true
        fluid:
          description: 'A fluid from GET /fluids. Default: `water`.'
          allOf:
          - $ref: '#/components/schemas/FluidName'
          nullable: true
        temperature:
          description: 'The temperature of a named fluid. Default: 20 °C.'
          allOf:
          - $ref: '#/components/schemas/Temperature'
          nullable: true
        absolute_pressure:
          description: 'The fluid''s pressure, at the pipe''s inlet. A gauge unit adds the atmosphere. Default: the atmosphere.'
          allOf:
          - $ref: '#/components/schemas/Pressure'
          nullable: true
        gauge_pressure:
          description: The pressure above the atmosphere, in place of `absolute_pressure`.
          allOf:
          - $ref: '#/components/schemas/Pressure'
          nullable: true
        altitude:
          description: 'The height above the sea, which sets the atmosphere. Default: 0, so 1 atm.'
          allOf:
          - $ref: '#/components/schemas/Length'
          nullable: true
        gas_gravity:
          description: 'The molar mass of `natural_gas` over that of air. Default: 0.6.'
          type: number
          format: double
          minimum: 0.55
          maximum: 1.0
          nullable: true
        mass_fraction:
          description: 'The share of glycol by mass: 0.3 for 30%.'
          type: number
          format: double
          minimum: 0
          maximum: 1
          nullable: true
        volume_fraction:
          description: The share of glycol by volume, in place of `mass_fraction`.
          type: number
          format: double
          minimum: 0
          maximum: 1
          nullable: true
        density:
          description: The density, in place of a named fluid.
          allOf:
          - $ref: '#/components/schemas/PositiveDensity'
          nullable: true
        specific_gravity:
          description: The density over 999.0 kg/m³, in place of `density`.
          type: number
          format: double
          minimum: 0
          maximum: 30
          exclusiveMinimum: true
          nullable: true
        dynamic_viscosity:
          description: The viscosity, in place of a named fluid.
          allOf:
          - $ref: '#/components/schemas/PositiveDynamicViscosity'
          nullable: true
        kinematic_viscosity:
          description: The viscosity over the density, in place of `dynamic_viscosity`.
          allOf:
          - $ref: '#/components/schemas/PositiveKinematicViscosity'
          nullable: true
        laminar_limit:
          description: 'The highest Reynolds number that is laminar. Default: 2000.'
          type: number
          format: double
          minimum: 2000.0
          maximum: 2300
          nullable: true
        method:
          description: 'The formula for turbulent flow. Default: `colebrook`.'
          allOf:
          - $ref: '#/components/schemas/DarcyMethod'
          nullable: true
        transition:
          description: 'How f runs from the laminar limit to Re 4,000. Default: `cubic`. `turbulent` is the safe side.'
          allOf:
          - $ref: '#/components/schemas/Transition'
          nullable: true
        clamp:
          description: 'When a computed f is held within 0.008 to 0.08. Default: `auto`, which spares laminar flow.'
          allOf:
          - $ref: '#/components/schemas/Clamp'
          nullable: true
        gravity:
          description: 'The acceleration of gravity. Default: 9.80665 m/s².'
          allOf:
          - $ref: '#/components/schemas/PositiveAcceleration'
          nullable: true
        unit_system:
          description: 'The units of the answer: `si` (default), `metric` (mm, m3/h, kPa, kW) or `us` (in, ft, gpm, psi, hp).'
          allOf:
          - $ref: '#/components/schemas/UnitSystem'
          nullable: true
        explain:
          description: Add the `steps` of the calculation.
          type: boolean
          nullable: true
        reynolds:
          description: The Reynolds number, in place of a flow, a bore and a fluid.
          type: number
          format: double
          minimum: 0
          maximum: 1000000000000000.0
          exclusiveMinimum: true
          nullable: true
        relative_roughness:
          description: Roughness over bore, with `reynolds`.
          type: number
          format: double
          minimum: 0
          maximum: 0.5
          nullable: true
        output_units:
          description: Units for single results, by name and at any depth. They override `unit_system`.
          allOf:
          - $ref: '#/components/schemas/FrictionFactorOutputUnits'
          nullable: true
      additionalProperties: false
      title: FrictionFactorDefaults
      nullable: true
    FrictionFactorItem:
      description: One request, less what `defaults` holds.
      type: object
      properties:
        id:
          description: Your name for the item. It comes back with its result.
          type: string
          maxLength: 200
          nullable: true
        flow_rate:
          description: The actual volume flow in the pipe. Negative is against the pipe's direction.
          allOf:
          - $ref: '#/components/schemas/VolumeFlow'
          nullable: true
        mass_flow_rate:
          description: The mass flow, in place of `flow_rate`.
          allOf:
          - $ref: '#/components/schemas/MassFlow'
          nullable: true
        standard_flow_rate:
          description: A named gas's volume at the standard state of its unit, in place of `flow_rate`.
          allOf:
          - $ref: '#/components/schemas/StandardVolumeFlow'
          nullable: true
        heat_load:
          description: The heat that the flow carries across `temperature_difference`.
          allOf:
          - $ref: '#/components/schemas/Power'
          nullable: true
        velocity:
          description: The mean velocity, in place of `flow_rate`.
          allOf:
          - $ref: '#/components/schemas/Velocity'
          nullable: true
        temperature_difference:
          description: 'Between supply and return, for `heat_load`. A difference: 20 degF is 11.1 K.'
          allOf:
          - $ref: '#/components/schemas/PositiveTemperatureDifference'
          nullable: true
        specific_heat:
          description: For `heat_load`. A named fluid supplies it.
          allOf:
          - $ref: '#/components/schemas/PositiveSpecificHeat'
          nullable: true
        pipe_standard:
          description: A range of pipes from GET /pipe-standards. It implies its material.
          allOf:
          - $ref: '#/components/schemas/PipeStandardName'
          nullable: true
        nominal_size:
          description: 'A size of `pipe_standard`, as text: `4`, `1-1/2`, `DN100`, `110`.'
          type: string
          maxLength: 40
          nullable: true
        inner_diameter:
          description: The true bore, in place of `pipe_standard` with `nominal_size`.
          allOf:
          - $ref: '#/components/schemas/PositiveLength'
          nullable: true
        outer_diameter:
          description: The outside diameter, with `wall_thickness`, in place of `inner_diameter`.
          allOf:
          - $ref: '#/components/schemas/PositiveLength'
          nullable: true
        wall_thickness:
          description: The thickness of the wall, with `outer_diameter`.
          allOf:
          - $ref: '#/components/schemas/NonNegativeLength'
          nullable: true
        width:
          description: The inside width of a rectangular duct, with `height`.
          allOf:
          - $ref: '#/components/schemas/PositiveLength'
          nullable: true
        height:
          description: The inside height of a rectangular duct, with `width`.
          allOf:
          - $ref: '#/components/schemas/PositiveLength'
          nullable: true
        material:
          description: A wall from GET /materials. It supplies roughness and C.
          allOf:
          - $ref: '#/components/schemas/MaterialName'
          nullable: true
        roughness:
          description: The wall's absolute roughness. It wins over the material's.
          allOf:
          - $ref: '#/components/schemas/NonNegativeLength'
          nullable: true
        friction_factor:
          description: A known Darcy friction factor. It is used as it is.
          type: number
          format: double
          minimum: 0
          maximum: 1000000.0
          exclusiveMinimum: true
          nullable: true
        hazen_williams_c:
          description: The C of Hazen-Williams. It wins over the material's.
          type: number
          format: double
          minimum: 0
          maximum: 1000
          exclusiveMinimum: true
          nullable: true
        fluid:
          description: 'A fluid from GET /fluids. Default: `water`.'
          allOf:
          - $ref: '#/components/schemas/FluidName'
          nullable: true
        temperature:
          description: 'The temperature of a named fluid. Default: 20 °C.'
          allOf:
          - $ref: '#/components/schemas/Temperature'
          nullable: true
        absolute_pressure:
          description: 'The fluid''s pressure, at the pipe''s inlet. A gauge unit adds the atmosphere. Default: the atmosphere.'
          allOf:
          - $ref: '#/components/schemas/Pressure'
          nullable: true
        gauge_pressure:
          description: The pressure above the atmosphere, in place of `absolute_pressure`.
          allOf:
          - $ref: '#/components/schemas/Pressure'
          nullable: true
        altitude:
          description: 'The height above the sea, which sets the atmosphere. Default: 0, so 1 atm.'
          allOf:
          - $ref: '#/components/schemas/Length'
          nullable: true
        gas_gravity:
          description: 'The molar mass of `natural_gas` over that of air. Default: 0.6.'
          type: number
          format: double
          minimum: 0.55
          maximum: 1.0
          nullable: true
        mass_fraction:
          description: 'The share of glycol by mass: 0.3 for 30%.'
          type: number
          format: double
          minimum: 0
          maximum: 1
          nullable: true
        volume_fraction:
          description: The share of glycol by volume, in place of `mass_fraction`.
          type: number
          format: double
          minimum: 0
          maximum: 1
          nullable: true
        density:
          description: The density, in place of a named fluid.
          allOf:
          - $ref: '#/components/schemas/PositiveDensity'
          nullable: true
        specific_gravity:
          description: The density over 999.0 kg/m³, in place of `density`.
          type: number
          format: double
          minimum: 0
          maximum: 30
          exclusiveMinimum: true
          nullable: true
        dynamic_viscosity:
          description: The viscosity, in place of a named fluid.
          allOf:
          - $ref: '#/components/schemas/PositiveDynamicViscosity'
          nullable: true
        kinematic_viscosity:
          description: The viscosity over the density, in place of `dynamic_viscosity`.
          allOf:
          - $ref: '#/components/schemas/PositiveKinematicViscosity'
          nullable: true
        laminar_limit:
          description: 'The highest Reynolds number that is laminar. Default: 2000.'
          type: number
          format: double
          minimum: 2000.0
          maximum: 2300
          nullable: true
        method:
          description: 'The formula for turbulent flow. Default: `colebrook`.'
          allOf:
          - $ref: '#/components/schemas/DarcyMethod'
          nullable: true
        transition:
          description: 'How f runs from the laminar limit to Re 4,000. Default: `cubic`. `turbulent` is the safe side.'
          allOf:
          - $ref: '#/components/schemas/Transition'
          nullable: true
        clamp:
          description: 'When a computed f is held within 0.008 to 0.08. Default: `auto`, which spares laminar flow.'
          allOf:
          - $ref: '#/components/schemas/Clamp'
          nullable: true
        gravity:
          description: 'The acceleration of gravity. Default: 9.80665 m/s².'
          allOf:
          - $ref: '#/components/schemas/PositiveAcceleration'
          nullable: true
        unit_system:
          description: 'The units of the answer: `si` (default), `metric` (mm, m3/h, kPa, kW) or `us` (in, ft, gpm, psi, hp).'
          allOf:
          - $ref: '#/components/schemas/UnitSystem'
          nullable: true
        explain:
          description: Add the `steps` of the calculation.
          type: boolean
          nullable: true
        reynolds:
          description: The Reynolds number, in place of a flow, a bore and a fluid.
          type: number
          format: double
          minimum: 0
          maximum: 1000000000000000.0
          exclusiveMinimum: true
          nullable: true
        relative_roughness:
          description: Roughness over bore, with `reynolds`.
          type: number
          format: double
          minimum: 0
          maximum: 0.5
          nullable: true
        output_units:
          description: Units for single results, by name and at any depth. They override `unit_system`.
          allOf:
          - $ref: '#/components/schemas/FrictionFactorOutputUnits'
          nullable: true
      additionalProperties: false
    FrictionFactorBatchRequest:
      description: Many requests at once.
      type: object
      properties:
        defaults:
          description: What the items share. An item's own field replaces the default's choice in that group.
          allOf:
          - $ref: '#/components/schemas/FrictionFactorDefaults'
          nullable: true
        items:
          description: The requests. One that breaks this schema gets its own `error`, under status 200.
          type: array
          items:
            $ref: '#/components/schemas/FrictionFactorItem'
          minItems: 0
          maxItems: 20000
        select:
          description: 'The results wanted; the warnings, assumptions and errors always come. Default: all. A dotted path
            is one column of a table, and in JSON brings the whole part that holds it.'
          type: array
          items:
            $ref: '#/components/schemas/FrictionFactorBatchResultName'
          minItems: 1
          maxItems: 200
          nullable: true
      required:
      - items
      additionalProperties: false
    ReynoldsBatchResult:
      description: What the single route answers. With `select`, only the results that it names.
      type: object
      properties:
        nominal_size:
          description: The size taken, as its standard names it.
          type: string
          nullable: true
        inner_diameter:
          description: The bore; for a duct, its hydraulic diameter.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          type: object
        velocity:
          description: The mean velocity.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          type: object
        reynolds:
          description: The Reynolds number, never negative. Null without a viscosity.
          type: number
          format: double
          nullable: true
        regime:
          description: One of `no_flow`, `laminar`, `transitional`, `turbulent`. Null without a viscosity.
          type: string
          nullable: true
        mass_flow_rate:
          description: The mass flow. Null without a density.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        standard_flow_rate:
          description: 'For a named gas: its volume at the standard state of the unit.'
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        flow_rate:
          description: The volume flow; for a gas, that at the inlet.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          type: object
        density:
          description: The fluid's density.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        dynamic_viscosity:
          description: The fluid's dynamic viscosity.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        kinematic_viscosity:
          description: The fluid's kinematic viscosity.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        temperature:
          description: The temperature at which a named fluid was looked up.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        absolute_pressure:
          description: The fluid's pressure, given or assumed.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        warnings:
          description: Empty for an ordinary pipe.
          type: array
          items:
            $ref: '#/components/schemas/ResultWarning'
        assumptions:
          description: Every physical value that the service supplied.
          type: array
          items:
            $ref: '#/components/schemas/Assumption'
        steps:
          description: Present with `explain`.
          type: array
          items:
            $ref: '#/components/schemas/Step'
      required:
      - assumptions
      - warnings
    ReynoldsOutcome:
      description: The `result` or the `error` of one item.
      type: object
      properties:
        id:
          description: The item's `id`.
          type: string
          nullable: true
        result:
          description: What the single route answers.
          allOf:
          - $ref: '#/components/schemas/ReynoldsBatchResult'
        error:
          description: Why this item has no result.
          allOf:
          - $ref: '#/components/schemas/Problem'
      required:
      - id
    ReynoldsBatchResponse:
      description: The outcome of every item.
      type: object
      properties:
        results:
          description: In the order of the items.
          type: array
          items:
            $ref: '#/components/schemas/ReynoldsOutcome'
        succeeded:
          description: How many items have a `result`.
          type: integer
        failed:
          description: How many have an `error`.
          type: integer
      required:
      - failed
      - results
      - succeeded
    ReynoldsBatchResultName:
      type: string
      enum:
      - nominal_size
      - inner_diameter
      - velocity
      - reynolds
      - regime
      - mass_flow_rate
      - standard_flow_rate
      - flow_rate
      - density
      - dynamic_viscosity
      - kinematic_viscosity
      - temperature
      - absolute_pressure
      - warnings
      - assumptions
      - steps
    ReynoldsDefaults:
      description: What the items share. An item's own field replaces the default's choice in that group.
      type: object
      properties:
        flow_rate:
          description: The actual volume flow in the pipe. Negative is against the pipe's direction.
          allOf:
          - $ref: '#/components/schemas/VolumeFlow'
          nullable: true
        mass_flow_rate:
          description: The mass flow, in place of `flow_rate`.
          allOf:
          - $ref: '#/components/schemas/MassFlow'
          nullable: true
        standard_flow_rate:
          description: A named gas's volume at the standard state of its unit, in place of `flow_rate`.
          allOf:
          - $ref: '#/components/schemas/StandardVolumeFlow'
          nullable: true
        heat_load:
          description: The heat that the flow carries across `temperature_difference`.
          allOf:
          - $ref: '#/components/schemas/Power'
          nullable: true
        velocity:
          description: The mean velocity, in place of `flow_rate`.
          allOf:
          - $ref: '#/components/schemas/Velocity'
          nullable: true
        temperature_difference:
          description: 'Between supply and return, for `heat_load`. A difference: 20 degF is 11.1 K.'
          allOf:
          - $ref: '#/components/schemas/PositiveTemperatureDifference'
          nullable: true
        specific_heat:
          description: For `heat_load`. A named fluid supplies it.
          allOf:
          - $ref: '#/components/schemas/PositiveSpecificHeat'
          nullable: true
        pipe_standard:
          description: A range of pipes from GET /pipe-standards. It implies its material.
          allOf:
          - $ref: '#/components/schemas/PipeStandardName'
          nullable: true
        nominal_size:
          description: 'A size of `pipe_standard`, as text: `4`, `1-1/2`, `DN100`, `110`.'
          type: string
          maxLength: 40
          nullable: true
        inner_diameter:
          description: The true bore, in place of `pipe_standard` with `nominal_size`.
          allOf:
          - $ref: '#/components/schemas/PositiveLength'
          nullable: true
        outer_diameter:
          description: The outside diameter, with `wall_thickness`, in place of `inner_diameter`.
          allOf:
          - $ref: '#/components/schemas/PositiveLength'
          nullable: true
        wall_thickness:
          description: The thickness of the wall, with `outer_diameter`.
          allOf:
          - $ref: '#/components/schemas/NonNegativeLength'
          nullable: true
        width:
          description: The inside width of a rectangular duct, with `height`.
          allOf:
          - $ref: '#/components/schemas/PositiveLength'
          nullable: true
        height:
          description: The inside height of a rectangular duct, with `width`.
          allOf:
          - $ref: '#/components/schemas/PositiveLength'
          nullable: true
        fluid:
          description: 'A fluid from GET /fluids. Default: `water`.'
          allOf:
          - $ref: '#/components/schemas/FluidName'
          nullable: true
        temperature:
          description: 'The temperature of a named fluid. Default: 20 °C.'
          allOf:
          - $ref: '#/components/schemas/Temperature'
          nullable: true
        absolute_pressure:
          description: 'The fluid''s pressure, at the pipe''s inlet. A gauge unit adds the atmosphere. Default: the atmosphere.'
          allOf:
          - $ref: '#/components/schemas/Pressure'
          nullable: true
        gauge_pressure:
          description: The pressure above the atmosphere, in place of `absolute_pressure`.
          allOf:
          - $ref: '#/components/schemas/Pressure'
          nullable: true
        altitude:
          description: 'The height above the sea, which sets the atmosphere. Default: 0, so 1 atm.'
          allOf:
          - $ref: '#/components/schemas/Length'
          nullable: true
        gas_gravity:
          description: 'The molar mass of `natural_gas` over that of air. Default: 0.6.'
          type: number
          format: double
          minimum: 0.55
          maximum: 1.0
          nullable: true
        mass_fraction:
          description: 'The share of glycol by mass: 0.3 for 30%.'
          type: number
          format: double
          minimum: 0
          maximum: 1
          nullable: true
        volume_fraction:
          description: The share of glycol by volume, in place of `mass_fraction`.
          type: number
          format: double
          minimum: 0
          maximum: 1
          nullable: true
        density:
          description: The density, in place of a named fluid.
          allOf:
          - $ref: '#/components/schemas/PositiveDensity'
          nullable: true
        specific_gravity:
          description: The density over 999.0 kg/m³, in place of `density`.
          type: number
          format: double
          minimum: 0
          maximum: 30
          exclusiveMinimum: true
          nullable: true
        dynamic_viscosity:
          description: The viscosity, in place of a named fluid.
          allOf:
          - $ref: '#/components/schemas/PositiveDynamicViscosity'
          nullable: true
        kinematic_viscosity:
          description: The viscosity over the density, in place of `dynamic_viscosity`.
          allOf:
          - $ref: '#/components/schemas/PositiveKinematicViscosity'
          nullable: true
        laminar_limit:
          description: 'The highest Reynolds number that is laminar. Default: 2000.'
          type: number
          format: double
          minimum: 2000.0
          maximum: 2300
          nullable: true
        unit_system:
          description: 'The units of the answer: `si` (default), `metric` (mm, m3/h, kPa, kW) or `us` (in, ft, gpm, psi, hp).'
          allOf:
          - $ref: '#/components/schemas/UnitSystem'
          nullable: true
        explain:
          description: Add the `steps` of the calculation.
          type: boolean
          nullable: true
        output_units:
          description: Units for single results, by name and at any depth. They override `unit_system`.
          allOf:
          - $ref: '#/components/schemas/ReynoldsOutputUnits'
          nullable: true
      additionalProperties: false
      title: ReynoldsDefaults
      nullable: true
    ReynoldsItem:
      description: One request, less what `defaults` holds.
      type: object
      properties:
        id:
          description: Your name for the item. It comes back with its result.
          type: string
          maxLength: 200
          nullable: true
        flow_rate:
          description: The actual volume flow in the pipe. Negative is against the pipe's direction.
          allOf:
          - $ref: '#/components/schemas/VolumeFlow'
          nullable: true
        mass_flow_rate:
          description: The mass flow, in place of `flow_rate`.
          allOf:
          - $ref: '#/components/schemas/MassFlow'
          nullable: true
        standard_flow_rate:
          description: A named gas's volume at the standard state of its unit, in place of `flow_rate`.
          allOf:
          - $ref: '#/components/schemas/StandardVolumeFlow'
          nullable: true
        heat_load:
          description: The heat that the flow carries across `temperature_difference`.
          allOf:
          - $ref: '#/components/schemas/Power'
          nullable: true
        velocity:
          description: The mean velocity, in place of `flow_rate`.
          allOf:
          - $ref: '#/components/schemas/Velocity'
          nullable: true
        temperature_difference:
          description: 'Between supply and return, for `heat_load`. A difference: 20 degF is 11.1 K.'
          allOf:
          - $ref: '#/components/schemas/PositiveTemperatureDifference'
          nullable: true
        specific_heat:
          description: For `heat_load`. A named fluid supplies it.
          allOf:
          - $ref: '#/components/schemas/PositiveSpecificHeat'
          nullable: true
        pipe_standard:
          description: A range of pipes from GET /pipe-standards. It implies its material.
          allOf:
          - $ref: '#/components/schemas/PipeStandardName'
          nullable: true
        nominal_size:
          description: 'A size of `pipe_standard`, as text: `4`, `1-1/2`, `DN100`, `110`.'
          type: string
          maxLength: 40
          nullable: true
        inner_diameter:
          description: The true bore, in place of `pipe_standard` with `nominal_size`.
          allOf:
          - $ref: '#/components/schemas/PositiveLength'
          nullable: true
        outer_diameter:
          description: The outside diameter, with `wall_thickness`, in place of `inner_diameter`.
          allOf:
          - $ref: '#/components/schemas/PositiveLength'
          nullable: true
        wall_thickness:
          description: The thickness of the wall, with `outer_diameter`.
          allOf:
          - $ref: '#/components/schemas/NonNegativeLength'
          nullable: true
        width:
          description: The inside width of a rectangular duct, with `height`.
          allOf:
          - $ref: '#/components/schemas/PositiveLength'
          nullable: true
        height:
          description: The inside height of a rectangular duct, with `width`.
          allOf:
          - $ref: '#/components/schemas/PositiveLength'
          nullable: true
        fluid:
          description: 'A fluid from GET /fluids. Default: `water`.'
          allOf:
          - $ref: '#/components/schemas/FluidName'
          nullable: true
        temperature:
          description: 'The temperature of a named fluid. Default: 20 °C.'
          allOf:
          - $ref: '#/components/schemas/Temperature'
          nullable: true
        absolute_pressure:
          description: 'The fluid''s pressure, at the pipe''s inlet. A gauge unit adds the atmosphere. Default: the atmosphere.'
          allOf:
          - $ref: '#/components/schemas/Pressure'
          nullable: true
        gauge_pressure:
          description: The pressure above the atmosphere, in place of `absolute_pressure`.
          allOf:
          - $ref: '#/components/schemas/Pressure'
          nullable: true
        altitude:
          description: 'The height above the sea, which sets the atmosphere. Default: 0, so 1 atm.'
          allOf:
          - $ref: '#/components/schemas/Length'
          nullable: true
        gas_gravity:
          description: 'The molar mass of `natural_gas` over that of air. Default: 0.6.'
          type: number
          format: double
          minimum: 0.55
          maximum: 1.0
          nullable: true
        mass_fraction:
          description: 'The share of glycol by mass: 0.3 for 30%.'
          type: number
          format: double
          minimum: 0
          maximum: 1
          nullable: true
        volume_fraction:
          description: The share of glycol by volume, in place of `mass_fraction`.
          type: number
          format: double
          minimum: 0
          maximum: 1
          nullable: true
        density:
          description: The density, in place of a named fluid.
          allOf:
          - $ref: '#/components/schemas/PositiveDensity'
          nullable: true
        specific_gravity:
          description: The density over 999.0 kg/m³, in place of `density`.
          type: number
          format: double
          minimum: 0
          maximum: 30
          exclusiveMinimum: true
          nullable: true
        dynamic_viscosity:
          description: The viscosity, in place of a named fluid.
          allOf:
          - $ref: '#/components/schemas/PositiveDynamicViscosity'
          nullable: true
        kinematic_viscosity:
          description: The viscosity over the density, in place of `dynamic_viscosity`.
          allOf:
          - $ref: '#/components/schemas/PositiveKinematicViscosity'
          nullable: true
        laminar_limit:
          description: 'The highest Reynolds number that is laminar. Default: 2000.'
          type: number
          format: double
          minimum: 2000.0
          maximum: 2300
          nullable: true
        unit_system:
          description: 'The units of the answer: `si` (default), `metric` (mm, m3/h, kPa, kW) or `us` (in, ft, gpm, psi, hp).'
          allOf:
          - $ref: '#/components/schemas/UnitSystem'
          nullable: true
        explain:
          description: Add the `steps` of the calculation.
          type: boolean
          nullable: true
        output_units:
          description: Units for single results, by name and at any depth. They override `unit_system`.
          allOf:
          - $ref: '#/components/schemas/ReynoldsOutputUnits'
          nullable: true
      additionalProperties: false
    ReynoldsBatchRequest:
      description: Many requests at once.
      type: object
      properties:
        defaults:
          description: What the items share. An item's own field replaces the default's choice in that group.
          allOf:
          - $ref: '#/components/schemas/ReynoldsDefaults'
          nullable: true
        items:
          description: The requests. One that breaks this schema gets its own `error`, under status 200.
          type: array
          items:
            $ref: '#/components/schemas/ReynoldsItem'
          minItems: 0
          maxItems: 20000
        select:
          description: 'The results wanted; the warnings, assumptions and errors always come. Default: all. A dotted path
            is one column of a table, and in JSON brings the whole part that holds it.'
          type: array
          items:
            $ref: '#/components/schemas/ReynoldsBatchResultName'
          minItems: 1
          maxItems: 200
          nullable: true
      required:
      - items
      additionalProperties: false
    PipeSizeBatchResult:
      description: What the single route answers. With `select`, only the results that it names.
      type: object
      properties:
        required_diameter:
          description: The smallest bore that meets every limit.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          type: object
        governing_limit:
          description: 'The limit that decided it: one of `max_velocity`, `max_head_loss`, `max_pressure_drop`, `max_hydraulic_gradient`,
            `max_pressure_gradient`; or `pipe_costs`, with no limit.'
          type: string
        selected:
          description: The smallest size of `pipe_standard` that meets every limit.
          allOf:
          - $ref: '#/components/schemas/Candidate'
          nullable: true
        candidates:
          description: '`selected` and up to two sizes on each side.'
          type: array
          items:
            type: object
            allOf:
            - $ref: '#/components/schemas/Candidate'
          nullable: true
        hydraulics:
          description: The flow at `required_diameter`.
          allOf:
          - $ref: '#/components/schemas/Hydraulics'
          type: object
        economic:
          description: The cheapest of `life_cycle_costs` that meets the limits.
          allOf:
          - $ref: '#/components/schemas/LifeCycleCost'
          nullable: true
        life_cycle_costs:
          description: One for each of `pipe_costs`.
          type: array
          items:
            type: object
            allOf:
            - $ref: '#/components/schemas/LifeCycleCost'
          nullable: true
        warnings:
          description: Empty for an ordinary pipe.
          type: array
          items:
            $ref: '#/components/schemas/ResultWarning'
        assumptions:
          description: Every physical value that the service supplied.
          type: array
          items:
            $ref: '#/components/schemas/Assumption'
        steps:
          description: Present with `explain`.
          type: array
          items:
            $ref: '#/components/schemas/Step'
      required:
      - assumptions
      - warnings
    PipeSizeOutcome:
      description: The `result` or the `error` of one item.
      type: object
      properties:
        id:
          description: The item's `id`.
          type: string
          nullable: true
        result:
          description: What the single route answers.
          allOf:
          - $ref: '#/components/schemas/PipeSizeBatchResult'
        error:
          description: Why this item has no result.
          allOf:
          - $ref: '#/components/schemas/Problem'
      required:
      - id
    PipeSizeBatchResponse:
      description: The outcome of every item.
      type: object
      properties:
        results:
          description: In the order of the items.
          type: array
          items:
            $ref: '#/components/schemas/PipeSizeOutcome'
        succeeded:
          description: How many items have a `result`.
          type: integer
        failed:
          description: How many have an `error`.
          type: integer
      required:
      - failed
      - results
      - succeeded
    PipeSizeBatchResultName:
      type: string
      enum:
      - required_diameter
      - governing_limit
      - selected
      - candidates
      - hydraulics
      - economic
      - life_cycle_costs
      - warnings
      - assumptions
      - steps
      - selected.nominal_size
      - selected.inner_diameter
      - selected.velocity
      - selected.head_loss
      - selected.pressure_drop
      - selected.hydraulic_gradient
      - selected.pressure_gradient
      - selected.meets_limits
      - hydraulics.head_loss
      - hydraulics.pressure_drop
      - hydraulics.total_pressure_drop
      - hydraulics.gauge_pressure_drop
      - hydraulics.hydraulic_gradient
      - hydraulics.pressure_gradient
      - hydraulics.nominal_size
      - hydraulics.inner_diameter
      - hydraulics.velocity
      - hydraulics.reynolds
      - hydraulics.regime
      - hydraulics.mass_flow_rate
      - hydraulics.standard_flow_rate
      - hydraulics.flow_rate
      - hydraulics.friction_factor
      - hydraulics.fanning_friction_factor
      - hydraulics.unclamped_friction_factor
      - hydraulics.relative_roughness
      - hydraulics.method
      - hydraulics.density
      - hydraulics.dynamic_viscosity
      - hydraulics.kinematic_viscosity
      - hydraulics.temperature
      - hydraulics.absolute_pressure
      - hydraulics.outlet_absolute_pressure
      - hydraulics.outlet_mach
      - hydraulics.friction_head_loss
      - hydraulics.minor_head_loss
      - hydraulics.velocity_head
      - hydraulics.roughness
      - hydraulics.hazen_williams_c
      - hydraulics.minor_loss_coefficient
      - economic.nominal_size
      - economic.pipe_cost
      - economic.annual_cost
      - economic.life_cycle_cost
      - economic.meets_limits
    PipeSizeDefaults:
      description: What the items share. An item's own field replaces the default's choice in that group.
      type: object
      properties:
        flow_rate:
          description: The actual volume flow.
          allOf:
          - $ref: '#/components/schemas/PositiveVolumeFlow'
          nullable: true
        mass_flow_rate:
          description: The mass flow, in place of `flow_rate`.
          allOf:
          - $ref: '#/components/schemas/PositiveMassFlow'
          nullable: true
        standard_flow_rate:
          description: A named gas's volume at the standard state of its unit, in place of `flow_rate`.
          allOf:
          - $ref: '#/components/schemas/PositiveStandardVolumeFlow'
          nullable: true
        heat_load:
          description: The heat that the flow carries across `temperature_difference`.
          allOf:
          - $ref: '#/components/schemas/PositivePower'
          nullable: true
        temperature_difference:
          description: 'Between supply and return, for `heat_load`. A difference: 20 degF is 11.1 K.'
          allOf:
          - $ref: '#/components/schemas/PositiveTemperatureDifference'
          nullable: true
        specific_heat:
          description: For `heat_load`. A named fluid supplies it.
          allOf:
          - $ref: '#/components/schemas/PositiveSpecificHeat'
          nullable: true
        pipe_standard:
          description: A range of pipes from GET /pipe-standards. It implies its material.
          allOf:
          - $ref: '#/components/schemas/PipeStandardName'
          nullable: true
        material:
          description: A wall from GET /materials. It supplies roughness and C.
          allOf:
          - $ref: '#/components/schemas/MaterialName'
          nullable: true
        roughness:
          description: The wall's absolute roughness. It wins over the material's.
          allOf:
          - $ref: '#/components/schemas/NonNegativeLength'
          nullable: true
        friction_factor:
          description: A known Darcy friction factor. It is used as it is.
          type: number
          format: double
          minimum: 0
          maximum: 1000000.0
          exclusiveMinimum: true
          nullable: true
        hazen_williams_c:
          description: The C of Hazen-Williams. It wins over the material's.
          type: number
          format: double
          minimum: 0
          maximum: 1000
          exclusiveMinimum: true
          nullable: true
        minor_loss_coefficient:
          description: A sum of loss coefficients K. It adds to `fittings`.
          type: number
          format: double
          minimum: 0
          maximum: 1000000000.0
          nullable: true
        fittings:
          description: Fittings and valves.
          type: array
          items:
            $ref: '#/components/schemas/Fitting'
          minItems: 0
          maxItems: 100
          nullable: true
        elevation_change:
          description: 'The height of the outlet minus that of the inlet. Default: level.'
          allOf:
          - $ref: '#/components/schemas/Length'
          nullable: true
        fluid:
          description: 'A fluid from GET /fluids. Default: `water`.'
          allOf:
          - $ref: '#/components/schemas/FluidName'
          nullable: true
        temperature:
          description: 'The temperature of a named fluid. Default: 20 °C.'
          allOf:
          - $ref: '#/components/schemas/Temperature'
          nullable: true
        absolute_pressure:
          description: 'The fluid''s pressure, at the pipe''s inlet. A gauge unit adds the atmosphere. Default: the atmosphere.'
          allOf:
          - $ref: '#/components/schemas/Pressure'
          nullable: true
        gauge_pressure:
          description: The pressure above the atmosphere, in place of `absolute_pressure`.
          allOf:
          - $ref: '#/components/schemas/Pressure'
          nullable: true
        altitude:
          description: 'The height above the sea, which sets the atmosphere. Default: 0, so 1 atm.'
          allOf:
          - $ref: '#/components/schemas/Length'
          nullable: true
        gas_gravity:
          description: 'The molar mass of `natural_gas` over that of air. Default: 0.6.'
          type: number
          format: double
          minimum: 0.55
          maximum: 1.0
          nullable: true
        mass_fraction:
          description: 'The share of glycol by mass: 0.3 for 30%.'
          type: number
          format: double
          minimum: 0
          maximum: 1
          nullable: true
        volume_fraction:
          description: The share of glycol by volume, in place of `mass_fraction`.
          type: number
          format: double
          minimum: 0
          maximum: 1
          nullable: true
        density:
          description: The density, in place of a named fluid.
          allOf:
          - $ref: '#/components/schemas/PositiveDensity'
          nullable: true
        specific_gravity:
          description: The density over 999.0 kg/m³, in place of `density`.
          type: number
          format: double
          minimum: 0
          maximum: 30
          exclusiveMinimum: true
          nullable: true
        dynamic_viscosity:
          description: The viscosity, in place of a named fluid.
          allOf:
          - $ref: '#/components/schemas/PositiveDynamicViscosity'
          nullable: true
        kinematic_viscosity:
          description: The viscosity over the density, in place of `dynamic_viscosity`.
          allOf:
          - $ref: '#/components/schemas/PositiveKinematicViscosity'
          nullable: true
        vapor_pressure:
          description: The absolute pressure at which the liquid boils. A named liquid supplies it.
          allOf:
          - $ref: '#/components/schemas/Pressure'
          nullable: true
        laminar_limit:
          description: 'The highest Reynolds number that is laminar. Default: 2000.'
          type: number
          format: double
          minimum: 2000.0
          maximum: 2300
          nullable: true
        method:
          description: 'The friction formula. Default: `colebrook`.'
          allOf:
          - $ref: '#/components/schemas/Method'
          nullable: true
        transition:
          description: 'How f runs from the laminar limit to Re 4,000. Default: `cubic`. `turbulent` is the safe side.'
          allOf:
          - $ref: '#/components/schemas/Transition'
          nullable: true
        clamp:
          description: 'When a computed f is held within 0.008 to 0.08. Default: `auto`, which spares laminar flow.'
          allOf:
          - $ref: '#/components/schemas/Clamp'
          nullable: true
        gravity:
          description: 'The acceleration of gravity. Default: 9.80665 m/s².'
          allOf:
          - $ref: '#/components/schemas/PositiveAcceleration'
          nullable: true
        gas_model:
          description: 'How a gas expands along the pipe. Default: `incompressible`, which keeps the inlet''s density.'
          allOf:
          - $ref: '#/components/schemas/GasModel'
          nullable: true
        application:
          description: A use from GET /applications. It picks the advised velocity and gradient.
          allOf:
          - $ref: '#/components/schemas/ApplicationName'
          nullable: true
        motor_efficiency:
          description: The motor's efficiency, for the electrical power and energy.
          type: number
          format: double
          minimum: 0
          maximum: 1
          exclusiveMinimum: true
          nullable: true
        annual_operating_hours:
          description: Hours a year at this duty, for the yearly energy.
          type: number
          format: double
          minimum: 0
          maximum: 8784
          nullable: true
        energy_price_per_kwh:
          description: The price of a kWh in any currency, for `annual_cost`.
          type: number
          format: double
          minimum: 0
          maximum: 1000000000.0
          nullable: true
        pipe_costs:
          description: The sizes to compare, for `life_cycle_costs` and `economic`.
          type: array
          items:
            $ref: '#/components/schemas/PipeCost'
          minItems: 1
          maxItems: 50
          nullable: true
        pump_efficiency:
          description: 'The pump''s efficiency, for `pipe_costs`: 0.75 for 75%.'
          type: number
          format: double
          minimum: 0
          maximum: 1
          exclusiveMinimum: true
          nullable: true
        service_life_years:
          description: The years over which `pipe_costs` are compared.
          type: number
          format: double
          minimum: 0
          maximum: 1000
          exclusiveMinimum: true
          nullable: true
        discount_rate:
          description: 'What money earns in a year: 0.05 for 5%. Default: 0.'
          type: number
          format: double
          minimum: 0
          maximum: 1
          nullable: true
        unit_system:
          description: 'The units of the answer: `si` (default), `metric` (mm, m3/h, kPa, kW) or `us` (in, ft, gpm, psi, hp).'
          allOf:
          - $ref: '#/components/schemas/UnitSystem'
          nullable: true
        explain:
          description: Add the `steps` of the calculation.
          type: boolean
          nullable: true
        length:
          description: The length of the pipe, for `max_head_loss` and `max_pressure_drop`.
          allOf:
          - $ref: '#/components/schemas/NonNegativeLength'
          nullable: true
        max_velocity:
          description: The highest mean velocity.
          allOf:
          - $ref: '#/components/schemas/PositiveVelocity'
          nullable: true
        max_head_loss:
          description: The most head lost to friction and fittings.
          allOf:
          - $ref: '#/components/schemas/PositiveLength'
          nullable: true
        max_pressure_drop:
          description: The most pressure lost to friction and fittings.
          allOf:
          - $ref: '#/components/schemas/PositivePressure'
          nullable: true
        max_hydraulic_gradient:
          description: The most friction head per length.
          allOf:
          - $ref: '#/components/schemas/PositiveHydraulicGradient'
          nullable: true
        max_pressure_gradient:
          description: The most friction pressure per length.
          allOf:
          - $ref: '#/components/schemas/PositivePressureGradient'
          nullable: true
        output_units:
          description: Units for single results, by name and at any depth. They override `unit_system`.
          allOf:
          - $ref: '#/components/schemas/PipeSizeOutputUnits'
          nullable: true
      additionalProperties: false
      title: PipeSizeDefaults
      nullable: true
    PipeSizeItem:
      description: One request, less what `defaults` holds.
      type: object
      properties:
        id:
          description: Your name for the item. It comes back with its result.
          type: string
          maxLength: 200
          nullable: true
        flow_rate:
          description: The actual volume flow.
          allOf:
          - $ref: '#/components/schemas/PositiveVolumeFlow'
          nullable: true
        mass_flow_rate:
          description: The mass flow, in place of `flow_rate`.
          allOf:
          - $ref: '#/components/schemas/PositiveMassFlow'
          nullable: true
        standard_flow_rate:
          description: A named gas's volume at the standard state of its unit, in place of `flow_rate`.
          allOf:
          - $ref: '#/components/schemas/PositiveStandardVolumeFlow'
          nullable: true
        heat_load:
          description: The heat that the flow carries across `temperature_difference`.
          allOf:
          - $ref: '#/components/schemas/PositivePower'
          nullable: true
        temperature_difference:
          description: 'Between supply and return, for `heat_load`. A difference: 20 degF is 11.1 K.'
          allOf:
          - $ref: '#/components/schemas/PositiveTemperatureDifference'
          nullable: true
        specific_heat:
          description: For `heat_load`. A named fluid supplies it.
          allOf:
          - $ref: '#/components/schemas/PositiveSpecificHeat'
          nullable: true
        pipe_standard:
          description: A range of pipes from GET /pipe-standards. It implies its material.
          allOf:
          - $ref: '#/components/schemas/PipeStandardName'
          nullable: true
        material:
          description: A wall from GET /materials. It supplies roughness and C.
          allOf:
          - $ref: '#/components/schemas/MaterialName'
          nullable: true
        roughness:
          description: The wall's absolute roughness. It wins over the material's.
          allOf:
          - $ref: '#/components/schemas/NonNegativeLength'
          nullable: true
        friction_factor:
          description: A known Darcy friction factor. It is used as it is.
          type: number
          format: double
          minimum: 0
          maximum: 1000000.0
          exclusiveMinimum: true
          nullable: true
        hazen_williams_c:
          description: The C of Hazen-Williams. It wins over the material's.
          type: number
          format: double
          minimum: 0
          maximum: 1000
          exclusiveMinimum: true
          nullable: true
        minor_loss_coefficient:
          description: A sum of loss coefficients K. It adds to `fittings`.
          type: number
          format: double
          minimum: 0
          maximum: 1000000000.0
          nullable: true
        fittings:
          description: Fittings and valves.
          type: array
          items:
            $ref: '#/components/schemas/Fitting'
          minItems: 0
          maxItems: 100
          nullable: true
        elevation_change:
          description: 'The height of the outlet minus that of the inlet. Default: level.'
          allOf:
          - $ref: '#/components/schemas/Length'
          nullable: true
        fluid:
          description: 'A fluid from GET /fluids. Default: `water`.'
          allOf:
          - $ref: '#/components/schemas/FluidName'
          nullable: true
        temperature:
          description: 'The temperature of a named fluid. Default: 20 °C.'
          allOf:
          - $ref: '#/components/schemas/Temperature'
          nullable: true
        absolute_pressure:
          description: 'The fluid''s pressure, at the pipe''s inlet. A gauge unit adds the atmosphere. Default: the atmosphere.'
          allOf:
          - $ref: '#/components/schemas/Pressure'
          nullable: true
        gauge_pressure:
          description: The pressure above the atmosphere, in place of `absolute_pressure`.
          allOf:
          - $ref: '#/components/schemas/Pressure'
          nullable: true
        altitude:
          description: 'The height above the sea, which sets the atmosphere. Default: 0, so 1 atm.'
          allOf:
          - $ref: '#/components/schemas/Length'
          nullable: true
        gas_gravity:
          description: 'The molar mass of `natural_gas` over that of air. Default: 0.6.'
          type: number
          format: double
          minimum: 0.55
          maximum: 1.0
          nullable: true
        mass_fraction:
          description: 'The share of glycol by mass: 0.3 for 30%.'
          type: number
          format: double
          minimum: 0
          maximum: 1
          nullable: true
        volume_fraction:
          description: The share of glycol by volume, in place of `mass_fraction`.
          type: number
          format: double
          minimum: 0
          maximum: 1
          nullable: true
        density:
          description: The density, in place of a named fluid.
          allOf:
          - $ref: '#/components/schemas/PositiveDensity'
          nullable: true
        specific_gravity:
          description: The density over 999.0 kg/m³, in place of `density`.
          type: number
          format: double
          minimum: 0
          maximum: 30
          exclusiveMinimum: true
          nullable: true
        dynamic_viscosity:
          description: The viscosity, in place of a named fluid.
          allOf:
          - $ref: '#/components/schemas/PositiveDynamicViscosity'
          nullable: true
        kinematic_viscosity:
          description: The viscosity over the density, in place of `dynamic_viscosity`.
          allOf:
          - $ref: '#/components/schemas/PositiveKinematicViscosity'
          nullable: true
        vapor_pressure:
          description: The absolute pressure at which the liquid boils. A named liquid supplies it.
          allOf:
          - $ref: '#/components/schemas/Pressure'
          nullable: true
        laminar_limit:
          description: 'The highest Reynolds number that is laminar. Default: 2000.'
          type: number
          format: double
          minimum: 2000.0
          maximum: 2300
          nullable: true
        method:
          description: 'The friction formula. Default: `colebrook`.'
          allOf:
          - $ref: '#/components/schemas/Method'
          nullable: true
        transition:
          description: 'How f runs from the laminar limit to Re 4,000. Default: `cubic`. `turbulent` is the safe side.'
          allOf:
          - $ref: '#/components/schemas/Transition'
          nullable: true
        clamp:
          description: 'When a computed f is held within 0.008 to 0.08. Default: `auto`, which spares laminar flow.'
          allOf:
          - $ref: '#/components/schemas/Clamp'
          nullable: true
        gravity:
          description: 'The acceleration of gravity. Default: 9.80665 m/s².'
          allOf:
          - $ref: '#/components/schemas/PositiveAcceleration'
          nullable: true
        gas_model:
          description: 'How a gas expands along the pipe. Default: `incompressible`, which keeps the inlet''s density.'
          allOf:
          - $ref: '#/components/schemas/GasModel'
          nullable: true
        application:
          description: A use from GET /applications. It picks the advised velocity and gradient.
          allOf:
          - $ref: '#/components/schemas/ApplicationName'
          nullable: true
        motor_efficiency:
          description: The motor's efficiency, for the electrical power and energy.
          type: number
          format: double
          minimum: 0
          maximum: 1
          exclusiveMinimum: true
          nullable: true
        annual_operating_hours:
          description: Hours a year at this duty, for the yearly energy.
          type: number
          format: double
          minimum: 0
          maximum: 8784
          nullable: true
        energy_price_per_kwh:
          description: The price of a kWh in any currency, for `annual_cost`.
          type: number
          format: double
          minimum: 0
          maximum: 1000000000.0
          nullable: true
        pipe_costs:
          description: The sizes to compare, for `life_cycle_costs` and `economic`.
          type: array
          items:
            $ref: '#/components/schemas/PipeCost'
          minItems: 1
          maxItems: 50
          nullable: true
        pump_efficiency:
          description: 'The pump''s efficiency, for `pipe_costs`: 0.75 for 75%.'
          type: number
          format: double
          minimum: 0
          maximum: 1
          exclusiveMinimum: true
          nullable: true
        service_life_years:
          description: The years over which `pipe_costs` are compared.
          type: number
          format: double
          minimum: 0
          maximum: 1000
          exclusiveMinimum: true
          nullable: true
        discount_rate:
          description: 'What money earns in a year: 0.05 for 5%. Default: 0.'
          type: number
          format: double
          minimum: 0
          maximum: 1
          nullable: true
        unit_system:
          description: 'The units of the answer: `si` (default), `metric` (mm, m3/h, kPa, kW) or `us` (in, ft, gpm, psi, hp).'
          allOf:
          - $ref: '#/components/schemas/UnitSystem'
          nullable: true
        explain:
          description: Add the `steps` of the calculation.
          type: boolean
          nullable: true
        length:
          description: The length of the pipe, for `max_head_loss` and `max_pressure_drop`.
          allOf:
          - $ref: '#/components/schemas/NonNegativeLength'
          nullable: true
        max_velocity:
          description: The highest mean velocity.
          allOf:
          - $ref: '#/components/schemas/PositiveVelocity'
          nullable: true
        max_head_loss:
          description: The most head lost to friction and fittings.
          allOf:
          - $ref: '#/components/schemas/PositiveLength'
          nullable: true
        max_pressure_drop:
          description: The most pressure lost to friction and fittings.
          allOf:
          - $ref: '#/components/schemas/PositivePressure'
          nullable: true
        max_hydraulic_gradient:
          description: The most friction head per length.
          allOf:
          - $ref: '#/components/schemas/PositiveHydraulicGradient'
          nullable: true
        max_pressure_gradient:
          description: The most friction pressure per length.
          allOf:
          - $ref: '#/components/schemas/PositivePressureGradient'
          nullable: true
        output_units:
          description: Units for single results, by name and at any depth. They override `unit_system`.
          allOf:
          - $ref: '#/components/schemas/PipeSizeOutputUnits'
          nullable: true
      additionalProperties: false
    PipeSizeBatchRequest:
      description: Many requests at once.
      type: object
      properties:
        defaults:
          description: What the items share. An item's own field replaces the default's choice in that group.
          allOf:
          - $ref: '#/components/schemas/PipeSizeDefaults'
          nullable: true
        items:
          description: The requests. One that breaks this schema gets its own `error`, under status 200.
          type: array
          items:
            $ref: '#/components/schemas/PipeSizeItem'
          minItems: 0
          maxItems: 20000
        select:
          description: 'The results wanted; the warnings, assumptions and errors always come. Default: all. A dotted path
            is one column of a table, and in JSON brings the whole part that holds it.'
          type: array
          items:
            $ref: '#/components/schemas/PipeSizeBatchResultName'
          minItems: 1
          maxItems: 200
          nullable: true
      required:
      - items
      additionalProperties: false
    PumpPowerBatchResult:
      description: What the single route answers. With `select`, only the results that it names.
      type: object
      properties:
        mass_flow_rate:
          description: The mass flow. Null without a density.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        standard_flow_rate:
          description: 'For a named gas: its volume at the standard state of the unit.'
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        total_dynamic_head:
          description: The head that the pump must add.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          type: object
        static_head:
          description: The rise. Null where `head` was given.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        pressure_head:
          description: '`pressure_difference` as a head. Null where `head` was given.'
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        head_loss:
          description: The losses, before the margin. Null where `head` was given.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        hydraulic_power:
          description: The power that reaches the fluid.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          type: object
        shaft_power:
          description: The power at the pump's shaft.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          type: object
        motor_power:
          description: The electrical input. Null without `motor_efficiency`.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        motor_rating:
          description: The next standard motor at or above one pump's shaft power.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        annual_energy:
          description: '`motor_power` times the operating hours.'
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        annual_cost:
          description: '`annual_energy` times the price, in the price''s currency.'
          type: number
          format: double
          nullable: true
        npsh_available:
          description: Net positive suction head, given any suction field.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        npsh_margin:
          description: '`npsh_available` minus `npsh_required`.'
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        flow_rate:
          description: The duty flow.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          type: object
        density:
          description: The fluid's density.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          type: object
        pressure_rise:
          description: '`total_dynamic_head` as a pressure.'
          allOf:
          - $ref: '#/components/schemas/Quantity'
          type: object
        speed_ratio_for_duty:
          description: The speed, over that of `pump_curve`, at which the pumps meet the duty. Null beyond the curve's points.
          type: number
          format: double
          nullable: true
        operating_point:
          description: Null without `pump_curve`, or with no crossing.
          allOf:
          - $ref: '#/components/schemas/OperatingPoint'
          nullable: true
        system_curve:
          description: Given `pump_curve` or `include_system_curve`.
          type: array
          items:
            $ref: '#/components/schemas/SystemCurvePoint'
          nullable: true
        hydraulics:
          description: The flow in the pipe, where the system is one pipe.
          allOf:
          - $ref: '#/components/schemas/Hydraulics'
          nullable: true
        segments:
          description: The flow in each of the `segments`.
          type: array
          items:
            $ref: '#/components/schemas/SegmentResult'
          nullable: true
        warnings:
          description: Empty for an ordinary pipe.
          type: array
          items:
            $ref: '#/components/schemas/ResultWarning'
        assumptions:
          description: Every physical value that the service supplied.
          type: array
          items:
            $ref: '#/components/schemas/Assumption'
        steps:
          description: Present with `explain`.
          type: array
          items:
            $ref: '#/components/schemas/Step'
      required:
      - assumptions
      - warnings
    PumpPowerOutcome:
      description: The `result` or the `error` of one item.
      type: object
      properties:
        id:
          description: The item's `id`.
          type: string
          nullable: true
        result:
          description: What the single route answers.
          allOf:
          - $ref: '#/components/schemas/PumpPowerBatchResult'
        error:
          description: Why this item has no result.
          allOf:
          - $ref: '#/components/schemas/Problem'
      required:
      - id
    PumpPowerBatchResponse:
      description: The outcome of every item.
      type: object
      properties:
        results:
          description: In the order of the items.
          type: array
          items:
            $ref: '#/components/schemas/PumpPowerOutcome'
        succeeded:
          description: How many items have a `result`.
          type: integer
        failed:
          description: How many have an `error`.
          type: integer
      required:
      - failed
      - results
      - succeeded
    PumpPowerBatchResultName:
      type: string
      enum:
      - mass_flow_rate
      - standard_flow_rate
      - total_dynamic_head
      - static_head
      - pressure_head
      - head_loss
      - hydraulic_power
      - shaft_power
      - motor_power
      - motor_rating
      - annual_energy
      - annual_cost
      - npsh_available
      - npsh_margin
      - flow_rate
      - density
      - pressure_rise
      - speed_ratio_for_duty
      - operating_point
      - system_curve
      - hydraulics
      - segments
      - warnings
      - assumptions
      - steps
      - operating_point.flow_rate
      - operating_point.head
      - operating_point.efficiency
      - operating_point.shaft_power
      - operating_point.pressure_rise
      - operating_point.npsh_available
      - hydraulics.head_loss
      - hydraulics.pressure_drop
      - hydraulics.total_pressure_drop
      - hydraulics.gauge_pressure_drop
      - hydraulics.hydraulic_gradient
      - hydraulics.pressure_gradient
      - hydraulics.nominal_size
      - hydraulics.inner_diameter
      - hydraulics.velocity
      - hydraulics.reynolds
      - hydraulics.regime
      - hydraulics.mass_flow_rate
      - hydraulics.standard_flow_rate
      - hydraulics.flow_rate
      - hydraulics.friction_factor
      - hydraulics.fanning_friction_factor
      - hydraulics.unclamped_friction_factor
      - hydraulics.relative_roughness
      - hydraulics.method
      - hydraulics.density
      - hydraulics.dynamic_viscosity
      - hydraulics.kinematic_viscosity
      - hydraulics.temperature
      - hydraulics.absolute_pressure
      - hydraulics.outlet_absolute_pressure
      - hydraulics.outlet_mach
      - hydraulics.friction_head_loss
      - hydraulics.minor_head_loss
      - hydraulics.velocity_head
      - hydraulics.roughness
      - hydraulics.hazen_williams_c
      - hydraulics.minor_loss_coefficient
    PumpPowerDefaults:
      description: What the items share. An item's own field replaces the default's choice in that group.
      type: object
      properties:
        flow_rate:
          description: The actual volume flow.
          allOf:
          - $ref: '#/components/schemas/NonNegativeVolumeFlow'
          nullable: true
        mass_flow_rate:
          description: The mass flow, in place of `flow_rate`.
          allOf:
          - $ref: '#/components/schemas/NonNegativeMassFlow'
          nullable: true
        standard_flow_rate:
          description: A named gas's volume at the standard state of its unit, in place of `flow_rate`.
          allOf:
          - $ref: '#/components/schemas/NonNegativeStandardVolumeFlow'
          nullable: true
        heat_load:
          description: The heat that the flow carries across `temperature_difference`.
          allOf:
          - $ref: '#/components/schemas/NonNegativePower'
          nullable: true
        velocity:
          description: The mean velocity in the first pipe, in place of `flow_rate`.
          allOf:
          - $ref: '#/components/schemas/NonNegativeVelocity'
          nullable: true
        temperature_difference:
          description: 'Between supply and return, for `heat_load`. A difference: 20 degF is 11.1 K.'
          allOf:
          - $ref: '#/components/schemas/PositiveTemperatureDifference'
          nullable: true
        specific_heat:
          description: For `heat_load`. A named fluid supplies it.
          allOf:
          - $ref: '#/components/schemas/PositiveSpecificHeat'
          nullable: true
        motor_efficiency:
          description: The motor's efficiency, for the electrical power and energy.
          type: number
          format: double
          minimum: 0
          maximum: 1
          exclusiveMinimum: true
          nullable: true
        annual_operating_hours:
          description: Hours a year at this duty, for the yearly energy.
          type: number
          format: double
          minimum: 0
          maximum: 8784
          nullable: true
        energy_price_per_kwh:
          description: The price of a kWh in any currency, for `annual_cost`.
          type: number
          format: double
          minimum: 0
          maximum: 1000000000.0
          nullable: true
        pump_efficiency:
          description: 'The pump''s efficiency: 0.75 for 75%.'
          type: number
          format: double
          minimum: 0
          maximum: 1
          exclusiveMinimum: true
          nullable: true
        drive_efficiency:
          description: 'The efficiency of a belt or an inverter. Default: 1.'
          type: number
          format: double
          minimum: 0
          maximum: 1
          exclusiveMinimum: true
          nullable: true
        head:
          description: The total head, in place of a system.
          allOf:
          - $ref: '#/components/schemas/Length'
          nullable: true
        pressure_rise:
          description: The same as a pressure, in place of `head`.
          allOf:
          - $ref: '#/components/schemas/Pressure'
          nullable: true
        length:
          description: The length of a system that is one pipe.
          allOf:
          - $ref: '#/components/schemas/NonNegativeLength'
          nullable: true
        segments:
          description: Pipes in series, from the inlet.
          type: array
          items:
            $ref: '#/components/schemas/Segment'
          minItems: 1
          maxItems: 1000
          nullable: true
        static_head:
          description: The rise from source to delivery, in place of any `elevation_change`.
          allOf:
          - $ref: '#/components/schemas/Length'
          nullable: true
        pressure_difference:
          description: 'The pressure at delivery minus that at the source. Default: 0.'
          allOf:
          - $ref: '#/components/schemas/Pressure'
          nullable: true
        friction_margin:
          description: 'A margin on the losses: 0.15 adds 15%. Default: 0.'
          type: number
          format: double
          minimum: 0
          maximum: 1
          nullable: true
        motor_standard:
          description: 'The series of `motor_rating`. Default: `iec`.'
          allOf:
          - $ref: '#/components/schemas/MotorStandard'
          nullable: true
        suction_head:
          description: The height of the source's surface above the pump. A lift is negative.
          allOf:
          - $ref: '#/components/schemas/Length'
          nullable: true
        suction_absolute_pressure:
          description: 'The pressure on the source''s surface, or that a loop is filled to at the pump''s inlet. Default:
            the atmosphere, or `absolute_pressure` if that is lower.'
          allOf:
          - $ref: '#/components/schemas/Pressure'
          nullable: true
        suction_head_loss:
          description: The loss in the suction line at the duty flow. It counts for NPSH only.
          allOf:
          - $ref: '#/components/schemas/NonNegativeLength'
          nullable: true
        npsh_required:
          description: The NPSH that the pump needs at this flow.
          allOf:
          - $ref: '#/components/schemas/NonNegativeLength'
          nullable: true
        pump_curve:
          description: One pump's curve, for `operating_point`.
          type: array
          items:
            $ref: '#/components/schemas/PumpCurvePoint'
          minItems: 1
          maxItems: 50
          nullable: true
        pump_count:
          description: 'How many equal pumps share the duty. Default: 1.'
          type: integer
          minimum: 1
          maximum: 100
          nullable: true
        pump_arrangement:
          description: How they are joined.
          allOf:
          - $ref: '#/components/schemas/PumpArrangement'
          nullable: true
        speed_ratio:
          description: 'Their speed over that of `pump_curve`. Default: 1.'
          type: number
          format: double
          minimum: 0.01
          maximum: 10
          nullable: true
        include_system_curve:
          description: Give `system_curve` without a `pump_curve`.
          type: boolean
          nullable: true
        pipe_standard:
          description: A range of pipes from GET /pipe-standards. It implies its material.
          allOf:
          - $ref: '#/components/schemas/PipeStandardName'
          nullable: true
        nominal_size:
          description: 'A size of `pipe_standard`, as text: `4`, `1-1/2`, `DN100`, `110`.'
          type: string
          maxLength: 40
          nullable: true
        inner_diameter:
          description: The true bore, in place of `pipe_standard` with `nominal_size`.
          allOf:
          - $ref: '#/components/schemas/PositiveLength'
          nullable: true
        outer_diameter:
          description: The outside diameter, with `wall_thickness`, in place of `inner_diameter`.
          allOf:
          - $ref: '#/components/schemas/PositiveLength'
          nullable: true
        wall_thickness:
          description: The thickness of the wall, with `outer_diameter`.
          allOf:
          - $ref: '#/components/schemas/NonNegativeLength'
          nullable: true
        width:
          description: The inside width of a rectangular duct, with `height`.
          allOf:
          - $ref: '#/components/schemas/PositiveLength'
          nullable: true
        height:
          description: The inside height of a rectangular duct, with `width`.
          allOf:
          - $ref: '#/components/schemas/PositiveLength'
          nullable: true
        material:
          description: A wall from GET /materials. It supplies roughness and C.
          allOf:
          - $ref: '#/components/schemas/MaterialName'
          nullable: true
        roughness:
          description: The wall's absolute roughness. It wins over the material's.
          allOf:
          - $ref: '#/components/schemas/NonNegativeLength'
          nullable: true
        friction_factor:
          description: A known Darcy friction factor. It is used as it is.
          type: number
          format: double
          minimum: 0
          maximum: 1000000.0
          exclusiveMinimum: true
          nullable: true
        hazen_williams_c:
          description: The C of Hazen-Williams. It wins over the material's.
          type: number
          format: double
          minimum: 0
          maximum: 1000
          exclusiveMinimum: true
          nullable: true
        minor_loss_coefficient:
          description: A sum of loss coefficients K. It adds to `fittings`.
          type: number
          format: double
          minimum: 0
          maximum: 1000000000.0
          nullable: true
        fittings:
          description: Fittings and valves.
          type: array
          items:
            $ref: '#/components/schemas/Fitting'
          minItems: 0
          maxItems: 100
          nullable: true
        elevation_change:
          description: 'The height of the outlet minus that of the inlet. Default: level.'
          allOf:
          - $ref: '#/components/schemas/Length'
          nullable: true
        fluid:
          description: 'A fluid from GET /fluids. Default: `water`.'
          allOf:
          - $ref: '#/components/schemas/FluidName'
          nullable: true
        temperature:
          description: 'The temperature of a named fluid. Default: 20 °C.'
          allOf:
          - $ref: '#/components/schemas/Temperature'
          nullable: true
        absolute_pressure:
          description: 'The fluid''s pressure, at the pipe''s inlet. A gauge unit adds the atmosphere. Default: the atmosphere.'
          allOf:
          - $ref: '#/components/schemas/Pressure'
          nullable: true
        gauge_pressure:
          description: The pressure above the atmosphere, in place of `absolute_pressure`.
          allOf:
          - $ref: '#/components/schemas/Pressure'
          nullable: true
        altitude:
          description: 'The height above the sea, which sets the atmosphere. Default: 0, so 1 atm.'
          allOf:
          - $ref: '#/components/schemas/Length'
          nullable: true
        gas_gravity:
          description: 'The molar mass of `natural_gas` over that of air. Default: 0.6.'
          type: number
          format: double
          minimum: 0.55
          maximum: 1.0
          nullable: true
        mass_fraction:
          description: 'The share of glycol by mass: 0.3 for 30%.'
          type: number
          format: double
          minimum: 0
          maximum: 1
          nullable: true
        volume_fraction:
          description: The share of glycol by volume, in place of `mass_fraction`.
          type: number
          format: double
          minimum: 0
          maximum: 1
          nullable: true
        density:
          description: The density, in place of a named fluid.
          allOf:
          - $ref: '#/components/schemas/PositiveDensity'
          nullable: true
        specific_gravity:
          description: The density over 999.0 kg/m³, in place of `density`.
          type: number
          format: double
          minimum: 0
          maximum: 30
          exclusiveMinimum: true
          nullable: true
        dynamic_viscosity:
          description: The viscosity, in place of a named fluid.
          allOf:
          - $ref: '#/components/schemas/PositiveDynamicViscosity'
          nullable: true
        kinematic_viscosity:
          description: The viscosity over the density, in place of `dynamic_viscosity`.
          allOf:
          - $ref: '#/components/schemas/PositiveKinematicViscosity'
          nullable: true
        vapor_pressure:
          description: The absolute pressure at which the liquid boils. A named liquid supplies it.
          allOf:
          - $ref: '#/components/schemas/Pressure'
          nullable: true
        laminar_limit:
          description: 'The highest Reynolds number that is laminar. Default: 2000.'
          type: number
          format: double
          minimum: 2000.0
          maximum: 2300
          nullable: true
        method:
          description: 'The friction formula. Default: `colebrook`.'
          allOf:
          - $ref: '#/components/schemas/Method'
          nullable: true
        transition:
          description: 'How f runs from the laminar limit to Re 4,000. Default: `cubic`. `turbulent` is the safe side.'
          allOf:
          - $ref: '#/components/schemas/Transition'
          nullable: true
        clamp:
          description: 'When a computed f is held within 0.008 to 0.08. Default: `auto`, which spares laminar flow.'
          allOf:
          - $ref: '#/components/schemas/Clamp'
          nullable: true
        gravity:
          description: 'The acceleration of gravity. Default: 9.80665 m/s².'
          allOf:
          - $ref: '#/components/schemas/PositiveAcceleration'
          nullable: true
        application:
          description: A use from GET /applications. It picks the advised velocity and gradient.
          allOf:
          - $ref: '#/components/schemas/ApplicationName'
          nullable: true
        unit_system:
          description: 'The units of the answer: `si` (default), `metric` (mm, m3/h, kPa, kW) or `us` (in, ft, gpm, psi, hp).'
          allOf:
          - $ref: '#/components/schemas/UnitSystem'
          nullable: true
        explain:
          description: Add the `steps` of the calculation.
          type: boolean
          nullable: true
        output_units:
          description: Units for single results, by name and at any depth. They override `unit_system`.
          allOf:
          - $ref: '#/components/schemas/PumpPowerOutputUnits'
          nullable: true
      additionalProperties: false
      title: PumpPowerDefaults
      nullable: true
    PumpPowerItem:
      description: One request, less what `defaults` holds.
      type: object
      properties:
        id:
          description: Your name for the item. It comes back with its result.
          type: string
          maxLength: 200
          nullable: true
        flow_rate:
          description: The actual volume flow.
          allOf:
          - $ref: '#/components/schemas/NonNegativeVolumeFlow'
          nullable: true
        mass_flow_rate:
          description: The mass flow, in place of `flow_rate`.
          allOf:
          - $ref: '#/components/schemas/NonNegativeMassFlow'
          nullable: true
        standard_flow_rate:
          description: A named gas's volume at the standard state of its unit, in place of `flow_rate`.
          allOf:
          - $ref: '#/components/schemas/NonNegativeStandardVolumeFlow'
          nullable: true
        heat_load:
          description: The heat that the flow carries across `temperature_difference`.
          allOf:
          - $ref: '#/components/schemas/NonNegativePower'
          nullable: true
        velocity:
          description: The mean velocity in the first pipe, in place of `flow_rate`.
          allOf:
          - $ref: '#/components/schemas/NonNegativeVelocity'
          nullable: true
        temperature_difference:
          description: 'Between supply and return, for `heat_load`. A difference: 20 degF is 11.1 K.'
          allOf:
          - $ref: '#/components/schemas/PositiveTemperatureDifference'
          nullable: true
        specific_heat:
          description: For `heat_load`. A named fluid supplies it.
          allOf:
          - $ref: '#/components/schemas/PositiveSpecificHeat'
          nullable: true
        motor_efficiency:
          description: The motor's efficiency, for the electrical power and energy.
          type: number
          format: double
          minimum: 0
          maximum: 1
          exclusiveMinimum: true
          nullable: true
        annual_operating_hours:
          description: Hours a year at this duty, for the yearly energy.
          type: number
          format: double
          minimum: 0
          maximum: 8784
          nullable: true
        energy_price_per_kwh:
          description: The price of a kWh in any currency, for `annual_cost`.
          type: number
          format: double
          minimum: 0
          maximum: 1000000000.0
          nullable: true
        pump_efficiency:
          description: 'The pump''s efficiency: 0.75 for 75%.'
          type: number
          format: double
          minimum: 0
          maximum: 1
          exclusiveMinimum: true
          nullable: true
        drive_efficiency:
          description: 'The efficiency of a belt or an inverter. Default: 1.'
          type: number
          format: double
          minimum: 0
          maximum: 1
          exclusiveMinimum: true
          nullable: true
        head:
          description: The total head, in place of a system.
          allOf:
          - $ref: '#/components/schemas/Length'
          nullable: true
        pressure_rise:
          description: The same as a pressure, in place of `head`.
          allOf:
          - $ref: '#/components/schemas/Pressure'
          nullable: true
        length:
          description: The length of a system that is one pipe.
          allOf:
          - $ref: '#/components/schemas/NonNegativeLength'
          nullable: true
        segments:
          description: Pipes in series, from the inlet.
          type: array
          items:
            $ref: '#/components/schemas/Segment'
          minItems: 1
          maxItems: 1000
          nullable: true
        static_head:
          description: The rise from source to delivery, in place of any `elevation_change`.
          allOf:
          - $ref: '#/components/schemas/Length'
          nullable: true
        pressure_difference:
          description: 'The pressure at delivery minus that at the source. Default: 0.'
          allOf:
          - $ref: '#/components/schemas/Pressure'
          nullable: true
        friction_margin:
          description: 'A margin on the losses: 0.15 adds 15%. Default: 0.'
          type: number
          format: double
          minimum: 0
          maximum: 1
          nullable: true
        motor_standard:
          description: 'The series of `motor_rating`. Default: `iec`.'
          allOf:
          - $ref: '#/components/schemas/MotorStandard'
          nullable: true
        suction_head:
          description: The height of the source's surface above the pump. A lift is negative.
          allOf:
          - $ref: '#/components/schemas/Length'
          nullable: true
        suction_absolute_pressure:
          description: 'The pressure on the source''s surface, or that a loop is filled to at the pump''s inlet. Default:
            the atmosphere, or `absolute_pressure` if that is lower.'
          allOf:
          - $ref: '#/components/schemas/Pressure'
          nullable: true
        suction_head_loss:
          description: The loss in the suction line at the duty flow. It counts for NPSH only.
          allOf:
          - $ref: '#/components/schemas/NonNegativeLength'
          nullable: true
        npsh_required:
          description: The NPSH that the pump needs at this flow.
          allOf:
          - $ref: '#/components/schemas/NonNegativeLength'
          nullable: true
        pump_curve:
          description: One pump's curve, for `operating_point`.
          type: array
          items:
            $ref: '#/components/schemas/PumpCurvePoint'
          minItems: 1
          maxItems: 50
          nullable: true
        pump_count:
          description: 'How many equal pumps share the duty. Default: 1.'
          type: integer
          minimum: 1
          maximum: 100
          nullable: true
        pump_arrangement:
          description: How they are joined.
          allOf:
          - $ref: '#/components/schemas/PumpArrangement'
          nullable: true
        speed_ratio:
          description: 'Their speed over that of `pump_curve`. Default: 1.'
          type: number
          format: double
          minimum: 0.01
          maximum: 10
          nullable: true
        include_system_curve:
          description: Give `system_curve` without a `pump_curve`.
          type: boolean
          nullable: true
        pipe_standard:
          description: A range of pipes from GET /pipe-standards. It implies its material.
          allOf:
          - $ref: '#/components/schemas/PipeStandardName'
          nullable: true
        nominal_size:
          description: 'A size of `pipe_standard`, as text: `4`, `1-1/2`, `DN100`, `110`.'
          type: string
          maxLength: 40
          nullable: true
        inner_diameter:
          description: The true bore, in place of `pipe_standard` with `nominal_size`.
          allOf:
          - $ref: '#/components/schemas/PositiveLength'
          nullable: true
        outer_diameter:
          description: The outside diameter, with `wall_thickness`, in place of `inner_diameter`.
          allOf:
          - $ref: '#/components/schemas/PositiveLength'
          nullable: true
        wall_thickness:
          description: The thickness of the wall, with `outer_diameter`.
          allOf:
          - $ref: '#/components/schemas/NonNegativeLength'
          nullable: true
        width:
          description: The inside width of a rectangular duct, with `height`.
          allOf:
          - $ref: '#/components/schemas/PositiveLength'
          nullable: true
        height:
          description: The inside height of a rectangular duct, with `width`.
          allOf:
          - $ref: '#/components/schemas/PositiveLength'
          nullable: true
        material:
          description: A wall from GET /materials. It supplies roughness and C.
          allOf:
          - $ref: '#/components/schemas/MaterialName'
          nullable: true
        roughness:
          description: The wall's absolute roughness. It wins over the material's.
          allOf:
          - $ref: '#/components/schemas/NonNegativeLength'
          nullable: true
        friction_factor:
          description: A known Darcy friction factor. It is used as it is.
          type: number
          format: double
          minimum: 0
          maximum: 1000000.0
          exclusiveMinimum: true
          nullable: true
        hazen_williams_c:
          description: The C of Hazen-Williams. It wins over the material's.
          type: number
          format: double
          minimum: 0
          maximum: 1000
          exclusiveMinimum: true
          nullable: true
        minor_loss_coefficient:
          description: A sum of loss coefficients K. It adds to `fittings`.
          type: number
          format: double
          minimum: 0
          maximum: 1000000000.0
          nullable: true
        fittings:
          description: Fittings and valves.
          type: array
          items:
            $ref: '#/components/schemas/Fitting'
          minItems: 0
          maxItems: 100
          nullable: true
        elevation_change:
          description: 'The height of the outlet minus that of the inlet. Default: level.'
          allOf:
          - $ref: '#/components/schemas/Length'
          nullable: true
        fluid:
          description: 'A fluid from GET /fluids. Default: `water`.'
          allOf:
          - $ref: '#/components/schemas/FluidName'
          nullable: true
        temperature:
          description: 'The temperature of a named fluid. Default: 20 °C.'
          allOf:
          - $ref: '#/components/schemas/Temperature'
          nullable: true
        absolute_pressure:
          description: 'The fluid''s pressure, at the pipe''s inlet. A gauge unit adds the atmosphere. Default: the atmosphere.'
          allOf:
          - $ref: '#/components/schemas/Pressure'
          nullable: true
        gauge_pressure:
          description: The pressure above the atmosphere, in place of `absolute_pressure`.
          allOf:
          - $ref: '#/components/schemas/Pressure'
          nullable: true
        altitude:
          description: 'The height above the sea, which sets the atmosphere. Default: 0, so 1 atm.'
          allOf:
          - $ref: '#/components/schemas/Length'
          nullable: true
        gas_gravity:
          description: 'The molar mass of `natural_gas` over that of air. Default: 0.6.'
          type: number
          format: double
          minimum: 0.55
          maximum: 1.0
          nullable: true
        mass_fraction:
          description: 'The share of glycol by mass: 0.3 for 30%.'
          type: number
          format: double
          minimum: 0
          maximum: 1
          nullable: true
        volume_fraction:
          description: The share of glycol by volume, in place of `mass_fraction`.
          type: number
          format: double
          minimum: 0
          maximum: 1
          nullable: true
        density:
          description: The density, in place of a named fluid.
          allOf:
          - $ref: '#/components/schemas/PositiveDensity'
          nullable: true
        specific_gravity:
          description: The density over 999.0 kg/m³, in place of `density`.
          type: number
          format: double
          minimum: 0
          maximum: 30
          exclusiveMinimum: true
          nullable: true
        dynamic_viscosity:
          description: The viscosity, in place of a named fluid.
          allOf:
          - $ref: '#/components/schemas/PositiveDynamicViscosity'
          nullable: true
        kinematic_viscosity:
          description: The viscosity over the density, in place of `dynamic_viscosity`.
          allOf:
          - $ref: '#/components/schemas/PositiveKinematicViscosity'
          nullable: true
        vapor_pressure:
          description: The absolute pressure at which the liquid boils. A named liquid supplies it.
          allOf:
          - $ref: '#/components/schemas/Pressure'
          nullable: true
        laminar_limit:
          description: 'The highest Reynolds number that is laminar. Default: 2000.'
          type: number
          format: double
          minimum: 2000.0
          maximum: 2300
          nullable: true
        method:
          description: 'The friction formula. Default: `colebrook`.'
          allOf:
          - $ref: '#/components/schemas/Method'
          nullable: true
        transition:
          description: 'How f runs from the laminar limit to Re 4,000. Default: `cubic`. `turbulent` is the safe side.'
          allOf:
          - $ref: '#/components/schemas/Transition'
          nullable: true
        clamp:
          description: 'When a computed f is held within 0.008 to 0.08. Default: `auto`, which spares laminar flow.'
          allOf:
          - $ref: '#/components/schemas/Clamp'
          nullable: true
        gravity:
          description: 'The acceleration of gravity. Default: 9.80665 m/s².'
          allOf:
          - $ref: '#/components/schemas/PositiveAcceleration'
          nullable: true
        application:
          description: A use from GET /applications. It picks the advised velocity and gradient.
          allOf:
          - $ref: '#/components/schemas/ApplicationName'
          nullable: true
        unit_system:
          description: 'The units of the answer: `si` (default), `metric` (mm, m3/h, kPa, kW) or `us` (in, ft, gpm, psi, hp).'
          allOf:
          - $ref: '#/components/schemas/UnitSystem'
          nullable: true
        explain:
          description: Add the `steps` of the calculation.
          type: boolean
          nullable: true
        output_units:
          description: Units for single results, by name and at any depth. They override `unit_system`.
          allOf:
          - $ref: '#/components/schemas/PumpPowerOutputUnits'
          nullable: true
      additionalProperties: false
    PumpPowerBatchRequest:
      description: Many requests at once.
      type: object
      properties:
        defaults:
          description: What the items share. An item's own field replaces the default's choice in that group.
          allOf:
          - $ref: '#/components/schemas/PumpPowerDefaults'
          nullable: true
        items:
          description: The requests. One that breaks this schema gets its own `error`, under status 200.
          type: array
          items:
            $ref: '#/components/schemas/PumpPowerItem'
          minItems: 0
          maxItems: 20000
        select:
          description: 'The results wanted; the warnings, assumptions and errors always come. Default: all. A dotted path
            is one column of a table, and in JSON brings the whole part that holds it.'
          type: array
          items:
            $ref: '#/components/schemas/PumpPowerBatchResultName'
          minItems: 1
          maxItems: 200
          nullable: true
      required:
      - items
      additionalProperties: false
    FlowRateBatchResult:
      description: What the single route answers. With `select`, only the results that it names.
      type: object
      properties:
        head_loss:
          description: Friction plus minor loss, with the sign of the flow.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        pressure_drop:
          description: density × gravity × `head_loss`. With a gas model, the drop of a level pipe.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        total_pressure_drop:
          description: '`pressure_drop` plus the weight of the rise.'
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        gauge_pressure_drop:
          description: 'What two gauges at the ends would show: `total_pressure_drop` less the outside air''s column, and
            in a pipeline plus the change of velocity pressure.'
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        hydraulic_gradient:
          description: Friction head loss per length.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        pressure_gradient:
          description: Friction pressure drop per length.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        nominal_size:
          description: The size taken, as its standard names it.
          type: string
          nullable: true
        inner_diameter:
          description: The bore; for a duct, its hydraulic diameter.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          type: object
        velocity:
          description: The mean velocity.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          type: object
        reynolds:
          description: The Reynolds number, never negative. Null without a viscosity.
          type: number
          format: double
          nullable: true
        regime:
          description: One of `no_flow`, `laminar`, `transitional`, `turbulent`. Null without a viscosity.
          type: string
          nullable: true
        mass_flow_rate:
          description: The mass flow. Null without a density.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        standard_flow_rate:
          description: 'For a named gas: its volume at the standard state of the unit.'
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        flow_rate:
          description: The volume flow; for a gas, that at the inlet.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          type: object
        friction_factor:
          description: Darcy's f; with Hazen-Williams, the f that gives the same loss. Null at zero flow.
          type: number
          format: double
          nullable: true
        fanning_friction_factor:
          description: A quarter of Darcy's f.
          type: number
          format: double
          nullable: true
        unclamped_friction_factor:
          description: Darcy's f before the clamp.
          type: number
          format: double
          nullable: true
        relative_roughness:
          description: Roughness over bore, where the method uses it.
          type: number
          format: double
          nullable: true
        method:
          description: The `method` used, or `given` for a known friction factor.
          type: string
          nullable: true
        density:
          description: The fluid's density.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        dynamic_viscosity:
          description: The fluid's dynamic viscosity.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        kinematic_viscosity:
          description: The fluid's kinematic viscosity.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        temperature:
          description: The temperature at which a named fluid was looked up.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        absolute_pressure:
          description: The fluid's pressure, given or assumed.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        outlet_absolute_pressure:
          description: 'For a named gas: its pressure at the outlet.'
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        outlet_mach:
          description: 'For a named gas: its Mach number at the outlet.'
          type: number
          format: double
          nullable: true
        friction_head_loss:
          description: The head lost along the wall.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        minor_head_loss:
          description: The head lost in fittings.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          type: object
        velocity_head:
          description: V²/2g.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          type: object
        roughness:
          description: The wall's roughness, where the method uses it.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        hazen_williams_c:
          description: The C used by Hazen-Williams.
          type: number
          format: double
          nullable: true
        minor_loss_coefficient:
          description: The sum of K, fittings included.
          type: number
          format: double
          nullable: true
        fittings:
          description: The K and the loss of each fitting.
          type: array
          items:
            $ref: '#/components/schemas/FittingLoss'
        warnings:
          description: Empty for an ordinary pipe.
          type: array
          items:
            $ref: '#/components/schemas/ResultWarning'
        assumptions:
          description: Every physical value that the service supplied.
          type: array
          items:
            $ref: '#/components/schemas/Assumption'
        steps:
          description: Present with `explain`.
          type: array
          items:
            $ref: '#/components/schemas/Step'
      required:
      - assumptions
      - warnings
    FlowRateOutcome:
      description: The `result` or the `error` of one item.
      type: object
      properties:
        id:
          description: The item's `id`.
          type: string
          nullable: true
        result:
          description: What the single route answers.
          allOf:
          - $ref: '#/components/schemas/FlowRateBatchResult'
        error:
          description: Why this item has no result.
          allOf:
          - $ref: '#/components/schemas/Problem'
      required:
      - id
    FlowRateBatchResponse:
      description: The outcome of every item.
      type: object
      properties:
        results:
          description: In the order of the items.
          type: array
          items:
            $ref: '#/components/schemas/FlowRateOutcome'
        succeeded:
          description: How many items have a `result`.
          type: integer
        failed:
          description: How many have an `error`.
          type: integer
      required:
      - failed
      - results
      - succeeded
    FlowRateBatchResultName:
      type: string
      enum:
      - head_loss
      - pressure_drop
      - total_pressure_drop
      - gauge_pressure_drop
      - hydraulic_gradient
      - pressure_gradient
      - nominal_size
      - inner_diameter
      - velocity
      - reynolds
      - regime
      - mass_flow_rate
      - standard_flow_rate
      - flow_rate
      - friction_factor
      - fanning_friction_factor
      - unclamped_friction_factor
      - relative_roughness
      - method
      - density
      - dynamic_viscosity
      - kinematic_viscosity
      - temperature
      - absolute_pressure
      - outlet_absolute_pressure
      - outlet_mach
      - friction_head_loss
      - minor_head_loss
      - velocity_head
      - roughness
      - hazen_williams_c
      - minor_loss_coefficient
      - fittings
      - warnings
      - assumptions
      - steps
    FlowRateDefaults:
      description: What the items share. An item's own field replaces the default's choice in that group.
      type: object
      properties:
        pipe_standard:
          description: A range of pipes from GET /pipe-standards. It implies its material.
          allOf:
          - $ref: '#/components/schemas/PipeStandardName'
          nullable: true
        nominal_size:
          description: 'A size of `pipe_standard`, as text: `4`, `1-1/2`, `DN100`, `110`.'
          type: string
          maxLength: 40
          nullable: true
        inner_diameter:
          description: The true bore, in place of `pipe_standard` with `nominal_size`.
          allOf:
          - $ref: '#/components/schemas/PositiveLength'
          nullable: true
        outer_diameter:
          description: The outside diameter, with `wall_thickness`, in place of `inner_diameter`.
          allOf:
          - $ref: '#/components/schemas/PositiveLength'
          nullable: true
        wall_thickness:
          description: The thickness of the wall, with `outer_diameter`.
          allOf:
          - $ref: '#/components/schemas/NonNegativeLength'
          nullable: true
        width:
          description: The inside width of a rectangular duct, with `height`.
          allOf:
          - $ref: '#/components/schemas/PositiveLength'
          nullable: true
        height:
          description: The inside height of a rectangular duct, with `width`.
          allOf:
          - $ref: '#/components/schemas/PositiveLength'
          nullable: true
        material:
          description: A wall from GET /materials. It supplies roughness and C.
          allOf:
          - $ref: '#/components/schemas/MaterialName'
          nullable: true
        roughness:
          description: The wall's absolute roughness. It wins over the material's.
          allOf:
          - $ref: '#/components/schemas/NonNegativeLength'
          nullable: true
        friction_factor:
          description: A known Darcy friction factor. It is used as it is.
          type: number
          format: double
          minimum: 0
          maximum: 1000000.0
          exclusiveMinimum: true
          nullable: true
        hazen_williams_c:
          description: The C of Hazen-Williams. It wins over the material's.
          type: number
          format: double
          minimum: 0
          maximum: 1000
          exclusiveMinimum: true
          nullable: true
        minor_loss_coefficient:
          description: A sum of loss coefficients K. It adds to `fittings`.
          type: number
          format: double
          minimum: 0
          maximum: 1000000000.0
          nullable: true
        fittings:
          description: Fittings and valves.
          type: array
          items:
            $ref: '#/components/schemas/Fitting'
          minItems: 0
          maxItems: 100
          nullable: true
        elevation_change:
          description: 'The height of the outlet minus that of the inlet. Default: level.'
          allOf:
          - $ref: '#/components/schemas/Length'
          nullable: true
        length:
          description: The length of the pipe.
          allOf:
          - $ref: '#/components/schemas/NonNegativeLength'
          nullable: true
        head_loss:
          description: The head lost to friction and fittings. A rise is not part of it.
          allOf:
          - $ref: '#/components/schemas/Length'
          nullable: true
        pressure_drop:
          description: The same loss as a pressure, in place of `head_loss`.
          allOf:
          - $ref: '#/components/schemas/Pressure'
          nullable: true
        gauge_pressure_drop:
          description: The inlet's gauge minus the outlet's, in which a rise counts.
          allOf:
          - $ref: '#/components/schemas/Pressure'
          nullable: true
        fluid:
          description: 'A fluid from GET /fluids. Default: `water`.'
          allOf:
          - $ref: '#/components/schemas/FluidName'
          nullable: true
        temperature:
          description: 'The temperature of a named fluid. Default: 20 °C.'
          allOf:
          - $ref: '#/components/schemas/Temperature'
          nullable: true
        absolute_pressure:
          description: 'The fluid''s pressure, at the pipe''s inlet. A gauge unit adds the atmosphere. Default: the atmosphere.'
          allOf:
          - $ref: '#/components/schemas/Pressure'
          nullable: true
        gauge_pressure:
          description: The pressure above the atmosphere, in place of `absolute_pressure`.
          allOf:
          - $ref: '#/components/schemas/Pressure'
          nullable: true
        altitude:
          description: 'The height above the sea, which sets the atmosphere. Default: 0, so 1 atm.'
          allOf:
          - $ref: '#/components/schemas/Length'
          nullable: true
        gas_gravity:
          description: 'The molar mass of `natural_gas` over that of air. Default: 0.6.'
          type: number
          format: double
          minimum: 0.55
          maximum: 1.0
          nullable: true
        mass_fraction:
          description: 'The share of glycol by mass: 0.3 for 30%.'
          type: number
          format: double
          minimum: 0
          maximum: 1
          nullable: true
        volume_fraction:
          description: The share of glycol by volume, in place of `mass_fraction`.
          type: number
          format: double
          minimum: 0
          maximum: 1
          nullable: true
        density:
          description: The density, in place of a named fluid.
          allOf:
          - $ref: '#/components/schemas/PositiveDensity'
          nullable: true
        specific_gravity:
          description: The density over 999.0 kg/m³, in place of `density`.
          type: number
          format: double
          minimum: 0
          maximum: 30
          exclusiveMinimum: true
          nullable: true
        dynamic_viscosity:
          description: The viscosity, in place of a named fluid.
          allOf:
          - $ref: '#/components/schemas/PositiveDynamicViscosity'
          nullable: true
        kinematic_viscosity:
          description: The viscosity over the density, in place of `dynamic_viscosity`.
          allOf:
          - $ref: '#/components/schemas/PositiveKinematicViscosity'
          nullable: true
        vapor_pressure:
          description: The absolute pressure at which the liquid boils. A named liquid supplies it.
          allOf:
          - $ref: '#/components/schemas/Pressure'
          nullable: true
        laminar_limit:
          description: 'The highest Reynolds number that is laminar. Default: 2000.'
          type: number
          format: double
          minimum: 2000.0
          maximum: 2300
          nullable: true
        method:
          description: 'The friction formula. Default: `colebrook`.'
          allOf:
          - $ref: '#/components/schemas/Method'
          nullable: true
        transition:
          description: 'How f runs from the laminar limit to Re 4,000. Default: `cubic`. `turbulent` is the safe side.'
          allOf:
          - $ref: '#/components/schemas/Transition'
          nullable: true
        clamp:
          description: 'When a computed f is held within 0.008 to 0.08. Default: `auto`, which spares laminar flow.'
          allOf:
          - $ref: '#/components/schemas/Clamp'
          nullable: true
        gravity:
          description: 'The acceleration of gravity. Default: 9.80665 m/s².'
          allOf:
          - $ref: '#/components/schemas/PositiveAcceleration'
          nullable: true
        gas_model:
          description: 'How a gas expands along the pipe. Default: `incompressible`, which keeps the inlet''s density.'
          allOf:
          - $ref: '#/components/schemas/GasModel'
          nullable: true
        application:
          description: A use from GET /applications. It picks the advised velocity and gradient.
          allOf:
          - $ref: '#/components/schemas/ApplicationName'
          nullable: true
        unit_system:
          description: 'The units of the answer: `si` (default), `metric` (mm, m3/h, kPa, kW) or `us` (in, ft, gpm, psi, hp).'
          allOf:
          - $ref: '#/components/schemas/UnitSystem'
          nullable: true
        explain:
          description: Add the `steps` of the calculation.
          type: boolean
          nullable: true
        output_units:
          description: Units for single results, by name and at any depth. They override `unit_system`.
          allOf:
          - $ref: '#/components/schemas/HeadlossOutputUnits'
          nullable: true
      additionalProperties: false
      title: FlowRateDefaults
      nullable: true
    FlowRateItem:
      description: One request, less what `defaults` holds.
      type: object
      properties:
        id:
          description: Your name for the item. It comes back with its result.
          type: string
          maxLength: 200
          nullable: true
        pipe_standard:
          description: A range of pipes from GET /pipe-standards. It implies its material.
          allOf:
          - $ref: '#/components/schemas/PipeStandardName'
          nullable: true
        nominal_size:
          description: 'A size of `pipe_standard`, as text: `4`, `1-1/2`, `DN100`, `110`.'
          type: string
          maxLength: 40
          nullable: true
        inner_diameter:
          description: The true bore, in place of `pipe_standard` with `nominal_size`.
          allOf:
          - $ref: '#/components/schemas/PositiveLength'
          nullable: true
        outer_diameter:
          description: The outside diameter, with `wall_thickness`, in place of `inner_diameter`.
          allOf:
          - $ref: '#/components/schemas/PositiveLength'
          nullable: true
        wall_thickness:
          description: The thickness of the wall, with `outer_diameter`.
          allOf:
          - $ref: '#/components/schemas/NonNegativeLength'
          nullable: true
        width:
          description: The inside width of a rectangular duct, with `height`.
          allOf:
          - $ref: '#/components/schemas/PositiveLength'
          nullable: true
        height:
          description: The inside height of a rectangular duct, with `width`.
          allOf:
          - $ref: '#/components/schemas/PositiveLength'
          nullable: true
        material:
          description: A wall from GET /materials. It supplies roughness and C.
          allOf:
          - $ref: '#/components/schemas/MaterialName'
          nullable: true
        roughness:
          description: The wall's absolute roughness. It wins over the material's.
          allOf:
          - $ref: '#/components/schemas/NonNegativeLength'
          nullable: true
        friction_factor:
          description: A known Darcy friction factor. It is used as it is.
          type: number
          format: double
          minimum: 0
          maximum: 1000000.0
          exclusiveMinimum: true
          nullable: true
        hazen_williams_c:
          description: The C of Hazen-Williams. It wins over the material's.
          type: number
          format: double
          minimum: 0
          maximum: 1000
          exclusiveMinimum: true
          nullable: true
        minor_loss_coefficient:
          description: A sum of loss coefficients K. It adds to `fittings`.
          type: number
          format: double
          minimum: 0
          maximum: 1000000000.0
          nullable: true
        fittings:
          description: Fittings and valves.
          type: array
          items:
            $ref: '#/components/schemas/Fitting'
          minItems: 0
          maxItems: 100
          nullable: true
        elevation_change:
          description: 'The height of the outlet minus that of the inlet. Default: level.'
          allOf:
          - $ref: '#/components/schemas/Length'
          nullable: true
        length:
          description: The length of the pipe.
          allOf:
          - $ref: '#/components/schemas/NonNegativeLength'
          nullable: true
        head_loss:
          description: The head lost to friction and fittings. A rise is not part of it.
          allOf:
          - $ref: '#/components/schemas/Length'
          nullable: true
        pressure_drop:
          description: The same loss as a pressure, in place of `head_loss`.
          allOf:
          - $ref: '#/components/schemas/Pressure'
          nullable: true
        gauge_pressure_drop:
          description: The inlet's gauge minus the outlet's, in which a rise counts.
          allOf:
          - $ref: '#/components/schemas/Pressure'
          nullable: true
        fluid:
          description: 'A fluid from GET /fluids. Default: `water`.'
          allOf:
          - $ref: '#/components/schemas/FluidName'
          nullable: true
        temperature:
          description: 'The temperature of a named fluid. Default: 20 °C.'
          allOf:
          - $ref: '#/components/schemas/Temperature'
          nullable: true
        absolute_pressure:
          description: 'The fluid''s pressure, at the pipe''s inlet. A gauge unit adds the atmosphere. Default: the atmosphere.'
          allOf:
          - $ref: '#/components/schemas/Pressure'
          nullable: true
        gauge_pressure:
          description: The pressure above the atmosphere, in place of `absolute_pressure`.
          allOf:
          - $ref: '#/components/schemas/Pressure'
          nullable: true
        altitude:
          description: 'The height above the sea, which sets the atmosphere. Default: 0, so 1 atm.'
          allOf:
          - $ref: '#/components/schemas/Length'
          nullable: true
        gas_gravity:
          description: 'The molar mass of `natural_gas` over that of air. Default: 0.6.'
          type: number
          format: double
          minimum: 0.55
          maximum: 1.0
          nullable: true
        mass_fraction:
          description: 'The share of glycol by mass: 0.3 for 30%.'
          type: number
          format: double
          minimum: 0
          maximum: 1
          nullable: true
        volume_fraction:
          description: The share of glycol by volume, in place of `mass_fraction`.
          type: number
          format: double
          minimum: 0
          maximum: 1
          nullable: true
        density:
          description: The density, in place of a named fluid.
          allOf:
          - $ref: '#/components/schemas/PositiveDensity'
          nullable: true
        specific_gravity:
          description: The density over 999.0 kg/m³, in place of `density`.
          type: number
          format: double
          minimum: 0
          maximum: 30
          exclusiveMinimum: true
          nullable: true
        dynamic_viscosity:
          description: The viscosity, in place of a named fluid.
          allOf:
          - $ref: '#/components/schemas/PositiveDynamicViscosity'
          nullable: true
        kinematic_viscosity:
          description: The viscosity over the density, in place of `dynamic_viscosity`.
          allOf:
          - $ref: '#/components/schemas/PositiveKinematicViscosity'
          nullable: true
        vapor_pressure:
          description: The absolute pressure at which the liquid boils. A named liquid supplies it.
          allOf:
          - $ref: '#/components/schemas/Pressure'
          nullable: true
        laminar_limit:
          description: 'The highest Reynolds number that is laminar. Default: 2000.'
          type: number
          format: double
          minimum: 2000.0
          maximum: 2300
          nullable: true
        method:
          description: 'The friction formula. Default: `colebrook`.'
          allOf:
          - $ref: '#/components/schemas/Method'
          nullable: true
        transition:
          description: 'How f runs from the laminar limit to Re 4,000. Default: `cubic`. `turbulent` is the safe side.'
          allOf:
          - $ref: '#/components/schemas/Transition'
          nullable: true
        clamp:
          description: 'When a computed f is held within 0.008 to 0.08. Default: `auto`, which spares laminar flow.'
          allOf:
          - $ref: '#/components/schemas/Clamp'
          nullable: true
        gravity:
          description: 'The acceleration of gravity. Default: 9.80665 m/s².'
          allOf:
          - $ref: '#/components/schemas/PositiveAcceleration'
          nullable: true
        gas_model:
          description: 'How a gas expands along the pipe. Default: `incompressible`, which keeps the inlet''s density.'
          allOf:
          - $ref: '#/components/schemas/GasModel'
          nullable: true
        application:
          description: A use from GET /applications. It picks the advised velocity and gradient.
          allOf:
          - $ref: '#/components/schemas/ApplicationName'
          nullable: true
        unit_system:
          description: 'The units of the answer: `si` (default), `metric` (mm, m3/h, kPa, kW) or `us` (in, ft, gpm, psi, hp).'
          allOf:
          - $ref: '#/components/schemas/UnitSystem'
          nullable: true
        explain:
          description: Add the `steps` of the calculation.
          type: boolean
          nullable: true
        output_units:
          description: Units for single results, by name and at any depth. They override `unit_system`.
          allOf:
          - $ref: '#/components/schemas/HeadlossOutputUnits'
          nullable: true
      additionalProperties: false
    FlowRateBatchRequest:
      description: Many requests at once.
      type: object
      properties:
        defaults:
          description: What the items share. An item's own field replaces the default's choice in that group.
          allOf:
          - $ref: '#/components/schemas/FlowRateDefaults'
          nullable: true
        items:
          description: The requests. One that breaks this schema gets its own `error`, under status 200.
          type: array
          items:
            $ref: '#/components/schemas/FlowRateItem'
          minItems: 0
          maxItems: 20000
        select:
          description: 'The results wanted; the warnings, assumptions and errors always come. Default: all. A dotted path
            is one column of a table, and in JSON brings the whole part that holds it.'
          type: array
          items:
            $ref: '#/components/schemas/FlowRateBatchResultName'
          minItems: 1
          maxItems: 200
          nullable: true
      required:
      - items
      additionalProperties: false
    PipelineBatchResult:
      description: What the single route answers. With `select`, only the results that it names.
      type: object
      properties:
        head_loss:
          description: Friction plus minor loss, with the sign of the flow.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        pressure_drop:
          description: density × gravity × `head_loss`. With a gas model, the drop of a level pipe.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        total_pressure_drop:
          description: '`pressure_drop` plus the weight of the rise.'
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        gauge_pressure_drop:
          description: 'What two gauges at the ends would show: `total_pressure_drop` less the outside air''s column, and
            in a pipeline plus the change of velocity pressure.'
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        mass_flow_rate:
          description: The mass flow. Null without a density.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        standard_flow_rate:
          description: 'For a named gas: its volume at the standard state of the unit.'
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        outlet_absolute_pressure:
          description: 'For a named gas: its pressure at the outlet.'
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        outlet_mach:
          description: 'For a named gas: its Mach number at the outlet.'
          type: number
          format: double
          nullable: true
        flow_rate:
          description: The volume flow at the inlet.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          type: object
        segments:
          description: The results of each segment.
          type: array
          items:
            $ref: '#/components/schemas/SegmentResult'
        grade_line:
          description: The inlet, then the end of each segment.
          type: array
          items:
            $ref: '#/components/schemas/Station'
        warnings:
          description: Empty for an ordinary pipe.
          type: array
          items:
            $ref: '#/components/schemas/ResultWarning'
        assumptions:
          description: Every physical value that the service supplied.
          type: array
          items:
            $ref: '#/components/schemas/Assumption'
        steps:
          description: Present with `explain`.
          type: array
          items:
            $ref: '#/components/schemas/Step'
      required:
      - assumptions
      - warnings
    PipelineOutcome:
      description: The `result` or the `error` of one item.
      type: object
      properties:
        id:
          description: The item's `id`.
          type: string
          nullable: true
        result:
          description: What the single route answers.
          allOf:
          - $ref: '#/components/schemas/PipelineBatchResult'
        error:
          description: Why this item has no result.
          allOf:
          - $ref: '#/components/schemas/Problem'
      required:
      - id
    PipelineBatchResponse:
      description: The outcome of every item.
      type: object
      properties:
        results:
          description: In the order of the items.
          type: array
          items:
            $ref: '#/components/schemas/PipelineOutcome'
        succeeded:
          description: How many items have a `result`.
          type: integer
        failed:
          description: How many have an `error`.
          type: integer
      required:
      - failed
      - results
      - succeeded
    PipelineBatchResultName:
      type: string
      enum:
      - head_loss
      - pressure_drop
      - total_pressure_drop
      - gauge_pressure_drop
      - mass_flow_rate
      - standard_flow_rate
      - outlet_absolute_pressure
      - outlet_mach
      - flow_rate
      - segments
      - grade_line
      - warnings
      - assumptions
      - steps
    PipelineDefaults:
      description: What the items share. An item's own field replaces the default's choice in that group.
      type: object
      properties:
        flow_rate:
          description: The actual volume flow in the pipe. Negative is against the pipe's direction.
          allOf:
          - $ref: '#/components/schemas/VolumeFlow'
          nullable: true
        mass_flow_rate:
          description: The mass flow, in place of `flow_rate`.
          allOf:
          - $ref: '#/components/schemas/MassFlow'
          nullable: true
        standard_flow_rate:
          description: A named gas's volume at the standard state of its unit, in place of `flow_rate`.
          allOf:
          - $ref: '#/components/schemas/StandardVolumeFlow'
          nullable: true
        heat_load:
          description: The heat that the flow carries across `temperature_difference`.
          allOf:
          - $ref: '#/components/schemas/Power'
          nullable: true
        velocity:
          description: The mean velocity, in place of `flow_rate`.
          allOf:
          - $ref: '#/components/schemas/Velocity'
          nullable: true
        temperature_difference:
          description: 'Between supply and return, for `heat_load`. A difference: 20 degF is 11.1 K.'
          allOf:
          - $ref: '#/components/schemas/PositiveTemperatureDifference'
          nullable: true
        specific_heat:
          description: For `heat_load`. A named fluid supplies it.
          allOf:
          - $ref: '#/components/schemas/PositiveSpecificHeat'
          nullable: true
        head_loss:
          description: The head lost to friction and fittings. A rise is not part of it.
          allOf:
          - $ref: '#/components/schemas/Length'
          nullable: true
        pressure_drop:
          description: The same loss as a pressure, in place of `head_loss`.
          allOf:
          - $ref: '#/components/schemas/Pressure'
          nullable: true
        gauge_pressure_drop:
          description: The inlet's gauge minus the outlet's, in which a rise counts.
          allOf:
          - $ref: '#/components/schemas/Pressure'
          nullable: true
        pipe_standard:
          description: A range of pipes from GET /pipe-standards. It implies its material.
          allOf:
          - $ref: '#/components/schemas/PipeStandardName'
          nullable: true
        nominal_size:
          description: 'A size of `pipe_standard`, as text: `4`, `1-1/2`, `DN100`, `110`.'
          type: string
          maxLength: 40
          nullable: true
        inner_diameter:
          description: The true bore, in place of `pipe_standard` with `nominal_size`.
          allOf:
          - $ref: '#/components/schemas/PositiveLength'
          nullable: true
        outer_diameter:
          description: The outside diameter, with `wall_thickness`, in place of `inner_diameter`.
          allOf:
          - $ref: '#/components/schemas/PositiveLength'
          nullable: true
        wall_thickness:
          description: The thickness of the wall, with `outer_diameter`.
          allOf:
          - $ref: '#/components/schemas/NonNegativeLength'
          nullable: true
        width:
          description: The inside width of a rectangular duct, with `height`.
          allOf:
          - $ref: '#/components/schemas/PositiveLength'
          nullable: true
        height:
          description: The inside height of a rectangular duct, with `width`.
          allOf:
          - $ref: '#/components/schemas/PositiveLength'
          nullable: true
        material:
          description: A wall from GET /materials. It supplies roughness and C.
          allOf:
          - $ref: '#/components/schemas/MaterialName'
          nullable: true
        roughness:
          description: The wall's absolute roughness. It wins over the material's.
          allOf:
          - $ref: '#/components/schemas/NonNegativeLength'
          nullable: true
        friction_factor:
          description: A known Darcy friction factor. It is used as it is.
          type: number
          format: double
          minimum: 0
          maximum: 1000000.0
          exclusiveMinimum: true
          nullable: true
        hazen_williams_c:
          description: The C of Hazen-Williams. It wins over the material's.
          type: number
          format: double
          minimum: 0
          maximum: 1000
          exclusiveMinimum: true
          nullable: true
        fluid:
          description: 'A fluid from GET /fluids. Default: `water`.'
          allOf:
          - $ref: '#/components/schemas/FluidName'
          nullable: true
        temperature:
          description: 'The temperature of a named fluid. Default: 20 °C.'
          allOf:
          - $ref: '#/components/schemas/Temperature'
          nullable: true
        absolute_pressure:
          description: 'The fluid''s pressure, at the pipe''s inlet. A gauge unit adds the atmosphere. Default: the atmosphere.'
          allOf:
          - $ref: '#/components/schemas/Pressure'
          nullable: true
        gauge_pressure:
          description: The pressure above the atmosphere, in place of `absolute_pressure`.
          allOf:
          - $ref: '#/components/schemas/Pressure'
          nullable: true
        altitude:
          description: 'The height above the sea, which sets the atmosphere. Default: 0, so 1 atm.'
          allOf:
          - $ref: '#/components/schemas/Length'
          nullable: true
        gas_gravity:
          description: 'The molar mass of `natural_gas` over that of air. Default: 0.6.'
          type: number
          format: double
          minimum: 0.55
          maximum: 1.0
          nullable: true
        mass_fraction:
          description: 'The share of glycol by mass: 0.3 for 30%.'
          type: number
          format: double
          minimum: 0
          maximum: 1
          nullable: true
        volume_fraction:
          description: The share of glycol by volume, in place of `mass_fraction`.
          type: number
          format: double
          minimum: 0
          maximum: 1
          nullable: true
        density:
          description: The density, in place of a named fluid.
          allOf:
          - $ref: '#/components/schemas/PositiveDensity'
          nullable: true
        specific_gravity:
          description: The density over 999.0 kg/m³, in place of `density`.
          type: number
          format: double
          minimum: 0
          maximum: 30
          exclusiveMinimum: true
          nullable: true
        dynamic_viscosity:
          description: The viscosity, in place of a named fluid.
          allOf:
          - $ref: '#/components/schemas/PositiveDynamicViscosity'
          nullable: true
        kinematic_viscosity:
          description: The viscosity over the density, in place of `dynamic_viscosity`.
          allOf:
          - $ref: '#/components/schemas/PositiveKinematicViscosity'
          nullable: true
        vapor_pressure:
          description: The absolute pressure at which the liquid boils. A named liquid supplies it.
          allOf:
          - $ref: '#/components/schemas/Pressure'
          nullable: true
        laminar_limit:
          description: 'The highest Reynolds number that is laminar. Default: 2000.'
          type: number
          format: double
          minimum: 2000.0
          maximum: 2300
          nullable: true
        method:
          description: 'The friction formula. Default: `colebrook`.'
          allOf:
          - $ref: '#/components/schemas/Method'
          nullable: true
        transition:
          description: 'How f runs from the laminar limit to Re 4,000. Default: `cubic`. `turbulent` is the safe side.'
          allOf:
          - $ref: '#/components/schemas/Transition'
          nullable: true
        clamp:
          description: 'When a computed f is held within 0.008 to 0.08. Default: `auto`, which spares laminar flow.'
          allOf:
          - $ref: '#/components/schemas/Clamp'
          nullable: true
        gravity:
          description: 'The acceleration of gravity. Default: 9.80665 m/s².'
          allOf:
          - $ref: '#/components/schemas/PositiveAcceleration'
          nullable: true
        gas_model:
          description: 'How a gas expands along the pipe. Default: `incompressible`, which keeps the inlet''s density.'
          allOf:
          - $ref: '#/components/schemas/GasModel'
          nullable: true
        application:
          description: A use from GET /applications. It picks the advised velocity and gradient.
          allOf:
          - $ref: '#/components/schemas/ApplicationName'
          nullable: true
        unit_system:
          description: 'The units of the answer: `si` (default), `metric` (mm, m3/h, kPa, kW) or `us` (in, ft, gpm, psi, hp).'
          allOf:
          - $ref: '#/components/schemas/UnitSystem'
          nullable: true
        explain:
          description: Add the `steps` of the calculation.
          type: boolean
          nullable: true
        segments:
          description: Pipes in series, from the inlet.
          type: array
          items:
            $ref: '#/components/schemas/Segment'
          minItems: 1
          maxItems: 1000
          nullable: true
        output_units:
          description: Units for single results, by name and at any depth. They override `unit_system`.
          allOf:
          - $ref: '#/components/schemas/PipelineOutputUnits'
          nullable: true
      additionalProperties: false
      title: PipelineDefaults
      nullable: true
    PipelineItem:
      description: One request, less what `defaults` holds.
      type: object
      properties:
        id:
          description: Your name for the item. It comes back with its result.
          type: string
          maxLength: 200
          nullable: true
        flow_rate:
          description: The actual volume flow in the pipe. Negative is against the pipe's direction.
          allOf:
          - $ref: '#/components/schemas/VolumeFlow'
          nullable: true
        mass_flow_rate:
          description: The mass flow, in place of `flow_rate`.
          allOf:
          - $ref: '#/components/schemas/MassFlow'
          nullable: true
        standard_flow_rate:
          description: A named gas's volume at the standard state of its unit, in place of `flow_rate`.
          allOf:
          - $ref: '#/components/schemas/StandardVolumeFlow'
          nullable: true
        heat_load:
          description: The heat that the flow carries across `temperature_difference`.
          allOf:
          - $ref: '#/components/schemas/Power'
          nullable: true
        velocity:
          description: The mean velocity, in place of `flow_rate`.
          allOf:
          - $ref: '#/components/schemas/Velocity'
          nullable: true
        temperature_difference:
          description: 'Between supply and return, for `heat_load`. A difference: 20 degF is 11.1 K.'
          allOf:
          - $ref: '#/components/schemas/PositiveTemperatureDifference'
          nullable: true
        specific_heat:
          description: For `heat_load`. A named fluid supplies it.
          allOf:
          - $ref: '#/components/schemas/PositiveSpecificHeat'
          nullable: true
        head_loss:
          description: The head lost to friction and fittings. A rise is not part of it.
          allOf:
          - $ref: '#/components/schemas/Length'
          nullable: true
        pressure_drop:
          description: The same loss as a pressure, in place of `head_loss`.
          allOf:
          - $ref: '#/components/schemas/Pressure'
          nullable: true
        gauge_pressure_drop:
          description: The inlet's gauge minus the outlet's, in which a rise counts.
          allOf:
          - $ref: '#/components/schemas/Pressure'
          nullable: true
        pipe_standard:
          description: A range of pipes from GET /pipe-standards. It implies its material.
          allOf:
          - $ref: '#/components/schemas/PipeStandardName'
          nullable: true
        nominal_size:
          description: 'A size of `pipe_standard`, as text: `4`, `1-1/2`, `DN100`, `110`.'
          type: string
          maxLength: 40
          nullable: true
        inner_diameter:
          description: The true bore, in place of `pipe_standard` with `nominal_size`.
          allOf:
          - $ref: '#/components/schemas/PositiveLength'
          nullable: true
        outer_diameter:
          description: The outside diameter, with `wall_thickness`, in place of `inner_diameter`.
          allOf:
          - $ref: '#/components/schemas/PositiveLength'
          nullable: true
        wall_thickness:
          description: The thickness of the wall, with `outer_diameter`.
          allOf:
          - $ref: '#/components/schemas/NonNegativeLength'
          nullable: true
        width:
          description: The inside width of a rectangular duct, with `height`.
          allOf:
          - $ref: '#/components/schemas/PositiveLength'
          nullable: true
        height:
          description: The inside height of a rectangular duct, with `width`.
          allOf:
          - $ref: '#/components/schemas/PositiveLength'
          nullable: true
        material:
          description: A wall from GET /materials. It supplies roughness and C.
          allOf:
          - $ref: '#/components/schemas/MaterialName'
          nullable: true
        roughness:
          description: The wall's absolute roughness. It wins over the material's.
          allOf:
          - $ref: '#/components/schemas/NonNegativeLength'
          nullable: true
        friction_factor:
          description: A known Darcy friction factor. It is used as it is.
          type: number
          format: double
          minimum: 0
          maximum: 1000000.0
          exclusiveMinimum: true
          nullable: true
        hazen_williams_c:
          description: The C of Hazen-Williams. It wins over the material's.
          type: number
          format: double
          minimum: 0
          maximum: 1000
          exclusiveMinimum: true
          nullable: true
        fluid:
          description: 'A fluid from GET /fluids. Default: `water`.'
          allOf:
          - $ref: '#/components/schemas/FluidName'
          nullable: true
        temperature:
          description: 'The temperature of a named fluid. Default: 20 °C.'
          allOf:
          - $ref: '#/components/schemas/Temperature'
          nullable: true
        absolute_pressure:
          description: 'The fluid''s pressure, at the pipe''s inlet. A gauge unit adds the atmosphere. Default: the atmosphere.'
          allOf:
          - $ref: '#/components/schemas/Pressure'
          nullable: true
        gauge_pressure:
          description: The pressure above the atmosphere, in place of `absolute_pressure`.
          allOf:
          - $ref: '#/components/schemas/Pressure'
          nullable: true
        altitude:
          description: 'The height above the sea, which sets the atmosphere. Default: 0, so 1 atm.'
          allOf:
          - $ref: '#/components/schemas/Length'
          nullable: true
        gas_gravity:
          description: 'The molar mass of `natural_gas` over that of air. Default: 0.6.'
          type: number
          format: double
          minimum: 0.55
          maximum: 1.0
          nullable: true
        mass_fraction:
          description: 'The share of glycol by mass: 0.3 for 30%.'
          type: number
          format: double
          minimum: 0
          maximum: 1
          nullable: true
        volume_fraction:
          description: The share of glycol by volume, in place of `mass_fraction`.
          type: number
          format: double
          minimum: 0
          maximum: 1
          nullable: true
        density:
          description: The density, in place of a named fluid.
          allOf:
          - $ref: '#/components/schemas/PositiveDensity'
          nullable: true
        specific_gravity:
          description: The density over 999.0 kg/m³, in place of `density`.
          type: number
          format: double
          minimum: 0
          maximum: 30
          exclusiveMinimum: true
          nullable: true
        dynamic_viscosity:
          description: The viscosity, in place of a named fluid.
          allOf:
          - $ref: '#/components/schemas/PositiveDynamicViscosity'
          nullable: true
        kinematic_viscosity:
          description: The viscosity over the density, in place of `dynamic_viscosity`.
          allOf:
          - $ref: '#/components/schemas/PositiveKinematicViscosity'
          nullable: true
        vapor_pressure:
          description: The absolute pressure at which the liquid boils. A named liquid supplies it.
          allOf:
          - $ref: '#/components/schemas/Pressure'
          nullable: true
        laminar_limit:
          description: 'The highest Reynolds number that is laminar. Default: 2000.'
          type: number
          format: double
          minimum: 2000.0
          maximum: 2300
          nullable: true
        method:
          description: 'The friction formula. Default: `colebrook`.'
          allOf:
          - $ref: '#/components/schemas/Method'
          nullable: true
        transition:
          description: 'How f runs from the laminar limit to Re 4,000. Default: `cubic`. `turbulent` is the safe side.'
          allOf:
          - $ref: '#/components/schemas/Transition'
          nullable: true
        clamp:
          description: 'When a computed f is held within 0.008 to 0.08. Default: `auto`, which spares laminar flow.'
          allOf:
          - $ref: '#/components/schemas/Clamp'
          nullable: true
        gravity:
          description: 'The acceleration of gravity. Default: 9.80665 m/s².'
          allOf:
          - $ref: '#/components/schemas/PositiveAcceleration'
          nullable: true
        gas_model:
          description: 'How a gas expands along the pipe. Default: `incompressible`, which keeps the inlet''s density.'
          allOf:
          - $ref: '#/components/schemas/GasModel'
          nullable: true
        application:
          description: A use from GET /applications. It picks the advised velocity and gradient.
          allOf:
          - $ref: '#/components/schemas/ApplicationName'
          nullable: true
        unit_system:
          description: 'The units of the answer: `si` (default), `metric` (mm, m3/h, kPa, kW) or `us` (in, ft, gpm, psi, hp).'
          allOf:
          - $ref: '#/components/schemas/UnitSystem'
          nullable: true
        explain:
          description: Add the `steps` of the calculation.
          type: boolean
          nullable: true
        segments:
          description: Pipes in series, from the inlet.
          type: array
          items:
            $ref: '#/components/schemas/Segment'
          minItems: 1
          maxItems: 1000
          nullable: true
        output_units:
          description: Units for single results, by name and at any depth. They override `unit_system`.
          allOf:
          - $ref: '#/components/schemas/PipelineOutputUnits'
          nullable: true
      additionalProperties: false
    PipelineBatchRequest:
      description: Many requests at once.
      type: object
      properties:
        defaults:
          description: What the items share. An item's own field replaces the default's choice in that group.
          allOf:
          - $ref: '#/components/schemas/PipelineDefaults'
          nullable: true
        items:
          description: The requests. One that breaks this schema gets its own `error`, under status 200.
          type: array
          items:
            $ref: '#/components/schemas/PipelineItem'
          minItems: 0
          maxItems: 20000
        select:
          description: 'The results wanted; the warnings, assumptions and errors always come. Default: all. A dotted path
            is one column of a table, and in JSON brings the whole part that holds it.'
          type: array
          items:
            $ref: '#/components/schemas/PipelineBatchResultName'
          minItems: 1
          maxItems: 200
          nullable: true
      required:
      - items
      additionalProperties: false
    TableColumn:
      description: How one column is read.
      type: object
      properties:
        heading:
          description: Its heading, which may be empty.
          type: string
        key:
          description: 'What names it in `columns.<field>` and `ignore`: its heading, or its place, as `#3`.'
          type: string
        status:
          description: '`read`; `unused`, passed through; `doubtful`, passed through with the warning `input_ignored`; or
            `refused`, which stops the file until it is mapped or ignored.'
          type: string
        field:
          description: The field that it is read as, or null. A `fitting_column` is as `fittings.kv`.
          type: string
          nullable: true
        unit:
          description: The unit of its bare numbers, or null.
          type: string
          nullable: true
        note:
          description: Why it is not read, or when it gives way to another column.
          type: string
          nullable: true
        candidates:
          description: The fields that it may be, if it is not read.
          type: array
          items:
            type: string
      required:
      - candidates
      - field
      - heading
      - key
      - note
      - status
      - unit
    TableNeed:
      description: Something that the calculation needs and neither the file nor the address gives.
      type: object
      properties:
        field:
          description: The field concerned.
          type: string
        kind:
          description: '`value`: no column gives it. `unit`: its column has none. `name`: a cell''s is unknown.'
          type: string
        parameter:
          description: The parameter that supplies it, such as `flow_rate`, `units.length` or `alias`.
          type: string
        example:
          description: A value for that parameter, to show its form.
          type: string
        message:
          description: What is missing, and what to add.
          type: string
      required:
      - example
      - field
      - kind
      - message
      - parameter
    TableRow:
      description: A row of the file.
      type: object
      properties:
        row:
          description: Its number, as a spreadsheet shows it.
          type: integer
        cells:
          description: The text of its cells, one for each column.
          type: array
          items:
            type: string
      required:
      - cells
      - row
    TableField:
      description: A field that a column can be mapped to.
      type: object
      properties:
        name:
          description: As in `columns.<field>`.
          type: string
        description:
          description: What it is.
          type: string
        units:
          description: The usual values of `units.<field>`. Empty if it has no unit.
          type: array
          items:
            type: string
        choices:
          description: The names that it takes, if it is a choice.
          type: array
          items:
            type: string
      required:
      - choices
      - description
      - name
      - units
    TablePreview:
      description: How a file would be read.
      type: object
      properties:
        calculation:
          description: The calculation that it was read for.
          type: string
        format:
          description: '`csv` or `xlsx`.'
          type: string
        ready:
          description: Whether no column is refused and nothing is missing.
          type: boolean
        sheets:
          description: The sheets of a workbook. Empty for CSV.
          type: array
          items:
            type: string
        sheet:
          description: The sheet that was read. Null for CSV.
          type: string
          nullable: true
        header_row:
          description: The number of the row taken as the header, or 0 if there is none.
          type: integer
        decimal_mark:
          description: '`point` or `comma`. Null where nothing settles it.'
          type: string
          nullable: true
        row_count:
          description: How many rows would be calculated.
          type: integer
        skipped_rows:
          description: 'The numbers of the rows that would not: totals, and repeated headers.'
          type: array
          items:
            type: integer
        columns:
          description: Every column, in order.
          type: array
          items:
            $ref: '#/components/schemas/TableColumn'
        missing:
          description: What is still to be added.
          type: array
          items:
            $ref: '#/components/schemas/TableNeed'
        rows:
          description: The first rows.
          type: array
          items:
            $ref: '#/components/schemas/TableRow'
        available_fields:
          description: The fields of the calculation.
          type: array
          items:
            $ref: '#/components/schemas/TableField'
        fitting_kinds:
          description: What may follow the colon in `fitting_column`.
          type: array
          items:
            type: string
      required:
      - available_fields
      - calculation
      - columns
      - decimal_mark
      - fitting_kinds
      - format
      - header_row
      - missing
      - ready
      - row_count
      - rows
      - sheet
      - sheets
      - skipped_rows
    CalculationName:
      type: string
      enum:
      - headloss
      - friction-factor
      - reynolds
      - pipe-size
      - pump-power
      - flow-rate
      - pipeline
    QuantityColumn:
      description: A result with its unit.
      type: object
      properties:
        values:
          description: One for each row. Null where that row has none.
          type: array
          items:
            type: number
            format: double
            nullable: true
        unit:
          description: The unit of every value.
          type: string
      required:
      - unit
      - values
      title: QuantityColumn
      nullable: true
    TextColumn:
      description: A result that is a name.
      type: object
      properties:
        values:
          description: One for each row.
          type: array
          items:
            type: string
            nullable: true
      required:
      - values
      title: TextColumn
      nullable: true
    NumberColumn:
      description: A dimensionless result.
      type: object
      properties:
        values:
          description: One for each row. Null where that row has none.
          type: array
          items:
            type: number
            format: double
            nullable: true
      required:
      - values
      title: NumberColumn
      nullable: true
    ColumnWarning:
      description: A warning about some rows. Its message gives the values of the first.
      type: object
      properties:
        code:
          description: A stable name. GET /warnings lists them.
          type: string
        severity:
          description: '`warning`: the number may be wrong. `advice`: it is right, but unusual.'
          type: string
        message:
          description: The value, the range, and what to do.
          type: string
        field:
          description: The dotted path of the input or result concerned.
          type: string
        rows:
          description: The rows concerned, counted from 0.
          type: array
          items:
            type: integer
      required:
      - code
      - field
      - message
      - rows
      - severity
    HeadlossColumnsResponse:
      description: The selected results. A column that needs a property that was not given is null.
      type: object
      properties:
        head_loss:
          description: Friction plus minor loss, with the sign of the flow.
          allOf:
          - $ref: '#/components/schemas/QuantityColumn'
          nullable: true
        pressure_drop:
          description: density × gravity × `head_loss`. With a gas model, the drop of a level pipe.
          allOf:
          - $ref: '#/components/schemas/QuantityColumn'
          nullable: true
        total_pressure_drop:
          description: '`pressure_drop` plus the weight of the rise.'
          allOf:
          - $ref: '#/components/schemas/QuantityColumn'
          nullable: true
        gauge_pressure_drop:
          description: 'What two gauges at the ends would show: `total_pressure_drop` less the outside air''s column, and
            in a pipeline plus the change of velocity pressure.'
          allOf:
          - $ref: '#/components/schemas/QuantityColumn'
          nullable: true
        hydraulic_gradient:
          description: Friction head loss per length.
          allOf:
          - $ref: '#/components/schemas/QuantityColumn'
          nullable: true
        pressure_gradient:
          description: Friction pressure drop per length.
          allOf:
          - $ref: '#/components/schemas/QuantityColumn'
          nullable: true
        nominal_size:
          description: The size taken, as its standard names it.
          allOf:
          - $ref: '#/components/schemas/TextColumn'
          nullable: true
        inner_diameter:
          description: The bore; for a duct, its hydraulic diameter.
          allOf:
          - $ref: '#/components/schemas/QuantityColumn'
          nullable: true
        velocity:
          description: The mean velocity.
          allOf:
          - $ref: '#/components/schemas/QuantityColumn'
          nullable: true
        reynolds:
          description: The Reynolds number, never negative. Null without a viscosity.
          allOf:
          - $ref: '#/components/schemas/NumberColumn'
          nullable: true
        regime:
          description: One of `no_flow`, `laminar`, `transitional`, `turbulent`. Null without a viscosity.
          allOf:
          - $ref: '#/components/schemas/TextColumn'
          nullable: true
        mass_flow_rate:
          description: The mass flow. Null without a density.
          allOf:
          - $ref: '#/components/schemas/QuantityColumn'
          nullable: true
        standard_flow_rate:
          description: 'For a named gas: its volume at the standard state of the unit.'
          allOf:
          - $ref: '#/components/schemas/QuantityColumn'
          nullable: true
        flow_rate:
          description: The volume flow; for a gas, that at the inlet.
          allOf:
          - $ref: '#/components/schemas/QuantityColumn'
          nullable: true
        friction_factor:
          description: Darcy's f; with Hazen-Williams, the f that gives the same loss. Null at zero flow.
          allOf:
          - $ref: '#/components/schemas/NumberColumn'
          nullable: true
        fanning_friction_factor:
          description: A quarter of Darcy's f.
          allOf:
          - $ref: '#/components/schemas/NumberColumn'
          nullable: true
        unclamped_friction_factor:
          description: Darcy's f before the clamp.
          allOf:
          - $ref: '#/components/schemas/NumberColumn'
          nullable: true
        relative_roughness:
          description: Roughness over bore, where the method uses it.
          allOf:
          - $ref: '#/components/schemas/NumberColumn'
          nullable: true
        method:
          description: The `method` used, or `given` for a known friction factor.
          allOf:
          - $ref: '#/components/schemas/TextColumn'
          nullable: true
        density:
          description: The fluid's density.
          allOf:
          - $ref: '#/components/schemas/QuantityColumn'
          nullable: true
        dynamic_viscosity:
          description: The fluid's dynamic viscosity.
          allOf:
          - $ref: '#/components/schemas/QuantityColumn'
          nullable: true
        kinematic_viscosity:
          description: The fluid's kinematic viscosity.
          allOf:
          - $ref: '#/components/schemas/QuantityColumn'
          nullable: true
        temperature:
          description: The temperature at which a named fluid was looked up.
          allOf:
          - $ref: '#/components/schemas/QuantityColumn'
          nullable: true
        absolute_pressure:
          description: The fluid's pressure, given or assumed.
          allOf:
          - $ref: '#/components/schemas/QuantityColumn'
          nullable: true
        outlet_absolute_pressure:
          description: 'For a named gas: its pressure at the outlet.'
          allOf:
          - $ref: '#/components/schemas/QuantityColumn'
          nullable: true
        outlet_mach:
          description: 'For a named gas: its Mach number at the outlet.'
          allOf:
          - $ref: '#/components/schemas/NumberColumn'
          nullable: true
        friction_head_loss:
          description: The head lost along the wall.
          allOf:
          - $ref: '#/components/schemas/QuantityColumn'
          nullable: true
        minor_head_loss:
          description: The head lost in fittings.
          allOf:
          - $ref: '#/components/schemas/QuantityColumn'
          nullable: true
        velocity_head:
          description: V²/2g.
          allOf:
          - $ref: '#/components/schemas/QuantityColumn'
          nullable: true
        roughness:
          description: The wall's roughness, where the method uses it.
          allOf:
          - $ref: '#/components/schemas/QuantityColumn'
          nullable: true
        hazen_williams_c:
          description: The C used by Hazen-Williams.
          allOf:
          - $ref: '#/components/schemas/NumberColumn'
          nullable: true
        minor_loss_coefficient:
          description: The sum of K, fittings included.
          allOf:
          - $ref: '#/components/schemas/NumberColumn'
          nullable: true
        row_count:
          description: The number of rows.
          type: integer
        warnings:
          description: Each warning once, with its rows.
          type: array
          items:
            $ref: '#/components/schemas/ColumnWarning'
        assumptions:
          description: Every physical value that the service supplied.
          type: array
          items:
            $ref: '#/components/schemas/Assumption'
      required:
      - assumptions
      - row_count
      - warnings
    VolumeFlowColumn:
      type: object
      description: A volume flow with its unit.
      required:
      - values
      - unit
      additionalProperties: false
      properties:
        values:
          type: array
          description: One value for each row, or a single value that stands for all rows.
          items:
            type: number
            format: double
          minItems: 1
          maxItems: 250000
        unit:
          description: Its unit.
          allOf:
          - $ref: '#/components/schemas/VolumeFlowUnit'
          example: m3/h
          type: string
      title: VolumeFlowColumn
      nullable: true
    MassFlowColumn:
      type: object
      description: A mass flow with its unit.
      required:
      - values
      - unit
      additionalProperties: false
      properties:
        values:
          type: array
          description: One value for each row, or a single value that stands for all rows.
          items:
            type: number
            format: double
          minItems: 1
          maxItems: 250000
        unit:
          description: Its unit.
          allOf:
          - $ref: '#/components/schemas/MassFlowUnit'
          example: kg/h
          type: string
      title: MassFlowColumn
      nullable: true
    StandardVolumeFlowColumn:
      type: object
      description: A standard volume flow with its unit.
      required:
      - values
      - unit
      additionalProperties: false
      properties:
        values:
          type: array
          description: One value for each row, or a single value that stands for all rows.
          items:
            type: number
            format: double
          minItems: 1
          maxItems: 250000
        unit:
          description: Its unit.
          allOf:
          - $ref: '#/components/schemas/StandardVolumeFlowUnit'
          example: Nm3/h
          type: string
      title: StandardVolumeFlowColumn
      nullable: true
    PowerColumn:
      type: object
      description: A power with its unit.
      required:
      - values
      - unit
      additionalProperties: false
      properties:
        values:
          type: array
          description: One value for each row, or a single value that stands for all rows.
          items:
            type: number
            format: double
          minItems: 1
          maxItems: 250000
        unit:
          description: Its unit.
          allOf:
          - $ref: '#/components/schemas/PowerUnit'
          example: kW
          type: string
      title: PowerColumn
      nullable: true
    VelocityColumn:
      type: object
      description: A velocity with its unit.
      required:
      - values
      - unit
      additionalProperties: false
      properties:
        values:
          type: array
          description: One value for each row, or a single value that stands for all rows.
          items:
            type: number
            format: double
          minItems: 1
          maxItems: 250000
        unit:
          description: Its unit.
          allOf:
          - $ref: '#/components/schemas/VelocityUnit'
          example: m/s
          type: string
      title: VelocityColumn
      nullable: true
    PositiveTemperatureDifferenceColumn:
      type: object
      description: A temperature difference with its unit.
      required:
      - values
      - unit
      additionalProperties: false
      properties:
        values:
          type: array
          description: One value for each row, or a single value that stands for all rows.
          items:
            type: number
            format: double
            minimum: 0
            exclusiveMinimum: true
          minItems: 1
          maxItems: 250000
        unit:
          description: Its unit.
          allOf:
          - $ref: '#/components/schemas/TemperatureDifferenceUnit'
          example: K
      title: PositiveTemperatureDifferenceColumn
      nullable: true
    PositiveSpecificHeatColumn:
      type: object
      description: A specific heat with its unit.
      required:
      - values
      - unit
      additionalProperties: false
      properties:
        values:
          type: array
          description: One value for each row, or a single value that stands for all rows.
          items:
            type: number
            format: double
            minimum: 0
            exclusiveMinimum: true
          minItems: 1
          maxItems: 250000
        unit:
          description: Its unit.
          allOf:
          - $ref: '#/components/schemas/SpecificHeatUnit'
          example: kJ/(kg*K)
      title: PositiveSpecificHeatColumn
      nullable: true
    PositiveLengthColumn:
      type: object
      description: A length with its unit.
      required:
      - values
      - unit
      additionalProperties: false
      properties:
        values:
          type: array
          description: One value for each row, or a single value that stands for all rows.
          items:
            type: number
            format: double
            minimum: 0
            exclusiveMinimum: true
          minItems: 1
          maxItems: 250000
        unit:
          description: Its unit.
          allOf:
          - $ref: '#/components/schemas/LengthUnit'
          example: mm
          type: string
      title: PositiveLengthColumn
      nullable: true
    NonNegativeLengthColumn:
      type: object
      description: A length with its unit.
      required:
      - values
      - unit
      additionalProperties: false
      properties:
        values:
          type: array
          description: One value for each row, or a single value that stands for all rows.
          items:
            type: number
            format: double
            minimum: 0
          minItems: 1
          maxItems: 250000
        unit:
          description: Its unit.
          allOf:
          - $ref: '#/components/schemas/LengthUnit'
          example: mm
          type: string
      title: NonNegativeLengthColumn
      nullable: true
    LengthColumn:
      type: object
      description: A length with its unit.
      required:
      - values
      - unit
      additionalProperties: false
      properties:
        values:
          type: array
          description: One value for each row, or a single value that stands for all rows.
          items:
            type: number
            format: double
          minItems: 1
          maxItems: 250000
        unit:
          description: Its unit.
          allOf:
          - $ref: '#/components/schemas/LengthUnit'
          example: m
          type: string
      title: LengthColumn
      nullable: true
    TemperatureColumn:
      type: object
      description: A temperature with its unit.
      required:
      - values
      - unit
      additionalProperties: false
      properties:
        values:
          type: array
          description: One value for each row, or a single value that stands for all rows.
          items:
            type: number
            format: double
          minItems: 1
          maxItems: 250000
        unit:
          description: Its unit.
          allOf:
          - $ref: '#/components/schemas/TemperatureUnit'
          example: degC
          type: string
      title: TemperatureColumn
      nullable: true
    PressureColumn:
      type: object
      description: A pressure with its unit.
      required:
      - values
      - unit
      additionalProperties: false
      properties:
        values:
          type: array
          description: One value for each row, or a single value that stands for all rows.
          items:
            type: number
            format: double
          minItems: 1
          maxItems: 250000
        unit:
          description: Its unit.
          allOf:
          - $ref: '#/components/schemas/PressureUnit'
          example: kPa
          type: string
      title: PressureColumn
      nullable: true
    PositiveDensityColumn:
      type: object
      description: A density with its unit.
      required:
      - values
      - unit
      additionalProperties: false
      properties:
        values:
          type: array
          description: One value for each row, or a single value that stands for all rows.
          items:
            type: number
            format: double
            minimum: 0
            exclusiveMinimum: true
          minItems: 1
          maxItems: 250000
        unit:
          description: Its unit.
          allOf:
          - $ref: '#/components/schemas/DensityUnit'
          example: kg/m3
          type: string
      title: PositiveDensityColumn
      nullable: true
    PositiveDynamicViscosityColumn:
      type: object
      description: A dynamic viscosity with its unit.
      required:
      - values
      - unit
      additionalProperties: false
      properties:
        values:
          type: array
          description: One value for each row, or a single value that stands for all rows.
          items:
            type: number
            format: double
            minimum: 0
            exclusiveMinimum: true
          minItems: 1
          maxItems: 250000
        unit:
          description: Its unit.
          allOf:
          - $ref: '#/components/schemas/DynamicViscosityUnit'
          example: cP
          type: string
      title: PositiveDynamicViscosityColumn
      nullable: true
    PositiveKinematicViscosityColumn:
      type: object
      description: A kinematic viscosity with its unit.
      required:
      - values
      - unit
      additionalProperties: false
      properties:
        values:
          type: array
          description: One value for each row, or a single value that stands for all rows.
          items:
            type: number
            format: double
            minimum: 0
            exclusiveMinimum: true
          minItems: 1
          maxItems: 250000
        unit:
          description: Its unit.
          allOf:
          - $ref: '#/components/schemas/KinematicViscosityUnit'
          example: cSt
          type: string
      title: PositiveKinematicViscosityColumn
      nullable: true
    PositiveAccelerationColumn:
      type: object
      description: A acceleration with its unit.
      required:
      - values
      - unit
      additionalProperties: false
      properties:
        values:
          type: array
          description: One value for each row, or a single value that stands for all rows.
          items:
            type: number
            format: double
            minimum: 0
            exclusiveMinimum: true
          minItems: 1
          maxItems: 250000
        unit:
          description: Its unit.
          allOf:
          - $ref: '#/components/schemas/AccelerationUnit'
          example: m/s2
      title: PositiveAccelerationColumn
      nullable: true
    HeadlossColumnName:
      type: string
      enum:
      - head_loss
      - pressure_drop
      - total_pressure_drop
      - gauge_pressure_drop
      - hydraulic_gradient
      - pressure_gradient
      - nominal_size
      - inner_diameter
      - velocity
      - reynolds
      - regime
      - mass_flow_rate
      - standard_flow_rate
      - flow_rate
      - friction_factor
      - fanning_friction_factor
      - unclamped_friction_factor
      - relative_roughness
      - method
      - density
      - dynamic_viscosity
      - kinematic_viscosity
      - temperature
      - absolute_pressure
      - outlet_absolute_pressure
      - outlet_mach
      - friction_head_loss
      - minor_head_loss
      - velocity_head
      - roughness
      - hazen_williams_c
      - minor_loss_coefficient
    HeadlossColumnsRequest:
      description: Many pipes as columns. Names (fluid, material, method) and `fittings` hold for every row.
      type: object
      properties:
        flow_rate:
          description: The actual volume flow in the pipe. Negative is against the pipe's direction.
          allOf:
          - $ref: '#/components/schemas/VolumeFlowColumn'
          nullable: true
        mass_flow_rate:
          description: The mass flow, in place of `flow_rate`.
          allOf:
          - $ref: '#/components/schemas/MassFlowColumn'
          nullable: true
        standard_flow_rate:
          description: A named gas's volume at the standard state of its unit, in place of `flow_rate`.
          allOf:
          - $ref: '#/components/schemas/StandardVolumeFlowColumn'
          nullable: true
        heat_load:
          description: The heat that the flow carries across `temperature_difference`.
          allOf:
          - $ref: '#/components/schemas/PowerColumn'
          nullable: true
        velocity:
          description: The mean velocity, in place of `flow_rate`.
          allOf:
          - $ref: '#/components/schemas/VelocityColumn'
          nullable: true
        temperature_difference:
          description: 'Between supply and return, for `heat_load`. A difference: 20 degF is 11.1 K.'
          allOf:
          - $ref: '#/components/schemas/PositiveTemperatureDifferenceColumn'
          nullable: true
        specific_heat:
          description: For `heat_load`. A named fluid supplies it.
          allOf:
          - $ref: '#/components/schemas/PositiveSpecificHeatColumn'
          nullable: true
        pipe_standard:
          description: A range of pipes from GET /pipe-standards. It implies its material.
          allOf:
          - $ref: '#/components/schemas/PipeStandardName'
          nullable: true
        nominal_size:
          description: 'A size of `pipe_standard`, as text: `4`, `1-1/2`, `DN100`, `110`.'
          type: string
          maxLength: 40
          nullable: true
        inner_diameter:
          description: The true bore, in place of `pipe_standard` with `nominal_size`.
          allOf:
          - $ref: '#/components/schemas/PositiveLengthColumn'
          nullable: true
        outer_diameter:
          description: The outside diameter, with `wall_thickness`, in place of `inner_diameter`.
          allOf:
          - $ref: '#/components/schemas/PositiveLengthColumn'
          nullable: true
        wall_thickness:
          description: The thickness of the wall, with `outer_diameter`.
          allOf:
          - $ref: '#/components/schemas/NonNegativeLengthColumn'
          nullable: true
        width:
          description: The inside width of a rectangular duct, with `height`.
          allOf:
          - $ref: '#/components/schemas/PositiveLengthColumn'
          nullable: true
        height:
          description: The inside height of a rectangular duct, with `width`.
          allOf:
          - $ref: '#/components/schemas/PositiveLengthColumn'
          nullable: true
        material:
          description: A wall from GET /materials. It supplies roughness and C.
          allOf:
          - $ref: '#/components/schemas/MaterialName'
          nullable: true
        roughness:
          description: The wall's absolute roughness. It wins over the material's.
          allOf:
          - $ref: '#/components/schemas/NonNegativeLengthColumn'
          nullable: true
        friction_factor:
          description: A known Darcy friction factor. It is used as it is.
          type: object
          required:
          - values
          additionalProperties: false
          properties:
            values:
              type: array
              description: One value for each row, or a single value that stands for all rows.
              items:
                type: number
                format: double
                minimum: 0
                maximum: 1000000.0
                exclusiveMinimum: true
              minItems: 1
              maxItems: 250000
          nullable: true
        hazen_williams_c:
          description: The C of Hazen-Williams. It wins over the material's.
          type: object
          required:
          - values
          additionalProperties: false
          properties:
            values:
              type: array
              description: One value for each row, or a single value that stands for all rows.
              items:
                type: number
                format: double
                minimum: 0
                maximum: 1000
                exclusiveMinimum: true
              minItems: 1
              maxItems: 250000
          nullable: true
        minor_loss_coefficient:
          description: A sum of loss coefficients K. It adds to `fittings`.
          type: object
          required:
          - values
          additionalProperties: false
          properties:
            values:
              type: array
              description: One value for each row, or a single value that stands for all rows.
              items:
                type: number
                format: double
                minimum: 0
                maximum: 1000000000.0
              minItems: 1
              maxItems: 250000
          nullable: true
        fittings:
          description: Fittings and valves.
          type: array
          items:
            $ref: '#/components/schemas/Fitting'
          minItems: 0
          maxItems: 100
          nullable: true
        elevation_change:
          description: 'The height of the outlet minus that of the inlet. Default: level.'
          allOf:
          - $ref: '#/components/schemas/LengthColumn'
          nullable: true
        length:
          description: The length of the pipe.
          allOf:
          - $ref: '#/components/schemas/NonNegativeLengthColumn'
          type: object
        fluid:
          description: 'A fluid from GET /fluids. Default: `water`.'
          allOf:
          - $ref: '#/components/schemas/FluidName'
          nullable: true
        temperature:
          description: 'The temperature of a named fluid. Default: 20 °C.'
          allOf:
          - $ref: '#/components/schemas/TemperatureColumn'
          nullable: true
        absolute_pressure:
          description: 'The fluid''s pressure, at the pipe''s inlet. A gauge unit adds the atmosphere. Default: the atmosphere.'
          allOf:
          - $ref: '#/components/schemas/PressureColumn'
          nullable: true
        gauge_pressure:
          description: The pressure above the atmosphere, in place of `absolute_pressure`.
          allOf:
          - $ref: '#/components/schemas/PressureColumn'
          nullable: true
        altitude:
          description: 'The height above the sea, which sets the atmosphere. Default: 0, so 1 atm.'
          allOf:
          - $ref: '#/components/schemas/LengthColumn'
          nullable: true
        gas_gravity:
          description: 'The molar mass of `natural_gas` over that of air. Default: 0.6.'
          type: object
          required:
          - values
          additionalProperties: false
          properties:
            values:
              type: array
              description: One value for each row, or a single value that stands for all rows.
              items:
                type: number
                format: double
                minimum: 0.55
                maximum: 1.0
              minItems: 1
              maxItems: 250000
          nullable: true
        mass_fraction:
          description: 'The share of glycol by mass: 0.3 for 30%.'
          type: object
          required:
          - values
          additionalProperties: false
          properties:
            values:
              type: array
              description: One value for each row, or a single value that stands for all rows.
              items:
                type: number
                format: double
                minimum: 0
                maximum: 1
              minItems: 1
              maxItems: 250000
          nullable: true
        volume_fraction:
          description: The share of glycol by volume, in place of `mass_fraction`.
          type: object
          required:
          - values
          additionalProperties: false
          properties:
            values:
              type: array
              description: One value for each row, or a single value that stands for all rows.
              items:
                type: number
                format: double
                minimum: 0
                maximum: 1
              minItems: 1
              maxItems: 250000
          nullable: true
        density:
          description: The density, in place of a named fluid.
          allOf:
          - $ref: '#/components/schemas/PositiveDensityColumn'
          nullable: true
        specific_gravity:
          description: The density over 999.0 kg/m³, in place of `density`.
          type: object
          required:
          - values
          additionalProperties: false
          properties:
            values:
              type: array
              description: One value for each row, or a single value that stands for all rows.
              items:
                type: number
                format: double
                minimum: 0
                maximum: 30
                exclusiveMinimum: true
              minItems: 1
              maxItems: 250000
          nullable: true
        dynamic_viscosity:
          description: The viscosity, in place of a named fluid.
          allOf:
          - $ref: '#/components/schemas/PositiveDynamicViscosityColumn'
          nullable: true
        kinematic_viscosity:
          description: The viscosity over the density, in place of `dynamic_viscosity`.
          allOf:
          - $ref: '#/components/schemas/PositiveKinematicViscosityColumn'
          nullable: true
        vapor_pressure:
          description: The absolute pressure at which the liquid boils. A named liquid supplies it.
          allOf:
          - $ref: '#/components/schemas/PressureColumn'
          nullable: true
        laminar_limit:
          description: 'The highest Reynolds number that is laminar. Default: 2000.'
          type: object
          required:
          - values
          additionalProperties: false
          properties:
            values:
              type: array
              description: One value for each row, or a single value that stands for all rows.
              items:
                type: number
                format: double
                minimum: 2000.0
                maximum: 2300
              minItems: 1
              maxItems: 250000
          nullable: true
        method:
          description: 'The friction formula. Default: `colebrook`.'
          allOf:
          - $ref: '#/components/schemas/Method'
          nullable: true
        transition:
          description: 'How f runs from the laminar limit to Re 4,000. Default: `cubic`. `turbulent` is the safe side.'
          allOf:
          - $ref: '#/components/schemas/Transition'
          nullable: true
        clamp:
          description: 'When a computed f is held within 0.008 to 0.08. Default: `auto`, which spares laminar flow.'
          allOf:
          - $ref: '#/components/schemas/Clamp'
          nullable: true
        gravity:
          description: 'The acceleration of gravity. Default: 9.80665 m/s².'
          allOf:
          - $ref: '#/components/schemas/PositiveAccelerationColumn'
          nullable: true
        gas_model:
          description: 'How a gas expands along the pipe. Default: `incompressible`, which keeps the inlet''s density.'
          allOf:
          - $ref: '#/components/schemas/GasModel'
          nullable: true
        application:
          description: A use from GET /applications. It picks the advised velocity and gradient.
          allOf:
          - $ref: '#/components/schemas/ApplicationName'
          nullable: true
        unit_system:
          description: 'The units of the answer: `si` (default), `metric` (mm, m3/h, kPa, kW) or `us` (in, ft, gpm, psi, hp).'
          allOf:
          - $ref: '#/components/schemas/UnitSystem'
          nullable: true
        output_units:
          description: Units for single results, by name and at any depth. They override `unit_system`.
          allOf:
          - $ref: '#/components/schemas/HeadlossOutputUnits'
          nullable: true
        select:
          description: 'The result columns wanted. Default: all, which is much slower.'
          type: array
          items:
            $ref: '#/components/schemas/HeadlossColumnName'
          minItems: 1
          maxItems: 32
          nullable: true
      required:
      - length
      additionalProperties: false
    UnitEntry:
      description: A unit. SI value = value × factor + offset.
      type: object
      properties:
        symbol:
          description: Its name in answers.
          type: string
        spellings:
          description: Some ways to write it, apart from those in `note`.
          type: array
          items:
            type: string
        factor:
          description: Its size in the dimension's first unit.
          type: number
          format: double
        offset:
          description: The SI value of its zero.
          type: number
          format: double
        gauge:
          description: Whether it adds the atmosphere in a field that holds an absolute pressure.
          type: boolean
        absolute:
          description: Whether it says that a pressure is absolute.
          type: boolean
        standard_temperature:
          description: A standard volume's state, in K at 101,325 Pa.
          type: number
          format: double
          nullable: true
      required:
      - absolute
      - factor
      - gauge
      - offset
      - spellings
      - standard_temperature
      - symbol
    DimensionEntry:
      description: Units that measure the same thing.
      type: object
      properties:
        name:
          description: The dimension.
          type: string
        units:
          description: Its usual units; see `note` for others. The first is coherent SI.
          type: array
          items:
            $ref: '#/components/schemas/UnitEntry'
      required:
      - name
      - units
    UnitCatalog:
      description: Every unit.
      type: object
      properties:
        note:
          description: What to know about this list.
          type: string
        dimensions:
          description: The units by dimension.
          type: array
          items:
            $ref: '#/components/schemas/DimensionEntry'
      required:
      - dimensions
      - note
    MaterialEntry:
      description: A wall material.
      type: object
      properties:
        name:
          description: What to send in a request.
          type: string
        description:
          description: What it is.
          type: string
        roughness:
          description: The roughness that is used.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          type: object
        min_roughness:
          description: The low end of the handbooks' range.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        max_roughness:
          description: The high end of that range.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        hazen_williams_c:
          description: The C that is used.
          type: number
          format: double
        min_hazen_williams_c:
          description: The low end of the handbooks' range.
          type: number
          format: double
          nullable: true
        max_hazen_williams_c:
          description: The high end of that range.
          type: number
          format: double
          nullable: true
      required:
      - description
      - hazen_williams_c
      - max_hazen_williams_c
      - max_roughness
      - min_hazen_williams_c
      - min_roughness
      - name
      - roughness
    MaterialCatalog:
      description: Every material.
      type: object
      properties:
        note:
          description: What to know about this list.
          type: string
        materials:
          description: The values of `material`.
          type: array
          items:
            $ref: '#/components/schemas/MaterialEntry'
      required:
      - materials
      - note
    ApplicationEntry:
      description: The advised ranges of a use.
      type: object
      properties:
        name:
          description: What to send in a request.
          type: string
        min_velocity:
          description: Below this, `velocity_low`.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        max_velocity:
          description: Above this, `velocity_high`.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        min_hydraulic_gradient:
          description: The usual low end.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
        max_hydraulic_gradient:
          description: Above this, `gradient_high`.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          nullable: true
      required:
      - max_hydraulic_gradient
      - max_velocity
      - min_hydraulic_gradient
      - min_velocity
      - name
    ApplicationCatalog:
      description: Every application.
      type: object
      properties:
        note:
          description: What to know about this list.
          type: string
        applications:
          description: The values of `application`.
          type: array
          items:
            $ref: '#/components/schemas/ApplicationEntry'
      required:
      - applications
      - note
    WarningEntry:
      description: A warning code.
      type: object
      properties:
        code:
          description: The code.
          type: string
        severity:
          description: '`warning` or `advice`.'
          type: string
        description:
          description: When it is given.
          type: string
      required:
      - code
      - description
      - severity
    WarningCatalog:
      description: Every warning code.
      type: object
      properties:
        warnings:
          description: The codes.
          type: array
          items:
            $ref: '#/components/schemas/WarningEntry'
      required:
      - warnings
    FluidEntry:
      description: A named fluid.
      type: object
      properties:
        name:
          description: What to send in a request.
          type: string
        description:
          description: What it is.
          type: string
        phase:
          description: '`liquid` or `gas`. A state in another phase is refused.'
          type: string
        needs_fraction:
          description: Whether it needs `mass_fraction` or `volume_fraction`.
          type: boolean
        source:
          description: Where its properties come from.
          type: string
      required:
      - description
      - name
      - needs_fraction
      - phase
      - source
    FluidCatalog:
      description: Every fluid.
      type: object
      properties:
        fluids:
          description: The values of `fluid`.
          type: array
          items:
            $ref: '#/components/schemas/FluidEntry'
      required:
      - fluids
    FittingEntry:
      description: A fitting. Valves are fully open.
      type: object
      properties:
        name:
          description: What to send in a request.
          type: string
        description:
          description: What it is.
          type: string
        source:
          description: Where its K comes from.
          type: string
      required:
      - description
      - name
      - source
    FittingCatalog:
      description: Every fitting.
      type: object
      properties:
        fittings:
          description: The values of a fitting's `type`.
          type: array
          items:
            $ref: '#/components/schemas/FittingEntry'
      required:
      - fittings
    PipeStandardEntry:
      description: A range of pipes.
      type: object
      properties:
        description:
          description: What it is.
          type: string
        id:
          description: What to send as `pipe_standard`.
          type: string
        standard:
          description: The published standard.
          type: string
        material:
          description: The `material` that it implies.
          type: string
        naming:
          description: 'What a bare number names first: `inches`, `dn` or `outside_diameter` (mm).'
          type: string
      required:
      - description
      - id
      - material
      - naming
      - standard
    PipeStandardCatalog:
      description: Every pipe standard.
      type: object
      properties:
        pipe_standards:
          description: The values of `pipe_standard`.
          type: array
          items:
            $ref: '#/components/schemas/PipeStandardEntry'
      required:
      - pipe_standards
    PipeSizeEntry:
      description: One size.
      type: object
      properties:
        nominal_size:
          description: What to send as `nominal_size`.
          type: string
        dn:
          description: Its DN, unless it is named by its outside diameter.
          type: integer
          nullable: true
        outer_diameter:
          description: The outside diameter.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          type: object
        wall_thickness:
          description: The nominal wall; for plastics, the minimum.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          type: object
        inner_diameter:
          description: The outside less two walls.
          allOf:
          - $ref: '#/components/schemas/Quantity'
          type: object
      required:
      - dn
      - inner_diameter
      - nominal_size
      - outer_diameter
      - wall_thickness
    PipeStandardTable:
      description: A range of pipes, with its sizes.
      type: object
      properties:
        description:
          description: What it is.
          type: string
        id:
          description: What to send as `pipe_standard`.
          type: string
        standard:
          description: The published standard.
          type: string
        material:
          description: The `material` that it implies.
          type: string
        naming:
          description: 'What a bare number names first: `inches`, `dn` or `outside_diameter` (mm).'
          type: string
        sizes:
          description: From small to large.
          type: array
          items:
            $ref: '#/components/schemas/PipeSizeEntry'
      required:
      - description
      - id
      - material
      - naming
      - sizes
      - standard
    Health:
      description: The service is up.
      type: object
      properties:
        status:
          description: Always `ok`.
          type: string
        version:
          description: The version of the service.
          type: string
      required:
      - status
      - version
  responses:
    BadRequest:
      description: The request breaks this spec.
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
    NotFound:
      description: There is no such entry.
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
    RequestTimeout:
      description: The body stopped arriving.
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
    ContentTooLarge:
      description: The body is past a size limit.
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
    UnsupportedMediaType:
      description: The route does not read this Content-Type or Content-Encoding.
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
    UnprocessableContent:
      description: The request fits this spec, but cannot be computed.
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
    ServiceUnavailable:
      description: The service has no memory to spare. Send the same request again later.
      headers:
        Retry-After:
          description: The seconds to wait.
          schema:
            type: integer
          example: 10
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
  parameters:
    mass_flow_rate:
      name: mass_flow_rate
      in: query
      description: The mass flow, in place of `flow_rate`.
      schema:
        $ref: '#/components/schemas/MassFlowText'
    standard_flow_rate:
      name: standard_flow_rate
      in: query
      description: A named gas's volume at the standard state of its unit, in place of `flow_rate`.
      schema:
        $ref: '#/components/schemas/StandardVolumeFlowText'
    heat_load:
      name: heat_load
      in: query
      description: The heat that the flow carries across `temperature_difference`.
      schema:
        $ref: '#/components/schemas/PowerText'
    velocity:
      name: velocity
      in: query
      description: The mean velocity, in place of `flow_rate`.
      schema:
        $ref: '#/components/schemas/VelocityText'
    temperature_difference:
      name: temperature_difference
      in: query
      description: 'Between supply and return, for `heat_load`. A difference: 20 degF is 11.1 K.'
      schema:
        $ref: '#/components/schemas/PositiveTemperatureDifferenceText'
    specific_heat:
      name: specific_heat
      in: query
      description: For `heat_load`. A named fluid supplies it.
      schema:
        $ref: '#/components/schemas/PositiveSpecificHeatText'
    pipe_standard:
      name: pipe_standard
      in: query
      description: A range of pipes from GET /pipe-standards. It implies its material.
      schema:
        type: string
        allOf:
        - $ref: '#/components/schemas/PipeStandardName'
    nominal_size:
      name: nominal_size
      in: query
      description: 'A size of `pipe_standard`, as text: `4`, `1-1/2`, `DN100`, `110`.'
      schema:
        type: string
        maxLength: 40
    outer_diameter:
      name: outer_diameter
      in: query
      description: The outside diameter, with `wall_thickness`, in place of `inner_diameter`.
      schema:
        $ref: '#/components/schemas/PositiveLengthText'
    wall_thickness:
      name: wall_thickness
      in: query
      description: The thickness of the wall, with `outer_diameter`.
      schema:
        $ref: '#/components/schemas/NonNegativeLengthText'
    width:
      name: width
      in: query
      description: The inside width of a rectangular duct, with `height`.
      schema:
        $ref: '#/components/schemas/PositiveLengthText'
    height:
      name: height
      in: query
      description: The inside height of a rectangular duct, with `width`.
      schema:
        $ref: '#/components/schemas/PositiveLengthText'
    roughness:
      name: roughness
      in: query
      description: The wall's absolute roughness. It wins over the material's.
      schema:
        $ref: '#/components/schemas/NonNegativeLengthText'
    friction_factor:
      name: friction_factor
      in: query
      description: A known Darcy friction factor. It is used as it is.
      schema:
        type: number
        format: double
        minimum: 0
        maximum: 1000000.0
        exclusiveMinimum: true
    hazen_williams_c:
      name: hazen_williams_c
      in: query
      description: The C of Hazen-Williams. It wins over the material's.
      schema:
        type: number
        format: double
        minimum: 0
        maximum: 1000
        exclusiveMinimum: true
    minor_loss_coefficient:
      name: minor_loss_coefficient
      in: query
      description: A sum of loss coefficients K. It adds to `fittings`.
      schema:
        type: number
        format: double
        minimum: 0
        maximum: 1000000000.0
    fittings:
      name: fittings
      in: query
      description: Fittings and valves.
      schema:
        type: string
        description: A list such as `4 elbow_90, globe_valve, 2 x kv=54, equivalent_length=14ft`.
    elevation_change:
      name: elevation_change
      in: query
      description: 'The height of the outlet minus that of the inlet. Default: level.'
      schema:
        $ref: '#/components/schemas/LengthText'
    fluid:
      name: fluid
      in: query
      description: 'A fluid from GET /fluids. Default: `water`.'
      schema:
        type: string
        allOf:
        - $ref: '#/components/schemas/FluidName'
    temperature:
      name: temperature
      in: query
      description: 'The temperature of a named fluid. Default: 20 °C.'
      schema:
        $ref: '#/components/schemas/TemperatureText'
    absolute_pressure:
      name: absolute_pressure
      in: query
      description: 'The fluid''s pressure, at the pipe''s inlet. A gauge unit adds the atmosphere. Default: the atmosphere.'
      schema:
        $ref: '#/components/schemas/PressureText'
    gauge_pressure:
      name: gauge_pressure
      in: query
      description: The pressure above the atmosphere, in place of `absolute_pressure`.
      schema:
        $ref: '#/components/schemas/PressureText'
    altitude:
      name: altitude
      in: query
      description: 'The height above the sea, which sets the atmosphere. Default: 0, so 1 atm.'
      schema:
        $ref: '#/components/schemas/LengthText'
    gas_gravity:
      name: gas_gravity
      in: query
      description: 'The molar mass of `natural_gas` over that of air. Default: 0.6.'
      schema:
        type: number
        format: double
        minimum: 0.55
        maximum: 1.0
    mass_fraction:
      name: mass_fraction
      in: query
      description: 'The share of glycol by mass: 0.3 for 30%.'
      schema:
        type: number
        format: double
        minimum: 0
        maximum: 1
    volume_fraction:
      name: volume_fraction
      in: query
      description: The share of glycol by volume, in place of `mass_fraction`.
      schema:
        type: number
        format: double
        minimum: 0
        maximum: 1
    density:
      name: density
      in: query
      description: The density, in place of a named fluid.
      schema:
        $ref: '#/components/schemas/PositiveDensityText'
    specific_gravity:
      name: specific_gravity
      in: query
      description: The density over 999.0 kg/m³, in place of `density`.
      schema:
        type: number
        format: double
        minimum: 0
        maximum: 30
        exclusiveMinimum: true
    dynamic_viscosity:
      name: dynamic_viscosity
      in: query
      description: The viscosity, in place of a named fluid.
      schema:
        $ref: '#/components/schemas/PositiveDynamicViscosityText'
    kinematic_viscosity:
      name: kinematic_viscosity
      in: query
      description: The viscosity over the density, in place of `dynamic_viscosity`.
      schema:
        $ref: '#/components/schemas/PositiveKinematicViscosityText'
    vapor_pressure:
      name: vapor_pressure
      in: query
      description: The absolute pressure at which the liquid boils. A named liquid supplies it.
      schema:
        $ref: '#/components/schemas/PressureText'
    laminar_limit:
      name: laminar_limit
      in: query
      description: 'The highest Reynolds number that is laminar. Default: 2000.'
      schema:
        type: number
        format: double
        minimum: 2000.0
        maximum: 2300
    method:
      name: method
      in: query
      description: 'The friction formula. Default: `colebrook`.'
      schema:
        type: string
        allOf:
        - $ref: '#/components/schemas/Method'
    transition:
      name: transition
      in: query
      description: 'How f runs from the laminar limit to Re 4,000. Default: `cubic`. `turbulent` is the safe side.'
      schema:
        type: string
        allOf:
        - $ref: '#/components/schemas/Transition'
    clamp:
      name: clamp
      in: query
      description: 'When a computed f is held within 0.008 to 0.08. Default: `auto`, which spares laminar flow.'
      schema:
        type: string
        allOf:
        - $ref: '#/components/schemas/Clamp'
    gravity:
      name: gravity
      in: query
      description: 'The acceleration of gravity. Default: 9.80665 m/s².'
      schema:
        $ref: '#/components/schemas/PositiveAccelerationText'
    gas_model:
      name: gas_model
      in: query
      description: 'How a gas expands along the pipe. Default: `incompressible`, which keeps the inlet''s density.'
      schema:
        type: string
        allOf:
        - $ref: '#/components/schemas/GasModel'
    application:
      name: application
      in: query
      description: A use from GET /applications. It picks the advised velocity and gradient.
      schema:
        type: string
        allOf:
        - $ref: '#/components/schemas/ApplicationName'
    explain:
      name: explain
      in: query
      description: Add the `steps` of the calculation.
      schema:
        type: boolean
    output_units.head_loss:
      name: output_units.head_loss
      in: query
      description: The unit of `head_loss`.
      schema:
        type: string
        allOf:
        - $ref: '#/components/schemas/LengthUnit'
    output_units.pressure_drop:
      name: output_units.pressure_drop
      in: query
      description: The unit of `pressure_drop`.
      schema:
        type: string
        allOf:
        - $ref: '#/components/schemas/PressureUnit'
    output_units.total_pressure_drop:
      name: output_units.total_pressure_drop
      in: query
      description: The unit of `total_pressure_drop`.
      schema:
        type: string
        allOf:
        - $ref: '#/components/schemas/PressureUnit'
    output_units.gauge_pressure_drop:
      name: output_units.gauge_pressure_drop
      in: query
      description: The unit of `gauge_pressure_drop`.
      schema:
        type: string
        allOf:
        - $ref: '#/components/schemas/PressureUnit'
    output_units.hydraulic_gradient:
      name: output_units.hydraulic_gradient
      in: query
      description: The unit of `hydraulic_gradient`.
      schema:
        type: string
        allOf:
        - $ref: '#/components/schemas/HydraulicGradientUnit'
    output_units.pressure_gradient:
      name: output_units.pressure_gradient
      in: query
      description: The unit of `pressure_gradient`.
      schema:
        type: string
        allOf:
        - $ref: '#/components/schemas/PressureGradientUnit'
    output_units.inner_diameter:
      name: output_units.inner_diameter
      in: query
      description: The unit of `inner_diameter`.
      schema:
        type: string
        allOf:
        - $ref: '#/components/schemas/LengthUnit'
    output_units.velocity:
      name: output_units.velocity
      in: query
      description: The unit of `velocity`.
      schema:
        type: string
        allOf:
        - $ref: '#/components/schemas/VelocityUnit'
    output_units.mass_flow_rate:
      name: output_units.mass_flow_rate
      in: query
      description: The unit of `mass_flow_rate`.
      schema:
        type: string
        allOf:
        - $ref: '#/components/schemas/MassFlowUnit'
    output_units.standard_flow_rate:
      name: output_units.standard_flow_rate
      in: query
      description: The unit of `standard_flow_rate`.
      schema:
        type: string
        allOf:
        - $ref: '#/components/schemas/StandardVolumeFlowUnit'
    output_units.flow_rate:
      name: output_units.flow_rate
      in: query
      description: The unit of `flow_rate`.
      schema:
        type: string
        allOf:
        - $ref: '#/components/schemas/VolumeFlowUnit'
    output_units.density:
      name: output_units.density
      in: query
      description: The unit of `density`.
      schema:
        type: string
        allOf:
        - $ref: '#/components/schemas/DensityUnit'
    output_units.dynamic_viscosity:
      name: output_units.dynamic_viscosity
      in: query
      description: The unit of `dynamic_viscosity`.
      schema:
        type: string
        allOf:
        - $ref: '#/components/schemas/DynamicViscosityUnit'
    output_units.kinematic_viscosity:
      name: output_units.kinematic_viscosity
      in: query
      description: The unit of `kinematic_viscosity`.
      schema:
        type: string
        allOf:
        - $ref: '#/components/schemas/KinematicViscosityUnit'
    output_units.temperature:
      name: output_units.temperature
      in: query
      description: The unit of `temperature`.
      schema:
        type: string
        allOf:
        - $ref: '#/components/schemas/TemperatureUnit'
    output_units.absolute_pressure:
      name: output_units.absolute_pressure
      in: query
      description: The unit of `absolute_pressure`.
      schema:
        type: string
        allOf:
        - $ref: '#/components/schemas/PressureUnit'
    output_units.outlet_absolute_pressure:
      name: output_units.outlet_absolute_pressure
      in: query
      description: The unit of `outlet_absolute_pressure`.
      schema:
        type: string
        allOf:
        - $ref: '#/components/schemas/PressureUnit'
    output_units.friction_head_loss:
      name: output_units.friction_head_loss
      in: query
      description: The unit of `friction_head_loss`.
      schema:
        type: string
        allOf:
        - $ref: '#/components/schemas/LengthUnit'
    output_units.minor_head_loss:
      name: output_units.minor_head_loss
      in: query
      description: The unit of `minor_head_loss`.
      schema:
        type: string
        allOf:
        - $ref: '#/components/schemas/LengthUnit'
    output_units.velocity_head:
      name: output_units.velocity_head
      in: query
      description: The unit of `velocity_head`.
      schema:
        type: string
        allOf:
        - $ref: '#/components/schemas/LengthUnit'
    output_units.roughness:
      name: output_units.roughness
      in: query
      description: The unit of `roughness`.
      schema:
        type: string
        allOf:
        - $ref: '#/components/schemas/LengthUnit'
    select:
      name: select
      in: query
      description: 'One result, to be answered bare as `text/plain`: what Excel''s WEBSERVICE needs. It cannot read headers,
        so `warnings` gives the warning codes, or `none`.'
      schema:
        $ref: '#/components/schemas/HeadlossResultName'
    flow_rate:
      name: flow_rate
      in: query
      description: The actual volume flow in the pipe. Negative is against the pipe's direction.
      schema:
        $ref: '#/components/schemas/VolumeFlowText'
    inner_diameter:
      name: inner_diameter
      in: query
      description: The true bore, in place of `pipe_standard` with `nominal_size`.
      schema:
        $ref: '#/components/schemas/PositiveLengthText'
    material:
      name: material
      in: query
      description: A wall from GET /materials. It supplies roughness and C.
      schema:
        type: string
        allOf:
        - $ref: '#/components/schemas/MaterialName'
    unit_system:
      name: unit_system
      in: query
      description: 'The units of the answer: `si` (default), `metric` (mm, m3/h, kPa, kW) or `us` (in, ft, gpm, psi, hp).'
      schema:
        type: string
        allOf:
        - $ref: '#/components/schemas/UnitSystem'
    motor_efficiency:
      name: motor_efficiency
      in: query
      description: The motor's efficiency, for the electrical power and energy.
      schema:
        type: number
        format: double
        minimum: 0
        maximum: 1
        exclusiveMinimum: true
    annual_operating_hours:
      name: annual_operating_hours
      in: query
      description: Hours a year at this duty, for the yearly energy.
      schema:
        type: number
        format: double
        minimum: 0
        maximum: 8784
    energy_price_per_kwh:
      name: energy_price_per_kwh
      in: query
      description: The price of a kWh in any currency, for `annual_cost`.
      schema:
        type: number
        format: double
        minimum: 0
        maximum: 1000000000.0
    pump_efficiency:
      name: pump_efficiency
      in: query
      description: 'The pump''s efficiency, for `pipe_costs`: 0.75 for 75%.'
      schema:
        type: number
        format: double
        minimum: 0
        maximum: 1
        exclusiveMinimum: true
    service_life_years:
      name: service_life_years
      in: query
      description: The years over which `pipe_costs` are compared.
      schema:
        type: number
        format: double
        minimum: 0
        maximum: 1000
        exclusiveMinimum: true
    discount_rate:
      name: discount_rate
      in: query
      description: 'What money earns in a year: 0.05 for 5%. Default: 0.'
      schema:
        type: number
        format: double
        minimum: 0
        maximum: 1
    length:
      name: length
      in: query
      description: The length of the pipe, for `max_head_loss` and `max_pressure_drop`.
      schema:
        $ref: '#/components/schemas/NonNegativeLengthText'
    max_head_loss:
      name: max_head_loss
      in: query
      description: The most head lost to friction and fittings.
      schema:
        $ref: '#/components/schemas/PositiveLengthText'
    max_pressure_drop:
      name: max_pressure_drop
      in: query
      description: The most pressure lost to friction and fittings.
      schema:
        $ref: '#/components/schemas/PositivePressureText'
    max_hydraulic_gradient:
      name: max_hydraulic_gradient
      in: query
      description: The most friction head per length.
      schema:
        $ref: '#/components/schemas/PositiveHydraulicGradientText'
    output_units.required_diameter:
      name: output_units.required_diameter
      in: query
      description: The unit of `required_diameter`.
      schema:
        type: string
        allOf:
        - $ref: '#/components/schemas/LengthUnit'
    drive_efficiency:
      name: drive_efficiency
      in: query
      description: 'The efficiency of a belt or an inverter. Default: 1.'
      schema:
        type: number
        format: double
        minimum: 0
        maximum: 1
        exclusiveMinimum: true
    head:
      name: head
      in: query
      description: The total head, in place of a system.
      schema:
        $ref: '#/components/schemas/LengthText'
    pressure_rise:
      name: pressure_rise
      in: query
      description: The same as a pressure, in place of `head`.
      schema:
        $ref: '#/components/schemas/PressureText'
    pressure_difference:
      name: pressure_difference
      in: query
      description: 'The pressure at delivery minus that at the source. Default: 0.'
      schema:
        $ref: '#/components/schemas/PressureText'
    friction_margin:
      name: friction_margin
      in: query
      description: 'A margin on the losses: 0.15 adds 15%. Default: 0.'
      schema:
        type: number
        format: double
        minimum: 0
        maximum: 1
    motor_standard:
      name: motor_standard
      in: query
      description: 'The series of `motor_rating`. Default: `iec`.'
      schema:
        type: string
        allOf:
        - $ref: '#/components/schemas/MotorStandard'
    suction_head:
      name: suction_head
      in: query
      description: The height of the source's surface above the pump. A lift is negative.
      schema:
        $ref: '#/components/schemas/LengthText'
    suction_absolute_pressure:
      name: suction_absolute_pressure
      in: query
      description: 'The pressure on the source''s surface, or that a loop is filled to at the pump''s inlet. Default: the
        atmosphere, or `absolute_pressure` if that is lower.'
      schema:
        $ref: '#/components/schemas/PressureText'
    suction_head_loss:
      name: suction_head_loss
      in: query
      description: The loss in the suction line at the duty flow. It counts for NPSH only.
      schema:
        $ref: '#/components/schemas/NonNegativeLengthText'
    npsh_required:
      name: npsh_required
      in: query
      description: The NPSH that the pump needs at this flow.
      schema:
        $ref: '#/components/schemas/NonNegativeLengthText'
    pump_count:
      name: pump_count
      in: query
      description: 'How many equal pumps share the duty. Default: 1.'
      schema:
        type: integer
        minimum: 1
        maximum: 100
    pump_arrangement:
      name: pump_arrangement
      in: query
      description: How they are joined.
      schema:
        type: string
        allOf:
        - $ref: '#/components/schemas/PumpArrangement'
    speed_ratio:
      name: speed_ratio
      in: query
      description: 'Their speed over that of `pump_curve`. Default: 1.'
      schema:
        type: number
        format: double
        minimum: 0.01
        maximum: 10
    include_system_curve:
      name: include_system_curve
      in: query
      description: Give `system_curve` without a `pump_curve`.
      schema:
        type: boolean
    output_units.total_dynamic_head:
      name: output_units.total_dynamic_head
      in: query
      description: The unit of `total_dynamic_head`.
      schema:
        type: string
        allOf:
        - $ref: '#/components/schemas/LengthUnit'
    output_units.static_head:
      name: output_units.static_head
      in: query
      description: The unit of `static_head`.
      schema:
        type: string
        allOf:
        - $ref: '#/components/schemas/LengthUnit'
    output_units.pressure_head:
      name: output_units.pressure_head
      in: query
      description: The unit of `pressure_head`.
      schema:
        type: string
        allOf:
        - $ref: '#/components/schemas/LengthUnit'
    output_units.hydraulic_power:
      name: output_units.hydraulic_power
      in: query
      description: The unit of `hydraulic_power`.
      schema:
        type: string
        allOf:
        - $ref: '#/components/schemas/PowerUnit'
    output_units.shaft_power:
      name: output_units.shaft_power
      in: query
      description: The unit of `shaft_power`.
      schema:
        type: string
        allOf:
        - $ref: '#/components/schemas/PowerUnit'
    output_units.motor_power:
      name: output_units.motor_power
      in: query
      description: The unit of `motor_power`.
      schema:
        type: string
        allOf:
        - $ref: '#/components/schemas/PowerUnit'
    output_units.motor_rating:
      name: output_units.motor_rating
      in: query
      description: The unit of `motor_rating`.
      schema:
        type: string
        allOf:
        - $ref: '#/components/schemas/PowerUnit'
    output_units.annual_energy:
      name: output_units.annual_energy
      in: query
      description: The unit of `annual_energy`.
      schema:
        type: string
        allOf:
        - $ref: '#/components/schemas/EnergyUnit'
    output_units.npsh_available:
      name: output_units.npsh_available
      in: query
      description: The unit of `npsh_available`.
      schema:
        type: string
        allOf:
        - $ref: '#/components/schemas/LengthUnit'
    output_units.npsh_margin:
      name: output_units.npsh_margin
      in: query
      description: The unit of `npsh_margin`.
      schema:
        type: string
        allOf:
        - $ref: '#/components/schemas/LengthUnit'
    output_units.pressure_rise:
      name: output_units.pressure_rise
      in: query
      description: The unit of `pressure_rise`.
      schema:
        type: string
        allOf:
        - $ref: '#/components/schemas/PressureUnit'
    output_units.head:
      name: output_units.head
      in: query
      description: The unit of `head`.
      schema:
        type: string
        allOf:
        - $ref: '#/components/schemas/LengthUnit'
    output_units.pump_head:
      name: output_units.pump_head
      in: query
      description: The unit of `pump_head`.
      schema:
        type: string
        allOf:
        - $ref: '#/components/schemas/LengthUnit'
    pressure_drop:
      name: pressure_drop
      in: query
      description: The same loss as a pressure, in place of `head_loss`.
      schema:
        $ref: '#/components/schemas/PressureText'
    gauge_pressure_drop:
      name: gauge_pressure_drop
      in: query
      description: The inlet's gauge minus the outlet's, in which a rise counts.
      schema:
        $ref: '#/components/schemas/PressureText'
    output_units.head_residual:
      name: output_units.head_residual
      in: query
      description: The unit of `head_residual`.
      schema:
        type: string
        allOf:
        - $ref: '#/components/schemas/LengthUnit'
    output_units.gauge_pressure:
      name: output_units.gauge_pressure
      in: query
      description: The unit of `gauge_pressure`.
      schema:
        type: string
        allOf:
        - $ref: '#/components/schemas/PressureUnit'
    output_units.excess_pressure:
      name: output_units.excess_pressure
      in: query
      description: The unit of `excess_pressure`.
      schema:
        type: string
        allOf:
        - $ref: '#/components/schemas/PressureUnit'
    output_units.elevation:
      name: output_units.elevation
      in: query
      description: The unit of `elevation`.
      schema:
        type: string
        allOf:
        - $ref: '#/components/schemas/LengthUnit'
    output_units.available_pressure:
      name: output_units.available_pressure
      in: query
      description: The unit of `available_pressure`.
      schema:
        type: string
        allOf:
        - $ref: '#/components/schemas/PressureUnit'
    decimal_mark:
      name: decimal_mark
      in: query
      description: The decimal mark of a CSV file, where its own numbers do not settle it.
      schema:
        $ref: '#/components/schemas/DecimalMark'
    sheet:
      name: sheet
      in: query
      description: 'The sheet of a workbook. Default: the first that has a header.'
      schema:
        type: string
        maxLength: 200
    ignore:
      name: ignore
      in: query
      description: The heading of a column to pass through unread. It may repeat.
      schema:
        type: array
        items:
          type: string
          maxLength: 200
        maxItems: 500
    alias:
      name: alias
      in: query
      description: 'What a name in a file''s cells means: `Kupfer:copper`. It may repeat.'
      schema:
        type: array
        items:
          type: string
          maxLength: 200
          pattern: ^[^:]+:[^:]+$
        maxItems: 500
    fitting_column:
      name: fitting_column
      in: query
      description: A column that adds a fitting to each row. It counts a type, as in `Elbows:elbow_90`, or holds a fitting's
        number, as in `Coil:pressure_drop`. It may repeat.
      schema:
        type: array
        items:
          type: string
          maxLength: 200
          pattern: ^[^:]+:(?:k|kv|cv|equivalent_length|length_ratio|pressure_drop|head_loss|elbow_90|elbow_90_threaded|elbow_90_long_radius|elbow_45|return_bend|tee_run|tee_run_threaded|tee_branch|tee_branch_threaded|gate_valve|globe_valve|angle_valve|ball_valve|plug_valve|diaphragm_valve|butterfly_valve|swing_check_valve|lift_check_valve|entrance_sharp|exit)$
        maxItems: 500
    columns.id:
      name: columns.id
      in: query
      description: The heading of a file's column for `id`.
      schema:
        type: string
        maxLength: 200
    columns.flow_rate:
      name: columns.flow_rate
      in: query
      description: The heading of a file's column for `flow_rate`.
      schema:
        type: string
        maxLength: 200
    columns.mass_flow_rate:
      name: columns.mass_flow_rate
      in: query
      description: The heading of a file's column for `mass_flow_rate`.
      schema:
        type: string
        maxLength: 200
    columns.standard_flow_rate:
      name: columns.standard_flow_rate
      in: query
      description: The heading of a file's column for `standard_flow_rate`.
      schema:
        type: string
        maxLength: 200
    columns.heat_load:
      name: columns.heat_load
      in: query
      description: The heading of a file's column for `heat_load`.
      schema:
        type: string
        maxLength: 200
    columns.velocity:
      name: columns.velocity
      in: query
      description: The heading of a file's column for `velocity`.
      schema:
        type: string
        maxLength: 200
    columns.temperature_difference:
      name: columns.temperature_difference
      in: query
      description: The heading of a file's column for `temperature_difference`.
      schema:
        type: string
        maxLength: 200
    columns.specific_heat:
      name: columns.specific_heat
      in: query
      description: The heading of a file's column for `specific_heat`.
      schema:
        type: string
        maxLength: 200
    columns.pipe_standard:
      name: columns.pipe_standard
      in: query
      description: The heading of a file's column for `pipe_standard`.
      schema:
        type: string
        maxLength: 200
    columns.nominal_size:
      name: columns.nominal_size
      in: query
      description: The heading of a file's column for `nominal_size`.
      schema:
        type: string
        maxLength: 200
    columns.inner_diameter:
      name: columns.inner_diameter
      in: query
      description: The heading of a file's column for `inner_diameter`.
      schema:
        type: string
        maxLength: 200
    columns.outer_diameter:
      name: columns.outer_diameter
      in: query
      description: The heading of a file's column for `outer_diameter`.
      schema:
        type: string
        maxLength: 200
    columns.wall_thickness:
      name: columns.wall_thickness
      in: query
      description: The heading of a file's column for `wall_thickness`.
      schema:
        type: string
        maxLength: 200
    columns.width:
      name: columns.width
      in: query
      description: The heading of a file's column for `width`.
      schema:
        type: string
        maxLength: 200
    columns.height:
      name: columns.height
      in: query
      description: The heading of a file's column for `height`.
      schema:
        type: string
        maxLength: 200
    columns.material:
      name: columns.material
      in: query
      description: The heading of a file's column for `material`.
      schema:
        type: string
        maxLength: 200
    columns.roughness:
      name: columns.roughness
      in: query
      description: The heading of a file's column for `roughness`.
      schema:
        type: string
        maxLength: 200
    columns.friction_factor:
      name: columns.friction_factor
      in: query
      description: The heading of a file's column for `friction_factor`.
      schema:
        type: string
        maxLength: 200
    columns.hazen_williams_c:
      name: columns.hazen_williams_c
      in: query
      description: The heading of a file's column for `hazen_williams_c`.
      schema:
        type: string
        maxLength: 200
    columns.minor_loss_coefficient:
      name: columns.minor_loss_coefficient
      in: query
      description: The heading of a file's column for `minor_loss_coefficient`.
      schema:
        type: string
        maxLength: 200
    columns.fittings:
      name: columns.fittings
      in: query
      description: The heading of a file's column for `fittings`.
      schema:
        type: string
        maxLength: 200
    columns.elevation_change:
      name: columns.elevation_change
      in: query
      description: The heading of a file's column for `elevation_change`.
      schema:
        type: string
        maxLength: 200
    columns.length:
      name: columns.length
      in: query
      description: The heading of a file's column for `length`.
      schema:
        type: string
        maxLength: 200
    columns.fluid:
      name: columns.fluid
      in: query
      description: The heading of a file's column for `fluid`.
      schema:
        type: string
        maxLength: 200
    columns.temperature:
      name: columns.temperature
      in: query
      description: The heading of a file's column for `temperature`.
      schema:
        type: string
        maxLength: 200
    columns.absolute_pressure:
      name: columns.absolute_pressure
      in: query
      description: The heading of a file's column for `absolute_pressure`.
      schema:
        type: string
        maxLength: 200
    columns.gauge_pressure:
      name: columns.gauge_pressure
      in: query
      description: The heading of a file's column for `gauge_pressure`.
      schema:
        type: string
        maxLength: 200
    columns.altitude:
      name: columns.altitude
      in: query
      description: The heading of a file's column for `altitude`.
      schema:
        type: string
        maxLength: 200
    columns.gas_gravity:
      name: columns.gas_gravity
      in: query
      description: The heading of a file's column for `gas_gravity`.
      schema:
        type: string
        maxLength: 200
    columns.mass_fraction:
      name: columns.mass_fraction
      in: query
      description: The heading of a file's column for `mass_fraction`.
      schema:
        type: string
        maxLength: 200
    columns.volume_fraction:
      name: columns.volume_fraction
      in: query
      description: The heading of a file's column for `volume_fraction`.
      schema:
        type: string
        maxLength: 200
    columns.density:
      name: columns.density
      in: query
      description: The heading of a file's column for `density`.
      schema:
        type: string
        maxLength: 200
    columns.specific_gravity:
      name: columns.specific_gravity
      in: query
      description: The heading of a file's column for `specific_gravity`.
      schema:
        type: string
        maxLength: 200
    columns.dynamic_viscosity:
      name: columns.dynamic_viscosity
      in: query
      description: The heading of a file's column for `dynamic_viscosity`.
      schema:
        type: string
        maxLength: 200
    columns.kinematic_viscosity:
      name: columns.kinematic_viscosity
      in: query
      description: The heading of a file's column for `kinematic_viscosity`.
      schema:
        type: string
        maxLength: 200
    columns.vapor_pressure:
      name: columns.vapor_pressure
      in: query
      description: The heading of a file's column for `vapor_pressure`.
      schema:
        type: string
        maxLength: 200
    columns.laminar_limit:
      name: columns.laminar_limit
      in: query
      description: The heading of a file's column for `laminar_limit`.
      schema:
        type: string
        maxLength: 200
    columns.method:
      name: columns.method
      in: query
      description: The heading of a file's column for `method`.
      schema:
        type: string
        maxLength: 200
    columns.transition:
      name: columns.transition
      in: query
      description: The heading of a file's column for `transition`.
      schema:
        type: string
        maxLength: 200
    columns.clamp:
      name: columns.clamp
      in: query
      description: The heading of a file's column for `clamp`.
      schema:
        type: string
        maxLength: 200
    columns.gravity:
      name: columns.gravity
      in: query
      description: The heading of a file's column for `gravity`.
      schema:
        type: string
        maxLength: 200
    columns.gas_model:
      name: columns.gas_model
      in: query
      description: The heading of a file's column for `gas_model`.
      schema:
        type: string
        maxLength: 200
    columns.application:
      name: columns.application
      in: query
      description: The heading of a file's column for `application`.
      schema:
        type: string
        maxLength: 200
    columns.explain:
      name: columns.explain
      in: query
      description: The heading of a file's column for `explain`.
      schema:
        type: string
        maxLength: 200
    units.flow_rate:
      name: units.flow_rate
      in: query
      description: The unit of a file's column for `flow_rate`.
      schema:
        type: string
        allOf:
        - $ref: '#/components/schemas/VolumeFlowUnit'
    units.mass_flow_rate:
      name: units.mass_flow_rate
      in: query
      description: The unit of a file's column for `mass_flow_rate`.
      schema:
        type: string
        allOf:
        - $ref: '#/components/schemas/MassFlowUnit'
    units.standard_flow_rate:
      name: units.standard_flow_rate
      in: query
      description: The unit of a file's column for `standard_flow_rate`.
      schema:
        type: string
        allOf:
        - $ref: '#/components/schemas/StandardVolumeFlowUnit'
    units.heat_load:
      name: units.heat_load
      in: query
      description: The unit of a file's column for `heat_load`.
      schema:
        type: string
        allOf:
        - $ref: '#/components/schemas/PowerUnit'
    units.velocity:
      name: units.velocity
      in: query
      description: The unit of a file's column for `velocity`.
      schema:
        type: string
        allOf:
        - $ref: '#/components/schemas/VelocityUnit'
    units.temperature_difference:
      name: units.temperature_difference
      in: query
      description: The unit of a file's column for `temperature_difference`.
      schema:
        $ref: '#/components/schemas/TemperatureDifferenceUnit'
    units.specific_heat:
      name: units.specific_heat
      in: query
      description: The unit of a file's column for `specific_heat`.
      schema:
        $ref: '#/components/schemas/SpecificHeatUnit'
    units.nominal_size:
      name: units.nominal_size
      in: query
      description: The unit of a file's column for `nominal_size`.
      schema:
        $ref: '#/components/schemas/NominalSizeUnit'
    units.inner_diameter:
      name: units.inner_diameter
      in: query
      description: The unit of a file's column for `inner_diameter`.
      schema:
        type: string
        allOf:
        - $ref: '#/components/schemas/LengthUnit'
    units.outer_diameter:
      name: units.outer_diameter
      in: query
      description: The unit of a file's column for `outer_diameter`.
      schema:
        type: string
        allOf:
        - $ref: '#/components/schemas/LengthUnit'
    units.wall_thickness:
      name: units.wall_thickness
      in: query
      description: The unit of a file's column for `wall_thickness`.
      schema:
        type: string
        allOf:
        - $ref: '#/components/schemas/LengthUnit'
    units.width:
      name: units.width
      in: query
      description: The unit of a file's column for `width`.
      schema:
        type: string
        allOf:
        - $ref: '#/components/schemas/LengthUnit'
    units.height:
      name: units.height
      in: query
      description: The unit of a file's column for `height`.
      schema:
        type: string
        allOf:
        - $ref: '#/components/schemas/LengthUnit'
    units.roughness:
      name: units.roughness
      in: query
      description: The unit of a file's column for `roughness`.
      schema:
        type: string
        allOf:
        - $ref: '#/components/schemas/LengthUnit'
    units.elevation_change:
      name: units.elevation_change
      in: query
      description: The unit of a file's column for `elevation_change`.
      schema:
        type: string
        allOf:
        - $ref: '#/components/schemas/LengthUnit'
    units.length:
      name: units.length
      in: query
      description: The unit of a file's column for `length`.
      schema:
        type: string
        allOf:
        - $ref: '#/components/schemas/LengthUnit'
    units.temperature:
      name: units.temperature
      in: query
      description: The unit of a file's column for `temperature`.
      schema:
        type: string
        allOf:
        - $ref: '#/components/schemas/TemperatureUnit'
    units.absolute_pressure:
      name: units.absolute_pressure
      in: query
      description: The unit of a file's column for `absolute_pressure`.
      schema:
        type: string
        allOf:
        - $ref: '#/components/schemas/PressureUnit'
    units.gauge_pressure:
      name: units.gauge_pressure
      in: query
      description: The unit of a file's column for `gauge_pressure`.
      schema:
        type: string
        allOf:
        - $ref: '#/components/schemas/PressureUnit'
    units.altitude:
      name: units.altitude
      in: query
      description: The unit of a file's column for `altitude`.
      schema:
        type: string
        allOf:
        - $ref: '#/components/schemas/LengthUnit'
    units.mass_fraction:
      name: units.mass_fraction
      in: query
      description: The unit of a file's column for `mass_fraction`.
      schema:
        $ref: '#/components/schemas/FractionUnit'
    units.volume_fraction:
      name: units.volume_fraction
      in: query
      description: The unit of a file's column for `volume_fraction`.
      schema:
        $ref: '#/components/schemas/FractionUnit'
    units.density:
      name: units.density
      in: query
      description: The unit of a file's column for `density`.
      schema:
        type: string
        allOf:
        - $ref: '#/components/schemas/DensityUnit'
    units.dynamic_viscosity:
      name: units.dynamic_viscosity
      in: query
      description: The unit of a file's column for `dynamic_viscosity`.
      schema:
        type: string
        allOf:
        - $ref: '#/components/schemas/DynamicViscosityUnit'
    units.kinematic_viscosity:
      name: units.kinematic_viscosity
      in: query
      description: The unit of a file's column for `kinematic_viscosity`.
      schema:
        type: string
        allOf:
        - $ref: '#/components/schemas/KinematicViscosityUnit'
    units.vapor_pressure:
      name: units.vapor_pressure
      in: query
      description: The unit of a file's column for `vapor_pressure`.
      schema:
        type: string
        allOf:
        - $ref: '#/components/schemas/PressureUnit'
    units.gravity:
      name: units.gravity
      in: query
      description: The unit of a file's column for `gravity`.
      schema:
        $ref: '#/components/schemas/AccelerationUnit'
    reynolds:
      name: reynolds
      in: query
      description: The Reynolds number, in place of a flow, a bore and a fluid.
      schema:
        type: number
        format: double
        minimum: 0
        maximum: 1000000000000000.0
        exclusiveMinimum: true
    relative_roughness:
      name: relative_roughness
      in: query
      description: Roughness over bore, with `reynolds`.
      schema:
        type: number
        format: double
        minimum: 0
        maximum: 0.5
    columns.reynolds:
      name: columns.reynolds
      in: query
      description: The heading of a file's column for `reynolds`.
      schema:
        type: string
        maxLength: 200
    columns.relative_roughness:
      name: columns.relative_roughness
      in: query
      description: The heading of a file's column for `relative_roughness`.
      schema:
        type: string
        maxLength: 200
    max_velocity:
      name: max_velocity
      in: query
      description: The highest mean velocity.
      schema:
        $ref: '#/components/schemas/PositiveVelocityText'
    max_pressure_gradient:
      name: max_pressure_gradient
      in: query
      description: The most friction pressure per length.
      schema:
        $ref: '#/components/schemas/PositivePressureGradientText'
    columns.motor_efficiency:
      name: columns.motor_efficiency
      in: query
      description: The heading of a file's column for `motor_efficiency`.
      schema:
        type: string
        maxLength: 200
    columns.annual_operating_hours:
      name: columns.annual_operating_hours
      in: query
      description: The heading of a file's column for `annual_operating_hours`.
      schema:
        type: string
        maxLength: 200
    columns.energy_price_per_kwh:
      name: columns.energy_price_per_kwh
      in: query
      description: The heading of a file's column for `energy_price_per_kwh`.
      schema:
        type: string
        maxLength: 200
    columns.pump_efficiency:
      name: columns.pump_efficiency
      in: query
      description: The heading of a file's column for `pump_efficiency`.
      schema:
        type: string
        maxLength: 200
    columns.service_life_years:
      name: columns.service_life_years
      in: query
      description: The heading of a file's column for `service_life_years`.
      schema:
        type: string
        maxLength: 200
    columns.discount_rate:
      name: columns.discount_rate
      in: query
      description: The heading of a file's column for `discount_rate`.
      schema:
        type: string
        maxLength: 200
    columns.max_velocity:
      name: columns.max_velocity
      in: query
      description: The heading of a file's column for `max_velocity`.
      schema:
        type: string
        maxLength: 200
    columns.max_head_loss:
      name: columns.max_head_loss
      in: query
      description: The heading of a file's column for `max_head_loss`.
      schema:
        type: string
        maxLength: 200
    columns.max_pressure_drop:
      name: columns.max_pressure_drop
      in: query
      description: The heading of a file's column for `max_pressure_drop`.
      schema:
        type: string
        maxLength: 200
    columns.max_hydraulic_gradient:
      name: columns.max_hydraulic_gradient
      in: query
      description: The heading of a file's column for `max_hydraulic_gradient`.
      schema:
        type: string
        maxLength: 200
    columns.max_pressure_gradient:
      name: columns.max_pressure_gradient
      in: query
      description: The heading of a file's column for `max_pressure_gradient`.
      schema:
        type: string
        maxLength: 200
    units.motor_efficiency:
      name: units.motor_efficiency
      in: query
      description: The unit of a file's column for `motor_efficiency`.
      schema:
        $ref: '#/components/schemas/FractionUnit'
    units.pump_efficiency:
      name: units.pump_efficiency
      in: query
      description: The unit of a file's column for `pump_efficiency`.
      schema:
        $ref: '#/components/schemas/FractionUnit'
    units.discount_rate:
      name: units.discount_rate
      in: query
      description: The unit of a file's column for `discount_rate`.
      schema:
        $ref: '#/components/schemas/FractionUnit'
    units.max_velocity:
      name: units.max_velocity
      in: query
      description: The unit of a file's column for `max_velocity`.
      schema:
        type: string
        allOf:
        - $ref: '#/components/schemas/VelocityUnit'
    units.max_head_loss:
      name: units.max_head_loss
      in: query
      description: The unit of a file's column for `max_head_loss`.
      schema:
        type: string
        allOf:
        - $ref: '#/components/schemas/LengthUnit'
    units.max_pressure_drop:
      name: units.max_pressure_drop
      in: query
      description: The unit of a file's column for `max_pressure_drop`.
      schema:
        type: string
        allOf:
        - $ref: '#/components/schemas/PressureUnit'
    units.max_hydraulic_gradient:
      name: units.max_hydraulic_gradient
      in: query
      description: The unit of a file's column for `max_hydraulic_gradient`.
      schema:
        type: string
        allOf:
        - $ref: '#/components/schemas/HydraulicGradientUnit'
    units.max_pressure_gradient:
      name: units.max_pressure_gradient
      in: query
      description: The unit of a file's column for `max_pressure_gradient`.
      schema:
        type: string
        allOf:
        - $ref: '#/components/schemas/PressureGradientUnit'
    static_head:
      name: static_head
      in: query
      description: The rise from source to delivery, in place of any `elevation_change`.
      schema:
        $ref: '#/components/schemas/LengthText'
    columns.drive_efficiency:
      name: columns.drive_efficiency
      in: query
      description: The heading of a file's column for `drive_efficiency`.
      schema:
        type: string
        maxLength: 200
    columns.head:
      name: columns.head
      in: query
      description: The heading of a file's column for `head`.
      schema:
        type: string
        maxLength: 200
    columns.pressure_rise:
      name: columns.pressure_rise
      in: query
      description: The heading of a file's column for `pressure_rise`.
      schema:
        type: string
        maxLength: 200
    columns.static_head:
      name: columns.static_head
      in: query
      description: The heading of a file's column for `static_head`.
      schema:
        type: string
        maxLength: 200
    columns.pressure_difference:
      name: columns.pressure_difference
      in: query
      description: The heading of a file's column for `pressure_difference`.
      schema:
        type: string
        maxLength: 200
    columns.friction_margin:
      name: columns.friction_margin
      in: query
      description: The heading of a file's column for `friction_margin`.
      schema:
        type: string
        maxLength: 200
    columns.motor_standard:
      name: columns.motor_standard
      in: query
      description: The heading of a file's column for `motor_standard`.
      schema:
        type: string
        maxLength: 200
    columns.suction_head:
      name: columns.suction_head
      in: query
      description: The heading of a file's column for `suction_head`.
      schema:
        type: string
        maxLength: 200
    columns.suction_absolute_pressure:
      name: columns.suction_absolute_pressure
      in: query
      description: The heading of a file's column for `suction_absolute_pressure`.
      schema:
        type: string
        maxLength: 200
    columns.suction_head_loss:
      name: columns.suction_head_loss
      in: query
      description: The heading of a file's column for `suction_head_loss`.
      schema:
        type: string
        maxLength: 200
    columns.npsh_required:
      name: columns.npsh_required
      in: query
      description: The heading of a file's column for `npsh_required`.
      schema:
        type: string
        maxLength: 200
    columns.pump_count:
      name: columns.pump_count
      in: query
      description: The heading of a file's column for `pump_count`.
      schema:
        type: string
        maxLength: 200
    columns.pump_arrangement:
      name: columns.pump_arrangement
      in: query
      description: The heading of a file's column for `pump_arrangement`.
      schema:
        type: string
        maxLength: 200
    columns.speed_ratio:
      name: columns.speed_ratio
      in: query
      description: The heading of a file's column for `speed_ratio`.
      schema:
        type: string
        maxLength: 200
    columns.include_system_curve:
      name: columns.include_system_curve
      in: query
      description: The heading of a file's column for `include_system_curve`.
      schema:
        type: string
        maxLength: 200
    units.drive_efficiency:
      name: units.drive_efficiency
      in: query
      description: The unit of a file's column for `drive_efficiency`.
      schema:
        $ref: '#/components/schemas/FractionUnit'
    units.head:
      name: units.head
      in: query
      description: The unit of a file's column for `head`.
      schema:
        type: string
        allOf:
        - $ref: '#/components/schemas/LengthUnit'
    units.pressure_rise:
      name: units.pressure_rise
      in: query
      description: The unit of a file's column for `pressure_rise`.
      schema:
        type: string
        allOf:
        - $ref: '#/components/schemas/PressureUnit'
    units.static_head:
      name: units.static_head
      in: query
      description: The unit of a file's column for `static_head`.
      schema:
        type: string
        allOf:
        - $ref: '#/components/schemas/LengthUnit'
    units.pressure_difference:
      name: units.pressure_difference
      in: query
      description: The unit of a file's column for `pressure_difference`.
      schema:
        type: string
        allOf:
        - $ref: '#/components/schemas/PressureUnit'
    units.friction_margin:
      name: units.friction_margin
      in: query
      description: The unit of a file's column for `friction_margin`.
      schema:
        $ref: '#/components/schemas/FractionUnit'
    units.suction_head:
      name: units.suction_head
      in: query
      description: The unit of a file's column for `suction_head`.
      schema:
        type: string
        allOf:
        - $ref: '#/components/schemas/LengthUnit'
    units.suction_absolute_pressure:
      name: units.suction_absolute_pressure
      in: query
      description: The unit of a file's column for `suction_absolute_pressure`.
      schema:
        type: string
        allOf:
        - $ref: '#/components/schemas/PressureUnit'
    units.suction_head_loss:
      name: units.suction_head_loss
      in: query
      description: The unit of a file's column for `suction_head_loss`.
      schema:
        type: string
        allOf:
        - $ref: '#/components/schemas/LengthUnit'
    units.npsh_required:
      name: units.npsh_required
      in: query
      description: The unit of a file's column for `npsh_required`.
      schema:
        type: string
        allOf:
        - $ref: '#/components/schemas/LengthUnit'
    head_loss:
      name: head_loss
      in: query
      description: The head lost to friction and fittings. A rise is not part of it.
      schema:
        $ref: '#/components/schemas/LengthText'
    columns.head_loss:
      name: columns.head_loss
      in: query
      description: The heading of a file's column for `head_loss`.
      schema:
        type: string
        maxLength: 200
    columns.pressure_drop:
      name: columns.pressure_drop
      in: query
      description: The heading of a file's column for `pressure_drop`.
      schema:
        type: string
        maxLength: 200
    columns.gauge_pressure_drop:
      name: columns.gauge_pressure_drop
      in: query
      description: The heading of a file's column for `gauge_pressure_drop`.
      schema:
        type: string
        maxLength: 200
    units.head_loss:
      name: units.head_loss
      in: query
      description: The unit of a file's column for `head_loss`.
      schema:
        type: string
        allOf:
        - $ref: '#/components/schemas/LengthUnit'
    units.pressure_drop:
      name: units.pressure_drop
      in: query
      description: The unit of a file's column for `pressure_drop`.
      schema:
        type: string
        allOf:
        - $ref: '#/components/schemas/PressureUnit'
    units.gauge_pressure_drop:
      name: units.gauge_pressure_drop
      in: query
      description: The unit of a file's column for `gauge_pressure_drop`.
      schema:
        type: string
        allOf:
        - $ref: '#/components/schemas/PressureUnit'
    output_units.distance:
      name: output_units.distance
      in: query
      description: The unit of `distance`.
      schema:
        type: string
        allOf:
        - $ref: '#/components/schemas/LengthUnit'
    output_units.energy_grade:
      name: output_units.energy_grade
      in: query
      description: The unit of `energy_grade`.
      schema:
        type: string
        allOf:
        - $ref: '#/components/schemas/LengthUnit'
    output_units.hydraulic_grade:
      name: output_units.hydraulic_grade
      in: query
      description: The unit of `hydraulic_grade`.
      schema:
        type: string
        allOf:
        - $ref: '#/components/schemas/LengthUnit'
    calculation:
      name: calculation
      in: query
      description: 'The calculation to read it for. Default: `headloss`.'
      schema:
        $ref: '#/components/schemas/CalculationName'
