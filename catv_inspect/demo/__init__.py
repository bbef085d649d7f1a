"""Fictional organisations, people and cases, all made through the real services."""

from catv_inspect.demo.cast import ACCOUNTS, PASSWORD
from catv_inspect.demo.stories import seed

__all__ = ["ACCOUNTS", "PASSWORD", "seed"]
