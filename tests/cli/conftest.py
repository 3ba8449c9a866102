import json

import pytest
from click.testing import CliRunner

from timberjoin.cli.main import main


@pytest.fixture
def timberjoin(tmp_path, monkeypatch):
    """Run a command in an empty folder. A dict is given as JSON on standard input."""
    monkeypatch.chdir(tmp_path)
    for variable in ("TIMBERJOIN_DATABASE_URL", "TIMBERJOIN_API_KEY", "FORCE_COLOR"):
        monkeypatch.delenv(variable, raising=False)

    def run(command, given=None, **environment):
        given = json.dumps(given) if isinstance(given, dict) else given
        return CliRunner().invoke(main, command, given, environment, catch_exceptions=False)

    return run


@pytest.fixture(params=["local", "remote"])
def anywhere(request, timberjoin):
    """As `timberjoin`: once in this process, and once with --url."""
    url = f" --url {request.getfixturevalue('server').url}" if request.param == "remote" else ""
    return lambda command, given=None: timberjoin(command + url, given)
