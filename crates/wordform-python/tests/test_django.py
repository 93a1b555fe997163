"""The filters and tags in Django."""

import datetime

import django
import pytest
from django.conf import settings
from django.template import Context, Template
from django.utils.functional import lazy
from django.utils.safestring import SafeString, mark_safe
from django.utils.translation import gettext_lazy

settings.configure(
    INSTALLED_APPS=["wordform"],
    TEMPLATES=[{"BACKEND": "django.template.backends.django.DjangoTemplates"}],
    TIME_ZONE="Asia/Tokyo",
    USE_TZ=True,
)
django.setup()

CONTEXT = {
    "text": "R&D 'lab' box",
    "tag": mark_safe("<b>cat</b>"),
    "names": ["Ann", "<Bo>"],
    "lazy": gettext_lazy("goose"),
    "lazy_tag": lazy(mark_safe, SafeString)("<b>cat</b>"),
    "late": datetime.datetime(2027, 3, 14, 23, tzinfo=datetime.timezone.utc),
}


def render(source):
    return Template("{% load i18n wordform %}" + source).render(Context(CONTEXT))


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("{{ 'child'|plural }} {{ 'child'|plural:1 }}", "children child"),
        ("{{ 'child'|quantity:names }}", "2 children"),
        ("{% quantity 'child' names words=True %}", "two children"),
        ("{% plural text as boxes %}{{ boxes }}", "R&amp;D &#x27;lab&#x27; boxes"),
        ("{% plural text %}", "R&amp;D &#x27;lab&#x27; boxes"),
        ("{{ text|plural }}", "R&amp;D &#x27;lab&#x27; boxes"),
        ("{% filter plural %}{{ text }}{% endfilter %}", "R&amp;D &#x27;lab&#x27; boxes"),
        ("{% filter plain_text %}{{ names.1 }}{% endfilter %}", "&lt;Bo&gt;"),
        ("{% autoescape off %}{{ text|plural }}{% endautoescape %}", "R&D 'lab' boxes"),
        ("{{ tag|plural }} {{ lazy_tag|plural }}", "<b>cats</b> <b>cats</b>"),
        ("{{ names|to_sentence:'or' }}", "Ann or &lt;Bo&gt;"),
        ("{{ lazy|plural }}", "geese"),
        ("{% if 'mice'|is_plural %}yes{% endif %}", "yes"),
        ("{{ late|format_date }}; {% format_date late %}", "March 15, 2027; March 15, 2027"),
        ("{% translate 'Yes' %} {{ 'file'|translate:'de' }}", "Yes Datei"),
    ],
)
def test_renders(source, expected):
    assert render(source) == expected


def test_a_bad_call_names_its_cause():
    with pytest.raises(TypeError, match="missing argument `count`"):
        render("{{ 'child'|quantity }}")
    with pytest.raises(TypeError, match="did you mean `words`"):
        render("{% quantity 'child' 2 word=True %}")
