//! Tests of the real binary.

mod annotate;
mod apply;
mod codegen;
mod mdbook;
mod render;
mod support;
mod train;
