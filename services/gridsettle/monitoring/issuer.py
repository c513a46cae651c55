"""Which operator an installation is. What others issue is not owed by it."""

import os

from gridsettle_contracts.errors import Refusal
from gridsettle_contracts.messages.sites import verify_system


def configured_issuer() -> str | None:
    """`GRIDSETTLE_SYSTEM`, which commands take as `--as`."""
    text = os.environ.get("GRIDSETTLE_SYSTEM", "").strip().lower()
    try:
        return verify_system(text) if text else None
    except ValueError as error:
        raise Refusal(f"GRIDSETTLE_SYSTEM: {error}") from None
