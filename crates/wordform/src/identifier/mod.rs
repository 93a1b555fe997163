//! Names that are legal and idiomatic in a programming language.
//!
//! The text is converted to the case that the language uses for that kind of name, and illegal
//! characters are dropped. The result is then escaped if it starts with a digit or is one of the
//! language's `keywords`. As a Rust field, `Type` becomes `type` and then `r#type`. A name for SQL
//! is only quoted, since it must still match the database's.

mod keywords;

use unicode_ident::{is_xid_continue, is_xid_start};
use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

use crate::case::Case;
use crate::error::{Error, ErrorKind, Quoted};
use crate::grammar::choice;
use crate::inflector::{DEFAULT, Inflector};

choice! {
    /// The language that an [`identifier`] is for.
    ///
    /// ```
    /// assert_eq!("typescript".parse(), Ok(wordform::IdentifierTarget::TypeScript));
    /// ```
    pub enum IdentifierTarget as "target" {
        /// A keyword becomes a raw identifier, or gains an underscore where it cannot be one.
        Rust = "rust",
        /// A keyword gains an underscore.
        Python = "python",
        /// A reserved word gains an underscore.
        TypeScript = "typescript",
        /// Every name is exported, with its acronyms in capitals.
        Go = "go",
        /// The name is never changed, only put in double quotes where it needs them.
        Sql = "sql",
    }
}

choice! {
    /// What an [`identifier`] names, which decides its case.
    ///
    /// ```
    /// assert_eq!("type".parse(), Ok(wordform::IdentifierKind::Type));
    /// ```
    #[derive(Default)]
    pub enum IdentifierKind as "kind" {
        /// A field, variable or function.
        #[default]
        Field = "field",
        /// A type or class.
        Type = "type",
        /// A constant.
        Constant = "constant",
    }
}

/// A legal, idiomatic name in the target language.
///
/// # Errors
///
/// The text holds nothing that a name can be made of.
///
/// ```
/// use wordform::{IdentifierKind::Field, IdentifierTarget::{Go, Rust, Sql}, identifier};
///
/// assert_eq!(identifier("type", Rust, Field)?, "r#type");
/// assert_eq!(identifier("user_id", Go, Field)?, "UserID");
/// assert_eq!(identifier("order", Sql, Field)?, "\"order\"");
/// # Ok::<(), wordform::Error>(())
/// ```
pub fn identifier(
    text: &str,
    target: IdentifierTarget,
    kind: IdentifierKind,
) -> Result<String, Error> {
    DEFAULT.identifier(text, target, kind)
}

impl Inflector {
    /// [`identifier`] with this inflector's acronyms.
    ///
    /// # Errors
    ///
    /// The text holds nothing that a name can be made of.
    ///
    /// ```
    /// use wordform::{IdentifierKind::Type, IdentifierTarget::Go, Inflector};
    ///
    /// let inflector = Inflector::builder().acronym("EAN").build();
    /// assert_eq!(inflector.identifier("ean_code", Go, Type)?, "EANCode");
    /// # Ok::<(), wordform::Error>(())
    /// ```
    pub fn identifier(
        &self,
        text: &str,
        target: IdentifierTarget,
        kind: IdentifierKind,
    ) -> Result<String, Error> {
        use IdentifierTarget::{Go, Python, Rust, Sql, TypeScript};

        let case = match (target, kind) {
            (Sql, _) => return sql_name(text),
            (Go, _) => Case::Pascal { acronyms: true },
            (_, IdentifierKind::Type) => Case::Pascal { acronyms: false },
            (_, IdentifierKind::Constant) => Case::Constant,
            (TypeScript, IdentifierKind::Field) => Case::Camel { acronyms: false },
            (Rust | Python, IdentifierKind::Field) => Case::Snake,
        };
        let mut name = if text.is_ascii() {
            self.in_case(text, case)
        } else {
            // NFKC is the form in which Python compares names. It also turns `m²` into `m2`.
            let is_legal = |&c: &char| is_legal_inside(c, target) || !c.is_alphanumeric();
            let plain: String = text.stream_safe().nfkc().filter(is_legal).collect();
            self.in_case(&plain, case).nfc().filter(|&c| is_legal_inside(c, target)).collect()
        };
        let Some(first) = name.chars().next() else {
            let message = format!("{} has no letter or digit to make a name from", Quoted(text));
            return Err(Error::new(ErrorKind::Invalid, message));
        };
        match target {
            Go if !first.is_uppercase() => name.insert(0, 'X'),
            _ if !is_xid_start(first) => name.insert(0, '_'),
            Rust if keywords::RUST_NEVER_RAW.contains(&&*name) => name.push('_'),
            Rust if keywords::RUST.contains(&&*name) => name.insert_str(0, "r#"),
            Python if keywords::PYTHON.contains(&&*name) => name.push('_'),
            TypeScript if keywords::TYPESCRIPT.contains(&&*name) => name.push('_'),
            _ => {}
        }
        Ok(name)
    }
}

fn is_legal_inside(character: char, target: IdentifierTarget) -> bool {
    // Go takes letters and digits only: no marks, and no numerals that are letters.
    let is_letter =
        || character.is_alphabetic() && !character.is_numeric() && !is_combining_mark(character);
    is_xid_continue(character)
        && (target != IdentifierTarget::Go || character.is_ascii() || is_letter())
}

fn sql_name(name: &str) -> Result<String, Error> {
    if name.is_empty() || name.contains('\0') {
        let message =
            format!("{} cannot be a name in SQL: it is empty or holds a NUL", Quoted(name));
        return Err(Error::new(ErrorKind::Invalid, message));
    }
    // Capitals need quotes too, since databases fold a bare name's case.
    let is_bare = name.bytes().all(|byte| matches!(byte, b'a'..=b'z' | b'0'..=b'9' | b'_'))
        && !name.starts_with(|first: char| first.is_ascii_digit())
        && keywords::SQL.binary_search(&name).is_err();
    Ok(if is_bare { name.to_owned() } else { format!("\"{}\"", name.replace('"', "\"\"")) })
}
