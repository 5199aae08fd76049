"""Runs the stages in order and assembles the report."""
