"""The scrutiny report, as a PDF that typst lays out."""

from ifccheck.report.pdf.typeset import render

__all__ = ["render"]
