import json
import subprocess
import sys
from fractions import Fraction

import pytest
from msgspec.structs import replace

import timberjoin
from tests.api.samples import NOTCH
from timberjoin.design.requests.notch import NotchRequest
from timberjoin_catalogue.decoding import convert
from timberjoin_catalogue.shipped import shipped_catalogue
from timberjoin_catalogue.snapshot import Catalogue

TYPED = convert(NOTCH, NotchRequest)


def with_shear(shear):
    return NOTCH | {"loads": [{"duration": "medium", "shear_kn": shear}]}


@pytest.mark.parametrize(
    "request_", [json.dumps(NOTCH), json.dumps(NOTCH).encode(), TYPED, with_shear(Fraction(55))]
)
def test_every_form_of_a_request_gives_the_same_result(request_):
    result = timberjoin.check("notch", request_)
    assert isinstance(result, timberjoin.Result)
    assert result.verdict == "pass"
    assert result == timberjoin.check("notch", NOTCH)


def test_another_catalogue():
    shipped = shipped_catalogue()
    weaker = replace(shipped.products["spax-s-8"], tensile_capacity_kn=5)
    own = Catalogue(2, [*shipped.products.values(), weaker], shipped.approvals.values())
    result = timberjoin.check("notch", NOTCH, catalogue=own)
    assert (result.verdict, result.catalogue_revision) == ("fail", 2)


@pytest.mark.parametrize(
    ("design", "request_", "options", "field"),
    [
        ("rafter", NOTCH, {}, "design"),
        ("notch", NOTCH, {"detail": "all"}, "detail"),
        ("notch", NOTCH, {"lang": "fr"}, "lang"),
        ("notch", with_shear(float("nan")), {}, "loads[0].shear_kn"),
        ("notch", with_shear(True), {}, "loads[0].shear_kn"),
        ("notch", with_shear(object()), {}, ""),
        (
            "notch",
            replace(TYPED, loads=(replace(TYPED.loads[0], shear_kn=-55),)),
            {},
            "loads[0].shear_kn",
        ),
        ("notch", NOTCH | {"beam": replace(TYPED.beam, width_mm=0.2)}, {}, "beam.width_mm"),
        ("hole", TYPED, {}, "beam.length_mm"),
        ("notch", "{", {}, ""),
        ("notch", None, {}, ""),
        ("notch", NOTCH | {"catalogue_revision": 5}, {}, "catalogue_revision"),
    ],
)
def test_bad_input_is_refused_with_its_field(design, request_, options, field):
    with pytest.raises(timberjoin.InputError) as raised:
        timberjoin.check(design, request_, **options)
    assert raised.value.faults[0].field == field


@pytest.mark.parametrize(
    "statement",
    [f"import timberjoin; timberjoin.check('notch', {NOTCH})", "import timberjoin.api.batch"],
)
def test_neither_the_library_nor_a_worker_imports_the_web_stack_or_the_database(statement):
    script = f"{statement}; import sys; print(*sys.modules)"
    modules = subprocess.check_output([sys.executable, "-c", script], text=True).split()
    assert "timberjoin.design.designs" in modules
    assert not {"litestar", "uvicorn", "httpx", "sqlalchemy", "alembic", "click"} & set(modules)
