//! Other ways to call the text functions: as methods of `str`, and without allocating.
//!
//! `inflect` has the [`Inflect`] trait, whose methods call the free functions, so that
//! `"order item".plural().camel_case()` gives `orderItems`. `transform` has the [`Transform`] enum,
//! which names a function and runs it into a string that the caller owns.

mod inflect;
mod transform;

pub use inflect::Inflect;
pub use transform::Transform;
pub(crate) use transform::rewrite_from;
