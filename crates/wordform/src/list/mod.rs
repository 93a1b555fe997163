//! The list functions.
