//! The chain functions.
