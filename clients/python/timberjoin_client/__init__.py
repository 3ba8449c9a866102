"""A typed client of the timberjoin API."""

from timberjoin_client import models
from timberjoin_client.catalogue_copy import CatalogueCopy
from timberjoin_client.clients import AsyncClient, Client
from timberjoin_client.codec import Unknown
from timberjoin_client.errors import (
    NoAnswerError,
    ProblemError,
    TimberjoinError,
    UnexpectedAnswerError,
)

__all__ = [
    "AsyncClient",
    "CatalogueCopy",
    "Client",
    "NoAnswerError",
    "ProblemError",
    "TimberjoinError",
    "UnexpectedAnswerError",
    "Unknown",
    "models",
]
