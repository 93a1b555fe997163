//! Reads the type of a column.

use crate::error::Result;
use crate::schema::{Column, Dialect, Enum, Kind, Name, SqlType};
use crate::sql::catalog::{Catalog, UserType};
use crate::sql::text::{Cursor, TokenKind, spell};

/// Words that continue a type's name in PostgreSQL and MySQL.
#[rustfmt::skip]
const NAME_WORDS: &[&str] = &[
    "precision", "varying", "char", "character", "varchar", "varbinary", "with time zone",
    "without time zone", "year", "month", "day", "hour", "minute", "second", "to",
];
const MODIFIERS: &[&str] =
    &["unsigned", "zerofill", "signed", "binary", "ascii", "unicode", "byte"];

/// In SQLite, any words up to one of these are the type.
#[rustfmt::skip]
const SQLITE_OPTIONS: &[&str] = &[
    "CONSTRAINT", "PRIMARY", "NOT", "NULL", "UNIQUE", "CHECK", "DEFAULT", "COLLATE", "REFERENCES",
    "GENERATED", "AS", "DEFERRABLE", "AUTOINCREMENT",
];

impl Catalog {
    /// A column with the type that comes next, and what that type implies.
    pub(super) fn typed_column(&mut self, name: String, cursor: &mut Cursor<'_>) -> Result<Column> {
        let start = *cursor;
        let written = WrittenType::read(cursor)?;
        let text = spell(cursor.since(&start));
        let WrittenType { name: type_name, sizes, labels, is_unsigned, dimensions } = written;
        let own_name = type_name.local.to_ascii_lowercase();
        let user_type = self.find_type(&type_name).map(|(name, _)| name.clone());
        let kind = match self.find_type(&type_name) {
            Some((_, UserType::Domain(domain))) if dimensions == 0 => {
                let sql_type =
                    SqlType { text, user_type, is_domain: true, ..domain.sql_type.clone() };
                return Ok(Column { name, sql_type, ..Column::clone(domain) });
            }
            Some((_, UserType::Enum(position))) => Kind::Enum(*position),
            Some(_) => Kind::Other,
            None if self.dialect == Dialect::MySql && own_name == "enum" => {
                self.enums.push(Enum::new(None, labels));
                Kind::Enum(self.enums.len() - 1)
            }
            // In quotes, this is PostgreSQL's one-byte type and not `char(1)`.
            None if self.dialect == Dialect::Postgres && start.at("\"char\"") => Kind::Other,
            None => Kind::of(self.dialect, &own_name, &sizes, is_unsigned),
        };
        let is_serial = self.dialect != Dialect::Sqlite
            && matches!(kind, Kind::Integer { .. })
            && own_name.contains("serial");
        let sql_type =
            SqlType { text, name: own_name, kind, sizes, dimensions, user_type, is_domain: false };
        let column = Column::new(name, sql_type);
        Ok(Column { is_nullable: !is_serial, is_auto_increment: is_serial, ..column })
    }
}

#[derive(Default)]
struct WrittenType {
    name: Name,
    sizes: Vec<u32>,
    labels: Vec<String>,
    is_unsigned: bool,
    dimensions: usize,
}

impl WrittenType {
    fn read(cursor: &mut Cursor<'_>) -> Result<Self> {
        let mut written = Self::default();
        if cursor.dialect == Dialect::Sqlite {
            written.read_any_words(cursor)?;
        } else if cursor
            .peek()
            .is_some_and(|token| token.is_name() && !token.is_any(SQLITE_OPTIONS))
        {
            written.name = cursor.qualified_name()?;
            written.read_suffixes(cursor)?;
        } else {
            return Err(cursor.expected("a type"));
        }
        Ok(written)
    }

    fn read_any_words(&mut self, cursor: &mut Cursor<'_>) -> Result<()> {
        while let Some(token) = cursor.peek().filter(|token| !token.is_any(SQLITE_OPTIONS)) {
            if token.is("(") && !self.name.local.is_empty() {
                return self.read_arguments(cursor);
            }
            self.push_word(&cursor.name()?);
        }
        Ok(())
    }

    fn read_suffixes(&mut self, cursor: &mut Cursor<'_>) -> Result<()> {
        while !cursor.at_any(&["CHARACTER SET", "CHAR SET"]) {
            if let Some(word) = cursor.eat_any(NAME_WORDS) {
                self.push_word(word);
            } else if let Some(modifier) = cursor.eat_any(MODIFIERS) {
                self.is_unsigned |= matches!(modifier, "unsigned" | "zerofill");
            } else if cursor.at("(") {
                self.read_arguments(cursor)?;
            } else if cursor.eat("ARRAY") {
                self.dimensions += usize::from(!cursor.at("["));
            } else if cursor.at("[") {
                cursor.skip()?;
                self.dimensions += 1;
            } else {
                break;
            }
        }
        Ok(())
    }

    fn read_arguments(&mut self, cursor: &mut Cursor<'_>) -> Result<()> {
        for argument in cursor.group()?.list()? {
            match argument.rest {
                [number] if number.kind == TokenKind::Number => {
                    self.sizes.extend(number.text.parse::<u32>());
                }
                [.., label] if label.is_string() => self.labels.push(label.value(cursor.dialect)),
                _ => {}
            }
        }
        Ok(())
    }

    fn push_word(&mut self, word: &str) {
        if !self.name.local.is_empty() {
            self.name.local.push(' ');
        }
        self.name.local.push_str(word);
    }
}
