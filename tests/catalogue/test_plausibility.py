from datetime import date

import pytest

from tests.catalogue.samples import SHIPPED, changed
from timberjoin_catalogue.approvals import Approval
from timberjoin_catalogue.plausibility import implausible

HILTI = "hilti-hit-re-500-v3"


@pytest.mark.parametrize(
    ("product_id", "field", "value"),
    [
        ("vgz-9", "core_diameter_mm", 9),
        ("vgz-9", "tensile_capacity_kn", 254),
        ("vgz-9", "yield_moment_nm", 2720),
        ("vgz-9", "withdrawal_strength_mpa", None),
        ("vgz-9", "withdrawal_factor", 1.25),
        ("vgz-9", "reference_density_kg_m3", 500),
        ("vgz-9", "stock_lengths_mm", ()),
        ("vgz-9", "stock_lengths_mm", (200, 180)),
        ("vgz-9", "service_classes", (1, 1)),
        ("vgz-9", "name", ""),
        ("vgz-9", "manufacturer", "WÃ¼rth"),
        ("vgz-9", "aliases", ("W\ufffdrth",)),
        ("spax-s-8", "withdrawal_coefficient_lvl", None),
        ("wb-t-16", "max_length_mm", None),
        ("wb-t-16", "min_length_mm", 4000),
        ("wb-t-16", "drill_diameter_mm", 16),
        ("wb-t-16", "yield_moment_nm", None),
        ("wb-t-16", "bond_stiffness_n_mm3", None),
        ("kerto-s", "size_exponent", None),
        ("kerto-q-21-24", "min_thickness_mm", 30),
        ("c24", "f_t_90_k_mpa", 2.4),
        ("s235", "thickness_limits_mm", (80, 40)),
        ("s235", "yield_strengths_mpa", (235,)),
        ("s235", "yield_strengths_mpa", (215, 235)),
        ("s235", "yield_strengths_mpa", (400, 215)),
        ("dowel-12-s235", "yield_strength_mpa", 400),
        ("bolt-m12-4.8", "stress_area_mm2", 157),
        ("rod-m12-5.8", "stress_area_mm2", 8.43),
        ("iso7094-m12", "inner_diameter_mm", 11),
        ("iso7094-m12", "outer_diameter_mm", 14),
        (HILTI, "bond_lengths_mm", (750, 300)),
        (HILTI, "bond_strengths_mpa", (4.05,)),
        (HILTI, "bond_strengths_mpa", (1.8, 4.05)),
        (HILTI, "drill_diameters_mm", (10,)),
        (HILTI, "drill_diameters_mm", ()),
    ],
)
def test_a_value_that_does_not_fit_the_others_is_named(product_id, field, value):
    assert {fault.field for fault in implausible(changed(product_id, **{field: value}))} == {field}


@pytest.mark.parametrize(
    ("product_id", "one", "other"),
    [
        ("vgz-9", "diameter_mm", "core_diameter_mm"),
        ("spax-s-8", "diameter_mm", "tensile_capacity_kn"),
        ("gl24h", "rho_k_kg_m3", "rho_mean_kg_m3"),
        ("gl24h", "e_0_mean_mpa", "e_0_05_mpa"),
        ("gl24h", "f_t_90_k_mpa", "f_c_90_k_mpa"),
        ("c24", "f_m_k_mpa", "f_t_0_k_mpa"),
        ("bolt-m16-8.8", "yield_strength_mpa", "tensile_strength_mpa"),
        ("iso7094-m12", "inner_diameter_mm", "outer_diameter_mm"),
    ],
)
def test_swapped_columns_are_caught(product_id, one, other):
    product = SHIPPED.products[product_id]
    swapped = {one: getattr(product, other), other: getattr(product, one)}
    assert implausible(changed(product_id, **swapped))


def test_a_product_keeps_its_kind():
    [fault] = implausible(changed("s235", id="c24"), before=SHIPPED.products["c24"])
    assert (fault.field, fault.cause) == ("kind", "kind_changed")


def test_the_dates_of_an_edition_fit_each_other():
    edition = Approval(
        number="A", issued_on=date(2020, 1, 1), valid_until=date(2019, 1, 1), superseded_by="B"
    )
    assert [fault.field for fault in implausible(edition)] == ["valid_until", "superseded_on"]
