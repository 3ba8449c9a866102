# Each target makes the environment that it needs, in .venv.
PYTHON ?= $(firstword $(shell command -v python3.11 python3))
VENV ?= .venv
BIN := $(VENV)/bin
INSTALL := $(BIN)/python -m pip install --quiet --disable-pip-version-check -c constraints.txt

HOST ?= 127.0.0.1
PORT ?= 8000

.PHONY: run test lint openapi release-openapi contract soak fuzz constraints

run: $(VENV)/.run
	$(BIN)/timberjoin serve --host $(HOST) --port $(PORT)

test: $(VENV)/.develop
	$(BIN)/pytest --numprocesses auto --maxprocesses 4 --dist loadfile --quiet $(ARGS)

lint: $(VENV)/.develop
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

openapi: | $(BIN)/timberjoin
	$(BIN)/python openapi/generate.py

# At a release only: from then on, no change may break a client of this document.
release-openapi: openapi
	cp openapi/openapi.json openapi/released.json

# Schemathesis at length: every phase on every operation.
contract: $(VENV)/.develop
	THOROUGH=true $(BIN)/pytest --quiet tests/contract

soak: $(VENV)/.develop
	$(BIN)/python -m tests.deployment.soak $(ARGS)

fuzz: $(VENV)/.develop
	$(BIN)/python -m tests.api.fuzzing $(ARGS)

# Keeps the versions that stand there. ARGS=--upgrade takes the newest.
constraints: | $(BIN)/python
	$(BIN)/python -m pip install --quiet uv
	$(BIN)/uv pip compile pyproject.toml --all-extras --universal --python-version 3.11 \
		--no-header --no-annotate --quiet --output-file constraints.txt $(ARGS)

$(BIN)/python:
	$(PYTHON) -m venv $(VENV)

$(BIN)/timberjoin:
	$(MAKE) $(VENV)/.run

$(VENV)/.run: pyproject.toml constraints.txt | $(BIN)/python
	$(INSTALL) --editable .
	touch $@

$(VENV)/.develop: pyproject.toml constraints.txt | $(BIN)/python
	$(INSTALL) --editable '.[test,lint]'
	touch $@ $(VENV)/.run
