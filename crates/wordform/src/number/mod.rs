//! Exact numbers, and the ways to write them.

mod count;
pub(crate) mod english;
mod format;
mod options;
mod parse;
mod value;
mod words;

pub use count::Count;
pub use format::{FormattedNumber, format_number};
pub use options::NumberOptions;
pub use value::{IntoNumber, Number};
pub use words::{NumberWords, number_to_words};

/// Calls a macro with every primitive integer type.
macro_rules! for_integers {
    ($callback:ident) => {
        $callback!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);
    };
}
use for_integers;
