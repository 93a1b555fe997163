//! Other ways to call the text functions: as methods of `str`, and without allocating.

mod inflect;
mod transform;

pub use inflect::Inflect;
pub use transform::Transform;
pub(crate) use transform::rewrite_from;
