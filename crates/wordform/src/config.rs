//! Reads an [`Inflector`] from the text of a `wordform.toml`.

use std::collections::BTreeMap;
use std::fmt::Display;
use std::ops::Range;
use std::str::FromStr;

use serde::Deserialize;
use serde::de::{self, DeserializeOwned, IgnoredAny};
use toml::Spanned;
use toml::de::DeTable;

use crate::{
    AdjectiveForms, Classical, Dialect, Error, ErrorKind, Gender, Inflector, InflectorBuilder,
    Lang, PossessiveStyle, Rules, VerbForms,
};

const VERSION: i64 = 1;

impl Inflector {
    /// The choices in the text of a `wordform.toml`. The tables that belong to other crates
    /// (`filters`, `models`, `splitting`, `codegen`, `render`) are passed over.
    ///
    /// ```
    /// let inflector = wordform::Inflector::from_toml(r#"
    ///     dialect = "gb"
    ///     nouns = { regex = "regexen" }
    /// "#)?;
    /// assert_eq!(inflector.past_tense("travel"), "travelled");
    /// assert_eq!(inflector.plural("regex"), "regexen");
    /// # Ok::<(), wordform::Error>(())
    /// ```
    ///
    /// # Errors
    /// The text is not TOML, is of a newer format version, or has an unknown key or a bad
    /// value. The message gives the line.
    pub fn from_toml(text: &str) -> Result<Self, Error> {
        let source = Source(text);
        let table = DeTable::parse(text).map_err(|error| source.toml_error(&error))?;
        // The version is checked first, because a newer file's keys would be reported as unknown.
        let version = source.read::<Versioned>(table.clone())?.version;
        if let Some(version) = version.filter(|version| *version.as_ref() != VERSION) {
            let found = version.as_ref();
            let cause = format!("the format version is {found}, but this Wordform reads {VERSION}");
            return Err(source.error_at(Some(version.span()), cause));
        }
        source.read::<File>(table)?.into_inflector(source)
    }
}

#[derive(Clone, Copy)]
struct Source<'a>(&'a str);

impl Source<'_> {
    fn read<T: DeserializeOwned>(self, table: Spanned<DeTable<'_>>) -> Result<T, Error> {
        T::deserialize(toml::Deserializer::from(table)).map_err(|error| self.toml_error(&error))
    }

    fn toml_error(self, error: &toml::de::Error) -> Error {
        self.error_at(error.span(), error.message())
    }

    fn error_at(self, span: Option<Range<usize>>, cause: impl Display) -> Error {
        let line = crate::shared::line_at(self.0, span.map_or(0, |span| span.start));
        Error::new(ErrorKind::Config, format!("line {line}: {cause}"))
    }
}

#[derive(Deserialize)]
struct Versioned {
    version: Option<Spanned<i64>>,
}

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct File {
    classical: Switches,
    dialect: Option<Named<Dialect>>,
    rules: Option<Named<Rules>>,
    gender: Option<Named<Gender>>,
    possessive_style: Option<Named<PossessiveStyle>>,
    lang: Option<Named<Lang>>,
    acronyms: Vec<Word>,
    remove_acronyms: Vec<Word>,
    uncountables: Vec<Word>,
    nouns: BTreeMap<Word, Word>,
    verbs: BTreeMap<Word, Verb>,
    adjectives: BTreeMap<Word, Adjective>,
    articles: Articles,
    terms: BTreeMap<Word, BTreeMap<Spanned<String>, String>>,

    #[serde(rename = "version")]
    _version: IgnoredAny,
    #[serde(rename = "filters")]
    _filters: IgnoredAny,
    #[serde(rename = "models")]
    _models: IgnoredAny,
    #[serde(rename = "splitting")]
    _splitting: IgnoredAny,
    #[serde(rename = "codegen")]
    _codegen: IgnoredAny,
    #[serde(rename = "render")]
    _render: IgnoredAny,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Verb {
    past_tense: Option<Word>,
    past_participle: Option<Word>,
    present_participle: Option<Word>,
    third_person: Option<Word>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Adjective {
    comparative: Option<Word>,
    superlative: Option<Word>,
    adverb: Option<Word>,
    plural: Option<Word>,
}

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct Articles {
    a_words: Vec<Word>,
    an_words: Vec<Word>,
    a_patterns: Vec<Spanned<String>>,
    an_patterns: Vec<Spanned<String>>,
}

impl File {
    fn into_inflector(self, source: Source<'_>) -> Result<Inflector, Error> {
        let mut builder = Inflector::builder();
        builder = each(builder, self.dialect, |builder, Named(it)| builder.dialect(it));
        builder = each(builder, self.rules, |builder, Named(it)| builder.rules(it));
        builder = each(builder, self.gender, |builder, Named(it)| builder.gender(it));
        builder = each(builder, self.possessive_style, |b, Named(it)| b.possessive_style(it));
        builder = each(builder, self.lang, |builder, Named(it)| builder.lang(it));
        builder = match self.classical {
            Switches::All(on) => builder.classical(on),
            Switches::Only(switches) => {
                each(builder, switches, |b, it| b.classical_switch(it, true))
            }
        };
        builder = each(builder, self.acronyms, |builder, Word(it)| builder.acronym(&it));
        builder = each(builder, self.remove_acronyms, |b, Word(it)| b.remove_acronym(&it));
        builder = each(builder, self.uncountables, |builder, Word(it)| builder.uncountable(&it));
        builder = each(builder, self.nouns, |b, (Word(one), Word(many))| b.noun(&one, &many));
        builder = each(builder, self.verbs, |b, (Word(base), verb)| b.verb(verb.forms(&base)));
        builder =
            each(builder, self.adjectives, |b, (Word(base), it)| b.adjective(it.forms(&base)));
        builder = self.articles.add_to(builder, source)?;
        for (Word(term), translations) in self.terms {
            for (lang, translation) in translations {
                builder = add_term(builder, &term, lang.as_ref(), &translation)
                    .map_err(|cause| source.error_at(Some(lang.span()), cause))?;
            }
        }
        Ok(builder.build())
    }
}

fn each<B, T>(builder: B, items: impl IntoIterator<Item = T>, add: impl FnMut(B, T) -> B) -> B {
    items.into_iter().fold(builder, add)
}

impl Verb {
    fn forms(self, base: &str) -> VerbForms {
        let mut forms = VerbForms::new(base);
        forms = each(forms, self.past_tense, |forms, Word(it)| forms.past_tense(&it));
        forms = each(forms, self.past_participle, |forms, Word(it)| forms.past_participle(&it));
        forms = each(forms, self.present_participle, |f, Word(it)| f.present_participle(&it));
        each(forms, self.third_person, |forms, Word(it)| forms.third_person(&it))
    }
}

impl Adjective {
    fn forms(self, base: &str) -> AdjectiveForms {
        let mut forms = AdjectiveForms::new(base);
        forms = each(forms, self.comparative, |forms, Word(it)| forms.comparative(&it));
        forms = each(forms, self.superlative, |forms, Word(it)| forms.superlative(&it));
        forms = each(forms, self.adverb, |forms, Word(it)| forms.adverb(&it));
        each(forms, self.plural, |forms, Word(it)| forms.plural(&it))
    }
}

impl Articles {
    fn add_to(
        self,
        builder: InflectorBuilder,
        source: Source<'_>,
    ) -> Result<InflectorBuilder, Error> {
        let builder = each(builder, self.a_words, |builder, Word(it)| builder.a_word(&it));
        let builder = each(builder, self.an_words, |builder, Word(it)| builder.an_word(&it));
        let mut patterns = (self.a_patterns.iter().map(|pattern| (pattern, false)))
            .chain(self.an_patterns.iter().map(|pattern| (pattern, true)));
        patterns.try_fold(builder, |builder, (pattern, takes_an)| {
            add_pattern(builder, pattern.as_ref(), takes_an)
                .map_err(|cause| source.error_at(Some(pattern.span()), cause))
        })
    }
}

#[cfg(feature = "patterns")]
fn add_pattern(
    builder: InflectorBuilder,
    pattern: &str,
    takes_an: bool,
) -> Result<InflectorBuilder, Error> {
    if takes_an { builder.an_pattern(pattern) } else { builder.a_pattern(pattern) }
}

#[cfg(not(feature = "patterns"))]
fn add_pattern(_: InflectorBuilder, _: &str, _: bool) -> Result<InflectorBuilder, &'static str> {
    Err("article patterns need the `patterns` feature")
}

#[cfg(feature = "locales")]
fn add_term(
    builder: InflectorBuilder,
    term: &str,
    lang: &str,
    text: &str,
) -> Result<InflectorBuilder, Error> {
    Ok(builder.term(term, lang.parse()?, text))
}

#[cfg(not(feature = "locales"))]
fn add_term(
    _: InflectorBuilder,
    _: &str,
    _: &str,
    _: &str,
) -> Result<InflectorBuilder, &'static str> {
    Err("terms need the `locales` feature")
}

/// A choice, written by its name.
struct Named<T>(T);

impl<'de, T: FromStr<Err: Display>> Deserialize<'de> for Named<T> {
    fn deserialize<D: de::Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        String::deserialize(deserializer)?.parse().map(Self).map_err(de::Error::custom)
    }
}

#[derive(Deserialize, PartialEq, Eq, PartialOrd, Ord)]
#[serde(try_from = "String")]
struct Word(String);

impl TryFrom<String> for Word {
    type Error = &'static str;

    fn try_from(text: String) -> Result<Self, Self::Error> {
        if text.trim().is_empty() {
            Err("a word cannot be empty")
        } else {
            Ok(Self(text.trim().into()))
        }
    }
}

#[derive(Deserialize)]
#[serde(try_from = "toml::Value")]
enum Switches {
    All(bool),
    Only(Vec<Classical>),
}

impl Default for Switches {
    fn default() -> Self {
        Self::All(false)
    }
}

impl TryFrom<toml::Value> for Switches {
    type Error = String;

    fn try_from(value: toml::Value) -> Result<Self, String> {
        const EXPECTED: &str = "`classical` must be true, false or a list of switches";
        let switch = |name: &toml::Value| {
            name.as_str().ok_or(EXPECTED)?.parse().map_err(|e: Error| e.to_string())
        };
        match value {
            toml::Value::Boolean(on) => Ok(Self::All(on)),
            toml::Value::Array(names) => {
                names.iter().map(switch).collect::<Result<_, _>>().map(Self::Only)
            }
            _ => Err(EXPECTED.to_owned()),
        }
    }
}
