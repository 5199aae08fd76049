"""One description of each member's steel, from drawn bars or from a schedule."""
