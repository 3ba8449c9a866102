"""Slips that show only beside the other entries: a German name left over, an edition respelled."""

from collections.abc import Iterable, Iterator

from timberjoin_catalogue.approvals import Approval
from timberjoin_catalogue.changes import Entry, entries_of
from timberjoin_catalogue.exchange.dates import parse_edition
from timberjoin_catalogue.exchange.errors import CellError
from timberjoin_catalogue.fields import Language
from timberjoin_catalogue.messages import Message
from timberjoin_catalogue.refusals import Fault
from timberjoin_catalogue.snapshot import Catalogue


class Lookalikes:
    """A German name stands for one name, and an edition has one spelling: the first of each."""

    def __init__(self, current: Catalogue, written: Iterable[Entry] = ()) -> None:
        self._current = current
        self._names: dict[str, str] = {}
        self._editions: dict[tuple[str, str], str] = {}
        for entry in (*entries_of(current), *written):
            if isinstance(entry, Approval):
                if entry.edition:
                    self._editions.setdefault((entry.number, _read(entry.edition)), entry.edition)
            elif entry.name_de:
                self._names.setdefault(entry.name_de, entry.name)

    def faults(self, entry: Entry, language: Language) -> Iterator[Fault]:
        number = entry.number if isinstance(entry, Approval) else entry.approval
        if entry.edition and (number, entry.edition) not in self._current.approvals:
            known = self._editions.get((number, _read(entry.edition)), entry.edition)
            if known != entry.edition:
                message = Message("duplicate_edition", number=number, known=known)
                yield message.fault("edition", language)
        if not isinstance(entry, Approval) and entry.name_de:
            before = self._current.products.get(entry.id)
            kept = before and (before.name, before.name_de) == (entry.name, entry.name_de)
            known = self._names.get(entry.name_de, entry.name)
            if known != entry.name and not kept:
                values = {"german": entry.name_de, "known": known, "name": entry.name}
                yield Message("name_mismatch", **values).fault("name_de", language)


def _read(edition: str) -> str:
    try:
        return parse_edition(edition, None, ())
    except CellError:
        return edition
