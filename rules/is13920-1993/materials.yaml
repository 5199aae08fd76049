rules:
- id: is13920.concrete-grade
  source: secondary
  when: binds and building.storeys > 3
  let: {least: 20 * MPa}
  examples:
    given: {building.zone: IV, building.storeys: 6}
    pass: {concrete.strength: 20 MPa}
    fail: {concrete.strength: 15 MPa}
    not_applicable: {building.storeys: 3}

- id: is13920.steel-grade
  clause: "5.3"
  let: {is_listed: steel.proof <= 415 * MPa or steel.proof == 500 * MPa or steel.proof == 550 * MPa}
  require: steel.proof <= 415 * MPa or (is_listed and stretches_enough)
  message: >-
    {count} {count|member has|members have} {steel.grade} bars {fault}; {cite} asks for
    Fe 415 or lower, or Fe 500 or 550 with an elongation of {table.least_elongation} %.
  examples:
    given: {building.zone: IV}
    pass: [{steel.grade: Fe250, steel.proof: 250 MPa}, {steel.grade: Fe500D, steel.proof: 500 MPa}]
    fail: [{steel.grade: Fe500, steel.proof: 500 MPa}, {steel.grade: Fe600, steel.proof: 600 MPa}]
