"""A row of either kind of fastener."""

from timberjoin.design.load_cases import Forces
from timberjoin.design.reinforcement.rod_row import check_rods
from timberjoin.design.reinforcement.row import Cracks
from timberjoin.design.reinforcement.screw_row import check_screws
from timberjoin.design.requests.reinforcement import GluedRods, Screws
from timberjoin.design.screws import find_screw
from timberjoin.design.sheet import Sheet
from timberjoin_catalogue.products import Rod, Timber


def check_row(
    sheet: Sheet, row: Screws | GluedRods, timber: Timber, cracks: Cracks, forces: Forces
) -> None:
    if isinstance(row, Screws):
        check_screws(sheet, row, timber, cracks, forces)
    else:
        check_rods(sheet, row, timber, cracks, forces)


def row_diameter(sheet: Sheet, row: Screws | GluedRods) -> float:
    if isinstance(row, Screws):
        return find_screw(sheet, row.screw, "reinforcement.screw").diameter_mm
    return sheet.product(row.rod, "reinforcement.rod", Rod).diameter_mm
