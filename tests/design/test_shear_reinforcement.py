from math import sqrt

import pytest

from tests.design.designing import example
from tests.design.edges import (
    above,
    assert_refused,
    below,
    clauses,
    each_edge,
    each_refusal,
    fails,
    refused,
)
from tests.design.products import catalogue_with, like

# GL24h, 160 × 1000; WB-T 20 × 1400 at 250.
BEAM = example("shear-reinforcement")
LENGTH, A1 = "reinforcement__length_mm", "reinforcement__a1_mm"


@each_edge(
    below(BEAM, LENGTH, 950 * sqrt(2), fails("rod_length")),
    below(BEAM, LENGTH, 160, fails("embedment")),
    above(BEAM, A1, 1000, fails("a1")),
    below(BEAM, A1, 60 * sqrt(2), fails("spacing")),
    below(BEAM, "beam__width_mm", 120, fails("edge_distance")),
    above(BEAM, LENGTH, 1000 * sqrt(2), refused("reinforcement.length_mm", "sticks_out")),
)
def test_limit(edge):
    edge.verify()


@each_refusal(
    (BEAM.but(**{LENGTH: 1500}), "reinforcement.length_mm", "sticks_out", "1000 mm"),
    (BEAM.but(reinforcement__screw="c24"), "reinforcement.screw", "wrong_kind", '"screw"'),
    (BEAM.but(beam__timber="x"), "beam.timber", "unknown_product", '"x"'),
)
def test_refusal(refusal):
    assert_refused(*refusal)


def test_a_load_past_the_end_of_the_parabola_is_a_plain_failure():
    slight = BEAM.but(beam__width_mm=20, beam__depth_mm=100, **{LENGTH: 140, A1: 50})
    check = slight.but(loads__0__shear_kn=10_000).check("shear_reinforced", detail="steps")
    assert next(step.result for step in check.steps if step.symbol == "k_tau") == 0.01
    assert check.status == "fail"


@pytest.mark.parametrize("missing", ["core_diameter_mm", "bond_stiffness_n_mm3"])
def test_a_screw_without_all_the_data_does_not_count(missing):
    catalogue = catalogue_with(like("wb-t-20", "made-up", **{missing: None}))
    result = BEAM.but(reinforcement__screw="made-up").run(catalogue=catalogue)
    assert [(check.id, check.clause) for check in result.checks] == [("shear", "EN 1995-1-1 6.1.7")]
    assert "do not cover shear reinforcement" in result.rules[-1].message


def test_clauses():
    cited = clauses(BEAM)
    assert cited["shear_reinforced"] == "ETA-19/0129 Annex D"
    assert {cited[name] for name in ("rod_length", "a1", "spacing")} == {"timberjoin's own limit"}
