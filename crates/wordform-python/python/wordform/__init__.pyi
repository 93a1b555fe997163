# `cargo xtask reference` writes this file from the registry.

from collections.abc import Collection, Iterable, Iterator, Mapping
from datetime import date, timedelta
from decimal import Decimal
from os import PathLike
from typing import Any, Literal, SupportsIndex, TypedDict, Union

from typing_extensions import TypeAlias

__version__: str

_Number: TypeAlias = Union[SupportsIndex, float, Decimal, str]
_Count: TypeAlias = Union[_Number, Collection[object], Iterator[object]]

def plural(value: str, /, count: _Count = ..., *, classical: bool = ..., rules: Literal["default", "rails"] = ..., markup: Literal["auto", "none"] = ...) -> str:
    """The plural of a noun, or the form that agrees with a count. A plural is left alone."""

def singular(value: str, /, count: _Count = ..., *, classical: bool = ..., rules: Literal["default", "rails"] = ..., markup: Literal["auto", "none"] = ...) -> str:
    """The singular of a noun, or the form that agrees with a count. A singular is left alone."""

def no(value: str, /, count: _Count, *, classical: bool = ..., rules: Literal["default", "rails"] = ..., markup: Literal["auto", "none"] = ...) -> str:
    """A count and its noun, with `no` for zero."""

def quantity(value: str, /, count: _Count, words: bool = False, *, classical: bool = ..., rules: Literal["default", "rails"] = ..., markup: Literal["auto", "none"] = ...) -> str:
    """A count and its noun."""

def an(value: _Number, /, *, dialect: Literal["us", "gb"] = ..., markup: Literal["auto", "none"] = ...) -> str:
    """A word or phrase with `a` or `an` before it, by its first sound."""

def a(value: _Number, /, *, dialect: Literal["us", "gb"] = ..., markup: Literal["auto", "none"] = ...) -> str:
    """A word or phrase with `a` or `an` before it, by its first sound."""

def article(value: _Number, /, *, dialect: Literal["us", "gb"] = ..., markup: Literal["auto", "none"] = ...) -> str:
    """`a` or `an` alone, whichever goes before a word or phrase."""

def number_to_words(value: _Number, /, use_and: bool = False, decimal: str = ..., group: SupportsIndex = ..., threshold: _Number = ..., lang: str = ..., gender: str = ...) -> str:
    """A number in words."""

def ordinal(value: _Number, /, lang: str = ..., *, gender: str = ...) -> str:
    """A whole number with its ordinal suffix."""

def ordinal_suffix(value: _Number, /) -> str:
    """A whole number's ordinal suffix alone."""

def ordinal_word(value: _Number, /, lang: str = ..., gender: str = ..., *, use_and: bool = False) -> str:
    """A whole number's ordinal in words."""

def currency_to_words(value: _Number, /, currency: str = "USD", use_and: bool = False, style: Literal["words", "check"] = "words", lang: str = ...) -> str:
    """An amount of money in English words, rounded to the currency's decimals."""

def format_number(value: _Number, /, decimals: SupportsIndex = ..., lang: str = ...) -> str:
    """A number in digits, with thousands separators."""

def roman(value: _Number, /, lower: bool = False) -> str:
    """A number from 1 to 3999 in Roman numerals."""

def from_roman(value: str, /) -> int:
    """The value of a Roman numeral in standard form."""

def snake_case(value: str, /, *, rules: Literal["default", "heck"] = ...) -> str:
    """The words in lower case, joined by underscores."""

def kebab_case(value: str, /, *, rules: Literal["default", "heck"] = ...) -> str:
    """The words in lower case, joined by hyphens."""

def constant_case(value: str, /, *, rules: Literal["default", "heck"] = ...) -> str:
    """The words in capitals, joined by underscores."""

def train_case(value: str, /, *, rules: Literal["default", "heck"] = ...) -> str:
    """The words with a capital each, joined by hyphens."""

def camel_case(value: str, /, acronyms: bool = False, *, rules: Literal["default", "heck"] = ...) -> str:
    """The words run together, with a capital on each but the first."""

def pascal_case(value: str, /, acronyms: bool = False, *, rules: Literal["default", "heck"] = ...) -> str:
    """The words run together, with a capital on each."""

def upper_first(value: str, /, *, markup: Literal["auto", "none"] = ...) -> str:
    """The text with a capital first letter, and the rest as it was."""

def titleize(value: str, /, style: Literal["plain", "ap", "chicago"] = "plain", *, markup: Literal["auto", "none"] = ...) -> str:
    """The text in title case. Known acronyms and inner capitals survive."""

def sentence_case(value: str, /, *, markup: Literal["auto", "none"] = ...) -> str:
    """A title as a sentence. Acronyms, inner capitals, "I" and well-known names survive."""

def humanize(value: str, /) -> str:
    """An identifier as a label, without a final `id`."""

def tableize(value: str, /, *, classical: bool = ..., rules: Literal["default", "rails"] = ...) -> str:
    """The table name for a type: plural, in snake case."""

def typeify(value: str, /, *, classical: bool = ..., rules: Literal["default", "rails"] = ...) -> str:
    """The type name for a table: singular, in Pascal case."""

def foreign_key(value: str, /, sep: str = "_") -> str:
    """The name of a column that refers to a type."""

def parameterize(value: _Number, /, sep: str = "-") -> str:
    """A slug for a URL. Other scripts are transliterated."""

def asciify(value: str, /) -> str:
    """The text in ASCII. Accents come off, and other scripts are dropped."""

def to_sentence(value: Iterable[_Number], /, conj: str = "and", oxford: bool = ..., sep: str = ..., final_sep: str = ..., max: SupportsIndex = ..., lang: str = ...) -> str:
    """A list as it is written in a sentence."""

def past_tense(value: str, /, *, dialect: Literal["us", "gb"] = ..., markup: Literal["auto", "none"] = ...) -> str:
    """The simple past of a verb."""

def past_participle(value: str, /, *, dialect: Literal["us", "gb"] = ..., markup: Literal["auto", "none"] = ...) -> str:
    """The past participle of a verb."""

def present_participle(value: str, /, *, dialect: Literal["us", "gb"] = ..., markup: Literal["auto", "none"] = ...) -> str:
    """The `-ing` form of a verb."""

def future_tense(value: str, /, *, markup: Literal["auto", "none"] = ...) -> str:
    """A verb with `will` before it."""

def third_person(value: str, /, *, markup: Literal["auto", "none"] = ...) -> str:
    """The form of a verb that goes with `he`, `she` or `it`."""

def base_form(value: str, /, *, markup: Literal["auto", "none"] = ...) -> str:
    """The base form of a verb."""

def is_participle(value: str, /, *, markup: Literal["auto", "none"] = ...) -> bool:
    """Whether a word can be a present or past participle."""

def comparative(value: str, /, *, dialect: Literal["us", "gb"] = ..., markup: Literal["auto", "none"] = ...) -> str:
    """The comparative of an adjective."""

def superlative(value: str, /, *, dialect: Literal["us", "gb"] = ..., markup: Literal["auto", "none"] = ...) -> str:
    """The superlative of an adjective."""

def adverb(value: str, /, *, markup: Literal["auto", "none"] = ...) -> str:
    """The adverb of an adjective."""

def possessive(value: str, /, style: Literal["modern", "traditional"] = ..., *, markup: Literal["auto", "none"] = ...) -> str:
    """The possessive of a noun or pronoun."""

def plural_noun(value: str, /, count: _Count = ..., *, classical: bool = ..., rules: Literal["default", "rails"] = ..., markup: Literal["auto", "none"] = ...) -> str:
    """The plural of a pronoun or noun, or the form that agrees with a count."""

def singular_noun(value: str, /, count: _Count = ..., gender: Literal["m", "f", "n", "t"] = ..., *, classical: bool = ..., rules: Literal["default", "rails"] = ..., markup: Literal["auto", "none"] = ...) -> str:
    """The singular of a pronoun or noun, or the form that agrees with a count."""

def plural_verb(value: str, /, count: _Count = ..., *, classical: bool = ..., markup: Literal["auto", "none"] = ...) -> str:
    """The plural of a verb, or the form that agrees with a count."""

def plural_adj(value: str, /, count: _Count = ..., *, classical: bool = ..., markup: Literal["auto", "none"] = ...) -> str:
    """The plural of a determiner, or the form that agrees with a count."""

def compare(value: str, /, other: str, kind: Literal["noun", "verb", "adj"] = "noun", *, classical: bool = ..., rules: Literal["default", "rails"] = ..., markup: Literal["auto", "none"] = ...) -> str:
    """How two words relate in number: `eq`, `s:p`, `p:s`, `p:p`, or empty if they do not."""

def is_plural(value: str, /, *, rules: Literal["default", "rails"] = ..., markup: Literal["auto", "none"] = ...) -> bool:
    """Whether a noun is plural. One that never changes, such as `sheep`, is not."""

def is_singular(value: str, /, *, rules: Literal["default", "rails"] = ..., markup: Literal["auto", "none"] = ...) -> bool:
    """Whether a noun is singular."""

def word_count(value: str, /, *, markup: Literal["auto", "none"] = ...) -> int:
    """The number of words, split at white space."""

def count_syllables(value: str, /, *, markup: Literal["auto", "none"] = ...) -> int:
    """The number of syllables in a word or a text."""

def is_ordinal(value: _Number, /) -> bool:
    """Whether the text is an ordinal, in digits or in words."""

def counting_word(value: _Number, /, thrice: bool = True, threshold: _Number = ...) -> str:
    """How many times, in words."""

def fraction_to_words(value: _Number, /, denominator: _Number, quarters: bool = True) -> str:
    """A fraction in words, with the input as its numerator."""

def ordinal_to_cardinal(value: _Number, /) -> str:
    """The cardinal of an ordinal. Any other text is left alone."""

def word_to_ordinal(value: _Number, /) -> str:
    """The ordinal of a number in words or digits. Any other text is left alone."""

def words_to_number(value: _Number, /) -> int | float | str:
    """The number that English words name; its digits as text if no engine could hold it exactly."""

def year_to_words(value: _Number, /) -> str:
    """A year as it is spoken."""

def compact_number(value: _Number, /, style: Literal["long", "short"] = "long") -> str:
    """A large number to one decimal place of its scale."""

def sentences(value: str, /, lang: str = ..., *, markup: Literal["auto", "none"] = ...) -> list[str]:
    """The sentences of a text, trimmed."""

def paragraphs(value: str, /, *, markup: Literal["auto", "none"] = ...) -> list[str]:
    """The parts of a text between blank lines, trimmed."""

def excerpt(value: str, /, count: SupportsIndex = 1, *, lang: str = ..., markup: Literal["auto", "none"] = ...) -> str:
    """The first sentences of a text, past any heading, with any open markup closed."""

def tokens(value: str, /, kind: Literal["default", "treebank", "word_punct", "words"] = ..., pattern: str = ..., gaps: bool = False, *, markup: Literal["auto", "none"] = ...) -> list[str]:
    """The words and marks of a text, cut as the English Universal Dependencies treebanks cut them."""

class _PosTag(TypedDict):
    end: int
    lemma: str
    start: int
    tag: str
    text: str
    upos: str

def pos_tags(value: str, /, *, markup: Literal["auto", "none"] = ...) -> list[_PosTag]:
    """Each token with its Penn and universal tags, its lemma and its offsets in characters."""

def lemmas(value: str, /, *, markup: Literal["auto", "none"] = ...) -> list[str]:
    """The dictionary form of each token."""

class _Entity(TypedDict):
    end: int
    label: str
    start: int
    text: str

def entities(value: str, /, label: str = ..., *, markup: Literal["auto", "none"] = ...) -> list[_Entity]:
    """Each name of a person, an organisation or a place, with its label and its offsets in characters."""

def names(value: str, /, label: str = ..., *, markup: Literal["auto", "none"] = ...) -> list[str]:
    """The distinct names in a text, in the order that they first appear."""

class _Readability(TypedDict):
    coleman_liau: float
    flesch: float
    flesch_kincaid: float
    minutes: float
    sentences: int
    syllables: int
    words: int

def readability(value: str, /, *, markup: Literal["auto", "none"] = ...) -> _Readability:
    """A text's counts, its reading time and three scores of how hard it is, to two decimals."""

def agree(value: str, /, count: _Count = ..., noun: str = ..., *, classical: bool = ..., dialect: Literal["us", "gb"] = ..., rules: Literal["default", "rails"] = ..., markup: Literal["auto", "none"] = ...) -> str:
    """A message with its noun, determiner, verbs and pronouns made to fit the count. With no count, each number in the text governs its own noun."""

def fix_articles(value: str, /, *, dialect: Literal["us", "gb"] = ..., markup: Literal["auto", "none"] = ...) -> str:
    """The text with each `a` or `an` made to fit the word after it."""

def noun_phrases(value: str, /, *, markup: Literal["auto", "none"] = ...) -> list[str]:
    """Each noun or pronoun, with the words before it that modify it."""

class _Dependency(TypedDict):
    end: int
    head: int
    id: int
    lemma: str
    relation: str
    sentence: int
    start: int
    tag: str
    text: str
    upos: str

def dependencies(value: str, /, *, markup: Literal["auto", "none"] = ...) -> list[_Dependency]:
    """What `pos_tags` gives, with each token's sentence, `id`, `head` and relation. They count from 1, and the root's head is 0."""

def identifier(value: _Number, /, target: Literal["rust", "python", "typescript", "go", "sql"], kind: Literal["field", "type", "constant"] = "field") -> str:
    """A legal, idiomatic name in a programming language. For SQL it is only quoted, where it must be."""

def demodulize(value: str, /) -> str:
    """The last part of a `::` path."""

def plural_category(value: _Count, /, lang: str = ...) -> str:
    """CLDR's plural category for a count: `zero`, `one`, `two`, `few`, `many` or `other`."""

def plural_form(value: _Count, /, forms: Mapping[str, Any], lang: str = ...) -> str:
    """The entry of `forms` for a count's plural category."""

def translate(value: str | Iterable[_Number], /, lang: str = ...) -> str:
    """Dictionary terms in a language, joined. An unknown term passes through."""

def truncate_text(value: _Number, /, width: SupportsIndex, suffix: str = "...", *, markup: Literal["auto", "none"] = ...) -> str:
    """The text cut to a width, between whole characters. Markup is not counted, and is closed."""

def truncate_name(value: str, /, part: SupportsIndex, width: SupportsIndex, *, markup: Literal["auto", "none"] = ...) -> str:
    """A name that is too long for a width, with each word but the last abbreviated."""

def truncate_words(value: _Number, /, count: SupportsIndex, suffix: str = "...", *, markup: Literal["auto", "none"] = ...) -> str:
    """The first words of a text, with any open markup closed."""

def plain_text(value: _Number, /) -> str:
    """HTML or Markdown as text: no tags, scripts or link targets, and a blank line between blocks."""

def extract(value: str, /, samples: Mapping[str, Any]) -> dict[str, Any] | None:
    """The record that a text holds, as its model, fields and confidence; or null."""

def format_date(value: _Number | date, /, format: str = ..., style: Literal["long", "medium", "full", "ordinal"] = ..., read: str = ..., lang: str = ..., dialect: Literal["us", "gb"] = ...) -> str:
    """A date in a language's usual form, or in a format. A time keeps its own offset."""

def relative_time(value: _Number | date, /, now: _Number | date = ...) -> str:
    """How long ago or how far ahead a date is, rounded to its largest unit."""

def duration(value: _Number | timedelta, /, units: SupportsIndex = 2, style: Literal["long", "short"] = "long", words: bool = False) -> str:
    """A length of time, from seconds, from ISO 8601 or from hours, minutes and seconds."""

def format_money(value: _Number, /, currency: str = ..., lang: str = ...) -> str:
    """An amount in digits, with its currency's symbol and decimals."""

def format_percent(value: _Number, /, decimals: SupportsIndex = ..., lang: str = ...) -> str:
    """A fraction as a percentage. Text that ends in `%` is one already."""

def file_size(value: _Number, /, binary: bool = False) -> str:
    """A number of bytes, to one decimal place of its largest unit."""

class Inflector:
    """The same functions as methods, with the words, choices and models of a `wordform.toml`."""
    def __init__(self, path: str | PathLike[str] | None = None) -> None: ...
    @classmethod
    def from_toml(cls, text: str, folder: str | PathLike[str] = ".") -> Inflector:
        """Reads the text of a `wordform.toml`. Its model files are looked for in `folder`."""
    def plural(self, value: str, /, count: _Count = ..., *, classical: bool = ..., rules: Literal["default", "rails"] = ..., markup: Literal["auto", "none"] = ...) -> str:
        """The plural of a noun, or the form that agrees with a count. A plural is left alone."""
    def singular(self, value: str, /, count: _Count = ..., *, classical: bool = ..., rules: Literal["default", "rails"] = ..., markup: Literal["auto", "none"] = ...) -> str:
        """The singular of a noun, or the form that agrees with a count. A singular is left alone."""
    def no(self, value: str, /, count: _Count, *, classical: bool = ..., rules: Literal["default", "rails"] = ..., markup: Literal["auto", "none"] = ...) -> str:
        """A count and its noun, with `no` for zero."""
    def quantity(self, value: str, /, count: _Count, words: bool = False, *, classical: bool = ..., rules: Literal["default", "rails"] = ..., markup: Literal["auto", "none"] = ...) -> str:
        """A count and its noun."""
    def an(self, value: _Number, /, *, dialect: Literal["us", "gb"] = ..., markup: Literal["auto", "none"] = ...) -> str:
        """A word or phrase with `a` or `an` before it, by its first sound."""
    def a(self, value: _Number, /, *, dialect: Literal["us", "gb"] = ..., markup: Literal["auto", "none"] = ...) -> str:
        """A word or phrase with `a` or `an` before it, by its first sound."""
    def article(self, value: _Number, /, *, dialect: Literal["us", "gb"] = ..., markup: Literal["auto", "none"] = ...) -> str:
        """`a` or `an` alone, whichever goes before a word or phrase."""
    def number_to_words(self, value: _Number, /, use_and: bool = False, decimal: str = ..., group: SupportsIndex = ..., threshold: _Number = ..., lang: str = ..., gender: str = ...) -> str:
        """A number in words."""
    def ordinal(self, value: _Number, /, lang: str = ..., *, gender: str = ...) -> str:
        """A whole number with its ordinal suffix."""
    def ordinal_suffix(self, value: _Number, /) -> str:
        """A whole number's ordinal suffix alone."""
    def ordinal_word(self, value: _Number, /, lang: str = ..., gender: str = ..., *, use_and: bool = False) -> str:
        """A whole number's ordinal in words."""
    def currency_to_words(self, value: _Number, /, currency: str = "USD", use_and: bool = False, style: Literal["words", "check"] = "words", lang: str = ...) -> str:
        """An amount of money in English words, rounded to the currency's decimals."""
    def format_number(self, value: _Number, /, decimals: SupportsIndex = ..., lang: str = ...) -> str:
        """A number in digits, with thousands separators."""
    def roman(self, value: _Number, /, lower: bool = False) -> str:
        """A number from 1 to 3999 in Roman numerals."""
    def from_roman(self, value: str, /) -> int:
        """The value of a Roman numeral in standard form."""
    def snake_case(self, value: str, /, *, rules: Literal["default", "heck"] = ...) -> str:
        """The words in lower case, joined by underscores."""
    def kebab_case(self, value: str, /, *, rules: Literal["default", "heck"] = ...) -> str:
        """The words in lower case, joined by hyphens."""
    def constant_case(self, value: str, /, *, rules: Literal["default", "heck"] = ...) -> str:
        """The words in capitals, joined by underscores."""
    def train_case(self, value: str, /, *, rules: Literal["default", "heck"] = ...) -> str:
        """The words with a capital each, joined by hyphens."""
    def camel_case(self, value: str, /, acronyms: bool = False, *, rules: Literal["default", "heck"] = ...) -> str:
        """The words run together, with a capital on each but the first."""
    def pascal_case(self, value: str, /, acronyms: bool = False, *, rules: Literal["default", "heck"] = ...) -> str:
        """The words run together, with a capital on each."""
    def upper_first(self, value: str, /, *, markup: Literal["auto", "none"] = ...) -> str:
        """The text with a capital first letter, and the rest as it was."""
    def titleize(self, value: str, /, style: Literal["plain", "ap", "chicago"] = "plain", *, markup: Literal["auto", "none"] = ...) -> str:
        """The text in title case. Known acronyms and inner capitals survive."""
    def sentence_case(self, value: str, /, *, markup: Literal["auto", "none"] = ...) -> str:
        """A title as a sentence. Acronyms, inner capitals, "I" and well-known names survive."""
    def humanize(self, value: str, /) -> str:
        """An identifier as a label, without a final `id`."""
    def tableize(self, value: str, /, *, classical: bool = ..., rules: Literal["default", "rails"] = ...) -> str:
        """The table name for a type: plural, in snake case."""
    def typeify(self, value: str, /, *, classical: bool = ..., rules: Literal["default", "rails"] = ...) -> str:
        """The type name for a table: singular, in Pascal case."""
    def foreign_key(self, value: str, /, sep: str = "_") -> str:
        """The name of a column that refers to a type."""
    def parameterize(self, value: _Number, /, sep: str = "-") -> str:
        """A slug for a URL. Other scripts are transliterated."""
    def asciify(self, value: str, /) -> str:
        """The text in ASCII. Accents come off, and other scripts are dropped."""
    def to_sentence(self, value: Iterable[_Number], /, conj: str = "and", oxford: bool = ..., sep: str = ..., final_sep: str = ..., max: SupportsIndex = ..., lang: str = ...) -> str:
        """A list as it is written in a sentence."""
    def past_tense(self, value: str, /, *, dialect: Literal["us", "gb"] = ..., markup: Literal["auto", "none"] = ...) -> str:
        """The simple past of a verb."""
    def past_participle(self, value: str, /, *, dialect: Literal["us", "gb"] = ..., markup: Literal["auto", "none"] = ...) -> str:
        """The past participle of a verb."""
    def present_participle(self, value: str, /, *, dialect: Literal["us", "gb"] = ..., markup: Literal["auto", "none"] = ...) -> str:
        """The `-ing` form of a verb."""
    def future_tense(self, value: str, /, *, markup: Literal["auto", "none"] = ...) -> str:
        """A verb with `will` before it."""
    def third_person(self, value: str, /, *, markup: Literal["auto", "none"] = ...) -> str:
        """The form of a verb that goes with `he`, `she` or `it`."""
    def base_form(self, value: str, /, *, markup: Literal["auto", "none"] = ...) -> str:
        """The base form of a verb."""
    def is_participle(self, value: str, /, *, markup: Literal["auto", "none"] = ...) -> bool:
        """Whether a word can be a present or past participle."""
    def comparative(self, value: str, /, *, dialect: Literal["us", "gb"] = ..., markup: Literal["auto", "none"] = ...) -> str:
        """The comparative of an adjective."""
    def superlative(self, value: str, /, *, dialect: Literal["us", "gb"] = ..., markup: Literal["auto", "none"] = ...) -> str:
        """The superlative of an adjective."""
    def adverb(self, value: str, /, *, markup: Literal["auto", "none"] = ...) -> str:
        """The adverb of an adjective."""
    def possessive(self, value: str, /, style: Literal["modern", "traditional"] = ..., *, markup: Literal["auto", "none"] = ...) -> str:
        """The possessive of a noun or pronoun."""
    def plural_noun(self, value: str, /, count: _Count = ..., *, classical: bool = ..., rules: Literal["default", "rails"] = ..., markup: Literal["auto", "none"] = ...) -> str:
        """The plural of a pronoun or noun, or the form that agrees with a count."""
    def singular_noun(self, value: str, /, count: _Count = ..., gender: Literal["m", "f", "n", "t"] = ..., *, classical: bool = ..., rules: Literal["default", "rails"] = ..., markup: Literal["auto", "none"] = ...) -> str:
        """The singular of a pronoun or noun, or the form that agrees with a count."""
    def plural_verb(self, value: str, /, count: _Count = ..., *, classical: bool = ..., markup: Literal["auto", "none"] = ...) -> str:
        """The plural of a verb, or the form that agrees with a count."""
    def plural_adj(self, value: str, /, count: _Count = ..., *, classical: bool = ..., markup: Literal["auto", "none"] = ...) -> str:
        """The plural of a determiner, or the form that agrees with a count."""
    def compare(self, value: str, /, other: str, kind: Literal["noun", "verb", "adj"] = "noun", *, classical: bool = ..., rules: Literal["default", "rails"] = ..., markup: Literal["auto", "none"] = ...) -> str:
        """How two words relate in number: `eq`, `s:p`, `p:s`, `p:p`, or empty if they do not."""
    def is_plural(self, value: str, /, *, rules: Literal["default", "rails"] = ..., markup: Literal["auto", "none"] = ...) -> bool:
        """Whether a noun is plural. One that never changes, such as `sheep`, is not."""
    def is_singular(self, value: str, /, *, rules: Literal["default", "rails"] = ..., markup: Literal["auto", "none"] = ...) -> bool:
        """Whether a noun is singular."""
    def word_count(self, value: str, /, *, markup: Literal["auto", "none"] = ...) -> int:
        """The number of words, split at white space."""
    def count_syllables(self, value: str, /, *, markup: Literal["auto", "none"] = ...) -> int:
        """The number of syllables in a word or a text."""
    def is_ordinal(self, value: _Number, /) -> bool:
        """Whether the text is an ordinal, in digits or in words."""
    def counting_word(self, value: _Number, /, thrice: bool = True, threshold: _Number = ...) -> str:
        """How many times, in words."""
    def fraction_to_words(self, value: _Number, /, denominator: _Number, quarters: bool = True) -> str:
        """A fraction in words, with the input as its numerator."""
    def ordinal_to_cardinal(self, value: _Number, /) -> str:
        """The cardinal of an ordinal. Any other text is left alone."""
    def word_to_ordinal(self, value: _Number, /) -> str:
        """The ordinal of a number in words or digits. Any other text is left alone."""
    def words_to_number(self, value: _Number, /) -> int | float | str:
        """The number that English words name; its digits as text if no engine could hold it exactly."""
    def year_to_words(self, value: _Number, /) -> str:
        """A year as it is spoken."""
    def compact_number(self, value: _Number, /, style: Literal["long", "short"] = "long") -> str:
        """A large number to one decimal place of its scale."""
    def sentences(self, value: str, /, lang: str = ..., *, markup: Literal["auto", "none"] = ...) -> list[str]:
        """The sentences of a text, trimmed."""
    def paragraphs(self, value: str, /, *, markup: Literal["auto", "none"] = ...) -> list[str]:
        """The parts of a text between blank lines, trimmed."""
    def excerpt(self, value: str, /, count: SupportsIndex = 1, *, lang: str = ..., markup: Literal["auto", "none"] = ...) -> str:
        """The first sentences of a text, past any heading, with any open markup closed."""
    def tokens(self, value: str, /, kind: Literal["default", "treebank", "word_punct", "words"] = ..., pattern: str = ..., gaps: bool = False, *, markup: Literal["auto", "none"] = ...) -> list[str]:
        """The words and marks of a text, cut as the English Universal Dependencies treebanks cut them."""
    def pos_tags(self, value: str, /, *, markup: Literal["auto", "none"] = ...) -> list[_PosTag]:
        """Each token with its Penn and universal tags, its lemma and its offsets in characters."""
    def lemmas(self, value: str, /, *, markup: Literal["auto", "none"] = ...) -> list[str]:
        """The dictionary form of each token."""
    def entities(self, value: str, /, label: str = ..., *, markup: Literal["auto", "none"] = ...) -> list[_Entity]:
        """Each name of a person, an organisation or a place, with its label and its offsets in characters."""
    def names(self, value: str, /, label: str = ..., *, markup: Literal["auto", "none"] = ...) -> list[str]:
        """The distinct names in a text, in the order that they first appear."""
    def readability(self, value: str, /, *, markup: Literal["auto", "none"] = ...) -> _Readability:
        """A text's counts, its reading time and three scores of how hard it is, to two decimals."""
    def agree(self, value: str, /, count: _Count = ..., noun: str = ..., *, classical: bool = ..., dialect: Literal["us", "gb"] = ..., rules: Literal["default", "rails"] = ..., markup: Literal["auto", "none"] = ...) -> str:
        """A message with its noun, determiner, verbs and pronouns made to fit the count. With no count, each number in the text governs its own noun."""
    def fix_articles(self, value: str, /, *, dialect: Literal["us", "gb"] = ..., markup: Literal["auto", "none"] = ...) -> str:
        """The text with each `a` or `an` made to fit the word after it."""
    def noun_phrases(self, value: str, /, *, markup: Literal["auto", "none"] = ...) -> list[str]:
        """Each noun or pronoun, with the words before it that modify it."""
    def dependencies(self, value: str, /, *, markup: Literal["auto", "none"] = ...) -> list[_Dependency]:
        """What `pos_tags` gives, with each token's sentence, `id`, `head` and relation. They count from 1, and the root's head is 0."""
    def identifier(self, value: _Number, /, target: Literal["rust", "python", "typescript", "go", "sql"], kind: Literal["field", "type", "constant"] = "field") -> str:
        """A legal, idiomatic name in a programming language. For SQL it is only quoted, where it must be."""
    def demodulize(self, value: str, /) -> str:
        """The last part of a `::` path."""
    def plural_category(self, value: _Count, /, lang: str = ...) -> str:
        """CLDR's plural category for a count: `zero`, `one`, `two`, `few`, `many` or `other`."""
    def plural_form(self, value: _Count, /, forms: Mapping[str, Any], lang: str = ...) -> str:
        """The entry of `forms` for a count's plural category."""
    def translate(self, value: str | Iterable[_Number], /, lang: str = ...) -> str:
        """Dictionary terms in a language, joined. An unknown term passes through."""
    def truncate_text(self, value: _Number, /, width: SupportsIndex, suffix: str = "...", *, markup: Literal["auto", "none"] = ...) -> str:
        """The text cut to a width, between whole characters. Markup is not counted, and is closed."""
    def truncate_name(self, value: str, /, part: SupportsIndex, width: SupportsIndex, *, markup: Literal["auto", "none"] = ...) -> str:
        """A name that is too long for a width, with each word but the last abbreviated."""
    def truncate_words(self, value: _Number, /, count: SupportsIndex, suffix: str = "...", *, markup: Literal["auto", "none"] = ...) -> str:
        """The first words of a text, with any open markup closed."""
    def plain_text(self, value: _Number, /) -> str:
        """HTML or Markdown as text: no tags, scripts or link targets, and a blank line between blocks."""
    def extract(self, value: str, /, samples: Mapping[str, Any]) -> dict[str, Any] | None:
        """The record that a text holds, as its model, fields and confidence; or null."""
    def format_date(self, value: _Number | date, /, format: str = ..., style: Literal["long", "medium", "full", "ordinal"] = ..., read: str = ..., lang: str = ..., dialect: Literal["us", "gb"] = ...) -> str:
        """A date in a language's usual form, or in a format. A time keeps its own offset."""
    def relative_time(self, value: _Number | date, /, now: _Number | date = ...) -> str:
        """How long ago or how far ahead a date is, rounded to its largest unit."""
    def duration(self, value: _Number | timedelta, /, units: SupportsIndex = 2, style: Literal["long", "short"] = "long", words: bool = False) -> str:
        """A length of time, from seconds, from ISO 8601 or from hours, minutes and seconds."""
    def format_money(self, value: _Number, /, currency: str = ..., lang: str = ...) -> str:
        """An amount in digits, with its currency's symbol and decimals."""
    def format_percent(self, value: _Number, /, decimals: SupportsIndex = ..., lang: str = ...) -> str:
        """A fraction as a percentage. Text that ends in `%` is one already."""
    def file_size(self, value: _Number, /, binary: bool = False) -> str:
        """A number of bytes, to one decimal place of its largest unit."""
