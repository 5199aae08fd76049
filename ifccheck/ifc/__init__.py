"""IFC files to plain elements and bars, in metres."""
