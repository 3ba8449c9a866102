"""API keys. The database holds only their digests."""

import hashlib
import hmac
import secrets
from collections.abc import Iterable
from datetime import UTC, datetime

from msgspec import Struct

from timberjoin_catalogue.database import Database
from timberjoin_catalogue.decoding import convert
from timberjoin_catalogue.errors import ConflictError, NotFoundError
from timberjoin_catalogue.fields import Name
from timberjoin_catalogue.refusals import Fault
from timberjoin_catalogue.tables import api_keys


class ApiKey(Struct, frozen=True):
    digest: str
    name: str
    created_at: datetime
    revoked_at: datetime | None


class _Named(Struct):
    name: Name


def create_key(database: Database, name: str) -> str:
    """Make a key and return it. It cannot be shown again."""
    name = convert({"name": name.strip()}, _Named).name
    key = f"tj_{secrets.token_urlsafe(32)}"
    with database.writing() as connection:
        active = api_keys.select().where(api_keys.c.name == name, api_keys.c.revoked_at.is_(None))
        if connection.execute(active).first():
            raise ConflictError(Fault("name", "key_exists", f"a key named {name!r} is in use"))
        connection.execute(
            api_keys.insert().values(digest=_digest(key), name=name, created_at=datetime.now(UTC))
        )
    return key


def revoke_key(database: Database, name: str) -> None:
    with database.writing() as connection:
        revoked = connection.execute(
            api_keys.update()
            .where(api_keys.c.name == name, api_keys.c.revoked_at.is_(None))
            .values(revoked_at=datetime.now(UTC))
        )
        if not revoked.rowcount:
            raise NotFoundError(Fault("name", "unknown_key", f"no key named {name!r} is in use"))


def list_keys(database: Database) -> list[ApiKey]:
    with database.reading() as connection:
        rows = connection.execute(api_keys.select().order_by(api_keys.c.created_at))
        return [ApiKey(**row) for row in rows.mappings()]


def name_of_key(key: str, known: Iterable[ApiKey]) -> str | None:
    """The name of the key, if it is known and not revoked."""
    digest = _digest(key)
    matches = [each for each in known if hmac.compare_digest(each.digest, digest)]
    return next((each.name for each in matches if not each.revoked_at), None)


def _digest(key: str) -> str:
    # A key is 256 random bits, so a slow password hash would add nothing.
    return hashlib.sha256(key.encode(errors="replace")).hexdigest()
