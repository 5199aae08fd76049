"""Members' steel from the bars that the model draws."""
