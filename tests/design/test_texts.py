import re
from pathlib import Path

import pytest

import timberjoin.design
from timberjoin.design.texts import PHRASES, phrase, translate_clause
from timberjoin.design.texts.refusals import REFUSALS
from timberjoin.design.texts.remedies import REMEDIES
from timberjoin.design.texts.titles import TITLES
from timberjoin.design.texts.warnings import NOTES, WARNINGS

SOURCE = "".join(
    path.read_text(encoding="utf-8")
    for path in Path(timberjoin.design.__file__).parent.rglob("*.py")
    if path.parent.name != "texts"
)


def test_both_languages_name_the_same_values():
    for key, (english, german) in PHRASES.items():
        assert set(re.findall(r"{\w+}", english)) == set(re.findall(r"{\w+}", german)), key
        assert english != german


def test_no_phrase_hides_another():
    assert len(PHRASES) == len(WARNINGS) + len(NOTES) + len(REMEDIES) + len(REFUSALS)


@pytest.mark.parametrize(
    ("call", "texts"),
    [
        (r'sheet\.(?:check|limit|condition)\(\s*"(\w+)"', TITLES),
        (r'\.warn\(\s*"(\w+)"', WARNINGS),
        (r'\.advise\(\s*[\w"]+,\s*"(\w+)"', REMEDIES),
        (r'\.refuse\(\s*[^,]+,\s*"(\w+)"', REFUSALS),
    ],
)
def test_every_id_has_its_words_and_no_words_are_left_over(call, texts):
    used = set(re.findall(call, SOURCE))
    assert used and used <= set(texts)
    assert [key for key in texts if f'"{key}"' not in SOURCE] == []


def test_german_has_decimal_commas_in_numbers_only():
    text = phrase("length_not_stocked", "de", product="a-1.5", length=430.5)
    assert text == "430,5 mm ist keine Lagerlänge von a-1.5."
    assert translate_clause("EN 1995-1-1 Table 8.6") == "EN 1995-1-1 Tabelle 8.6"
