//! Makes a typed value from a match's fields.

use jiff::{SignedDuration, Span, SpanRelativeTo};
use serde::de::value::{MapDeserializer, SeqDeserializer};
use serde::de::{DeserializeOwned, Deserializer, Error as _, IntoDeserializer, Visitor};
use serde::forward_to_deserialize_any;
use wordform::shared::Quoted;

use super::Error;
use crate::extract::field::{Filled, Type};

pub(crate) fn fill<T: DeserializeOwned>(fields: &[Filled]) -> Result<T, Error> {
    T::deserialize(Record(fields))
}

struct Record<'a>(&'a [Filled]);

impl<'de> Deserializer<'de> for Record<'_> {
    type Error = Error;

    fn deserialize_any<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Error> {
        let entries = self.0.iter().map(|filled| (filled.name.as_str(), Value(filled)));
        visitor.visit_map(MapDeserializer::new(entries))
    }

    fn deserialize_unit_struct<V: Visitor<'de>>(
        self,
        _: &str,
        visitor: V,
    ) -> Result<V::Value, Error> {
        visitor.visit_unit()
    }

    forward_to_deserialize_any! {
        bool i8 i16 i32 i64 i128 u8 u16 u32 u64 u128 f32 f64 char str string bytes byte_buf option
        unit newtype_struct seq tuple tuple_struct map struct enum identifier ignored_any
    }
}

struct Value<'a>(&'a Filled);

impl Value<'_> {
    fn unfit(&self, wanted: &str) -> Error {
        Error::custom(format!(
            "field `{}`: {} does not fit {wanted}",
            self.0.name,
            Quoted(&self.0.value)
        ))
    }

    /// With days as 24 hours. Months and years have no fixed length.
    fn exact_duration(&self) -> Option<SignedDuration> {
        let span: Span = self.0.value.parse().ok().filter(|_| self.0.kind == Type::Duration)?;
        span.to_duration(SpanRelativeTo::days_are_24_hours()).ok()
    }
}

impl IntoDeserializer<'_, Error> for Value<'_> {
    type Deserializer = Self;

    fn into_deserializer(self) -> Self {
        self
    }
}

macro_rules! numbers {
    ($($method:ident $visit:ident $number:ty),*) => {$(
        fn $method<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Error> {
            let number = self.0.value.parse::<$number>().ok().filter(|&n| (n as f64).is_finite());
            visitor.$visit(number.ok_or_else(|| self.unfit(stringify!($number)))?)
        }
    )*};
}

impl<'de> Deserializer<'de> for Value<'_> {
    type Error = Error;

    numbers! {
        deserialize_i8 visit_i8 i8, deserialize_i16 visit_i16 i16, deserialize_i32 visit_i32 i32,
        deserialize_i64 visit_i64 i64, deserialize_i128 visit_i128 i128, deserialize_u8 visit_u8 u8,
        deserialize_u16 visit_u16 u16, deserialize_u32 visit_u32 u32, deserialize_u64 visit_u64 u64,
        deserialize_u128 visit_u128 u128, deserialize_f32 visit_f32 f32, deserialize_f64 visit_f64 f64
    }

    fn deserialize_any<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Error> {
        // Of jiff's two types only `Span` reads days, and both read hours.
        let has_days = self.0.kind == Type::Duration && self.0.value.contains(['D', 'W']);
        let in_hours =
            has_days.then(|| self.exact_duration()).flatten().map(|exact| exact.to_string());
        let text = in_hours.as_deref().unwrap_or(&self.0.value);
        visitor
            .visit_str(text)
            .map_err(|cause: Error| Error::custom(format!("field `{}`: {cause}", self.0.name)))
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
        visitor: V,
    ) -> Result<V::Value, Error> {
        let exact =
            self.exact_duration().filter(|_| name == "Duration").ok_or_else(|| self.unfit(name))?;
        let exact = exact.unsigned_abs();
        visitor.visit_seq(SeqDeserializer::new(
            [exact.as_secs(), exact.subsec_nanos().into()].into_iter(),
        ))
    }

    fn deserialize_enum<V: Visitor<'de>>(
        self,
        _: &str,
        variants: &[&str],
        visitor: V,
    ) -> Result<V::Value, Error> {
        let spoken = wordform::snake_case(&self.0.value);
        let variant = variants.iter().find(|variant| wordform::snake_case(variant) == spoken);
        let variant =
            variant.ok_or_else(|| self.unfit(&format!("any of {}", variants.join(", "))))?;
        visitor.visit_enum(variant.into_deserializer())
    }

    forward_to_deserialize_any! {
        bool char str string bytes byte_buf unit unit_struct seq tuple tuple_struct map identifier
        ignored_any
    }
}
