//! Changes the case of one word.

use unicode_normalization::char::is_combining_mark;

/// A letter, a digit or an accent on one.
pub(crate) fn is_word_character(character: char) -> bool {
    character.is_alphanumeric() || (!character.is_ascii() && is_combining_mark(character))
}

#[inline]
pub(crate) fn push_lower(word: &str, out: &mut String) {
    let start = out.len();
    if word.is_ascii() {
        out.push_str(word);
        out[start..].make_ascii_lowercase();
        return;
    }
    // Greek has a separate sigma for the end of a word.
    match word.strip_suffix('Σ') {
        Some(stem) => out.extend(stem.chars().flat_map(char::to_lowercase).chain(['ς'])),
        None => out.extend(word.chars().flat_map(char::to_lowercase)),
    }
}

#[inline]
pub(crate) fn push_upper(word: &str, out: &mut String) {
    let start = out.len();
    if word.is_ascii() {
        out.push_str(word);
        out[start..].make_ascii_uppercase();
    } else {
        out.extend(word.chars().flat_map(char::to_uppercase));
    }
}

/// Appends the word with a capital first and the rest in lower case.
#[inline]
pub(crate) fn push_capitalized(word: &str, out: &mut String) {
    let mut characters = word.chars();
    if let Some(first) = characters.next() {
        push_initial(first, out);
        push_lower(characters.as_str(), out);
    }
}

/// Appends the form that a letter takes at the start of a word, which is not always its capital.
#[inline]
pub(crate) fn push_initial(letter: char, out: &mut String) {
    match letter {
        '\0'..='\x7f' => out.push(letter.to_ascii_uppercase()),
        'Ǆ'..='ǆ' => out.push('ǅ'),
        'Ǉ'..='ǉ' => out.push('ǈ'),
        'Ǌ'..='ǌ' => out.push('ǋ'),
        'Ǳ'..='ǳ' => out.push('ǲ'),
        // Georgian capitals are only for text that is all in capitals.
        'ა'..='ჿ' => out.push(letter),
        _ => {
            let mut capitals = letter.to_uppercase();
            out.extend(capitals.next());
            out.extend(capitals.flat_map(char::to_lowercase));
        }
    }
}

/// Gives the first letter of `out[start..]` its initial form.
pub(crate) fn raise_initial(out: &mut String, start: usize) {
    let Some(first) = out[start..].chars().next() else {
        return;
    };
    if first.is_ascii() {
        out[start..=start].make_ascii_uppercase();
        return;
    }
    // The end of `out` serves as scratch space, so that nothing is allocated.
    let end = out.len();
    push_initial(first, out);
    let mut initial = [0; 16];
    let initial = &mut initial[..out.len() - end];
    initial.copy_from_slice(&out.as_bytes()[end..]);
    out.truncate(end);
    let initial = std::str::from_utf8(initial).unwrap_or_default();
    out.replace_range(start..start + first.len_utf8(), initial);
}
