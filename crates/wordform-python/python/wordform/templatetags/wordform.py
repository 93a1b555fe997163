"""Wordform's filters for Django, after `{% load wordform %}`.

A Django filter takes one argument at most, so each filter is also a tag, which takes them all:
`{{ word|plural:n }}` and `{% quantity word n words=True %}`.
"""

from __future__ import annotations

from typing import Any

from django.conf import settings
from django.template import Context, Library
from django.utils.html import escape
from django.utils.safestring import mark_safe
from django.utils.timezone import template_localtime  # type: ignore[attr-defined]

from .. import Inflector
from .._functions import template_filters
from .._native import Filter

register = Library()

_NO_ARGUMENT = object()


def _add(native: Filter) -> None:
    def run(autoescape: bool, args: tuple[Any, ...], kwargs: dict[str, Any]) -> Any:
        if autoescape:
            return native.run_escaping(args, kwargs, escape, mark_safe)
        return native.run(args, kwargs)

    def as_filter(value: Any, argument: Any = _NO_ARGUMENT, *, autoescape: bool = True) -> Any:
        return run(autoescape, (value,) if argument is _NO_ARGUMENT else (value, argument), {})

    def as_tag(context: Context, value: Any, *args: Any, **kwargs: Any) -> Any:
        return run(context.autoescape, (template_localtime(value, context.use_tz), *args), kwargs)

    as_filter.__doc__ = as_tag.__doc__ = native.doc
    register.filter(native.name, as_filter, needs_autoescape=True, expects_localtime=True)
    # A tag named `translate` would hide Django's own from every page that loads both.
    if native.name != "translate":
        register.simple_tag(as_tag, takes_context=True, name=native.name)


for _native in template_filters(Inflector(getattr(settings, "WORDFORM_CONFIG", None))):
    _add(_native)
