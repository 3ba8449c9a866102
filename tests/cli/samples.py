from timberjoin.design.examples import EXAMPLES

PASSING = EXAMPLES["notch"]
FAILING = PASSING | {"loads": [{"duration": "medium", "shear_kn": 90}]}
MISSPELT = PASSING | {"titel": "A"}


def batch_of(*requests):
    return {"items": [{"design": "notch", "request": request} for request in requests]}
