"""Pictures of findings, drawn with no GPU or display."""
