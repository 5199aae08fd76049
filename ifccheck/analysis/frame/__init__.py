"""The 3D frame model of a building, and its response. Forces are in kN, lengths in metres."""
