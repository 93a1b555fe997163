//! `wordform codegen`.
