"""Each module of `kinds` declares one proxy model of `Case`."""

import pkgutil
from importlib import import_module

from inspections.procedures import kinds

for _module in pkgutil.iter_modules(kinds.__path__):
    import_module(f"{kinds.__name__}.{_module.name}")
