//! The helpers that Rails made conventional: table and type names, keys and slugs.
//!
//! `tables` combines a case conversion with a plural or a singular. For example, `typeify` takes
//! `order_items` to the singular `order_item`, and then to `OrderItem`. `ascii` transliterates
//! text, for `asciify` and for slugs.

mod ascii;
mod tables;

pub use ascii::{asciify, parameterize, parameterize_with};
pub(crate) use ascii::{asciify_into, parameterize_into};
pub use tables::{demodulize, foreign_key, tableize, typeify};
