//! The number functions.
