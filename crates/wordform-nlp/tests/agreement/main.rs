//! `agree`, `fix_articles` and `noun_phrases`.

#![cfg(feature = "parser")]

mod articles;
mod counts;
mod properties;
mod subjects;
