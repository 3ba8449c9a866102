"""From a search's findings to the answer. Here the design itself confirms each candidate."""

from collections.abc import Sequence
from typing import Any

from msgspec.structs import replace

from timberjoin.design.designs import run_design
from timberjoin.design.requests.common import Load
from timberjoin.design.sheet import TOLERANCE
from timberjoin.design.texts import title
from timberjoin.selection.descriptions import describe
from timberjoin.selection.findings import Findings
from timberjoin.selection.offer import Offer
from timberjoin.selection.ranking import rank
from timberjoin.selection.reasons import Reason
from timberjoin.selection.results import Candidate, ChosenProduct, Obstacle, Rejection, Selection
from timberjoin.selection.texts import say
from timberjoin.version import ENGINE_VERSION


def answer(
    offer: Offer,
    findings: Findings,
    loads: Sequence[Load],
    result_type: type[Selection[Any]],
    candidate_type: type[Candidate[Any]],
) -> Selection[Any]:
    candidates = _confirmed(offer, findings, loads, candidate_type)
    obstacles = () if candidates else findings.obstacles
    needed = None if findings.needed_for is None else bool(findings.needed_for)
    return result_type(
        reinforcement_needed=needed,
        needed_for=findings.needed_for or (),
        message=_outcome(offer, needed, len(candidates), obstacles),
        obstacles=obstacles,
        rank_by=offer.options.rank_by,
        candidates=candidates,
        rejected=_rejections(offer, candidates, obstacles),
        catalogue_revision=offer.catalogue.revision,
        engine_version=ENGINE_VERSION,
    )


def _confirmed(
    offer: Offer, findings: Findings, loads: Sequence[Load], candidate_type: type[Candidate[Any]]
) -> list[Candidate[Any]]:
    options, language = offer.options, offer.language
    past_limit = Reason("outranked", None, "past_limit", {"limit": options.limit})
    candidates: list[Candidate[Any]] = []
    place, last_merit = 0, None
    for each in rank(offer, findings.proposals):
        if len(candidates) == options.limit:
            offer.reject(each.products, past_limit)
            continue
        result = run_design(each.proposal.request, offer.catalogue, "checks", language)
        if result.failed_rules:
            offer.reject(each.products, Reason("does_not_fit", result.failed_rules[0]))
            continue
        if result.verdict != "pass" or result.utilisation > options.max_utilisation + TOLERANCE:
            offer.reject(each.products, Reason("too_weak", result.governing))
            continue
        if each.merit != last_merit:
            place, last_merit = len(candidates) + 1, each.merit
        candidates.append(
            candidate_type(
                rank=place,
                type=each.proposal.type,
                description=describe(each, language),
                request=replace(each.proposal.request, loads=loads),
                utilisation=result.utilisation,
                governing=result.governing,
                governing_title=title(result.governing, language),
                steel_mass_kg=each.mass,
                fastener_count=each.fastener_count,
                cost=each.cost,
                parts=each.parts,
                products=[
                    ChosenProduct(
                        p.id,
                        p.kind,
                        p.name_in(language),
                        p.manufacturer,
                        p.approval,
                        p.edition,
                        p.evidence,
                    )
                    for p in each.products
                ],
                warnings=result.warnings,
            )
        )
    return candidates


def _rejections(
    offer: Offer, candidates: Sequence[Candidate[Any]], obstacles: Sequence[Obstacle]
) -> list[Rejection]:
    chosen = {product.id for candidate in candidates for product in candidate.products}
    if obstacles:
        otherwise = Reason("obstacle", obstacles[0].id)
    else:
        otherwise = Reason("outranked" if candidates else "no_partner")
    # Many products share one reason, which is then worded once.
    messages: dict[int, str] = {}
    rejections = []
    for products in offer.products.values():
        for p in products:
            if p.id not in chosen:
                reason = offer.reasons.get(p.id, otherwise)
                message = messages.get(id(reason))
                if message is None:
                    message = messages[id(reason)] = reason.message(offer.language)
                cause, check = reason.cause, reason.check
                rejections.append(
                    Rejection(
                        p.id,
                        p.kind,
                        p.name_in(offer.language),
                        p.manufacturer,
                        cause,
                        check,
                        message,
                    )
                )
    return rejections


def _outcome(offer: Offer, needed: bool | None, count: int, obstacles: Sequence[Obstacle]) -> str:
    language = offer.language
    if obstacles:
        titles = "; ".join(dict.fromkeys(each.title for each in obstacles))
        return say("blocked", language, titles=titles)
    found = say("found", language, count=count) if count else say("none_found", language)
    if needed is None:
        return found
    return f"{say('needed' if needed else 'holds_unreinforced', language)} {found}"
