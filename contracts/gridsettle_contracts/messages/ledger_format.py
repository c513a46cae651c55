"""What every record of the ledger has: the format that a worker must know in order to read it."""

from gridsettle_contracts.values import Model

LEDGER_FORMAT = 2
"""The newest that this release reads."""


class LedgerModel(Model):
    format: int = 1
    """A worker stops at a format newer than its own."""


class SecondFormat(LedgerModel):
    """The base of the kinds that a release of format 1 does not know."""

    format: int = 2
