"""The plain functions and the `Inflector`."""

import ast
import datetime
import enum
import inspect
import pickle
import subprocess
import sys
from decimal import Decimal
from fractions import Fraction

import pytest
import wordform
from hypothesis import given, settings
from hypothesis import strategies as st

FUNCTIONS = [name for name in wordform.__all__ if name.islower() and name != "__version__"]
SEEDED = settings(derandomize=True, database=None, deadline=None)


@pytest.mark.parametrize("name", FUNCTIONS)
def test_docstring_examples_hold(name):
    examples = getattr(wordform, name).__doc__.split("    >>> ")[1:]
    assert examples
    methods = {name: getattr(wordform.Inflector(), name) for name in FUNCTIONS}
    for example in examples:
        call, expected = example.splitlines()
        assert eval(call, vars(wordform)) == ast.literal_eval(expected.strip())
        assert eval(call, methods) == ast.literal_eval(expected.strip())


def test_functions_look_like_functions():
    signature = inspect.signature(wordform.quantity)
    assert list(signature.parameters)[:4] == ["value", "count", "words", "classical"]
    assert signature.parameters["words"].default is False
    assert signature.parameters["classical"].kind is inspect.Parameter.KEYWORD_ONLY
    assert inspect.signature(wordform.Inflector().quantity) == signature
    assert pickle.loads(pickle.dumps(wordform.plural)) is wordform.plural


def test_import_loads_nothing_slow():
    code = "import sys; old = set(sys.modules); import wordform; print(*set(sys.modules) - old)"
    loaded = subprocess.check_output([sys.executable, "-c", code], text=True).split()
    assert {name.partition(".")[0] for name in loaded} <= {"wordform", "__future__"}


class Animal(str, enum.Enum):
    GOOSE = "goose"


class Level(enum.IntEnum):
    THIRD = 3


@pytest.mark.parametrize(
    ("name", "args", "expected"),
    [
        ("plural", [Animal.GOOSE], "geese"),
        ("ordinal_word", [Level.THIRD], "third"),
        ("quantity", ["ox", Decimal("1.50")], "1.50 oxen"),
        ("quantity", ["ox", Fraction(1, 2)], "0.5 oxen"),
        ("quantity", ["ox", range(10**12)], "1,000,000,000,000 oxen"),
        ("quantity", ["ox", {object()}], "1 ox"),
        ("quantity", ["ox", iter([None, None])], "2 oxen"),
        ("format_number", [Decimal("12E+3")], "12,000"),
        ("format_number", [10**20], "100,000,000,000,000,000,000"),
        ("to_sentence", [(letter for letter in "ab")], "a and b"),
        ("to_sentence", [{"a": 1, "b": 2.5}.values()], "1 and 2.5"),
        ("format_date", [datetime.date(2027, 3, 14)], "March 14, 2027"),
        ("duration", [datetime.timedelta(minutes=65)], "1 hour, 5 minutes"),
        (
            "relative_time",
            [
                datetime.datetime(2027, 3, 14, 9, tzinfo=datetime.timezone.utc),
                datetime.datetime(2027, 3, 14, 12, 0, 0, 5, tzinfo=datetime.timezone.utc),
            ],
            "3 hours ago",
        ),
    ],
)
def test_python_types(name, args, expected):
    result = getattr(wordform, name)(*args)
    assert (result, type(result)) == (expected, str)


@pytest.mark.parametrize(
    ("call", "error", "message"),
    [
        ("plural()", TypeError, "`plural`: the input is missing"),
        ("plural(None)", TypeError, "`plural`: the input must be text, not null"),
        ("plural(b'ox')", TypeError, "must be text, not bytes"),
        ("plural(object())", TypeError, "must be text, not an object"),
        ("plural('ox', True)", TypeError, "argument `count` must be a number or a list, not true"),
        ("plural('ox', cuont=2)", TypeError, "did you mean `count`"),
        ("plural('ox', 1, 2)", TypeError, "too many arguments"),
        ("plural('ox', 1, count=2)", TypeError, "is given twice"),
        ("quantity('ox')", TypeError, "missing argument `count`"),
        ("to_sentence(['a', None])", TypeError, "item 2 is null"),
        ("plural('ox', 'many')", ValueError, "`plural`: argument `count`"),
        ("plural('ox', rules='django')", ValueError, "must be one of default, rails"),
        ("plural('\\ud800')", ValueError, "surrogates"),
        ("truncate_text('ox', -1)", ValueError, "a whole number from 0 up"),
        ("roman(-1)", ValueError, "`roman`"),
        ("ordinal(float('nan'))", ValueError, "`ordinal`"),
        ("to_sentence(1 // n for n in (1, 0))", ZeroDivisionError, "by zero"),
    ],
)
def test_errors(call, error, message):
    with pytest.raises(error, match=message):
        eval(call, vars(wordform))


def test_a_map_that_holds_itself_is_refused():
    samples = {}
    samples["models"] = [samples]
    with pytest.raises(ValueError, match="`extract`"):
        wordform.extract("play Naima", samples)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig"])
def test_inflector_reads_a_file(tmp_path, encoding):
    path = tmp_path / "wordform.toml"
    text = 'dialect = "gb"\r\nnouns = { regex = "regexen" }\r\nfilters = { prefix = "en_" }\r\n'
    path.write_bytes(text.encode(encoding))
    inflector = pickle.loads(pickle.dumps(wordform.Inflector(path)))
    assert (inflector.plural("regex"), inflector.past_tense("travel")) == ("regexen", "travelled")
    assert wordform.plural("regex") == "regexes"


def test_a_bad_file_is_named(tmp_path):
    path = tmp_path / "wordform.toml"
    with pytest.raises(FileNotFoundError):
        wordform.Inflector(path)
    path.write_text('\ndialect = "fr"\n')
    with pytest.raises(ValueError, match=r"wordform\.toml: .*line 2"):
        wordform.Inflector(path)
    path.write_text("[models]\ntagger = 'lost.model'\n")
    with pytest.raises(ValueError, match=r"lost\.model"):
        wordform.Inflector(path)


@SEEDED
@given(st.integers(-(10**30), 10**30))
def test_numbers_survive_being_words(number):
    assert int(wordform.words_to_number(wordform.number_to_words(number))) == number


SCALARS = st.none() | st.booleans() | st.integers() | st.floats() | st.text() | st.decimals()


@SEEDED
@given(st.sampled_from(FUNCTIONS), st.lists(SCALARS | st.lists(SCALARS), min_size=1, max_size=2))
def test_a_call_gives_a_value_or_an_error_that_names_the_function(name, args):
    try:
        result = getattr(wordform, name)(*args)
    except (TypeError, ValueError) as error:
        assert str(error).startswith(f"`{name}`: ")
    else:
        assert isinstance(result, (str, int, float, list, dict))
