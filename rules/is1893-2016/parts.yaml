# Projecting parts and foundations (cl. 7.12).
tables:
  projection:
    times: 5
    negligible: 0.5 kN # our own choice
  tie_share: 0.25 # of Ah, times the column's load

rules:
- id: is1893.vertical-projection
  title: Parapets, tanks and head rooms are designed for the amplified force
  clause: "7.12.2.1"
  source: unconfirmed
  severity: note
  for: projection
  when: projection.is_upright
  let: {coefficient: table.projection.times * building.ah}
  require: coefficient * projection.weight <= table.projection.negligible
  message: >-
    {count} {count|part stands|parts stand} up from a roof or floor. {cite} has {count|it|each} designed for
    {table.projection.times} Ah, or {coefficient:percent} of its weight: {actual} sideways.
  why: The top of a building shakes several times as hard as the ground, and what falls from it kills.
  remedy: >-
    Design {count|it|each} and its fixing for that force, adding the contents of a tank. Give a masonry
    parapet RC posts and a coping.
  examples:
    given: {projection.is_upright: true, building.ah: 0.06}
    pass: {projection.weight: 0.2 kN}
    fail: {projection.weight: 40 kN}
    not_applicable: {projection.is_upright: false}

- id: is1893.horizontal-projection
  title: Balconies and sunshades are designed for the amplified vertical force
  clause: "7.12.2.2"
  source: unconfirmed
  severity: note
  for: projection
  when: not projection.is_upright
  let: {coefficient: table.projection.times * building.av}
  require: coefficient * projection.weight <= table.projection.negligible
  message: >-
    {count} {count|slab cantilevers|slabs cantilever} from the building. {cite} has {count|it|each} designed for
    {table.projection.times} Av, or {coefficient:percent} of its weight: {actual} up or down.
  why: A cantilever has no second way to carry its load when vertical shaking cracks its root.
  remedy: Design {count|it|each} and its anchorage for that force on top of gravity.
  examples:
    given: {projection.is_upright: false, building.av: 0.04}
    pass: {projection.weight: 0.2 kN}
    fail: {projection.weight: 25 kN}
    not_applicable: {projection.is_upright: true}

- id: is1893.footing-ties
  title: Separate footings are tied together both ways
  clause: "7.12.1"
  source: unconfirmed
  severity: warning
  for: footing
  when: severe_zone and building.soil != "rock"
  require: footing.is_tied
  covered_by: [is4326.footing-ties]
  message: >-
    {count} {count|footing is|footings are} not tied in two directions. In zone {building.zone}, {cite} asks
    for ties unless the footings are on rock.
  why: Footings that move apart in soft ground bend the columns above them.
  remedy: >-
    Join {count|it to its neighbours|them} with tie or plinth beams both ways, designed for a push or pull of
    {table.tie_share * building.ah * footing.column_load}; take the larger column of each pair.
  examples:
    given: {building.zone: IV, building.soil: medium, building.ah: 0.06, footing.column_load: 800 kN}
    pass: {footing.is_tied: true}
    fail: {footing.is_tied: false}
    not_applicable: [{building.zone: III}, {building.soil: rock}]
