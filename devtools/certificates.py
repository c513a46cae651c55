"""Throw-away certificates for servers and clients in tests."""

from pathlib import Path
from typing import NamedTuple

import trustme
from cryptography.hazmat.primitives import serialization as keys

from devtools.processes import LOOPBACK


class Identity(NamedTuple):
    certificate: Path
    key: Path

    def bundle(self) -> Path:
        """Both in one file, as Kafka takes them."""
        path = self.certificate.with_suffix(".bundle")
        path.write_bytes(self.key_as_pkcs8() + self.certificate.read_bytes())
        return path

    def key_as_pkcs8(self, pass_phrase: bytes | None = None) -> bytes:
        locking = keys.BestAvailableEncryption(pass_phrase) if pass_phrase else keys.NoEncryption()
        key = keys.load_pem_private_key(self.key.read_bytes(), None)
        return key.private_bytes(keys.Encoding.PEM, keys.PrivateFormat.PKCS8, locking)


class Authority:
    """A certificate authority that nothing trusts until it is given `certificate`."""

    def __init__(self, folder: Path) -> None:
        folder.mkdir(parents=True, exist_ok=True)
        self._folder = folder.resolve()
        self._authority = trustme.CA(organization_name=folder.name)
        self.certificate = self._folder / "authority.pem"
        self._authority.cert_pem.write_to_path(self.certificate)

    def issue(self, name: str) -> Identity:
        """For a server or a client. It holds for the loopback address, and for no host name."""
        made = Identity(self._folder / f"{name}.pem", self._folder / f"{name}.key")
        leaf = self._authority.issue_cert(LOOPBACK, common_name=name)
        leaf.cert_chain_pems[0].write_to_path(made.certificate)
        leaf.private_key_pem.write_to_path(made.key)
        return made
