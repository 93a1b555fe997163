//! The default tokenizer.
//!
//! `scan` takes one *chunk* at a time: a run of characters between spaces. It keeps URLs, e-mail
//! addresses and emoticons whole. Otherwise it asks `words` or `marks` where the next token ends,
//! and `contractions` splits off endings such as `n't`. Any rules that the user gave the `builder`
//! are then applied to the chunk's tokens by `rules`.
//!
//! ```text
//! Dr. Roe can't come.  ->  Dr. | Roe | ca | n't | come | .
//! ```

mod builder;
pub(super) mod contractions;
mod marks;
mod rules;
mod scan;
mod words;

use std::ops::Range;
use std::sync::{Arc, LazyLock};

pub use self::builder::TokenizerBuilder;
use self::rules::Rules;
use self::scan::Scanner;
use super::Splitter;

/// Cuts text into tokens as the English Universal Dependencies treebanks do, which is how the
/// built-in models expect it.
///
/// Punctuation, contractions and most hyphens are split off. URLs, e-mail addresses, hashtags,
/// mentions, emoticons, numbers and abbreviations stay whole. A full stop that ends the text is a
/// token even after an abbreviation, so give it a sentence at a time where that matters.
///
/// ```
/// use wordform_nlp::split::{Splitter, Tokenizer};
///
/// let tokens = Tokenizer::new().split("@sam, it's at http://example.com :).");
/// assert_eq!(tokens, ["@sam", ",", "it", "'s", "at", "http://example.com", ":)", "."]);
/// ```
#[derive(Clone, Debug, Default)]
pub struct Tokenizer {
    rules: Option<Arc<Rules>>,
}

impl Tokenizer {
    /// The tokenizer with only its built-in rules.
    ///
    /// ```
    /// use wordform_nlp::split::{Splitter, Tokenizer};
    ///
    /// assert_eq!(Tokenizer::new().split("A well-known e-mail"), ["A", "well", "-", "known", "e-mail"]);
    /// ```
    pub const fn new() -> Self {
        Self { rules: None }
    }

    /// A builder that starts from the built-in rules.
    ///
    /// ```
    /// use wordform_nlp::split::{Splitter, Tokenizer};
    ///
    /// let tokenizer = Tokenizer::builder().unsplittable("Wi-Fi").build();
    /// assert_eq!(tokenizer.split("(Wi-Fi)"), ["(", "Wi-Fi", ")"]);
    /// ```
    pub fn builder() -> TokenizerBuilder {
        TokenizerBuilder::default()
    }
}

impl Splitter for Tokenizer {
    fn spans(&self, text: &str) -> Vec<Range<usize>> {
        static NO_RULES: LazyLock<Rules> = LazyLock::new(Rules::default);
        let scanner = Scanner::new(text, self.rules.as_deref().unwrap_or(&NO_RULES));
        let mut spans = Vec::with_capacity((text.len() / 4).min(1024));
        let mut at = 0;
        let mut tokens = Vec::new();
        while let Some(end) =
            scanner.scan(at, if self.rules.is_some() { &mut tokens } else { &mut spans })
        {
            if let Some(rules) = &self.rules {
                rules.apply(text, &tokens, &mut spans);
                tokens.clear();
            }
            at = end;
        }
        spans
    }
}
