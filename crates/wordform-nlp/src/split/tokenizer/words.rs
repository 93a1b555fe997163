//! Finds where a word or a number ends.

use crate::split::abbreviations::{ENGLISH, is_letter};
use crate::split::chars::{is_digit, is_word, may_be_apostrophe, run, short_run};
use crate::split::word_list::WordList;

/// The treebanks split at a hyphen, except after a part that is no word by itself.
static BOUND_PREFIXES: WordList = WordList::new(
    "a agro ante anti arch bi bio co counter cross cyber de e eco ex extra geo hyper infra inter intra
     macro mega meta micro mid mini mis multi neo non over para peri post pre pro proto pseudo psycho
     quasi re semi socio sub super trans tri ultra un uni",
);

static UNITS: WordList = WordList::new(
    "am pm a.m p.m k m b bn mm cm km ft in mi kg mg lb lbs oz ml mph kph hz khz mhz ghz kb mb gb tb ms
     sec secs min mins hr hrs yr yrs day days week weeks month months year years hour hours million
     billion",
);

/// The length of the word at the start of a text that begins with a letter or a digit.
pub(super) fn word(text: &str) -> usize {
    let mut start = 0;
    let mut end = 0;
    loop {
        end += run(&text[end..], is_word);
        let mut after = text[end..].chars();
        let Some(mark) = after.next() else { break };
        let (part, rest) = (&text[start..end], after.as_str());
        let size = match mark {
            '_' | '*' => short_run(&text[end..], 3, |c| c == mark),
            _ => mark.len_utf8(),
        };
        if !text[end + size..].starts_with(char::is_alphanumeric) || !joins(part, mark, rest) {
            break;
        }
        end += size;
        start = end;
    }
    if text[end..].starts_with(['-', '/', '#', '.']) && text.len() > end + 1 {
        end = end.max(digit_groups(text)).max(file_name(text));
    }
    before_unit(&text[..end]).unwrap_or(end + tail(&text[..end], &text[end..]))
}

/// Whether a mark between two letters or digits is inside a word.
fn joins(part: &str, mark: char, rest: &str) -> bool {
    let in_number = part.ends_with(is_digit) && rest.starts_with(is_digit);
    let next = || &rest[..run(rest, is_word)];
    match mark {
        '_' => true,
        '*' => {
            !part.ends_with(is_digit) && rest.starts_with(|c: char| c == '*' || c.is_lowercase())
        }
        '.' => in_number || stop_joins(part, next()),
        ',' => in_number && run(rest, is_digit) == 3,
        ':' => in_number,
        '/' => in_number || is_letter(part) && is_letter(next()),
        '&' => part.len() <= 2 && next().len() <= 2,
        '-' | '‐' | '‑' => {
            BOUND_PREFIXES.contains(part) && (part.len() > 1 || next().len() > 1)
        }
        _ => may_be_apostrophe(mark) && !rest.starts_with(is_digit),
    }
}

/// A stop is inside `example.com`, `Ph.D` and `NOTES.TXT`, but not `Mr.Roe` or `late.The`.
fn stop_joins(part: &str, next: &str) -> bool {
    if next.starts_with(is_digit) {
        return ENGLISH.get(part).is_none();
    }
    if !next.starts_with(char::is_uppercase) {
        return true;
    }
    let is_short = part.len() <= 2 && part.starts_with(char::is_uppercase);
    if next.contains(char::is_lowercase) {
        is_short && is_letter(part) && matches!(next, "Sc" | "Ed" | "Phil" | "Eng" | "Tech")
    } else {
        is_short || is_letter(part) && !part.starts_with(is_digit) || next.len() > 1
    }
}

/// The length of a telephone number, a postal code or a date written with hyphens, or else 0.
fn digit_groups(text: &str) -> usize {
    let number = &text[..short_run(text, 24, |c| is_digit(c) || matches!(c, '-' | '/'))];
    let number = number.trim_end_matches(['-', '/']);
    if !number.contains('-') || text[number.len()..].starts_with(is_word) || number.contains("--") {
        return 0;
    }
    let sizes: Vec<_> = number.split(['-', '/']).map(str::len).collect();
    let is_range = number.contains("0-") && number.ends_with("00");
    if sizes.len() > 2 || matches!(sizes[..], [1 | 3 | 5, 4]) && !is_range {
        number.len()
    } else {
        0
    }
}

/// The length of a file or host name with hyphens in it, or else 0.
fn file_name(text: &str) -> usize {
    static ENDINGS: WordList = WordList::new(
        "com org net edu gov io doc docx xls xlsx ppt pdf txt csv htm html jpg jpeg png gif zip gz md rs
         js py json toml yaml yml xml",
    );
    let name = &text[..short_run(text, 80, |c| c.is_ascii_alphanumeric() || "-_.#".contains(c))];
    let name = name.trim_end_matches(['.', '-']);
    let is_whole = !text[name.len()..].starts_with(is_word) && !name.contains("--");
    match name.rsplit_once('.') {
        Some((_, ending)) if is_whole && ENDINGS.contains(ending) && !name.contains("..") => {
            name.len()
        }
        _ => 0,
    }
}

/// The length of the number in `5pm` or `10km`.
fn before_unit(word: &str) -> Option<usize> {
    let number = run(word, |c| is_digit(c) || matches!(c, '.' | ',' | ':'));
    (word[..number].ends_with(is_digit) && UNITS.contains(&word[number..])).then_some(number)
}

/// The length of the marks that end a name such as `C++`, `US$` or `w/`.
fn tail(word: &str, rest: &str) -> usize {
    let tail = match word {
        "C" | "c" | "g" if rest.starts_with("++") => "++",
        "US" | "A" | "C" | "AU" | "CA" | "HK" | "NZ" if rest.starts_with('$') => "$",
        "C" | "F" => "#",
        "w" | "W" => "/",
        _ => "",
    };
    if rest.starts_with(tail) { tail.len() } else { 0 }
}
