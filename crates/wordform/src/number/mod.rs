//! Exact numbers, and the ways to write them.
//!
//! Each function first turns its input into a [`Number`] (`value`, `parse`), which keeps the
//! decimal digits as they were written. Most then check it and return a value whose `Display`
//! writes the text, through the stack buffer in `buffer`. So `number_to_words("1.50")` keeps the
//! zero, and displays as `one point five zero`.
//!
//! For words, `words` and `phrases` choose the form, and `speller` sends the digits to `english` or
//! to another language's rules. `read` turns English words back into a number. `format`, `ordinal`,
//! `compact`, `percent`, `size` and `roman` write the forms in digits and numerals. `options` holds
//! the choices for all of them, and `count` reduces a number to zero, one or many.

pub(crate) mod buffer;
mod compact;
mod count;
pub(crate) mod english;
mod format;
mod options;
mod ordinal;
pub(crate) mod parse;
mod percent;
mod phrases;
mod read;
mod roman;
mod size;
mod speller;
mod value;
mod words;

pub use compact::{compact_number, short_compact_number};
pub use count::Count;
pub(crate) use format::write_in_pattern;
pub use format::{FormattedNumber, format_number};
pub use options::{GrammaticalGender, NumberOptions};
pub use ordinal::{is_ordinal, ordinal, ordinal_suffix, ordinal_to_cardinal, word_to_ordinal};
pub use percent::format_percent;
pub use phrases::{counting_word, fraction_to_words, year_to_words};
pub use read::words_to_number;
pub use roman::{from_roman, roman};
pub use size::{binary_file_size, file_size};
pub(crate) use speller::Speller;
pub(crate) use value::all_zeros;
pub use value::{IntoNumber, Number};
pub use words::{NumberWords, number_to_words, ordinal_word};

/// Calls a macro with every primitive integer type.
macro_rules! for_integers {
    ($callback:ident) => {
        $callback!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);
    };
}
use for_integers;
