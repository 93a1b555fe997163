//! The rails functions.
