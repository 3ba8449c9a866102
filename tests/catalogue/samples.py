"""Made-up products, and short ways to write and import."""

from msgspec.structs import replace

from timberjoin_catalogue.changes import WriteOptions, entries_of
from timberjoin_catalogue.exchange.importing import entries_from, read_file
from timberjoin_catalogue.refusals import UnprocessableError
from timberjoin_catalogue.shipped import shipped_catalogue
from timberjoin_catalogue.snapshot import Catalogue

SHIPPED = shipped_catalogue()
EMPTY = Catalogue(0, (), ())
ENTRIES = set(entries_of(SHIPPED))
BY_TESTS = WriteOptions("tests")

# As German Excel saves it. The maker and its figures are made up.
NEW_MAKER = (
    "Neue Produkte\r\n\r\n"
    "Kind;ID;Name;Manufacturer;Approval;Edition;Source;Evidence;Timber families;Service classes;"
    "Spacing d;End distance d;Edge distance d;Min embedment d;Diameter mm;Tensile capacity kN;"
    "Withdrawal model;Withdrawal strength MPa;Reference density kg m3;Uses;Stock lengths mm;"
    "Bond lengths mm;Bond strengths MPa;Group exponent\r\n"
    "screw;example-8;Vollgewinde;Müster GmbH;ETA-00/0001;12.09.2019;Test;document;glulam;1 | 2;"
    "2,5;5;3;4;8;20,5;reference_density;12,5;350;reinforcement;400 500 600;;;\r\n"
    "adhesive;example-glue;Kleber;Müster GmbH;ETA-00/0002;01.02.2020;Test;document;glulam;1 | 2;"
    "4;2,5;2,5;10;;;;;;;;250 | 1000;3,5 | 2;0,9\r\n"
).encode("cp1252")


def changed(product_id, /, **values):
    return replace(SHIPPED.products[product_id], **values)


def put(store, *entries, options=BY_TESTS):
    return store.write(lambda _: entries, "put", options)


def many_screws(count):
    """A CSV file of that many new screws."""
    header = (
        "kind,id,name,approval,source,evidence,diameter_mm,tensile_capacity_kn,withdrawal_model,"
        "timber_families,service_classes,uses,stock_lengths_mm\n"
    )
    row = "screw,many-{0},Screw {0},ETA-00/0003,Test,document,8,20,en1995,glulam,1,axial,200\n"
    return (header + "".join(map(row.format, range(count)))).encode()


def imported(content, onto=SHIPPED):
    return entries_from(read_file(content.encode() if isinstance(content, str) else content), onto)


def faults_of(content, onto=SHIPPED):
    try:
        entries = imported(content, onto)
    except UnprocessableError as error:
        return error.faults
    raise AssertionError(f"the file was read, as {entries}")
