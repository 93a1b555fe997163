//! Races number words against num2words and ICU, and `snake_case` against heck.
//!
//! The ICU race needs a C++ compiler and ICU's headers (Debian's `libicu-dev`).

use std::error::Error;
use std::fmt::Write as _;
use std::hint::black_box;
use std::io::Write as _;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::Duration;

use heck::ToSnakeCase;
use num2words::Num2Words;
use wordform::NumberOptions;
use wordform_bench::{nanos_each, race};

type Result<T> = std::result::Result<T, Box<dyn Error>>;

const ROUNDS: usize = 15;
const COUNT: usize = 10_000;
const LANGUAGES: [&str; 10] = ["en", "en-IN", "es", "zh", "hi", "ar", "pt", "fr", "de", "ru"];

fn main() -> Result<()> {
    let small: Vec<u64> = (0..COUNT as u64).collect();
    let large: Vec<u64> = random().take(COUNT).map(|number| number % 10_u64.pow(15)).collect();

    println!(
        "| Job | Wordform, ns | Peer | Peer, ns | Peer's time over ours |\n|---|---|---|---|---|"
    );
    race_num2words("0 to 9,999", &small);
    race_num2words("random, below 10^15", &large);
    race_heck();

    let icu = compile_icu()?;
    println!(
        "\n| Language | 0 to 9,999: Wordform, ns | ICU, ns | Ratio | Below 10^15: Wordform, ns | ICU, ns | Ratio |"
    );
    println!("|---|---|---|---|---|---|---|");
    for lang in LANGUAGES {
        println!(
            "| {lang} | {} | {} |",
            race_icu(&icu, lang, &small)?,
            race_icu(&icu, lang, &large)?
        );
    }
    Ok(())
}

/// The same numbers on every run: Marsaglia's xorshift.
fn random() -> impl Iterator<Item = u64> {
    std::iter::successors(Some(0x2545_f491_4f6c_dd1d_u64), |&state| {
        let state = state ^ state << 13;
        let state = state ^ state >> 7;
        Some(state ^ state << 17)
    })
}

fn print_row(job: &str, peer: &str, times: [Duration; 2]) {
    let [ours, theirs] = times.map(|time| nanos_each(time, COUNT));
    println!("| {job} | {ours:.0} | {peer} | {theirs:.0} | {:.1} |", theirs / ours);
}

/// Both sides return a new `String`.
fn race_num2words(range: &str, numbers: &[u64]) {
    let mut ours = || {
        for &number in numbers {
            black_box(wordform::number_to_words(black_box(number)).unwrap().to_string());
        }
    };
    let mut theirs = || {
        for &number in numbers {
            black_box(Num2Words::new(black_box(number)).to_words().unwrap());
        }
    };
    print_row(
        &format!("`number_to_words`, {range}"),
        "num2words",
        race(ROUNDS, [&mut ours, &mut theirs]),
    );
}

/// Identifiers of one to four words, in the cases that programs use.
fn race_heck() {
    const WORDS: &str = "user account order item HTTP response parser XML created at total price \
        line address ID get set max retry count shipping Base64 value index connection";
    let words: Vec<_> = WORDS.split(' ').collect();
    let mut dice = random().map(|number| (number >> 32) as usize);
    let mut identifier = |style: usize| {
        let length = 1 + dice.next().unwrap() % 4;
        let parts: Vec<_> =
            dice.by_ref().take(length).map(|roll| words[roll % words.len()]).collect();
        let capitalized = |parts: &[&str]| {
            parts.iter().map(|word| wordform::upper_first(word)).collect::<String>()
        };
        match style % 5 {
            0 => capitalized(&parts),
            1 => parts[0].to_lowercase() + &capitalized(&parts[1..]),
            2 => parts.join("_").to_uppercase(),
            3 => parts.join("-"),
            _ => parts.join(" "),
        }
    };
    let names: Vec<_> = (0..COUNT).map(&mut identifier).collect();
    let mut ours = || names.iter().for_each(|name| drop(black_box(wordform::snake_case(name))));
    let mut theirs = || names.iter().for_each(|name| drop(black_box(name.to_snake_case())));
    print_row("`snake_case`", "heck", race(ROUNDS, [&mut ours, &mut theirs]));
}

fn compile_icu() -> Result<PathBuf> {
    let program = Path::new(env!("CARGO_TARGET_TMPDIR")).join("icu-spellout");
    let source = Path::new(env!("CARGO_MANIFEST_DIR")).join("icu/spellout.cpp");
    let mut compiler = Command::new("c++");
    compiler
        .args(["-O2", "-std=c++17", "-o"])
        .args([&program, &source])
        .args(["-licui18n", "-licuuc"]);
    match compiler.status() {
        Ok(status) if status.success() => Ok(program),
        _ => Err("the ICU race needs a C++ compiler and ICU's headers".into()),
    }
}

/// Both sides reuse their formatter and their output string.
fn race_icu(icu: &Path, lang: &str, numbers: &[u64]) -> Result<String> {
    let options = NumberOptions::new().lang(lang.parse()?);
    let mut words = String::new();
    let mut pass = || {
        for &number in numbers {
            words.clear();
            write!(words, "{}", options.number_to_words(black_box(number)).unwrap()).unwrap();
            black_box(&words);
        }
    };
    let (mut ours, mut theirs) = (Duration::MAX, Duration::MAX);
    for _ in 0..5 {
        ours = ours.min(race(2, [&mut pass])[0]);
        theirs = theirs.min(time_icu(icu, lang, numbers)?);
    }
    let [ours, theirs] = [ours, theirs].map(|time| nanos_each(time, numbers.len()));
    Ok(format!("{ours:.0} | {theirs:.0} | {:.1}", theirs / ours))
}

fn time_icu(icu: &Path, lang: &str, numbers: &[u64]) -> Result<Duration> {
    let mut child =
        Command::new(icu).arg(lang).stdin(Stdio::piped()).stdout(Stdio::piped()).spawn()?;
    let lines: String = numbers.iter().map(|number| format!("{number}\n")).collect();
    child.stdin.take().ok_or("no pipe to ICU")?.write_all(lines.as_bytes())?;
    let nanos = String::from_utf8(child.wait_with_output()?.stdout)?.trim().parse()?;
    Ok(Duration::from_nanos(nanos))
}
