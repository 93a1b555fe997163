//! `wordform render`.
