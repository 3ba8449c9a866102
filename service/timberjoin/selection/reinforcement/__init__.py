"""Sizing reinforcement across the grain, shared by notches and holes."""
