"""Times ourocode, in its own Python: for each name on standard input, one line of seconds."""

import sys
import time

from ourocode.eurocode.ec3.element_droit import Plat
from ourocode.eurocode.ec5.assemblage import Broche
from ourocode.eurocode.ec5.element_droit import Barre, Cisaillement

GLULAM = {"section": "Rectangulaire", "classe": "GL24h", "cs": 1, "effet_systeme": False}


def notch():
    beam = Cisaillement(b=200, h=600, **GLULAM)
    beam.Kv(hef=400, x=70, i_lo=0, ent="Dessous")
    beam.f_v_d("Court terme", "Fondamentales")
    beam.tau_d(38)
    return beam.taux_tau_d()


def joint():
    """It has no joint with two plates, so this is one plate in double shear."""
    side = Barre(b=97, h=200, **GLULAM)
    plate = Plat(t=6, h=122, b=221, classe_acier="S235", classe_transv=1)
    dowels = Broche(d=12, qualite="S235", n=3, beam_1=side, beam_2=plate, nfile=3, nCis=2)
    dowels.nef(60, 60)
    dowels.FvRk(effet_corde=False)
    block = dowels.FbsRk(dp=12, a1=60, a2=45, a3t=85, num_beam=1)
    return block, dowels.F_Rd(dowels.Fv_Rk_ass.value / 1000, "Court terme")


if __name__ == "__main__":
    for line in sys.stdin:
        calculate = {"notch": notch, "joint": joint}[line.strip()]
        start = time.perf_counter()
        calculate()
        print(time.perf_counter() - start, flush=True)
