"""Installed as a user would, in another folder. The dependencies are this environment's."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from tests.cases import CASES, assert_as_expected
from tests.servers import Server, require

ROOT = Path(__file__).parents[2]
PACKAGES = ("timberjoin", "timberjoin_catalogue", "timberjoin_migrations")


def run(*command, **options):
    done = subprocess.run(command, capture_output=True, text=True, **options)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def wheel(folder):
    """By way of the source archive, so that this is tested too."""
    run(sys.executable, "-m", "build", "--no-isolation", "--outdir", folder, ROOT)
    (built,) = folder.glob("*.whl")
    return built


def git_url(folder):
    require(shutil.which("git") and (ROOT / ".git").exists(), "a git checkout")
    return f"git+{ROOT.as_uri()}"


@pytest.mark.parametrize("source", [wheel, git_url])
def test_an_installed_timberjoin_serves_the_cases(tmp_path, monkeypatch, source):
    target = tmp_path / "installed"
    pip = (sys.executable, "-m", "pip", "install", "--no-index", "--no-deps", "--no-compile")
    run(*pip, "--no-build-isolation", "--target", target, source(tmp_path))
    monkeypatch.setenv("PYTHONPATH", str(target))
    script = "; ".join(f"print(__import__('{name}').__file__)" for name in PACKAGES)
    found = run(sys.executable, "-c", script, cwd=tmp_path).splitlines()
    assert [Path(each).parent for each in found] == [target / name for name in PACKAGES]

    command = target / "bin" / ("timberjoin.exe" if os.name == "nt" else "timberjoin")
    with Server(None, command=(command, "serve"), cwd=tmp_path) as server:
        for case in CASES.values():
            assert_as_expected(
                case, server.client.post(case["endpoint"], json=case["request"]).json()
            )
        for path in ("/", "/docs/swagger-ui-bundle.js"):
            assert server.client.get(path).is_success
        report = server.client.post(
            "/v1/report/notch?format=pdf", json=CASES["notch-spax"]["request"]
        )
        assert report.content.startswith(b"%PDF")
    assert (target / "timberjoin/api/swagger-ui/LICENSE").exists()
