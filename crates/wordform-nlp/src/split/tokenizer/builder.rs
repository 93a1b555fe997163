//! Sets the default tokenizer's rules.

use std::sync::Arc;

use super::Tokenizer;
use super::rules::Rules;
use crate::split::word_list::fold;

/// Makes a [`Tokenizer`]. A method in the singular adds to a list; one in the plural replaces it.
#[derive(Clone, Debug, Default)]
#[must_use]
pub struct TokenizerBuilder {
    rules: Rules,
}

impl TokenizerBuilder {
    /// Also splits this off the start of a word.
    ///
    /// ```
    /// # use wordform_nlp::split::{Splitter, Tokenizer};
    /// let tokenizer = Tokenizer::builder().prefix("l'").build();
    /// assert_eq!(tokenizer.split("l'eau"), ["l'", "eau"]);
    /// ```
    pub fn prefix(mut self, prefix: impl Into<String>) -> Self {
        self.rules.prefixes.add(prefix.into());
        self
    }

    /// Splits only these off the start of a word, in place of every mark.
    ///
    /// ```
    /// # use wordform_nlp::split::{Splitter, Tokenizer};
    /// let tokenizer = Tokenizer::builder().prefixes(["("]).build();
    /// assert_eq!(tokenizer.split("($5)"), ["(", "$5", ")"]);
    /// ```
    pub fn prefixes(mut self, prefixes: impl IntoIterator<Item = impl Into<String>>) -> Self {
        self.rules.prefixes.replace(prefixes.into_iter().map(Into::into));
        self
    }

    /// Also splits this off the end of a word.
    ///
    /// ```
    /// # use wordform_nlp::split::{Splitter, Tokenizer};
    /// let tokenizer = Tokenizer::builder().suffix("px").build();
    /// assert_eq!(tokenizer.split("12px"), ["12", "px"]);
    /// ```
    pub fn suffix(mut self, suffix: impl Into<String>) -> Self {
        self.rules.suffixes.add(suffix.into());
        self
    }

    /// Splits only these off the end of a word, in place of every mark.
    ///
    /// ```
    /// # use wordform_nlp::split::{Splitter, Tokenizer};
    /// let tokenizer = Tokenizer::builder().suffixes(["."]).build();
    /// assert_eq!(tokenizer.split("Up 5%."), ["Up", "5%", "."]);
    /// ```
    pub fn suffixes(mut self, suffixes: impl IntoIterator<Item = impl Into<String>>) -> Self {
        self.rules.suffixes.replace(suffixes.into_iter().map(Into::into));
        self
    }

    /// Also splits off this contraction, in any case and with either apostrophe.
    ///
    /// ```
    /// # use wordform_nlp::split::{Splitter, Tokenizer};
    /// let tokenizer = Tokenizer::builder().contraction("'em").build();
    /// assert_eq!(tokenizer.split("Get’em"), ["Get", "’em"]);
    /// ```
    pub fn contraction(mut self, contraction: impl Into<String>) -> Self {
        self.rules.contractions.add(contraction.into());
        self
    }

    /// Splits off only these contractions.
    ///
    /// ```
    /// # use wordform_nlp::split::{Splitter, Tokenizer};
    /// let tokenizer = Tokenizer::builder().contractions(["n't"]).build();
    /// assert_eq!(tokenizer.split("It's not, isn't it"), ["It's", "not", ",", "is", "n't", "it"]);
    /// ```
    pub fn contractions(
        mut self,
        contractions: impl IntoIterator<Item = impl Into<String>>,
    ) -> Self {
        self.rules.contractions.replace(contractions.into_iter().map(Into::into));
        self
    }

    /// Also keeps this emoticon whole.
    ///
    /// ```
    /// # use wordform_nlp::split::{Splitter, Tokenizer};
    /// let tokenizer = Tokenizer::builder().emoticon("(>_<)").build();
    /// assert_eq!(tokenizer.split("Ouch (>_<)"), ["Ouch", "(>_<)"]);
    /// ```
    pub fn emoticon(mut self, emoticon: impl Into<String>) -> Self {
        self.rules.emoticons.add(emoticon.into());
        self
    }

    /// Keeps only these emoticons whole.
    ///
    /// ```
    /// # use wordform_nlp::split::{Splitter, Tokenizer};
    /// let tokenizer = Tokenizer::builder().emoticons([":("]).build();
    /// assert_eq!(tokenizer.split(":( :)"), [":(", ":", ")"]);
    /// ```
    pub fn emoticons(mut self, emoticons: impl IntoIterator<Item = impl Into<String>>) -> Self {
        self.rules.emoticons.replace(emoticons.into_iter().map(Into::into));
        self
    }

    /// Keeps the full stop on this abbreviation, in any case. Give it with or without that stop.
    ///
    /// ```
    /// # use wordform_nlp::split::{Splitter, Tokenizer};
    /// let tokenizer = Tokenizer::builder().abbreviation("Twp.").build();
    /// assert_eq!(tokenizer.split("Avon Twp. voted"), ["Avon", "Twp.", "voted"]);
    /// ```
    pub fn abbreviation(mut self, abbreviation: &str) -> Self {
        self.rules.abbreviations.insert(fold(abbreviation.trim_end_matches('.')));
        self
    }

    /// Keeps this token whole. It cannot hold white space.
    ///
    /// ```
    /// # use wordform_nlp::split::{Splitter, Tokenizer};
    /// let tokenizer = Tokenizer::builder().unsplittable("Yahoo!").build();
    /// assert_eq!(tokenizer.split("At Yahoo!, too"), ["At", "Yahoo!", ",", "too"]);
    /// ```
    pub fn unsplittable(mut self, token: impl Into<String>) -> Self {
        self.rules.unsplittable.insert(token.into());
        self
    }

    /// Keeps whole whatever passes a test.
    ///
    /// The test sees each run of up to 16 built-in tokens with no space between them, longest
    /// first.
    ///
    /// ```
    /// # use wordform_nlp::split::{Splitter, Tokenizer};
    /// let tokenizer = Tokenizer::builder().unsplittable_if(|t| t.starts_with('{') && t.ends_with('}')).build();
    /// assert_eq!(tokenizer.split("Hi {name}!"), ["Hi", "{name}", "!"]);
    /// ```
    pub fn unsplittable_if(mut self, test: impl Fn(&str) -> bool + Send + Sync + 'static) -> Self {
        self.rules.tests.push(Arc::new(test));
        self
    }

    /// Keeps whole whatever a regular expression matches from end to end, as
    /// [`unsplittable_if`](Self::unsplittable_if) does.
    ///
    /// # Errors
    ///
    /// A pattern that is malformed or too large.
    ///
    /// ```
    /// # use wordform_nlp::split::{Splitter, Tokenizer};
    /// let tokenizer = Tokenizer::builder().unsplittable_pattern("[A-Z]+-[0-9]+")?.build();
    /// assert_eq!(tokenizer.split("See BUG-12."), ["See", "BUG-12", "."]);
    /// # Ok::<(), wordform_nlp::Error>(())
    /// ```
    #[cfg(feature = "patterns")]
    pub fn unsplittable_pattern(self, pattern: &str) -> Result<Self, crate::Error> {
        // Checked alone first, so that an error shows the pattern as it was given.
        crate::split::pattern::compile(pattern)?;
        let whole = crate::split::pattern::compile(&format!("^(?:{pattern})$"))?;
        Ok(self.unsplittable_if(move |token| whole.is_match(token)))
    }

    /// The finished tokenizer.
    ///
    /// ```
    /// # use wordform_nlp::split::{Splitter, Tokenizer};
    /// let tokenizer = Tokenizer::builder().suffix("°C").build();
    /// assert_eq!(tokenizer.split("20°C"), ["20", "°C"]);
    /// ```
    pub fn build(self) -> Tokenizer {
        Tokenizer { rules: Some(Arc::new(self.rules)) }
    }
}
