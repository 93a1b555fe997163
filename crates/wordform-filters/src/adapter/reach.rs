//! How much of an engine's value a call needs.

use std::borrow::Cow;

use super::Value;
use crate::table::Kind;

/// Deep enough for a samples map, the deepest argument. The limit also stops the conversion of a
/// value that contains itself.
const MAP_DEPTH: u8 = 8;

/// How much of an engine's list or map the adapter has to convert.
///
/// In `plural(orders)` only the list's length matters, while `to_sentence` needs each item, and
/// `extract` needs maps inside lists. A call hands the adapter a `Reach` that knows which it is. The
/// adapter passes each list and map to it, with a closure that runs only if the content is needed.
#[derive(Clone, Copy, Debug)]
pub struct Reach {
    depth: u8,
    length_only: bool,
}

impl Reach {
    #[inline]
    pub(crate) fn of(kind: Kind) -> Self {
        let depth = if matches!(kind, Kind::Map) { MAP_DEPTH } else { 1 };
        Self { depth, length_only: matches!(kind, Kind::Count) }
    }

    /// Converts a list of `len` items, calling `items` only if the call needs them.
    ///
    /// ```
    /// # use wordform_filters::{Options, adapter::Value};
    /// let no = Options::new().bindings().find(|b| b.name() == "no").unwrap();
    /// let mut call = no.call(|_| "row".into());
    /// call.positional(|reach| reach.list(2, |_| unreachable!("a count needs only the length")))?;
    /// assert_eq!(call.run()?, Value::from("2 rows"));
    /// # Ok::<(), wordform_filters::Error>(())
    /// ```
    pub fn list<'a>(self, len: usize, items: impl FnOnce(Self) -> Vec<Value<'a>>) -> Value<'a> {
        if self.length_only {
            return len.into();
        }
        self.inner().map_or(Value::Other("a list"), |inner| Value::List(items(inner)))
    }

    /// Converts a map, calling `entries` only if the call needs them.
    ///
    /// ```
    /// # use wordform_filters::{Options, adapter::Value};
    /// let an = Options::new().bindings().find(|b| b.name() == "an").unwrap();
    /// let error = an.call(|reach| reach.map(|_| vec![("key".into(), Value::Null)])).run().unwrap_err();
    /// assert!(error.to_string().ends_with("not a map"));
    /// ```
    pub fn map<'a>(
        self,
        entries: impl FnOnce(Self) -> Vec<(Cow<'a, str>, Value<'a>)>,
    ) -> Value<'a> {
        self.inner().map_or(Value::Other("a map"), |inner| Value::Map(entries(inner)))
    }

    fn inner(self) -> Option<Self> {
        Some(Self { depth: self.depth.checked_sub(1)?, length_only: false })
    }
}
