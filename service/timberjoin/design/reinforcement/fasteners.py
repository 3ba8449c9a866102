"""A row of either kind of fastener."""

from timberjoin.design.load_cases import Forces
from timberjoin.design.reinforcement.rod_row import check_rods
from timberjoin.design.reinforcement.row import Cracks
from timberjoin.design.reinforcement.screw_row import check_screws
from timberjoin.design.requests.reinforcement import GluedRods, Screws
from timberjoin.design.sheet import Sheet
from timberjoin_catalogue.products import Timber


def check_row(
    sheet: Sheet, row: Screws | GluedRods, timber: Timber, cracks: Cracks, forces: Forces
) -> None:
    if isinstance(row, Screws):
        check_screws(sheet, row, timber, cracks, forces)
    else:
        check_rods(sheet, row, timber, cracks, forces)
