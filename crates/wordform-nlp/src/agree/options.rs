//! What a caller may say about a message: its count, and the noun that the count is about.

use wordform::{Count, Number};

use super::plan::GivenCount;

/// The choices of [`Pipeline::agree_with`](crate::Pipeline::agree_with).
///
/// With none, each number in the text governs its own noun.
#[derive(Clone, Debug, Default)]
pub struct AgreeOptions<'a> {
    pub(super) count: Option<Number>,
    pub(super) noun: Option<&'a str>,
}

impl<'a> AgreeOptions<'a> {
    /// No count and no noun.
    ///
    /// ```
    /// use wordform_nlp::{AgreeOptions, Pipeline};
    ///
    /// assert_eq!(Pipeline::new().agree_with("2 file", &AgreeOptions::new())?, "2 files");
    /// # Ok::<(), wordform_nlp::Error>(())
    /// ```
    pub fn new() -> Self {
        Self::default()
    }

    /// The count that the text must fit.
    ///
    /// ```
    /// use wordform_nlp::{AgreeOptions, Pipeline};
    ///
    /// let options = AgreeOptions::new().count(2);
    /// assert_eq!(Pipeline::new().agree_with("Sent %d file", &options)?, "Sent %d files");
    /// # Ok::<(), wordform_nlp::Error>(())
    /// ```
    #[must_use]
    pub fn count(self, count: impl Into<Number>) -> Self {
        Self { count: Some(count.into()), ..self }
    }

    /// The noun that the count is about, in either number.
    ///
    /// ```
    /// use wordform_nlp::{AgreeOptions, Pipeline};
    ///
    /// let options = AgreeOptions::new().count(2).noun("page");
    /// assert_eq!(Pipeline::new().agree_with("Print this page", &options)?, "Print these pages");
    /// # Ok::<(), wordform_nlp::Error>(())
    /// ```
    #[must_use]
    pub fn noun(self, noun: &'a str) -> Self {
        Self { noun: Some(noun), ..self }
    }
}

/// A count with its value, which a numeral in the text may match.
///
/// [`Count`] keeps no value, and the public signature of `agree` cannot change. So the value is
/// read before the conversion, by checking for each primitive number type.
pub(super) fn with_value<C: Into<Count>>(count: C) -> GivenCount {
    macro_rules! try_types {
        ($($number:ty)*) => {$(
            if let Ok(&number) = castaway::cast!(&count, &$number) {
                #[allow(clippy::unnecessary_fallible_conversions)]
                return (count.into(), Number::try_from(number).ok());
            }
        )*};
    }
    try_types!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize f32 f64);
    let count = count.into();
    (count, [Count::Zero, Count::One].iter().position(|&known| known == count).map(Number::from))
}
