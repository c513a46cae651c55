"""What the process that others are forked from has ready."""

import gc

import gridsettle.cli.views.close
import gridsettle.operations.service.workspace
import gridsettle.worker.main  # noqa: F401
from gridsettle.cli.main import build_app, main
from gridsettle_contracts.sentences.sentence import catalogue
from gridsettle_tariffs.electricity.prices.book import shipped_books
from tests.faults import sabotage

__all__ = ["main", "sabotage"]

build_app()
catalogue("en")
shipped_books(2026, None)
gc.freeze()
