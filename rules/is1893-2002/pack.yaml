format: 1
name: is1893
edition: 2002
title: "IS 1893 (Part 1):2002 with Amendment 1"
cite: "IS 1893:2002"
version: 1
extends: is1893-2016
drop:
- is1893.setback
- is1893.modal-mass
- is1893.close-periods
- is1893.wall-density
- is1893.infill-slenderness
- is1893.flat-slab
- is1893.vertical-shaking
- is1893.irregular-drift
