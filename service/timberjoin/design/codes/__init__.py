"""The codes that a request can name."""

from timberjoin.design.codes.din_2013 import DIN_2013
from timberjoin.design.codes.en_2014 import EN_2014
from timberjoin.design.codes.onorm_2010 import ONORM_2010

CODES = {code.id: code for code in (EN_2014, DIN_2013, ONORM_2010)}
