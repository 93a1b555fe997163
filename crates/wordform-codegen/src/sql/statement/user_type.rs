//! Reads PostgreSQL's enums, domains and composite types.

use super::alter_column::change_column;
use crate::error::Result;
use crate::schema::{Enum, Name};
use crate::sql::catalog::{Catalog, UserType};
use crate::sql::text::Cursor;

impl Catalog {
    /// Reads what follows `CREATE TYPE`.
    pub(super) fn create_type(&mut self, mut cursor: Cursor<'_>) -> Result<()> {
        let name = self.full_name(&cursor.qualified_name()?);
        if self.types.contains_key(&name) {
            return Ok(());
        }
        if cursor.eat("AS ENUM") {
            let labels =
                cursor.group()?.list()?.iter_mut().map(Cursor::string).collect::<Result<_>>()?;
            self.types.insert(name.clone(), UserType::Enum(self.enums.len()));
            self.enums.push(Enum::new(Some(name), labels));
        } else if cursor.eat("AS") && cursor.at("(") {
            let mut columns = Vec::new();
            for mut part in cursor.group()?.list()? {
                columns.push(self.column_definition(&mut part)?.column);
            }
            self.types.insert(name, UserType::Composite(columns));
        }
        Ok(())
    }

    /// Reads what follows `CREATE DOMAIN`.
    pub(super) fn create_domain(&mut self, mut cursor: Cursor<'_>) -> Result<()> {
        let name = self.full_name(&cursor.qualified_name()?);
        cursor.eat("AS");
        let column = self.typed_column(name.local.clone(), &mut cursor)?;
        let definition = self.column_options(column, &mut cursor)?;
        self.types.insert(name, UserType::Domain(Box::new(definition.column)));
        Ok(())
    }

    /// Reads what follows `ALTER TYPE` or `ALTER DOMAIN`.
    pub(super) fn alter_type(&mut self, mut cursor: Cursor<'_>) -> Result<()> {
        let Some((name, _)) = self.find_type(&cursor.qualified_name()?) else { return Ok(()) };
        let name = name.clone();
        if cursor.eat("RENAME TO") {
            self.rename_type(&name, Name { local: cursor.name()?, ..name.clone() });
        } else if cursor.eat("SET SCHEMA") {
            self.rename_type(&name, Name { schema: self.schema(&cursor.name()?), ..name.clone() });
        } else {
            match self.types.get_mut(&name) {
                Some(&mut UserType::Enum(position)) => self.alter_enum(position, cursor)?,
                Some(UserType::Domain(domain)) => {
                    change_column(domain, cursor)?;
                    // A column of a domain that is now `NOT NULL` can hold no null either.
                    let columns = self.tables.iter_mut().flat_map(|table| &mut table.columns);
                    for column in
                        columns.filter(|own| own.sql_type.user_type.as_ref() == Some(&name))
                    {
                        column.is_nullable &= domain.is_nullable || column.sql_type.dimensions > 0;
                    }
                }
                _ => {}
            }
        }
        Ok(())
    }

    fn alter_enum(&mut self, position: usize, mut cursor: Cursor<'_>) -> Result<()> {
        let labels = &mut self.enums[position].labels;
        if cursor.eat("ADD VALUE") {
            cursor.eat("IF NOT EXISTS");
            let label = cursor.string()?;
            let mut at = None;
            if let Some(side) = cursor.eat_any(&["BEFORE", "AFTER"]) {
                let neighbour = cursor.string()?;
                at = labels.iter().position(|other| *other == neighbour);
                at = at.map(|at| at + usize::from(side == "AFTER"));
            }
            if !labels.contains(&label) {
                labels.insert(at.unwrap_or(labels.len()), label);
            }
        } else if cursor.eat("RENAME VALUE") {
            let old = cursor.string()?;
            cursor.expect("TO")?;
            if let Some(label) = labels.iter_mut().find(|label| **label == old) {
                *label = cursor.string()?;
            }
        }
        Ok(())
    }
}
