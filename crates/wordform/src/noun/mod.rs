//! The noun functions.
