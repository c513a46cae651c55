"""What a token is not told."""

import re

from gridsettle.tokens import Grant
from gridsettle_contracts.sentences.sentence import Sentence
from gridsettle_tariffs.electricity.inputs.network import Network

_EAN = re.compile(r"[0-9]{18}")
_HIDDEN = Sentence("operations:another_system")


class NotFound(Exception):
    """It does not exist, or it is another's. The caller must not be able to tell which."""


class Discretion:
    """Takes out of a sentence about one site the EANs of sites and meters that the token may not read."""

    def __init__(self, grant: Grant, network: Network, subject: str) -> None:
        self._grant = grant
        self._network = network
        self._own_meters = network.sites[subject].meter_eans() if subject in network.sites else ()

    def __call__(self, text: str) -> str:
        return text.with_texts(self._hiding) if isinstance(text, Sentence) else self._hiding(text)

    def _hiding(self, text: str) -> str:
        """A value may list several EANs, and a fault that was stored, or is unexpected, is plain text."""
        return _EAN.sub(lambda ean: self._shown(ean[0]), text)

    def _shown(self, name: str) -> str:
        site = self._network.site_of(name)
        may_read = site is None or name in self._own_meters or self._grant.covers(site, self._network.operator_of(site))
        return name if may_read else _HIDDEN
