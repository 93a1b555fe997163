//! Guesses how a word sounds from its spelling. Every function takes one word in lowercase ASCII.

#[inline]
pub fn is_vowel(letter: u8) -> bool {
    matches!(letter, b'a' | b'e' | b'i' | b'o' | b'u')
}

/// Whether the name of `letter` starts with a vowel sound, as `eff` and `aitch` do.
pub fn name_starts_with_vowel(letter: u8) -> bool {
    b"aefhilmnorsx".contains(&letter)
}

/// Whether a word starts with a vowel sound. One that cannot be said is spelled out: `html`.
pub fn starts_with_vowel(word: &str) -> bool {
    match *word.as_bytes() {
        [] => false,
        // `McCoy` and `Mc` itself are said, while `mcu` is spelled out.
        [b'm', b'c'] | [b'm', b'c', _, _, _, ..] => false,
        [first, ..] if word.len() == 1 || !has_english_start(word) => name_starts_with_vowel(first),
        [b'e', b'u' | b'w', ..] => false,
        [b'u', b'n' | b'p', ..] => true,
        // A vowel within the next two letters makes the `u` sound like `you`: `user`, `utility`.
        [b'u', ref rest @ ..] => !rest.iter().take(2).any(|&letter| is_vowel(letter)),
        [first, ..] => is_vowel(first),
    }
}

/// Whether a word in capitals is likely said letter by letter: `FBI`, `HTML` and `NYPD`, but not
/// `NASA`.
pub fn looks_spelled_out(word: &str) -> bool {
    word.len() <= 3 || !has_english_start(word) || word.len() <= 5 && !has_english_end(word)
}

/// Whether a word in capitals could be said as one, though it may not be: `RISC`, `MUX`.
pub fn can_be_said(word: &str) -> bool {
    match *word.as_bytes() {
        [first, b'a' | b'e' | b'i' | b'o' | b'u' | b'y', last] => {
            !is_vowel(first) && !is_vowel(last)
        }
        // No English word ends like this, but these are still easy to say: `REPL`, `SIMD`.
        [_, _, .., _, b'l'] | [_, _, .., b's', b'c'] | [_, _, .., b'm', b'd'] => {
            has_english_start(word)
        }
        [_, _, _, _, ..] => !looks_spelled_out(word),
        _ => false,
    }
}

pub fn has_english_start(word: &str) -> bool {
    let sounded = |(at, letter): (usize, u8)| is_vowel(letter) || letter == b'y' && at > 0;
    let Some(length) = word.bytes().enumerate().position(sounded) else { return false };
    match word.as_bytes()[..length] {
        [] | [_] => true,
        [b'b' | b'c' | b'f' | b'g' | b'k' | b'p', b'l' | b'r'] => true,
        [b'd' | b't', b'r' | b'w'] | [b'g' | b'k' | b'm' | b'p', b'n'] => true,
        [b'c' | b'g' | b'p' | b'r' | b't' | b'w', b'h'] => true,
        [b's', next] => b"chklmnpqtvw".contains(&next),
        [b'c' | b'p' | b's' | b't', b'h', b'l' | b'r' | b'w'] => true,
        [b's', b'c' | b'p', b'h' | b'l' | b'r'] | [b's', b'c', b'h', _] => true,
        _ => matches!(&word[..length], "fj" | "ll" | "ps" | "str" | "wr"),
    }
}

fn has_english_end(word: &str) -> bool {
    const CLUSTERS: &str = "ch ck ct ff ft gh ght gn ld lf lk ll lm lp lt mb mn mp nc nch nd ng nk \
                            nt nth ph pp pt rb rc rch rd rf rg rk rl rm rn rp rt rth sh sk sm sp \
                            st tch th tt tz wd wk wl wn xt zz";
    let stem = word.trim_end_matches('s');
    let end = stem.rsplit(['a', 'e', 'i', 'o', 'u', 'y']).next().unwrap_or(stem);
    end.len() < 2 || CLUSTERS.split(' ').any(|cluster| cluster == end)
}

/// An estimate of the syllables: one for each group of vowels, adjusted for silent `e`s and
/// for vowels that are said apart.
pub fn syllables(word: &str) -> usize {
    let letters = word.as_bytes();
    let sounded = |at: usize| match letters[at] {
        b'y' => at > 0 && !is_vowel(letters[at - 1]),
        b'u' => at == 0 || letters[at - 1] != b'q',
        letter => is_vowel(letter) || letter == b'*',
    };
    let starts_syllable = |at: usize| {
        let (before, after) = letters.split_at(at);
        match at > 0 && sounded(at - 1) {
            true => is_said_apart(before, after),
            false => !is_silent_e(before, after),
        }
    };
    let groups = (0..letters.len()).filter(|&at| sounded(at) && starts_syllable(at)).count();
    let bare_m = ["sm", "sms", "thm", "thms"].iter().any(|ending| word.ends_with(ending));
    (groups + usize::from(bare_m)).max(1)
}

/// Whether two neighbouring vowels are separate syllables, as in `trial`. The first ends `before`,
/// and the second starts `after`.
fn is_said_apart(before: &[u8], after: &[u8]) -> bool {
    match (before, after) {
        (_, b"ing" | b"ings" | b"ingly" | b"ism" | b"ist" | b"ists" | b"ity") => true,
        ([.., b'i'], [b'a', b't', ..]) => true,
        ([.., b'c' | b'g' | b's' | b't' | b'x', b'i'], [b'a' | b'o', _, ..]) => false,
        ([.., b'l', b'l', b'i'] | [.., b'n', b'i'], [b'o', b'n', ..]) => false,
        ([.., b'i' | b'y'], [b'a' | b'o' | b'u', ..]) => true,
        ([.., b'i' | b'y'], b"er" | b"ers" | b"est") => true,
        ([.., b'c' | b't', b'i'], [b'e', b'n', ..]) => false,
        ([.., b'i'], [b'e', b't', ..] | [b'e', b'n', b'c' | b't', ..]) => true,
        ([.., b'g', b'u'], _) => false,
        ([.., b'u'], [b'a' | b'o', ..] | [b'e', b'n' | b'r', ..]) => true,
        ([.., b'c' | b'g', b'e'], [b'o', b'n' | b'u', ..]) => false,
        ([.., b'e'], [b'o', ..]) => true,
        _ => false,
    }
}

/// Whether `after` starts with the silent `e` of `make`, `makes`, `walked` or `lately`.
fn is_silent_e(before: &[u8], after: &[u8]) -> bool {
    let [b'e', rest @ ..] = after else { return false };
    let closes_stem = match rest {
        b"" | b"ly" | b"ment" | b"ments" | b"ness" | b"less" | b"ful" | b"fully" => true,
        b"d" => !matches!(before, [.., b'd' | b't']),
        b"s" => !matches!(before, [.., b'c' | b'g' | b's' | b'x' | b'z'] | [.., b'c' | b's', b'h']),
        _ => false,
    };
    let carries_l_or_r = matches!(before, [.., consonant, b'l' | b'r']
        if !is_vowel(*consonant) && !b"lrwy".contains(consonant));
    closes_stem
        && !carries_l_or_r
        && before.iter().any(|&letter| is_vowel(letter) || letter == b'y')
}
