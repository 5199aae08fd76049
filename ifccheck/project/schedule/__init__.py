"""Beam, column and wall schedules."""

from ifccheck.project.schedule.model import Schedule
from ifccheck.project.schedule.read import read_schedules

__all__ = ["Schedule", "read_schedules"]
