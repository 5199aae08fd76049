"""Plans, wall elevations and plots, as SVG that the page and the PDF share."""
