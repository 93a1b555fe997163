//! Resolves a schema, and sums up the result in lines that are easy to compare.

use serde_json::Value;
use wordform_codegen::{Config, Language, Lock, Resolver, Schema};

pub struct Seen {
    pub context: Value,
    pub notes: Vec<String>,
}

pub fn see(sql: &str) -> Seen {
    see_in(Language::Rust, sql)
}

pub fn see_in(language: Language, sql: &str) -> Seen {
    see_with(language, sql, "", &mut Lock::new())
}

pub fn see_with(language: Language, sql: &str, config: &str, lock: &mut Lock) -> Seen {
    let resolver = Resolver::new(language).config(Config::from_toml(config).unwrap());
    Seen::new(&resolver, &Schema::from_sql(sql, None).unwrap(), lock)
}

pub fn text(value: &Value) -> &str {
    value.as_str().unwrap_or_default()
}

pub fn list(value: &Value) -> &[Value] {
    value.as_array().unwrap()
}

pub fn each<'a>(items: &'a Value, key: &str) -> Vec<&'a str> {
    list(items).iter().map(|item| text(&item[key])).collect()
}

impl Seen {
    pub fn new(resolver: &Resolver, schema: &Schema, lock: &mut Lock) -> Self {
        let context = resolver.resolve(schema, lock).unwrap();
        Self { context: serde_json::to_value(&context).unwrap(), notes: context.notes().to_vec() }
    }

    pub fn table(&self, name: &str) -> &Value {
        list(&self.context["tables"]).iter().find(|table| table["name"] == name).unwrap()
    }

    pub fn tables(&self, key: &str) -> Vec<&str> {
        each(&self.context["tables"], key)
    }

    pub fn columns(&self, table: &str, key: &str) -> Vec<&str> {
        each(&self.table(table)["columns"], key)
    }

    /// `kind field Target` for each relation.
    pub fn relations(&self, table: &str) -> Vec<String> {
        let line = |one: &Value| {
            [&one["kind"], &one["field"], &one["target"]["type_name"]].map(text).join(" ")
        };
        list(&self.table(table)["relations"]).iter().map(line).collect()
    }

    /// `schema.table(column type, ...)` for each table, with `*` on a key and `->` to a parent.
    pub fn outline(&self) -> Vec<String> {
        list(&self.context["tables"]).iter().map(outline).collect()
    }
}

fn outline(table: &Value) -> String {
    let columns = list(&table["columns"]).iter().map(|column| {
        let star = if column["primary_key"] == true { "*" } else { "" };
        format!("{star}{} {}", text(&column["name"]), text(&column["type"]))
    });
    let keys = list(&table["foreign_keys"]).iter().map(|key| {
        let side = |side: &str| {
            list(&key["columns"]).iter().map(|pair| text(&pair[side]["name"])).collect::<Vec<_>>()
        };
        format!(
            "{} -> {}.{}",
            side("child").join("+"),
            text(&key["parent"]["name"]),
            side("parent").join("+")
        )
    });
    let schema = table["schema"].as_str().map(|schema| format!("{schema}.")).unwrap_or_default();
    format!(
        "{schema}{}({})",
        text(&table["name"]),
        columns.chain(keys).collect::<Vec<_>>().join(", ")
    )
}
