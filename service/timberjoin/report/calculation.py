"""A request with its result: what a report is made from."""

from datetime import date
from functools import cached_property
from typing import Generic, TypeVar

from timberjoin.design.designs import DESIGNS, DesignName, run_design
from timberjoin.design.parts import Part, parts_list
from timberjoin.design.requests.common import DesignRequest
from timberjoin.design.results import Check, Detail
from timberjoin.design.sheet import Sheet
from timberjoin.report.notation import plain
from timberjoin.report.words import WORDS
from timberjoin_catalogue.fields import Language
from timberjoin_catalogue.products import BaseProduct, Screw
from timberjoin_catalogue.snapshot import Catalogue

R = TypeVar("R", bound=DesignRequest, covariant=True)


class Calculation(Generic[R]):
    def __init__(self, request: R, catalogue: Catalogue, detail: Detail, language: Language):
        self.request = request
        self.catalogue = catalogue
        self.language = language
        self.result = run_design(request, catalogue, detail, language)
        # For the engine's geometry helpers. What they write on it is in the result already.
        self.sheet = Sheet(request, catalogue, "summary", language)

    @cached_property
    def design(self) -> DesignName:
        return next(n for n, each in DESIGNS.items() if each.request_type is type(self.request))

    @cached_property
    def parts(self) -> list[Part]:
        return parts_list(self.request, self.catalogue, self.language)

    @cached_property
    def governing(self) -> Check:
        counted = (check for check in self.result.checks if check.status != "info")
        return max(counted, key=lambda check: check.utilisation)

    def say(self, key: str, **values: object) -> str:
        return WORDS[key][self.language == "de"].format_map(values)

    def number(self, value: float, places: int = 6) -> str:
        return plain(value, self.language, places)

    def product_name(self, product_id: str) -> str:
        product = self.sheet.product(product_id, "", BaseProduct)
        name = product.name_in(self.language)
        if isinstance(product, Screw):  # Its name is that of its whole range.
            return f"{name} Ø{self.number(product.diameter_mm)}"
        return name

    def day(self, day: date) -> str:
        return f"{day.day:02}.{day.month:02}.{day.year:04}" if self.language == "de" else str(day)

    def size_of(self, part: Part) -> str:
        """As `Ø8 × 500`, in mm."""
        sizes = (part.diameter_mm, part.length_mm, part.width_mm, part.thickness_mm)
        text = " × ".join(self.number(size, 1) for size in sizes if size)
        return f"Ø{text}" if part.diameter_mm else text
