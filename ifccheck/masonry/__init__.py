"""Bearing walls as an engineer sees them: panels, piers, openings and bands."""
