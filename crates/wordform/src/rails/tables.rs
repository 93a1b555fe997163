//! The names of tables, types and keys.

use crate::case::{Case, write_to_string};
use crate::chain::rewrite_from;
use crate::inflector::{DEFAULT, Inflector};

/// The table name for a type: plural, in snake case.
///
/// ```
/// assert_eq!(wordform::tableize("SalesPerson"), "sales_people");
/// ```
pub fn tableize(name: &str) -> String {
    DEFAULT.tableize(name)
}

/// The type name for a table: singular, in Pascal case, without the schema.
///
/// ```
/// assert_eq!(wordform::typeify("public.order_statuses"), "OrderStatus");
/// ```
pub fn typeify(name: &str) -> String {
    DEFAULT.typeify(name)
}

/// The name of a column that refers to a type, without the type's modules.
///
/// ```
/// assert_eq!(wordform::foreign_key("Shop::AdminUser"), "admin_user_id");
/// ```
pub fn foreign_key(name: &str) -> String {
    DEFAULT.foreign_key(name, "_")
}

/// The last part of a `::` path. Generic arguments stay with it.
///
/// ```
/// assert_eq!(wordform::demodulize("Admin::Users"), "Users");
/// assert_eq!(wordform::demodulize("std::vec::Vec<shop::Order>"), "Vec<shop::Order>");
/// ```
pub fn demodulize(path: &str) -> &str {
    let outer = path.split('<').next().unwrap_or(path).trim_end_matches("::");
    match outer.rfind("::") {
        Some(index) => &path[index + 2..],
        None => path,
    }
}

impl Inflector {
    /// [`tableize`] with this inflector's nouns and rules.
    ///
    /// ```
    /// let inflector = wordform::Inflector::builder().noun("regex", "regexen").build();
    /// assert_eq!(inflector.tableize("SavedRegex"), "saved_regexen");
    /// ```
    pub fn tableize(&self, name: &str) -> String {
        write_to_string(name, |out| self.tableize_into(name, out))
    }

    /// [`typeify`] with this inflector's nouns and rules.
    ///
    /// ```
    /// let inflector = wordform::Inflector::builder().noun("regex", "regexen").build();
    /// assert_eq!(inflector.typeify("saved_regexen"), "SavedRegex");
    /// ```
    pub fn typeify(&self, name: &str) -> String {
        write_to_string(name, |out| self.typeify_into(name, out))
    }

    /// [`foreign_key`] with this inflector's acronyms, and `sep` before the `id`.
    ///
    /// ```
    /// assert_eq!(wordform::Inflector::new().foreign_key("AdminUser", ""), "admin_userid");
    /// ```
    pub fn foreign_key(&self, name: &str, sep: &str) -> String {
        write_to_string(name, |out| self.foreign_key_into(name, sep, out))
    }

    pub(crate) fn tableize_into(&self, name: &str, out: &mut String) {
        let start = out.len();
        self.case_into(name, Case::Snake, out);
        rewrite_from(out, start, |name, out| self.plural_into(name, out));
    }

    pub(crate) fn typeify_into(&self, name: &str, out: &mut String) {
        let table = name.rsplit('.').find(|part| part.contains(char::is_alphanumeric));
        let start = out.len();
        self.case_into(table.unwrap_or(name), Case::Snake, out);
        rewrite_from(out, start, |name, out| self.singular_into(name, out));
        rewrite_from(out, start, |name, out| {
            self.case_into(name, Case::Pascal { acronyms: false }, out)
        });
    }

    pub(crate) fn foreign_key_into(&self, name: &str, sep: &str, out: &mut String) {
        let start = out.len();
        self.case_into(demodulize(name), Case::Snake, out);
        if out.len() > start {
            out.push_str(sep);
            out.push_str("id");
        }
    }
}
