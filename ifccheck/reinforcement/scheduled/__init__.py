"""Members' steel from the engineer's schedule."""
