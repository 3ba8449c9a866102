"""What "best" means, among one product's layouts and among candidates."""

from collections.abc import Hashable, Sequence
from typing import Generic, NamedTuple, TypeVar, get_args
from zlib import crc32

from timberjoin.design.designs import run_design
from timberjoin.design.parts import Part, parts_list
from timberjoin.design.requests.common import DesignRequest
from timberjoin.selection.offer import Offer
from timberjoin.selection.prices import volume
from timberjoin.selection.requests import Ranking
from timberjoin.selection.results import CandidateType
from timberjoin_catalogue.products import BaseProduct, Evidence

T = TypeVar("T")
Score = tuple[float, ...]

_FASTENERS = ("screw", "rod", "dowel", "bolt")
_EVIDENCE = {level: index for index, level in enumerate(get_args(Evidence))}
# Sums that differ only by the order of their terms are a tie.
_DIGITS = 9


def score(rank_by: Ranking, mass: float, count: int, cost: float) -> Score:
    """The less, the better. Under `utilisation` a product is sized as under `steel_mass`."""
    first = cost if rank_by == "cost" else count if rank_by == "fasteners" else 0
    return round(first, _DIGITS), round(mass, _DIGITS), count


def neutral_order(product: BaseProduct) -> tuple[int, int]:
    """For products that tie: the better evidence, then a draw that no alphabet can win."""
    return _EVIDENCE[product.evidence], crc32(product.id.encode())


class Shortlist(Generic[T]):
    """The best few layouts of one product, and of each pattern only the best."""

    def __init__(self, size: int) -> None:
        self.size = size
        self._by_pattern: dict[Hashable, tuple[Score, T]] = {}
        self._bar: Score | None = None

    def is_closed_to(self, layout_score: Score) -> bool:
        return self._bar is not None and layout_score >= self._bar

    def add(self, layout_score: Score, pattern: Hashable, layout: T) -> None:
        earlier = self._by_pattern.get(pattern)
        if earlier is None or layout_score < earlier[0]:
            self._by_pattern[pattern] = layout_score, layout
            if len(self._by_pattern) >= self.size:
                self._bar = self.scored()[-1][0]

    def scored(self) -> list[tuple[Score, T]]:
        return sorted(self._by_pattern.values(), key=lambda each: each[0])[: self.size]

    def layouts(self) -> list[T]:
        return [layout for _, layout in self.scored()]


class Proposal(NamedTuple):
    """A design that a search found, under the governing loads only."""

    type: CandidateType
    request: DesignRequest
    parts_utilisation: float  # of what was chosen, which the timber's own may hide
    predrilled: bool = False


class Ranked(NamedTuple):
    merit: Score
    draw: list[int]
    proposal: Proposal
    parts: Sequence[Part]
    products: Sequence[BaseProduct]
    mass: float
    fastener_count: int
    cost: float | None


def rank(offer: Offer, proposals: Sequence[Proposal]) -> list[Ranked]:
    return sorted((_weigh(offer, each) for each in proposals), key=lambda each: each[:2])


def _weigh(offer: Offer, proposal: Proposal) -> Ranked:
    catalogue, rank_by = offer.catalogue, offer.options.rank_by
    parts = parts_list(proposal.request, catalogue, offer.language)
    ids = dict.fromkeys([part.product for part in parts if part.product])
    products: list[BaseProduct] = [catalogue.products[each] for each in ids]
    mass = sum([part.steel_mass_kg for part in parts], 0.0)
    count = sum([part.count for part in parts if part.kind in _FASTENERS])
    cost = offer.prices.cost(parts)
    first, *rest = score(rank_by, mass, count, float("inf") if cost is None else cost)
    if rank_by == "utilisation":
        first = round(run_design(proposal.request, catalogue, "summary").utilisation, _DIGITS)
    # Glued plates have neither steel nor fasteners, and would always win by those measures.
    panels = sum([part.count * volume(part) for part in parts if part.kind == "glued_plate"])
    ties = [neutral_order(product) for product in products]
    merit = (
        proposal.type != "unreinforced",
        *((first, panels) if rank_by in ("cost", "utilisation") else (panels, first)),
        *rest,
        proposal.predrilled,
        round(proposal.parts_utilisation, _DIGITS),
        max([evidence for evidence, _ in ties], default=0),
    )
    return Ranked(merit, [draw for _, draw in ties], proposal, parts, products, mass, count, cost)
