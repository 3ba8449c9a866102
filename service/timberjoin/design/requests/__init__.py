"""What a caller sends for each design. A field's name ends in its unit."""
