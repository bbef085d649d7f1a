from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from boto3.exceptions import Boto3Error
from botocore.config import Config
from botocore.exceptions import BotoCoreError, ClientError
from storages.backends.s3 import S3Storage

from inspections.common.outages import StorageDown


@contextmanager
def _as_outage() -> Iterator[None]:
    try:
        yield
    except (Boto3Error, BotoCoreError, ClientError) as error:
        raise StorageDown(str(error)) from error


class BucketStorage(S3Storage):
    """Private objects, at the one address and with the one key that it is given."""

    def __init__(self, *, endpoint_url: str, access_key: str, secret_key: str, **options: Any) -> None:
        # Lacking any of these, boto would go looking: at Amazon's address, or in the host's instance metadata.
        if not (endpoint_url and access_key and secret_key):
            raise ValueError("S3 storage needs an endpoint, an access key and a secret key")
        config = Config(
            defaults_mode="legacy",  # `auto` asks the instance metadata for a region
            proxies={},
            s3={"addressing_style": "path"},
            connect_timeout=3,
            read_timeout=20,
            retries={"mode": "standard", "total_max_attempts": 2},
            # Not every store understands the checksum trailers of Amazon's own.
            request_checksum_calculation="when_required",
            response_checksum_validation="when_required",
        )
        keys = {"access_key": access_key, "secret_key": secret_key, "security_token": None, "session_profile": None}
        super().__init__(endpoint_url=endpoint_url, client_config=config, **keys, **options)

    def _open(self, name: str, mode: str = "rb") -> Any:
        with _as_outage():
            opened = super()._open(name, mode)
            # Fetched now, so that a failure comes before the first byte of a response.
            opened.file.seek(0)
            return opened

    def _save(self, name: str, content: Any) -> str:
        with _as_outage():
            return str(super()._save(name, content))

    def delete(self, name: str) -> None:
        with _as_outage():
            super().delete(name)

    def exists(self, name: str) -> bool:
        with _as_outage():
            return bool(super().exists(name))

    def listdir(self, name: str) -> Any:
        with _as_outage():
            return super().listdir(name)

    def url(self, name: str, *args: Any, **kwargs: Any) -> str:
        raise ValueError("A stored file has no address: it is served through a permission check")
