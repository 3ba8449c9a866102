"""Every operation of the service, in the order of the document."""

from timberjoin.api import design, status
from timberjoin.api.operation import Operation

OPERATIONS: list[Operation] = [
    *design.OPERATIONS,
    *status.OPERATIONS,
]
