"""What the page and the PDF both say, as plain text, so that the two cannot disagree."""
