"""Ten times the batch, the products or the revisions, in process."""

from functools import partial
from pathlib import Path
from time import process_time

from msgspec.json import encode
from msgspec.structs import replace

from tests.benchmarks import workloads
from tests.benchmarks.measuring import Row, duration, least_of, megabytes, peak_memory, seconds_of
from tests.benchmarks.workloads import JOINT, NOTCH
from tests.selection.asking import SHIPPED, from_case
from tests.servers import sqlite_url
from timberjoin.api.batch import check_share
from timberjoin.selection.selections import SELECTIONS, run_selection
from timberjoin_catalogue.changes import WriteOptions
from timberjoin_catalogue.decoding import convert
from timberjoin_catalogue.store import Store

MOST_GROWTH = 12
# "No slower", with room for what two timings of the same work differ by.
NO_SLOWER = 1.05
WRITER = WriteOptions("benchmark")


def rows(folder, rounds):
    bodies = [workloads.batch_body(size) for size in (1000, 10_000)]
    batches = [partial(check_share, body, 0, 1, SHIPPED, "summary", "en") for body in bodies]
    yield from _growth("A batch of 10,000 against 1,000", batches, rounds)

    for what, fill, sizes in (
        ("10,000 products against 1,000", _add_products, (1000, 10_000)),
        ("1,000 revisions against 100", _add_revisions, (100, 1000)),
    ):
        urls = [_database(Path(folder, f"{fill.__name__}{size}"), fill, size) for size in sizes]
        yield from _growth(f"{what}: opening", [partial(_newest, url) for url in urls], rounds)
        catalogues = [_newest(url) for url in urls]
        if fill is _add_products:
            for name, case in (("a notch selection", NOTCH), ("a joint sizing", JOINT)):
                selections = [partial(_select, case, each) for each in catalogues]
                yield from _growth(f"{what}: {name}", selections, rounds)
        designs = [
            seconds_of(workloads.designing(NOTCH, each, "checks"), 20) for each in catalogues
        ]
        small, large = least_of(40 * rounds, *designs)
        figures = f"{duration(large)}; {duration(small)}"
        yield Row(f"{what}: one design, time", figures, large / small, "≤", NO_SLOWER)


def _growth(what, actions, rounds):
    """The small action runs ten times over, so that both meet as much of the machine's noise."""
    small, large = actions
    times = least_of(
        rounds, seconds_of(small, 10, process_time), seconds_of(large, 1, process_time)
    )
    memories = [peak_memory(action) for action in actions]
    for name, (small, large), in_words in (
        ("time", times, duration),
        ("memory", memories, megabytes),
    ):
        figures = f"{in_words(large)}; {in_words(small)}"
        yield Row(f"{what}, {name}", figures, large / small, "≤", MOST_GROWTH)


def _select(case, catalogue):
    name, request = from_case(case)
    return encode(run_selection(convert(request, SELECTIONS[name].request_type), catalogue))


def _database(folder, fill, size):
    folder.mkdir()
    with Store(sqlite_url(folder)) as store:
        fill(store, size)
        return store.url


def _newest(url):
    with Store(url) as store:
        return store.newest()


def _add_products(store, total):
    store.write(lambda _: workloads.further_products(total), "import", WRITER)


def _add_revisions(store, total):
    products = list(SHIPPED.products.values())
    for number in range(2, total + 1):
        edited = replace(products[number % len(products)], notes=f"Edit {number}.")
        store.write(lambda _, edited=edited: [edited], "put", WRITER)
