"""Sizing a joint with slotted-in plates."""

from collections.abc import Sequence

from msgspec.structs import replace

from timberjoin.design.designs import run_design
from timberjoin.design.load_cases import load_cases
from timberjoin.design.strengths import LVL
from timberjoin.design.texts import title
from timberjoin.selection.findings import Findings, find_timber
from timberjoin.selection.loads import governing_loads, leading_forces
from timberjoin.selection.offer import Offer
from timberjoin.selection.ranking import Proposal
from timberjoin.selection.reasons import Reason
from timberjoin.selection.requests import TensionJointSelectionRequest
from timberjoin.selection.results import Obstacle
from timberjoin.selection.tension_joint.hardware import Combiner
from timberjoin.selection.tension_joint.layout import Layout, design_request
from timberjoin.selection.tension_joint.search import JointSearch
from timberjoin.selection.tension_joint.stock import Fastener, Stock
from timberjoin.selection.texts import say
from timberjoin_catalogue.products import Bolt, Steel


def search_tension_joint(offer: Offer, request: TensionJointSelectionRequest) -> Findings:
    member, trial = request.member, offer.trial
    timber, unfit = find_timber(offer, member, "member.timber", request.loads)
    if timber.family in LVL and member.length_mm is None:
        trial.refuse("member.length_mm", "length_needed")
    loads = governing_loads(request.loads, lambda load: load.tension_kn)
    cases = load_cases(trial, loads, timber.family)
    stock = Stock(offer, replace(request, loads=loads))
    if unfit:
        return Findings(None, (), unfit)
    search = JointSearch(stock, leading_forces([(c, load.tension_kn * 1000) for c, load in cases]))

    # Every combination is counted before any is tried, so that too many are refused at once.
    combiner = Combiner(stock)
    places = [(rivals, combiner.combinations(rivals)) for rivals in stock.places()]
    proposals, causes = [], set()
    for rivals, combinations in places:
        found = search.best_layouts(combinations)
        if isinstance(found, Reason):
            causes.add(found.cause)
            offer.reject(rivals, found)
        else:
            offer.reject(rivals, Reason("other_grade"))
            proposals += [_in_lowest_grades(combiner, rivals, layout) for layout in found]
    if "obstacle" not in causes or "too_weak" in causes or not search.least_in_timber:
        return Findings(None, proposals)
    (utilisation, check), language = search.least_in_timber, offer.language
    advice = say("stronger_timber", language)
    return Findings(
        None, proposals, [Obstacle(check, title(check, language), utilisation, (), advice)]
    )


def _in_lowest_grades(combiner: Combiner, rivals: Sequence[Fastener], layout: Layout) -> Proposal:
    """The search takes the strongest products. Keep its layout, with the weakest that hold."""
    stock, offer = combiner.stock, combiner.stock.offer

    def utilisation(layout: Layout) -> float:
        result = run_design(design_request(stock.request, layout), offer.catalogue, "summary")
        return result.utilisation if not result.failed_rules else float("inf")

    hardware, d = layout.hardware, layout.hardware.fastener.diameter_mm
    thick_enough = [each for each in stock.steels if each.thickness_limits_mm[-1] >= layout.t_s]
    grades: dict[str, Sequence[Fastener | Steel]] = {
        "fastener": rivals,
        "steel": thick_enough,
        "clamping_bolt": stock.clamping_bolts[d] if hardware.clamping_bolt else (),
    }
    for role, products in grades.items() if not offer.by_cost else ():
        tried = set()
        for product in products:
            if product is getattr(hardware, role):
                break
            if (merits := combiner.merits(product)) not in tried:
                tried.add(merits)
                lower = layout._replace(hardware=layout.hardware._replace(**{role: product}))  # type: ignore[arg-type]
                if utilisation(lower) <= offer.ceiling:
                    layout = lower
                    break
    return Proposal(
        "bolts" if isinstance(hardware.fastener, Bolt) else "dowels",
        design_request(stock.request, layout),
        utilisation(layout),
    )
