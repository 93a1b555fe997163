//! The article functions.
