//! The filters, with the arguments of Wordform's filter reference.

// `cargo xtask reference` writes this file from the registry.
#![allow(missing_docs, missing_debug_implementations, reason = "Askama's macro writes the items")]

use std::fmt::Display;

use askama::{Result, Values};
use wordform_filters::adapter::Value;

use crate::argument::*;
use crate::settings::run;

#[askama::filter_fn]
pub fn plural<C: Count>(
    input: impl Display, values: &dyn Values,
    count: C,
    #[optional(None)] classical: Option<bool>,
    #[optional(NO_TEXT)] rules: &str,
    #[optional(NO_TEXT)] markup: &str,
) -> Result<String> {
    run("plural", values, shown(input), [("count", Some(count.to_count().unwrap_or(Value::Null))), ("classical", classical.map(Value::Bool)), ("rules", text(rules)), ("markup", text(markup))])
}

#[askama::filter_fn]
pub fn singular(
    input: impl Display, values: &dyn Values,
    #[optional(&NoCount)] count: &dyn Count,
    #[optional(None)] classical: Option<bool>,
    #[optional(NO_TEXT)] rules: &str,
    #[optional(NO_TEXT)] markup: &str,
) -> Result<String> {
    run("singular", values, shown(input), [("count", count.to_count()), ("classical", classical.map(Value::Bool)), ("rules", text(rules)), ("markup", text(markup))])
}

#[askama::filter_fn]
pub fn no<C: Count>(
    input: impl Display, values: &dyn Values,
    count: C,
    #[optional(None)] classical: Option<bool>,
    #[optional(NO_TEXT)] rules: &str,
    #[optional(NO_TEXT)] markup: &str,
) -> Result<String> {
    run("no", values, shown(input), [("count", Some(count.to_count().unwrap_or(Value::Null))), ("classical", classical.map(Value::Bool)), ("rules", text(rules)), ("markup", text(markup))])
}

#[askama::filter_fn]
pub fn quantity<C: Count>(
    input: impl Display, values: &dyn Values,
    count: C,
    #[optional(false)] words: bool,
    #[optional(None)] classical: Option<bool>,
    #[optional(NO_TEXT)] rules: &str,
    #[optional(NO_TEXT)] markup: &str,
) -> Result<String> {
    run("quantity", values, shown(input), [("count", Some(count.to_count().unwrap_or(Value::Null))), ("words", Some(words.into())), ("classical", classical.map(Value::Bool)), ("rules", text(rules)), ("markup", text(markup))])
}

#[askama::filter_fn]
pub fn an(
    input: impl Display, values: &dyn Values,
    #[optional(NO_TEXT)] dialect: &str,
    #[optional(NO_TEXT)] markup: &str,
) -> Result<String> {
    run("an", values, shown(input), [("dialect", text(dialect)), ("markup", text(markup))])
}

pub use an as a;

#[askama::filter_fn]
pub fn article(
    input: impl Display, values: &dyn Values,
    #[optional(NO_TEXT)] dialect: &str,
    #[optional(NO_TEXT)] markup: &str,
) -> Result<String> {
    run("article", values, shown(input), [("dialect", text(dialect)), ("markup", text(markup))])
}

#[askama::filter_fn]
pub fn number_to_words(
    input: impl Display, values: &dyn Values,
    #[optional(false)] use_and: bool,
    #[optional(NO_TEXT)] decimal: &str,
    #[optional(NO_SIZE)] group: usize,
    #[optional(NO_NUMBER)] threshold: i64,
    #[optional(NO_TEXT)] lang: &str,
    #[optional(NO_TEXT)] gender: &str,
) -> Result<String> {
    run("number_to_words", values, shown(input), [("use_and", Some(use_and.into())), ("decimal", text(decimal)), ("group", size(group)), ("threshold", number(threshold)), ("lang", text(lang)), ("gender", text(gender))])
}

#[askama::filter_fn]
pub fn ordinal(
    input: impl Display, values: &dyn Values,
    #[optional(NO_TEXT)] lang: &str,
    #[optional(NO_TEXT)] gender: &str,
) -> Result<String> {
    run("ordinal", values, shown(input), [("lang", text(lang)), ("gender", text(gender))])
}

#[askama::filter_fn]
pub fn ordinal_suffix(
    input: impl Display, values: &dyn Values,
) -> Result<String> {
    run("ordinal_suffix", values, shown(input), [])
}

#[askama::filter_fn]
pub fn ordinal_word(
    input: impl Display, values: &dyn Values,
    #[optional(NO_TEXT)] lang: &str,
    #[optional(NO_TEXT)] gender: &str,
    #[optional(false)] use_and: bool,
) -> Result<String> {
    run("ordinal_word", values, shown(input), [("lang", text(lang)), ("gender", text(gender)), ("use_and", Some(use_and.into()))])
}

#[askama::filter_fn]
pub fn currency_to_words(
    input: impl Display, values: &dyn Values,
    #[optional(NO_TEXT)] currency: &str,
    #[optional(false)] use_and: bool,
    #[optional(NO_TEXT)] style: &str,
    #[optional(NO_TEXT)] lang: &str,
) -> Result<String> {
    run("currency_to_words", values, shown(input), [("currency", text(currency)), ("use_and", Some(use_and.into())), ("style", text(style)), ("lang", text(lang))])
}

#[askama::filter_fn]
pub fn format_number(
    input: impl Display, values: &dyn Values,
    #[optional(NO_SIZE)] decimals: usize,
    #[optional(NO_TEXT)] lang: &str,
) -> Result<String> {
    run("format_number", values, shown(input), [("decimals", size(decimals)), ("lang", text(lang))])
}

#[askama::filter_fn]
pub fn roman(
    input: impl Display, values: &dyn Values,
    #[optional(false)] lower: bool,
) -> Result<String> {
    run("roman", values, shown(input), [("lower", Some(lower.into()))])
}

#[askama::filter_fn]
pub fn from_roman(
    input: impl Display, values: &dyn Values,
) -> Result<usize> {
    run("from_roman", values, shown(input), [])
}

#[askama::filter_fn]
pub fn snake_case(
    input: impl Display, values: &dyn Values,
    #[optional(NO_TEXT)] rules: &str,
) -> Result<String> {
    run("snake_case", values, shown(input), [("rules", text(rules))])
}

#[askama::filter_fn]
pub fn kebab_case(
    input: impl Display, values: &dyn Values,
    #[optional(NO_TEXT)] rules: &str,
) -> Result<String> {
    run("kebab_case", values, shown(input), [("rules", text(rules))])
}

#[askama::filter_fn]
pub fn constant_case(
    input: impl Display, values: &dyn Values,
    #[optional(NO_TEXT)] rules: &str,
) -> Result<String> {
    run("constant_case", values, shown(input), [("rules", text(rules))])
}

#[askama::filter_fn]
pub fn train_case(
    input: impl Display, values: &dyn Values,
    #[optional(NO_TEXT)] rules: &str,
) -> Result<String> {
    run("train_case", values, shown(input), [("rules", text(rules))])
}

#[askama::filter_fn]
pub fn camel_case(
    input: impl Display, values: &dyn Values,
    #[optional(false)] acronyms: bool,
    #[optional(NO_TEXT)] rules: &str,
) -> Result<String> {
    run("camel_case", values, shown(input), [("acronyms", Some(acronyms.into())), ("rules", text(rules))])
}

#[askama::filter_fn]
pub fn pascal_case(
    input: impl Display, values: &dyn Values,
    #[optional(false)] acronyms: bool,
    #[optional(NO_TEXT)] rules: &str,
) -> Result<String> {
    run("pascal_case", values, shown(input), [("acronyms", Some(acronyms.into())), ("rules", text(rules))])
}

#[askama::filter_fn]
pub fn upper_first(
    input: impl Display, values: &dyn Values,
    #[optional(NO_TEXT)] markup: &str,
) -> Result<String> {
    run("upper_first", values, shown(input), [("markup", text(markup))])
}

#[askama::filter_fn]
pub fn titleize(
    input: impl Display, values: &dyn Values,
    #[optional(NO_TEXT)] style: &str,
    #[optional(NO_TEXT)] markup: &str,
) -> Result<String> {
    run("titleize", values, shown(input), [("style", text(style)), ("markup", text(markup))])
}

#[askama::filter_fn]
pub fn sentence_case(
    input: impl Display, values: &dyn Values,
    #[optional(NO_TEXT)] markup: &str,
) -> Result<String> {
    run("sentence_case", values, shown(input), [("markup", text(markup))])
}

#[askama::filter_fn]
pub fn humanize(
    input: impl Display, values: &dyn Values,
) -> Result<String> {
    run("humanize", values, shown(input), [])
}

#[askama::filter_fn]
pub fn tableize(
    input: impl Display, values: &dyn Values,
    #[optional(None)] classical: Option<bool>,
    #[optional(NO_TEXT)] rules: &str,
) -> Result<String> {
    run("tableize", values, shown(input), [("classical", classical.map(Value::Bool)), ("rules", text(rules))])
}

#[askama::filter_fn]
pub fn typeify(
    input: impl Display, values: &dyn Values,
    #[optional(None)] classical: Option<bool>,
    #[optional(NO_TEXT)] rules: &str,
) -> Result<String> {
    run("typeify", values, shown(input), [("classical", classical.map(Value::Bool)), ("rules", text(rules))])
}

#[askama::filter_fn]
pub fn foreign_key(
    input: impl Display, values: &dyn Values,
    #[optional(NO_TEXT)] sep: &str,
) -> Result<String> {
    run("foreign_key", values, shown(input), [("sep", text(sep))])
}

#[askama::filter_fn]
pub fn parameterize(
    input: impl Display, values: &dyn Values,
    #[optional(NO_TEXT)] sep: &str,
) -> Result<String> {
    run("parameterize", values, shown(input), [("sep", text(sep))])
}

#[askama::filter_fn]
pub fn asciify(
    input: impl Display, values: &dyn Values,
) -> Result<String> {
    run("asciify", values, shown(input), [])
}

#[askama::filter_fn]
pub fn to_sentence(
    input: impl List, values: &dyn Values,
    #[optional(NO_TEXT)] conj: &str,
    #[optional(None)] oxford: Option<bool>,
    #[optional(NO_TEXT)] sep: &str,
    #[optional(NO_TEXT)] final_sep: &str,
    #[optional(NO_SIZE)] max: usize,
    #[optional(NO_TEXT)] lang: &str,
) -> Result<String> {
    run("to_sentence", values, input.to_list(), [("conj", text(conj)), ("oxford", oxford.map(Value::Bool)), ("sep", text(sep)), ("final_sep", text(final_sep)), ("max", size(max)), ("lang", text(lang))])
}

#[askama::filter_fn]
pub fn past_tense(
    input: impl Display, values: &dyn Values,
    #[optional(NO_TEXT)] dialect: &str,
    #[optional(NO_TEXT)] markup: &str,
) -> Result<String> {
    run("past_tense", values, shown(input), [("dialect", text(dialect)), ("markup", text(markup))])
}

#[askama::filter_fn]
pub fn past_participle(
    input: impl Display, values: &dyn Values,
    #[optional(NO_TEXT)] dialect: &str,
    #[optional(NO_TEXT)] markup: &str,
) -> Result<String> {
    run("past_participle", values, shown(input), [("dialect", text(dialect)), ("markup", text(markup))])
}

#[askama::filter_fn]
pub fn present_participle(
    input: impl Display, values: &dyn Values,
    #[optional(NO_TEXT)] dialect: &str,
    #[optional(NO_TEXT)] markup: &str,
) -> Result<String> {
    run("present_participle", values, shown(input), [("dialect", text(dialect)), ("markup", text(markup))])
}

#[askama::filter_fn]
pub fn future_tense(
    input: impl Display, values: &dyn Values,
    #[optional(NO_TEXT)] markup: &str,
) -> Result<String> {
    run("future_tense", values, shown(input), [("markup", text(markup))])
}

#[askama::filter_fn]
pub fn third_person(
    input: impl Display, values: &dyn Values,
    #[optional(NO_TEXT)] markup: &str,
) -> Result<String> {
    run("third_person", values, shown(input), [("markup", text(markup))])
}

#[askama::filter_fn]
pub fn base_form(
    input: impl Display, values: &dyn Values,
    #[optional(NO_TEXT)] markup: &str,
) -> Result<String> {
    run("base_form", values, shown(input), [("markup", text(markup))])
}

#[askama::filter_fn]
pub fn is_participle(
    input: impl Display, values: &dyn Values,
    #[optional(NO_TEXT)] markup: &str,
) -> Result<bool> {
    run("is_participle", values, shown(input), [("markup", text(markup))])
}

#[askama::filter_fn]
pub fn comparative(
    input: impl Display, values: &dyn Values,
    #[optional(NO_TEXT)] dialect: &str,
    #[optional(NO_TEXT)] markup: &str,
) -> Result<String> {
    run("comparative", values, shown(input), [("dialect", text(dialect)), ("markup", text(markup))])
}

#[askama::filter_fn]
pub fn superlative(
    input: impl Display, values: &dyn Values,
    #[optional(NO_TEXT)] dialect: &str,
    #[optional(NO_TEXT)] markup: &str,
) -> Result<String> {
    run("superlative", values, shown(input), [("dialect", text(dialect)), ("markup", text(markup))])
}

#[askama::filter_fn]
pub fn adverb(
    input: impl Display, values: &dyn Values,
    #[optional(NO_TEXT)] markup: &str,
) -> Result<String> {
    run("adverb", values, shown(input), [("markup", text(markup))])
}

#[askama::filter_fn]
pub fn possessive(
    input: impl Display, values: &dyn Values,
    #[optional(NO_TEXT)] style: &str,
    #[optional(NO_TEXT)] markup: &str,
) -> Result<String> {
    run("possessive", values, shown(input), [("style", text(style)), ("markup", text(markup))])
}

#[askama::filter_fn]
pub fn plural_noun<C: Count>(
    input: impl Display, values: &dyn Values,
    count: C,
    #[optional(None)] classical: Option<bool>,
    #[optional(NO_TEXT)] rules: &str,
    #[optional(NO_TEXT)] markup: &str,
) -> Result<String> {
    run("plural_noun", values, shown(input), [("count", Some(count.to_count().unwrap_or(Value::Null))), ("classical", classical.map(Value::Bool)), ("rules", text(rules)), ("markup", text(markup))])
}

#[askama::filter_fn]
pub fn singular_noun(
    input: impl Display, values: &dyn Values,
    #[optional(&NoCount)] count: &dyn Count,
    #[optional(NO_TEXT)] gender: &str,
    #[optional(None)] classical: Option<bool>,
    #[optional(NO_TEXT)] rules: &str,
    #[optional(NO_TEXT)] markup: &str,
) -> Result<String> {
    run("singular_noun", values, shown(input), [("count", count.to_count()), ("gender", text(gender)), ("classical", classical.map(Value::Bool)), ("rules", text(rules)), ("markup", text(markup))])
}

#[askama::filter_fn]
pub fn plural_verb<C: Count>(
    input: impl Display, values: &dyn Values,
    count: C,
    #[optional(None)] classical: Option<bool>,
    #[optional(NO_TEXT)] markup: &str,
) -> Result<String> {
    run("plural_verb", values, shown(input), [("count", Some(count.to_count().unwrap_or(Value::Null))), ("classical", classical.map(Value::Bool)), ("markup", text(markup))])
}

#[askama::filter_fn]
pub fn plural_adj<C: Count>(
    input: impl Display, values: &dyn Values,
    count: C,
    #[optional(None)] classical: Option<bool>,
    #[optional(NO_TEXT)] markup: &str,
) -> Result<String> {
    run("plural_adj", values, shown(input), [("count", Some(count.to_count().unwrap_or(Value::Null))), ("classical", classical.map(Value::Bool)), ("markup", text(markup))])
}

#[askama::filter_fn]
pub fn compare<O: Display>(
    input: impl Display, values: &dyn Values,
    other: O,
    #[optional(NO_TEXT)] kind: &str,
    #[optional(None)] classical: Option<bool>,
    #[optional(NO_TEXT)] rules: &str,
    #[optional(NO_TEXT)] markup: &str,
) -> Result<String> {
    run("compare", values, shown(input), [("other", Some(shown(other))), ("kind", text(kind)), ("classical", classical.map(Value::Bool)), ("rules", text(rules)), ("markup", text(markup))])
}

#[askama::filter_fn]
pub fn is_plural(
    input: impl Display, values: &dyn Values,
    #[optional(NO_TEXT)] rules: &str,
    #[optional(NO_TEXT)] markup: &str,
) -> Result<bool> {
    run("is_plural", values, shown(input), [("rules", text(rules)), ("markup", text(markup))])
}

#[askama::filter_fn]
pub fn is_singular(
    input: impl Display, values: &dyn Values,
    #[optional(NO_TEXT)] rules: &str,
    #[optional(NO_TEXT)] markup: &str,
) -> Result<bool> {
    run("is_singular", values, shown(input), [("rules", text(rules)), ("markup", text(markup))])
}

#[askama::filter_fn]
pub fn word_count(
    input: impl Display, values: &dyn Values,
    #[optional(NO_TEXT)] markup: &str,
) -> Result<usize> {
    run("word_count", values, shown(input), [("markup", text(markup))])
}

#[askama::filter_fn]
pub fn count_syllables(
    input: impl Display, values: &dyn Values,
    #[optional(NO_TEXT)] markup: &str,
) -> Result<usize> {
    run("count_syllables", values, shown(input), [("markup", text(markup))])
}

#[askama::filter_fn]
pub fn is_ordinal(
    input: impl Display, values: &dyn Values,
) -> Result<bool> {
    run("is_ordinal", values, shown(input), [])
}

#[askama::filter_fn]
pub fn counting_word(
    input: impl Display, values: &dyn Values,
    #[optional(true)] thrice: bool,
    #[optional(NO_NUMBER)] threshold: i64,
) -> Result<String> {
    run("counting_word", values, shown(input), [("thrice", Some(thrice.into())), ("threshold", number(threshold))])
}

#[askama::filter_fn]
pub fn fraction_to_words<D: Display>(
    input: impl Display, values: &dyn Values,
    denominator: D,
    #[optional(true)] quarters: bool,
) -> Result<String> {
    run("fraction_to_words", values, shown(input), [("denominator", Some(shown(denominator))), ("quarters", Some(quarters.into()))])
}

#[askama::filter_fn]
pub fn ordinal_to_cardinal(
    input: impl Display, values: &dyn Values,
) -> Result<String> {
    run("ordinal_to_cardinal", values, shown(input), [])
}

#[askama::filter_fn]
pub fn word_to_ordinal(
    input: impl Display, values: &dyn Values,
) -> Result<String> {
    run("word_to_ordinal", values, shown(input), [])
}

#[askama::filter_fn]
pub fn words_to_number(
    input: impl Display, values: &dyn Values,
) -> Result<String> {
    run("words_to_number", values, shown(input), [])
}

#[askama::filter_fn]
pub fn year_to_words(
    input: impl Display, values: &dyn Values,
) -> Result<String> {
    run("year_to_words", values, shown(input), [])
}

#[askama::filter_fn]
pub fn compact_number(
    input: impl Display, values: &dyn Values,
    #[optional(NO_TEXT)] style: &str,
) -> Result<String> {
    run("compact_number", values, shown(input), [("style", text(style))])
}

#[cfg(feature = "nlp")]
#[askama::filter_fn]
pub fn sentences(
    input: impl Display, values: &dyn Values,
    #[optional(NO_TEXT)] lang: &str,
    #[optional(NO_TEXT)] markup: &str,
) -> Result<Vec<String>> {
    run("sentences", values, shown(input), [("lang", text(lang)), ("markup", text(markup))])
}

#[cfg(feature = "nlp")]
#[askama::filter_fn]
pub fn paragraphs(
    input: impl Display, values: &dyn Values,
    #[optional(NO_TEXT)] markup: &str,
) -> Result<Vec<String>> {
    run("paragraphs", values, shown(input), [("markup", text(markup))])
}

#[cfg(feature = "nlp")]
#[askama::filter_fn]
pub fn excerpt(
    input: impl Display, values: &dyn Values,
    #[optional(NO_SIZE)] count: usize,
    #[optional(NO_TEXT)] lang: &str,
    #[optional(NO_TEXT)] markup: &str,
) -> Result<String> {
    run("excerpt", values, shown(input), [("count", size(count)), ("lang", text(lang)), ("markup", text(markup))])
}

#[cfg(feature = "nlp")]
#[askama::filter_fn]
pub fn tokens(
    input: impl Display, values: &dyn Values,
    #[optional(NO_TEXT)] kind: &str,
    #[optional(NO_TEXT)] pattern: &str,
    #[optional(false)] gaps: bool,
    #[optional(NO_TEXT)] markup: &str,
) -> Result<Vec<String>> {
    run("tokens", values, shown(input), [("kind", text(kind)), ("pattern", text(pattern)), ("gaps", Some(gaps.into())), ("markup", text(markup))])
}

#[cfg(feature = "nlp")]
crate::output::record!(PosTag { end: usize, lemma: String, start: usize, tag: String, text: String, upos: String });

#[cfg(feature = "nlp")]
#[askama::filter_fn]
pub fn pos_tags(
    input: impl Display, values: &dyn Values,
    #[optional(NO_TEXT)] markup: &str,
) -> Result<Vec<PosTag>> {
    run("pos_tags", values, shown(input), [("markup", text(markup))])
}

#[cfg(feature = "nlp")]
#[askama::filter_fn]
pub fn lemmas(
    input: impl Display, values: &dyn Values,
    #[optional(NO_TEXT)] markup: &str,
) -> Result<Vec<String>> {
    run("lemmas", values, shown(input), [("markup", text(markup))])
}

#[cfg(feature = "nlp")]
crate::output::record!(Entity { end: usize, label: String, start: usize, text: String });

#[cfg(feature = "nlp")]
#[askama::filter_fn]
pub fn entities(
    input: impl Display, values: &dyn Values,
    #[optional(NO_TEXT)] label: &str,
    #[optional(NO_TEXT)] markup: &str,
) -> Result<Vec<Entity>> {
    run("entities", values, shown(input), [("label", text(label)), ("markup", text(markup))])
}

#[cfg(feature = "nlp")]
#[askama::filter_fn]
pub fn names(
    input: impl Display, values: &dyn Values,
    #[optional(NO_TEXT)] label: &str,
    #[optional(NO_TEXT)] markup: &str,
) -> Result<Vec<String>> {
    run("names", values, shown(input), [("label", text(label)), ("markup", text(markup))])
}

#[cfg(feature = "nlp")]
crate::output::record!(Readability { coleman_liau: f64, flesch: f64, flesch_kincaid: f64, minutes: f64, sentences: usize, syllables: usize, words: usize });

#[cfg(feature = "nlp")]
#[askama::filter_fn]
pub fn readability(
    input: impl Display, values: &dyn Values,
    #[optional(NO_TEXT)] markup: &str,
) -> Result<Readability> {
    run("readability", values, shown(input), [("markup", text(markup))])
}

#[cfg(feature = "parser")]
#[askama::filter_fn]
pub fn agree(
    input: impl Display, values: &dyn Values,
    #[optional(&NoCount)] count: &dyn Count,
    #[optional(NO_TEXT)] noun: &str,
    #[optional(None)] classical: Option<bool>,
    #[optional(NO_TEXT)] dialect: &str,
    #[optional(NO_TEXT)] rules: &str,
    #[optional(NO_TEXT)] markup: &str,
) -> Result<String> {
    run("agree", values, shown(input), [("count", count.to_count()), ("noun", text(noun)), ("classical", classical.map(Value::Bool)), ("dialect", text(dialect)), ("rules", text(rules)), ("markup", text(markup))])
}

#[cfg(feature = "parser")]
#[askama::filter_fn]
pub fn fix_articles(
    input: impl Display, values: &dyn Values,
    #[optional(NO_TEXT)] dialect: &str,
    #[optional(NO_TEXT)] markup: &str,
) -> Result<String> {
    run("fix_articles", values, shown(input), [("dialect", text(dialect)), ("markup", text(markup))])
}

#[cfg(feature = "parser")]
#[askama::filter_fn]
pub fn noun_phrases(
    input: impl Display, values: &dyn Values,
    #[optional(NO_TEXT)] markup: &str,
) -> Result<Vec<String>> {
    run("noun_phrases", values, shown(input), [("markup", text(markup))])
}

#[cfg(feature = "parser")]
crate::output::record!(Dependency { end: usize, head: usize, id: usize, lemma: String, relation: String, sentence: usize, start: usize, tag: String, text: String, upos: String });

#[cfg(feature = "parser")]
#[askama::filter_fn]
pub fn dependencies(
    input: impl Display, values: &dyn Values,
    #[optional(NO_TEXT)] markup: &str,
) -> Result<Vec<Dependency>> {
    run("dependencies", values, shown(input), [("markup", text(markup))])
}

#[askama::filter_fn]
pub fn identifier<T: Display>(
    input: impl Display, values: &dyn Values,
    target: T,
    #[optional(NO_TEXT)] kind: &str,
) -> Result<String> {
    run("identifier", values, shown(input), [("target", Some(shown(target))), ("kind", text(kind))])
}

#[askama::filter_fn]
pub fn demodulize(
    input: impl Display, values: &dyn Values,
) -> Result<String> {
    run("demodulize", values, shown(input), [])
}

#[cfg(feature = "locales")]
#[askama::filter_fn]
pub fn plural_category(
    input: impl Count, values: &dyn Values,
    #[optional(NO_TEXT)] lang: &str,
) -> Result<String> {
    run("plural_category", values, input.to_count().unwrap_or(Value::Null), [("lang", text(lang))])
}

#[cfg(feature = "locales")]
#[askama::filter_fn]
pub fn plural_form<F: Map>(
    input: impl Count, values: &dyn Values,
    forms: F,
    #[optional(NO_TEXT)] lang: &str,
) -> Result<String> {
    run("plural_form", values, input.to_count().unwrap_or(Value::Null), [("forms", Some(forms.to_map())), ("lang", text(lang))])
}

#[cfg(feature = "locales")]
#[askama::filter_fn]
pub fn translate(
    input: impl List, values: &dyn Values,
    #[optional(NO_TEXT)] lang: &str,
) -> Result<String> {
    run("translate", values, input.to_list(), [("lang", text(lang))])
}

#[askama::filter_fn]
pub fn truncate_text<W: Display>(
    input: impl Display, values: &dyn Values,
    width: W,
    #[optional(NO_TEXT)] suffix: &str,
    #[optional(NO_TEXT)] markup: &str,
) -> Result<String> {
    run("truncate_text", values, shown(input), [("width", Some(shown(width))), ("suffix", text(suffix)), ("markup", text(markup))])
}

#[askama::filter_fn]
pub fn truncate_name<P: Display, W: Display>(
    input: impl Display, values: &dyn Values,
    part: P,
    width: W,
    #[optional(NO_TEXT)] markup: &str,
) -> Result<String> {
    run("truncate_name", values, shown(input), [("part", Some(shown(part))), ("width", Some(shown(width))), ("markup", text(markup))])
}

#[askama::filter_fn]
pub fn truncate_words<C: Display>(
    input: impl Display, values: &dyn Values,
    count: C,
    #[optional(NO_TEXT)] suffix: &str,
    #[optional(NO_TEXT)] markup: &str,
) -> Result<String> {
    run("truncate_words", values, shown(input), [("count", Some(shown(count))), ("suffix", text(suffix)), ("markup", text(markup))])
}

#[askama::filter_fn]
pub fn plain_text(
    input: impl Display, values: &dyn Values,
) -> Result<String> {
    run("plain_text", values, shown(input), [])
}

#[cfg(feature = "extract")]
#[askama::filter_fn]
pub fn extract<S: Map>(
    input: impl Display, values: &dyn Values,
    samples: S,
) -> Result<serde_json::Value> {
    run("extract", values, shown(input), [("samples", Some(samples.to_map()))])
}

#[cfg(feature = "dates")]
#[askama::filter_fn]
pub fn format_date(
    input: impl Display, values: &dyn Values,
    #[optional(NO_TEXT)] format: &str,
    #[optional(NO_TEXT)] style: &str,
    #[optional(NO_TEXT)] read: &str,
    #[optional(NO_TEXT)] lang: &str,
    #[optional(NO_TEXT)] dialect: &str,
) -> Result<String> {
    run("format_date", values, shown(input), [("format", text(format)), ("style", text(style)), ("read", text(read)), ("lang", text(lang)), ("dialect", text(dialect))])
}

#[cfg(feature = "dates")]
#[askama::filter_fn]
pub fn relative_time(
    input: impl Display, values: &dyn Values,
    #[optional(NO_TEXT)] now: &str,
) -> Result<String> {
    run("relative_time", values, shown(input), [("now", text(now))])
}

#[askama::filter_fn]
pub fn duration(
    input: impl Display, values: &dyn Values,
    #[optional(NO_SIZE)] units: usize,
    #[optional(NO_TEXT)] style: &str,
    #[optional(false)] words: bool,
) -> Result<String> {
    run("duration", values, shown(input), [("units", size(units)), ("style", text(style)), ("words", Some(words.into()))])
}

#[askama::filter_fn]
pub fn format_money(
    input: impl Display, values: &dyn Values,
    #[optional(NO_TEXT)] currency: &str,
    #[optional(NO_TEXT)] lang: &str,
) -> Result<String> {
    run("format_money", values, shown(input), [("currency", text(currency)), ("lang", text(lang))])
}

#[askama::filter_fn]
pub fn format_percent(
    input: impl Display, values: &dyn Values,
    #[optional(NO_SIZE)] decimals: usize,
    #[optional(NO_TEXT)] lang: &str,
) -> Result<String> {
    run("format_percent", values, shown(input), [("decimals", size(decimals)), ("lang", text(lang))])
}

#[askama::filter_fn]
pub fn file_size(
    input: impl Display, values: &dyn Values,
    #[optional(false)] binary: bool,
) -> Result<String> {
    run("file_size", values, shown(input), [("binary", Some(binary.into()))])
}
