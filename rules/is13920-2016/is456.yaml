# What the strength calculations take from IS 456:2000. Stresses are in MPa.
tables:
  default_grades: {fck: 25, fy: 500}    # our own, for stiffness and strength; they pass no rule on grades
  is456_concrete:           # the design curve: a parabola, then flat
    peak_stress: 0.446      # times fck
    peak_strain: 0.002
    crushing_strain: 0.0035
    block_force: 0.36       # the stress block's force, times fck b xu
    cracking_stress: 0.7    # times sqrt(fck)
  is456_elastic:            # for the neutral axis at first yield
    modular_ratio: 13.33    # at this grade; it falls as the concrete stiffens, with sqrt(fck)
    at_grade: 20
    creep_gain: 1.5         # on the ratio of compression bars
  is456_steel:
    modulus: 200000
    design_stress: 0.87     # times fy
    mild_up_to: 250         # plain bars: elastic, then flat
    inelastic_strain: {0.80: 0, 0.85: 0.0001, 0.90: 0.0003, 0.95: 0.0007, 0.975: 0.001, 1.0: 0.002}
  is456_shear:              # cl. 40, Tables 19 and 20
    link_fy_cap: 415
    compression_gain: 3     # tc times 1 + 3 Pu / (Ag fck), cl. 40.2.2, from recall
    compression_cap: 1.5
    steel_percent: [0.15, 0.25, 0.50, 0.75, 1.00, 1.25, 1.50, 1.75, 2.00, 2.25, 2.50, 2.75, 3.00]
    strength:
      15: [0.28, 0.35, 0.46, 0.54, 0.60, 0.64, 0.68, 0.71, 0.71, 0.71, 0.71, 0.71, 0.71]
      20: [0.28, 0.36, 0.48, 0.56, 0.62, 0.67, 0.72, 0.75, 0.79, 0.81, 0.82, 0.82, 0.82]
      25: [0.29, 0.36, 0.49, 0.57, 0.64, 0.70, 0.74, 0.78, 0.82, 0.85, 0.88, 0.90, 0.92]
      30: [0.29, 0.37, 0.50, 0.59, 0.66, 0.71, 0.76, 0.80, 0.84, 0.88, 0.91, 0.94, 0.96]
      35: [0.29, 0.37, 0.50, 0.59, 0.67, 0.73, 0.78, 0.82, 0.86, 0.90, 0.93, 0.96, 0.99]
      40: [0.30, 0.38, 0.51, 0.60, 0.68, 0.74, 0.79, 0.84, 0.88, 0.92, 0.95, 0.98, 1.01]
    ceiling: {15: 2.5, 20: 2.8, 25: 3.1, 30: 3.5, 35: 3.7, 40: 4.0}
  is456_bond:               # cl. 26.2.1
    plain: {20: 1.2, 25: 1.4, 30: 1.5, 35: 1.7, 40: 1.9}
    deformed_gain: 1.6
    bend_per_45_deg: 4      # bar diameters
    bend_cap: 16
