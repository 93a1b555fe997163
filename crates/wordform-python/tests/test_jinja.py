"""The filters in Jinja2."""

import json
import re
from pathlib import Path

import pytest
import wordform
from hypothesis import given, settings
from hypothesis import strategies as st
from jinja2 import ChainableUndefined, Environment, StrictUndefined, Undefined
from jinja2.sandbox import ImmutableSandboxedEnvironment
from markupsafe import Markup, escape
from wordform.jinja import WordformExtension, filters, register

# The Rust engines are tested against the same examples, which this page is written from.
REFERENCE = Path(__file__).parents[3] / "docs/filters.md"
EXAMPLES = re.findall(r"^(.*)  →  (.*)$", REFERENCE.read_text(encoding="utf-8"), re.MULTILINE)


def render(source, context=None, *, kind=Environment, **options):
    return kind(extensions=[WordformExtension], **options).from_string(source).render(context or {})


def test_every_filter_has_an_example():
    assert {re.findall(r" \| (\w+)", it)[0] for it, _ in EXAMPLES} | {"a"} == set(filters())


@pytest.mark.parametrize(("expression", "output"), EXAMPLES)
def test_registry_example(expression, output):
    expected = json.loads(output)
    assert Environment(extensions=[WordformExtension]).compile_expression(expression)() == expected
    if isinstance(expected, (str, int, float)):
        source = "{{ " + expression + " }}"
        assert render(source, kind=ImmutableSandboxedEnvironment) == str(expected)
        assert render(source, autoescape=True) == escape(expected)


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("{{ text | plural }}", "R&amp;D &#34;lab&#34; boxes"),
        ("{% set x %}{{ text }}{% endset %}{{ x | plural }}", "R&amp;D &#34;lab&#34; boxes"),
        ("{% filter titleize %}{{ text }}{% endfilter %}", "R&amp;D &#34;Lab&#34; Box"),
        ("{{ text | e | possessive }}", "R&amp;D &#34;lab&#34; box&#39;s"),
        ("{{ tag | plural }}", "<b>cats</b>"),
        ("{{ [tag, '<i>'] | to_sentence }}", "<b>cat</b> and &lt;i&gt;"),
        ("{% filter truncate_text(4, '<') %}abcdefgh{% endfilter %}", "abc&lt;"),
        ("{% filter plain_text %}<p>{{ '<script>' }}</p>{% endfilter %}", "&lt;script&gt;"),
        ("{{ tag | plain_text }} {{ '<b>a &amp; b</b>' | plain_text }}", "cat a &amp; b"),
        ("{% autoescape false %}{{ text | plural }}{% endautoescape %}", 'R&D "lab" boxes'),
    ],
)
def test_text_is_escaped_once(source, expected):
    context = {"text": 'R&D "lab" box', "tag": Markup("<b>cat</b>")}
    assert render(source, context, autoescape=True) == expected


@settings(derandomize=True, database=None, deadline=None)
@given(st.text("ab <>&\"';#"), st.sampled_from(["plural", "possessive", "upper_first", "an"]))
def test_a_block_gives_what_its_text_gives(text, name):
    block = render(
        f"{{% filter {name} %}}{{{{ x }}}}{{% endfilter %}}", {"x": text}, autoescape=True
    )
    assert block == escape(getattr(wordform, name)(text))


@pytest.mark.parametrize("undefined", [Undefined, StrictUndefined, ChainableUndefined])
@pytest.mark.parametrize("expression", ["x | plural", "'ox' | plural(x)", "[x] | to_sentence"])
def test_undefined_is_an_error(undefined, expression):
    with pytest.raises(TypeError, match="an undefined value"):
        render("{{ " + expression + " }}", undefined=undefined)


@pytest.mark.parametrize("enable_async", [False, True])
def test_lazy_sequences(enable_async):
    source = (
        "{{ x | map('plural') | to_sentence }}, {{ 'ox' | quantity(count=x | select('singular')) }}"
    )
    assert render(source, {"x": ["man", "mice"]}, enable_async=enable_async) == "men and mice, 1 ox"


def test_the_clock_is_read_at_each_rendering():
    env = Environment(extensions=[WordformExtension])
    assert "years ago" not in env.compile("{{ '2001-01-01' | relative_time }}", raw=True)
    assert render("{{ '2001-01-01' | relative_time }}").endswith("years ago")


def test_no_filter_of_jinja_is_replaced():
    assert not set(filters()) & set(Environment().filters)


def test_a_programs_own_later_filter_stays():
    env = Environment()
    env.filters["duration"] = lambda _: "mine"
    register(env)
    register(env, wordform.Inflector.from_toml("lang = 'de'"))
    assert (
        env.from_string("{{ 5 | duration }} {{ 0.5 | format_percent }}").render() == "mine 50\xa0%"
    )


def test_an_extension_with_its_own_words():
    class Mine(WordformExtension):
        inflector = wordform.Inflector.from_toml(
            "nouns = { regex = 'regexen' }\nfilters = { prefix = 'en_', aliases = true }"
        )

    template = Environment(extensions=[Mine]).from_string("{{ 'regex' | en_pluralize }}")
    assert template.render() == "regexen"
    with pytest.raises(TypeError, match="expected a wordform.Inflector"):
        filters("wordform.toml")
