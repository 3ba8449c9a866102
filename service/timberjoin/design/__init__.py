"""The engineering: plain functions in N and mm, with no web, database or files."""
