import pytest

from tests.postgres import PostgresCluster
from timberjoin_catalogue.store import Store


@pytest.fixture(scope="session")
def postgres():
    with PostgresCluster() as cluster:
        yield cluster


@pytest.fixture(params=["sqlite", "postgresql"])
def database_url(request, tmp_path):
    """An empty database of each kind."""
    if request.param == "sqlite":
        return f"sqlite:///{tmp_path.as_posix()}/timberjoin.db"
    return request.getfixturevalue("postgres").new_database()


@pytest.fixture
def store(database_url):
    with Store(database_url) as store:
        yield store
