//! The choices that the number functions take.

use super::Number;
use crate::grammar::choice;
use crate::inflector::Inflector;
use crate::locale::Lang;

/// How to write numbers. Its methods are the number functions with these choices; each
/// function uses the choices that apply to it.
///
/// ```
/// use wordform::NumberOptions;
///
/// let prose = NumberOptions::new().use_and(true).threshold(1000);
/// assert_eq!(prose.number_to_words(101)?.to_string(), "one hundred and one");
/// assert_eq!(prose.number_to_words(1001)?.to_string(), "1001");
/// # Ok::<(), wordform::Error>(())
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct NumberOptions {
    pub(super) use_and: bool,
    pub(super) decimal: Option<Box<str>>,
    pub(super) group: usize,
    pub(super) threshold: Option<Number>,
    pub(super) thrice: bool,
    pub(super) quarters: bool,
    pub(super) decimals: Option<usize>,
    pub(super) lang: Lang,
    pub(super) gender: Option<GrammaticalGender>,
}

impl Default for NumberOptions {
    fn default() -> Self {
        Self::new()
    }
}

impl NumberOptions {
    /// The choices of the free functions: US English.
    ///
    /// ```
    /// assert_eq!(wordform::NumberOptions::new().ordinal_word(2)?.to_string(), "second");
    /// # Ok::<(), wordform::Error>(())
    /// ```
    #[inline]
    pub const fn new() -> Self {
        Self {
            use_and: false,
            decimal: None,
            group: 0,
            threshold: None,
            thrice: true,
            quarters: true,
            decimals: None,
            lang: Lang::EN,
            gender: None,
        }
    }

    /// Whether English says "and" before the tens and units, as in Britain.
    ///
    /// ```
    /// let options = wordform::NumberOptions::new().use_and(true);
    /// assert_eq!(options.number_to_words(1001)?.to_string(), "one thousand and one");
    /// # Ok::<(), wordform::Error>(())
    /// ```
    pub fn use_and(mut self, use_and: bool) -> Self {
        self.use_and = use_and;
        self
    }

    /// The word for the decimal point.
    ///
    /// ```
    /// let options = wordform::NumberOptions::new().decimal("dot");
    /// assert_eq!(options.number_to_words(2.5)?.to_string(), "two dot five");
    /// # Ok::<(), wordform::Error>(())
    /// ```
    pub fn decimal(mut self, decimal: &str) -> Self {
        self.decimal = Some(decimal.into());
        self
    }

    /// Reads the digits in groups of up to 18, counted from the right, with their leading zeros.
    /// Zero turns this off.
    ///
    /// ```
    /// let options = wordform::NumberOptions::new().group(2);
    /// assert_eq!(options.number_to_words("0714")?.to_string(), "zero seven fourteen");
    /// # Ok::<(), wordform::Error>(())
    /// ```
    pub fn group(mut self, group: usize) -> Self {
        self.group = group;
        self
    }

    /// The size from which numbers stay as digits.
    ///
    /// ```
    /// let options = wordform::NumberOptions::new().threshold(10);
    /// assert_eq!(options.counting_word(15)?.to_string(), "15 times");
    /// # Ok::<(), wordform::Error>(())
    /// ```
    pub fn threshold(mut self, threshold: impl Into<Number>) -> Self {
        self.threshold = Some(threshold.into());
        self
    }

    /// Whether three times is "thrice". It is by default.
    ///
    /// ```
    /// let options = wordform::NumberOptions::new().thrice(false);
    /// assert_eq!(options.counting_word(3)?.to_string(), "three times");
    /// # Ok::<(), wordform::Error>(())
    /// ```
    pub fn thrice(mut self, thrice: bool) -> Self {
        self.thrice = thrice;
        self
    }

    /// Whether fourths are "quarters". They are by default.
    ///
    /// ```
    /// let options = wordform::NumberOptions::new().quarters(false);
    /// assert_eq!(options.fraction_to_words(3, 4)?.to_string(), "three fourths");
    /// # Ok::<(), wordform::Error>(())
    /// ```
    pub fn quarters(mut self, quarters: bool) -> Self {
        self.quarters = quarters;
        self
    }

    /// The decimal places of a formatted number, up to 1,000. Half rounds away from zero.
    ///
    /// ```
    /// let options = wordform::NumberOptions::new().decimals(2);
    /// assert_eq!(options.format_number(1.005)?.to_string(), "1.01");
    /// # Ok::<(), wordform::Error>(())
    /// ```
    pub fn decimals(mut self, decimals: usize) -> Self {
        self.decimals = Some(decimals);
        self
    }

    /// The language of cardinals, ordinals and formatted numbers.
    ///
    /// ```
    /// let options = wordform::NumberOptions::new().lang("en-US".parse()?);
    /// assert_eq!(options.number_to_words(42)?.to_string(), "forty-two");
    /// # Ok::<(), wordform::Error>(())
    /// ```
    pub fn lang(mut self, lang: Lang) -> Self {
        self.lang = lang;
        self
    }

    /// The gender that the words agree with. A language with no genders ignores it.
    ///
    /// ```
    /// # #[cfg(feature = "locales")] {
    /// use wordform::{GrammaticalGender::Feminine, Lang, NumberOptions};
    ///
    /// let options = NumberOptions::new().lang(Lang::ES).gender(Feminine);
    /// assert_eq!(options.number_to_words(201)?.to_string(), "doscientas una");
    /// # }
    /// # Ok::<(), wordform::Error>(())
    /// ```
    pub fn gender(mut self, gender: GrammaticalGender) -> Self {
        self.gender = Some(gender);
        self
    }
}

impl Inflector {
    /// Number options that start from this inflector's language.
    ///
    /// ```
    /// let options = wordform::Inflector::new().number_options();
    /// assert_eq!(options.format_number(1e6)?.to_string(), "1,000,000");
    /// # Ok::<(), wordform::Error>(())
    /// ```
    #[inline]
    pub fn number_options(&self) -> NumberOptions {
        NumberOptions::new().lang(self.lang())
    }
}

choice! {
    /// The gender of the noun that a number word goes with.
    ///
    /// ```
    /// assert_eq!("f".parse(), Ok(wordform::GrammaticalGender::Feminine));
    /// ```
    pub enum GrammaticalGender as "gender" {
        /// Spanish "un", German "ein".
        Masculine = "masculine" | "m",
        /// Spanish "una", Russian "одна".
        Feminine = "feminine" | "f",
        /// Russian "одно". Only German and Russian have it.
        Neuter = "neuter" | "n",
    }
}
