"""Wordform's filters and tests for Jinja2.

>>> from jinja2 import Environment
>>> env = Environment(extensions=["wordform.jinja.WordformExtension"])
>>> env.from_string("{{ 'child' | quantity(3) }}").render()
'3 children'
"""

from __future__ import annotations

from collections.abc import AsyncIterable, Callable
from typing import Any

from jinja2 import Environment, pass_context, pass_eval_context
from jinja2.ext import Extension
from jinja2.nodes import EvalContext
from jinja2.runtime import Context
from markupsafe import Markup, escape

from . import Inflector
from ._functions import template_filters
from ._native import Filter

__all__ = ["WordformExtension", "filters", "register"]


class WordformExtension(Extension):
    """Registers the filters and tests. For your own words, set `inflector` in a subclass."""

    inflector: Inflector | None = None

    def __init__(self, environment: Environment) -> None:
        super().__init__(environment)
        register(environment, self.inflector)


def register(environment: Environment, inflector: Inflector | None = None) -> None:
    """Adds the filters and tests to an environment. Call it before loading templates."""
    for native in template_filters(inflector):
        if native.yields and _is_foreign(environment.filters.get(native.name)):
            continue
        function = _filter(native)
        environment.filters[native.name] = function
        if native.test_name:
            environment.tests[native.test_name] = function


def filters(inflector: Inflector | None = None) -> dict[str, Callable[..., Any]]:
    """The filters by name, for a program that takes filters but no extension."""
    return {native.name: _filter(native) for native in template_filters(inflector)}


def _is_foreign(function: object) -> bool:
    return function is not None and getattr(function, "__module__", None) != __name__


def _filter(native: Filter) -> Callable[..., Any]:
    def run(state: EvalContext, args: tuple[Any, ...], kwargs: dict[str, Any]) -> Any:
        if state.autoescape:
            return native.run_escaping(args, kwargs, escape, Markup)
        return native.run(args, kwargs)

    async def run_later(state: EvalContext, args: tuple[Any, ...], kwargs: dict[str, Any]) -> Any:
        args = tuple([await _collected(arg) for arg in args])
        return run(state, args, {name: await _collected(arg) for name, arg in kwargs.items()})

    @pass_eval_context
    def apply(state: EvalContext, /, *args: Any, **kwargs: Any) -> Any:
        # In an asynchronous environment, `map` and `select` give asynchronous generators.
        if state.environment.is_async and any(map(_is_async, (*args, *kwargs.values()))):
            return run_later(state, args, kwargs)
        return run(state, args, kwargs)

    @pass_context
    def apply_each_time(context: Context, /, *args: Any, **kwargs: Any) -> Any:
        return apply(context.eval_ctx, *args, **kwargs)

    # Jinja2 works out a filter of constants when it compiles, unless the filter takes the context.
    # A filter that reads the clock would then show the same text for ever.
    function = apply_each_time if "now=" in native.parameters else apply
    function.__name__, function.__doc__ = native.name, native.doc
    return function


def _is_async(value: object) -> bool:
    return isinstance(value, AsyncIterable) and not hasattr(value, "__len__")


async def _collected(value: Any) -> Any:
    return [item async for item in value] if _is_async(value) else value
