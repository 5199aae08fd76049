tables:
  vertical_cross_share: 0 # this edition's pack asks for no vertical shaking
