"""Check a design in this process, with no server and no database."""

from collections.abc import Mapping
from numbers import Real

import msgspec

from timberjoin.design.designs import DESIGNS, DesignName, run_design
from timberjoin.design.requests.common import DesignRequest
from timberjoin.design.results import Detail, Result
from timberjoin_catalogue.decoding import convert, decode
from timberjoin_catalogue.fields import Language
from timberjoin_catalogue.refusals import Fault, SchemaError
from timberjoin_catalogue.shipped import shipped_catalogue
from timberjoin_catalogue.snapshot import Catalogue


class _Arguments(msgspec.Struct):
    design: DesignName
    detail: Detail
    lang: Language


def check(
    design: DesignName,
    request: Mapping[str, object] | str | bytes | DesignRequest,
    *,
    detail: Detail = "checks",
    lang: Language = "en",
    catalogue: Catalogue | None = None,
) -> Result:
    """Check a design as `POST /v1/design/{design}` does, by default on the shipped catalogue.

    `request` is a dict, JSON text or a typed request. A design that does not hold is a result
    with the verdict `fail`. A request that makes no sense raises `InputError`.
    """
    convert({"design": design, "detail": detail, "lang": lang}, _Arguments)
    request_type = DESIGNS[design].request_type
    if isinstance(request, str):
        request = request.encode(errors="surrogatepass")
    if isinstance(request, bytes):
        typed = decode(request, request_type, lang)
    else:
        typed = convert(_plain(request), request_type, lang)
    return run_design(typed, catalogue or shipped_catalogue(), detail, lang)


def _plain(request: object) -> object:
    """A struct that was built by hand has not been held against its bounds."""
    try:
        return msgspec.to_builtins(request, enc_hook=_builtin)
    except (TypeError, RecursionError) as error:
        raise SchemaError(Fault("", "wrong_type", str(error))) from None


def _builtin(value: object) -> object:
    if isinstance(value, Real):  # NumPy's numbers, for one.
        return float(value)
    if isinstance(value, Mapping):
        return dict(value)
    raise TypeError(f"a request cannot hold a {type(value).__name__}")
