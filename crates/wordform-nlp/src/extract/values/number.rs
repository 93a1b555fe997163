//! Numbers in digits or in words.

use std::str::FromStr;

use wordform::Number;
use wordform::shared::Quoted;

use crate::extract::field::Type;
use crate::extract::text::{Class, Passage, Role};

const CURRENCIES: &str = "$ € £ ¥ ₹ usd eur gbp chf cad aud inr jpy buck bucks dollar dollars euro euros franc \
    francs pound pounds quid rupee rupees yen";

/// Whether word `at` names a currency. A number field holds only the amount.
pub(crate) fn is_currency(passage: Passage<'_>, at: usize) -> bool {
    passage.is_one_of(at, CURRENCIES)
}

/// Reads `1,200`, `twenty-one`, `$1.2k` and `30 euros`.
pub(super) fn read(whole: Passage<'_>) -> Option<Number> {
    let length = Some(whole.words.len()).filter(|&length| length > 0)?;
    let (start, end) =
        (usize::from(is_currency(whole, 0)), length - usize::from(is_currency(whole, length - 1)));
    let passage = whole.part(start.min(end)..end);
    let (last, figure) = passage.words.split_last()?;
    if last.class == Class::Digits {
        return passage.text().parse().ok();
    } else if last.is(Role::NUMBER) {
        return wordform::words_to_number(passage.text()).ok();
    }
    let is_money = end - start < length;
    let scale = match &passage.source[last.start..last.end] {
        "k" | "K" | "grand" => "thousand",
        "M" | "mn" => "million",
        "bn" => "billion",
        // Without a currency, these are more likely metres and bytes.
        "m" if is_money => "million",
        "b" | "B" if is_money => "billion",
        _ => return None,
    };
    let figure: Number = passage.part(0..figure.len()).text().parse().ok()?;
    wordform::words_to_number(&format!("{figure} {scale}")).ok()
}

/// The digits of `number`, if it is of the kind; an error if it is, but is too large.
pub(super) fn fit(number: &Number, kind: Type) -> Option<Result<String, String>> {
    fn fits<T: FromStr>(digits: &str) -> bool {
        digits.parse::<T>().is_ok()
    }
    let written = number.to_string();
    let (whole, fraction) = written.split_once('.').unwrap_or((&written, ""));
    let is_float = matches!(kind, Type::F32 | Type::F64);
    if !is_float && fraction.bytes().any(|digit| digit != b'0') {
        return None;
    }
    let digits = if is_float { &written } else { whole };
    let is_in_range = match kind {
        Type::I8 => fits::<i8>(digits),
        Type::I16 => fits::<i16>(digits),
        Type::I32 => fits::<i32>(digits),
        Type::I128 => fits::<i128>(digits),
        Type::U8 => fits::<u8>(digits),
        Type::U16 => fits::<u16>(digits),
        Type::U32 => fits::<u32>(digits),
        Type::U64 => fits::<u64>(digits),
        Type::U128 => fits::<u128>(digits),
        Type::F32 => digits.parse().is_ok_and(f32::is_finite),
        Type::F64 => digits.parse().is_ok_and(f64::is_finite),
        _ => fits::<i64>(digits),
    };
    Some(if is_in_range {
        Ok(digits.to_owned())
    } else {
        let kind = format!("{kind:?}").to_lowercase();
        Err(format!("{} is out of range for {kind}", Quoted(digits)))
    })
}
