tables:
  binding_zones: [III, IV, V]       # cl. 1.1.1; in zone II the standard is optional
  least_elongation: 14.5            # per cent
  elongation: {Fe415: 14.5, Fe415D: 18, Fe500: 12, Fe500D: 16, Fe550D: 14.5}   # the least of IS 1786

define:
  binds: building.zone in table.binding_zones or building.claims_ductility
  # Plain Fe 550 stretches less than plain Fe 500, which is already too little.
  stretches_enough: >-
    steel.tested_elongation >= table.least_elongation * percent if known(steel.tested_elongation)
    else table.elongation[steel.grade] * percent >= table.least_elongation * percent if steel.grade in table.elongation
    else steel.grade != "Fe550" and steel.tested_elongation >= table.least_elongation * percent

rules:
- id: is13920.concrete-grade
  title: The concrete is strong enough for ductile detailing
  clause: "5.2"
  source: text
  severity: error
  for: concrete
  when: binds
  let:
    least: 25 * MPa if building.height > 15 * m and building.zone in table.binding_zones else 20 * MPa
  require: concrete.strength >= least
  group: [concrete.strength]
  message: "{count} {count|member is|members are} of M{concrete.strength / MPa} concrete; {cite} asks for M{least / MPa} in this building."
  why: Weak concrete crushes and loses its grip on the bars before they can yield back and forth.
  remedy: Use M{least / MPa} or better.
  examples:
    given: {building.zone: IV, building.height: 12 m}
    pass: {concrete.strength: 20 MPa}
    fail: [{concrete.strength: 15 MPa}, {concrete.strength: 20 MPa, building.height: 18 m}]
    not_applicable: {building.zone: II, building.claims_ductility: false}
    undetermined: {}

- id: is13920.steel-grade
  title: The reinforcement is of a ductile grade
  clause: "5.3.1"
  source: secondary
  severity: error
  for: steel
  when: binds
  let:
    is_listed: steel.proof == 415 * MPa or steel.proof == 500 * MPa or steel.proof == 550 * MPa
    fault: '"that may break too soon after they yield" if is_listed else "of a grade that is not allowed"'
  require: is_listed and stretches_enough
  group: [steel.grade]
  message: >-
    {count} {count|member has|members have} {steel.grade} bars {fault}; {cite} asks for
    Fe 415, 500 or 550 with an elongation of {table.least_elongation} %.
  why: A bar that breaks soon after it yields lets a hinge fail while the building is still swaying.
  remedy: >-
    Use Fe 415, Fe 415D, Fe 500D or Fe 550D. If mill certificates show the elongation, give it as
    detailing.steel_elongation.
  examples:
    given: {building.zone: IV, steel.proof: 500 MPa}
    pass: [{steel.grade: Fe500D}, {steel.grade: Fe500, steel.tested_elongation: 16 percent}]
    fail:
    - {steel.grade: Fe500}
    - {steel.grade: Fe550, steel.proof: 550 MPa}
    - {steel.grade: Fe250, steel.proof: 250 MPa}
    - {steel.grade: Fe500D, steel.tested_elongation: 13 percent}
    undetermined: {steel.grade: Fe500S}
