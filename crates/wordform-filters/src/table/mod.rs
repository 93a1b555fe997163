//! The types that a row of the registry is made of.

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
