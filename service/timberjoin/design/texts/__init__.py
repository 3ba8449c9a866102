"""Everything that a result says in words, in English and German."""

from functools import lru_cache

from timberjoin.design.texts.refusals import REFUSALS
from timberjoin.design.texts.remedies import REMEDIES
from timberjoin.design.texts.titles import TITLES
from timberjoin.design.texts.warnings import NOTES, WARNINGS
from timberjoin_catalogue.fields import Language

PHRASES = WARNINGS | NOTES | REMEDIES | REFUSALS
_GERMAN_CLAUSE_WORDS = {
    "Table": "Tabelle",
    "Annex": "Anhang",
    "timberjoin's own limit": "eigener Grenzwert von timberjoin",
}


def title(identifier: str, language: Language) -> str:
    return TITLES[identifier][language == "de"]


def phrase(key: str, language: Language, **values: object) -> str:
    text = PHRASES[key][language == "de"]
    return fill(text, language, values) if values else text


def fill(text: str, language: Language, values: dict[str, object]) -> str:
    """Put values into a template; numbers get a decimal comma in German."""
    for name, value in values.items():
        if isinstance(value, float):
            number = f"{value:.6g}"
            values[name] = number.replace(".", ",") if language == "de" else number
    return text.format_map(values)


@lru_cache(maxsize=1024)
def translate_clause(clause: str) -> str:
    for english, german in _GERMAN_CLAUSE_WORDS.items():
        clause = clause.replace(english, german)
    return clause
