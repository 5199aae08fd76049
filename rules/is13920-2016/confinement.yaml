tables:
  confinement:                      # cl. 7.6.1
    least_length_mm: 450
    height_divisor: 6
    side_divisor: 4
    bar_times: 6
    most_mm: 100
    least_mm: 0                     # closer links than this are never asked for
  confining_steel:                  # Ash / (s h) is fck / fy times the larger of factor x (Ag / Ak - 1) and floor
    round: {factor: 0.09, floor: 0.024}
    rectangular: {factor: 0.18, floor: 0.05}
  link_sizes: {8: 8, 10: 10, 12: 12, 16: 16, 20: 20, .inf: 25}      # those that are sold, for remedies
  joint: {face_cover: 0.75, bar_overstress: 1.25}       # cl. 9.2.1 and 9.1.2

define:
  confined_length: >-
    max(column.greatest_side, column.clear_height / table.confinement["height_divisor"], table.confinement["least_length_mm"] * mm)
  # Amendment 1 left only the bar limit. The first print had all three, and they are still advised.
  confining_spacing: table.confinement["bar_times"] * column.smallest_bar
  advised_spacing: >-
    min(column.least_side / table.confinement["side_divisor"], confining_spacing, table.confinement["most_mm"] * mm)
  confining_ratio: >-
    column.fck / column.link_fy * (
    max(table.confining_steel["round"]["factor"] * (column.area / column.core_area - 1), table.confining_steel["round"]["floor"])
    if column.has_round_links else
    max(table.confining_steel["rectangular"]["factor"] * (column.area / column.core_area - 1), table.confining_steel["rectangular"]["floor"]))
  links_confine_throughout: column.widest_link_spacing <= confining_spacing and column.least_link_ratio >= confining_ratio
  # Bars that are given outweigh a declaration.
  confined_throughout: links_confine_throughout if known(links_confine_throughout) else column.is_declared_confined

rules:
- id: is13920.confinement-length
  title: Confining links run far enough from each joint
  clause: "7.6.1"
  source: text
  severity: error
  for: column_cage
  when: binds and column.is_frame
  let:
    rest_confines: column.end_link_spacing <= confining_spacing and column.end_link_ratio >= confining_ratio
    reach: column.close_length if column.close_length >= confined_length or not rest_confines else confined_length
  require: reach >= min(confined_length, column.clear_height)
  message: "In {count} {count|column|columns} the close links stop {actual} from a joint; {cite} asks for {limit}."
  why: A column hinges over about its own depth, and bursts where the close links stop.
  remedy: Carry the close links {round_up(confined_length, 10 * mm)} from the joint at each end.
  examples:
    given:
      {building.zone: IV, column.is_frame: true, column.least_side: 350 mm, column.greatest_side: 350 mm, column.clear_height: 2750 mm,
       column.smallest_bar: 16 mm, column.fck: 30 MPa, column.link_fy: 500 MPa, column.area: 122500 mm2, column.core_area: 72900 mm2,
       column.has_round_links: false, column.end_link_spacing: 150 mm, column.end_link_ratio: 0.004}
    pass:
    - {column.close_length: 500 mm}
    - {column.close_length: 200 mm, column.end_link_spacing: 75 mm, column.end_link_ratio: 0.008}
    fail: {column.close_length: 450 mm}

- id: is13920.confinement-spacing
  title: Confining links are close together
  clause: "7.6.1"
  source: text
  severity: [{when: is_required, is: error}, {is: warning}]
  for: column_cage
  when: binds and column.is_frame
  let:
    is_required: column.face_link_spacing > confining_spacing
    widest: confining_spacing if is_required else advised_spacing
  require: column.face_link_spacing <= widest
  message: >-
    {count} {count|column has|columns have} links {actual} apart next to a joint; {cite}
    {"allows" if is_required else "allows that since Amendment 1, but as first printed it allowed only"} {limit}.
  why: Between links that are too far apart, the main bars buckle and the core falls out.
  remedy: Space the links at {round_down(advised_spacing, 5 * mm)} or less for {round_up(confined_length, 10 * mm)} from each joint.
  examples:
    given:
      {building.zone: IV, column.is_frame: true, column.least_side: 350 mm, column.greatest_side: 350 mm, column.clear_height: 2750 mm,
       column.smallest_bar: 16 mm}
    pass: {column.face_link_spacing: 85 mm}
    fail: [{column.face_link_spacing: 150 mm}, {column.face_link_spacing: 95 mm}]

- id: is13920.confinement-area
  title: Confining links are heavy enough
  clause: "7.6.1"
  source: text
  severity: error
  for: column_cage
  when: binds and column.is_frame and column.has_links
  let: {shortfall: confining_ratio / column.face_link_ratio}
  require: column.face_link_area >= column.face_link_area * shortfall
  group: [column.least_side, column.greatest_side]
  message: >-
    In {count} {count|column|columns} the bar of a confining link has an area of {actual};
    at this spacing and with these legs, {cite} asks for {limit}.
  why: The links must squeeze the core hard enough to make up for the cover that spalls.
  remedy: >-
    Use links of {row_for(table.link_sizes, sqrt(4 * column.face_link_area * shortfall / pi) / mm)} mm, close them up to
    {round_down(column.face_link_spacing / shortfall, 5 * mm)}, or add cross-ties.
  examples:
    given:
      {building.zone: IV, column.is_frame: true, column.has_links: true, column.has_round_links: false, column.fck: 30 MPa,
       column.link_fy: 500 MPa, column.area: 122500 mm2, column.core_area: 72900 mm2, column.face_link_area: 78.54 mm2}
    pass: {column.face_link_spacing: 79 mm, column.face_link_ratio: 0.007364}
    fail: {column.face_link_spacing: 85 mm, column.face_link_ratio: 0.006844}

- id: is13920.confinement-footing
  title: Confining links go on into the footing
  clause: "7.6.2"
  source: text
  severity: error
  for: column_cage
  when: binds and column.is_frame and column.is_founded
  require: column.footing_confinement >= 300 * mm
  message: "The close links of {count} {count|column|columns} go {actual} into the footing; {cite} asks for {limit}."
  why: The hinge at a column's foot reaches down into the footing.
  remedy: Carry the confining links, at the same spacing, at least {limit} into the footing.
  examples:
    given: {building.zone: IV, column.is_frame: true, column.is_founded: true}
    pass: {column.footing_confinement: 300 mm}
    fail: {column.footing_confinement: 0 mm}
    not_applicable: {column.is_founded: false}

- id: is13920.confinement-height
  title: Columns that bend mostly one way are confined over their whole height
  clause: "7.6.3"
  source: text
  severity: warning
  for: column_cage
  when: binds and column.is_frame and not column.is_in_wall and column.contraflexure_offset > 0.25
  require: confined_throughout
  message: >-
    In {count} {count|column|columns} the earthquake moment does not change sign within the middle half of the height,
    so {cite} asks for confining links all the way up.
  why: A column that bends like a cantilever yields over far more than its ends.
  remedy: Carry the confining links, at {round_down(advised_spacing, 5 * mm)} or less, over the whole height, or stiffen the beams.
  examples:
    given:
      {building.zone: IV, column.is_frame: true, column.is_in_wall: false, column.contraflexure_offset: 0.4, column.least_side: 450 mm,
       column.smallest_bar: 20 mm, column.fck: 25 MPa, column.link_fy: 500 MPa, column.area: 202500 mm2, column.core_area: 136900 mm2,
       column.has_round_links: false, column.least_link_ratio: 0.005}
    pass: {column.widest_link_spacing: 90 mm}
    fail: {column.widest_link_spacing: 200 mm}
    not_applicable: {column.contraflexure_offset: 0.1}

- id: is13920.captive-column
  title: Columns that are held over part of their height are confined over all of it
  clause: "7.6.4"
  source: text
  severity: warning
  for: column
  when: column.is_frame and binds and column.held_by != "nothing"
  let:
    holder: >-
      "a wall that stops short of the beam" if column.held_by == "wall"
      else "a plinth, lintel or landing beam" if column.held_by == "beam" else "a stair or a landing"
    way_out: '"leave a gap beside the wall" if column.held_by == "wall" else "free the column from what holds it"'
  require: confined_throughout
  group: [column.held_by]
  message: >-
    {count} {count|column is|columns are} held part of the way up by {holder}, which leaves a short length of
    {column.free_height}; {cite} asks for confining links over the whole height.
  why: A short length of column is far stiffer than its neighbours, draws their shear, and breaks diagonally.
  remedy: >-
    Carry the confining links over the whole height, or {way_out}. If the drawings already do, give the bars or list the
    {count|column|columns} under detailing.confined_columns.
  examples:
    given: {building.zone: IV, column.is_frame: true, column.held_by: wall, column.free_height: 900 mm, column.is_declared_confined: false}
    pass: {column.is_declared_confined: true}
    fail: [{}, {column.is_declared_confined: true, column.widest_link_spacing: 200 mm, column.smallest_bar: 16 mm, column.least_side: 400 mm}]
    not_applicable: {column.held_by: nothing}

- id: is13920.column-under-wall
  title: Columns under a wall that stops are confined over their whole height
  clause: "7.6.5"
  source: text
  severity: warning
  for: column
  when: (column.is_frame or column.is_gravity) and binds and column.stiff_neighbour != "nothing"
  let:
    where: >-
      "under a structural wall that goes no lower" if column.stiff_neighbour == "wall above"
      else "in an open storey, under infill walls" if column.stiff_neighbour == "infill above" else "on a wall"
  require: confined_throughout
  group: [column.stiff_neighbour]
  message: "{count} {count|column stands|columns stand} {where}; {cite} asks for confining links over the whole height."
  why: The stiff wall hardly bends, so the columns next to it take the whole sway and its overturning force.
  remedy: >-
    Carry the confining links over the whole height, and a development length on into the wall. If the drawings
    already do, give the bars or list the {count|column|columns} under detailing.confined_columns.
  examples:
    given: {building.zone: IV, column.is_frame: true, column.stiff_neighbour: wall above, column.is_declared_confined: false}
    pass: {column.is_declared_confined: true}
    fail: {}
    not_applicable: {column.stiff_neighbour: nothing}

- id: is13920.joint-links
  title: The column's links go on through the joints
  clause: "9.2.1"
  source: text
  severity: error
  for: joint
  when: binds
  let:
    share: 0.5 if joint.confined_faces == 4 else 1
    widest: 150 * mm
    needed: share * confining_ratio / joint.link_ratio * joint.link_area
    close: joint.link_spacing <= widest
    fault: '"links that are too light, with a bar of" if close else "a length without links of"'
    bound: >-
      "asks for at least" if close else "allows at most"
  require: close and joint.link_area >= needed
  group: [fault]
  message: "{count} {count|joint has|joints have} {fault} {actual}; {cite} {bound} {limit}."
  why: A joint with no links cracks diagonally, and the column's bars then buckle out of it.
  remedy: Carry the column's confining links through the {count|joint|joints}, at no more than {widest}.
  examples:
    given:
      {building.zone: IV, joint.confined_faces: 2, joint.link_spacing: 100 mm, joint.link_area: 78.5 mm2, joint.link_ratio: 0.005,
       column.fck: 25 MPa, column.link_fy: 500 MPa, column.area: 202500 mm2, column.core_area: 136900 mm2, column.has_round_links: false,
       column.least_side: 450 mm}
    pass: [{}, {joint.confined_faces: 4, joint.link_ratio: 0.0025}]
    fail: [{joint.link_ratio: 0.0025}, {joint.link_spacing: 450 mm, joint.link_ratio: 0, joint.link_area: 0 mm2}]
