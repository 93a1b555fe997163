//! Converts between Python's values and the registry's.

use pyo3::IntoPyObjectExt;
use pyo3::prelude::*;
use pyo3::sync::PyOnceLock;
use pyo3::types::{PyBool, PyDict, PyFloat, PyInt, PyList, PyString};
use wordform_filters::adapter::{Reach, Value};

/// Reads Python values. Reading can run Python code, as a generator does, and that code can raise.
/// The registry's closures cannot fail, so the exception waits here until [`Reader::check`].
#[derive(Default)]
pub(crate) struct Reader {
    exception: Option<PyErr>,
}

impl Reader {
    pub(crate) fn read(&mut self, object: &Bound<'_, PyAny>, reach: Reach) -> Value<'static> {
        let value = self.try_read(object, reach);
        self.keep_exception(value).unwrap_or(Value::Null)
    }

    pub(crate) fn check(&mut self) -> PyResult<()> {
        self.exception.take().map_or(Ok(()), Err)
    }

    fn keep_exception<T>(&mut self, result: PyResult<T>) -> Option<T> {
        result.map_err(|error| self.exception.get_or_insert(error)).ok()
    }

    /// The built-in types are read here, and `_values.py` says what any other object is.
    fn try_read(&mut self, object: &Bound<'_, PyAny>, reach: Reach) -> PyResult<Value<'static>> {
        static CLASSIFY: PyOnceLock<Py<PyAny>> = PyOnceLock::new();
        if let Some(value) = read_scalar(object)? {
            return Ok(value);
        }
        let classify = CLASSIFY.import(object.py(), "wordform._values", "classify")?;
        let (kind, content): (String, Bound<'_, PyAny>) = classify.call1((object,))?.extract()?;
        Ok(match kind.as_str() {
            "scalar" => read_scalar(&content)?.unwrap_or(Value::Other("an object")),
            "markup" => Value::Markup(content.extract::<String>()?.into()),
            "list" => reach.list(content.len()?, |reach| {
                let items = content.try_iter().and_then(|items| {
                    items.map(|item| Ok(self.read(&item?, reach))).collect::<PyResult<_>>()
                });
                self.keep_exception(items).unwrap_or_default()
            }),
            "map" => {
                let entries: Vec<(String, Bound<'_, PyAny>)> = content.extract()?;
                reach.map(|reach| {
                    entries
                        .into_iter()
                        .map(|(key, it)| (key.into(), self.read(&it, reach)))
                        .collect()
                })
            }
            "undefined" => Value::UNDEFINED,
            "bytes" => Value::Other("bytes"),
            _ => Value::Other("an object"),
        })
    }
}

fn read_scalar(object: &Bound<'_, PyAny>) -> PyResult<Option<Value<'static>>> {
    Ok(Some(if let Ok(text) = object.cast_exact::<PyString>() {
        text.to_cow()?.into_owned().into()
    } else if object.is_exact_instance_of::<PyInt>() {
        match object.extract::<i64>() {
            Ok(number) => Value::Int(number.into()),
            Err(_) => {
                let digits: String = object.str()?.extract()?;
                digits.parse().map_or(digits.into(), Value::Int)
            }
        }
    } else if let Ok(flag) = object.cast_exact::<PyBool>() {
        Value::Bool(flag.is_true())
    } else if let Ok(number) = object.cast_exact::<PyFloat>() {
        Value::Float(number.value())
    } else if object.is_none() {
        Value::Null
    } else {
        return Ok(None);
    }))
}

/// Makes a result a Python value. `mark` turns text into the template engine's safe text.
pub(crate) fn write<'py>(
    py: Python<'py>,
    value: &Value<'_>,
    mark: Option<&Bound<'py, PyAny>>,
) -> PyResult<Bound<'py, PyAny>> {
    match (value, mark) {
        (Value::Markup(text), Some(mark)) => mark.call1((text,)),
        (Value::Text(text) | Value::Markup(text), _) => text.into_bound_py_any(py),
        (Value::Bool(flag), _) => flag.into_bound_py_any(py),
        (Value::Int(number), _) => number.into_bound_py_any(py),
        (Value::Float(number), _) => number.into_bound_py_any(py),
        (Value::List(items), _) => {
            let items = items.iter().map(|item| write(py, item, mark));
            Ok(PyList::new(py, items.collect::<PyResult<Vec<_>>>()?)?.into_any())
        }
        (Value::Map(entries), _) => {
            let dict = PyDict::new(py);
            for (key, value) in entries {
                dict.set_item(key, write(py, value, mark)?)?;
            }
            Ok(dict.into_any())
        }
        _ => Ok(py.None().into_bound(py)),
    }
}
