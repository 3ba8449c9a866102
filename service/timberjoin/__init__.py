"""Timber connections to Eurocode 5, with the products of any manufacturer."""

from importlib import import_module
from typing import TYPE_CHECKING

from timberjoin.version import ENGINE_VERSION as __version__
from timberjoin_catalogue.refusals import Fault, InputError, SchemaError, UnprocessableError

__all__ = [
    "Fault",
    "InputError",
    "Result",
    "SchemaError",
    "UnprocessableError",
    "__version__",
    "check",
]

if TYPE_CHECKING:
    from timberjoin.design.results import Result
    from timberjoin.library import check
else:

    def __getattr__(name):
        # On first use, so that a command that designs nothing starts quickly.
        if name in ("Result", "check"):
            return getattr(import_module("timberjoin.library"), name)
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
