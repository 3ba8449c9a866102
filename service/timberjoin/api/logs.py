"""Logs as JSON, one object a line, on standard error."""

import logging
import sys
from contextlib import suppress
from contextvars import ContextVar
from datetime import UTC, datetime

import msgspec

REQUEST_ID: ContextVar[str | None] = ContextVar("request_id", default=None)

_encode = msgspec.json.Encoder().encode


def configure_logging(level: str) -> None:
    logging.basicConfig(level=level.upper(), handlers=[_JsonHandler()], force=True)
    logging.captureWarnings(True)
    logging.getLogger("alembic").setLevel(logging.WARNING)


def write_line(level: str, logger: str, fields: dict[str, object]) -> None:
    """The line for each request comes here directly: a `LogRecord` costs a third of a design."""
    line = _encode({"time": datetime.now(UTC), "level": level, "logger": logger, **fields})
    with suppress(OSError):  # A full disk or a closed pipe must not fail the request.
        sys.stderr.buffer.write(line + b"\n")
        sys.stderr.buffer.flush()


class _JsonHandler(logging.Handler):
    def emit(self, record: logging.LogRecord) -> None:
        fields = {"message": record.getMessage().strip(), "request_id": REQUEST_ID.get()}
        if record.exc_info:
            fields["exception"] = logging.Formatter().formatException(record.exc_info)
        write_line(
            record.levelname.lower(),
            record.name.removesuffix(".error"),  # Uvicorn says everything as `uvicorn.error`.
            {name: text.encode(errors="replace").decode() for name, text in fields.items() if text},
        )
