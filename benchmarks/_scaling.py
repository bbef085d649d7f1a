"""Whether ten times the rows costs about ten times as much."""

import os
from collections.abc import Callable, Iterator
from functools import partial
from statistics import median
from typing import TypeVar

from benchmarks.measuring import Figure, in_child, memory

T = TypeVar("T")
ABOUT = 1 / 1.2  # as a target: up to a fifth over the baseline


def processor_seconds(work: Callable[[], object]) -> float:
    """With its child processes. Two sizes cannot take turns, and by the clock a busy moment would fall on one alone."""
    start = sum(os.times()[:4])
    work()
    return sum(os.times()[:4]) - start


def _cost(work: Callable[[T], object], given: T, times: int) -> tuple[float, float]:
    """Seconds, and the MB that the work adds to its process at the peak."""
    before = memory()
    return median(processor_seconds(partial(work, given)) for _ in range(times)), memory(peak=True) - before


def tenfold(name: str, work: Callable[[T], object], small: T, large: T) -> Iterator[Figure]:
    """`name` says what is done with `large`. Each size is measured in a new process."""
    (time, space), (ours, our_space) = in_child(_cost, work, small, 5).value, in_child(_cost, work, large, 1).value
    yield Figure(name, ours, 10 * time, "ten times a tenth", ABOUT, "CPU s")
    yield Figure(f"{name}: added memory", our_space, 10 * space, "ten times a tenth", ABOUT, "MB")
