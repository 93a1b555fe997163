//! `wordform mdbook`.
