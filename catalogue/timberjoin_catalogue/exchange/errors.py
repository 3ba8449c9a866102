"""What the readers raise. The import words it in its language."""

from timberjoin_catalogue.messages import Message


class CellError(ValueError):
    """A cell that has no certain value."""

    def __init__(self, key: str, /, **values: object) -> None:
        super().__init__(key)
        self.message = Message(key, **values)


class FileError(Exception):
    """A file that cannot be read any further."""

    def __init__(
        self, key: str, /, *, field: str = "", row: int | None = None, **values: object
    ) -> None:
        super().__init__(key)
        self.message, self.field, self.row = Message(key, **values), field, row
