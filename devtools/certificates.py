"""Throw-away certificates for servers and clients in tests."""

from pathlib import Path
from typing import NamedTuple

from devtools import programs
from devtools.processes import LOOPBACK

_NEW_CERTIFICATE = ["req", "-x509", "-days", "2", "-nodes", "-newkey", "ec", "-pkeyopt", "ec_paramgen_curve:P-256"]


class Identity(NamedTuple):
    certificate: Path
    key: Path

    def bundle(self) -> Path:
        """Both in one file, as Kafka takes them."""
        path = self.certificate.with_suffix(".bundle")
        path.write_bytes(self.key.read_bytes() + self.certificate.read_bytes())
        return path


class Authority:
    """A certificate authority that nothing trusts until it is given `certificate`."""

    def __init__(self, folder: Path) -> None:
        folder.mkdir(parents=True, exist_ok=True)
        self._folder = folder.resolve()
        # An empty configuration keeps the machine's own from adding extensions.
        (self._folder / "openssl.cnf").write_text("[req]\ndistinguished_name = name\n[name]\n")
        self.certificate, self._key = self._make(
            f"{folder.name} authority", ["basicConstraints=critical,CA:TRUE", "keyUsage=critical,keyCertSign"], []
        )

    def issue(self, name: str) -> Identity:
        """For a server or a client. It holds for the loopback address, and for no host name."""
        extensions = [f"subjectAltName=IP:{LOOPBACK}", "basicConstraints=CA:FALSE", "authorityKeyIdentifier=keyid"]
        return self._make(name, extensions, ["-CA", self.certificate, "-CAkey", self._key])

    def _make(self, name: str, extensions: list[str], signing: list[str | Path]) -> Identity:
        made = Identity(self._folder / f"{name}.pem", self._folder / f"{name}.key")
        added = [word for extension in ("subjectKeyIdentifier=hash", *extensions) for word in ("-addext", extension)]
        files: list[str | Path] = ["-config", "openssl.cnf", "-out", made.certificate, "-keyout", made.key]
        command: list[str | Path] = [programs.find("openssl"), *_NEW_CERTIFICATE, "-subj", f"/CN={name}"]
        programs.run([*command, *added, *signing, *files], self._folder)
        return made
