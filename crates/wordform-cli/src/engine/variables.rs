//! The variables of a run, converted for each engine at most once.

use std::sync::{Arc, Mutex, OnceLock};

use super::failure::{Cause, Failure};
use super::numerals::Origins;
use crate::data::{Map, Value};

/// The variables of one page or row. They hide shared ones of the same name.
pub(crate) type Locals<'a> = [(&'a str, &'a Value)];

/// The variables that every template of a run shares.
#[derive(Debug, Default)]
pub(crate) struct Variables {
    pub(super) map: Map,
    pub(super) origins: Arc<Origins>,
    is_dense: OnceLock<bool>,
    pub(super) for_minijinja: OnceLock<minijinja::Value>,
    pub(super) for_tera: OnceLock<tera::Context>,
    /// A Handlebars context must be changed in place to add a row's variables, so each thread takes
    /// its own copy from this pool.
    pub(super) for_handlebars: Mutex<Vec<handlebars::Context>>,
}

impl Variables {
    pub(crate) fn new(map: Map) -> Self {
        Self { origins: Arc::new(Origins::of(map.values())), map, ..Self::default() }
    }

    /// Refuses a table whose rows lack too many cells. Tera and Handlebars need every row as a full
    /// map, which could take far more memory than the file.
    pub(super) fn check_density(&self) -> Result<(), Failure> {
        let cause =
            "the table's rows lack over a million of their cells, which only MiniJinja can bear";
        let is_dense = *self.is_dense.get_or_init(|| self.origins.missing_cells() <= 1 << 20);
        is_dense.then_some(()).ok_or_else(|| Failure {
            template: None,
            line: None,
            cause: Cause::Other(cause.into()),
        })
    }

    pub(crate) fn contains(&self, name: &str) -> bool {
        self.map.contains_key(name)
    }
}
