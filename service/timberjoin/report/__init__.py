"""A result as PDF, HTML and SVG."""
