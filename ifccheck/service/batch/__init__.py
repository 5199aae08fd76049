"""Screening a folder of submissions."""
