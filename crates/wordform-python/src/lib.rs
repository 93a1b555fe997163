//! The compiled part of the Python package, `wordform._native`.
//!
//! It offers each binding of the registry as a callable `Filter`. The files in `python/wordform/`
//! wrap those as plain functions, as Jinja2 filters and as Django tags.

#![cfg(feature = "module")]

mod describe;
mod filter;
mod values;

use std::path::PathBuf;

use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;
use wordform_filters::Group;

use crate::filter::Filter;

/// The words, choices and models of one `wordform.toml`.
#[pyclass(frozen, module = "wordform._native")]
struct Options(wordform_filters::Options);

#[pymethods]
impl Options {
    #[new]
    fn new(text: &str, folder: PathBuf) -> PyResult<Self> {
        let options = wordform_filters::Options::from_toml(text, folder);
        options.map(Self).map_err(|error| PyValueError::new_err(error.to_string()))
    }

    /// The filters that templates get, which `[filters]` can choose and rename.
    fn filters(&self) -> Vec<Filter> {
        self.0.bindings().map(Filter).collect()
    }

    /// Every filter under its own name.
    fn functions(&self) -> Vec<Filter> {
        let options = self.0.clone().prefix("").aliases(false).groups(Group::ALL.iter().copied());
        options.bindings().map(Filter).collect()
    }
}

#[pymodule]
#[pyo3(name = "_native")]
fn native(module: &Bound<'_, PyModule>) -> PyResult<()> {
    module.add("VERSION", env!("CARGO_PKG_VERSION"))?;
    module.add_class::<Options>()?;
    module.add_class::<Filter>()
}
