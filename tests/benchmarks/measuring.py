"""Timing that stays fair on a busy machine: what is compared takes turns."""

import gc
import statistics
import time
import tracemalloc
from typing import NamedTuple


class Row(NamedTuple):
    what: str
    figures: str
    ratio: float | None  # None if it could not be measured; `figures` then says why
    relation: str  # "≥" or "≤"
    target: float

    @property
    def outcome(self):
        if self.ratio is None:
            return "not measured"
        holds = self.ratio >= self.target if self.relation == "≥" else self.ratio <= self.target
        return "met" if holds else "**missed**"


def as_table(rows):
    lines = ["| What | Figures | Result | Target | |", "|---|---|---|---|---|"]
    for row in rows:
        ratio = "" if row.ratio is None else rounded(row.ratio)
        target = f"{row.relation} {row.target:g}"
        lines.append(f"| {row.what} | {row.figures} | {ratio} | {target} | {row.outcome} |")
    return "\n".join(lines)


def rounded(number):
    return f"{float(f'{number:.3g}'):,g}"


def duration(seconds):
    for unit, size in (("s", 1), ("ms", 1e-3)):
        if seconds >= size:
            return f"{rounded(seconds / size)} {unit}"
    return f"{rounded(seconds / 1e-6)} µs"


def megabytes(size):
    return f"{rounded(size / 1e6)} MB"


def seconds_of(action, times=1, clock=time.perf_counter):
    """A measurement: the mean time of that many calls."""

    def measure():
        start = clock()
        for _ in range(times):
            action()
        return (clock() - start) / times

    return measure


def least_of(rounds, *measurements):
    return [min(values) for values in _in_turns(rounds, measurements)]


def median_of(rounds, *measurements):
    return [statistics.median(values) for values in _in_turns(rounds, measurements)]


def _in_turns(rounds, measurements):
    """Each measurement's values over the rounds, after one round to warm up."""
    values = [[measure() for measure in measurements] for _ in range(rounds + 1)]
    return zip(*values[1:], strict=True)


def peak_memory(action):
    """The most that Python holds at once while it runs, beyond what it held before."""
    gc.collect()
    tracemalloc.start()
    try:
        action()
        return tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()
