import shutil
from pathlib import Path

from tests.servers import require

PACKAGE = Path(__file__).parents[2] / "clients/typescript"


def require_node():
    require(shutil.which("node") and shutil.which("npm"), "Node and npm")
    require((PACKAGE / "node_modules").is_dir(), "`npm ci` in clients/typescript")
