"""Elements to buildings: roles, members, floors and load paths."""
