"""Searches over the designs for the smallest layout that holds."""
