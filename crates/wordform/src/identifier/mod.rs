//! The identifier functions.
