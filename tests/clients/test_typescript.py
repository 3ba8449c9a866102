import shutil

import pytest

from tests.clients.typescript import PACKAGE, require_node
from tests.commands import run
from tests.servers import Server, bearer, environment_with, sqlite_url

NPM = shutil.which("npm")


@pytest.fixture(scope="module")
def package(tmp_path_factory):
    """A copy to generate and build in."""
    require_node()
    root = tmp_path_factory.mktemp("typescript")
    copy = root / "clients/typescript"
    shutil.copytree(PACKAGE, copy, ignore=shutil.ignore_patterns("node_modules", "dist"))
    shutil.copytree(PACKAGE.parents[1] / "openapi", root / "openapi")
    (copy / "node_modules").symlink_to(PACKAGE / "node_modules", target_is_directory=True)
    return copy


def test_the_generated_types_are_not_behind_the_document(package):
    (generated := package / "src/schema.ts").unlink()
    run(NPM, "run", "generate", cwd=package)
    same = generated.read_bytes() == (PACKAGE / "src/schema.ts").read_bytes()
    assert same, "schema.ts is behind openapi/openapi.json: run `make clients`"


def test_it_compiles_and_works_against_a_server(package, tmp_path):
    run(NPM, "run", "build", cwd=package)
    key = bearer(sqlite_url(tmp_path))["Authorization"].removeprefix("Bearer ")
    with Server(sqlite_url(tmp_path), path_prefix="/tj", require_key=True) as server:
        url = f"{server.url}/tj"
        options = {"cwd": package, "env": environment_with(url=url, api_key=key)}
        assert "# fail 0" in run("node", "--test-reporter=tap", "dist/index.test.js", **options)
        plain, best, refused = run("node", "dist/example.js", url, **options).splitlines()
    assert plain == "Unreinforced: fail, 1.39"
    assert best.endswith("with a report of type application/pdf")
    assert refused == "Refused: beam.timber, unknown_product"


def test_the_lock_file_names_no_registry():
    assert '"resolved"' not in (PACKAGE / "package-lock.json").read_text(encoding="utf-8")
