"""Refusals as RFC 9457 problems."""

import logging
from collections.abc import Mapping, Sequence
from http import HTTPStatus
from typing import Annotated

from msgspec import Struct
from msgspec.structs import replace

from timberjoin.api.limits import MAX_BODY_SECONDS, MAX_JOB_SECONDS, RETRY_AFTER_SECONDS
from timberjoin_catalogue.fields import Language, about, within
from timberjoin_catalogue.refusals import Fault, InputError, SchemaError

PROBLEM_JSON = "application/problem+json"

_FAULTS_IN_DETAIL = 5
# Python renamed these phrases in 3.13, and an answer must not depend on that.
_ENGLISH = {413: "Content Too Large", 422: "Unprocessable Content", 499: "Client Closed Request"}
_GERMAN = {
    400: "Ungültige Anfrage",
    401: "Nicht angemeldet",
    404: "Nicht gefunden",
    405: "Methode nicht erlaubt",
    408: "Zeitüberschreitung",
    409: "Konflikt",
    412: "Vorbedingung nicht erfüllt",
    413: "Inhalt zu groß",
    422: "Nicht verarbeitbarer Inhalt",
    500: "Interner Fehler",
    503: "Dienst nicht verfügbar",
}
# The server's own faults arise where the language is not known, so they get their German here.
_GERMAN_FAULTS = {
    "missing_key": "ein Schlüssel fehlt; er wird als `Bearer KEY` gesendet",
    "unknown_key": "der Schlüssel ist unbekannt oder widerrufen",
    "unknown_path": "diesen Pfad gibt es nicht; siehe /docs",
    "body_too_slow": f"der Inhalt kam nicht innerhalb der Grenze von {MAX_BODY_SECONDS} s an",
    "took_too_long": f"die Arbeit dauerte länger als die Grenze von {MAX_JOB_SECONDS} s",
    "too_many_jobs": "die Grenze der wartenden Aufträge ist erreicht",
    "too_many_uploads": "die Grenze der gleichzeitig übertragenen Daten ist erreicht",
    "database_unavailable": "die Datenbank ist nicht erreichbar",
    "worker_lost": "der Arbeitsprozess endete vor seiner Antwort",
    "stopping": "der Server wurde vor seiner Antwort beendet",
    "internal_error": "ein Fehler in timberjoin; siehe sein Protokoll",
}


class Problem(Struct, frozen=True, kw_only=True):
    """Why a request was refused, as in RFC 9457."""

    type: Annotated[str, about("Always `about:blank`. Tell causes apart by `errors[].cause`.")]
    title: Annotated[str, about("The status in words.")]
    status: Annotated[int, within(400, 599, "The HTTP status.")]
    detail: Annotated[str, about("The field and the cause, in words.")]
    errors: Annotated[Sequence[Fault], about("Each fault; at least one.")]


class ProblemError(Exception):
    """Raise it in a handler or a job to answer with a problem of any status."""

    def __init__(self, status: int, *faults: Fault, headers: Mapping[str, str] | None = None):
        super().__init__(status, *faults)
        self.status = status
        self.faults = faults
        self.headers = dict(headers or {})


def unavailable(cause: str, message: str) -> ProblemError:
    return ProblemError(
        503, Fault("", cause, message), headers={"Retry-After": str(RETRY_AFTER_SECONDS)}
    )


def internal_error(error: Exception) -> ProblemError:
    logging.getLogger(__name__).error("A request failed", exc_info=error)
    return ProblemError(500, Fault("", "internal_error", "a fault in timberjoin; see its log"))


def problem_of(error: InputError | ProblemError, language: Language = "en") -> Problem:
    if isinstance(error, ProblemError):
        status = error.status
    else:
        status = 400 if isinstance(error, SchemaError) else 422
    faults = error.faults
    if language == "de":
        faults = tuple(replace(f, message=_GERMAN_FAULTS.get(f.cause, f.message)) for f in faults)
    detail = "; ".join(map(str, faults[:_FAULTS_IN_DETAIL]))
    if (more := len(faults) - _FAULTS_IN_DETAIL) > 0:
        detail += f"; … (+{more})"
    titles = _GERMAN if language == "de" else _ENGLISH
    title = titles.get(status) or HTTPStatus(status).phrase
    return Problem(type="about:blank", title=title, status=status, detail=detail, errors=faults)
