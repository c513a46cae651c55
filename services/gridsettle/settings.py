"""The service's settings, from `GRIDSETTLE_*` variables. docs/settings.md lists them."""

from decimal import Decimal
from pathlib import Path
from typing import Annotated, Literal, Self

from pydantic import Field, FilePath, SecretStr, ValidationError, model_validator
from pydantic_settings import BaseSettings, SettingsConfigDict

from gridsettle_contracts.errors import Problem, Refusal, causes_of

_ADDRESS = r"(\[[0-9A-Fa-f:.]+\]|[A-Za-z0-9._-]+):[0-9]{1,5}"


class Settings(BaseSettings):
    model_config = SettingsConfigDict(env_prefix="GRIDSETTLE_", env_ignore_empty=True, frozen=True)

    kafka: Annotated[str, Field(pattern=rf"^{_ADDRESS}(, ?{_ADDRESS})*$")] | None = None
    kafka_tls: bool = False
    kafka_ca: FilePath | None = None
    kafka_cert: FilePath | None = None
    kafka_key: FilePath | None = None
    kafka_sasl: Literal["PLAIN", "SCRAM-SHA-256", "SCRAM-SHA-512"] | None = None
    kafka_user: str | None = None
    kafka_password: SecretStr | None = None
    partitions: Annotated[int, Field(ge=1, le=1_000)] = 6
    replication: Annotated[int, Field(ge=1, le=9)] | None = None

    redis: SecretStr | None = None
    redis_password: SecretStr | None = None
    redis_ca: FilePath | None = None

    prefix: Annotated[str, Field(pattern=r"^[A-Za-z0-9][A-Za-z0-9._-]{0,99}$")] = "gridsettle"
    http: Annotated[str, Field(pattern=rf"^{_ADDRESS}$")] = "127.0.0.1:6066"
    api_tokens: SecretStr | None = None
    reports: Path | None = None
    archive: Path | None = None

    approaching: Annotated[Decimal, Field(gt=0, le=1)] = Decimal("0.9")
    statement_interval_s: Annotated[float, Field(ge=0, le=86_400)] = 10
    session_timeout_s: Annotated[float, Field(ge=1, le=300)] = 10
    instance: Annotated[str, Field(pattern=r"^[A-Za-z0-9._-]{1,200}$")] | None = None
    log_level: Literal["debug", "info", "warning", "error"] = "info"

    @model_validator(mode="after")
    def _credentials_are_whole(self) -> Self:
        if len({self.kafka_sasl is None, self.kafka_user is None, self.kafka_password is None}) > 1:
            raise ValueError("GRIDSETTLE_KAFKA_SASL, GRIDSETTLE_KAFKA_USER and GRIDSETTLE_KAFKA_PASSWORD go together")
        return self

    @property
    def brokers(self) -> list[str]:
        if self.kafka is None:
            raise _unset("GRIDSETTLE_KAFKA", "host:port")
        return [address.strip() for address in self.kafka.split(",")]

    @property
    def redis_url(self) -> str:
        if self.redis is None:
            raise _unset("GRIDSETTLE_REDIS", "redis://host:port")
        return self.redis.get_secret_value()


def _unset(name: str, form: str) -> Refusal:
    remedy = f"Set it to {form}. In a checkout, `make services` starts Kafka and Redis and prints the settings."
    return Refusal(Problem(f"{name} is not set", remedy=remedy))


def load_settings() -> Settings:
    try:
        return Settings()
    except ValidationError as error:
        causes = (cause.partition(": ") for cause in causes_of(error))
        raise Refusal(*(f"GRIDSETTLE_{name.upper()}: {why}" if why else name for name, _, why in causes)) from None
