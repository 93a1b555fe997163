//! The table itself, and the listings that are made from it.

use std::collections::HashSet;
use std::fmt::Write;

use wordform_filters::{Group, Options, aliases, filters};

#[test]
fn rows_are_complete() {
    let mut names = HashSet::new();
    assert!(
        Options::new()
            .aliases(true)
            .bindings()
            .all(|binding| names.insert(binding.name().to_owned()))
    );
    assert!(aliases().all(|alias| names.contains(alias.name())));
    assert!(Group::ALL.iter().all(|&group| filters().any(|filter| filter.group() == group)));
    for filter in filters() {
        assert!(
            !filter.examples().is_empty() && filter.summary().ends_with(['.', '`']),
            "{}",
            filter.name()
        );
        assert!(
            filter
                .params()
                .is_sorted_by_key(|param| (!param.is_required(), !param.is_positional())),
            "{}",
            filter.name()
        );
    }
}

/// A line may be added to this listing, or gain an optional parameter. Any other change breaks
/// users' templates.
#[test]
fn signatures_are_as_promised() {
    let mut listing = String::new();
    for filter in filters() {
        writeln!(listing, "{} [{}] on {}", filter.signature(), filter.group(), filter.input())
            .unwrap();
        for param in filter.params() {
            let default =
                param.default_value().map(|value| format!(" = {value}")).unwrap_or_default();
            writeln!(listing, "    {}: {}{default}", param.name(), param.kind()).unwrap();
        }
    }
    for alias in aliases() {
        writeln!(listing, "{} -> {}", alias.name(), alias.target()).unwrap();
    }
    crate::snapshot("filter_signatures", &listing);
}
