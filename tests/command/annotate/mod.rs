//! `wordform annotate`.
