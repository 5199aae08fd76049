"""Weights, forces, modes and strengths. It is handed the packs' tables."""
