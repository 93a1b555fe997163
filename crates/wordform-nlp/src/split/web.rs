//! Addresses and emoticons. Each function gives the length of the one that starts a text.

use super::chars::{is_word, run, short_run};
use super::word_list::WordList;

static DOMAINS: WordList = WordList::new(
    "com org net edu gov mil int info biz io dev app ai co me tv ly gg xyz eu us uk ca au nz ie in de
     fr es it nl be ch at se no dk fi pl pt ru jp cn kr br mx za rs",
);

static FACES: WordList = WordList::new(
    "o_0 0_o o_o o.o ^_^ ^.^ ^-^ ^^ -_- -.- >_< >.< t_t ;_; x_x *_* @_@ ._. <3 </3 \\o/ (: (-: (;",
);

/// A URL with a scheme, or one that starts with `www.` or has a path after a well-known domain.
/// `text` holds no white space.
pub(crate) fn url(text: &str) -> Option<usize> {
    let host = short_run(text, 100, |c| c.is_ascii_alphanumeric() || matches!(c, '.' | '-' | '+'));
    let (name, rest) = text.split_at(host);
    let is_scheme = name.starts_with(char::is_alphabetic) && !name.contains('.');
    let is_url = if rest.starts_with("://") || name.eq_ignore_ascii_case("mailto") {
        is_scheme && rest.starts_with(':')
    } else if let Some((site, domain)) = name.rsplit_once('.') {
        let is_www = name.get(..4).is_some_and(|start| start.eq_ignore_ascii_case("www."));
        let has_path = rest.starts_with('/') || rest.starts_with(':');
        is_www && site.len() > 3 || has_path && !site.is_empty() && DOMAINS.contains(domain)
    } else {
        false
    };
    if !is_url {
        return None;
    }
    // Brackets belong to the address only in pairs, and marks at its end belong to the sentence.
    let (mut depth, mut end) = (0_usize, 0);
    for (at, c) in text.char_indices() {
        match c {
            '(' | '[' | '{' => depth += 1,
            ')' | ']' | '}' if depth > 0 => depth -= 1,
            ')' | ']' | '}' | '<' | '>' | '"' | '`' | '|' => break,
            _ if !c.is_ascii() && !is_word(c) => break,
            _ => {}
        }
        if !".,;:!?'*([{".contains(c) {
            end = at + c.len_utf8();
        }
    }
    Some(end)
}

/// An e-mail address, with or without a dot in its domain.
pub(crate) fn email(text: &str) -> Option<usize> {
    let user = short_run(text, 64, |c| is_word(c) || matches!(c, '.' | '_' | '%' | '+' | '-'));
    let rest = text[user..].strip_prefix('@').filter(|rest| rest.starts_with(is_word))?;
    let domain = &rest[..short_run(rest, 255, |c| is_word(c) || matches!(c, '.' | '_' | '-'))];
    let domain = domain.split("..").next()?.trim_end_matches(['.', '-']);
    (user > 0).then_some(user + 1 + domain.len())
}

/// A host name such as `example.com`.
pub(crate) fn is_domain(word: &str) -> bool {
    word.rsplit_once('.').is_some_and(|(site, domain)| {
        let is_name = site.chars().all(|c| c.is_alphanumeric() || matches!(c, '.' | '-'));
        site.len() > 1 && is_name && DOMAINS.contains(domain)
    })
}

/// A `#hashtag` or an `@mention`.
pub(crate) fn tag(text: &str) -> Option<usize> {
    let name = text.strip_prefix(['#', '@'])?;
    let size = run(name, |c| is_word(c) || c == '_');
    name[..size].contains(char::is_alphabetic).then_some(1 + size)
}

/// An emoticon that no letter or digit follows.
pub(crate) fn emoticon(text: &str) -> Option<usize> {
    let ends = |size: &usize| text.get(*size..).is_some_and(|rest| !rest.starts_with(is_word));
    let listed = |size: &usize| text.get(..*size).is_some_and(|face| FACES.contains(face));
    sideways_face(text).filter(ends).or_else(|| [3, 2].into_iter().filter(listed).find(ends))
}

/// The length of a face such as `>:-(`: eyes and a mouth, perhaps with brows and a nose.
fn sideways_face(text: &str) -> Option<usize> {
    let eyes = text.strip_prefix('>').unwrap_or(text);
    let nose = eyes.strip_prefix([':', ';', '='])?;
    let mouth = nose.strip_prefix(['-', '\'', '^']).unwrap_or(nose);
    let size = match mouth.chars().next()? {
        lips @ (')' | '(') => short_run(mouth, 8, |c| c == lips),
        'D' | 'P' | 'p' | 'O' | 'o' | ']' | '|' => 1,
        '/' | '\\' | '*' if mouth.len() == 1 => 1,
        _ => return None,
    };
    Some(text.len() - mouth.len() + size)
}
