//! The types that a row of the registry is made of.
//!
//! A [`Filter`] belongs to a [`Group`], takes an input of some [`Kind`], and has [`Param`]s and
//! [`Example`]s. For `roman`, the group is `Numbers`, the input is a `Number`, the one parameter is
//! the `Bool` `lower`, and an example turns 1984 into `MCMLXXXIV`. They are all constants, so the
//! rows in `filters/` are plain statics.

mod example;
mod filter;
mod group;
mod kind;
mod param;

pub use example::Example;
pub(crate) use example::example;
pub use filter::Filter;
pub use group::Group;
pub use kind::Kind;
pub(crate) use param::Literal;
pub use param::Param;
