"""A notch and a joint in process, against ourocode."""

import os
import subprocess
from contextlib import contextmanager
from functools import partial
from pathlib import Path

from tests.benchmarks.measuring import Row, duration, least_of, seconds_of
from tests.benchmarks.workloads import JOINT, NOTCH, designing
from tests.selection.asking import SHIPPED

TARGETS = {"steps": 100, "summary": 500}
# What the peer computes, and our case. It has no reinforcement.
COMPARISONS = {
    "A plain notch": ("notch", "notch-plain"),
    "A notch with rods and bearing": ("notch", NOTCH),
    "A joint": ("joint", JOINT),
}


def rows(peer_python, rounds):
    if not peer_python:
        why = "needs `make bench PEER=python3.12`"
        return [Row("Times faster than ourocode", why, None, "≥", TARGETS["steps"])]
    command = [peer_python, str(Path(__file__).with_name("peer.py"))]
    with (
        _on_one_core(),
        subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True) as peer,
    ):
        return [row for subject in COMPARISONS for row in _compare(peer, subject, rounds)]


@contextmanager
def _on_one_core():
    """Where the system allows it. The cores of a virtual machine need not be equally fast."""
    if not hasattr(os, "sched_setaffinity"):
        yield
        return
    cores = os.sched_getaffinity(0)
    os.sched_setaffinity(0, {max(cores)})
    try:
        yield
    finally:
        os.sched_setaffinity(0, cores)


def _compare(peer, subject, rounds):
    name, case = COMPARISONS[subject]
    measurements = [seconds_of(designing(case, SHIPPED, each), 100) for each in TARGETS]
    theirs, *ours = least_of(12 * rounds, partial(_ask, peer, name), *measurements)
    for (detail, target), seconds in zip(TARGETS.items(), ours, strict=True):
        what = f"{subject} at `{detail}`: times faster than ourocode"
        yield Row(what, f"{duration(seconds)}; {duration(theirs)}", theirs / seconds, "≥", target)


def _ask(peer, name):
    print(name, file=peer.stdin, flush=True)
    return float(peer.stdout.readline())
