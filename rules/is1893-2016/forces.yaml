# From weight to base shear. Seconds, metres and shares of g.
tables:
  zone_factor: {II: 0.10, III: 0.16, IV: 0.24, V: 0.36}
  least_base_shear: {II: 0.007, III: 0.011, IV: 0.016, V: 0.024}

  importance:
    ordinary: 1.0
    by_use: {school: 1.5, educational: 1.5, hospital: 1.5, assembly: 1.5, mall: 1.5, lifeline: 1.5}
    crowded: {residential: 1.2, hotel: 1.2, office: 1.2, shop: 1.2}
    crowd: 200
    area_per_person: 12.5 # our own estimate

  # The rows for walls, flat slabs and masonry are weakly confirmed or recalled. Timber is our own choice.
  reduction:
    rc-frame: {ordinary: 3, ductile: 5}
    rc-wall: {ordinary: 3, ductile: 4}
    rc-dual: {ordinary: 3, ductile: 5}
    flat-slab: {ordinary: 3, ductile: 3}
    steel-frame: {ordinary: 3, ductile: 5}
    braced-steel-frame: {ordinary: 4, ductile: 4.5}
    masonry: {plain: 1.5, banded: 2.0, barred: 2.5, reinforced: 3}
    timber: {ordinary: 1.5, ductile: 1.5}

  spectrum:
    plateau: 2.5
    rise: 0.1
    tail: 4.0
    corner: {rock: 0.40, medium: 0.55, soft: 0.67}
    decay: {rock: 1.00, medium: 1.36, soft: 1.67}
  coefficient:
    static_from: 0.1 # the static method reads the spectrum at this period or a longer one
    vertical_share: 0.66667
    vertical_of: plateau

  period:
    power: 0.75
    concrete_frame: 0.075
    steel_frame: 0.085
    other: 0.09
    infilled_share: 0.25 # our own choice: the share of the bays that makes a frame infilled
  wall_period: {walls: {factor: 0.075, constant: 0.2, longest: 0.9}}

  force_clauses:
    weight: cl. 7.4
    zone_factor: Table 3
    importance: Table 8
    reduction: Table 9
    period: cl. 7.6.2
    coefficient: cl. 6.4.2
    vertical: cl. 6.4.6
    least_base_shear: cl. 7.2.2
    base_shear: cl. 7.6.1
    floor_forces: cl. 7.6.3

  # The standard gives no tolerance on parallel systems; this is ours.
  greatest_skew: {degrees: 5}
