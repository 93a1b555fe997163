//! `wordform apply`.
