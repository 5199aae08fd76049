# The frame analysis. Moduli and strengths are in MPa.
tables:
  elasticity:
    concrete_factor: 5000 # times the root of fck: IS 456 cl. 6.2.3.1
    steel: 200000
    timber: 10000 # our own choice
    column_share: 0.70 # of the gross second moment: cl. 6.4.3.1
    beam_share: 0.35
    wall_share: 0.70 # our own choice: as for columns

  # Cl. 7.9.2. The strengths of the units and the mortar are our own defaults.
  masonry_stiffness:
    unit_strength: 7.5
    mortar_strength: 3
    strength_factor: 0.433
    strength_powers: [0.64, 0.36]
    modulus_factor: 550
    strut_factor: 0.175
    strut_power: -0.4

  # The design eccentricity of cl. 7.8.2, and the modes of cl. 7.7.5.
  modal_method: {magnifier: 1.5, accidental: 0.05, damping: 0.05, modal_mass: 0.90}

  load_combinations:
  - {dead: 1.5, imposed: 1.5, quake: 0}
  - {dead: 1.2, imposed: 1.2, quake: 1.2}
  - {dead: 1.5, imposed: 0, quake: 1.5}
  - {dead: 0.9, imposed: 0, quake: 1.5}
  cross_share: 0.3 # of the other direction, where the system is non-parallel: cl. 6.3.2.2
  # Cl. 6.3.4.1. It is taken in every building, since no model shows all that cl. 6.3.3.1 lists.
  vertical_cross_share: 0.3
