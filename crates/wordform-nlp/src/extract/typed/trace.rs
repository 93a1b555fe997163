//! Learns a struct's fields and their types from what its `Deserialize` asks for.

use std::cell::Cell;
use std::collections::BTreeMap;

use serde::de::value::MapDeserializer;
use serde::de::{DeserializeOwned, Deserializer, Error as _, IntoDeserializer, Visitor};
use serde::forward_to_deserialize_any;

use super::Error;
use crate::extract::field::{Field, Type};

/// Strings, dates, times and durations all ask serde for a string. A field's type is that of the
/// first of these texts that it accepts.
const PROBES: [(&str, Type); 4] = [
    ("a", Type::String),
    ("2027-03-05", Type::Date),
    ("17:30", Type::Time),
    ("PT1H", Type::Duration),
];

/// The fields that text can fill, or `None` if `T` is not a struct.
pub(crate) fn fields_of<T: DeserializeOwned>() -> Option<BTreeMap<String, Field>> {
    let trace = Trace::default();
    let _ = T::deserialize(Record { trace: &trace, field: None });
    let field_named = |name: &'static str| {
        let told = PROBES.iter().find_map(|&probe| {
            let _ = T::deserialize(Record { trace: &trace, field: Some((name, probe)) });
            trace.found.take()
        });
        // A text type that takes none of the probes, such as a URL, checks its value later.
        let other_text = trace.wants_text.take().then(Field::string);
        Some((name.to_owned(), told.or(other_text)?))
    };
    Some(trace.names.get()?.iter().copied().filter_map(field_named).collect())
}

#[derive(Default)]
struct Trace {
    names: Cell<Option<&'static [&'static str]>>,
    found: Cell<Option<Field>>,
    wants_text: Cell<bool>,
}

fn stop<T>() -> Result<T, Error> {
    Err(Error::custom("only the type was wanted"))
}

/// A fake deserializer for a record that has at most one field.
struct Record<'a> {
    trace: &'a Trace,
    field: Option<(&'static str, (&'static str, Type))>,
}

impl<'de> Deserializer<'de> for Record<'_> {
    type Error = Error;

    fn deserialize_any<V: Visitor<'de>>(self, _: V) -> Result<V::Value, Error> {
        stop()
    }

    fn deserialize_unit_struct<V: Visitor<'de>>(
        self,
        name: &'static str,
        visitor: V,
    ) -> Result<V::Value, Error> {
        self.deserialize_struct(name, &[], visitor)
    }

    fn deserialize_struct<V: Visitor<'de>>(
        self,
        _: &str,
        names: &'static [&'static str],
        visitor: V,
    ) -> Result<V::Value, Error> {
        self.trace.names.set(Some(names));
        let entry = self.field.map(|(name, probe)| (name, Probe { trace: self.trace, probe }));
        visitor.visit_map(MapDeserializer::new(entry.into_iter()))
    }

    forward_to_deserialize_any! {
        bool i8 i16 i32 i64 i128 u8 u16 u32 u64 u128 f32 f64 char str string bytes byte_buf option
        unit newtype_struct seq tuple tuple_struct map enum identifier ignored_any
    }
}

/// A fake deserializer for a field's value, which records the type that is asked for.
struct Probe<'a> {
    trace: &'a Trace,
    probe: (&'static str, Type),
}

impl Probe<'_> {
    fn found<T>(self, field: Field) -> Result<T, Error> {
        self.trace.found.set(Some(field));
        stop()
    }
}

impl IntoDeserializer<'_, Error> for Probe<'_> {
    type Deserializer = Self;

    fn into_deserializer(self) -> Self {
        self
    }
}

macro_rules! numbers {
    ($($method:ident $kind:ident)*) => {$(
        fn $method<V: Visitor<'de>>(self, _: V) -> Result<V::Value, Error> {
            self.found(Field::of(Type::$kind))
        }
    )*};
}

impl<'de> Deserializer<'de> for Probe<'_> {
    type Error = Error;

    numbers! {
        deserialize_i8 I8 deserialize_i16 I16 deserialize_i32 I32 deserialize_i64 I64
        deserialize_i128 I128 deserialize_u8 U8 deserialize_u16 U16 deserialize_u32 U32
        deserialize_u64 U64 deserialize_u128 U128 deserialize_f32 F32 deserialize_f64 F64
    }

    fn deserialize_any<V: Visitor<'de>>(self, _: V) -> Result<V::Value, Error> {
        stop()
    }

    fn deserialize_str<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Error> {
        let (text, kind) = self.probe;
        self.trace.wants_text.set(true);
        visitor.visit_str::<Error>(text)?;
        self.found(Field::of(kind))
    }

    fn deserialize_string<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Error> {
        self.deserialize_str(visitor)
    }

    fn deserialize_char<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Error> {
        self.deserialize_str(visitor)
    }

    fn deserialize_option<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Error> {
        visitor.visit_some(self)
    }

    fn deserialize_newtype_struct<V: Visitor<'de>>(
        self,
        _: &str,
        visitor: V,
    ) -> Result<V::Value, Error> {
        visitor.visit_newtype_struct(self)
    }

    fn deserialize_struct<V: Visitor<'de>>(
        self,
        name: &str,
        _: &[&str],
        _: V,
    ) -> Result<V::Value, Error> {
        if name == "Duration" { self.found(Field::duration()) } else { stop() }
    }

    fn deserialize_enum<V: Visitor<'de>>(
        self,
        _: &str,
        variants: &[&str],
        _: V,
    ) -> Result<V::Value, Error> {
        let spoken = variants.iter().map(|variant| wordform::snake_case(variant).replace('_', " "));
        self.found(Field::string().examples(spoken.filter(|words| !words.is_empty())))
    }

    forward_to_deserialize_any! {
        bool bytes byte_buf unit unit_struct seq tuple tuple_struct map identifier ignored_any
    }
}
