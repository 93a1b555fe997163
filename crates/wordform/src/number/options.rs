//! The choices that the number functions take.

use super::Number;

/// How to write numbers. Its methods are the number functions with these choices.
///
/// ```
/// use wordform::NumberOptions;
///
/// let british = NumberOptions::new().use_and(true);
/// assert_eq!(british.number_to_words(101)?.to_string(), "one hundred and one");
/// # Ok::<(), wordform::Error>(())
/// ```
#[derive(Clone, Debug, Default)]
#[must_use]
pub struct NumberOptions {
    pub(crate) use_and: bool,
    pub(crate) threshold: Option<Number>,
    pub(crate) decimals: Option<usize>,
}

impl NumberOptions {
    /// US English.
    pub fn new() -> Self {
        Self::default()
    }

    /// Whether to say "and" before the tens and units.
    pub fn use_and(mut self, use_and: bool) -> Self {
        self.use_and = use_and;
        self
    }

    /// The size from which numbers stay as digits.
    pub fn threshold(mut self, threshold: impl Into<Number>) -> Self {
        self.threshold = Some(threshold.into());
        self
    }

    /// The decimal places to show.
    pub fn decimals(mut self, decimals: usize) -> Self {
        self.decimals = Some(decimals);
        self
    }
}
