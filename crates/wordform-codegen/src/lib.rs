//! Turns a database schema into names that compile and never change, ready for a code template.
//!
//! Read a [`Schema`], resolve it for a [`Language`] with a [`Resolver`], and give the [`Context`]
//! to any template engine. A [`Lock`] carries the names from one run to the next.
//!
//! Inside, `migrations/` puts SQL files in order, and `sql/` plays them, which means that it
//! applies each statement to a model of the database. That gives the tables of `schema/`.
//! `resolve/` names them by the rules in `language/`, and `context/` builds the template's
//! variables.
//!
//! ```
//! use wordform_codegen::{Language, Lock, Resolver, Schema};
//!
//! let sql = "CREATE TABLE people (id INTEGER PRIMARY KEY, type TEXT)";
//! let schema = Schema::from_sql(sql, None)?;
//! let context = Resolver::new(Language::Rust).resolve(&schema, &mut Lock::new())?;
//!
//! let table = &serde_json::to_value(&context)?["tables"][0];
//! assert_eq!(table["type_name"], "Person");
//! assert_eq!(table["columns"][1]["field"], "r#type");
//! assert_eq!(table["columns"][1]["type"], "Option<String>");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! The `sqlite` feature, on by default, bundles SQLite to read database files.

mod config;
mod context;
mod error;
mod language;
mod lock;
mod migrations;
mod models;
mod resolve;
mod resolver;
mod schema;
mod sql;
#[cfg(feature = "sqlite")]
mod sqlite;
mod stored;

pub use config::Config;
pub use context::{Context, TableContext};
pub use error::Error;
pub use language::Language;
pub use lock::Lock;
pub use resolver::Resolver;
pub use schema::{Dialect, Schema};
