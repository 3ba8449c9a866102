"""Every operation of the service, in the order of the document."""

from timberjoin.api import batch, catalogue, design, page, report, select, status
from timberjoin.api.operation import Operation

OPERATIONS: list[Operation] = [
    *design.OPERATIONS,
    *batch.OPERATIONS,
    *select.OPERATIONS,
    *report.OPERATIONS,
    *catalogue.OPERATIONS,
    *status.OPERATIONS,
    *page.OPERATIONS,
]
