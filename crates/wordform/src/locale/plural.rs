//! Chooses a plural form by CLDR's rules, through ICU4X.

use std::cell::OnceCell;

use icu_plurals::{PluralOperands, PluralRules};

use super::lang::LANGUAGES;
use super::{Lang, decimal};
use crate::error::{Error, ErrorKind};
use crate::grammar::choice;
use crate::number::{IntoNumber, Number};

choice! {
    /// CLDR's classes of numbers. Each language uses some of them, and always `Other`.
    ///
    /// ```
    /// assert_eq!("few".parse(), Ok(wordform::PluralCategory::Few));
    /// ```
    pub enum PluralCategory as "plural category" {
        /// Arabic 0.
        Zero = "zero",
        /// English 1; French 0 to 1.9; Russian 1, 21, 31.
        One = "one",
        /// Arabic 2.
        Two = "two",
        /// Russian 2 to 4; Arabic 3 to 10.
        Few = "few",
        /// Russian 5 to 20; French and Spanish whole millions.
        Many = "many",
        /// Every other number.
        Other = "other",
    }
}

/// The number's plural category in a language. Written decimals count: `"1.0"` is not `1`.
///
/// # Errors
///
/// The input is not a number, or has more than 30,000 digits.
///
/// ```
/// use wordform::{Lang, PluralCategory, plural_category};
///
/// assert_eq!(plural_category(22, Lang::RU)?, PluralCategory::Few);
/// # Ok::<(), wordform::Error>(())
/// ```
pub fn plural_category(number: impl IntoNumber, lang: Lang) -> Result<PluralCategory, Error> {
    Ok(category(operands(&number.into_number()?)?, lang))
}

/// The form for the number's category in a language, or else the form for `Other`.
///
/// # Errors
///
/// The input is not a number, or neither form is there.
///
/// ```
/// use wordform::{Lang, PluralCategory::{Few, One, Other}, plural_form};
///
/// let forms = [(One, "файл"), (Few, "файла"), (Other, "файлов")];
/// assert_eq!(plural_form(21, forms, Lang::RU)?, "файл");
/// assert_eq!(plural_form(5, forms, Lang::RU)?, "файлов");
/// # Ok::<(), wordform::Error>(())
/// ```
pub fn plural_form<T>(
    number: impl IntoNumber,
    forms: impl IntoIterator<Item = (PluralCategory, T)>,
    lang: Lang,
) -> Result<T, Error> {
    let wanted = plural_category(number, lang)?;
    let mut fallback = None;
    for (category, form) in forms {
        if category == wanted {
            return Ok(form);
        }
        if category == PluralCategory::Other {
            fallback = Some(form);
        }
    }
    fallback.ok_or_else(|| {
        let or_other = if wanted == PluralCategory::Other { "" } else { " or for `other`" };
        Error::new(ErrorKind::Invalid, format!("the forms have no entry for `{wanted}`{or_other}"))
    })
}

fn operands(number: &Number) -> Result<PluralOperands, Error> {
    decimal::check_size(number)?;
    Ok(PluralOperands::from(&decimal::to_icu(number)))
}

pub(super) fn category(operands: PluralOperands, lang: Lang) -> PluralCategory {
    thread_local! {
        /// ICU4X's rules cannot be shared between threads, and loading them costs more than using
        /// them, so each thread keeps its own.
        static RULES: [OnceCell<PluralRules>; LANGUAGES.len()] = Default::default();
    }
    let load = || {
        PluralRules::try_new_cardinal((&lang.to_icu()).into())
            .expect("ICU4X's compiled data covers every supported language")
    };
    let index = lang.language as usize;
    let kept = (lang == Lang::of(lang.language))
        .then(|| RULES.try_with(|rules| rules[index].get_or_init(load).category_for(operands)));
    match kept.and_then(Result::ok).unwrap_or_else(|| load().category_for(operands)) {
        icu_plurals::PluralCategory::Zero => PluralCategory::Zero,
        icu_plurals::PluralCategory::One => PluralCategory::One,
        icu_plurals::PluralCategory::Two => PluralCategory::Two,
        icu_plurals::PluralCategory::Few => PluralCategory::Few,
        icu_plurals::PluralCategory::Many => PluralCategory::Many,
        icu_plurals::PluralCategory::Other => PluralCategory::Other,
    }
}
