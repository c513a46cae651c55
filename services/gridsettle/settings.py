"""The service's settings, from `GRIDSETTLE_*` variables. docs/running/settings.md lists them."""

import re
from contextlib import suppress
from decimal import Decimal
from functools import cached_property
from pathlib import Path
from typing import Annotated, Any, Literal, Self, TypeVar
from urllib.parse import parse_qs, unquote, urlsplit

from pydantic import Field, FilePath, SecretStr, ValidationError, field_validator, model_validator
from pydantic_settings import BaseSettings, SettingsConfigDict

from gridsettle.tokens import Grant, parse_grants
from gridsettle_contracts.errors import Problem, Refusal, causes_of
from gridsettle_contracts.sentences.sentence import Sentence, chained

S = TypeVar("S", bound=BaseSettings)

_ADDRESS = re.compile(r"(\[[0-9A-Fa-f:.]+\]|(?:[A-Za-z0-9_-]{1,63}\.)*[A-Za-z0-9_-]{1,63}\.?):(?P<port>[0-9]{1,5})")


class ReviewSettings(BaseSettings):
    """Those that a folder has too."""

    model_config = SettingsConfigDict(
        env_prefix="GRIDSETTLE_", env_ignore_empty=True, frozen=True, hide_input_in_errors=True
    )

    review_factor: Annotated[Decimal, Field(ge=1, le=1_000_000)] = Decimal(3)
    review_above_czk: Annotated[Decimal, Field(ge=0, le=10**15)] | None = None


class ScheduleSettings(BaseSettings):
    """Those of `close --due`, in either home."""

    model_config = ReviewSettings.model_config

    nil: bool = False


class Settings(ReviewSettings):
    kafka: str | None = None
    kafka_tls: bool = False
    kafka_ca: FilePath | None = None
    kafka_cert: FilePath | None = None
    kafka_key: FilePath | None = None
    kafka_sasl: Literal["PLAIN", "SCRAM-SHA-256", "SCRAM-SHA-512"] | None = None
    kafka_user: str | None = None
    kafka_password: SecretStr | None = None
    kafka_timeout_s: Annotated[float, Field(ge=1, le=300)] = 20
    partitions: Annotated[int, Field(ge=1, le=1_000)] = 6
    replication: Annotated[int, Field(ge=1, le=9)] | None = None

    redis: SecretStr | None = None
    redis_password: SecretStr | None = None
    redis_ca: FilePath | None = None
    redis_sentinels: str | None = None
    redis_sentinel_password: SecretStr | None = None

    prefix: Annotated[str, Field(pattern=r"^[A-Za-z0-9][A-Za-z0-9._-]{0,99}$")] = "gridsettle"
    http: str = "127.0.0.1:6066"
    api_tokens: SecretStr | None = None
    reports: Path | None = None
    archive: Path | None = None
    peers: Path | None = None
    inbox: Path | None = None
    poll_s: Annotated[float, Field(ge=0.05, le=86_400)] = 60
    inbox_quiet_s: Annotated[float, Field(ge=0, le=86_400)] = 5

    approaching: Annotated[Decimal, Field(gt=0, le=1)] = Decimal("0.9")
    statement_interval_s: Annotated[float, Field(ge=0, le=86_400)] = 10
    session_timeout_s: Annotated[float, Field(ge=1, le=300)] = 10
    stall_s: Annotated[float, Field(ge=1, le=3_600)] = 50
    instance: Annotated[str, Field(pattern=r"^[A-Za-z0-9._-]{1,200}$")] | None = None
    log_level: Literal["debug", "info", "warning", "error"] = "info"

    @field_validator("kafka", "redis_sentinels")
    @classmethod
    def _are_addresses(cls, text: str | None) -> str | None:
        if text is not None and not all(_is_address(address.strip()) for address in text.split(",")):
            raise ValueError("write host:port, or several parted by commas, with no scheme and no password")
        return text

    @field_validator("http")
    @classmethod
    def _is_one_address(cls, text: str) -> str:
        if not _is_address(text):
            raise ValueError("write host:port, such as 127.0.0.1:6066, or 0.0.0.0:6066 for every interface")
        return text

    @field_validator("api_tokens")
    @classmethod
    def _are_grants(cls, secret: SecretStr | None) -> SecretStr | None:
        if secret:
            parse_grants(secret.get_secret_value())
        return secret

    @model_validator(mode="after")
    def _credentials_are_whole(self) -> Self:
        if len({self.kafka_sasl is None, self.kafka_user is None, self.kafka_password is None}) > 1:
            raise ValueError("GRIDSETTLE_KAFKA_SASL, GRIDSETTLE_KAFKA_USER and GRIDSETTLE_KAFKA_PASSWORD go together")
        if self.kafka_key and not self.kafka_cert:
            raise ValueError("GRIDSETTLE_KAFKA_KEY needs GRIDSETTLE_KAFKA_CERT")
        return self

    @property
    def grants(self) -> tuple[Grant, ...]:
        return parse_grants(self.api_tokens.get_secret_value()) if self.api_tokens else ()

    @cached_property
    def _secrets(self) -> list[str]:
        passwords = self.kafka_password, self.redis_password, self.redis_sentinel_password
        found = [secret.get_secret_value() for secret in passwords if secret]
        found += (grant.token for grant in self.grants)
        if self.redis:
            with suppress(ValueError):
                url = urlsplit(self.redis_url)
                found += [url.password or "", unquote(url.password or ""), *parse_qs(url.query).get("password", ())]
        # The longest first, so that one secret that holds another leaves no remainder.
        return sorted(filter(None, found), key=len, reverse=True)

    def without_secrets(self, text: str) -> str:
        """No code of ours writes one. This covers what a library or a server may quote in an error."""
        for secret in self._secrets:
            text = text.replace(secret, "***")
        return text

    @property
    def brokers(self) -> list[str]:
        if self.kafka is None:
            raise _unset("GRIDSETTLE_KAFKA", "host:port")
        return [address.strip() for address in self.kafka.split(",")]

    @property
    def sentinels(self) -> list[tuple[str, int]]:
        addresses = (address.strip().rpartition(":") for address in (self.redis_sentinels or "").split(",") if address)
        return [(host.strip("[]"), int(port)) for host, _, port in addresses]

    @property
    def stuck_s(self) -> float:
        """How long a worker may be silent and yet alive. A rebalance can take a whole session timeout."""
        return max(6 * self.stall_s, 2 * self.session_timeout_s)

    @property
    def redis_url(self) -> str:
        if self.redis is None:
            raise _unset("GRIDSETTLE_REDIS", "redis://host:port")
        return self.redis.get_secret_value()


def _is_address(text: str) -> bool:
    match = _ADDRESS.fullmatch(text)
    return match is not None and int(match["port"]) < 2**16


def _unset(name: str, form: str) -> Refusal:
    remedy = Sentence("setup:set_checkout_make", form=form)
    remedy = chained(remedy, Sentence("setup:close_months_no"))
    return Refusal(Problem(Sentence("setup:not_set", name=name), remedy=remedy))


def load_settings(**overrides: Any) -> Settings:
    return loaded(Settings, **overrides)


def loaded(kind: type[S], **overrides: Any) -> S:
    try:
        return kind(**overrides)
    except ValidationError as error:
        causes = (cause.partition(": ") for cause in causes_of(error))
        raise Refusal(
            *(chained("GRIDSETTLE_", name.upper(), ": ", why) if why else name for name, _, why in causes)
        ) from None
