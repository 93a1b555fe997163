//! A module for each verb.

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
