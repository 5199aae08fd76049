"""Comparing a check with an earlier one."""
