"""One revision of the catalogue in memory. A design reads this and never the database."""

from collections.abc import Iterable
from datetime import date
from difflib import get_close_matches
from typing import TypeVar

from timberjoin_catalogue.approvals import Approval, Lapse
from timberjoin_catalogue.products import BaseProduct, Product

P = TypeVar("P", bound=BaseProduct)


def normal_id(text: str) -> str:
    """`GL 24h` becomes `gl24h`."""
    return "".join(text.split()).lower()


class Catalogue:
    """The products and approvals of one revision. Never changed once it is made."""

    __slots__ = ("__weakref__", "approvals", "products", "revision")

    def __init__(
        self, revision: int, products: Iterable[Product], approvals: Iterable[Approval]
    ) -> None:
        self.revision = revision
        self.products = {product.id: product for product in sorted(products, key=lambda p: p.id)}
        self.approvals = {(approval.number, approval.edition): approval for approval in approvals}

    def find(self, product_id: str) -> Product | None:
        return self.products.get(product_id) or self.products.get(normal_id(product_id))

    def of_type(self, product_type: type[P]) -> list[P]:
        return [product for product in self.products.values() if isinstance(product, product_type)]

    def nearest_ids(self, product_id: str, *product_types: type[BaseProduct]) -> list[str]:
        wanted = product_types or (BaseProduct,)
        ids = [product.id for product in self.products.values() if isinstance(product, wanted)]
        return get_close_matches(normal_id(product_id), ids, n=5, cutoff=0.3)

    def lapse(self, product: BaseProduct, day: date) -> Lapse | None:
        """Why the product's approval does not hold on that day; none if it does."""
        approval = self.approvals.get((product.approval, product.edition))
        return approval.lapse(day) if approval else None
