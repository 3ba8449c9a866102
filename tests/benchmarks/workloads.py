"""The requests and catalogues that are measured."""

import random
from itertools import cycle, islice

import msgspec
from msgspec.structs import replace

from tests.cases import CASES, design_of
from tests.selection.asking import SHIPPED, from_case
from timberjoin.design.designs import DESIGNS, run_design
from timberjoin_catalogue.decoding import decode
from timberjoin_catalogue.products import Adhesive, Screw, SteelBar

NOTCH, JOINT = "notch-hilti-rods", "joint-two-plates"


def design_body(case_name):
    return msgspec.json.encode(CASES[case_name]["request"])


def selection_body(case_name):
    return msgspec.json.encode(from_case(case_name)[1])


def batch_body(size):
    """All the cases in turn."""
    items = [{"design": design_of(case), "request": case["request"]} for case in CASES.values()]
    return msgspec.json.encode({"items": list(islice(cycle(items), size))})


def designing(case_name, catalogue, detail):
    """From the text of a request to its result."""
    body, request_type = design_body(case_name), DESIGNS[design_of(CASES[case_name])].request_type
    return lambda: run_design(decode(body, request_type), catalogue, detail)


def further_products(total):
    """Variants of the shipped products, of each kind in proportion, to make up this total."""
    dice = random.Random(total)
    originals = dice.sample(list(SHIPPED.products.values()), len(SHIPPED.products))
    variants = []
    for number, product in enumerate(islice(cycle(originals), total - len(originals))):
        changes, share = {"id": f"variant-{number}", "aliases": ()}, dice.uniform(0.9, 1)
        if isinstance(product, Screw):
            changes["tensile_capacity_kn"] = share * product.tensile_capacity_kn
        elif isinstance(product, Adhesive):
            changes["bond_strengths_mpa"] = tuple(share * f for f in product.bond_strengths_mpa)
        elif isinstance(product, SteelBar):
            changes["tensile_strength_mpa"] = share * product.tensile_strength_mpa
            changes["yield_strength_mpa"] = share * product.yield_strength_mpa
        variants.append(replace(product, **changes))
    return variants
