tables:
  drift: {storey: 0.004} # no tighter limit for irregular buildings
  diaphragm: {bow: 1.5}
  static_height: # cl. 7.8.1
    regular: {II: 90 m, III: 90 m, IV: 40 m, V: 40 m}
    irregular: {II: 40 m, III: 40 m, IV: 12 m, V: 12 m}

define:
  irregular: >-
    building.greatest_lesser_share > table.projection_share
    or building.highest_offset_storey > 0
    or building.greatest_plane_angle > table.greatest_skew.degrees * deg
    or building.greatest_adjacent_mass_ratio > table.mass_ratio
    or max(building.greatest_width_ratio, 1 / building.least_width_ratio) > table.width_ratio
    or building.greatest_in_plane_share > table.in_plane_share
    or building.greatest_opening_share > table.floor_opening.whole
    or building.least_strength_share < table.weak_storey
    or building.greatest_twist > table.torsion.irregular
    or building.least_stiffness_share < table.soft_storey.of_above
    or building.least_share_of_three_above < table.soft_storey.of_three_above

rules:
- id: is1893.system-permitted
  clause: Table 7
  source: text
  when: severe_zone and building.system in ("rc-wall", "rc-dual")
  require: building.is_ductile
  remedy: "Design and detail the walls as ductile ones, and say so in the project file (ductile: true)."
  examples:
    given: {building.zone: IV, building.system: rc-wall, building.system_row: ordinary RC walls}
    pass: {building.is_ductile: true}
    fail: {building.is_ductile: false}
    not_applicable: [{building.zone: III}, {building.system: rc-frame}]

- {id: is1893.dual-system, clause: Table 7, source: text}

- id: is1893.diaphragm-flexibility
  clause: "7.7.2.2"
  source: text
  require: floor.pieces <= 1 and (floor.is_monolithic or floor.has_topping)
  let: {fault: '"in separate pieces" if floor.pieces > 1 else "neither cast in place nor given a reinforced topping"'}
  message: >-
    {count} {count|floor is|floors are} {fault}. Without proof, {cite} takes as rigid only one monolithic or
    topped slab. The figures of this report assume rigid floors.
  remedy: >-
    Have the engineer show that the floor bows by no more than {table.diaphragm.bow} times its mean movement, or
    else analyse it as flexible.
  examples:
    given: {building.system: rc-frame, floor.pieces: 1, floor.has_topping: false}
    pass: [{floor.is_monolithic: true}, {floor.is_monolithic: false, floor.has_topping: true}]
    fail: [{floor.is_monolithic: false}, {floor.is_monolithic: true, floor.pieces: 2}]

- id: is1893.dynamic-analysis
  clause: "7.8.1"
  source: text
  require: building.height <= if_regular and (building.height <= if_irregular or not irregular)
  let:
    if_regular: table.static_height.regular[building.zone]
    if_irregular: table.static_height.irregular[building.zone]
    cause: '"taller" if building.height > if_regular else "irregular"'
  message: >-
    The design needs a dynamic analysis. In zone {building.zone}, {cite} allows the static method alone up to
    {if_regular} for a regular building and {if_irregular} for an irregular one, and this one is {cause}.
  examples:
    given: {building.system: rc-frame, building.zone: IV}
    pass: {building.height: 12 m}
    fail: [{building.height: 41 m}, {building.height: 13 m, building.greatest_twist: 1.3}]
    undetermined: {building.height: 13 m}

- {id: is1893.drift, clause: "7.11.1", source: text}
- {id: is1893.separation, source: text}
- {id: is1893.vertical-projection, source: text}
- {id: is1893.horizontal-projection, source: text}
- {id: is1893.footing-ties, source: text}
- {id: is1893.declared-zone, clause: Table 2, source: text}
- {id: is1893.declared-importance, clause: Table 6, source: text}
- {id: is1893.declared-reduction, clause: Table 7, source: text}
- {id: is1893.declared-period, clause: "7.6", source: text}
- {id: is1893.declared-weight, source: text}
- {id: is1893.declared-base-shear, clause: "7.5.3", source: text}
