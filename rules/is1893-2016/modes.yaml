# Modes of oscillation (Table 6 (vii)).
tables:
  modes: {least_mass: 0.65, period_gap: 0.1}

define:
  # Masonry and timber buildings are built to the prescriptions of IS 4326, not from their modes.
  engineered: building.system not in ("masonry", "timber")
  severe_zone: building.zone in ("IV", "V")
  longer_period: max(building.modal_period_x, building.modal_period_y)
  shorter_period: min(building.modal_period_x, building.modal_period_y)
  period_gap: 1 - shorter_period / longer_period

rules:
- id: is1893.modal-mass
  title: The first three sway modes move most of the mass
  clause: Table 6 (vii) (a)
  source: secondary
  severity: error
  for: direction
  when: engineered
  require: direction.modal_mass >= table.modes.least_mass
  unit: percent
  message: >-
    The first three sway modes along {direction.axis} move {actual} of the mass; {cite} asks for {limit} in
    every zone.
  why: The building does not sway as one, so parts of it are shaken far harder than the design assumes.
  remedy: >-
    Even out the stiffness over the height, and place walls and frames so that the floors sway without
    turning.
  examples:
    given: {building.system: rc-frame, direction.axis: X}
    pass: {direction.modal_mass: 0.993}
    fail: {direction.modal_mass: 0.6}
    not_applicable: {building.system: masonry}

- id: is1893.close-periods
  title: The two sway periods are well apart
  clause: Table 6 (vii) (b)
  source: secondary
  severity: error
  for: building
  when: engineered and severe_zone
  let:
    needed: (1 - table.modes.period_gap) * longer_period
    stiffer: '"X" if building.modal_period_x < building.modal_period_y else "Y"'
  require: period_gap >= table.modes.period_gap
  unit: percent
  message: >-
    The periods along X and Y, {building.modal_period_x} and {building.modal_period_y}, are {actual} apart;
    in zone {building.zone}, {cite} asks for {limit}.
  why: With periods this close, sway passes from one direction to the other and both peak together.
  remedy: >-
    Make the building {(shorter_period / needed) ** 2 - 1:percent} stiffer along {stiffer}, to bring that period
    down to {needed}: deepen the columns or beams that way, or add walls.
  examples:
    given: {building.system: rc-frame, building.zone: V, building.modal_period_y: 0.138 s}
    pass: {building.modal_period_x: 0.12 s}
    fail: {building.modal_period_x: 0.13033 s}
    not_applicable: [{building.zone: III}, {building.system: masonry}]
