"""TLS to Kafka and Redis: checking the user's files, and saying why a handshake failed."""

import ssl
from pathlib import Path

from gridsettle_contracts.errors import Refusal

_WRONG_NAME = (62, 64)  # OpenSSL's X509_V_ERR_HOSTNAME_MISMATCH and _IP_ADDRESS_MISMATCH
_OUT_OF_DATE = (9, 10)  # X509_V_ERR_CERT_NOT_YET_VALID and _CERT_HAS_EXPIRED


def trusting(authority: Path | None, variable: str) -> ssl.SSLContext:
    """A context that trusts the certificates in `authority`, or else those that the machine trusts."""
    try:
        return ssl.create_default_context(cafile=authority)
    except OSError as error:
        raise Refusal(f"{variable}: {authority} is not a readable PEM file of certificates ({_why(error)})") from None


def present(context: ssl.SSLContext, certificate: Path, key: Path | None, variables: str) -> None:
    """Let the context show a client's certificate."""

    def encrypted() -> str:  # without this, OpenSSL would wait for a pass phrase at the terminal
        raise Refusal(f"{variables}: the key is encrypted. Give a copy made by `openssl pkey`, with no pass phrase.")

    try:
        context.load_cert_chain(certificate, key, encrypted)
    except OSError as error:
        raise Refusal(f"{variables} are not a readable PEM certificate and its key ({_why(error)})") from None


def tls_cause(error: BaseException | None, authority_variable: str) -> str | None:
    """What to tell the user, if TLS is behind an error or one of its causes."""
    while error is not None and not isinstance(error, ssl.SSLError):
        error = error.__cause__ or error.__context__
    if isinstance(error, ssl.SSLCertVerificationError):
        detail = error.verify_message.rstrip(".")
        if error.verify_code in _WRONG_NAME:
            return f"its certificate is for another host name ({detail}). Use a name that the certificate lists."
        if error.verify_code in _OUT_OF_DATE:
            return f"its certificate is out of date ({detail}). Renew it, or set this machine's clock."
        return f"its certificate is not trusted ({detail}). Set {authority_variable} to the authority that signed it."
    if error is None:
        return None
    reason = _why(error)
    if "alert" in reason and ("certificate" in reason or "unknown ca" in reason):
        return f"it wants a client certificate that it trusts ({reason})."
    return f"the TLS connection failed ({reason}). Either this port takes no TLS, or it wants a client certificate."


def _why(error: OSError) -> str:
    return str(getattr(error, "reason", None) or error.strerror or error).lower().replace("_", " ")
