"""Only a verdict exits with 0 or 1."""

import json
import time
from functools import partial
from pathlib import Path

import httpx
import pytest

from tests.cli.samples import FAILING, MISSPELT, PASSING, batch_of
from tests.servers import free_port
from timberjoin.selection.examples import SELECTION_EXAMPLES

COMMANDS = {
    "check notch -": PASSING,
    "select notch -": SELECTION_EXAMPLES["notch"],
    "report notch -": PASSING,
    "batch -": batch_of(PASSING),
    "products": None,
}


@pytest.mark.parametrize(
    ("command", "given", "said"),
    [
        ("check notch -", MISSPELT, "titel: is not a known field (title?)\n"),
        ("check notch -", PASSING | {"beam": PASSING["beam"] | {"timber": "gl24"}}, "gl24h"),
        ("check notch -", PASSING | {"catalogue_revision": 9}, "there is no revision 9"),
        ("check notch -", "", "not valid JSON"),
        ("check notch -", "[" * 5000, "Error: "),
        ("check notch absent.json", None, "absent.json"),
        ("check notch .", None, "FILE"),
        ("check nocth -", PASSING, "'notch'"),
        ("select notch - --pick 999", SELECTION_EXAMPLES["notch"], "the last candidate is"),
        ("select notch - --pick 1 --json", None, "leave out"),
        ("report notch -", MISSPELT, "titel"),
        ("report notch - -o a.docx", PASSING, "must end in"),
        ("report notch - -o a.pdf --format svg", PASSING, "ends in .pdf"),
        ("report notch - -o - --json", PASSING, "both"),
        ("batch -", batch_of(PASSING) | {"catalogue_revision": 0}, "catalogue_revision"),
        ("products --revision 9", None, "revision: there is no revision 9"),
    ],
    ids=lambda value: value[:40] if isinstance(value, str) else "",
)
def test_bad_input_exits_with_2_and_writes_nothing(anywhere, command, given, said):
    done = anywhere(command, given)
    assert (done.exit_code, done.stdout, list(Path().iterdir())) == (2, "", [])
    assert said in done.stderr


def test_more_bad_input(timberjoin):
    assert timberjoin("example fastener --select").exit_code == 2
    assert timberjoin("check notch - --url localhost:8000", PASSING).exit_code == 2
    too_large = timberjoin("check notch -", " " * 2**24 + "{}")
    assert (too_large.exit_code, "limit of 16 MiB" in too_large.stderr) == (2, True)


def test_a_report_never_overwrites_its_request(timberjoin):
    Path("a.svg").write_text(json.dumps(PASSING))
    assert timberjoin("report notch a.svg --format svg").exit_code == 2
    assert json.loads(Path("a.svg").read_text()) == PASSING


@pytest.mark.parametrize(("command", "given"), COMMANDS.items(), ids=COMMANDS)
def test_no_service_and_no_database_exit_with_3(timberjoin, server, command, given):
    Path("other.db").write_text("This is no database. " * 20)
    for done in (
        timberjoin(f"{command} --url http://a:secret@127.0.0.1:{free_port()}", given),
        timberjoin(f"{command} --url {server.url}/elsewhere", given),
        timberjoin(command, given, TIMBERJOIN_DATABASE_URL="sqlite:///other.db"),
        timberjoin(command, given, TIMBERJOIN_DATABASE_URL="a.db"),
    ):
        assert (done.exit_code, done.stdout, done.stderr.count("\n")) == (3, "", 1)
        assert "secret" not in done.stderr


@pytest.mark.parametrize("request_", [PASSING, FAILING], ids=["passing", "failing"])
def test_a_file_that_cannot_be_written_exits_with_3(timberjoin, request_):
    done = timberjoin("report notch - -o absent/a.svg", request_)
    assert (done.exit_code, done.stdout, "a.svg" in done.stderr) == (3, "", True)


@pytest.mark.parametrize(
    ("error", "status"), [(ZeroDivisionError, 3), (SystemExit(1), 3), (KeyboardInterrupt, 130)]
)
def test_a_crash_or_an_interruption_is_no_verdict(timberjoin, monkeypatch, error, status):
    def crash(*_):
        raise error

    monkeypatch.setattr("timberjoin.cli.local.run_design", crash)
    monkeypatch.setattr("timberjoin.api.batch.run_design", crash)
    assert timberjoin("check notch -", PASSING).exit_code == status
    assert timberjoin("batch -", batch_of(PASSING)).exit_code == status


def answer_with(monkeypatch, *answers):
    left = list(answers)
    transport = httpx.MockTransport(lambda _request: left.pop(0))
    monkeypatch.setattr(httpx, "Client", partial(httpx.Client, transport=transport))


@pytest.mark.parametrize(
    "content", [{"html": "<p>Log in"}, {"json": {}}, {"json": {"verdict": "maybe"}}]
)
def test_another_programs_answer_is_no_verdict(timberjoin, monkeypatch, content):
    answer_with(monkeypatch, httpx.Response(200, **content))
    done = timberjoin("check notch - --json --url http://127.0.0.1", PASSING)
    assert (done.exit_code, done.stdout) == (3, "")


def test_a_busy_service_is_asked_again(timberjoin, monkeypatch):
    monkeypatch.setattr(time, "sleep", (waits := []).append)
    busy = httpx.Response(503, headers={"Retry-After": "2"})
    answer_with(monkeypatch, busy, httpx.Response(200, json={"verdict": "fail"}))
    assert timberjoin("check notch - --json --url http://127.0.0.1", PASSING).exit_code == 1
    assert waits == [2]
