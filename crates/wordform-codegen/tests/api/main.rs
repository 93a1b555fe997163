//! Tests of the public API, which look at what a template would see.

mod config;
#[cfg(feature = "sqlite")]
mod database;
mod dumps;
mod errors;
mod lock;
mod migrations;
mod models;
mod names;
mod properties;
mod relations;
mod support;
