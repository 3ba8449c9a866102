"""Takes Schemathesis past the lookups, which would refuse nearly all that it makes up."""

import schemathesis

_REAL_IDS = {
    "timber": "gl24h",
    "screw": "wb-t-16",
    "steel": "s235",
    "product": "dowel-12-s235",
    "bolt": "bolt-m12-4.8",
    "washer": "iso7094-m12",
}


def _with_real_ids(node):
    if isinstance(node, list):
        return [_with_real_ids(each) for each in node]
    if not isinstance(node, dict):
        return node
    return {
        key: _REAL_IDS[key] if key in _REAL_IDS and _is_valid_id(value) else _with_real_ids(value)
        for key, value in node.items()
        if key != "catalogue_revision" or type(value) is not int or not 1 < value < 2**31
    }


def _is_valid_id(value):
    """An id that breaks the schema is left as it is, since it must be refused."""
    return (
        isinstance(value, str)
        and 0 < len(value) <= 200
        and min(value) >= " "
        and "\x7f" not in value
    )


@schemathesis.hook.apply_to(tag=["design", "report", "select"])
def map_body(context, body):
    return _with_real_ids(body)
