//! Races the tagger against Go's prose, and the pipeline against spaCy.
//!
//! `cargo bench -p wordform-bench --bench nlp -- DATA`, where `cargo xtask data` filled `DATA`.
//! `PYTHON` names an interpreter that has spaCy. A peer that cannot be run is left out.

use std::hint::black_box;
use std::io::BufReader;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Instant;
use std::{env, fs};

use wordform_bench::race;
use wordform_nlp::{ConlluReader, Pipeline, Recognizer, Sentence, Stages, Tagger};

const FIRST_SENTENCE: &str = "--first-sentence";
/// Each turn runs both peers once, and Wordform several times before and after them.
const TURNS: usize = 2;

fn main() {
    let args: Vec<_> = env::args().skip(1).filter(|arg| arg != "--bench").collect();
    match args.first().map(String::as_str) {
        Some(FIRST_SENTENCE) => first_sentence(),
        Some(data) => compare(&Corpus::read(Path::new(data))),
        None => eprintln!("give the folder of public data: cargo bench --bench nlp -- DATA"),
    }
}

fn tags_and_entities() -> Pipeline {
    Pipeline::new().only(Stages::TAGS | Stages::ENTITIES)
}

/// Run in a new process: prints the seconds from nothing to one annotated sentence.
fn first_sentence() {
    let start = Instant::now();
    black_box(tags_and_entities().annotate("The first sentence was read in Paris."));
    println!("{}", start.elapsed().as_secs_f64());
}

/// The development sets, of web text and edited prose.
struct Corpus {
    sentences: Vec<Sentence<'static>>,
    paragraphs: Vec<String>,
}

impl Corpus {
    fn read(data: &Path) -> Self {
        let read = |name| {
            let path = data.join(format!("treebank/{name}.conllu"));
            let file =
                fs::File::open(&path).unwrap_or_else(|error| panic!("{}: {error}", path.display()));
            ConlluReader::new(BufReader::new(file)).map(Result::unwrap)
        };
        let sentences: Vec<_> = read("ewt-dev").chain(read("gum-dev")).collect();
        let continues = |_: &Sentence<'_>, next: &Sentence<'_>| {
            !next.comments().any(|comment| comment.contains("newpar") || comment.contains("newdoc"))
        };
        let join =
            |group: &[Sentence<'_>]| group.iter().map(Sentence::text).collect::<Vec<_>>().join(" ");
        Self { paragraphs: sentences.chunk_by(continues).map(join).collect(), sentences }
    }
}

fn compare(corpus: &Corpus) {
    let words: Vec<_> = corpus.sentences.iter().map(Sentence::words).collect();
    let lines: Vec<_> = words.iter().map(|words| words.join("\t")).collect();
    let (words_file, text_file) =
        (scratch("words.tsv", &lines), scratch("paragraphs.txt", &corpus.paragraphs));
    let (tagger, some, all) = (Tagger::builtin(), tags_and_entities(), Pipeline::new());
    let annotate = |pipeline: &Pipeline| {
        corpus.paragraphs.iter().for_each(|text| drop(black_box(pipeline.annotate(text))));
    };
    let mut tag = || words.iter().for_each(|words| drop(black_box(tagger.tag(words))));
    let (mut ours, mut theirs) = ([f64::INFINITY; 4], [f64::INFINITY; 4]);
    let keep_best = |best: &mut [f64], times: &[f64]| {
        best.iter_mut().zip(times).for_each(|(best, time)| *best = best.min(*time));
    };
    for turn in 0..=TURNS {
        let times = race(5, [&mut tag, &mut || annotate(&some), &mut || annotate(&all)]);
        keep_best(
            &mut ours[..1],
            &numbers(Command::new(env::current_exe().unwrap()).arg(FIRST_SENTENCE)),
        );
        keep_best(&mut ours[1..], &[times[1], times[2], times[0]].map(|time| time.as_secs_f64()));
        if turn < TURNS {
            keep_best(&mut theirs[..3], &spacy(&text_file));
            keep_best(&mut theirs[3..], &prose(&words_file));
        }
    }
    let tokens = words.iter().map(Vec::len).sum::<usize>() as f64;
    let rate = |seconds: f64| format!("{:.1}k tokens/s", tokens / seconds / 1e3);
    let wait = |seconds: f64| format!("{:.2} ms", seconds * 1e3);
    println!("| Work, on one core | Wordform | Peer | Ratio |\n|---|---|---|---|");
    let row = |work: &str, peer: &str, at: usize, show: &dyn Fn(f64) -> String| match theirs[at] {
        f64::INFINITY => println!("| {work} | {} | {peer}: not run | |", show(ours[at])),
        time => println!(
            "| {work} | {} | {peer}: {} | {:.0}× |",
            show(ours[at]),
            show(time),
            time / ours[at]
        ),
    };
    row("Tagging", "prose", 3, &rate);
    row("Tokens, tags and entities", "spaCy", 1, &rate);
    row("The whole pipeline, with the parser", "spaCy", 2, &rate);
    row("First sentence in a new process", "spaCy", 0, &wait);
    let sizes = (tagger.as_bytes().len(), Recognizer::builtin().as_bytes().len());
    println!(
        "\n{tokens} tokens. The tagger has {} bytes, and the recogniser {}.",
        sizes.0, sizes.1
    );
}

fn scratch(name: &str, lines: &[String]) -> PathBuf {
    let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
    fs::write(&path, lines.join("\n")).unwrap();
    path
}

fn peer(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("benches/peers").join(name)
}

fn prose(words: &Path) -> Vec<f64> {
    let mut go = Command::new("go");
    // Where Debian's golang-github-jdkato-prose-dev puts the source.
    go.envs([("GOPATH", "/usr/share/gocode"), ("GO111MODULE", "off"), ("GOMAXPROCS", "1")]);
    numbers(go.arg("run").arg(peer("prose_tagger.go")).arg(words))
}

fn spacy(text: &Path) -> Vec<f64> {
    let mut python = Command::new(env::var_os("PYTHON").unwrap_or("python3".into()));
    python.envs([("OMP_NUM_THREADS", "1"), ("OPENBLAS_NUM_THREADS", "1")]);
    numbers(python.arg(peer("spacy_pipeline.py")).arg(text))
}

/// The numbers that a command prints; none if it fails.
fn numbers(command: &mut Command) -> Vec<f64> {
    match command.stderr(std::process::Stdio::inherit()).output() {
        Ok(output) if output.status.success() => String::from_utf8_lossy(&output.stdout)
            .lines()
            .map(|line| line.parse().unwrap())
            .collect(),
        _ => Vec::new(),
    }
}
