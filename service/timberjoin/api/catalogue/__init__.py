"""The routes of the catalogue."""

from timberjoin.api.catalogue import approvals, files, impact, products, revisions

OPERATIONS = [
    *products.OPERATIONS,
    *approvals.OPERATIONS,
    *revisions.OPERATIONS,
    *files.OPERATIONS,
    *impact.OPERATIONS,
]
