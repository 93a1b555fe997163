//! Decides whether a delimiter that was printed as text was meant as a tag, so that the user hears
//! of it. For example, `<< name >` is a mistyped tag if `name` is a variable.

use indexmap::IndexMap;
use wordform_filters::Filter;

use super::dialect::Tags;
use super::source::{Reason, Skipped, is_expression, names};

/// The statements that a mistyped tag is likely to hold, with or without `end` before them.
const STATEMENTS: &str =
    "if elif else for set block include extends import from macro call filter with raw";

/// The variables and filters that exist in this run.
pub(super) struct KnownNames<'a> {
    pub(super) variables: &'a [&'a str],
    pub(super) filters: &'a IndexMap<String, &'static Filter>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Verdict {
    /// It is surely a tag, with a slip in it.
    Mistyped,
    /// It may be a tag with a slip in it.
    Doubtful,
    /// It is a tag that could be rendered, but it lies in code.
    InCode,
}

/// Gives `None` for what is surely text.
pub(super) fn judge(skipped: &Skipped, tags: &Tags, known: &KnownNames<'_>) -> Option<Verdict> {
    let is_known = |&(name, is_filter): &(&str, bool)| match is_filter {
        true => known.filters.contains_key(name),
        false => known.variables.contains(&name),
    };
    if skipped.reason == Reason::InCode {
        let close = &tags.value.1[..1];
        let (inside, _) = skipped.text.split_once(close).filter(|_| {
            [tags.value.1, tags.statement.1].iter().any(|close| skipped.text.contains(close))
        })?;
        // A Handlebars helper is the tag's first word, with no `|` before it.
        let is_helper = |name| skipped.text.starts_with("{{") && is_known(&(name, true));
        let mut names = names(inside).enumerate();
        let is_meant = names.any(|(at, name)| is_known(&name) || at == 0 && is_helper(name.0));
        return is_meant.then_some(Verdict::InCode);
    }
    if let Some(rest) = skipped.text.strip_prefix(tags.statement.0) {
        let word = names(rest).next()?.0.trim_start_matches("end");
        let is_statement = !rest.starts_with('=') && STATEMENTS.split(' ').any(|it| it == word);
        return is_statement.then_some(Verdict::Mistyped);
    }
    if let Some(rest) = skipped.text.strip_prefix(tags.comment.0) {
        return rest.contains(&tags.comment.1[..2]).then_some(Verdict::Mistyped);
    }
    let rest = skipped.text.trim_start_matches('<');
    // The would-be tag ends at the first `>` or `}`, which may be a mistyped closer, or at a `<`
    // that opens other markup.
    let end = rest.find(['>', '}', '<']).unwrap_or(rest.len());
    let (inside, is_closed) = (&rest[..end], rest[end..].starts_with(['>', '}']));
    let first = names(inside).next().filter(|(name, _)| inside.trim_start().starts_with(name));
    let starts_known = first.is_some_and(|name| is_known(&name));
    let has_operand = !inside.trim_start().starts_with('|');
    let filter = names(inside).find(|name| has_operand && name.1 && is_known(name));
    // In an unclosed tag, a short filter name proves nothing: the `|` may be the edge of a Markdown
    // table's cell, followed by the word `a` or `no`.
    if is_closed && (starts_known || filter.is_some()) || filter.is_some_and(|it| it.0.len() > 3) {
        return Some(Verdict::Mistyped);
    }
    let has_shape = first.is_some() && (is_expression(inside) || inside.contains('|'));
    (starts_known || is_closed && has_shape).then_some(Verdict::Doubtful)
}
