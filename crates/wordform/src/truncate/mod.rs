//! The truncate functions.
