"""Telling a failure of what we stand on, which passes, from a fault of our own, which does not."""

import errno

from django.db import InterfaceError, OperationalError

_DISK_TROUBLE = (errno.ENOSPC, errno.EDQUOT, errno.EFBIG, errno.EROFS, errno.EIO)


class StorageDown(OSError):
    """The file store did not answer, or refused."""


def outage_of(error: BaseException | None) -> str:
    """`database`, `storage`, or empty for any other error."""
    if isinstance(error, OperationalError | InterfaceError):
        return "database"
    if isinstance(error, StorageDown) or (isinstance(error, OSError) and error.errno in _DISK_TROUBLE):
        return "storage"
    return outage_of(error.__cause__) if error else ""
