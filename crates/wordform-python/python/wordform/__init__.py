"""Correct English for generated text: plurals, articles, number words, tenses and more.

Each of Wordform's filters is a function here, and a method of `Inflector`:

    >>> plural("child")
    'children'
    >>> quantity("mouse", 3, words=True)
    'three mice'

A wrong type or a missing argument raises `TypeError`, and a value that cannot be used raises
`ValueError`. For templates, see `wordform.jinja`, or `{% load wordform %}` in Django.
"""

from ._functions import FUNCTIONS as _FUNCTIONS
from ._functions import Inflector
from ._native import VERSION as __version__

globals().update(_FUNCTIONS)
__all__ = ["Inflector", "__version__"]
__all__ += list(_FUNCTIONS)
