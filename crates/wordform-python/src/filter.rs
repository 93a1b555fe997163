//! One filter as a Python callable.

use pyo3::exceptions::{PyTypeError, PyValueError};
use pyo3::prelude::*;
use pyo3::types::{PyDict, PyString, PyTuple};
use wordform_filters::adapter::{Binding, Call, Value};
use wordform_filters::{Error, Group};

use crate::describe;
use crate::values::{Reader, write};

#[pyclass(frozen, module = "wordform._native")]
pub(crate) struct Filter(pub(crate) Binding);

#[pymethods]
impl Filter {
    #[getter]
    fn name(&self) -> &str {
        self.0.name()
    }

    #[getter]
    fn test_name(&self) -> Option<&str> {
        self.0.test_name()
    }

    #[getter]
    fn yields(&self) -> bool {
        self.0.yields()
    }

    #[getter]
    fn parameters(&self) -> String {
        describe::parameters(self.0.filter())
    }

    #[getter]
    fn doc(&self) -> String {
        describe::docstring(self.0.filter())
    }

    /// Runs the filter where nothing is escaped. The input is the first of `args`.
    fn run<'py>(
        &self,
        args: &Bound<'py, PyTuple>,
        kwargs: &Bound<'py, PyDict>,
    ) -> PyResult<Bound<'py, PyAny>> {
        let (py, (mut call, _)) = (args.py(), self.bind(args, kwargs)?);
        // The models can take long over a document, so other threads may run meanwhile.
        let uses_model = matches!(
            self.0.filter().group(),
            Group::Splitting | Group::Agreement | Group::Extraction
        );
        let result = if uses_model { py.detach(|| call.run()) } else { call.run() };
        write(py, &result.map_err(raise)?, None)
    }

    /// Runs the filter in a template that escapes with `escape` and marks safe text with `mark`.
    fn run_escaping<'py>(
        &self,
        args: &Bound<'py, PyTuple>,
        kwargs: &Bound<'py, PyDict>,
        escape: &Bound<'py, PyAny>,
        mark: &Bound<'py, PyAny>,
    ) -> PyResult<Bound<'py, PyAny>> {
        let (mut call, input_is_markup) = self.bind(args, kwargs)?;
        let mut failure = None;
        let result = call.run_escaping(|text| {
            escape.call1((text,)).and_then(|escaped| escaped.extract()).unwrap_or_else(|error| {
                failure = Some(error);
                String::new()
            })
        });
        match (result.map_err(raise)?, failure) {
            (_, Some(error)) => Err(error),
            // `plain_text` decodes its input, and both engines print a `filter` block unescaped.
            (Value::Text(text), None) if input_is_markup => escape.call1((text,)),
            (value, None) => write(args.py(), &value, Some(mark)),
        }
    }
}

impl Filter {
    /// The call with all its arguments, and whether its input is marked safe.
    fn bind(
        &self,
        args: &Bound<'_, PyTuple>,
        kwargs: &Bound<'_, PyDict>,
    ) -> PyResult<(Call<'_>, bool)> {
        let mut args = args.iter();
        let Some(input) = args.next() else {
            return Err(PyTypeError::new_err(format!("`{}`: the input is missing", self.0.name())));
        };
        let (mut reader, mut is_markup) = (Reader::default(), false);
        let mut call = self.0.call(|reach| {
            let value = reader.read(&input, reach);
            is_markup = matches!(value, Value::Markup(_));
            value
        });
        reader.check()?;
        for arg in args {
            let added = call.positional(|reach| reader.read(&arg, reach));
            reader.check().and(added.map_err(raise))?;
        }
        for (name, arg) in kwargs {
            let added = call.named(&name.cast::<PyString>()?.to_cow()?, |it| reader.read(&arg, it));
            reader.check().and(added.map_err(raise))?;
        }
        Ok((call, is_markup))
    }
}

fn raise(error: Error) -> PyErr {
    if error.is_mismatch() {
        PyTypeError::new_err(error.to_string())
    } else {
        PyValueError::new_err(error.to_string())
    }
}
