"""Seismic weights: net volumes and allowances, lumped at the floors."""
