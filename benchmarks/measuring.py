"""What every benchmark shares: a figure, a stopwatch, and a fresh process to measure in. Memory is read on Linux."""

import multiprocessing
import re
import time
from collections.abc import Callable, Sequence
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass
from pathlib import Path
from statistics import median, quantiles
from typing import Generic, TypeVar

T = TypeVar("T")


@dataclass(frozen=True)
class Figure:
    """A cost, so less is better. For a plain limit, the baseline is that limit and the target is 1."""

    work: str
    ours: float
    baseline: float
    against: str  # what the baseline is
    target: float | None = None  # the least ratio that will do
    unit: str = "s"

    @property
    def ratio(self) -> float:
        """How many times ours goes into the baseline."""
        return self.baseline / self.ours if self.ours else float("inf")

    @property
    def met(self) -> bool:
        return self.target is None or self.ratio >= self.target


@dataclass(frozen=True)
class Measured(Generic[T]):
    value: T
    peak: float  # MB resident, of that one process


def seconds(work: Callable[..., object], *arguments: object) -> float:
    """By the clock, so that other processes' share of the work counts."""
    start = time.perf_counter()
    work(*arguments)
    return time.perf_counter() - start


def p95(values: Sequence[float]) -> float:
    return quantiles(values, n=20, method="inclusive")[-1] if values[1:] else values[0]


def in_turns(times: int, *works: Callable[[], object]) -> list[float]:
    """The median seconds of each. They take turns, so that a busy moment falls on all alike."""
    rounds = [[seconds(work) for work in works] for _ in range(times)]
    return [median(taken) for taken in zip(*rounds, strict=True)]


def memory(*, peak: bool = False) -> float:
    """This process's resident MB. `getrusage` would count the peak of the process that started it."""
    (kibibytes,) = re.findall(rf"{'VmHWM' if peak else 'VmRSS'}:\s*(\d+)", Path("/proc/self/status").read_text())
    return int(kibibytes) * 1024 / 1e6


def _measured(work: Callable[..., T], arguments: tuple[object, ...]) -> Measured[T]:
    return Measured(work(*arguments), memory(peak=True))


def in_child(work: Callable[..., T], *arguments: object) -> Measured[T]:
    """Call a module's function in a new interpreter, which has loaded only that module. Its errors are raised here."""
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool:
        return pool.submit(_measured, work, arguments).result()
