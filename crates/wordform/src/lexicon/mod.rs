//! The lexicon functions.
