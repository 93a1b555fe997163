//! Makes legal names, and knows which ones generated code needs for itself.

use wordform::{IdentifierKind, IdentifierTarget, Inflector};

use super::{Language, ascii_words};

/// What a name is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Role {
    Type,
    /// A source file and the module that it makes.
    Module,
    Field,
    /// A value of an enum.
    Value,
    /// A column or relation in one of SeaORM's enums.
    Variant,
}

/// Leaves room for a number and an extension within every file system's limit.
const LONGEST_MODULE: usize = 120;

impl Language {
    /// A legal name made of `words`, or `None` if they have no letter or digit.
    pub(crate) fn name(self, words: &str, role: Role, inflector: &Inflector) -> Option<String> {
        if self == Self::Sql && role != Role::Module {
            return Some(words.to_owned()).filter(|name| !name.is_empty());
        }
        // Rust warns of many letters outside ASCII, and only a crate's root can allow them.
        // Old compilers for the others know no letters outside the Basic Multilingual Plane.
        let keeps_letters = matches!(self, Self::Python | Self::TypeScript | Self::Go)
            && role != Role::Module
            && words.chars().all(|c| c <= '\u{ffff}');
        let mut words =
            if keeps_letters || words.is_ascii() { words.to_owned() } else { ascii_words(words) };
        if role == Role::Module && words.len() > LONGEST_MODULE {
            let number = words.rsplit('_').next().filter(|last| last.parse::<u32>().is_ok());
            words = format!("{}_{}", &words[..LONGEST_MODULE - 12], number.unwrap_or_default());
        }
        self.identifier(&words, role, inflector)
    }

    /// Makes a name from the user's choice in the settings. A legal type name in Pascal case is
    /// kept as it is, and anything else is put in the language's usual case.
    pub(crate) fn chosen_name(
        self,
        choice: &str,
        role: Role,
        inflector: &Inflector,
    ) -> Option<String> {
        let is_pascal_case =
            choice.starts_with(char::is_uppercase) && choice.chars().all(char::is_alphanumeric);
        match role {
            Role::Type if is_pascal_case && self.allows(choice, role) => Some(choice.to_owned()),
            _ if role == Role::Module || self == Self::Sql => self.name(choice, role, inflector),
            _ => self.identifier(choice, role, inflector),
        }
    }

    fn identifier(self, words: &str, role: Role, inflector: &Inflector) -> Option<String> {
        let target = match (self, role) {
            (Self::Rust | Self::SeaOrm | Self::Diesel, _) => IdentifierTarget::Rust,
            (Self::TypeScript, Role::Type | Role::Field | Role::Value) => {
                IdentifierTarget::TypeScript
            }
            (Self::Go, Role::Type | Role::Field | Role::Value) => IdentifierTarget::Go,
            _ => IdentifierTarget::Python,
        };
        let kind = match role {
            Role::Module | Role::Field => IdentifierKind::Field,
            Role::Value if self == Self::Python => IdentifierKind::Constant,
            Role::Type | Role::Value | Role::Variant => IdentifierKind::Type,
        };
        let name = inflector.identifier(words, target, kind).ok()?;
        Some(match name.strip_prefix('_') {
            // Diesel's own tool writes `type_`, so that is what its users know.
            _ if self == Self::Diesel && name.starts_with("r#") => format!("{}_", &name[2..]),
            // SeaORM's macros drop the underscore of `_2fa` and then fail on the digit.
            Some(rest) if self == Self::SeaOrm && role == Role::Field => format!("n{rest}"),
            _ if self == Self::Text && role == Role::Field => name.trim_end_matches('_').to_owned(),
            _ => name,
        })
    }

    /// Whether a name from a lock, which people may edit, is safe to write into code.
    pub(crate) fn allows(self, name: &str, role: Role) -> bool {
        if self == Self::Sql && role != Role::Module {
            return !name.is_empty();
        }
        let bare = name.strip_prefix("r#").filter(|_| self.base() == Self::Rust).unwrap_or(name);
        let is_part = |c: char| {
            c == '_'
                || c.is_ascii_alphanumeric()
                || !(c.is_ascii() || c.is_whitespace() || c.is_control())
        };
        let is_keyword = || {
            let escaped = self.identifier(name, role, &Inflector::new()).unwrap_or_default();
            escaped.strip_prefix("r#").or_else(|| escaped.strip_suffix('_')) == Some(name)
        };
        bare.starts_with(|c: char| !c.is_ascii_digit())
            && bare.chars().all(is_part)
            && !is_keyword()
    }

    /// Legal names that would hide something that the generated code uses.
    #[rustfmt::skip]
    pub(crate) fn reserved(self, role: Role) -> &'static [&'static str] {
        match (self, role) {
            // `R` and `DB` are type parameters in sqlx's derived code.
            (Self::Rust | Self::SeaOrm, Role::Type) => &[
                "Option", "Result", "String", "Vec", "Box", "Sized", "Send", "Sync", "Default", "From", "Into", "Iterator", "R", "DB",
            ],
            (Self::Diesel, Role::Type) => &["Option", "Result", "String", "Vec", "Box", "Sized", "Send", "Sync", "Default", "From", "Into", "Iterator"],
            // `table!` defines or uses these beside the columns.
            (Self::Diesel, Role::Field | Role::Module) => &["table", "columns", "dsl", "star", "all_columns", "diesel", "std", "core", "str", "bool", "usize"],
            (Self::Python, Role::Type) => &["Base", "DeclarativeBase", "Mapped"],
            (Self::TypeScript, Role::Type) => &["Date", "Uint8Array"],
            (Self::Python, Role::Field) => &[
                "metadata", "registry", "self", "sa", "postgresql", "mysql", "mapped_column",
                "relationship", "bool", "bytes", "float", "int", "list", "str",
            ],
            // Each is also an associated type that SeaORM's macros write as `Self::Name`.
            (Self::SeaOrm, Role::Variant) => &["Err", "Column", "EntityName", "Iterator", "ValueType"],
            (Self::Rust | Self::SeaOrm, Role::Module) => &["mod", "r#mod", "enums", "prelude"],
            // In a Mermaid diagram, these words mark primary, foreign and unique keys.
            (Self::Text, Role::Field) => &["pk", "fk", "uk"],
            (Self::TypeScript, Role::Module) => &["index"],
            _ => &[],
        }
    }
}
