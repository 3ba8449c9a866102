"""Both sides of a limit: what happens on it, a hair past it, and clearly past it."""

import re
from collections.abc import Callable
from math import ulp
from typing import NamedTuple

import pytest

from tests.design.designing import Request
from timberjoin_catalogue.refusals import InputError

HAIR = 4e-7  # less than the 1e-6 within which a value counts as on its limit
STEP = 1e-3


class Outcome(NamedTuple):
    name: str
    occurs: Callable[[Request], bool]


def fails(rule):
    return Outcome(rule, lambda request: request.fails(rule))


def warns(warning):
    return Outcome(warning, lambda request: request.warns(warning))


def advises(rule, words):
    def occurs(request):
        return any(words in (r.message or "") for r in request.run().rules if r.id == rule)

    return Outcome(f"{rule} advice", occurs)


def has_check(check, *statuses):
    def occurs(request):
        wanted = statuses or ("pass", "fail")
        return any(c.id == check and c.status in wanted for c in request.run().checks)

    return Outcome(check, occurs)


def refused(field, cause):
    def occurs(request):
        try:
            request.run()
        except InputError as refusal:
            assert (refusal.faults[0].field, refusal.faults[0].cause) == (field, cause)
            return True
        return False

    return Outcome(cause, occurs)


def no(outcome):
    return Outcome(f"no {outcome.name}", lambda request: not outcome.occurs(request))


class Edge(NamedTuple):
    request: Request
    path: str
    limit: float
    direction: int
    outcome: Outcome
    exact: bool

    def at(self, value):
        return self.request.but(**{self.path: value})

    def verify(self):
        assert not self.outcome.occurs(self.at(self.limit - self.direction * STEP))
        assert not self.outcome.occurs(self.at(self.limit))
        assert self.outcome.occurs(self.at(self.limit + self.direction * HAIR)) == self.exact
        assert self.outcome.occurs(self.at(self.limit + self.direction * STEP))


def below(request, path, limit, outcome, exact=False):
    """The outcome occurs below the limit, and not on it."""
    return Edge(request, path, limit, -1, outcome, exact)


def above(request, path, limit, outcome, exact=False):
    return Edge(request, path, limit, 1, outcome, exact)


def each_edge(*edges):
    names = [f"{edge.outcome.name}: {edge.path} at {edge.limit:g}" for edge in edges]
    return pytest.mark.parametrize("edge", edges, ids=names)


def each_refusal(*rows):
    """Rows of request, field, cause, and words that the message has."""
    names = [f"{field}: {cause}" for _, field, cause, _ in rows]
    return pytest.mark.parametrize("refusal", rows, ids=names)


def assert_refused(request, field, cause, words):
    fault = request.fault()
    assert (fault.field, fault.cause) == (field, cause)
    assert words in fault.message
    german = request.fault(detail="summary", language="de")
    assert (german.field, german.cause) == (field, cause)
    assert german.message != fault.message


def millimetres(message):
    """The lengths that a message names, in their order."""
    return [float(number) for number in re.findall(r"([\d.]+)(?= mm| to [\d.]+ mm)", message)]


def symbols(request, check):
    return [step.symbol for step in request.check(check, detail="steps").steps]


def assert_warns_above(request, path, value, check, threshold, warning):
    """`value` at `path` brings the check to its threshold, give or take the last digits."""
    warned = set()
    for digits in range(-8, 9):
        near = request.but(**{path: value + digits * ulp(value)})
        warned.add(near.warns(warning))
        assert near.check(check).status == "info"
        assert near.warns(warning) == (near.check(check).utilisation > threshold)
    assert warned == {True, False}


def clauses(request):
    result = request.run()
    return {entry.id: entry.clause for entry in [*result.checks, *result.rules, *result.figures]}
