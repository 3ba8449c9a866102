import pytest

pytest.register_assert_rewrite("tests.cases", "tests.servers", "tests.api.samples")


@pytest.fixture(scope="session")
def client(tmp_path_factory):
    """The app in this process, on the shipped catalogue. It is shared: write nothing."""
    from tests.servers import app_client, sqlite_url

    with app_client(sqlite_url(tmp_path_factory.mktemp("client"))) as client:
        yield client


@pytest.fixture(scope="session")
def server(tmp_path_factory):
    """A real server on the shipped catalogue. It is shared: write nothing."""
    from tests.servers import Server, sqlite_url

    with Server(sqlite_url(tmp_path_factory.mktemp("server"))) as server:
        yield server
