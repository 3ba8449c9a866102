"""Reinforcement across the grain, shared by notches, holes and transverse loads."""
