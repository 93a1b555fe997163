//! The shape of a TOML list of models.

use std::collections::BTreeMap;
use std::fmt;
use std::marker::PhantomData;

use serde::de::value::MapAccessDeserializer;
use serde::de::{IgnoredAny, MapAccess, Visitor};
use serde::{Deserialize, Deserializer};
use toml::Spanned;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct File {
    #[serde(rename = "version")]
    _version: Option<IgnoredAny>,
    pub(super) models: Vec<Model>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields, expecting = "a [[models]] table")]
pub(super) struct Model {
    pub(super) name: Spanned<String>,
    pub(super) table: Option<String>,
    pub(super) comment: Option<String>,
    pub(super) timestamps: Option<bool>,
    #[serde(default)]
    pub(super) fields: BTreeMap<Spanned<String>, StringOrTable<Field>>,
    #[serde(default)]
    pub(super) belongs_to: Vec<Spanned<StringOrTable<BelongsTo>>>,
    #[serde(default)]
    pub(super) has_and_belongs_to_many: Vec<Spanned<String>>,
}

#[derive(Default, Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct Field {
    pub(super) r#type: String,
    pub(super) null: Option<bool>,
    pub(super) default: Option<toml::Value>,
    pub(super) limit: Option<u32>,
    pub(super) precision: Option<u32>,
    pub(super) scale: Option<u32>,
    #[serde(default)]
    pub(super) unique: bool,
    #[serde(default)]
    pub(super) index: bool,
    pub(super) comment: Option<String>,
}

#[derive(Default, Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct BelongsTo {
    pub(super) name: String,
    pub(super) model: Option<String>,
    #[serde(default)]
    pub(super) null: bool,
    #[serde(default)]
    pub(super) unique: bool,
    pub(super) on_delete: Option<OnDelete>,
}

#[derive(Clone, Copy, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(super) enum OnDelete {
    Cascade,
    Nullify,
    Restrict,
}

impl From<String> for Field {
    fn from(r#type: String) -> Self {
        Self { r#type, ..Self::default() }
    }
}

impl From<String> for BelongsTo {
    fn from(name: String) -> Self {
        Self { name, ..Self::default() }
    }
}

/// A value written either as a table or, for short, as a string that gives its main field. Serde's
/// untagged enums would do the same, but lose the cause of an error.
pub(super) struct StringOrTable<T>(pub(super) T);

impl<'de, T: Deserialize<'de> + From<String>> Deserialize<'de> for StringOrTable<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_any(StringOrTableVisitor(PhantomData)).map(Self)
    }
}

struct StringOrTableVisitor<T>(PhantomData<T>);

impl<'de, T: Deserialize<'de> + From<String>> Visitor<'de> for StringOrTableVisitor<T> {
    type Value = T;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a string or a table")
    }

    fn visit_str<E>(self, text: &str) -> Result<T, E> {
        Ok(text.to_owned().into())
    }

    fn visit_map<A: MapAccess<'de>>(self, map: A) -> Result<T, A::Error> {
        T::deserialize(MapAccessDeserializer::new(map))
    }
}
