//! The Rust types that a template can pass to a filter.
//!
//! Askama passes a field by reference, but a literal or the result of a call by value, so each
//! trait here holds for references and smart pointers too. Programs cannot name the traits.

use std::borrow::Cow;
use std::collections::{BTreeMap, BTreeSet, HashMap, HashSet, LinkedList, VecDeque};
use std::fmt::Display;
use std::num::NonZero;
use std::rc::Rc;
use std::sync::Arc;

use wordform_filters::adapter::Value;

// An optional argument needs a default, and an `Option` would make templates write `Some("fr")`.
// So each type has one value, which no template would pass, that stands for "left out".
pub(crate) const NO_TEXT: &str = "\0";
pub(crate) const NO_SIZE: usize = usize::MAX;
pub(crate) const NO_NUMBER: i64 = i64::MIN;

pub(crate) fn shown(value: impl Display) -> Value<'static> {
    value.to_string().into()
}

pub(crate) fn text(text: &str) -> Option<Value<'_>> {
    (text != NO_TEXT).then(|| text.into())
}

pub(crate) fn size(size: usize) -> Option<Value<'static>> {
    (size != NO_SIZE).then(|| size.into())
}

pub(crate) fn number(number: i64) -> Option<Value<'static>> {
    (number != NO_NUMBER).then(|| Value::Int(number.into()))
}

/// The count of a call that has none.
#[derive(Debug)]
pub struct NoCount;

/// A number, text that holds one, or a collection, which counts as its length.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a count",
    note = "a count is a number, text that holds one, or a collection; try its `.len()`"
)]
pub trait Count {
    fn to_count(&self) -> Option<Value<'static>>;
}

/// A collection of things that can be displayed, or one text.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a list of things that implement `Display`"
)]
pub trait List {
    fn to_list(&self) -> Value<'static>;
}

/// Pairs of things that can be displayed, or with the `extract` feature a `serde_json::Value`.
#[cfg(any(feature = "locales", feature = "extract"))]
#[diagnostic::on_unimplemented(message = "`{Self}` is not a map or an array of pairs")]
pub trait Map {
    fn to_map(&self) -> Value<'static>;
}

impl Count for NoCount {
    fn to_count(&self) -> Option<Value<'static>> {
        None
    }
}

macro_rules! integers {
    ($($integer:ty),*) => {$(
        impl Count for $integer {
            fn to_count(&self) -> Option<Value<'static>> {
                Some(i128::try_from(*self).map_or_else(|_| shown(self), Value::Int))
            }
        }

        impl Count for NonZero<$integer> {
            fn to_count(&self) -> Option<Value<'static>> {
                self.get().to_count()
            }
        }
    )*};
}
integers!(u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize);

macro_rules! scalars {
    ($($scalar:ty),*) => {$(
        impl Count for $scalar {
            fn to_count(&self) -> Option<Value<'static>> {
                Some(shown(self))
            }
        }

        impl List for $scalar {
            fn to_list(&self) -> Value<'static> {
                shown(self)
            }
        }
    )*};
}
scalars!(f32, f64, str, String);

macro_rules! lists {
    ($([$($generics:tt)*] $list:ty),*) => {$(
        impl<T, $($generics)*> Count for $list {
            fn to_count(&self) -> Option<Value<'static>> {
                Some(self.len().into())
            }
        }

        impl<T: Display, $($generics)*> List for $list {
            fn to_list(&self) -> Value<'static> {
                self.iter().map(shown).collect()
            }
        }
    )*};
}
lists!(
    [] [T], [const N: usize] [T; N], [] Vec<T>, [] VecDeque<T>, [] LinkedList<T>,
    [] BTreeSet<T>, [S] HashSet<T, S>
);

impl<K, V> Count for BTreeMap<K, V> {
    fn to_count(&self) -> Option<Value<'static>> {
        Some(self.len().into())
    }
}

impl<K, V, S> Count for HashMap<K, V, S> {
    fn to_count(&self) -> Option<Value<'static>> {
        Some(self.len().into())
    }
}

#[cfg(any(feature = "locales", feature = "extract"))]
mod maps {
    use super::*;

    macro_rules! maps {
        ($([$($generics:tt)*] $map:ty),*) => {$(
            impl<K: Display, V: Display, $($generics)*> Map for $map {
                fn to_map(&self) -> Value<'static> {
                    let entries = self.iter().map(|(key, value)| (key.to_string().into(), shown(value)));
                    Value::Map(entries.collect())
                }
            }
        )*};
    }
    maps!(
        [] [(K, V)], [const N: usize] [(K, V); N], [] Vec<(K, V)>,
        [] BTreeMap<K, V>, [S] HashMap<K, V, S>
    );

    #[cfg(feature = "extract")]
    impl Map for serde_json::Value {
        fn to_map(&self) -> Value<'static> {
            match self {
                Self::Null => Value::Null,
                Self::Bool(flag) => Value::Bool(*flag),
                Self::Number(number) => number.as_f64().into(),
                Self::String(text) => shown(text),
                Self::Array(items) => items.iter().map(Map::to_map).collect(),
                Self::Object(entries) => Value::Map(
                    entries.iter().map(|(key, it)| (key.clone().into(), it.to_map())).collect(),
                ),
            }
        }
    }
}

macro_rules! pointers {
    ($($pointer:ty $(where $bound:path)?),*) => {$(
        impl<T: Count + ?Sized $(+ $bound)?> Count for $pointer {
            fn to_count(&self) -> Option<Value<'static>> {
                T::to_count(self)
            }
        }

        impl<T: List + ?Sized $(+ $bound)?> List for $pointer {
            fn to_list(&self) -> Value<'static> {
                T::to_list(self)
            }
        }

        #[cfg(any(feature = "locales", feature = "extract"))]
        impl<T: Map + ?Sized $(+ $bound)?> Map for $pointer {
            fn to_map(&self) -> Value<'static> {
                T::to_map(self)
            }
        }
    )*};
}
pointers!(&T, &mut T, Box<T>, Rc<T>, Arc<T>, Cow<'_, T> where ToOwned);
