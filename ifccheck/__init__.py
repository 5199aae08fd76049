"""Check an IFC building model against India's earthquake standards."""

__version__ = "0.1.0"
