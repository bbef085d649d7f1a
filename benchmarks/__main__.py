"""`python -m benchmarks [NAME…]` prints a Markdown table of figures, and exits 1 if any misses its target."""

import argparse
import pkgutil
import sys
from collections.abc import Sequence
from importlib import import_module

import benchmarks
from benchmarks.measuring import Figure


def _number(value: float) -> str:
    return f"{value:,.0f}" if value >= 100 else f"{value:.3g}"


def _row(figure: Figure) -> str:
    ours, baseline = (f"{_number(value)} {figure.unit}" for value in (figure.ours, figure.baseline))
    target = "" if figure.target is None else f"{_number(figure.target)}×, {'met' if figure.met else 'NOT MET'}"
    return f"| {figure.work} | {ours} | {figure.against}: {baseline} | {_number(figure.ratio)}× | {target} |"


def main(arguments: Sequence[str] | None = None) -> int:
    modules = (module.name for module in pkgutil.iter_modules(benchmarks.__path__))
    known = [name for name in modules if name != "measuring" and not name.startswith("_")]
    parser = argparse.ArgumentParser(prog="python -m benchmarks", description=__doc__)
    parser.add_argument("names", nargs="*", metavar="NAME", help=f"of {', '.join(known)}; all if none is given")
    names = parser.parse_args(arguments).names or known
    if unknown := [name for name in names if name not in known]:
        parser.error(f"no benchmark is called {', '.join(unknown)}; there are {', '.join(known)}")
    print("| work | ours | baseline | baseline ÷ ours | target |\n|---|---|---|---|---|", flush=True)
    met = True
    for name in names:
        for figure in import_module(f"benchmarks.{name}").measure():
            print(_row(figure), flush=True)
            met &= figure.met
    return 0 if met else 1


if __name__ == "__main__":
    sys.exit(main())
