"""The steps of a calculation, read back from traced numbers."""

from collections.abc import Callable

from timberjoin.design.formula import Traced
from timberjoin.design.results import Step


class StepWriter:
    def __init__(self, cite: Callable[[str], str]) -> None:
        self._cite = cite

    def of_value(self, value: float, clause: str) -> list[Step]:
        steps: dict[int, Step] = {}
        self._collect(value, clause, steps)
        return list(steps.values())

    def of_check(self, demand: float, resistance: float, clause: str) -> list[Step]:
        """Ends with the utilisation. A demand that no formula gave is the load itself, `F_d`."""
        steps: dict[int, Step] = {}
        self._collect(demand, clause, steps)
        self._collect(resistance, clause, steps)
        text = demand.formula.symbol if isinstance(demand, Traced) else "F_d"
        values = {text: float(demand)}
        if isinstance(resistance, Traced):
            values[resistance.formula.symbol] = float(resistance)
            text = f"{text} / {resistance.formula.symbol}"
        return [*steps.values(), Step("eta", text, values, demand / resistance, "", clause)]

    def _collect(self, value: float, clause: str, steps: dict[int, Step]) -> None:
        if type(value) is not Traced or id(value) in steps:
            return
        formula, arguments = value.formula, value.arguments
        values = {}
        # By index: a strict `zip` is slow to set up, and there is one for each step.
        for index, name in enumerate(formula.parameters):
            argument = arguments[index]
            if type(argument) is Traced:
                self._collect(argument, clause, steps)
            values[name] = float(argument)
        steps[id(value)] = Step(
            formula.symbol,
            formula.text,
            values,
            float(value),
            formula.unit,
            self._cite(formula.clause) if formula.clause else clause,
        )
