# Seismic weight (cl. 7.3), in kN/m2.
tables:
  loads:
    # IS 875 (Part 2):1987 Table 1, main rooms. Where it gives two figures for offices and halls,
    # the larger. Lifeline buildings have no row, and take that of offices.
    imposed:
      residential: 2.0
      hotel: 2.0
      hospital: 2.0
      garage: 2.5
      school: 3.0
      educational: 3.0
      office: 4.0
      lifeline: 4.0
      shop: 4.0
      mall: 4.0
      assembly: 5.0
      industrial: 5.0
      warehouse: 7.5
    # Table 2 of the same, a flat roof with access. It loads members, and is no seismic weight.
    roof_imposed: 1.5
    imposed_share: {light_up_to: 3.0, light: 0.25, heavy: 0.5}
    partitions: 0.5 # cl. 7.3.6
    # Our own defaults. The slab is 125 mm of concrete.
    finishes: 1.0
    roof_finishes: 2.0
    undrawn_slab: 3.125
