//! Plans tables for a TOML list of models, by Rails' conventions.
//!
//! `file` is the shape of the TOML, and `field` turns a field into a column. This file names the
//! tables and adds their keys, timestamps and join tables. For example, a model `Comment` with
//! `belongs_to = ["post"]` becomes a table `comments` with `id`, an indexed `post_id`, `created_at`
//! and `updated_at`.

mod field;
mod file;

use std::collections::{BTreeSet, HashMap, HashSet};
use std::ops::Range;

use field::required;
use file::{BelongsTo, File, Model, OnDelete};
use wordform::Inflector;

use crate::error::{Error, Quoted, Result};
use crate::schema::{Column, Dialect, ForeignKey, Index, KeyRules, Kind, Name, Schema, Table};

impl Schema {
    /// Plans the tables for a TOML list of models as Rails would: plural names, an `id`,
    /// timestamps, indexed `_id` columns and join tables.
    ///
    /// ```
    /// use wordform_codegen::{Dialect, Language, Lock, Resolver, Schema};
    ///
    /// let models = "[[models]]\nname = 'Person'\nfields.name = 'string'";
    /// let schema = Schema::from_models(models, Dialect::Sqlite, &wordform::Inflector::new())?;
    /// let context = Resolver::new(Language::Sql).resolve(&schema, &mut Lock::new())?;
    /// assert_eq!(serde_json::to_value(&context)?["tables"][0]["name"], "people");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the text is not such a list, names an unknown type or model, or defines a thing twice.
    pub fn from_models(text: &str, dialect: Dialect, inflector: &Inflector) -> Result<Self, Error> {
        let File { models, .. } = crate::stored::from_toml(text)?;
        if models.is_empty() {
            return Err(Error::new("it holds no models"));
        }
        let mut planner =
            Planner { text, dialect, inflector, positions: HashMap::new(), names: Vec::new() };
        let mut taken = HashSet::new();
        for model in &models {
            planner.name(model, &mut taken)?;
        }
        let tables = models.iter().enumerate().map(|(at, model)| planner.table(at, model));
        let mut tables = tables.collect::<Result<Vec<_>>>()?;
        tables.extend(planner.join_tables(&models, &mut taken)?);
        Ok(Self {
            dialect,
            is_planned: true,
            tables,
            enums: Vec::new(),
            gaps: Vec::new(),
            sources: None,
            notes: Vec::new(),
        })
    }
}

struct Planner<'a> {
    text: &'a str,
    dialect: Dialect,
    inflector: &'a Inflector,
    /// Each model's position, by its singular name in snake case.
    positions: HashMap<String, usize>,
    /// Each model's singular name and its table's name.
    names: Vec<(String, String)>,
}

impl Planner<'_> {
    fn error(&self, span: Range<usize>, message: String) -> Error {
        Error::at_offset(self.text, span.start, message)
    }

    fn snake_case(&self, name: &str, span: Range<usize>) -> Result<String> {
        let words = Some(self.inflector.snake_case(name)).filter(|words| !words.is_empty());
        words.ok_or_else(|| {
            self.error(span, format!("the name {} has no letter or digit", Quoted(name)))
        })
    }

    fn name(&mut self, model: &Model, taken: &mut HashSet<String>) -> Result<()> {
        let words = self.snake_case(model.name.get_ref(), model.name.span())?;
        let table =
            model.table.clone().unwrap_or_else(|| self.inflector.plural(&words).into_owned());
        if self.positions.insert(words.clone(), self.names.len()).is_some()
            || !taken.insert(table.to_lowercase())
        {
            let message = format!("another model has this name, or the table {}", Quoted(&table));
            return Err(self.error(model.name.span(), message));
        }
        self.names.push((words, table));
        Ok(())
    }

    /// Finds `Tag` by `Tag`, `tag` or `tags`.
    fn find(&self, name: &str, span: Range<usize>) -> Result<usize> {
        let words = self.inflector.snake_case(name);
        let found = self
            .positions
            .get(&words)
            .or_else(|| self.positions.get(&*self.inflector.singular(&words)));
        found
            .copied()
            .ok_or_else(|| self.error(span, format!("there is no model {}", Quoted(name))))
    }

    fn id_column(&self, name: &str) -> Column {
        required(name, Kind::signed(64), Vec::new(), self.dialect)
    }

    fn table(&self, position: usize, model: &Model) -> Result<Table> {
        let mut table = Table {
            name: Name::unqualified(&self.names[position].1),
            comment: model.comment.clone(),
            columns: vec![Column { is_auto_increment: true, ..self.id_column("id") }],
            primary_key: vec![0],
            ..Table::default()
        };
        let timestamps =
            ["created_at", "updated_at"].into_iter().filter(|_| model.timestamps.unwrap_or(true));
        let mut taken: HashSet<String> =
            timestamps.clone().chain(["id"]).map(str::to_owned).collect();
        let mut claim = |name: String, span| match taken.insert(name.clone()) {
            true => Ok(name),
            false => {
                Err(self.error(span, format!("the model has a column {} already", Quoted(&name))))
            }
        };

        for association in &model.belongs_to {
            let (span, own) = (association.span(), &association.get_ref().0);
            let parent = self.find(own.model.as_ref().unwrap_or(&own.name), span.clone())?;
            let name =
                claim(format!("{}_id", self.snake_case(&own.name, span.clone())?), span.clone())?;
            if matches!(own.on_delete, Some(OnDelete::Nullify)) && !own.null {
                return Err(
                    self.error(span, "`on_delete = \"nullify\"` needs `null = true`".to_owned())
                );
            }
            self.add_reference(&mut table, &name, parent, own);
        }
        let mut fields: Vec<_> = model.fields.iter().collect();
        fields.sort_by_key(|(name, _)| name.span().start);
        for (written, field) in fields {
            let (span, field) = (written.span(), &field.0);
            let name = claim(self.snake_case(written.get_ref(), span.clone())?, span.clone())?;
            if field.unique || field.index {
                let columns = vec![table.columns.len()];
                table.indexes.push(Index { name: None, columns, is_unique: field.unique });
            }
            table
                .columns
                .push(field.column(&name, self.dialect).map_err(|cause| self.error(span, cause))?);
        }
        table.columns.extend(
            timestamps.map(|name| required(name, Kind::DateTime, Vec::new(), self.dialect)),
        );
        Ok(table)
    }

    fn add_reference(&self, table: &mut Table, name: &str, parent: usize, association: &BelongsTo) {
        let columns = vec![table.columns.len()];
        let on_delete = association.on_delete.map(|action| match action {
            OnDelete::Cascade => "CASCADE",
            OnDelete::Nullify => "SET NULL",
            OnDelete::Restrict => "RESTRICT",
        });
        table.columns.push(Column { is_nullable: association.null, ..self.id_column(name) });
        table.indexes.push(Index {
            name: None,
            columns: columns.clone(),
            is_unique: association.unique,
        });
        table.foreign_keys.push(ForeignKey {
            name: None,
            columns,
            parent,
            parent_columns: vec![0],
            rules: KeyRules { on_delete, ..KeyRules::default() },
        });
    }

    /// One table for each pair of models, whichever of them declares it.
    fn join_tables(&self, models: &[Model], taken: &mut HashSet<String>) -> Result<Vec<Table>> {
        let (mut tables, mut pairs) = (Vec::new(), BTreeSet::new());
        for (own, model) in models.iter().enumerate() {
            for other in &model.has_and_belongs_to_many {
                let mut pair = [own, self.find(other.get_ref(), other.span())?];
                pair.sort_by_key(|&at| &self.names[at].1);
                if !pairs.insert(pair) {
                    continue;
                }
                let name = join_table_name(&self.names[pair[0]].1, &self.names[pair[1]].1);
                if pair[0] == pair[1] || !taken.insert(name.to_lowercase()) {
                    let message = format!(
                        "cannot make the join table {}; write it as a model with two `belongs_to`",
                        Quoted(&name)
                    );
                    return Err(self.error(other.span(), message));
                }
                let mut table = Table {
                    name: Name::unqualified(name),
                    primary_key: vec![0, 1],
                    ..Table::default()
                };
                let association =
                    BelongsTo { on_delete: Some(OnDelete::Cascade), ..BelongsTo::default() };
                for parent in pair {
                    self.add_reference(
                        &mut table,
                        &format!("{}_id", self.names[parent].0),
                        parent,
                        &association,
                    );
                }
                // The primary key serves as the first column's index.
                table.indexes.remove(0);
                tables.push(table);
            }
        }
        Ok(tables)
    }
}

/// Joins two table names, giving a shared prefix only once: `music_artists` and `music_records`
/// make `music_artists_records`.
fn join_table_name(first: &str, second: &str) -> String {
    let prefixes = first.rmatch_indices('_').map(|(at, _)| &first[..=at]);
    let rest = prefixes.filter_map(|prefix| second.strip_prefix(prefix)).next();
    format!("{first}_{}", rest.unwrap_or(second))
}
