//! Makes the data's numbers work in MiniJinja.
//!
//! `register` adds the hidden filters that `rewrite` inserts. It also wraps the built-in filters
//! and tests that deal in numbers: a wrapper converts the arguments or computes the result itself,
//! and otherwise calls the built-in. `lists` has those that sort and add. For example, the cells
//! `10.00` and `9.50` sort as `9.50`, `10.00`, although as strings they would not.

mod lists;

use std::hash::{BuildHasher, RandomState};

use minijinja::value::{Kwargs, Rest, ValueKind, ValueOrKwargs};
use minijinja::{Environment, Error, ErrorKind, State, Value, filters, tests};

use self::lists::{argument, extreme, reorder, sort, sum};
use super::arithmetic::{self, holds, is_equality};
use super::rewrite::COMPARE;
use super::{Conversion, MatchBy, Operand};
use crate::engine::backends::minijinja::invalid;

/// The default test for `select`, `reject` and their like. Unlike the engine's, it treats the cell
/// `0.00` as false.
const IS_TRUE: &str = "_true";

/// Each operator with its tests' other names.
const COMPARISONS: [&[&str]; 6] = [
    &["==", "eq", "equalto"],
    &["!=", "ne"],
    &["<", "lt", "lessthan"],
    &["<=", "le"],
    &[">", "gt", "greaterthan"],
    &[">=", "ge"],
];

/// Calls a built-in filter or test, or answers in its place.
type Wrapper = fn(&mut [Value], &mut BuiltIn<'_>) -> Result<Value, Error>;
type BuiltIn<'a> = dyn FnMut(&[Value]) -> Result<Value, Error> + 'a;

pub(in crate::engine) fn register(environment: &mut Environment<'static>) {
    for conversion in Conversion::ALL {
        environment
            .add_filter(conversion.filter(), move |value: &Value| converted(value, conversion));
    }
    environment.add_filter(COMPARE, compare);
    // `| string` must return a copy, so that the result is not recognised by its address as a
    // number.
    environment.add_filter("string", |state: &mut State, value: &Value| {
        let text =
            Value::from_function(filters::string).call(state, std::slice::from_ref(value))?;
        Ok(if matches!(operand(&text), Operand::WrittenNumber(_)) {
            text.to_string().into()
        } else {
            text
        })
    });
    register_tests(environment);
    let wrappers: [(&str, Value, Wrapper); 16] = [
        ("sum", Value::from_function(filters::sum), |args, own| {
            sum(args)?.map_or_else(|| own(args), Ok)
        }),
        ("_sort", Value::from_function(filters::sort), |args, own| {
            sort(args)?.map_or_else(|| own(args), Ok)
        }),
        ("min", Value::from_function(filters::min), |args, own| {
            extreme(args, false)?.map_or_else(|| own(args), Ok)
        }),
        ("max", Value::from_function(filters::max), |args, own| {
            extreme(args, true)?.map_or_else(|| own(args), Ok)
        }),
        ("dictsort", Value::from_function(filters::dictsort), dictsort),
        ("groupby", Value::from_function(filters::groupby), |args, own| {
            reorder(own(args)?, 0, false)
        }),
        ("abs", Value::from_function(filters::abs), with_numbers),
        ("round", Value::from_function(filters::round), with_numbers),
        ("int", Value::from_function(filters::int), with_numbers),
        ("float", Value::from_function(filters::float), with_numbers),
        ("format", Value::from_function(filters::format), format),
        ("tojson", Value::from_function(filters::tojson), tojson),
        ("select", Value::from_function(filters::select), |args, own| own(&with_test(args, 1))),
        ("reject", Value::from_function(filters::reject), |args, own| own(&with_test(args, 1))),
        ("selectattr", Value::from_function(filters::selectattr), |args, own| {
            own(&with_test(args, 2))
        }),
        ("rejectattr", Value::from_function(filters::rejectattr), |args, own| {
            own(&with_test(args, 2))
        }),
    ];
    for (name, built_in, wrapper) in wrappers {
        environment.add_filter(name, move |state: &mut State, args: Rest<ValueOrKwargs>| {
            wrapper(&mut args.into_values(), &mut |args| built_in.call(state, args))
        });
    }
}

fn register_tests(environment: &mut Environment<'static>) {
    for names in COMPARISONS {
        for name in names {
            // An empty cell is neither above nor below a number.
            environment.add_test(*name, |left: &Value, right: &Value| {
                ordered(left, names[0], right).unwrap_or(false)
            });
        }
    }
    environment.add_test("in", contains);
    environment.add_test(IS_TRUE, |value: &Value| {
        converted(value, Conversion::Condition).map(|value| value.is_true())
    });
    let numeric = [
        ("odd", Value::from_function(tests::is_odd)),
        ("even", Value::from_function(tests::is_even)),
        ("divisibleby", Value::from_function(tests::is_divisibleby)),
        ("number", Value::from_function(tests::is_number)),
        ("integer", Value::from_function(tests::is_integer)),
        ("int", Value::from_function(tests::is_integer)),
        ("float", Value::from_function(tests::is_float)),
    ];
    for (name, built_in) in numeric {
        environment.add_test(name, move |state: &mut State, mut args: Rest<Value>| {
            with_numbers(&mut args, &mut |args| built_in.call(state, args)).map(|it| it.is_true())
        });
    }
}

fn operand(value: &Value) -> Operand<'_> {
    match (value.kind(), value.as_str()) {
        (ValueKind::String, Some(text)) => Operand::string(text, MatchBy::Address),
        (ValueKind::Number, _) if value.is_integer() => Operand::Number(value.to_string()),
        (ValueKind::Number, _) => Operand::float(f64::try_from(value.clone()).unwrap_or(f64::NAN)),
        (ValueKind::Bool, _) => Operand::Number(u8::from(value.is_true()).to_string()),
        (ValueKind::None, _) => Operand::Null,
        (kind, _) => Operand::Other(kind.to_string().into()),
    }
}

fn converted(value: &Value, conversion: Conversion) -> Result<Value, Error> {
    if value.kind() != ValueKind::String {
        return Ok(value.clone());
    }
    Ok(conversion.apply(&operand(value)).map_err(invalid)?.unwrap_or_else(|| value.clone()))
}

/// The hidden filter that replaces a comparison of two variables.
fn compare(state: &mut State, left: &Value, kwargs: Kwargs) -> Result<bool, Error> {
    let (operator, right): (&str, &Value) = (kwargs.get("op")?, kwargs.get("to")?);
    if let Some(undefined) = [left, right].into_iter().find(|it| it.is_undefined()) {
        // Any built-in filter raises the engine's own error for an undefined value, and only that
        // error names the variable.
        state.apply_filter("upper", std::slice::from_ref(undefined))?;
        return Err(ErrorKind::UndefinedError.into());
    }
    match operator {
        "in" | "not in" if right.as_str().is_none() && right.as_object().is_none() => {
            Err(invalid(format!("`in` cannot look inside a value of the type {}", right.kind())))
        }
        "in" | "not in" => Ok(contains(state, left, right)? == (operator == "in")),
        _ => ordered(left, operator, right).map_err(invalid),
    }
}

/// Whether a comparison holds. It is an error to order a table's text against a number.
fn ordered(left: &Value, operator: &str, right: &Value) -> Result<bool, String> {
    if left.kind() == ValueKind::String || right.kind() == ValueKind::String {
        let (left, right) = (operand(left), operand(right));
        if let Some(holds) = arithmetic::compare(&left, operator, &right) {
            return Ok(holds);
        } else if let Some(cell) = arithmetic::unordered(&left, operator, &right) {
            return Err(cell.not_a_number());
        }
    }
    Ok(if is_equality(operator) {
        (left == right) == (operator == "==")
    } else {
        holds(operator, left.cmp(right))
    })
}

fn contains(state: &State, value: &Value, container: &Value) -> Result<bool, Error> {
    match container.kind() {
        ValueKind::Seq | ValueKind::Iterable => {
            let mut items = container.try_iter()?;
            Ok(items.any(|item| ordered(&item, "==", value) == Ok(true)))
        }
        _ => tests::is_in(state, value, container),
    }
}

fn with_numbers(args: &mut [Value], own: &mut BuiltIn<'_>) -> Result<Value, Error> {
    for arg in args.iter_mut() {
        *arg = converted(arg, Conversion::Numeral)?;
    }
    own(args)
}

/// The arguments of a selection, with a test at `position` if it names none.
fn with_test(args: &[Value], position: usize) -> Vec<Value> {
    args.iter().cloned().chain((args.len() == position).then(|| IS_TRUE.into())).collect()
}

fn dictsort(args: &mut [Value], own: &mut BuiltIn<'_>) -> Result<Value, Error> {
    let is_by_value = argument(args, "by", 2).is_some_and(|by| by.as_str() == Some("value"));
    let reverse = argument(args, "reverse", 3).is_some_and(|reverse| reverse.is_true());
    reorder(own(args)?, usize::from(is_by_value), reverse)
}

/// Converts each argument whose placeholder is not `%s`.
fn format(args: &mut [Value], own: &mut BuiltIn<'_>) -> Result<Value, Error> {
    let pattern = args[0].to_string().replace("%%", "");
    let kinds = pattern.split('%').skip(1).map(|rest| rest.chars().find(char::is_ascii_alphabetic));
    for (arg, _) in args[1..].iter_mut().zip(kinds).filter(|(_, kind)| *kind != Some('s')) {
        *arg = converted(arg, Conversion::Numeral)?;
    }
    own(args)
}

/// The built-in filter would put the data's numbers in quotes, since they are strings. So each is
/// wrapped in a random marker, and the markers are then removed together with the quotes.
fn tojson(args: &mut [Value], own: &mut BuiltIn<'_>) -> Result<Value, Error> {
    let word = format!("{:x}", RandomState::new().hash_one(0));
    args[0] = with_marked_numbers(&args[0], &word, 0)?;
    let json = own(args)?.to_string();
    Ok(Value::from_safe_string(
        json.replace(&format!("\"{word}"), "").replace(&format!("{word}\""), ""),
    ))
}

fn with_marked_numbers(value: &Value, word: &str, depth: usize) -> Result<Value, Error> {
    let inner = |value: &Value| with_marked_numbers(value, word, depth + 1);
    Ok(match value.kind() {
        _ if depth > crate::engine::MAX_DEPTH => value.clone(),
        ValueKind::String => operand(value)
            .json_number()
            .map_or_else(|| value.clone(), |it| format!("{word}{it}{word}").into()),
        ValueKind::Seq | ValueKind::Iterable => {
            value.try_iter()?.map(|item| inner(&item)).collect::<Result<Vec<_>, _>>()?.into()
        }
        ValueKind::Map => {
            let entry = |key: Value| Ok((key.clone(), inner(&value.get_item(&key)?)?));
            Value::from_pairs(value.try_iter()?.map(entry).collect::<Result<Vec<_>, Error>>()?)
        }
        _ => value.clone(),
    })
}
