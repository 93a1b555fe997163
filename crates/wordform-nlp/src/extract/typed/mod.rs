//! Converts between Rust structs and models, through serde.
//!
//! `trace` finds a struct's fields and types by running its `Deserialize` against a fake
//! deserializer that records what is asked for. `fill` is a real deserializer over a match's
//! values. For `struct Volume { level: u8 }`, `trace` gives a `u8` field called `level`, and `fill`
//! turns its matched value `11` into `Volume { level: 11 }`.

mod fill;
mod trace;

pub(super) use fill::fill;
pub(super) use trace::fields_of;

type Error = serde::de::value::Error;
