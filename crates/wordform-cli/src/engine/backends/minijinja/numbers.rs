//! MiniJinja's filters and tests for numbers, taught to take numerals.

use std::cmp::Ordering;

use minijinja::value::{Rest, ValueKind, ValueOrKwargs};
use minijinja::{Environment, Error, State, Value, filters};

use super::invalid;
use super::values::{convert, operand};
use crate::engine::numbers::{self, Conversion, Operand};

/// The test that a selection makes when it names none. It knows that `0.00` is false.
const IS_TRUE: &str = "_true";

type Comparison = (&'static [&'static str], fn(Ordering) -> bool);

const COMPARISONS: [Comparison; 6] = [
    (&["eq", "equalto", "=="], Ordering::is_eq),
    (&["ne", "!="], Ordering::is_ne),
    (&["lt", "lessthan", "<"], Ordering::is_lt),
    (&["le", "<="], Ordering::is_le),
    (&["gt", "greaterthan", ">"], Ordering::is_gt),
    (&["ge", ">="], Ordering::is_ge),
];

/// Gets the arguments of a built-in filter, and answers in its place or leaves the call to it.
type Override = fn(&mut [Value]) -> Result<Option<Value>, Error>;

pub(super) fn register(environment: &mut Environment<'static>) {
    for conversion in Conversion::ALL {
        environment
            .add_filter(conversion.filter(), move |value: &Value| converted(value, conversion));
    }
    for (names, holds) in COMPARISONS {
        for name in names {
            environment
                .add_test(*name, move |left: &Value, right: &Value| compare(left, right, holds));
        }
    }
    environment.add_test(IS_TRUE, |value: &Value| {
        converted(value, Conversion::Condition).map(|value| value.is_true())
    });
    let selections = [
        ("selectattr", Value::from_function(filters::selectattr)),
        ("rejectattr", Value::from_function(filters::rejectattr)),
    ];
    for (name, built_in) in selections {
        environment.add_filter(name, move |state: &mut State, args: Rest<Value>| {
            let usual_test = (args.len() == 2).then(|| IS_TRUE.into());
            built_in.call(state, &args.iter().cloned().chain(usual_test).collect::<Vec<_>>())
        });
    }
    let overrides: [(&str, Value, Override); 8] = [
        ("sum", Value::from_function(filters::sum), sum),
        ("_sort", Value::from_function(filters::sort), sort),
        ("min", Value::from_function(filters::min), |args| extreme(args, false)),
        ("max", Value::from_function(filters::max), |args| extreme(args, true)),
        ("abs", Value::from_function(filters::abs), numeric_input),
        ("round", Value::from_function(filters::round), numeric_input),
        ("format", Value::from_function(filters::format), format),
        ("tojson", Value::from_function(filters::tojson), |args| {
            args[0] = with_json_numbers(&args[0])?;
            Ok(None)
        }),
    ];
    for (name, built_in, first) in overrides {
        environment.add_filter(name, move |state: &mut State, args: Rest<ValueOrKwargs>| {
            let mut args: Vec<Value> = args.iter().map(|arg| Value::clone(arg)).collect();
            first(&mut args)?.map_or_else(|| built_in.call(state, &args), Ok)
        });
    }
}

fn converted(value: &Value, conversion: Conversion) -> Result<Value, Error> {
    if value.kind() != ValueKind::String {
        return Ok(value.clone());
    }
    Ok(conversion.apply(&operand(value)).map_err(invalid)?.unwrap_or_else(|| value.clone()))
}

fn compare(left: &Value, right: &Value, holds: fn(Ordering) -> bool) -> Result<bool, Error> {
    let is_text = |value| matches!(operand(value), Operand::Text(_));
    if is_text(left) || is_text(right) {
        // An empty cell is neither above nor below a number.
        let is_ordering = holds(Ordering::Less) != holds(Ordering::Greater);
        let is_number = |value| matches!(operand(value), Operand::Number(_));
        if is_ordering && (is_number(left) || is_number(right)) {
            return Ok(operand(left).compare(&operand(right)).is_some_and(holds));
        }
        return Ok(holds(left.cmp(right)));
    }
    Ok(holds(converted(left, Conversion::Numeral)?.cmp(&converted(right, Conversion::Numeral)?)))
}

/// The argument with this name, or at this position after the input.
fn argument(args: &[Value], name: &str, position: usize) -> Option<Value> {
    let named = args.last().filter(|last| last.is_kwargs()).and_then(|all| all.get_attr(name).ok());
    let positional = args.get(position).filter(|arg| !arg.is_kwargs()).cloned();
    named.filter(|value| !value.is_undefined()).or(positional)
}

/// Whether each argument given by name is one of these.
fn names_only(args: &[Value], names: &[&str]) -> bool {
    let given = args.last().filter(|last| last.is_kwargs()).and_then(|all| all.try_iter().ok());
    given.into_iter().flatten().all(|name| name.as_str().is_some_and(|name| names.contains(&name)))
}

/// The items of the input and the key of each. The input is replaced, in case it is readable
/// only once.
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

fn sum(args: &mut [Value]) -> Result<Option<Value>, Error> {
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
    numbers::sum(terms.map(operand)).map(|total| Some(convert(&total))).map_err(invalid)
}

fn sorted(
    args: &mut [Value],
    path: Option<Value>,
    reverse: bool,
) -> Result<Option<Vec<Value>>, Error> {
    let (items, keys) = keyed(args, path)?;
    let order = numbers::order(&keys.iter().map(operand).collect::<Vec<_>>(), reverse);
    Ok(order.map(|order| order.into_iter().map(|position| items[position].clone()).collect()))
}

fn sort(args: &mut [Value]) -> Result<Option<Value>, Error> {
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

fn extreme(args: &mut [Value], largest: bool) -> Result<Option<Value>, Error> {
    let path = argument(args, "attribute", 2);
    Ok(sorted(args, path, largest)?.and_then(|items| items.into_iter().next()))
}

fn numeric_input(args: &mut [Value]) -> Result<Option<Value>, Error> {
    args[0] = converted(&args[0], Conversion::Numeral)?;
    Ok(None)
}

/// Converts each argument whose placeholder is not `%s`.
fn format(args: &mut [Value]) -> Result<Option<Value>, Error> {
    let pattern = args[0].to_string().replace("%%", "");
    let kinds = pattern.split('%').skip(1).map(|rest| rest.chars().find(char::is_ascii_alphabetic));
    for (arg, _) in args[1..].iter_mut().zip(kinds).filter(|(_, kind)| *kind != Some('s')) {
        *arg = converted(arg, Conversion::Numeral)?;
    }
    Ok(None)
}

/// Turns back into numbers the numerals that JSON can hold without loss.
fn with_json_numbers(value: &Value) -> Result<Value, Error> {
    Ok(match (value.kind(), operand(value)) {
        (_, Operand::Numeral(text)) if text.parse::<serde_json::Number>().is_ok() => {
            converted(value, Conversion::Numeral)?
        }
        (ValueKind::Seq | ValueKind::Iterable, _) => {
            let items = value.try_iter()?.map(|item| with_json_numbers(&item));
            items.collect::<Result<Vec<_>, _>>()?.into()
        }
        (ValueKind::Map, _) => {
            let entry = |key: Value| Ok((key.clone(), with_json_numbers(&value.get_item(&key)?)?));
            Value::from_pairs(value.try_iter()?.map(entry).collect::<Result<Vec<_>, Error>>()?)
        }
        _ => value.clone(),
    })
}
