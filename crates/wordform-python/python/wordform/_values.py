"""Tells the compiled module what an object is, when it is not a built-in text or number."""

from __future__ import annotations

import operator
import sys
from collections.abc import Iterable, Mapping, Sized
from numbers import Real
from typing import Any


def classify(value: Any) -> tuple[str, Any]:
    """The kind of the value, and its content in built-in types. `values.rs` reads the pair."""
    if type(value) in (list, tuple):
        return "list", value
    # An undefined value can pass for text or for an empty list, so it is checked for first.
    if _is(value, "jinja2", "Undefined"):
        return "undefined", None
    if _is(value, "django.utils.functional", "Promise"):
        # This works out a lazy translation, and a safe one stays safe.
        value = str(value)
    if callable(getattr(type(value), "__html__", None)):
        return "markup", str(value.__html__())
    if isinstance(value, str):
        return "scalar", str.__str__(value)
    if isinstance(value, (bytes, bytearray, memoryview)):
        return "bytes", None
    if isinstance(value, Mapping):
        return "map", [(str(key), item) for key, item in value.items()]
    if isinstance(value, Iterable):
        return "list", value if isinstance(value, Sized) else list(value)
    if hasattr(type(value), "__index__"):
        return "scalar", int(operator.index(value))
    if isinstance(value, Real):
        return "scalar", float(value)
    if _is(value, "decimal", "Decimal"):
        return "scalar", str(value)
    if _is(value, "datetime", "date"):
        return "scalar", value.isoformat()
    if _is(value, "datetime", "timedelta"):
        return "scalar", value.total_seconds()
    return "other", None


def _is(value: object, module: str, name: str) -> bool:
    """`isinstance`, with no import: if a module is not loaded, no value has its type."""
    return isinstance(value, getattr(sys.modules.get(module), name, ()))
