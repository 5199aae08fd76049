# This edition has no minimum base shear, no period formula for walls and no factor for crowded buildings.
tables:
  least_base_shear: {II: 0, III: 0, IV: 0, V: 0}

  importance:
    ordinary: 1.0
    by_use: {school: 1.5, hospital: 1.5, assembly: 1.5, lifeline: 1.5}

  # Flat slabs, ordinary steel frames and timber have no row, and keep the values of the 2016 pack.
  reduction:
    rc-frame: {ordinary: 3, ductile: 5}
    rc-wall: {ordinary: 3, ductile: 4}
    rc-dual: {ordinary: 3, ductile: 5}
    flat-slab: {ordinary: 3, ductile: 3}
    steel-frame: {ordinary: 3, ductile: 5}
    braced-steel-frame: {ordinary: 4, ductile: 4}
    masonry: {plain: 1.5, banded: 2.5, barred: 3.0, reinforced: 3.0}
    timber: {ordinary: 1.5, ductile: 1.5}

  coefficient:
    static_from: 0
    least_when_stiff: 0.5 # times Z
    greatest_importance_ratio: 1.0 # I / R
    steel_damping: 1.4 # Table 3, at 2 %
    vertical_share: 0.66667
    vertical_of: horizontal

  wall_period: {}

  force_clauses:
    weight: cl. 7.4
    zone_factor: Table 2
    importance: Table 6
    reduction: Table 7
    period: cl. 7.6
    coefficient: cl. 6.4.2
    vertical: cl. 6.4.5
    base_shear: cl. 7.5.3
    floor_forces: cl. 7.7.1
