//! English spelling rules, and tables of just the words that the rules get wrong.
//!
//! `cargo xtask lexicon` writes `tables/`. It compiles `edit`, `regular`, `sounds` and `table`
//! too, so those four depend on nothing else in the crate.

mod edit;
pub(crate) mod regular;
pub(crate) mod sounds;
mod table;

pub(crate) use edit::Edit;
pub(crate) use table::{BEGINNING, Table, cover};

macro_rules! tables {
    ($($(#[$doc:meta])* $name:ident = $file:literal;)*) => {
        $(
            $(#[$doc])*
            pub(crate) static $name: Table<'static> = Table {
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
    /// What a word in capitals is: a `word`, an `acronym` said as one, or `letters`.
    CAPITALS = "capitals";
    /// What to add to the rules' count of syllables.
    SYLLABLES = "syllables";
}

/// The first column of an entry, and the rest.
#[inline]
pub(crate) fn first_column(entry: &str) -> (&str, &str) {
    match entry.bytes().position(|byte| byte == b' ') {
        Some(space) => (&entry[..space], &entry[space + 1..]),
        None => (entry, ""),
    }
}
