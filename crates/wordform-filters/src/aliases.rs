//! Other libraries' names for the filters.

/// Another name for a filter.
#[derive(Clone, Copy, Debug)]
pub struct Alias {
    name: &'static str,
    target: &'static str,
    flag: Option<&'static str>,
}

impl Alias {
    /// The other name.
    ///
    /// ```
    /// assert!(wordform_filters::aliases().any(|alias| alias.name() == "pastTense"));
    /// ```
    pub fn name(&self) -> &'static str {
        self.name
    }

    /// The name of the filter that it runs.
    ///
    /// ```
    /// let alias = wordform_filters::aliases().find(|alias| alias.name() == "classify").unwrap();
    /// assert_eq!(alias.target(), "typeify");
    /// ```
    pub fn target(&self) -> &'static str {
        self.target
    }

    /// A parameter of that filter that this name sets to `true`.
    ///
    /// ```
    /// assert!(wordform_filters::aliases().any(|alias| alias.flag() == Some("use_and")));
    /// ```
    pub fn flag(&self) -> Option<&'static str> {
        self.flag
    }
}

/// The names that [`Options::aliases`](crate::Options::aliases) adds.
///
/// ```
/// assert!(wordform_filters::aliases().any(|alias| alias.name() == "underscore"));
/// ```
pub fn aliases() -> impl Iterator<Item = &'static Alias> {
    ALIASES.iter()
}

const fn alias(name: &'static str, target: &'static str) -> Alias {
    Alias { name, target, flag: None }
}

/// Second names that are always registered.
pub(crate) static SYNONYMS: &[Alias] = &[alias("a", "an")];

static ALIASES: &[Alias] = &[
    // Rails
    alias("pluralize", "plural"),
    alias("singularize", "singular"),
    alias("underscore", "snake_case"),
    alias("dasherize", "kebab_case"),
    alias("camelize", "pascal_case"),
    alias("classify", "typeify"),
    alias("ordinalize", "ordinal"),
    // go-inflect
    alias("pluralNoun", "plural_noun"),
    alias("pluralVerb", "plural_verb"),
    alias("pluralAdj", "plural_adj"),
    alias("singularNoun", "singular_noun"),
    alias("ordinalSuffix", "ordinal_suffix"),
    alias("ordinalWord", "ordinal_word"),
    alias("ordinalToCardinal", "ordinal_to_cardinal"),
    alias("wordToOrdinal", "word_to_ordinal"),
    alias("numberToWords", "number_to_words"),
    Alias { name: "numberToWordsWithAnd", target: "number_to_words", flag: Some("use_and") },
    alias("formatNumber", "format_number"),
    alias("countingWord", "counting_word"),
    alias("fractionToWords", "fraction_to_words"),
    alias("currencyToWords", "currency_to_words"),
    alias("pastTense", "past_tense"),
    alias("pastParticiple", "past_participle"),
    alias("presentParticiple", "present_participle"),
    alias("futureTense", "future_tense"),
    alias("join", "to_sentence"),
    alias("joinWith", "to_sentence"),
    alias("camelCase", "camel_case"),
    alias("snakeCase", "snake_case"),
    alias("kebabCase", "kebab_case"),
    alias("pascalCase", "pascal_case"),
    alias("titleCase", "pascal_case"),
    alias("camelizeDownFirst", "camel_case"),
    alias("capitalize", "upper_first"),
    alias("foreignKey", "foreign_key"),
    alias("wordCount", "word_count"),
    alias("countSyllables", "count_syllables"),
];
