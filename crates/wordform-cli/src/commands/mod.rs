//! A module for each verb of the command.
//!
//! Each has an `Args`, from which clap builds the verb's flags and help, and a `run` function that
//! `cli.rs` calls. For example, `wordform apply plural child` is parsed into `apply::Args`, and
//! `apply::run` prints `children`.

pub(crate) mod annotate;
pub(crate) mod apply;
pub(crate) mod codegen;
pub(crate) mod completions;
pub(crate) mod extract;
pub(crate) mod filters;
pub(crate) mod inspect;
pub(crate) mod mdbook;
pub(crate) mod render;
pub(crate) mod train;
