# docs/changing/development.md describes each target.
PYTHON ?= python3
BIN := .venv/bin
INSTALLED := .venv/.installed
QUIX := .venv/quix
PIP_INSTALL := -m pip install --quiet --disable-pip-version-check

# The tests start hundreds of processes, and without cached bytecode each would compile the source again.
unexport PYTHONDONTWRITEBYTECODE

.PHONY: demo demo-operators test test-fast lint soak bench services services-stop constraints

demo: $(INSTALLED)
	@$(BIN)/gridsettle demo

demo-operators: $(INSTALLED)
	@$(BIN)/python -m devtools.operators

test: $(INSTALLED)
	$(BIN)/python -m pytest --numprocesses 4 $(ARGS)

test-fast: $(INSTALLED)
	$(BIN)/python -m pytest --numprocesses 2 -m "not servers" $(ARGS)

lint: $(INSTALLED)
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy --strict
	$(BIN)/lint-imports

soak: $(INSTALLED)
	$(BIN)/python -m tests.faults.soak $(ARGS)

bench: $(INSTALLED) $(QUIX)/.installed
	$(BIN)/python $(PIP_INSTALL) --constraint constraints.txt --editable '.[dev,bench]'
	$(BIN)/python -m benchmarks $(ARGS)

# Only the export lines go to standard output, so `eval "$(make -s services)"` works.
services: $(INSTALLED)
	@$(BIN)/python -m devtools.services start

services-stop: $(INSTALLED)
	@$(BIN)/python -m devtools.services stop

constraints: | $(BIN)/pip
	$(BIN)/python -m devtools.constraints

$(BIN)/pip:
	@$(PYTHON) -c 'import sys; sys.exit("gridsettle needs Python 3.11 or later. Name one: make PYTHON=python3.12" if sys.version_info < (3, 11) else 0)'
	@$(PYTHON) -m venv .venv

$(INSTALLED): pyproject.toml constraints.txt | $(BIN)/pip
	@echo "Installing gridsettle and its libraries into .venv" >&2
	@$(BIN)/python $(PIP_INSTALL) --constraint constraints.txt --editable '.[dev]' >&2
	@touch $@

$(QUIX)/.installed: benchmarks/peers/quix-requirements.txt | $(BIN)/pip
	$(BIN)/python -m venv $(QUIX)
	$(QUIX)/bin/python $(PIP_INSTALL) --requirement $<
	@touch $@
