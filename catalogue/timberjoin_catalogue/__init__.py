"""Products, approvals and their revisions."""
