# What the structural system may be, and what analysis it needs.
tables:
  dual_system: {frame_share: 0.25, load_factor: 1.5}
  flat_slab:
    drift: 0.001
    framed_edge: 0.6 # our own choice: more of the two edges than one alone can give
  diaphragm: {aspect_ratio: 3, bow: 1.2, topping: 50 mm, roof_topping: 75 mm}
  static_height: 15 m

define:
  irregular: >-
    building.greatest_projection_share > table.projection_share
    or building.highest_offset_storey > 0
    or building.greatest_plane_angle > table.greatest_skew.degrees * deg
    or building.greatest_mass_ratio > table.mass_ratio
    or building.greatest_width_ratio > table.width_ratio
    or building.greatest_in_plane_share > table.in_plane_share
    or building.has_floating_column
    or building.greatest_opening_share > table.floor_opening.whole
    or building.greatest_edge_opening_share > table.floor_opening.on_edge
    or building.least_strength_share < table.weak_storey
    or building.greatest_twist > table.torsion.irregular
    or building.least_stiffness_share < table.soft_storey.of_above
    or building.least_modal_mass < table.modes.least_mass

rules:
- id: is1893.system-permitted
  title: The system is permitted in the zone
  clause: Table 9, Note 1
  source: unconfirmed
  severity: error
  for: building
  when: high_zone and building.system != "timber"
  let:
    is_plain: building.bearing_masonry == "plain"
    mend: >-
      "Give every bearing wall the bands of IS 4326, and draw or declare them" if is_plain
      else "Design and detail it as the ductile variant, and say so in the project file (ductile: true)"
  require: not is_plain and (building.system == "masonry" or building.is_ductile)
  covered_by: [is4326.lintel-band, is4326.roof-band]
  message: >-
    The building relies on {building.system_row}, which {cite} does not permit in zone {building.zone}.
  why: A system that is not built to yield fails suddenly in the strong shaking that this zone can have.
  remedy: "{mend}."
  examples:
    given: {building.zone: III, building.system: rc-frame, building.bearing_masonry: none,
            building.system_row: ordinary RC moment frames}
    pass: [{building.is_ductile: true}, {building.system: masonry, building.bearing_masonry: banded}]
    fail: [{building.is_ductile: false}, {building.system: masonry, building.bearing_masonry: plain}]
    not_applicable: {building.zone: II}

- id: is1893.dual-system
  title: The frames of a dual system can carry a quarter of the shear alone
  clause: Table 9
  source: secondary
  severity: warning
  for: sway
  when: building.system == "rc-dual"
  let: {needed: table.dual_system.load_factor * table.dual_system.frame_share * sway.shear}
  require: sway.frame_strength >= needed
  message: >-
    The columns can resist about {actual} along {direction.axis}. To count as a dual system, {cite} asks
    that the frames alone carry {table.dual_system.frame_share:percent} of the shear, which is {limit} factored.
  why: The higher R of a dual system relies on the frames standing when the walls have cracked.
  remedy: >-
    Add {needed - sway.frame_strength} of strength to the frames, or design it as a wall building, with that
    system's R (system: rc-wall in the project file).
  examples:
    given: {building.system: rc-dual, direction.axis: X, sway.shear: 1000 kN}
    pass: {sway.frame_strength: 375 kN}
    fail: {sway.frame_strength: 200 kN}
    not_applicable: {building.system: rc-frame}

- id: is1893.flat-slab
  title: Flat slabs have RC walls and perimeter frames, and sway little
  clause: Table 9
  source: unconfirmed
  # A shortfall of strength rests on our estimate.
  severity: [{when: high_zone and not is_laid_out, is: error}, {is: warning}]
  for: direction
  when: building.system == "flat-slab"
  let:
    has_frames: direction.framed_edge_share >= table.flat_slab.framed_edge
    is_laid_out: direction.has_walls_throughout and has_frames and direction.roof_drift_ratio <= table.flat_slab.drift
    walls_suffice: direction.wall_capacity >= table.dual_system.load_factor
    frames_suffice: direction.perimeter_capacity >= table.dual_system.load_factor * table.dual_system.frame_share
    fault: >-
      "a storey has no RC wall" if not direction.has_walls_throughout
      else "a floor has no perimeter frame on one side or both" if not has_frames
      else "the roof sways too far" if not is_laid_out
      else "the RC walls are too weak, by our estimate" if not walls_suffice
      else "the perimeter frames are too weak, by our estimate"
  require: is_laid_out and walls_suffice and frames_suffice
  unit: percent
  group: [fault]
  message: >-
    Along {direction.axis}, {fault}. {cite} lists flat slabs only with ductile RC walls for the whole force,
    perimeter frames for {table.dual_system.frame_share:percent} of it, and a roof drift within
    {table.flat_slab.drift:percent}.
  why: Slab-to-column joints punch through when the building sways, and the floors fall on one another.
  remedy: >-
    Provide full-height RC walls along {direction.axis} that take the whole shear and hold the roof within
    {table.flat_slab.drift * building.height:mm}, and beams between the outer columns on every floor. Have the
    engineer check the slabs for punching.
  examples:
    given: {building.system: flat-slab, building.zone: IV, building.height: 16 m, direction.axis: X,
            direction.has_walls_throughout: true, direction.framed_edge_share: 1, direction.roof_drift_ratio: 0.001,
            direction.wall_capacity: 1.5, direction.perimeter_capacity: 0.375}
    pass: {}
    fail: [{direction.roof_drift_ratio: 0.002}, {direction.has_walls_throughout: false},
           {direction.framed_edge_share: 0.5}, {direction.wall_capacity: 1.4}, {direction.perimeter_capacity: 0.3}]
    not_applicable: {building.system: rc-frame}

- id: is1893.diaphragm-flexibility
  title: Floors may be taken as rigid in their plane
  clause: "7.6.4"
  source: secondary
  severity: warning
  for: floor
  # A floor that is mostly open fails is1893.floor-opening, which has it modelled as flexible.
  when: building.system != "timber" and not is_mostly_open
  let:
    is_mostly_open: known(floor.opening_share) and floor.opening_share > table.floor_opening.whole
    fault: >-
      "in separate pieces" if floor.pieces > 1
      else "too long and narrow" if floor.aspect_ratio >= table.diaphragm.aspect_ratio else "not cast in place"
  # The topping that a project can declare is that of IS 4326, which is thinner than this clause asks.
  require: floor.pieces <= 1 and floor.aspect_ratio < table.diaphragm.aspect_ratio and floor.is_monolithic
  group: [fault]
  message: >-
    {count} {count|floor is|floors are} {fault}. Without proof, {cite} takes as rigid only a single cast or
    topped slab under {table.diaphragm.aspect_ratio} times as long as it is wide; here that ratio is
    {floor.aspect_ratio}. The figures of this report assume rigid floors.
  why: A flexible floor loads each wall or frame by the area beside it, not by its stiffness.
  remedy: >-
    Have the engineer show that the floor bows by no more than {table.diaphragm.bow} times its mean movement, or
    else analyse it as flexible. Precast units need a reinforced topping of {table.diaphragm.topping}, or
    {table.diaphragm.roof_topping} on a roof.
  examples:
    given: {building.system: rc-frame, floor.is_monolithic: true, floor.pieces: 1, floor.aspect_ratio: 2.9}
    pass: {}
    fail: [{floor.aspect_ratio: 4}, {floor.is_monolithic: false}, {floor.pieces: 2}]
    not_applicable: [{building.system: timber}, {floor.opening_share: 0.6}]

- id: is1893.dynamic-analysis
  title: A dynamic analysis is made where it is needed
  clause: "7.7.1"
  source: secondary
  severity: note
  for: building
  when: engineered
  require: not high_zone and building.height < table.static_height and not irregular
  let:
    cause: >-
      "is in a higher zone" if high_zone else "is taller" if building.height >= table.static_height
      else "is irregular"
  message: >-
    The design needs a dynamic analysis. {cite} allows the static method alone only for a regular building
    under {table.static_height} in zone II, and this one {cause}.
  why: The static method assumes one simple mode, and misses the forces of the others.
  remedy: >-
    Have the engineer make a response spectrum analysis, with its forces scaled up to the static base shear.
  examples:
    given: &regular
      building.system: rc-frame
      building.zone: II
      building.height: 9 m
      building.greatest_projection_share: 0
      building.highest_offset_storey: 0
      building.greatest_plane_angle: 0 deg
      building.greatest_mass_ratio: 1
      building.greatest_width_ratio: 1
      building.greatest_in_plane_share: 0
      building.has_floating_column: false
      building.greatest_opening_share: 0
      building.greatest_edge_opening_share: 0
      building.least_strength_share: 1
      building.greatest_twist: 1.1
      building.least_stiffness_share: 1.1
      building.least_modal_mass: 0.95
    pass: {building.height: 14.9 m}
    fail: [{building.zone: III}, {building.height: 15 m}, {building.greatest_mass_ratio: 1.6}]
    not_applicable: {building.system: masonry}
    undetermined: {building.greatest_twist: unknown}

- id: is1893.vertical-shaking
  title: Vertical shaking is included where it is needed
  clause: "6.3.3.1"
  source: secondary
  severity: note
  for: building
  when: engineered
  require: not severe_zone and not irregular and building.soil != "soft"
  let:
    cause: '"in zones IV and V" if severe_zone else "on soft soil" if known(building.soil) and building.soil == "soft" else "in an irregular building"'
  message: The design must include vertical shaking, as {cite} asks {cause}.
  why: Vertical shaking adds to gravity in beams, cantilevers and columns, and takes from it in turn.
  remedy: Have the engineer add a vertical coefficient of {building.av} to the load combinations.
  examples:
    given: *regular
    pass: {building.soil: medium}
    fail: [{building.soil: soft, building.av: 0.03}, {building.zone: IV, building.av: 0.04}]
    not_applicable: {building.system: masonry}
