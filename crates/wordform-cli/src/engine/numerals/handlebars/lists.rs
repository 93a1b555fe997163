//! Sorting, grouping and picking for Handlebars: `{{#each (sort rows "Price")}}`.

use std::collections::HashSet;

use handlebars::{Helper, JsonRender, RenderError};
use indexmap::IndexMap;
use serde_json::Value as Json;
use wordform::DateOptions;

use super::super::{Operand, arithmetic};
use super::{Function, is_true, operand, other, param};

pub(super) const HELPERS: [(&str, Function); 9] = [
    ("sort", Function(sort)),
    ("group_by", Function(group_by)),
    (
        "map",
        Function(|helper| Ok(keyed(helper)?.into_iter().map(|(key, _)| key.clone()).collect())),
    ),
    ("filter", Function(filter)),
    ("unique", Function(unique)),
    ("first", Function(|helper| Ok(list(helper)?.first().cloned().unwrap_or_default()))),
    ("last", Function(|helper| Ok(list(helper)?.last().cloned().unwrap_or_default()))),
    ("join", Function(join)),
    ("default", Function(default)),
];

fn list<'a>(helper: &'a Helper<'_>) -> Result<&'a Vec<Json>, RenderError> {
    param(helper, 0)?.as_array().ok_or_else(|| other(format!("{}: expected a list", helper.name())))
}

fn attribute(helper: &Helper<'_>) -> Option<String> {
    helper.param(1).or_else(|| helper.hash_get("attribute")).map(|name| name.render())
}

/// A column's name may have a dot in it, so that is tried before a path such as `author.name`.
fn lookup<'a>(item: &'a Json, attribute: &str) -> Option<&'a Json> {
    item.get(attribute)
        .or_else(|| attribute.split('.').try_fold(item, |value, name| value.get(name)))
}

/// Pairs of a key and an item of the list. The key is the item's attribute if the call names one,
/// and otherwise the item itself.
pub(super) fn keyed<'a>(helper: &'a Helper<'_>) -> Result<Vec<(&'a Json, &'a Json)>, RenderError> {
    let attribute = attribute(helper);
    let with_key = |item: &'a Json| match &attribute {
        None => Ok((item, item)),
        Some(name) => (lookup(item, name).map(|key| (key, item)))
            .ok_or_else(|| other(format!("{}: an item has no `{name}`", helper.name()))),
    };
    list(helper)?.iter().map(with_key).collect()
}

fn sort(helper: &Helper<'_>) -> Result<Json, RenderError> {
    let items = keyed(helper)?;
    let is_reversed = helper.hash_get("reverse").is_some_and(|flag| is_true(flag.value(), false));
    let keys: Vec<_> = items.iter().map(|(key, _)| operand(key)).collect();
    let is_numeric = keys.iter().any(|key| matches!(key, Operand::Number(_)));
    let by_value = is_numeric.then(|| arithmetic::order_by_value(&keys, is_reversed));
    let order = by_value.or_else(|| arithmetic::order(&keys, is_reversed)).unwrap_or_else(|| {
        let texts: Vec<_> = items.iter().map(|(key, _)| key.render().to_lowercase()).collect();
        let mut order: Vec<_> = (0..items.len()).collect();
        order.sort_by(
            |&a, &b| if is_reversed { texts[b].cmp(&texts[a]) } else { texts[a].cmp(&texts[b]) },
        );
        order
    });
    Ok(order.into_iter().map(|at| items[at].1.clone()).collect())
}

/// A map of lists in the order of their first items. With `date="%B %Y"`, the keys are dates in that
/// format, and the earliest comes first.
fn group_by(helper: &Helper<'_>) -> Result<Json, RenderError> {
    let mut items: Vec<_> =
        keyed(helper)?.into_iter().map(|(key, item)| (key.render(), item)).collect();
    if let Some(format) = helper.hash_get("date").map(|format| format.render()) {
        let read = helper.hash_get("read").map(|read| read.render());
        let options = read.iter().fold(DateOptions::new(), |options, read| options.read(read));
        let write = |date: &str, format| options.format(format).format_date(date);
        items.sort_by_cached_key(|(date, _)| {
            write(date, "%FT%T").or_else(|_| write(date, "%Y-%m")).ok()
        });
        for (key, _) in &mut items {
            *key = write(key, &format).map_err(|error| other(format!("group_by: {error}")))?;
        }
    }
    let mut groups = IndexMap::<_, Vec<Json>>::new();
    items.into_iter().for_each(|(key, item)| groups.entry(key).or_default().push(item.clone()));
    Ok(groups.into_iter().collect())
}

/// The items whose attribute is true, or equals the third argument.
fn filter(helper: &Helper<'_>) -> Result<Json, RenderError> {
    let attribute = attribute(helper);
    let wanted = helper.param(2).map(|_| param(helper, 2)).transpose()?;
    let passes = |item: &&Json| {
        let key = attribute.as_ref().map_or(Some(*item), |name| lookup(item, name));
        key.is_some_and(|key| match wanted {
            Some(wanted) => {
                arithmetic::compare(&operand(key), "==", &operand(wanted)).unwrap_or(key == wanted)
            }
            None => is_true(key, false),
        })
    };
    Ok(list(helper)?.iter().filter(passes).cloned().collect())
}

fn unique(helper: &Helper<'_>) -> Result<Json, RenderError> {
    let mut seen = HashSet::new();
    let firsts = keyed(helper)?.into_iter().filter(|(key, _)| seen.insert(*key));
    Ok(firsts.map(|(_, item)| item.clone()).collect())
}

fn join(helper: &Helper<'_>) -> Result<Json, RenderError> {
    let separator = helper.param(1).map(|separator| separator.render()).unwrap_or_default();
    Ok(list(helper)?.iter().map(JsonRender::render).collect::<Vec<_>>().join(&separator).into())
}

/// The first argument, unless it is undefined, null or empty text.
fn default(helper: &Helper<'_>) -> Result<Json, RenderError> {
    let given = helper.param(0).map(|it| it.value()).filter(|it| !it.is_null() && *it != "");
    given.map_or_else(|| param(helper, 1), Ok).cloned()
}
