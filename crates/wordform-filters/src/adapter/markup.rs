//! Keeps output escaped exactly once when some of a call's text is escaped already.

use std::borrow::Cow;

use super::{Call, Value};
use crate::Error;
use crate::table::Kind;

/// What the engines write for the characters that they escape.
const ENTITIES: &[(&str, char)] = &[
    ("&amp;", '&'),
    ("&lt;", '<'),
    ("&gt;", '>'),
    ("&quot;", '"'),
    ("&#34;", '"'),
    ("&#39;", '\''),
    ("&#x27;", '\''),
    ("&#x2f;", '/'),
    ("&#x2F;", '/'),
];

/// The one filter whose result is never markup, since it decodes what was escaped.
pub(crate) const PLAIN_TEXT: &str = "plain_text";

const HTML_SPECIAL_CHARS: [u8; 4] = *b"<>\"'";

impl<'a> Call<'a> {
    /// Runs the filter where the engine escapes with `escape`.
    ///
    /// With no [`Value::Markup`] in the call, the result is plain text for the engine to
    /// escape. Otherwise it is markup, in which all plain text has been escaped once.
    ///
    /// ```
    /// use wordform_filters::{Options, adapter::Value};
    ///
    /// let list = Options::new().bindings().find(|b| b.name() == "to_sentence").unwrap();
    /// let mut call = list.call(|_| Value::List(vec![Value::Markup("<b>a</b>".into()), "<".into()]));
    /// let result = call.run_escaping(|text| text.replace('<', "&lt;"))?;
    /// assert_eq!(result, Value::Markup("<b>a</b> and &lt;".into()));
    /// # Ok::<(), wordform_filters::Error>(())
    /// ```
    ///
    /// # Errors
    /// As for [`run`](Self::run).
    #[inline(always)]
    pub fn run_escaping(
        &mut self,
        mut escape: impl FnMut(&str) -> String,
    ) -> Result<Value<'_>, Error> {
        self.check()?;
        let is_plain = !has_markup(&self.input) && !self.args.iter().any(|it| has_markup(&it.1));
        if is_plain || self.binding.filter.name == PLAIN_TEXT {
            self.run_checked()
        } else if self.is_only_escaped_text(&mut escape) {
            self.run_on_decoded_text(&mut escape)
        } else {
            self.run_on_markup(&mut escape)
        }
    }

    /// Visits each text that can reach the result, with whether it is markup.
    fn visit_texts(&mut self, visit: &mut dyn FnMut(&mut Cow<'a, str>, bool)) {
        let shown = |kind| !matches!(kind, Kind::Name | Kind::Choice(_));
        let args = self.args.iter_mut().filter(|(param, _)| shown(param.kind)).map(|(_, arg)| arg);
        for value in args.chain([&mut self.input]) {
            visit_leaves(value, &mut |leaf| match leaf {
                Value::Text(text) => visit(text, false),
                Value::Markup(text) => visit(text, true),
                _ => {}
            });
        }
    }

    fn is_only_escaped_text(&mut self, escape: &mut dyn FnMut(&str) -> String) -> bool {
        let mut reversible = true;
        self.visit_texts(&mut |text, is_markup| {
            reversible = reversible && (!is_markup || escape(&decode(text)) == *text);
        });
        reversible
    }

    /// Decodes the markup, runs the filter and escapes its result. The filter then sees `cat's` and
    /// not `cat&#39;s`.
    fn run_on_decoded_text(
        &mut self,
        escape: &mut dyn FnMut(&str) -> String,
    ) -> Result<Value<'_>, Error> {
        self.visit_texts(&mut |text, is_markup| {
            if is_markup {
                *text = decode(text).into();
            }
        });
        let mut result = self.run_checked()?;
        mark_texts(&mut result, &mut |text| escape(&text).into());
        Ok(result)
    }

    /// Runs the filter on markup with real tags. Decoding that could not be undone, so the plain
    /// texts are escaped instead.
    fn run_on_markup(
        &mut self,
        escape: &mut dyn FnMut(&str) -> String,
    ) -> Result<Value<'_>, Error> {
        let mut trusted = [0; HTML_SPECIAL_CHARS.len()];
        self.visit_texts(&mut |text, is_markup| {
            if !is_markup {
                *text = escape(text).into();
            }
            trusted = count_special_chars(trusted, text);
        });
        // A separator argument is repeated between the items of a list, so its characters may
        // appear once for each item.
        let repeats = self.items().len();
        let mut result = self.run_checked()?;
        mark_texts(&mut result, &mut |text| {
            let found = count_special_chars([0; HTML_SPECIAL_CHARS.len()], &text);
            let text = restore_entity_case(text);
            // A filter can produce special characters that the input lacked: `asciify` turns `＜`
            // into `<`. If the result has more than expected, the part that changed is escaped.
            if found.iter().zip(trusted).any(|(&found, trusted)| found > trusted * repeats) {
                escape_change(self.text(), &text, escape).into()
            } else {
                text
            }
        });
        Ok(result)
    }
}

#[inline]
fn has_markup(value: &Value<'_>) -> bool {
    match value {
        Value::Markup(_) => true,
        Value::List(items) => items.iter().any(has_markup),
        Value::Map(entries) => entries.iter().any(|(_, value)| has_markup(value)),
        _ => false,
    }
}

fn visit_leaves<'a>(value: &mut Value<'a>, visit: &mut dyn FnMut(&mut Value<'a>)) {
    match value {
        Value::List(items) => items.iter_mut().for_each(|item| visit_leaves(item, visit)),
        Value::Map(entries) => entries.iter_mut().for_each(|(_, value)| visit_leaves(value, visit)),
        leaf => visit(leaf),
    }
}

fn mark_texts<'a>(value: &mut Value<'a>, finish: &mut dyn FnMut(Cow<'a, str>) -> Cow<'a, str>) {
    visit_leaves(value, &mut |leaf| {
        if let Value::Text(text) | Value::Markup(text) = leaf {
            *leaf = Value::Markup(finish(std::mem::take(text)));
        }
    });
}

fn decode(mut rest: &str) -> String {
    let mut plain = String::with_capacity(rest.len());
    while let Some(at) = rest.find('&') {
        plain.push_str(&rest[..at]);
        rest = &rest[at..];
        let known = ENTITIES.iter().find(|(entity, _)| rest.starts_with(entity));
        let &(entity, character) = known.unwrap_or(&("&", '&'));
        plain.push(character);
        rest = &rest[entity.len()..];
    }
    plain + rest
}

fn count_special_chars<const N: usize>(mut counts: [usize; N], text: &str) -> [usize; N] {
    for (count, active) in counts.iter_mut().zip(HTML_SPECIAL_CHARS) {
        *count += text.bytes().filter(|&byte| byte == active).count();
    }
    counts
}

/// A filter that capitalises words would leave `&Amp;`, which browsers do not know.
fn restore_entity_case(mut text: Cow<'_, str>) -> Cow<'_, str> {
    for capitalised in ["&Amp;", "&Lt;", "&Gt;", "&Quot;", "&Apos;", "&Nbsp;"] {
        if text.contains(capitalised) {
            text = text.replace(capitalised, &capitalised.to_lowercase()).into();
        }
    }
    text
}

/// Escapes the part of `after` that differs from `before`.
fn escape_change(before: &str, after: &str, escape: &mut dyn FnMut(&str) -> String) -> String {
    let shared = |pairs: &mut dyn Iterator<Item = (char, char)>| -> usize {
        pairs.take_while(|(a, b)| a == b).map(|(same, _)| same.len_utf8()).sum()
    };
    let start = shared(&mut before.chars().zip(after.chars()));
    let tails = before[start..].chars().rev().zip(after[start..].chars().rev());
    let end = after.len() - shared(&mut { tails });
    [&after[..start], &escape(&after[start..end]), &after[end..]].concat()
}
