tables:
  # cl. 6.2.1 and 6.2.2. The least is a factor on sqrt(fck) / fy, on the gross or the effective section.
  beam_steel: {least_factor: 0.24, least_on: gross, most_ratio: 0.025}

rules:
- id: is13920.beam-bars
  title: Frame beams have two bars top and bottom all along
  clause: "6.2.1"
  source: text
  severity: error
  for: beam_cage
  when: binds
  let:
    size: 12 * mm
    has_two: beam.fewest_bars >= 2
  require: has_two and beam.corner_bar >= size
  group: [has_two]
  message: >-
    {count} frame {count|beam has|beams have} a face with {"no two bars as thick as" if has_two else "fewer than two bars of"}
    {size} along part of the span; {cite} asks for two, top and bottom, all along.
  why: An earthquake reverses the moments, so any section may be pulled on either face.
  remedy: Run two bars of {size} or more along the whole top, and two along the whole bottom.
  examples:
    given: {building.zone: IV}
    pass: {beam.fewest_bars: 2, beam.corner_bar: 12 mm}
    fail: [{beam.fewest_bars: 1, beam.corner_bar: 0 mm}, {beam.fewest_bars: 3, beam.corner_bar: 10 mm}]
    undetermined: {}

- id: is13920.beam-min-steel
  title: Each face of a frame beam has the least steel
  clause: "6.2.1"
  source: secondary
  severity: error
  for: beam_cage
  when: binds and hinges
  let:
    depth: beam.depth if table.beam_steel["least_on"] == "gross" else beam.effective_depth
    ratio: table.beam_steel["least_factor"] * sqrt(beam.fck / MPa) * MPa / beam.fy
  require: beam.least_steel >= ratio * beam.width * depth
  group: [beam.width, beam.depth]
  message: "{count} frame {count|beam has|beams have} only {actual} of steel on one face; {cite} asks for {limit}."
  why: With too little steel, the bars snap as soon as the concrete cracks.
  remedy: Give the top and the bottom at least {limit} each, all along.
  examples:
    given: {building.zone: IV, beam.is_coupling: false, beam.width: 250 mm, beam.depth: 450 mm, beam.effective_depth: 404 mm, beam.fck: 30 MPa, beam.fy: 500 MPa}
    pass: {beam.least_steel: 402 mm2}
    fail: {beam.least_steel: 226 mm2}

- id: is13920.beam-max-steel
  title: No face of a frame beam has too much steel
  clause: "6.2.2"
  source: text
  severity: error
  for: beam_cage
  when: binds
  require: beam.greatest_steel <= table.beam_steel["most_ratio"] * beam.width * beam.effective_depth
  group: [beam.width, beam.depth]
  message: "{count} frame {count|beam has|beams have} {actual} of steel on one face; {cite} allows {limit}."
  why: With too much steel, the concrete crushes before the bars can yield.
  remedy: Keep each face to {limit}, and enlarge the {count|beam|beams} if that is too weak.
  examples:
    given: {building.zone: IV, beam.width: 250 mm, beam.depth: 450 mm, beam.effective_depth: 400 mm}
    pass: {beam.greatest_steel: 2500 mm2}
    fail: {beam.greatest_steel: 2945 mm2}

- id: is13920.beam-bottom-steel
  title: At a support the bottom steel is half the top steel
  clause: "6.2.3"
  source: text
  severity: error
  for: beam_cage
  when: binds and hinges
  require: beam.end_bottom_steel >= 0.5 * beam.end_top_steel
  message: >-
    {count} frame {count|beam has|beams have} {actual} of bottom steel under {beam.end_top_steel} of top steel at a
    support; {cite} asks for {limit}.
  why: Sway puts the bottom of a beam in tension at the column, where gravity alone never does.
  remedy: Carry at least {limit} of bottom bars into the support.
  examples:
    given: {building.zone: IV, beam.is_coupling: false, beam.end_top_steel: 804 mm2}
    pass: {beam.end_bottom_steel: 402 mm2}
    fail: {beam.end_bottom_steel: 226 mm2}

- id: is13920.beam-span-steel
  title: Each face keeps a quarter of the top steel at the supports
  clause: "6.2.4"
  source: text
  severity: error
  for: beam_cage
  when: binds and hinges
  require: beam.least_steel >= 0.25 * beam.greatest_end_steel
  message: >-
    In {count} frame {count|beam|beams} a face drops to {actual} of steel, against {beam.greatest_end_steel} on top at
    a support; {cite} asks for {limit}.
  why: The point where the moment changes sign moves far along the span in an earthquake.
  remedy: Keep at least {limit} on the top and on the bottom, all along.
  examples:
    given: {building.zone: IV, beam.is_coupling: false, beam.greatest_end_steel: 1885 mm2}
    pass: {beam.least_steel: 628 mm2}
    fail: {beam.least_steel: 402 mm2}

- id: is13920.beam-anchorage
  title: Beam bars are anchored in the end joints
  clause: "6.2.5"
  source: text
  severity: error
  for: beam_cage
  when: binds and beam.has_anchored_bars
  require: beam.anchorage >= (beam.development_diameters + 10) * beam.anchored_bar - beam.bend_allowance
  group: [beam.anchored_bar]
  message: >-
    {count} frame {count|beam has|beams have} {beam.anchored_bar} bars that go only {actual} past the face of the
    support; {cite} asks for {limit}.
  why: The concrete at the column's face cracks away, and a short bar then pulls out of the joint.
  remedy: Take the bars to the far side of the column and bend them into it, at least {limit} in all, or use thinner bars.
  examples:
    given: {building.zone: IV, beam.has_anchored_bars: true, beam.anchored_bar: 16 mm, beam.development_diameters: 48.5}
    pass: {beam.anchorage: 810 mm, beam.bend_allowance: 128 mm}
    fail: {beam.anchorage: 810 mm, beam.bend_allowance: 0 mm}
    not_applicable: {beam.has_anchored_bars: false}

- id: is13920.beam-laps
  title: Beam bars are lapped well, and away from the hinges
  clause: "6.2.6"
  source: text
  severity: error
  for: beam_cage
  when: binds and beam.has_laps
  let:
    length: beam.development_diameters * beam.lap_bar
    clearance: max(table.beam_links["hinge_depths"] * beam.effective_depth, beam.clear_span / 4)
    share: 50 * percent
    spacing: 150 * mm
    long: beam.lap_length >= length
    clear: beam.lap_clearance >= clearance
    staggered: beam.lapped_share <= share
    fault: >-
      "that are too short, at" if not long
      else "too near a support, at" if known(clear) and not clear
      else "of too many bars at one section, namely" if known(staggered) and not staggered
      else "with links too far apart, at"
    bound: >-
      "asks for at least" if not long or (known(clear) and not clear) else "allows at most"
  require: long and clear and staggered and beam.lap_link_spacing <= spacing
  group: [fault]
  message: "{count} frame {count|beam has|beams have} laps {fault} {actual}; {cite} {bound} {limit}."
  why: A lap slips when the cover spalls, which it does first at the hinges.
  remedy: >-
    Lap no more than {share} of a face at one place, over {length}, at least {clearance} from the supports, with links at {spacing}.
  examples:
    given:
      {building.zone: IV, beam.has_laps: true, beam.development_diameters: 48.5, beam.lap_bar: 16 mm, beam.effective_depth: 400 mm,
       beam.clear_span: 4000 mm, beam.lap_length: 800 mm, beam.lap_clearance: 1000 mm, beam.lapped_share: 50 percent, beam.lap_link_spacing: 150 mm}
    pass: {}
    fail:
    - {beam.lap_length: 640 mm}
    - {beam.lap_clearance: 900 mm}
    - {beam.lapped_share: 100 percent, beam.lap_clearance: unknown}
    - {beam.lap_link_spacing: 200 mm}
    not_applicable: {beam.has_laps: false}
    undetermined: {beam.lap_clearance: unknown}
