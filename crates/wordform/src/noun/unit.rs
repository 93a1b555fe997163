//! Symbols of units and currencies, which take no ending after a count: `5 kg`, `5 USD`.

use super::head::head;
use crate::lexicon::{Class, Classes, UNITS};
use crate::money::Currency;
use crate::text::is_plain;

/// No symbol has more bytes than this.
const LONGEST_SYMBOL: usize = 9;

/// Whether the word of `text` that would take an ending is a symbol.
#[inline]
pub(super) fn is_symbol(text: &str) -> bool {
    if is_plain(text) { UNITS.find(text).is_some() } else { is_head_a_symbol(text) }
}

fn is_head_a_symbol(text: &str) -> bool {
    if text.len() > LONGEST_SYMBOL && !text.contains([' ', '/']) {
        return false;
    }
    let Some(head) = head(text) else { return false };
    // Camel case splits `kWh` into `k` and `Wh`, so the letters before the head are put back.
    let before = head.before().trim_end_matches(char::is_alphabetic);
    let symbol = text[before.len()..text.len() - head.after().len()].trim_end_matches(['²', '³']);
    let before = before.trim_start();
    // After another word, a letter or a currency code is a label and not a unit: `vitamin C`,
    // `price_USD`.
    let stands_alone = before.is_empty() || before.ends_with(['°', '/', '·', '⋅']);
    let is_currency =
        || symbol.bytes().all(|byte| byte.is_ascii_uppercase()) && Currency::find(symbol).is_some();
    match stands_alone {
        true => UNITS.find(symbol).is_some() || is_currency(),
        false => before.ends_with(' ') && symbol.len() > 1 && UNITS.find(symbol).is_some(),
    }
}

/// Where `/s` or `/day` starts, in a rate whose first part is counted: `requests/s`.
pub(super) fn rate_start(text: &str) -> Option<usize> {
    let (counted, per) = text.trim_end().rsplit_once('/')?;
    let is_time =
        matches!(per, "s" | "sec" | "min" | "h" | "hr") || Classes::of(per).has(Class::TimeNoun);
    (is_time && counted.ends_with(char::is_alphabetic)).then_some(counted.len())
}
