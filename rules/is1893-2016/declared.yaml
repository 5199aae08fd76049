# The engineer's declared design against the model. A value on the safe side passes.
tables:
  # Our own margins, for honest differences in how heights are measured and weights are summed.
  declared_margin: {period: 0.05, weight: 0.1, base_shear: 0.1}

rules:
- id: is1893.declared-zone
  title: The declared zone factor is that of the site
  clause: Table 3
  source: secondary
  severity: error
  for: building
  when: known(building.declared_zone_factor)
  require: building.declared_zone_factor >= building.zone_factor
  message: The declared design has Z = {actual}; the site is in zone {building.zone}, where {cite} gives {limit}.
  why: Every design force is in proportion to Z.
  remedy: >-
    Redesign for zone {building.zone}, which raises the forces by
    {building.zone_factor / building.declared_zone_factor - 1:percent}.
  examples:
    given: {building.zone: IV, building.zone_factor: 0.24}
    pass: [{building.declared_zone_factor: 0.24}, {building.declared_zone_factor: 0.36}]
    fail: {building.declared_zone_factor: 0.16}
    not_applicable: {}

- id: is1893.declared-importance
  title: The declared importance factor suits the use
  clause: Table 8
  source: secondary
  severity: [{when: building.importance_is_estimated and building.declared_importance >= table.importance.ordinary, is: warning}, {is: error}]
  for: building
  when: known(building.declared_importance)
  require: building.declared_importance >= building.required_importance
  message: The declared design has I = {actual}; {limit} is needed for {building.importance_reason}.
  why: A building that holds many people, or must work after an earthquake, is designed for more force.
  remedy: >-
    Redesign with I = {limit}, which raises the forces by
    {building.required_importance / building.declared_importance - 1:percent}, or correct occupancy or
    importance in the project file.
  examples:
    given: {building.required_importance: 1.5, building.importance_reason: school use, building.importance_is_estimated: false}
    pass: {building.declared_importance: 1.5}
    fail: {building.declared_importance: 1}
    not_applicable: {}

- id: is1893.declared-reduction
  title: The system earns the declared R
  clause: Table 9
  source: unconfirmed
  severity: error
  for: building
  when: known(building.declared_reduction)
  require: building.declared_reduction <= building.system_reduction
  message: The declared design has R = {actual}; {cite} gives {limit} for {building.system_row}.
  why: R divides the force, on the promise that the system can yield that far without failing.
  remedy: >-
    Redesign with R = {limit}, which raises the forces by
    {building.declared_reduction / building.system_reduction - 1:percent}. If the system is another, or is
    detailed for ductility, say so in the project file (system, ductile).
  examples:
    given: {building.system_reduction: 4, building.system_row: ductile RC walls}
    pass: [{building.declared_reduction: 4}, {building.declared_reduction: 3}]
    fail: {building.declared_reduction: 5}
    not_applicable: {}

- id: is1893.declared-period
  title: The declared period is no longer than the standard's
  clause: "7.6.2"
  source: secondary
  severity: [{when: direction.declared_period_effect >= 1, is: note}, {is: error}]
  for: direction
  when: known(direction.declared_period)
  require: direction.declared_period <= (1 + table.declared_margin.period) * direction.period
  group: [direction.axis]
  message: >-
    Along {direction.axis} the declared period is {direction.declared_period}; {cite} gives {direction.period}
    for {direction.period_basis}. The declared one gives {direction.declared_period_effect:percent} of the force.
  why: A longer period reads a lower force from the spectrum, and infill makes a frame far stiffer than it is bare.
  remedy: Work out the base shear with Ta = {direction.period}, and scale any dynamic analysis up to it.
  examples:
    given: {direction.axis: X, direction.period: 0.36 s, direction.period_basis: an infilled frame}
    pass: [{direction.declared_period: 0.37 s}, {direction.declared_period: 0.3 s}]
    fail: {direction.declared_period: 0.6 s, direction.declared_period_effect: 0.9}
    not_applicable: {}

- id: is1893.declared-weight
  title: The declared seismic weight is all there
  clause: "7.4"
  source: secondary
  severity: error
  for: building
  when: known(building.declared_weight)
  require: building.declared_weight >= (1 - table.declared_margin.weight) * building.seismic_weight
  message: >-
    The declared seismic weight is {building.declared_weight}; the model weighs {building.seismic_weight}, and we
    allow {table.declared_margin.weight:percent} less.
  why: The base shear is in proportion to the weight, and walls, finishes and tanks are easily left out.
  remedy: >-
    Find the missing {building.seismic_weight - building.declared_weight} against this report's weights by
    source, or correct loads and materials in the project file.
  examples:
    given: {building.seismic_weight: 10000 kN}
    pass: [{building.declared_weight: 9000 kN}, {building.declared_weight: 12000 kN}]
    fail: {building.declared_weight: 8000 kN}
    not_applicable: {}

- id: is1893.declared-base-shear
  title: The declared base shear reaches the standard's
  clause: "7.6.1"
  source: secondary
  # A weight that is declared on the safe side is no fault, but the model may lack walls that the design has.
  severity: [{when: not is_enough, is: error}, {is: warning}]
  for: direction
  when: known(direction.declared_base_shear)
  let:
    share: 1 - table.declared_margin.base_shear
    is_enough: direction.declared_base_shear >= share * direction.base_shear
    heavier: building.declared_weight / building.seismic_weight if known(building.declared_weight) else 1
    needed: direction.base_shear * max(1, heavier)
  require: direction.declared_base_shear >= share * needed
  message: >-
    Along {direction.axis} the declared base shear is {direction.declared_base_shear}. With the larger of the
    declared weight and the model's, {cite} gives {needed}, and we allow {table.declared_margin.base_shear:percent} less.
  why: Every member is designed for its share of the base shear.
  remedy: >-
    Redesign for {needed}, which is {needed / direction.declared_base_shear - 1:percent} more. A dynamic analysis
    must be scaled up to it.
  examples:
    given: {direction.axis: X, direction.base_shear: 600 kN, building.seismic_weight: 10000 kN}
    pass: [{direction.declared_base_shear: 560 kN}, {direction.declared_base_shear: 900 kN, building.declared_weight: 15000 kN}]
    fail: [{direction.declared_base_shear: 400 kN}, {direction.declared_base_shear: 600 kN, building.declared_weight: 15000 kN}]
    not_applicable: {}
