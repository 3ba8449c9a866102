"""Everything that a report says in its own words, in English and German."""

from timberjoin.report.words.drawing import DRAWING

WORDS = DRAWING
