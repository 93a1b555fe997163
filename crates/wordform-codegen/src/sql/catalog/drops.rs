//! Drops things together with all that depends on them.
//!
//! `CASCADE` is taken for granted, since a script that needed it and lacked it would not have run.

use super::{Catalog, DraftTable, Reference, UserType};
use crate::schema::{Column, Dialect, IndexDefinition, IndexKind, Name};
use crate::sql::text::expression;

impl Catalog {
    pub(crate) fn drop_table(&mut self, position: usize) {
        for table in self.descendants(position).into_iter().chain([position]) {
            self.drop_keys_to(table, |_| true);
            for parent in self.tables[table].parents.clone() {
                self.unlink_child(parent, table);
            }
            self.release(table);
            self.tables[table].is_dropped = true;
        }
    }

    /// Drops the affected foreign keys that point at `parent`, as only PostgreSQL does. In the
    /// other databases the key stays, and points at the next table that gets the name.
    fn drop_keys_to(&mut self, parent: usize, is_affected: impl Fn(&Reference) -> bool) {
        if self.dialect != Dialect::Postgres {
            return;
        }
        for (child, at) in self.keys_to(parent).into_iter().rev() {
            if is_affected(&self.tables[child].references[at]) {
                self.tables[child].references.remove(at);
            }
        }
    }

    pub(crate) fn drop_index(&mut self, table: usize, id: usize) {
        if self.tables[table].indexes.remove(&id).is_some_and(|index| index.is_unique()) {
            self.drop_keys_to(table, |key| key.parent_index == Some(id));
        }
    }

    fn drop_indexes(
        &mut self,
        table: usize,
        is_affected: impl Fn(&DraftTable, &IndexDefinition) -> bool,
    ) {
        let own = &self.tables[table];
        let affected = own.indexes.iter().filter(|(_, index)| is_affected(own, index));
        for id in affected.map(|(&id, _)| id).collect::<Vec<_>>() {
            self.drop_index(table, id);
        }
    }

    pub(crate) fn drop_primary_key(&mut self, table: usize) {
        self.drop_indexes(table, |_, index| index.kind == IndexKind::PrimaryKey);
    }

    /// Tells whether there was such a key.
    pub(crate) fn drop_foreign_key(&mut self, table: usize, name: &str) -> bool {
        let own = &self.tables[table];
        let found = own.references.iter().position(|key| own.is_named(key.name.as_ref(), name));
        found.map(|at| self.tables[table].references.remove(at)).is_some()
    }

    /// Drops a foreign key, a check or another constraint, and tells whether there was one.
    pub(crate) fn drop_constraint(&mut self, table: usize, name: &str) -> bool {
        if self.drop_foreign_key(table, name) {
            return true;
        }
        let own = &self.tables[table];
        if let Some(check) = own.checks.iter().find(|check| own.is_named(check.name.as_ref(), name))
        {
            let name = check.name.clone();
            for table in self.descendants(table).into_iter().chain([table]) {
                self.tables[table].checks.retain(|check| check.name != name);
            }
        } else if let Some(id) = own.index_named(name) {
            self.drop_index(table, id);
        } else {
            return false;
        }
        true
    }

    /// Drops a column from a table, and from each child that has it for no other reason.
    pub(crate) fn drop_column(&mut self, position: usize, column: &str, is_only: bool) {
        self.drop_own_column(position, column);
        for child in self.descendants(position) {
            let own = &self.tables[child];
            if own.parents.iter().any(|&parent| self.tables[parent].find(column).is_some()) {
                continue;
            }
            if !is_only && (own.is_partition || own.inherited.contains(column)) {
                self.drop_own_column(child, column);
            } else {
                self.tables[child].inherited.remove(column);
            }
        }
    }

    fn drop_own_column(&mut self, table: usize, column: &str) {
        let Some(at) = self.tables[table].find(column) else { return };
        let name = self.tables[table].columns[at].name.clone();
        if self.dialect == Dialect::MySql {
            // MySQL keeps the rest of an index.
            for index in self.tables[table].indexes.values_mut() {
                index.parts.retain(|part| part.text != name);
            }
        }
        self.drop_indexes(table, |_, index| {
            index.parts.is_empty()
                || index.included.contains(&name)
                || index.parts.iter().any(|part| part.is_column && part.text == name)
        });
        self.tables[table].references.retain(|key| !key.columns.contains(&name));
        let computed = self.drop_expressions(table, |own, sql| own.columns_in(sql).contains(&at));
        self.tables[table].remove(at);
        computed.iter().for_each(|column| self.drop_own_column(table, column));
    }

    /// Drops the indexes and checks with an affected expression, and returns the columns with one.
    fn drop_expressions(
        &mut self,
        table: usize,
        is_affected: impl Fn(&DraftTable, &str) -> bool,
    ) -> Vec<String> {
        self.drop_indexes(table, |own, index| {
            let parts = index.parts.iter().filter(|part| !part.is_column).map(|part| &part.text);
            parts.chain(&index.condition).any(|sql| is_affected(own, sql))
        });
        let own = &mut self.tables[table];
        let mut checks = std::mem::take(&mut own.checks);
        checks.retain(|check| !is_affected(own, &check.condition));
        own.checks = checks;
        let is_computed =
            |column: &&Column| column.generated.as_ref().is_some_and(|sql| is_affected(own, sql));
        own.columns.iter().filter(is_computed).map(|column| column.name.clone()).collect()
    }

    pub(crate) fn drop_function(&mut self, function: &str) {
        let dialect = self.dialect;
        let calls = |sql: &str| expression::calls(sql, function, dialect);
        for table in 0..self.tables.len() {
            for column in self.drop_expressions(table, |_, sql| calls(sql)) {
                self.drop_own_column(table, &column);
            }
            for column in &mut self.tables[table].columns {
                column.default.take_if(|default| calls(&default.sql));
            }
        }
    }

    pub(crate) fn drop_type(&mut self, name: &Name) {
        let mut waiting = vec![name.clone()];
        while let Some(name) = waiting.pop() {
            if let Some(UserType::Enum(position)) = self.types.remove(&name) {
                // The enum keeps its position but loses its name. An unnamed enum is generated only
                // if a column uses it, and those columns are dropped below.
                self.enums[position].name = None;
            }
            let has_it = |column: &Column| column.sql_type.user_type.as_ref() == Some(&name);
            let domains = self.types.iter().filter_map(|(other, definition)| {
                matches!(definition, UserType::Domain(domain) if has_it(domain)).then_some(other)
            });
            waiting.extend(domains.cloned());
            for table in 0..self.tables.len() {
                while let Some(column) = self.tables[table].columns.iter().find(|own| has_it(own)) {
                    self.drop_own_column(table, &column.name.clone());
                }
            }
        }
    }

    pub(crate) fn drop_schema(&mut self, schema: &Option<String>) {
        let tables = self.live_tables().filter(|(_, table)| table.name.schema == *schema);
        for table in tables.map(|(at, _)| at).collect::<Vec<_>>() {
            self.drop_table(table);
        }
        let types = self.types.keys().filter(|name| name.schema == *schema);
        for name in types.cloned().collect::<Vec<_>>() {
            self.drop_type(&name);
        }
    }
}
