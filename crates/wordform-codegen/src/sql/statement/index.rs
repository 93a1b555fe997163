//! Reads the statements on indexes, and the list of what an index is on.

use super::Creation;
use crate::error::{Quoted, Result};
use crate::schema::{Dialect, IndexDefinition, IndexKind, IndexPart, Name};
use crate::sql::catalog::{Catalog, Constraint, Rule};
use crate::sql::text::{Cursor, Token, TokenKind, spell};

impl Catalog {
    /// Reads what follows `CREATE [UNIQUE] INDEX`.
    pub(super) fn create_index(
        &mut self,
        mut cursor: Cursor<'_>,
        creation: &Creation<'_>,
    ) -> Result<()> {
        let line = cursor.line();
        cursor.eat("CONCURRENTLY");
        cursor.eat("IF NOT EXISTS");
        let name = if cursor.at("ON") { None } else { Some(cursor.qualified_name()?.local) };
        cursor.skip_to(&["ON"])?;
        cursor.expect("ON")?;
        cursor.eat("ONLY");
        let table = self.find(&cursor.qualified_name()?);
        let kind =
            if creation.has(&["UNIQUE"]) { IndexKind::UniqueIndex } else { IndexKind::Index };
        let mut index = read_definition(kind, &mut cursor)?;
        if !cursor.is_empty() {
            return Err(cursor.expected("the end of the index; is a `;` missing?"));
        }
        let special =
            IndexDefinition::SPECIAL_METHODS.into_iter().find(|word| creation.has(&[word]));
        index.method = special.map(str::to_owned).or(index.method);
        // An index may also be on a materialized view.
        let Some(table) = table.filter(|&at| !self.tables[at].has_unknown_columns()) else {
            self.other_relations.extend(name);
            return Ok(());
        };
        if let Some(name) = name.as_ref().filter(|_| creation.has(&["REPLACE"])) {
            self.tables[table]
                .index_named(name)
                .into_iter()
                .for_each(|id| self.drop_index(table, id));
        }
        if let Err(error) =
            self.constrain(table, vec![Constraint { name, rule: Rule::Index(index), line }])
        {
            self.notes.push(format!("left out an index: {}", error.message()));
        }
        Ok(())
    }

    /// Reads what follows `ALTER INDEX`.
    pub(super) fn alter_index(&mut self, mut cursor: Cursor<'_>) -> Result<()> {
        cursor.eat("IF EXISTS");
        let found = self.find_index(&cursor.qualified_name()?);
        if cursor.eat("RENAME TO") {
            match found {
                Some((table, id)) => self.rename_index(table, id, cursor.name()?),
                None => _ = self.other_relations.insert(cursor.name()?),
            }
        }
        Ok(())
    }

    /// Reads what follows the name in `DROP INDEX`, which in MySQL is the table.
    pub(super) fn read_index_drop(
        &mut self,
        name: &Name,
        mut rest: Cursor<'_>,
        may_be_missing: bool,
    ) -> Result<()> {
        let found = if rest.eat("ON") {
            let table = self.find(&rest.qualified_name()?);
            let Some(table) = table.filter(|&at| !self.tables[at].has_unknown_columns()) else {
                return Ok(());
            };
            self.tables[table].index_named(&name.local).map(|id| (table, id))
        } else {
            self.find_index(name)
        };
        match found {
            Some((table, id)) => self.drop_index(table, id),
            // A dump may start by dropping everything, before it has created any table.
            None if may_be_missing || self.tables.is_empty() => {}
            None if self.other_relations.contains(&name.local) => {}
            None => self.note_unknown("index", &name.local),
        }
        Ok(())
    }

    pub(super) fn note_unknown(&mut self, what: &str, name: &str) {
        let name = Quoted(name);
        self.notes.push(format!("no {what} {name} is known here, so nothing was changed"));
    }
}

/// Reads from an index's method or its opening bracket to the end of its options.
pub(super) fn read_definition(kind: IndexKind, cursor: &mut Cursor<'_>) -> Result<IndexDefinition> {
    let mut index = IndexDefinition { kind, ..IndexDefinition::default() };
    read_options(&mut index, cursor)?;
    let group = cursor.group()?;
    if group.is_empty() {
        return Err(group.expected("a column"));
    }
    index.parts = group.list()?.into_iter().map(read_part).collect::<Result<_>>()?;
    read_options(&mut index, cursor)?;
    Ok(index)
}

/// Options that do not change what an index holds: alone, and with one value after.
#[rustfmt::skip]
const IGNORED_OPTIONS: &[&str] = &[
    "NULLS DISTINCT", "VISIBLE", "INVISIBLE", "IGNORED", "NOT IGNORED", "CLUSTERED", "NONCLUSTERED",
    "NOWAIT",
];
#[rustfmt::skip]
const IGNORED_OPTIONS_WITH_VALUE: &[&str] = &[
    "WITH PARSER", "WITH", "USING INDEX TABLESPACE", "TABLESPACE", "COMMENT", "KEY_BLOCK_SIZE",
    "ALGORITHM", "LOCK", "WAIT", "ENGINE_ATTRIBUTE", "SECONDARY_ENGINE_ATTRIBUTE", "M", "DISTANCE",
];

fn read_options(index: &mut IndexDefinition, cursor: &mut Cursor<'_>) -> Result<()> {
    loop {
        if cursor.eat_any(IGNORED_OPTIONS).is_some() {
        } else if cursor.eat_any(IGNORED_OPTIONS_WITH_VALUE).is_some() {
            cursor.eat("=");
            cursor.skip()?;
        } else if cursor.eat("NULLS NOT DISTINCT") {
            index.has_equal_nulls = true;
        } else if cursor.eat("USING") {
            index.method = Some(cursor.name()?.to_ascii_lowercase()).filter(|name| name != "btree");
        } else if cursor.eat("INCLUDE") {
            index.included =
                cursor.group()?.list()?.iter_mut().map(Cursor::name).collect::<Result<_>>()?;
        } else if cursor.eat("WHERE") {
            index.condition = Some(spell(cursor.take_until(&["DEFERRABLE", "INITIALLY"])?.rest));
        } else {
            return Ok(());
        }
    }
}

/// One of the parts in `(a, lower(b) DESC, c(10), d gin_trgm_ops)`.
fn read_part(mut part: Cursor<'_>) -> Result<IndexPart> {
    let mut read = IndexPart::default();
    let mut value = part.take_until(&["ASC", "DESC", "NULLS FIRST", "NULLS LAST", "WITH"])?;
    part.eat("ASC");
    read.order = Some(spell(part.take_until(&["WITH"])?.rest)).filter(|order| !order.is_empty());
    read.operator = part.eat("WITH").then(|| spell(part.rest));

    let whole = value;
    if value.dialect == Dialect::Postgres {
        // What follows the column, call or brackets is a collation and a class of operators.
        _ = value.path();
        if value.at("(") {
            value.skip()?;
        }
        let head = value.since(&whole);
        if value.eat("COLLATE") {
            value.path()?;
        }
        read.operator_class = (!value.is_empty()).then(|| spell(value.rest));
        value = Cursor::new(head, value.dialect);
    }
    let mut after_name = value;
    let name = after_name.name().ok();
    if let [open, size, _] = after_name.rest
        && value.dialect == Dialect::MySql
        && open.is("(")
        && size.kind == TokenKind::Number
    {
        read.length = size.text.parse().ok();
        after_name.skip()?;
    }
    let is_alone =
        after_name.is_empty() || after_name.at_any(&["COLLATE", "AUTOINCREMENT", "WITHOUT"]);
    read.is_column = name.is_some() && is_alone;
    read.text =
        name.filter(|_| is_alone).unwrap_or_else(|| spell(&without_redundant_brackets(value.rest)));
    Ok(read)
}

/// pg_dump writes `(name)::text`, which Alembic would not match with the database's `name::text`.
fn without_redundant_brackets<'a>(tokens: &[Token<'a>]) -> Vec<Token<'a>> {
    let mut kept: Vec<Token<'a>> = Vec::new();
    for &token in tokens {
        if let [.., before, open, name, close] = kept[..]
            && token.is("::")
            && !before.is_name()
            && (open.is("(") && name.is_name() && close.is(")"))
        {
            kept.truncate(kept.len() - 3);
            kept.push(Token { follows_space: open.follows_space, ..name });
        }
        kept.push(token);
    }
    kept
}
