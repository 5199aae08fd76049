format: 1
name: is13920
edition: 1993
title: "IS 13920:1993 with Amendments 1 and 2"
cite: "IS 13920:1993"
version: 1
extends: is13920-2016
# This edition has no such clauses. It lets a wall stop on columns that are confined throughout.
drop:
- is13920.beam-overhang
- is13920.column-bar-ratio
- is13920.column-axial
- is13920.strong-column
- is13920.joint-shear
- is13920.gravity-column
- is13920.wall-length
- is13920.wall-continuity
