//! Reads one rule in the syntax of ICU's rule-based number format.

use anyhow::{Context, Result, bail};

#[derive(Clone, Debug, PartialEq)]
pub struct Rule {
    pub base: u64,
    pub divisor: u64,
    pub parts: Vec<Part>,
}

/// One part of a rule's body. `Quotient`, `Remainder` and `Same` hold the name of the set that
/// spells `n / divisor`, `n % divisor` or `n` itself.
#[derive(Clone, Debug, PartialEq)]
pub enum Part {
    Text(String),
    Quotient(String),
    Remainder(String),
    Same(String),
    /// Left out if there is no remainder.
    Optional(Vec<Part>),
    Plural(Forms),
    Digits,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Forms {
    pub one: String,
    pub few: String,
    pub other: String,
}

impl Rule {
    /// Reads a rule of the set `owner`. Its descriptor is a base value and an optional radix.
    pub fn parse(descriptor: &str, body: &str, owner: &str) -> Result<Self> {
        let (base, radix) = descriptor.split_once('/').unwrap_or((descriptor, "10"));
        let (base, radix): (u64, u64) = (base.parse()?, radix.parse()?);
        let divisor = radix.pow(base.checked_ilog(radix).unwrap_or(0));
        let mut parts = parse_parts(&clean(body), owner)?;
        if !base.is_multiple_of(divisor) {
            // If the base is not a round number, ICU always writes the part in brackets. Round
            // numbers use the previous rule instead; see `rolls_back`.
            let unwrapped =
                |part| if let Part::Optional(parts) = part { parts } else { vec![part] };
            parts = parts.into_iter().flat_map(unwrapped).collect();
        }
        Ok(Self { base, divisor, parts })
    }

    /// Whether round numbers use the previous rule. Otherwise a rule for 2001 and up would spell
    /// 3000 as "three thousand zero".
    pub fn rolls_back(&self) -> bool {
        !self.base.is_multiple_of(self.divisor)
            && self.parts.iter().any(|part| matches!(part, Part::Remainder(_)))
    }
}

/// A rule's body without its semicolon, its soft hyphens and the `'` that protects a leading space.
pub fn clean(body: &str) -> String {
    let body = body.strip_suffix(';').unwrap_or(body);
    body.strip_prefix('\'').unwrap_or(body).replace('\u{ad}', "")
}

fn parse_parts(mut rest: &str, owner: &str) -> Result<Vec<Part>> {
    let mut parts = Vec::new();
    while let Some(first) = rest.chars().next() {
        let closer = match first {
            '[' => ']',
            '←' | '→' | '=' | '$' => first,
            _ => {
                let (text, after) =
                    rest.split_at(rest.find(['[', '←', '→', '=', '$']).unwrap_or(rest.len()));
                parts.push(Part::Text(text.to_owned()));
                rest = after;
                continue;
            }
        };
        let (inside, after) = rest[first.len_utf8()..]
            .split_once(closer)
            .with_context(|| format!("{first} is not closed"))?;
        let set = if inside.is_empty() { owner } else { inside }.to_owned();
        match first {
            '[' => parts.push(Part::Optional(parse_parts(inside, owner)?)),
            '$' => parts.push(Part::Plural(Forms::find(inside)?)),
            '=' if inside == "0" => parts.push(Part::Digits),
            _ if !set.starts_with('%') => bail!("the number pattern {inside} is not supported"),
            '←' => parts.push(Part::Quotient(set)),
            '→' => parts.push(Part::Remainder(set)),
            _ => parts.push(Part::Same(set)),
        }
        rest = after;
    }
    Ok(parts)
}

impl Forms {
    /// Reads the first `(cardinal,one{..}few{..}other{..})` in the text.
    pub fn find(text: &str) -> Result<Self> {
        let (_, forms) = text.split_once("(cardinal,").context("no cardinal plural forms")?;
        let (mut one, mut few, mut other) = (None, None, None);
        for entry in forms.split(')').next().unwrap_or(forms).split_terminator('}') {
            match entry.split_once('{') {
                Some(("one", form)) => one = Some(form),
                Some(("few", form)) => few = Some(form),
                Some(("other", form)) => other = Some(form),
                _ => bail!("the plural form {entry} is not supported"),
            }
        }
        let other = other.context("no plural form for other")?;
        Ok(Self {
            one: one.unwrap_or(other).into(),
            few: few.unwrap_or(other).into(),
            other: other.into(),
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn reads_substitutions_and_optional_parts() {
        let rule = Rule::parse("400/20", "←%small← sco\u{ad}re[ plus →→];", "%own").unwrap();
        let parts = vec![
            Part::Quotient("%small".into()),
            Part::Text(" score".into()),
            Part::Optional(vec![Part::Text(" plus ".into()), Part::Remainder("%own".into())]),
        ];
        assert_eq!(rule, Rule { base: 400, divisor: 400, parts });
    }

    #[test]
    fn refuses_syntax_that_the_tables_cannot_hold() {
        for body in ["=#,##0=;", "←← gross[ →→;", "$(cardinal,two{pair}other{lot})$;"] {
            assert!(Rule::parse("100", body, "%own").is_err(), "{body}");
        }
    }
}
