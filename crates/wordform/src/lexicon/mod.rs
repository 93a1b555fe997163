//! English spelling rules, and tables of just the words that the rules get wrong.
//!
//! To inflect a word, look it up in a [`Table`], and fall back on a rule in [`regular`]. Either one
//! gives an [`Edit`] of the word's end. For `penknife`, the table of plurals has the line
//! `-knife 2ves`, which cuts two letters and adds `ves`. For `city` it has nothing, and the rule
//! says `1ies`.
//!
//! `cargo xtask lexicon` writes `tables/`. It runs the rules to see what they get wrong, which is
//! why the modules that it needs are `pub`.

mod class;
pub mod edit;
pub mod index;
pub(crate) mod pieces;
pub mod regular;
pub mod sounds;
pub mod table;
pub mod vocabulary;

pub(crate) use class::{Class, Classes, SetPhrase};
pub(crate) use edit::Edit;
pub(crate) use table::{BEGINNING, Table};

macro_rules! tables {
    ($($(#[$doc:meta])* $name:ident = $file:literal;)*) => {
        $(
            $(#[$doc])*
            pub static $name: Table<'static> = Table {
                lines: include_str!(concat!("tables/", $file, ".txt")),
                index: include_bytes!(concat!("tables/", $file, ".index")),
            };
        )*
    };
}

tables! {
    /// The edit to the plural.
    PLURALS = "plurals";
    /// A classical switch or `capital`, then the edit to the plural that it calls for.
    OTHER_PLURALS = "other_plurals";
    /// The edit to the singular, then `only` for a plural that has none.
    SINGULARS = "singulars";
    /// The edits to the past tense, the past and present participles and the third person.
    VERBS = "verbs";
    /// As `VERBS`, where British spelling differs.
    BRITISH_VERBS = "british_verbs";
    /// The edit to a verb's base form, then the forms that the word can be, likeliest first.
    VERB_BASES = "verb_bases";
    /// The edits to the comparative and the superlative, or `more`.
    DEGREES = "degrees";
    /// The edit from a comparative or superlative to its adjective.
    ADJECTIVE_BASES = "adjective_bases";
    /// The edit from an adjective to its adverb.
    ADVERBS = "adverbs";
    /// `a` or `an`.
    ARTICLES = "articles";
    /// What edited text puts before an acronym or a name in code: `a`, `an` or `either`. The keys
    /// are in their own case.
    ARTICLE_USAGE = "article_usage";
    /// What a word in capitals is: a `word`, an `acronym` said as one, or `letters`.
    CAPITALS = "capitals";
    /// What to add to the rules' count of syllables.
    SYLLABLES = "syllables";
    /// The letter of each `Class` that a word has.
    CLASSES = "classes";
    /// The letter of each kind of `SetPhrase` that some words, joined by `_`, are.
    PHRASES = "phrases";
    /// Whether a name in `s` is `one` in form, or `many`.
    NAMES = "names";
    /// The symbols of units, in their own case.
    UNITS = "units";
}

/// Whether a key is an everyday word or name. About one in a hundred others passes too.
pub fn is_word(key: &str) -> bool {
    key.is_ascii() && vocabulary::contains(include_bytes!("tables/vocabulary.bits"), key)
}

/// The first column of an entry, and the rest.
#[inline]
pub(crate) fn first_column(entry: &str) -> (&str, &str) {
    match entry.bytes().position(|byte| byte == b' ') {
        Some(space) => (&entry[..space], &entry[space + 1..]),
        None => (entry, ""),
    }
}
