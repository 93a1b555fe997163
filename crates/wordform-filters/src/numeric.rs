//! Reads numbers and counts from a call.

use wordform::{Count, Number};

use crate::adapter::{Call, Value};
use crate::error::Error;
use crate::table::Param;

impl Call<'_> {
    /// The input of a filter that takes a number or a count.
    #[inline]
    pub(crate) fn input_number(&self) -> Result<Number, Error> {
        Ok(to_number(&self.input)?)
    }

    /// A `Number` or `Count` argument, exactly. A list counts as its length.
    #[inline]
    pub(crate) fn number(&self, param: &Param) -> Result<Option<Number>, Error> {
        let read = |value| to_number(value).map_err(|cause| Error::in_argument(param, cause));
        self.given(param).map(read).transpose()
    }

    /// The same for a required argument.
    #[inline]
    pub(crate) fn required_number(&self, param: &Param) -> Result<Number, Error> {
        self.number(param)?.ok_or_else(|| Error::in_argument(param, "is missing"))
    }

    /// A `Size` argument for which zero makes no sense.
    pub(crate) fn positive_size(&self, param: &Param) -> Result<Option<usize>, Error> {
        match self.size(param) {
            Some(0) => Err(Error::in_argument(param, "must be at least 1, not 0")),
            size => Ok(size),
        }
    }

    /// A `Count` argument, reduced to zero, one or many.
    #[inline]
    pub(crate) fn count(&self, param: &Param) -> Result<Option<Count>, Error> {
        match self.given(param) {
            None => Ok(None),
            Some(&Value::Int(count)) => Ok(Some(count.into())),
            Some(_) => Ok(self.number(param)?.map(Count::from)),
        }
    }
}

#[inline]
fn to_number(value: &Value<'_>) -> Result<Number, wordform::Error> {
    match value {
        Value::Int(number) => Ok((*number).into()),
        Value::Float(number) => (*number).try_into(),
        Value::List(items) => Ok(items.len().into()),
        text => text.as_str().unwrap_or_default().parse(),
    }
}

/// The number as an integer or a float, or as its digits where those would lose some.
pub(crate) fn to_value(number: &Number) -> Value<'static> {
    let fits = |integer: &i128| (i64::MIN.into()..=u64::MAX.into()).contains(integer);
    if let Some(integer) = number.to_i128().filter(fits) {
        return Value::Int(integer);
    }
    let digits = number.to_string();
    match digits.parse::<f64>() {
        Ok(float) if digits.contains('.') && float.to_string() == digits.trim_end_matches('0') => {
            Value::Float(float)
        }
        _ => digits.into(),
    }
}
