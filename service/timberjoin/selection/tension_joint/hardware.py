"""The products that a joint is made of, and which of their combinations are worth trying."""

from bisect import bisect_left
from collections.abc import Callable, Iterable, Sequence
from itertools import product as combinations
from operator import ge
from typing import NamedTuple, TypeVar, cast

from timberjoin.design.parts import bar_mass, washer_mass
from timberjoin.design.tension_joint.limits import washer_is_small
from timberjoin.selection.offer import Offer, filtered_out
from timberjoin.selection.prices import piece_cost
from timberjoin.selection.ranking import neutral_order
from timberjoin.selection.reasons import Reason
from timberjoin.selection.requests import FixedClamping, TensionJointSelectionRequest
from timberjoin.selection.tension_joint.space import plate_thicknesses
from timberjoin_catalogue.products import BaseProduct, Bolt, Dowel, Steel, Washer

P = TypeVar("P", bound=BaseProduct)
Fastener = Dowel | Bolt
# The fastener's washer, the clamping bolt and its washer.
Partners = tuple[Washer | None, Bolt | None, Washer | None]

MAX_COMBINATIONS = 3000


class Hardware(NamedTuple):
    steel: Steel
    fastener: Fastener
    washer: Washer | None
    clamping_bolt: Bolt | None
    clamping_washer: Washer | None


class Stock:
    """What the options and the fixed values leave. Each list has the lowest grade first."""

    def __init__(self, offer: Offer, request: TensionJointSelectionRequest) -> None:
        self.offer, self.request = offer, request
        plates, fasteners = request.plates, request.fasteners
        clamping = request.clamping or FixedClamping()
        self.thicknesses = plate_thicknesses(offer.trial, request)
        self._fixed: dict[str, BaseProduct] = {}
        self.steels = self._steels(self._left("plates.steel", plates.steel, Steel))
        self.fasteners = cast(
            list[Fastener], self._left("fasteners.product", fasteners.product, Dowel, Bolt)
        )
        self.washers = _by_diameter(self._left("fasteners.washer", fasteners.washer, Washer))
        self.clamping_bolts = _by_diameter(self._left("clamping.bolt", clamping.bolt, Bolt))
        self.clamping_washers = _by_diameter(self._left("clamping.washer", clamping.washer, Washer))
        self._refuse_conflicts(clamping)
        self._best_steels = _unbeaten(self.steels, self.merits)
        self._combinations = 0
        self._partners: dict[tuple[str, float], list[Partners]] = {}

    def places(self) -> list[list[Fastener]]:
        """The fasteners that compete for each place in the list of candidates."""
        options, places = self.request.options, dict[object, list[Fastener]]()
        for fastener in self.fasteners:
            if options.types and f"{fastener.kind}s" not in options.types:
                self.offer.reject([fastener], filtered_out("types"))
            elif field := self._ruled_out_by(fastener):
                self.offer.reject([fastener], _fixed_otherwise(field))
            else:
                key = fastener.id if options.all_grades else (fastener.kind, fastener.diameter_mm)
                places.setdefault(key, []).append(fastener)
        return list(places.values())

    def combinations(self, rivals: Sequence[Fastener]) -> list[Hardware]:
        """A product that another beats in every respect cannot be in the best joint."""
        key = rivals[0].kind, rivals[0].diameter_mm
        if key not in self._partners:
            self._partners[key] = self._find_partners(*key)
        fasteners, steels, partners = (
            _unbeaten(rivals, self.merits),
            self._best_steels,
            self._partners[key],
        )
        self._combinations += len(fasteners) * len(steels) * len(partners)
        self._limit(self._combinations)
        return [
            Hardware(steel, fastener, *others)
            for steel, fastener, others in combinations(steels, fasteners, partners)
        ]

    def _limit(self, count: int) -> None:
        if count > MAX_COMBINATIONS:
            self.offer.trial.decline("options", "too_many_combinations", limit=MAX_COMBINATIONS)

    def cost(self, product: Fastener | Washer) -> float:
        """Of one piece, as far as it decides the ranking."""
        b = self.request.member.width_mm
        price = self.offer.prices.of(product.id, b)
        if not (price and self.offer.by_cost):
            return 0.0
        if isinstance(product, Washer):
            return piece_cost(price, mass=washer_mass(product))
        return piece_cost(price, b, bar_mass(product.diameter_mm, b))

    def merits(self, product: Fastener | Washer | Steel) -> tuple[float, ...]:
        """All by which it differs from others of its kind and size. The more, the better."""
        match product:
            case Steel():
                price = self.offer.prices.of(product.id) if self.offer.by_cost else None
                amounts = (price.per_piece, price.per_kg) if price else ()
                strengths = [f for t in self.thicknesses for f in plate_strengths(product, t)]
                return (*strengths, *(-(amount or 0) for amount in amounts))
            case Washer():
                outer, inner = product.outer_diameter_mm, product.inner_diameter_mm
                return outer, -outer, -inner, -washer_mass(product), -self.cost(product)
            case Bolt():
                f_ub, A_s = product.tensile_strength_mpa, product.stress_area_mm2
                # Beside clamping bolts its own strength may not be the one that counts.
                shear = product.shear_factor * (1 if self.request.clamping else f_ub)
                return f_ub, A_s, shear, -self.cost(product)
            case Dowel():
                return product.tensile_strength_mpa, -self.cost(product)

    def _find_partners(self, kind: str, d: float) -> list[Partners]:
        clamping = self.request.clamping
        washers: Sequence[Washer | None] = [None]
        if kind == "bolt":
            washers = self._proper(self.washers.get(d, []))
        clamps: list[tuple[Bolt | None, Washer | None]] = []
        if clamping is None or clamping.count == 0:
            clamps.append((None, None))
        if clamping.count != 0 if clamping else kind == "dowel":
            bolts = _unbeaten(self.clamping_bolts.get(d, []), self.merits)
            clamps += combinations(bolts, self._proper(self.clamping_washers.get(d, [])))
        self._limit(len(washers) * len(clamps))
        return [(washer, *clamp) for washer in washers for clamp in clamps]

    def _proper(self, washers: Sequence[Washer]) -> list[Washer]:
        """Those of the size that EN 1995-1-1 10.4.3 asks for; failing that, the widest."""
        proper = [each for each in washers if not washer_is_small(each)]
        if not proper:
            widest = max([each.outer_diameter_mm for each in washers], default=0)
            proper = [each for each in washers if each.outer_diameter_mm == widest]
        kept = {each.id for each in proper}
        smaller = [each for each in washers if each.id not in kept]
        self.offer.reject(smaller, Reason("out_of_scope", None, "small_washer"))
        return _unbeaten(proper, self.merits)

    def _left(self, field: str, fixed_id: str | None, *kinds: type[P]) -> list[P]:
        offer, leading = self.offer, field == "fasteners.product"
        fixed = offer.trial.product(fixed_id, field, *kinds) if fixed_id else None
        if fixed:
            self._fixed[field] = fixed
        left, otherwise = [], _fixed_otherwise(field)
        for product in [each for kind in kinds for each in offer.of_kind(kind)]:
            if fixed and product is not fixed:
                reason: Reason | None = otherwise
            else:
                reason = offer.excludes(product, leading=leading, fixed=bool(fixed))
            length = self.request.member.width_mm
            if not reason and offer.by_cost and not offer.prices.of(product.id, length):
                reason = Reason("no_price")
            if not reason:
                left.append(product)
            # A bolt that may not clamp can still be the fastener, and is judged as that.
            elif field != "clamping.bolt":
                offer.reject([product], reason)
        return sorted(left, key=_grade)

    def _steels(self, steels: list[Steel]) -> list[Steel]:
        thinnest = self.thicknesses[0]
        too_thin = [each for each in steels if each.thickness_limits_mm[-1] < thinnest]
        if too_thin and "plates.steel" in self._fixed:
            limit = too_thin[0].thickness_limits_mm[-1]
            self.offer.trial.refuse("plates.thickness_mm", "plate_too_thick", limit=limit)
        self.offer.reject(too_thin, _fixed_otherwise("plates.thickness_mm"))
        return [each for each in steels if each.thickness_limits_mm[-1] >= thinnest]

    def _ruled_out_by(self, fastener: Fastener) -> str | None:
        if isinstance(fastener, Dowel) and "fasteners.washer" in self._fixed:
            return "fasteners.washer"
        sized = (field for field, each in self._fixed.items() if not isinstance(each, Steel))
        return next((f for f in sized if _diameter(self._fixed[f]) != fastener.diameter_mm), None)

    def _refuse_conflicts(self, clamping: FixedClamping) -> None:
        trial, pattern = self.offer.trial, self.request.fasteners
        if isinstance(self._fixed.get("fasteners.product"), Dowel) and pattern.washer:
            trial.refuse("fasteners.washer", "washer_on_dowel")
        sized = [(f, each) for f, each in self._fixed.items() if not isinstance(each, Steel)]
        for field, product in sized[1:]:
            size, needed = _diameter(product), _diameter(sized[0][1])
            if size != needed:
                trial.refuse(field, "wrong_size", product=product.id, size=size, needed=needed)
        if clamping.count == 0 and (clamping.bolt or clamping.washer):
            field = "clamping.bolt" if clamping.bolt else "clamping.washer"
            trial.decline(field, "fixed_values_conflict", other="clamping.count")
        if (
            pattern.per_row
            and pattern.rows
            and (clamping.count or 0) > pattern.per_row * pattern.rows
        ):
            trial.refuse(
                "clamping.count", "more_than_positions", count=pattern.per_row * pattern.rows
            )


def plate_strengths(steel: Steel, thickness: float) -> tuple[float, float]:
    """f_y and f_u; zeros for a plate thicker than the steel's data go."""
    band = bisect_left(steel.thickness_limits_mm, thickness)
    if band == len(steel.thickness_limits_mm):
        return 0.0, 0.0
    return steel.yield_strengths_mpa[band], steel.tensile_strengths_mpa[band]


def _fixed_otherwise(field: str) -> Reason:
    return Reason("filtered_out", None, "fixed_otherwise", {"field": field})


def _diameter(product: BaseProduct) -> float:
    return (
        product.bolt_diameter_mm
        if isinstance(product, Washer)
        else cast(Fastener, product).diameter_mm
    )


def _by_diameter(products: Iterable[P]) -> dict[float, list[P]]:
    by_diameter: dict[float, list[P]] = {}
    for product in products:
        by_diameter.setdefault(_diameter(product), []).append(product)
    return by_diameter


def _grade(product: BaseProduct) -> tuple[float, ...]:
    strengths: tuple[float, ...] = ()
    if isinstance(product, Steel):
        strengths = product.tensile_strengths_mpa[0], product.yield_strengths_mpa[0]
    elif isinstance(product, Dowel | Bolt):
        strengths = product.tensile_strength_mpa, product.yield_strength_mpa
    return (*strengths, *neutral_order(product))


def _unbeaten(products: Sequence[P], merits: Callable[[P], tuple[float, ...]]) -> list[P]:
    """Of products that tie, the first."""
    front: list[tuple[tuple[float, ...], P]] = []
    for own, product in sorted(
        ((merits(p), p) for p in products), key=lambda e: e[0], reverse=True
    ):
        if not any(all(map(ge, other, own)) for other, _ in front):
            front.append((own, product))
    return [product for _, product in front]
