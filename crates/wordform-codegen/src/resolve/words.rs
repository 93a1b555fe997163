//! Turns a database's names into English words, from which code's names are made.

use wordform::{Inflector, Rules};

/// A noun phrase in snake case, in both numbers.
#[derive(Clone, Debug)]
pub(crate) struct Noun {
    pub(crate) singular: String,
    pub(crate) plural: String,
}

/// How freely names are made from the database's.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Style {
    /// As the schema's owner would choose them.
    Idiomatic,
    /// Word for word. `wordform.toml` may call a relation by its name in either style.
    Literal,
}

/// In a schema, these are not the plurals of `medium`, `ft` and so on.
const SINGULARS: &[&str] =
    &["media", "fts", "jwks", "cas", "gis", "pos", "kms", "mms", "acs", "sns", "sqs"];

/// Plurals that stay plural before another noun, as in `sales_orders`.
#[rustfmt::skip]
const PLURAL_MODIFIERS: &[&str] = &[
    "arts", "benefits", "claims", "communications", "customs", "details", "earnings", "futures",
    "goods", "metrics", "operations", "preferences", "prefs", "rails", "rights", "sales", "savings",
    "securities", "settings", "sports", "stats", "systems", "terms", "windows", "kubernetes", "postgres",
];

impl Noun {
    /// What one row of a table with this name is.
    pub(super) fn of_table(name: &str, style: Style, inflector: &Inflector) -> Self {
        let words = words(name, inflector);
        let singular =
            Some(inflector.singular(&words).into_owned()).filter(|singular| !singular.is_empty());
        let mut singular = singular.unwrap_or_else(|| words.clone());
        if style == Style::Idiomatic && singular != words && inflector.rules() != Rules::Rails {
            if words.rsplit('_').next().is_some_and(|last| SINGULARS.contains(&last)) {
                return Self { singular: words.clone(), plural: words };
            }
            singular = with_singular_modifier(&singular, inflector);
        }
        Self::from_singular(singular, inflector)
    }

    pub(super) fn from_singular(singular: String, inflector: &Inflector) -> Self {
        Self { plural: inflector.plural(&singular).into_owned(), singular }
    }
}

/// Also makes the word before the noun singular, since a row of a join table links one of each:
/// `users_teams` gives `user_team`.
fn with_singular_modifier(noun: &str, inflector: &Inflector) -> String {
    let mut words: Vec<_> = noun.split('_').map(str::to_owned).collect();
    let joiners = ["to", "has", "x", "on", "and"];
    let mut modifiers =
        words.iter_mut().rev().skip(1).skip_while(|word| joiners.contains(&word.as_str()));
    if let Some(word) = modifiers.next()
        && word.len() > 3
        && word.ends_with('s')
        && !PLURAL_MODIFIERS.contains(&word.as_str())
        && !inflector.is_singular(word)
    {
        *word = inflector.singular(word).into_owned();
    }
    words.join("_")
}

/// Whether `short` is how a column abbreviates `noun`, as `emp` and `dept` do.
pub(super) fn abbreviates(short: &str, noun: &str) -> bool {
    let mut letters = noun.chars();
    short.len() <= 4
        && !noun.contains('_')
        && short.chars().next() == noun.chars().next()
        && short.chars().all(|c| letters.any(|other| other == c))
}

/// A name's words in snake case. A name that has only symbols is spelt out, so `%` gives `percent`.
pub(super) fn words(name: &str, inflector: &Inflector) -> String {
    let attempts =
        [name].into_iter().map(str::to_owned).chain(std::iter::once_with(|| spell_symbols(name)));
    let mut attempts = attempts.map(|text| inflector.snake_case(&text));
    attempts.find(|words| !words.is_empty()).unwrap_or_else(|| "unnamed".to_owned())
}

/// The candidate names for a column or an enum value: its words, and then the same with its symbols
/// spelt out.
pub(super) fn candidates(name: &str) -> Vec<String> {
    if name.is_empty() {
        return vec!["empty".to_owned()];
    }
    let spelt = Some(spell_symbols(name)).filter(|spelt| spelt != name);
    // Without its sign, `-1` or `<5` would mean something else.
    let is_signed = name.starts_with(['-', '<', '>']);
    [(!is_signed).then(|| name.to_owned()), spelt].into_iter().flatten().collect()
}

/// Symbols as words, for names that differ only in them: `A+` and `A-`, `C++` and `C#`.
fn spell_symbols(name: &str) -> String {
    let mut spelt = String::with_capacity(name.len());
    for (at, c) in name.char_indices() {
        let word = match c {
            '-' if at == 0 || at + 1 == name.len() => "minus",
            '#' if name[..at].ends_with(char::is_alphabetic) => "sharp",
            '#' | '№' => "number",
            '+' => "plus",
            '%' => "percent",
            '&' => "and",
            '@' => "at",
            '*' => "star",
            '/' => "slash",
            '<' => "less",
            '>' => "greater",
            '=' => "equal",
            '!' => "bang",
            '?' => "question",
            '$' => "dollar",
            '€' => "euro",
            '£' => "pound",
            '¥' => "yen",
            '°' => "degree",
            _ => {
                spelt.push(c);
                continue;
            }
        };
        spelt.extend([" ", word, " "]);
    }
    spelt
}

/// What a foreign key's column calls the parent: `support_rep` for `support_rep_id`.
///
/// It is empty if the column only repeats the parent's, and `None` if it is not marked as a key.
pub(super) fn role<'a>(column: &'a str, parent_column: &str, parent: &str) -> Option<&'a str> {
    let without = |ending: &str| match column.strip_suffix(ending)? {
        "" => Some(""),
        stem => stem.strip_suffix('_'),
    };
    let last_word = parent_column.rsplit('_').next().unwrap_or_default();
    let endings = ["id", "fk", "uuid", "guid", last_word];
    let stem = (endings.into_iter().find_map(without))
        .or_else(|| column.strip_prefix("id_"))
        // PostgreSQL folds an unquoted `CustomerId` to one word.
        .or_else(|| {
            column.strip_suffix("id").filter(|stem| *stem == parent || column == parent_column)
        })?;
    Some(stem.strip_prefix("fk_").unwrap_or(stem))
}
