"""The report as one page, which works offline and can ask no server for anything."""

from ifccheck.report.html.page import render

__all__ = ["render"]
