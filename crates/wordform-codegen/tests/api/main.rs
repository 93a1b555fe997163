//! Tests of the public API, which look at what a template would see.

mod blocks;
mod config;
#[cfg(feature = "sqlite")]
mod database;
mod dependants;
mod dumps;
mod errors;
mod folders;
mod gaps;
mod lock;
mod migrations;
mod models;
mod names;
mod orm;
mod properties;
mod relations;
mod support;
