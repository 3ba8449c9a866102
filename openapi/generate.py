"""Write openapi.json beside this file."""

from pathlib import Path

from timberjoin.api.openapi import as_text, document
from timberjoin.api.routes import OPERATIONS

Path(__file__).with_name("openapi.json").write_bytes(as_text(document(OPERATIONS)))
