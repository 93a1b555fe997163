//! Reads PostgreSQL's enums, domains and composite types.

use super::catalog::{Catalog, UserType};
use super::cursor::Cursor;
use crate::error::Result;
use crate::schema::{Enum, Name};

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
        self.types.insert(name, UserType::Domain(definition.column));
        Ok(())
    }

    /// Reads what follows `ALTER TYPE`.
    pub(super) fn alter_type(&mut self, mut cursor: Cursor<'_>) -> Result<()> {
        let Some((name, &UserType::Enum(position))) = self.find_type(&cursor.qualified_name()?)
        else {
            return Ok(());
        };
        let name = name.clone();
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
        } else if cursor.eat("RENAME TO") {
            let new = Name { schema: name.schema.clone(), local: cursor.name()? };
            self.types.remove(&name);
            self.types.insert(new.clone(), UserType::Enum(position));
            self.enums[position].name = Some(new);
        }
        Ok(())
    }

    pub(super) fn drop_type(&mut self, written: &Name) {
        let name = self.find_type(written).map(|(name, _)| name.clone());
        if let Some(UserType::Enum(position)) = name.and_then(|name| self.types.remove(&name)) {
            // Like a MySQL enum, it now appears only if a column still has it.
            self.enums[position].name = None;
        }
    }
}
