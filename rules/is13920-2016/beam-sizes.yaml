tables:
  beam_span_in_depths: 4            # cl. 6.1.3; a deeper beam between two walls is a coupling beam

rules:
- id: is13920.beam-width
  title: Frame beams are at least 200 mm wide
  clause: "6.1.2"
  source: text
  severity: error
  for: beam
  when: beam.is_frame and binds
  let: {least: 200 * mm}
  require: beam.width >= least
  group: [beam.width]
  message: "{count} frame {count|beam is|beams are} {actual} wide; {cite} asks for {limit}."
  why: A narrow beam has too small a core for its links to confine, and buckles sideways as it hinges.
  remedy: Make {count|it|them} at least {limit} wide.
  examples:
    given: {building.zone: IV, beam.is_frame: true}
    pass: {beam.width: 200 mm}
    fail: [{beam.width: 180 mm}, {beam.width: 180 mm, building.zone: II, building.claims_ductility: true}]
    not_applicable: [{beam.is_frame: false}, {building.zone: II, building.claims_ductility: false}]

- id: is13920.beam-proportion
  title: Frame beams are not much deeper than they are wide
  clause: "6.1.1"
  source: text
  severity: note
  for: beam
  when: beam.is_frame and binds and not beam.is_coupling
  let: {least: 0.3}
  require: beam.width / beam.depth > least
  group: [beam.width, beam.depth]
  message: >-
    {count} frame {count|beam is|beams are} {beam.width / mm} x {beam.depth}, so the width is {actual} of the depth;
    {cite} prefers more than {limit}.
  why: A thin, deep beam tends to twist once its cover has spalled.
  remedy: Make {count|it|them} at least {round_down(least * beam.depth, 10 * mm) + 10 * mm} wide, or shallower.
  examples:
    given: {building.zone: IV, beam.is_frame: true, beam.is_coupling: false, beam.width: 230 mm}
    pass: {beam.depth: 600 mm}
    fail: {beam.depth: 800 mm}
    not_applicable: {beam.is_coupling: true}

- id: is13920.beam-depth
  title: Frame beams are no deeper than a quarter of their clear span
  clause: "6.1.3"
  source: text
  severity: error
  for: beam
  when: beam.is_frame and binds and not beam.is_coupling
  require: beam.depth <= beam.clear_span / table.beam_span_in_depths
  message: >-
    {count} frame {count|beam is|beams are} {actual} deep over a clear span of {beam.clear_span}; {cite} allows {limit}.
  why: A short, deep beam fails in shear before it can hinge in bending.
  remedy: Make {count|it|them} no deeper than {limit}, or lengthen the clear span to {table.beam_span_in_depths * beam.depth}.
  examples:
    given: {building.zone: IV, beam.is_frame: true, beam.is_coupling: false, beam.depth: 450 mm}
    pass: {beam.clear_span: 1800 mm}
    fail: {beam.clear_span: 1500 mm}
    not_applicable: {beam.is_coupling: true}

- id: is13920.beam-overhang
  title: Frame beams are not much wider than their columns
  clause: "6.1.4"
  source: unconfirmed
  severity: error
  for: beam
  when: beam.is_frame and binds
  require: beam.width <= beam.support_width + 2 * min(beam.support_width, 0.75 * beam.support_depth)
  group: [beam.width]
  message: >-
    {count} frame {count|beam is|beams are} {actual} wide on a column {beam.support_width} wide; {cite} allows {limit}.
  why: Bars that pass far outside the column cannot hand their moment to it.
  remedy: Narrow the {count|beam|beams} to {limit}, or enlarge the columns.
  examples:
    given: {building.zone: IV, beam.is_frame: true, beam.support_width: 300 mm, beam.support_depth: 300 mm}
    pass: {beam.width: 750 mm}
    fail: {beam.width: 900 mm}
