tables:
  beam_steel: {least_factor: 0.24, least_on: effective, most_ratio: 0.025}
  hooks: {tail_diameters: 10, tail_mm: 75}
  beam_links:
    hinge_depths: 2
    depth_divisor: 4
    bar_times: 8
    most_mm: 300                    # IS 456 cl. 26.5; this edition has no cap of its own
    least_mm: 100
    mid_depth_divisor: 2
    diameter_mm: 6
    long_diameter_mm: 8
    long_span_m: 5
  hinge: {overstrength: 1.4, gravity_factor: 1.2, concrete_share: 1}

rules:
- {id: is13920.beam-axial, clause: "6.1.1", let: {share: 0.1}}
- {id: is13920.beam-proportion, clause: "6.1.2"}
- {id: is13920.beam-width, clause: "6.1.3"}
- id: is13920.beam-depth
  clause: "6.1.4"
  severity: note
  message: >-
    {count} frame {count|beam is|beams are} {actual} deep over a clear span of {beam.clear_span}; {cite} prefers {limit} at most.
- id: is13920.beam-bars
  require: has_two
  message: >-
    {count} frame {count|beam has|beams have} a face with fewer than two bars along part of the span;
    {cite} asks for two, top and bottom, all along.
  remedy: Run two bars along the whole top, and two along the whole bottom.
  examples:
    given: {building.zone: IV}
    pass: {beam.fewest_bars: 2}
    fail: {beam.fewest_bars: 1}
- {id: is13920.link-hooks, clause: "6.3.1, 7.3.1"}
- {id: is13920.beam-first-link, clause: "6.3.5"}
- {id: is13920.beam-mid-links, clause: "6.3.5"}
- {id: is13920.coupling-beam, clause: "9.5", severity: note}
