import json

import pytest

from tests.api.fuzzing import fuzz
from tests.api.samples import NOTCH
from timberjoin.design.requests.notch import NotchRequest
from timberjoin_catalogue.decoding import convert, decode
from timberjoin_catalogue.refusals import SchemaError

TEXT = json.dumps(NOTCH)


def fault_in(text):
    with pytest.raises(SchemaError) as raised:
        decode(text if isinstance(text, bytes) else text.encode(), NotchRequest)
    return raised.value.faults[0]


def test_mutated_requests_are_read_as_the_document_says():
    outcomes, failures = fuzz(1, lambda count: count < 2000)
    assert failures == {}
    assert set(outcomes) == {"pass", "fail", "SchemaError", "UnprocessableError"}


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_file_saved_on_windows_is_read(encoding):
    request = NOTCH | {"title": "Träger: Achse 3"}
    text = json.dumps(request, ensure_ascii=False).encode(encoding)
    assert decode(text, NotchRequest) == convert(request, NotchRequest)


def test_a_whole_number_may_be_written_with_a_point():
    text = TEXT.replace('"count": 2', '"count": 2.0').encode()
    assert decode(text, NotchRequest) == convert(NOTCH, NotchRequest)


@pytest.mark.parametrize("title", [r"a\u003ab", r"a\u003Ab", r"a\\u003ab", r"\":\""])
def test_a_key_that_stands_twice_is_found_whatever_colons_a_text_has(title):
    titled = f'{{"title": "{title}", {TEXT[1:]}'
    assert decode(titled.encode(), NotchRequest).title == json.loads(f'"{title}"')
    fault = fault_in(titled.replace('"shear_kn"', '"shear_kn": 500, "shear_kn"'))
    assert (fault.field, fault.cause) == ("loads[0].shear_kn", "repeated_field")


@pytest.mark.parametrize(
    ("old", "new", "field", "cause", "words"),
    [
        ("55", '"55"', "loads[0].shear_kn", "wrong_type", "not str"),
        ("55", "-55", "loads[0].shear_kn", "too_small", "at least 0"),
        ("55", "55000", "loads[0].shear_kn", "too_large", "at most 10000"),
        ("55", "NaN", "", "malformed_json", "byte"),
        ('"count": 2', '"count": 2.5', "reinforcement.count", "wrong_type", "int"),
        ('"medium"', '"brief"', "loads[0].duration", "not_a_choice", "permanent"),
        ('"screws"', '"nails"', "reinforcement.type", "not_a_choice", "screws, glued_rods, plates"),
        ('"depth_mm"', '"depth"', "beam.depth", "unknown_field", "(depth_mm"),
        ('"code": "DIN-2013", ', "", "code", "missing", "required"),
        # RFC 3339 has a year 0, so the document admits it. Python's calendar has none.
        ('"code"', '"as_of": "0000-01-01", "code"', "as_of", "invalid", "date"),
        ("gl24h", r"gl24h\u0000", "beam.timber", "bad_characters", "character"),
        ("gl24h", r"\ud800", "", "malformed_json", "surrogate"),
    ],
)
def test_a_fault_names_its_field_and_cause(old, new, field, cause, words):
    fault = fault_in(TEXT.replace(old, new))
    assert (fault.field, fault.cause) == (field, cause)
    assert words in fault.message
