"""The best joints of some products, by always working on the lightest one that might hold.

Each step replaces a joint that fails by the few next heavier ones of which one must be part of any
mend. So the first joint that holds is the best, and nothing heavier is ever looked at.
"""

from bisect import bisect_left
from collections.abc import Sequence
from heapq import heappop, heappush
from itertools import count
from math import ceil

from timberjoin.design.load_cases import Forces
from timberjoin.selection.ranking import Score
from timberjoin.selection.reasons import Reason, further
from timberjoin.selection.tension_joint import space
from timberjoin.selection.tension_joint.frame import A_1, TESTS, Frame, Test, Values
from timberjoin.selection.tension_joint.hardware import Hardware, Stock
from timberjoin.selection.tension_joint.kit import Kit
from timberjoin.selection.tension_joint.layout import Layout

MAX_LAYOUTS = 300_000

# What else is to be queued when a joint's turn comes: nothing, one more fastener in each row, or
# that and the next thicker plates.
_NOTHING, _LONGER, _LONGER_AND_THICKER = range(3)


class JointSearch:
    def __init__(self, stock: Stock, forces: Forces) -> None:
        self.stock, self.forces, self.request = stock, forces, stock.request
        self.ceiling = stock.offer.ceiling
        fixed = self.request.fasteners
        self.per_row = space.counts(fixed.per_row, space.MOST_IN_LINE, fixed.a1_mm)
        # The least utilisation of the net timber where that stopped a joint, with its check.
        self.least_in_timber: tuple[float, str] | None = None
        self._serial = count()
        self._queue: list[tuple[Score, int, Frame, int, Values, int]] = []
        self._seen: set[tuple[Frame, int, Values]] = set()
        self._reason: Reason | None = None
        self._timber_check: str | None = None

    def best_layouts(self, combinations: Sequence[Hardware]) -> list[Layout] | Reason:
        self._queue, self._seen, self._reason, self._timber_check = [], set(), None, None
        for hardware in combinations:
            self._start(Kit(self.stock, hardware, self.forces))
        found: dict[tuple[int, int, int], Layout] = {}
        while self._queue and len(found) < self.request.options.layouts_per_product:
            *_, frame, n, values, successors = heappop(self._queue)
            if successors and not self._queue_successors(frame, n, values, successors):
                continue
            if (frame.n_s, n, frame.m) not in found and self._holds(frame, n, values):
                found[frame.n_s, n, frame.m] = Layout(
                    frame.kit.hardware,
                    frame.n_s,
                    frame.t_s,
                    frame.t_1,
                    n,
                    frame.m,
                    frame.clamps,
                    values,
                )
        if found:
            return list(found.values())
        if self._timber_check and (self._reason is None or self._reason.cause != "too_weak"):
            return Reason("obstacle", self._timber_check)
        return self._reason or Reason("no_partner")

    def _start(self, kit: Kit) -> None:
        if kit.broken_rule:
            self._note(Reason("out_of_scope", kit.broken_rule, "does_not_fit"))
            return
        plates, fixed = self.request.plates, self.request.fasteners
        for m in space.counts(fixed.rows, space.MOST_IN_LINE, fixed.a2_mm):
            for clamps in (
                space.clamp_counts(self.request, m) if kit.hardware.clamping_bolt else (0,)
            ):
                spacings = kit.spacings(m, clamps)
                if isinstance(spacings, Reason):
                    self._reason = self._reason or spacings
                    if spacings.check:
                        return
                    continue
                for n_s in space.counts(plates.count, space.MOST_PLATES, plates.side_timber_mm):
                    if not kit.divisions(n_s, self.stock.thicknesses[0]):
                        self._reason = self._reason or Reason("does_not_fit", None, "no_room")
                        break
                    self._open(kit, n_s, self.stock.thicknesses[0], m, clamps, spacings)

    def _open(
        self, kit: Kit, n_s: int, t_s: float, m: int, clamps: int, spacings: space.Spacings
    ) -> None:
        """Queue the shortest rows that could hold. Thicker plates never allow shorter ones."""
        every, share = kit.divisions(n_s, t_s), kit.net_share(m)
        if not every or t_s > kit.hardware.steel.thickness_limits_mm[-1]:
            return
        divisions = [each for each in every if each.in_tension <= self.ceiling * share]
        if not divisions:
            least = min([(each.in_tension / share, each.tension_check) for each in every])
            self.least_in_timber = min(self.least_in_timber or least, least)
            self._timber_check = least[1]
            return
        frame = Frame(kit, n_s, t_s, m, clamps, divisions, spacings)
        fixed = self.request
        fewest = 1 if fixed.fasteners.per_row and fixed.fasteners.rows else 2
        # Clamping bolts take the place of only some fasteners, unless the caller counts them.
        fewest = max(fewest, clamps if fixed.clamping and fixed.clamping.count else clamps + 1)
        needed = max(fewest, divisions[0].fasteners_needed / self.ceiling)
        for n in range(max(self.per_row.start, ceil(needed / m)), self.per_row.stop):
            if frame.carries(n, spacings.a_1[-1], divisions[0]):
                self._queue_least(frame, n, _LONGER_AND_THICKER)
                return
        if fewest > self.per_row[-1] * m:
            self._reason = self._reason or Reason("does_not_fit", None, "no_room")
        else:
            self._note(Reason("too_weak", "fastener_in_timber"))

    def _queue_successors(self, frame: Frame, n: int, values: Values, successors: int) -> bool:
        """False if these plates are too thin, whatever the rows and spacings."""
        if successors == _LONGER_AND_THICKER:
            kit, m, clamps = frame.kit, frame.m, frame.clamps
            thicker = [each for each in self.stock.thicknesses if each > frame.t_s]
            if thicker:
                self._open(kit, frame.n_s, thicker[0], m, clamps, frame.all_spacings)
            widest = tuple([each[-1] for each in frame.spacings(n)])
            if not frame.plates_hold(frame.joint(n, widest)):
                self._note(Reason("too_weak", "steel_plate_tension"))
                return False
        if n + 1 in self.per_row:
            self._queue_least(frame, n + 1, _LONGER)
        return True

    def _holds(self, frame: Frame, n: int, values: Values) -> bool:
        """If not, queue what might."""
        strongest = frame.divisions[0]
        if not frame.carries(n, values[A_1], strongest):
            a_1 = frame.spacings(n).a_1
            index = bisect_left(a_1, True, key=lambda each: frame.carries(n, each, strongest))
            self._push(frame, n, _with(values, A_1, a_1[index]))
            return False
        joint = frame.joint(n, values)
        for test in TESTS:
            if not test.holds(frame, joint):
                self._widen(frame, n, values, test)
                return False
        return True

    def _widen(self, frame: Frame, n: int, values: Values, test: Test) -> None:
        """Either the first spacing alone grows enough, or one of the others grows at all."""
        self._note(Reason("too_weak", frame.kit.trial.governing))
        spacings = frame.spacings(n)
        free = [place for place in test.mended_by if values[place] < spacings[place][-1]]
        if not free:
            return
        first, *others = free
        wider = spacings[first][spacings[first].index(values[first]) + 1 :]

        def holds(value: float) -> bool:
            return test.holds(frame, frame.joint(n, _with(values, first, value)))

        if holds(wider[-1]):
            enough = wider[bisect_left(wider, True, hi=len(wider) - 1, key=holds)]
            self._push(frame, n, _with(values, first, enough))
        else:
            widest = [spacings[at][-1] if at in free else value for at, value in enumerate(values)]
            if not (others and test.holds(frame, frame.joint(n, tuple(widest)))):
                return
        for place in others:
            following = spacings[place][spacings[place].index(values[place]) + 1]
            self._push(frame, n, _with(values, place, following))

    def _queue_least(self, frame: Frame, n: int, successors: int) -> None:
        self._push(frame, n, tuple([each[0] for each in frame.spacings(n)]), successors)

    def _push(self, frame: Frame, n: int, values: Values, successors: int = _NOTHING) -> None:
        if not successors:
            if (frame, n, values) in self._seen:
                return
            self._seen.add((frame, n, values))
        merit, serial = frame.merit(n, values), next(self._serial)
        if serial > MAX_LAYOUTS:
            frame.kit.trial.decline("options", "too_many_layouts", limit=MAX_LAYOUTS)
        if merit is None:
            self._note(Reason("does_not_fit", None, "too_long"))
        else:
            heappush(self._queue, (merit, serial, frame, n, values, successors))

    def _note(self, reason: Reason) -> None:
        self._reason = further(self._reason, reason)


def _with(values: Values, place: int, value: float) -> Values:
    return (*values[:place], value, *values[place + 1 :])
