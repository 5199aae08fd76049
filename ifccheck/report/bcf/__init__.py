"""BCF 2.1 and 3.0: issues for coordination tools, read and written."""
