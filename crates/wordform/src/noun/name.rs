//! Names that end in `s` and are no plural: `Chris`, `Wales`.

use super::Target;
use crate::lexicon::{Edit, NAMES};

/// The edit for a capitalised word, if it is such a name or the plural of one.
pub(super) fn name_edit(key: &str, target: Target) -> Option<Edit<'static>> {
    if !key.ends_with('s') {
        return None;
    }
    if let Some(kind) = NAMES.find(key) {
        let takes_ending = target == Target::Plural && kind == "one";
        return Some(if takes_ending { Edit::new(0, "es") } else { Edit::NONE });
    }
    NAMES.find(key.strip_suffix("es")?).filter(|&kind| kind == "one")?;
    Some(if target == Target::Singular { Edit::new(2, "") } else { Edit::NONE })
}

/// Whether a name is plural in form, as `Philippines` is.
pub(super) fn is_plural_in_form(key: &str) -> bool {
    NAMES.find(key) == Some("many")
}
