"""`make bench`: prints the table of docs/performance.md. It exits with 1 if a target is missed."""

import argparse
import os
import platform
import sys
from tempfile import TemporaryDirectory

from tests.benchmarks import against_peer, over_http, scaling
from tests.benchmarks.measuring import as_table

parser = argparse.ArgumentParser(description=__doc__)
parser.add_argument("--peer", help="the Python of an environment that has ourocode")
parser.add_argument("--rounds", type=int, default=5, choices=range(1, 51), metavar="1..50")
parser.add_argument("--only", choices=("peer", "http", "scaling"))
arguments = parser.parse_args()

rows = []
with TemporaryDirectory() as folder:
    for part, measure, given in (
        ("peer", against_peer.rows, arguments.peer),
        ("http", over_http.rows, folder),
        ("scaling", scaling.rows, folder),
    ):
        if arguments.only in (None, part):
            print(f"Measuring: {part}", file=sys.stderr)
            rows += measure(given, arguments.rounds)

machine = f"{os.cpu_count()} cores, {platform.machine()}, {platform.system()}"
print(f"{machine}, Python {platform.python_version()}; {arguments.rounds} rounds.\n")
print(as_table(rows))
sys.exit(any("missed" in row.outcome for row in rows))
