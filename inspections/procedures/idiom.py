"""Times and channels as an official letter writes them."""

from collections.abc import Iterable
from datetime import datetime
from itertools import groupby

from django.utils import timezone

from forms_tables.dates import roc_long


def moment_named(moment: datetime) -> str:
    """Such as 民國115年3月2日（星期一）下午2時30分."""
    local = timezone.localtime(moment)
    part = "上午" if local.hour < 12 else "中午" if local.hour == 12 else "下午"
    clock = f"{local.hour - 12 * (local.hour > 12)}時" + (f"{local.minute}分" if local.minute else "")
    return f"{roc_long(local.date()).zh}（星期{'一二三四五六日'[local.weekday()]}）{part}{clock}"


def channels_named(channels: Iterable[int]) -> str:
    """Such as 第2、3、7至12頻道."""
    parts = []
    for _offset, run in groupby(enumerate(sorted(set(channels))), lambda pair: pair[1] - pair[0]):
        numbers = [str(channel) for _position, channel in run]
        parts += [f"{numbers[0]}至{numbers[-1]}"] if numbers[2:] else numbers
    return f"第{'、'.join(parts)}頻道"
