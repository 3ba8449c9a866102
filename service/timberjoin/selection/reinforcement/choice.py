"""A reinforcement that holds."""

from typing import NamedTuple

from timberjoin.design.requests.reinforcement import GluedRods, HolePlates, Plates, Screws
from timberjoin.selection.requests import ReinforcementType


class Choice(NamedTuple):
    type: ReinforcementType
    reinforcement: Screws | GluedRods | Plates | HolePlates
    utilisation: float
    predrilled: bool = False
