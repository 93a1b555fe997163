//! The text functions as values that write to a string that the caller owns.

use crate::case::{Case, TitleStyle, upper_first_into};
use crate::inflector::{DEFAULT, Inflector};
use crate::rails::{asciify_into, parameterize_into};
use crate::truncate::{truncate_name_into, truncate_text_into};
use crate::verb::VerbForm;

/// A text function that appends to a buffer or changes a string in place. Each gives what the
/// free function of its name does, and allocates nothing once the string has room.
///
/// ```
/// use wordform::Transform;
///
/// let mut name = String::from("SalesPerson");
/// Transform::Plural.in_place(&mut name);
/// Transform::KebabCase.in_place(&mut name);
/// assert_eq!(name, "sales-people");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Transform {
    /// [`plural`](crate::plural()).
    Plural,
    /// [`singular`](crate::singular()).
    Singular,
    /// [`an`](crate::an()).
    An,
    /// [`past_tense`](crate::past_tense()).
    PastTense,
    /// [`past_participle`](crate::past_participle()).
    PastParticiple,
    /// [`present_participle`](crate::present_participle()).
    PresentParticiple,
    /// [`third_person`](crate::third_person()).
    ThirdPerson,
    /// [`snake_case`](crate::snake_case()).
    SnakeCase,
    /// [`kebab_case`](crate::kebab_case()).
    KebabCase,
    /// [`constant_case`](crate::constant_case()).
    ConstantCase,
    /// [`train_case`](crate::train_case()).
    TrainCase,
    /// [`camel_case`](crate::camel_case()).
    CamelCase,
    /// [`pascal_case`](crate::pascal_case()).
    PascalCase,
    /// [`upper_first`](crate::upper_first()).
    UpperFirst,
    /// [`titleize`](crate::titleize()).
    Titleize,
    /// [`humanize`](crate::humanize()).
    Humanize,
    /// [`tableize`](crate::tableize()).
    Tableize,
    /// [`typeify`](crate::typeify()).
    Typeify,
    /// [`foreign_key`](crate::foreign_key()).
    ForeignKey,
    /// [`parameterize`](crate::parameterize()).
    Parameterize,
    /// [`asciify`](crate::asciify()).
    Asciify,
    /// [`truncate_text`](crate::truncate_text()).
    TruncateText {
        /// The most graphemes in the result.
        width: usize,
    },
    /// [`truncate_name`](crate::truncate_name()).
    TruncateName {
        /// The most graphemes kept of each word but the last.
        part: usize,
        /// The most graphemes in the result.
        width: usize,
    },
}

impl Transform {
    /// Appends the transformed `text` to `out`.
    ///
    /// ```
    /// let mut line = String::from("3 ");
    /// wordform::Transform::Plural.append("child", &mut line);
    /// assert_eq!(line, "3 children");
    /// ```
    pub fn append(self, text: &str, out: &mut String) {
        DEFAULT.append(self, text, out);
    }

    /// Transforms `text` where it is. One of more than 256 bytes is copied to the heap first.
    ///
    /// ```
    /// let mut verb = String::from("build");
    /// wordform::Transform::PastTense.in_place(&mut verb);
    /// assert_eq!(verb, "built");
    /// ```
    pub fn in_place(self, text: &mut String) {
        DEFAULT.in_place(self, text);
    }
}

impl Inflector {
    /// [`Transform::append`] with these choices.
    ///
    /// ```
    /// let classical = wordform::Inflector::builder().classical(true).build();
    /// let mut out = String::new();
    /// classical.append(wordform::Transform::Plural, "formula", &mut out);
    /// assert_eq!(out, "formulae");
    /// ```
    pub fn append(&self, transform: Transform, text: &str, out: &mut String) {
        let conjugate = |form, out| self.conjugate(text, form).write(out);
        match transform {
            Transform::Plural => self.plural_into(text, out),
            Transform::Singular => self.singular_into(text, out),
            Transform::An => self.with_article(text).write(out),
            Transform::PastTense => conjugate(VerbForm::PastTense, out),
            Transform::PastParticiple => conjugate(VerbForm::PastParticiple, out),
            Transform::PresentParticiple => conjugate(VerbForm::PresentParticiple, out),
            Transform::ThirdPerson => conjugate(VerbForm::ThirdPerson, out),
            Transform::SnakeCase => self.case_into(text, Case::Snake, out),
            Transform::KebabCase => self.case_into(text, Case::Kebab, out),
            Transform::ConstantCase => self.case_into(text, Case::Constant, out),
            Transform::TrainCase => self.case_into(text, Case::Train, out),
            Transform::CamelCase => self.case_into(text, Case::Camel { acronyms: false }, out),
            Transform::PascalCase => self.case_into(text, Case::Pascal { acronyms: false }, out),
            Transform::UpperFirst => upper_first_into(text, out),
            Transform::Titleize => self.titleize_into(text, TitleStyle::Plain, out),
            Transform::Humanize => self.humanize_into(text, out),
            Transform::Tableize => self.tableize_into(text, out),
            Transform::Typeify => self.typeify_into(text, out),
            Transform::ForeignKey => self.foreign_key_into(text, "_", out),
            Transform::Parameterize => parameterize_into(text, "-", out),
            Transform::Asciify => asciify_into(text, out),
            Transform::TruncateText { width } => truncate_text_into(text, width, "...", out),
            Transform::TruncateName { part, width } => truncate_name_into(text, part, width, out),
        }
    }

    /// [`Transform::in_place`] with these choices.
    ///
    /// ```
    /// let classical = wordform::Inflector::builder().classical(true).build();
    /// let mut noun = String::from("index");
    /// classical.in_place(wordform::Transform::Plural, &mut noun);
    /// assert_eq!(noun, "indices");
    /// ```
    pub fn in_place(&self, transform: Transform, text: &mut String) {
        rewrite_from(text, 0, |old, out| self.append(transform, old, out));
    }
}

/// Replaces `out[start..]` with what `write` makes of it. A short text is copied to the stack for
/// `write` to read, which avoids an allocation.
pub(crate) fn rewrite_from(out: &mut String, start: usize, write: impl FnOnce(&str, &mut String)) {
    let mut stack = [0; 256];
    let copy = stack.get_mut(..out.len() - start).and_then(|copy| {
        copy.copy_from_slice(&out.as_bytes()[start..]);
        std::str::from_utf8(copy).ok()
    });
    match copy {
        Some(copy) => {
            out.truncate(start);
            write(copy, out);
        }
        None => write(&out.split_off(start), out),
    }
}
