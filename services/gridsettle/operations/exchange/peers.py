"""The file that GRIDSETTLE_PEERS names."""

from ipaddress import ip_address
from pathlib import Path
from typing import Self
from urllib.parse import urlsplit

from pydantic import SecretStr, StrictBool, ValidationError, field_validator, model_validator

from gridsettle.tls import trusting
from gridsettle.tokens import is_token
from gridsettle_contracts.encodings import text_of
from gridsettle_contracts.errors import Problem, Refusal, causes_of
from gridsettle_contracts.messages.sites import LISTED_LDS, TSO, System
from gridsettle_contracts.months import MonthText
from gridsettle_contracts.values import Model
from gridsettle_contracts.yaml_text import load_yaml


class Peer(Model):
    """Another operator's installation."""

    system: System
    url: str
    """What comes before `/v1/`."""
    token: SecretStr | None = None
    token_file: Path | None = None
    ca_file: Path | None = None
    """The authority that signed the peer's certificate, if the machine does not trust it."""
    insecure: StrictBool = False
    """Allows plain `http` to another machine."""
    first_month: MonthText | None = None
    """Reports of earlier months are left alone."""

    @field_validator("system", mode="before")
    @classmethod
    def _as_text(cls, system: object) -> object:
        return str(system).lower() if isinstance(system, int | str) else system

    @model_validator(mode="after")
    def _is_usable(self) -> Self:
        if self.system not in (TSO, *LISTED_LDS) and not self.system.isdigit():
            raise ValueError(f"{self.system} sends no report; a peer is {TSO}, or the EAN of an LDS directly below")
        if (self.token is None) == (self.token_file is None):
            raise ValueError("give either token or token_file")
        url = urlsplit(self.url)
        if url.scheme not in ("http", "https") or not url.hostname or url.port == 0:
            raise ValueError("url is not an address such as https://settlement.example.cz")
        if "@" in url.netloc or url.query or url.fragment:
            raise ValueError("url takes no password, query or fragment")
        if url.scheme == "http" and not (self.insecure or _is_loopback(url.hostname)):
            raise ValueError("plain http would show the token to the network; use https, or add insecure: true")
        return self

    def bearer(self) -> str:
        """A `token_file` is read each time, so that a new token needs no restart."""
        try:
            token = self.token.get_secret_value() if self.token else text_of(Path(self.token_file or "").read_bytes())
        except OSError as error:
            raise Refusal(f"The token_file of the peer {self.system} cannot be read: {error.strerror}") from None
        if not is_token(token.strip()):
            raise Refusal(f"The token of the peer {self.system} is empty, or holds more than A-Z, a-z, 0-9 and ._~+/-=")
        return token.strip()


class _Peers(Model):
    peers: tuple[Peer, ...]


def _is_loopback(host: str) -> bool:
    try:
        return ip_address(host).is_loopback
    except ValueError:
        return host == "localhost"


def load_peers(path: Path, own: str | None) -> tuple[Peer, ...]:
    """`own` is this installation's system. A path in the file is taken from the file's folder."""
    file = str(path)
    try:
        listed = _Peers.model_validate(load_yaml(text_of(path.read_bytes()), file)).peers
    except OSError as error:
        raise Refusal(Problem(f"GRIDSETTLE_PEERS cannot be read: {error.strerror}", file)) from None
    except ValidationError as error:
        remedy = 'Write it as peers: [{system: ceps, url: "https://...", token: "..."}].'
        raise Refusal(*(Problem(cause, file, remedy=remedy) for cause in causes_of(error))) from None
    if listed and own is None:
        raise Refusal("GRIDSETTLE_PEERS needs GRIDSETTLE_SYSTEM, which says whose reports to ask for")
    systems = [own, *(peer.system for peer in listed)]
    if twice := next((system for system in systems if systems.count(system) > 1), None):
        raise Refusal(Problem(f"{twice} is listed twice, or is GRIDSETTLE_SYSTEM itself", file))
    peers = tuple(_beside(path.parent, peer) for peer in listed)
    for peer in peers:
        peer.bearer()
        if peer.ca_file:
            trusting(peer.ca_file, f"The ca_file of the peer {peer.system}")
    return peers


def _beside(folder: Path, peer: Peer) -> Peer:
    files = {"token_file": peer.token_file, "ca_file": peer.ca_file}
    return peer.model_copy(update={key: folder / file for key, file in files.items() if file})
