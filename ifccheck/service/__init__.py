"""Batch screening and the web service."""
