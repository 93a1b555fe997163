//! A noun with its count before it.

use std::fmt::Display;

use crate::error::Error;
use crate::grammar::with_default_choices;
use crate::inflector::Inflector;
use crate::number::{Count, IntoNumber, format_number, number_to_words};

with_default_choices! {
    /// A count in digits and the noun that agrees with it, with `no` for zero.
    ///
    /// # Errors
    ///
    /// The count is not a finite number.
    ///
    /// ```
    /// assert_eq!(wordform::no("error", 0)?, "no errors");
    /// assert_eq!(wordform::no("error", 1)?, "1 error");
    /// # Ok::<(), wordform::Error>(())
    /// ```
    pub fn no(noun: &str, count: impl IntoNumber) -> Result<String, Error>;

    /// A count in digits and the noun that agrees with it.
    ///
    /// # Errors
    ///
    /// The count is not a finite number.
    ///
    /// ```
    /// assert_eq!(wordform::quantity("child", 1200)?, "1,200 children");
    /// # Ok::<(), wordform::Error>(())
    /// ```
    pub fn quantity(noun: &str, count: impl IntoNumber) -> Result<String, Error>;

    /// A count in words and the noun that agrees with it.
    ///
    /// # Errors
    ///
    /// The count is not a finite number, or is too large for words.
    ///
    /// ```
    /// assert_eq!(wordform::quantity_in_words("child", 3)?, "three children");
    /// # Ok::<(), wordform::Error>(())
    /// ```
    pub fn quantity_in_words(noun: &str, count: impl IntoNumber) -> Result<String, Error>;
}

impl Inflector {
    /// [`no`] with these choices.
    ///
    /// # Errors
    ///
    /// The count is not a finite number.
    ///
    /// ```
    /// let classical = wordform::Inflector::builder().classical(true).build();
    /// assert_eq!(classical.no("child", 0)?, "no child");
    /// # Ok::<(), wordform::Error>(())
    /// ```
    pub fn no(&self, noun: &str, count: impl IntoNumber) -> Result<String, Error> {
        let number = count.into_number()?;
        match Count::from(&number) {
            Count::Zero => Ok(self.counted("no", noun, Count::Zero)),
            _ => self.quantity(noun, number),
        }
    }

    /// [`quantity`] with these choices.
    ///
    /// # Errors
    ///
    /// The count is not a finite number.
    ///
    /// ```
    /// assert_eq!(wordform::Inflector::new().quantity("miles", 1.5)?, "1.5 miles");
    /// # Ok::<(), wordform::Error>(())
    /// ```
    pub fn quantity(&self, noun: &str, count: impl IntoNumber) -> Result<String, Error> {
        let number = count.into_number()?;
        Ok(self.counted(format_number(&number)?, noun, Count::from(&number)))
    }

    /// [`quantity_in_words`] with these choices.
    ///
    /// # Errors
    ///
    /// The count is not a finite number, or is too large for words.
    ///
    /// ```
    /// assert_eq!(wordform::Inflector::new().quantity_in_words("mice", 1)?, "one mouse");
    /// # Ok::<(), wordform::Error>(())
    /// ```
    pub fn quantity_in_words(&self, noun: &str, count: impl IntoNumber) -> Result<String, Error> {
        let number = count.into_number()?;
        Ok(self.counted(number_to_words(&number)?, noun, Count::from(&number)))
    }

    fn counted(&self, shown: impl Display, noun: &str, count: Count) -> String {
        let (indent, noun) = noun.split_at(noun.len() - noun.trim_start().len());
        let space = if noun.is_empty() { "" } else { " " };
        format!("{indent}{shown}{space}{}", self.plural_for(noun, count))
    }
}
