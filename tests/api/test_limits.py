"""Each limit, against a real server whose memory is capped."""

import json
import os
import socket
import sys
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, contextmanager

import httpx
import psutil
import pytest

from tests.api.samples import NOTCH, batch_of, beam_with_holes, notch_with_loads, refusal
from tests.servers import Server, sqlite_url, wait_until
from timberjoin.api.limits import (
    MAX_BATCH_BYTES,
    MAX_BATCH_ITEMS,
    MAX_BODY_BYTES,
    MAX_BYTES_IN_FLIGHT,
    MAX_HEAD_BYTES,
    MAX_LONG_JOBS_WAITING,
    MIB,
)
from timberjoin_catalogue.decoding import MAX_VALUES

URL, BATCH = "/v1/design/notch", "/v1/design/batch?detail=summary"
CAP_BYTES, CAP_CPU_SECONDS = 640 * MIB, 60


@pytest.fixture(scope="module")
def capped(tmp_path_factory):
    with Server(sqlite_url(tmp_path_factory.mktemp("capped")), long_job_workers=1) as server:
        if sys.platform == "linux":  # Workers inherit the caps.
            process = psutil.Process(server.process.pid)
            process.rlimit(psutil.RLIMIT_DATA, (CAP_BYTES, CAP_BYTES))
            process.rlimit(psutil.RLIMIT_CPU, (CAP_CPU_SECONDS, CAP_CPU_SECONDS))
        yield server
        assert server.client.post(URL, json=NOTCH).json()["verdict"] == "pass"
        assert not [line for line in server.log_lines() if line["level"] == "error"]


@contextmanager
def begun(server, path, length, body=b""):
    """A connection whose request has not been sent to its end, or not been read."""
    with socket.create_connection(("127.0.0.1", server.port), timeout=30) as connection:
        head = f"POST {path} HTTP/1.1\r\nHost: localhost\r\nContent-Length: {length}\r\n\r\n"
        connection.sendall(head.encode() + body)
        yield connection


def causes(server):
    return [line.get("cause") for line in server.log_lines()]


def test_the_largest_design_is_within_the_limits_even_indented(capped):
    body = json.dumps(beam_with_holes(50, 500), indent=4)
    result = capped.client.post("/v1/design/hole?detail=steps", content=body).json()
    assert {hole for check in result["checks"] for hole in check["holes"]} == set(range(50))


def test_loads_and_holes(capped):
    answer = capped.client.post(URL, json=notch_with_loads(501))
    assert refusal(answer) == (400, "loads", "too_long")
    answer = capped.client.post("/v1/design/hole", json=beam_with_holes(51, 1))
    assert refusal(answer) == (400, "holes", "too_long")


def test_batch_items(capped):
    results = capped.client.post(BATCH, json=batch_of(MAX_BATCH_ITEMS)).json()["results"]
    assert [each["result"]["verdict"] for each in results] == ["pass"] * MAX_BATCH_ITEMS
    answer = capped.client.post(BATCH, json=batch_of(MAX_BATCH_ITEMS + 1))
    assert refusal(answer) == (400, "items", "too_long")
    assert str(MAX_BATCH_ITEMS) in answer.json()["detail"]


def test_the_size_of_a_batch_s_answer(capped):
    batch = batch_of(250, "hole", beam_with_holes(50, 1))
    answer = capped.client.post("/v1/design/batch?detail=steps", json=batch)
    assert refusal(answer) == (413, "items", "answer_too_large")


def test_a_body_is_refused_by_its_announced_size_before_it_is_sent(capped):
    with begun(capped, URL, MAX_BODY_BYTES + 1) as connection:
        assert connection.recv(4096).startswith(b"HTTP/1.1 413")


def test_a_body_of_unannounced_size(capped):
    answer = capped.client.post(URL, content=(b" " * MIB for _ in range(MAX_BODY_BYTES // MIB + 1)))
    assert refusal(answer) == (413, "", "body_too_large")
    assert "16 MiB" in answer.json()["detail"]


def test_a_body_exactly_at_the_limit(capped):
    body = json.dumps(NOTCH).ljust(MAX_BODY_BYTES)
    assert capped.client.post(URL, content=body).json()["verdict"] == "pass"


def test_a_body_that_never_ends(tmp_path):
    quick = "from timberjoin.api import limits; limits.MAX_BODY_SECONDS = 0.1"
    command = (
        sys.executable,
        "-c",
        f"{quick}; from timberjoin.cli.main import main; main()",
        "serve",
    )
    with (
        Server(sqlite_url(tmp_path), command=command) as server,
        begun(server, URL, MIB, b"{") as slow,
    ):
        assert slow.recv(4096).startswith(b"HTTP/1.1 408")


@pytest.mark.parametrize(
    ("url", "start", "part", "count", "end", "cause"),
    [
        (BATCH, '{"items":', "[", 1_000_000, "", "too_deep"),
        (URL, '{"service_class":1.0,"title":' + "[" * 40, "]", 40, "}", "too_deep"),
        (URL, '{"service_class":1.0,"title":', '{"a":', 100_000, "", "too_deep"),
        (BATCH, '{"items":[', "0,", 16_000_000, "0]}", "too_many_values"),
        (URL, '{"service_class":1.0,"title":[', "[],", 5_000_000, "0]}", "too_many_values"),
        (URL, '{"service_class":1.0,"title":[', "{},", MAX_VALUES // 2 - 9, "0]}", "wrong_type"),
        (BATCH, '{"items":[', "0,", MAX_VALUES - 9, "0]}", "too_long"),
        (URL, '{"title":"', "x", 16_000_000, '"}', "too_long"),
        (URL, '{"', "x", 16_000_000, '":1}', "unknown_field"),
        (URL, '{"service_class":', "9", 16_000_000, "}", "invalid"),
    ],
)
def test_json_that_would_be_costly_to_read(capped, url, start, part, count, end, cause):
    answer = capped.client.post(url, content=start + part * count + end)
    assert refusal(answer)[::2] == (400, cause)
    assert len(answer.content) < 1000


def test_headers(capped):
    answer = capped.client.get("/health", headers={"Cookie": "x" * MAX_HEAD_BYTES})
    assert refusal(answer) == (431, "", "headers_too_large")
    for _ in range(3):  # The count starts anew with each request of a connection.
        assert capped.client.get("/health", headers={"Cookie": "x" * 30_000}).is_success


def test_uploads_in_progress(capped):
    almost = b" " * (MAX_BATCH_BYTES - 1)
    with ExitStack() as uploads:
        for _ in range(MAX_BYTES_IN_FLIGHT // MAX_BATCH_BYTES + 1):
            uploads.enter_context(begun(capped, BATCH, MAX_BATCH_BYTES, almost))
        wait_until(lambda: "too_many_uploads" in causes(capped))
        assert capped.client.post(URL, json=NOTCH).is_success
    wait_until(lambda: capped.client.post(BATCH, json=batch_of(200)).is_success)


@contextmanager
def long_worker_frozen(server):
    server.client.post(BATCH, json=batch_of(200)).raise_for_status()
    (worker,) = [child for child in server.children() if child.nice() > os.nice(0)]
    worker.suspend()
    try:
        yield
    finally:
        worker.resume()


@pytest.mark.skipif(sys.platform == "win32", reason="finds the worker by its niceness")
def test_long_jobs_waiting_stall_nothing_else(capped):
    def post():
        return httpx.post(capped.url + BATCH, json=batch_of(200), timeout=120, trust_env=False)

    taken = 1 + MAX_LONG_JOBS_WAITING
    with ThreadPoolExecutor(taken + 1) as threads, long_worker_frozen(capped):
        posts = [threads.submit(post) for _ in range(taken + 1)]
        (refused,) = wait_until(lambda: [each.result() for each in posts if each.done()])
        assert refusal(refused) == (503, "", "too_many_jobs")
        assert refused.headers["retry-after"] == "2"
        assert capped.client.post(URL, json=NOTCH).is_success
        assert capped.client.post(URL, json=notch_with_loads(500)).is_success
    assert sum(each.result().is_success for each in posts) == taken


@pytest.mark.skipif(sys.platform == "win32", reason="finds the worker by its niceness")
def test_a_waiting_job_gives_up_its_place_when_its_client_leaves(capped):
    body = json.dumps(batch_of(200)).encode()
    with long_worker_frozen(capped):
        before = {cause: causes(capped).count(cause) for cause in ("too_many_jobs", "client_gone")}

        def since(cause):
            return causes(capped).count(cause) - before[cause]

        with ExitStack() as clients:
            for _ in range(MAX_LONG_JOBS_WAITING + 2):
                clients.enter_context(begun(capped, BATCH, len(body), body))
            wait_until(lambda: since("too_many_jobs") == 1)
        wait_until(lambda: since("client_gone") == MAX_LONG_JOBS_WAITING)
        threads = ThreadPoolExecutor(1)
        admitted = threads.submit(capped.client.post, BATCH, content=body)
    assert admitted.result().is_success
