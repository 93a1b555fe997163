//! `wordform train`.
