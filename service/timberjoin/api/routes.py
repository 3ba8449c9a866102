"""Every operation of the service, in the order of the document."""

from timberjoin.api import catalogue, design, report, status
from timberjoin.api.operation import Operation

OPERATIONS: list[Operation] = [
    *design.OPERATIONS,
    *report.OPERATIONS,
    *catalogue.OPERATIONS,
    *status.OPERATIONS,
]
