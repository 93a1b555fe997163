//! Between Rust types and models, through serde.

mod fill;
mod trace;

pub(super) use fill::fill;
pub(super) use trace::fields_of;

type Error = serde::de::value::Error;
