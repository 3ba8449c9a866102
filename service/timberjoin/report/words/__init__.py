"""Everything that a report says in its own words, in English and German."""

from timberjoin.report.words.document import DOCUMENT
from timberjoin.report.words.drawing import DRAWING
from timberjoin.report.words.fields import CHOICES

WORDS = DOCUMENT | DRAWING | CHOICES
