"""The result of a design."""

from collections.abc import Sequence
from typing import Annotated, Literal

from msgspec import Meta, Struct

from timberjoin.design.requests.common import Factors
from timberjoin_catalogue.fields import about
from timberjoin_catalogue.products import Evidence

Detail = Literal["summary", "checks", "steps"]
Verdict = Literal["pass", "fail"]

Title = Annotated[str, about("Its name, in the language asked for.")]
Clause = Annotated[str, about("The standard or approval, and the place in it.")]
Holes = Annotated[Sequence[int], about("At holes: the indices of those that it concerns.")]
NonNegative = Annotated[float, Meta(ge=0)]


class Step(Struct, frozen=True, gc=False):
    """One line of a calculation. Steps work in N and mm."""

    symbol: Annotated[str, about("What is computed. `_` starts a subscript, as in `f_v_d`.")]
    formula: Annotated[
        str,
        about(
            "An expression in the keys of `values`, with + - * / **, `pi`, `min`, `max`, `abs`, "
            "`sqrt`, `sin`, `cos` and `radians`."
        ),
    ]
    values: Annotated[dict[str, float], about("The values put in, by symbol, unrounded.")]
    result: Annotated[float, about("What the formula gives, in `unit`.")]
    unit: Annotated[str, about("Unit of the result; empty for a pure number.")]
    clause: Clause


class Check(Struct, frozen=True, omit_defaults=True, gc=False):
    """A demand against a resistance, under the load that is worst for it."""

    id: Annotated[str, about("A stable id, as `notch_shear`.")]
    title: Title
    status: Annotated[Literal["pass", "fail", "info"], about("`info` is reported but not counted.")]
    utilisation: Annotated[NonNegative, about("Demand over resistance.")]
    demand: Annotated[NonNegative, about("Design force or stress, in `unit`.")]
    resistance: Annotated[NonNegative, about("Design resistance, in `unit`.")]
    unit: Annotated[str, about("`kN`, `N/mm²`, or empty for a sum of ratios.")]
    load: Annotated[int, about("Index of the worst load.")]
    clause: Clause
    holes: Holes = ()
    steps: Annotated[Sequence[Step], about("At `detail=steps`: the calculation.")] = ()


class Rule(Struct, frozen=True, omit_defaults=True, gc=False):
    """A dimension held within limits, or a condition, which has no figures."""

    id: Annotated[str, about("A stable id, as `spacing`.")]
    title: Title
    status: Annotated[Verdict, about("Whether it holds. A value on a limit does.")]
    actual: Annotated[NonNegative | None, about("The value in the design, in `unit`.")]
    min: Annotated[NonNegative | None, about("The least allowed, in `unit`.")]
    max: Annotated[NonNegative | None, about("The most allowed, in `unit`.")]
    unit: Annotated[str, about("Unit of the three figures.")]
    clause: Clause
    holes: Holes = ()
    message: Annotated[str | None, about("If it fails: what would mend it.")] = None


class Notice(Struct, frozen=True, omit_defaults=True, gc=False):
    """A warning. It does not change the verdict."""

    id: Annotated[str, about("A stable id, as `single_source_data`.")]
    message: Annotated[str, about("The warning in words. Left out at `detail=summary`.")] = ""


class Figure(Struct, frozen=True, omit_defaults=True, gc=False):
    """A value that is reported and not checked."""

    id: Annotated[str, about("A stable id, as `slip_modulus`.")]
    title: Title
    value: Annotated[NonNegative, about("The value, in `unit`.")]
    unit: Annotated[str, about("Its unit.")]
    clause: Clause
    steps: Annotated[Sequence[Step], about("At `detail=steps`: the calculation.")] = ()


class ProductUsed(Struct, frozen=True, gc=False):
    """A product whose data went into the result."""

    id: Annotated[str, about("Its id in the catalogue.")]
    approval: Annotated[str, about("Number of its approval or standard.")]
    edition: Annotated[str | None, about("The edition, where it is known.")]
    evidence: Annotated[Evidence, about("How well its figures are confirmed.")]


class Installation(Struct, frozen=True, gc=False):
    """What the site needs to know of a fastener."""

    product: Annotated[str | None, about("Its id; none for the caller's own screw.")]
    predrilled: Annotated[bool, about("Whether it goes into a drilled hole.")]
    drill_diameter_mm: Annotated[float | None, about("The drill, where the data give it.")]
    conditions: Annotated[Sequence[str], about("Conditions of installation.")]


class Result(Struct, kw_only=True, omit_defaults=True, gc=False):
    """At `detail=summary` only the required fields are given."""

    verdict: Annotated[
        Verdict, about("`pass` only if every counted check is at most 1 and every rule holds.")
    ]
    utilisation: Annotated[NonNegative, about("The highest of the counted checks.")]
    governing: Annotated[str, about("Id of the check that has it.")]
    failed_rules: Annotated[Sequence[str], about("Ids of the rules that fail.")]
    checks: Annotated[Sequence[Check], about("Each check once, or once for each hole.")] = ()
    rules: Annotated[Sequence[Rule], about("Each rule once, or once for each hole.")] = ()
    warnings: Annotated[Sequence[Notice], about("Each warning once.")]
    figures: Annotated[Sequence[Figure], about("Values that are not checked.")] = ()
    installation: Annotated[Sequence[Installation], about("For the site.")] = ()
    products: Annotated[Sequence[ProductUsed], about("The products used.")] = ()
    title: Annotated[str | None, about("The request's title.")] = None
    factors: Annotated[Factors | None, about("The caller's own factors, if any.")] = None
    catalogue_revision: Annotated[int, about("The revision of the catalogue that was used.")]
    engine_version: Annotated[str, about("The version of timberjoin that computed this.")]
