//! The variables of a run, converted for each engine at most once.

use std::sync::{Mutex, OnceLock};

use crate::data::{Map, Value};

/// The variables of one page or row. They hide shared ones of the same name.
pub(crate) type Locals<'a> = [(&'a str, &'a Value)];

/// The variables that every template of a run shares.
#[derive(Debug, Default)]
pub(crate) struct Variables {
    pub(super) map: Map,
    pub(super) for_minijinja: OnceLock<minijinja::Value>,
    pub(super) for_tera: OnceLock<tera::Context>,
    /// Handlebars owns its context, so each thread borrows a copy from here.
    pub(super) for_handlebars: Mutex<Vec<handlebars::Context>>,
}

impl Variables {
    pub(crate) fn new(map: Map) -> Self {
        Self { map, ..Self::default() }
    }

    pub(crate) fn contains(&self, name: &str) -> bool {
        self.map.contains_key(name)
    }
}
