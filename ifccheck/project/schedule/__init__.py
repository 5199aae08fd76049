"""Beam, column and wall schedules."""


class Schedule:
    """The rows of one or more schedules."""
