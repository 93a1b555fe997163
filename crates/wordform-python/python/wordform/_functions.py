"""Makes a function and a method of `Inflector` for each filter in the registry."""

from __future__ import annotations

import os

from ._native import Filter, Options

# Importing `typing` would take longer than importing this whole package.
TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from typing import Any


class Inflector:
    """The same functions as methods, with the words, choices and models of a `wordform.toml`.

    With no path, it has the built-in words. An `OSError` says that the file cannot be read, and a
    `ValueError` names the line that is wrong.
    """

    __module__ = "wordform"

    def __init__(self, path: str | os.PathLike[str] | None = None) -> None:
        if path is None:
            self._load("", ".")
            return
        path = os.fspath(path)
        try:
            with open(path, encoding="utf-8-sig") as file:
                self._load(file.read(), os.path.dirname(path))
        except ValueError as error:
            raise ValueError(f"{path}: {error}") from None

    @classmethod
    def from_toml(cls, text: str, folder: str | os.PathLike[str] = ".") -> Inflector:
        """Reads the text of a `wordform.toml`. Its model files are looked for in `folder`."""
        inflector = cls.__new__(cls)
        inflector._load(text, folder)
        return inflector

    def _load(self, text: str, folder: str | os.PathLike[str]) -> None:
        self._source = (text, os.path.abspath(folder))
        self._options = Options(*self._source)
        self._filters = {native.name: native for native in self._options.functions()}

    def __reduce__(self) -> tuple[object, ...]:
        return (self.from_toml, self._source)


def template_filters(inflector: object) -> list[Filter]:
    """The filters for a template engine, chosen and named as the inflector's file says."""
    if inflector is not None and not isinstance(inflector, Inflector):
        raise TypeError(f"expected a wordform.Inflector, not {inflector!r}")
    return (inflector or _DEFAULT)._options.filters()


def _function(native: Filter) -> Callable[..., Any]:
    run = native.run

    def function(*args: Any, **kwargs: Any) -> Any:
        return run(args, kwargs)

    return _described(function, native, native.name, f"({native.parameters})")


def _method(native: Filter) -> Callable[..., Any]:
    name = native.name

    def method(self: Inflector, /, *args: Any, **kwargs: Any) -> Any:
        return self._filters[name].run(args, kwargs)

    return _described(method, native, f"Inflector.{name}", f"(self, {native.parameters})")


def _described(
    function: Callable[..., Any], native: Filter, full_name: str, signature: str
) -> Callable[..., Any]:
    """Gives a wrapper what `help`, `inspect` and `pickle` look for."""
    function.__module__ = "wordform"
    function.__name__ = native.name
    function.__qualname__ = full_name
    function.__doc__ = native.doc
    function.__annotations__ = {}
    vars(function)["__text_signature__"] = signature
    return function


_DEFAULT = Inflector.from_toml("", os.sep)
FUNCTIONS = {name: _function(native) for name, native in _DEFAULT._filters.items()}
for _name, _native in _DEFAULT._filters.items():
    setattr(Inflector, _name, _method(_native))
