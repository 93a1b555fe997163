//! Races `plural` and `singular` against pluralizer, cruet and Inflector, and scores them all.
//!
//! It needs Debian's `wamerican` and `wordnet-base`. `--data DIR` scores against SPECIALIST and
//! CMUdict in `target/data`, `--agid FILE` against AGID as pyinflect tabulates it (`infl.csv`), and
//! `--rails` compares `Rules::Rails` with ActiveSupport (Debian's `ruby-activesupport`).

#[path = "words/accuracy.rs"]
mod accuracy;
#[path = "words/rails.rs"]
mod rails;

use std::borrow::Cow;
use std::collections::BTreeSet;
use std::hint::black_box;
use std::path::Path;
use std::process::Command;
use std::time::Instant;

use wordform_bench::{nanos_each, race};

type Result<T> = std::result::Result<T, Box<dyn std::error::Error>>;
type Inflect = fn(&str) -> String;

const ROUNDS: usize = 25;
const NOUNS: usize = 15_000;
const PROCESSES: usize = 21;

/// Each library's name, plural and singular.
const LIBRARIES: [(&str, Inflect, Inflect); 4] = [
    ("Wordform", |w| wordform::plural(w).into_owned(), |w| wordform::singular(w).into_owned()),
    ("pluralizer", |w| pluralizer::pluralize(w, 2, false), |w| pluralizer::pluralize(w, 1, false)),
    ("cruet", cruet::to_plural, cruet::to_singular),
    (
        "Inflector",
        inflector::string::pluralize::to_plural,
        inflector::string::singularize::to_singular,
    ),
];

fn main() -> Result<()> {
    let args: Vec<String> = std::env::args().collect();
    let value = |flag: &str| args.iter().skip_while(|arg| *arg != flag).nth(1);
    if let Some(library) = value("--first-call") {
        let plural = LIBRARIES[library.parse::<usize>()?].1;
        // The first reading of the clock has a cost of its own.
        black_box(Instant::now());
        let start = Instant::now();
        black_box(plural(black_box("child")));
        println!("{}", start.elapsed().as_secs_f64() * 1e6);
        return Ok(());
    }
    check_readme();
    speed()?;
    table_size()?;
    if let Some(data) = value("--data") {
        accuracy::specialist(
            &Path::new(data).join("LemmInflect/lemminflect/resources/infl_lu.csv.gz"),
        )?;
        accuracy::cmudict(&Path::new(data).join("cmudict/cmudict.dict"))?;
    }
    if let Some(agid) = value("--agid") {
        accuracy::agid(Path::new(agid))?;
    }
    if args.iter().any(|arg| arg == "--rails") {
        rails::compare()?;
    }
    Ok(())
}

/// The README says that each peer makes these mistakes, and that Wordform does not.
fn check_readme() {
    for (name, plural, singular) in LIBRARIES {
        let wanted = if name == "Wordform" { ["cache", "viruses"] } else { ["cach", "viri"] };
        assert_eq!(
            [singular("caches"), plural("virus")],
            wanted,
            "the README is wrong about {name}"
        );
    }
}

fn read(path: impl AsRef<Path>) -> Result<String> {
    let path = path.as_ref();
    Ok(std::fs::read_to_string(path).map_err(|error| format!("{}: {error}", path.display()))?)
}

/// The words of three or more lowercase letters in the common American word list.
fn common_words() -> Result<BTreeSet<String>> {
    let is_plain = |word: &&str| word.len() >= 3 && word.bytes().all(|b| b.is_ascii_lowercase());
    Ok(read("/usr/share/dict/american-english")?
        .lines()
        .filter(is_plain)
        .map(String::from)
        .collect())
}

/// WordNet's words for one part of speech.
fn wordnet(part: &str) -> Result<BTreeSet<String>> {
    let index = read(format!("/usr/share/wordnet/index.{part}"))?;
    Ok(index.lines().filter_map(|line| line.split(' ').next()).map(String::from).collect())
}

fn speed() -> Result<()> {
    let mut singulars: Vec<_> = common_words()?.intersection(&wordnet("noun")?).cloned().collect();
    // Sorted words would flatter every branch predictor.
    singulars.sort_by_key(|word| {
        word.bytes().fold(0_u64, |h, b| (h ^ u64::from(b)).wrapping_mul(0x9e37_79b9_7f4a_7c15))
    });
    singulars.truncate(NOUNS);
    let plurals: Vec<_> = singulars.iter().map(|noun| LIBRARIES[0].1(noun)).collect();
    let names: Vec<_> =
        singulars.windows(2).map(|pair| wordform::pascal_case(&pair.join("_"))).collect();

    println!("| Call | Wordform | pluralizer | cruet | Inflector | Fastest peer over ours |");
    println!("|---|--:|--:|--:|--:|--:|");
    race_on("`plural`, ns", &singulars, wordform::plural, LIBRARIES.map(|library| library.1));
    race_on("`singular`, ns", &plurals, wordform::singular, LIBRARIES.map(|library| library.2));
    race_on(
        "`plural` of a `TwoWord` name, ns",
        &names,
        wordform::plural,
        LIBRARIES.map(|library| library.1),
    );
    let mut first_calls = [0.0; LIBRARIES.len()];
    for (library, median) in first_calls.iter_mut().enumerate() {
        let mut times = (0..PROCESSES).map(|_| first_call(library)).collect::<Result<Vec<_>>>()?;
        times.sort_by(f64::total_cmp);
        *median = times[PROCESSES / 2];
    }
    print_row("First call in a process, µs", first_calls);
    Ok(())
}

/// Each library gives what its own function does: ours a `Cow`, and the peers a `String`.
fn race_on(
    call: &str,
    words: &[String],
    ours: impl Fn(&str) -> Cow<'_, str>,
    [_, peers @ ..]: [Inflect; 4],
) {
    // Side by side, as in a text, so that the race is not one of fetching the words.
    let text = words.join(" ");
    let words: &Vec<_> = &text.split(' ').collect();
    let mut ours = || words.iter().for_each(|word| _ = black_box(&ours(black_box(word))));
    let [a, b, c] = &mut peers
        .map(|peer| move || words.iter().for_each(|word| _ = black_box(&peer(black_box(word)))));
    print_row(call, race(ROUNDS, [&mut ours, a, b, c]).map(|time| nanos_each(time, words.len())));
}

fn print_row(call: &str, [ours, peers @ ..]: [f64; 4]) {
    let [a, b, c] = peers;
    println!("| {call} | {ours:.1} | {a:.0} | {b:.0} | {c:.0} | {:.1} |", a.min(b).min(c) / ours);
}

fn first_call(library: usize) -> Result<f64> {
    let mut command = Command::new(std::env::current_exe()?);
    let output = command.args(["--first-call", &library.to_string()]).output()?;
    Ok(String::from_utf8(output.stdout)?.trim().parse()?)
}

/// The tables lie in a binary just as they do in their files.
fn table_size() -> Result<()> {
    let mut bytes = 0;
    for file in std::fs::read_dir(
        Path::new(env!("CARGO_MANIFEST_DIR")).join("../wordform/src/lexicon/tables"),
    )? {
        let file = file?;
        bytes += if file.path().extension().is_some() { file.metadata()?.len() } else { 0 };
    }
    println!("\nThe word tables take {} KB.", bytes / 1000);
    Ok(())
}
