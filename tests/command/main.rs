//! Tests of the real binary.

mod annotate;
mod apply;
mod codegen;
mod config;
mod extract;
mod help;
mod inspect;
mod manual;
mod mdbook;
mod render;
mod support;
mod train;
