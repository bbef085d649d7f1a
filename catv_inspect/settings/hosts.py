"""The settings that let several hosts serve one installation."""

from typing import Any

import environ

_OPTIONS = {"endpoint_url": "CATV_S3_ENDPOINT", "access_key": "CATV_S3_ACCESS_KEY", "secret_key": "CATV_S3_SECRET_KEY"}
# Left unset, each host would make its own in its data folder.
_SHARED = ("DATABASE_URL", "CATV_SECRET_KEY", "CATV_SIGNING_SECRET")


def file_storage(env: environ.Env) -> dict[str, Any]:
    if not (bucket := env.str("CATV_S3_BUCKET", "")):
        return {"BACKEND": "inspections.common.storage.disk.DiskStorage"}
    if missing := [name for name in (*_OPTIONS.values(), *_SHARED) if not env.str(name, "")]:
        raise SystemExit(f"CATV_S3_BUCKET is set, so these must be set too, alike on every host: {', '.join(missing)}")
    options = {option: env.str(name) for option, name in _OPTIONS.items()}
    return {
        "BACKEND": "inspections.common.storage.bucket.BucketStorage",
        "OPTIONS": {"bucket_name": bucket, "region_name": env.str("CATV_S3_REGION", "") or "us-east-1", **options},
    }
