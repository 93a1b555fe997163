//! Renames things, and updates all that refers to them.

use super::default_names::mysql_key_stem;
use super::{Catalog, UserType};
use crate::error::Result;
use crate::schema::{Dialect, IndexKind, Name};

impl Catalog {
    pub(crate) fn rename_table(&mut self, position: usize, name: Name, line: usize) -> Result<()> {
        let keys = if self.keys_follow_renames { self.keys_to(position) } else { Vec::new() };
        self.refuse_taken(&name, Some(position), line)?;
        self.release(position);
        self.positions.entry(self.key(&name)).or_default().push(position);
        for (child, at) in keys {
            self.tables[child].references[at].candidates = vec![name.clone()];
        }
        let table = &mut self.tables[position];
        if self.dialect == Dialect::MySql {
            let (old, new) = (mysql_key_stem(&table.name), mysql_key_stem(&name));
            for key in table.references.iter_mut().filter_map(|key| key.name.as_mut()) {
                if key.starts_with(&old) {
                    key.replace_range(..old.len(), &new);
                }
            }
        }
        table.name = name;
        Ok(())
    }

    /// Takes pairs of an old name and a new one.
    pub(crate) fn rename_columns(
        &mut self,
        position: usize,
        pairs: &[(String, String)],
        line: usize,
    ) -> Result<()> {
        let dialect = self.dialect;
        let renamed = |name: &str| {
            let pair = pairs.iter().find(|(old, _)| dialect.fold(old) == dialect.fold(name));
            pair.map(|(_, new)| new.clone())
        };
        for table in [position].into_iter().chain(self.descendants(position)) {
            self.tables[table].rename_columns(renamed, line)?;
            for (child, at) in self.keys_to(table) {
                for column in &mut self.tables[child].references[at].parent_columns {
                    *column = renamed(column).unwrap_or_else(|| column.clone());
                }
            }
        }
        Ok(())
    }

    pub(crate) fn rename_index(&mut self, table: usize, id: usize, name: String) {
        self.record_name(table, Some(&name));
        if let Some(index) = self.tables[table].indexes.get_mut(&id) {
            index.name = Some(name);
            if index.kind == IndexKind::Implied {
                index.kind = IndexKind::Index;
            }
        }
    }

    /// Renames a foreign key or a check, and tells whether there was one.
    pub(crate) fn rename_constraint(&mut self, table: usize, old: &str, new: &String) -> bool {
        self.record_name(table, Some(new));
        let own = &mut self.tables[table];
        let keys = own.references.iter_mut().map(|key| &mut key.name);
        let mut names = keys.chain(own.checks.iter_mut().map(|check| &mut check.name)).flatten();
        names.find(|name| *name == old).map(|name| name.clone_from(new)).is_some()
    }

    pub(crate) fn rename_type(&mut self, old: &Name, new: Name) {
        let Some(definition) = self.types.remove(old) else { return };
        if let UserType::Enum(position) = definition {
            self.enums[position].name = Some(new.clone());
        }
        self.types.insert(new.clone(), definition);
        let domains = self.types.values_mut().filter_map(|other| match other {
            UserType::Domain(domain) => Some(&mut **domain),
            _ => None,
        });
        for column in self.tables.iter_mut().flat_map(|table| &mut table.columns).chain(domains) {
            let sql_type = &mut column.sql_type;
            if sql_type.user_type.as_ref() == Some(old) {
                sql_type.text = new.in_postgres() + &"[]".repeat(sql_type.dimensions);
                sql_type.user_type = Some(new.clone());
                if !sql_type.is_domain {
                    sql_type.name = new.local.to_ascii_lowercase();
                }
            }
        }
    }

    pub(crate) fn rename_schema(
        &mut self,
        old: &Option<String>,
        new: &Option<String>,
        line: usize,
    ) -> Result<()> {
        let moved = |name: &Name| Name { schema: new.clone(), local: name.local.clone() };
        let tables = self.live_tables().filter(|(_, table)| table.name.schema == *old);
        for (at, name) in tables.map(|(at, table)| (at, moved(&table.name))).collect::<Vec<_>>() {
            self.rename_table(at, name, line)?;
        }
        let types = self.types.keys().filter(|name| name.schema == *old);
        for name in types.cloned().collect::<Vec<_>>() {
            self.rename_type(&name, moved(&name));
        }
        Ok(())
    }
}
