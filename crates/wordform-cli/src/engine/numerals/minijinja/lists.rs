//! Wrappers that make MiniJinja's list filters sort and add the data's numbers by value.

use minijinja::value::ValueKind;
use minijinja::{Error, Value};

use super::operand;
use crate::engine::backends::minijinja::invalid;
use crate::engine::backends::minijinja::values::convert;
use crate::engine::numerals::arithmetic;

/// The argument with this name, or at this position after the input.
pub(super) fn argument(args: &[Value], name: &str, position: usize) -> Option<Value> {
    let named = args.last().filter(|last| last.is_kwargs()).and_then(|all| all.get_attr(name).ok());
    let positional = args.get(position).filter(|arg| !arg.is_kwargs()).cloned();
    named.filter(|value| !value.is_undefined()).or(positional)
}

/// Whether each argument given by name is one of these.
fn names_only(args: &[Value], names: &[&str]) -> bool {
    let given = args.last().filter(|last| last.is_kwargs()).and_then(|all| all.try_iter().ok());
    given.into_iter().flatten().all(|name| name.as_str().is_some_and(|name| names.contains(&name)))
}

/// The items of the input, and the key of each. The input is replaced by a list, because an
/// iterator can be read only once.
fn keyed(args: &mut [Value], path: Option<Value>) -> Result<(Vec<Value>, Vec<Value>), Error> {
    if args[0].is_undefined() {
        return Ok(Default::default());
    }
    let items = args[0].try_iter()?.checked().collect::<Result<Vec<_>, _>>()?;
    args[0] = items.clone().into();
    let path = path.filter(|path| !path.is_none()).map(|path| path.to_string());
    let key = |item: &Value| {
        let parts = path.iter().flat_map(|path| path.split('.'));
        parts.fold(item.clone(), |value, part| {
            let index = part.parse::<usize>().map_or_else(|_| part.into(), Value::from);
            let by_name = value.get_attr(part).ok().filter(|found| !found.is_undefined());
            by_name.or_else(|| value.get_item(&index).ok()).unwrap_or_default()
        })
    };
    let keys = items.iter().map(key).collect();
    Ok((items, keys))
}

pub(super) fn sum(args: &mut [Value]) -> Result<Option<Value>, Error> {
    let (attribute, start) = (argument(args, "attribute", 1), argument(args, "start", 2));
    let joins_lists = start.as_ref().is_some_and(|start| start.kind() == ValueKind::Seq);
    if joins_lists || args[0].is_undefined() || !names_only(args, &["attribute", "start"]) {
        return Ok(None);
    }
    let (_, terms) = keyed(args, attribute.clone())?;
    if !terms.is_empty() && terms.iter().all(Value::is_undefined) {
        let name = attribute.map_or("the value to add".to_owned(), |name| format!("`{name}`"));
        return Err(invalid(format!("sum: no item has {name}")));
    }
    let terms = start.iter().chain(&terms).filter(|term| !term.is_undefined());
    let terms: Vec<_> = terms.map(operand).collect();
    if arithmetic::is_ordinary_sum(&terms) {
        return Ok(None);
    }
    arithmetic::sum(&terms).map(|total| Some(convert(&total))).map_err(invalid)
}

fn sorted(
    args: &mut [Value],
    path: Option<Value>,
    reverse: bool,
) -> Result<Option<Vec<Value>>, Error> {
    let (items, keys) = keyed(args, path)?;
    let order = arithmetic::order(&keys.iter().map(operand).collect::<Vec<_>>(), reverse);
    Ok(order.map(|order| order.into_iter().map(|position| items[position].clone()).collect()))
}

pub(super) fn sort(args: &mut [Value]) -> Result<Option<Value>, Error> {
    if !names_only(args, &["reverse", "case_sensitive", "attribute"]) {
        return Ok(None);
    }
    let reverse = argument(args, "reverse", 1).is_some_and(|reverse| reverse.is_true());
    let Some(paths) = argument(args, "attribute", 3) else {
        return Ok(sorted(args, None, reverse)?.map(Value::from));
    };
    // Several keys, as in "region,price": stable sorts from the last to the first.
    let paths: Vec<Value> = paths.to_string().split(',').map(|path| path.trim().into()).collect();
    let mut has_numerals = false;
    for path in &paths {
        has_numerals |= sorted(args, Some(path.clone()), reverse)?.is_some();
    }
    for path in paths.into_iter().rev().filter(|_| has_numerals) {
        args[0] = match sorted(args, Some(path.clone()), reverse)? {
            Some(items) => items.into(),
            None => {
                let (items, keys) = keyed(args, Some(path))?;
                let mut pairs: Vec<_> = keys.into_iter().zip(items).collect();
                pairs.sort_by(|(a, _), (b, _)| if reverse { b.cmp(a) } else { a.cmp(b) });
                pairs.into_iter().map(|(_, item)| item).collect::<Vec<_>>().into()
            }
        };
    }
    Ok(has_numerals.then(|| args[0].clone()))
}

pub(super) fn extreme(args: &mut [Value], largest: bool) -> Result<Option<Value>, Error> {
    let path = argument(args, "attribute", 2);
    Ok(sorted(args, path, largest)?.and_then(|items| items.into_iter().next()))
}

/// Puts the pairs that `dictsort` or `groupby` gave in the order of their numbers.
pub(super) fn reorder(pairs: Value, by: usize, reverse: bool) -> Result<Value, Error> {
    let reordered = sorted(&mut [pairs.clone()], Some(by.into()), reverse)?;
    Ok(reordered.map_or(pairs, Value::from))
}
