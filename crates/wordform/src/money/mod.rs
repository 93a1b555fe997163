//! The money functions.
