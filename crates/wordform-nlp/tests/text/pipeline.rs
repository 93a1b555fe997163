use std::io::{self, BufReader, Read};
use std::ops::Range;

use wordform_nlp::split::Splitter;
use wordform_nlp::{ErrorKind, Pipeline, Stages};

#[test]
fn it_can_be_shared_between_threads() {
    fn shareable<T: Clone + Default + std::fmt::Debug + Send + Sync>(_: T) {}
    shareable(Pipeline::new());
    shareable(Pipeline::new().annotate("Go."));
}

#[test]
fn each_stage_can_be_turned_off() {
    let filled = |pipeline: Pipeline| {
        let document = pipeline.annotate("We left Paris. It rained.");
        let paris = document.tokens().nth(2);
        let has = |field: fn(wordform_nlp::Token<'_>) -> bool| paris.is_some_and(field);
        [
            document.sentences().len() == 2,
            paris.is_some(),
            has(|token| token.tag().is_some()),
            has(|token| token.lemma().is_some()),
            has(|token| token.entity().is_some()),
            has(|token| token.relation().is_some()),
        ]
        .map(u8::from)
    };
    let (all, parse) = (Pipeline::new(), u8::from(cfg!(feature = "parser")));
    assert_eq!(filled(all.without(Stages::SENTENCES)), [0, 1, 1, 1, 1, parse]);
    assert_eq!(filled(all.without(Stages::TOKENS)), [1, 0, 0, 0, 0, 0]);
    assert_eq!(filled(all.without(Stages::TAGS)), [1, 1, 0, 0, 0, 0]);
    assert_eq!(filled(all.without(Stages::LEMMAS | Stages::PARSE)), [1, 1, 1, 0, 1, 0]);
    assert_eq!(filled(all.only(Stages::LEMMAS)), [1, 1, 1, 1, 0, 0]);
    assert_eq!(filled(all.without(Stages::SENTENCES).only(Stages::TAGS)), [0, 1, 1, 0, 0, 0]);
}

#[test]
fn lemmas() {
    let pipeline = Pipeline::new().only(Stages::LEMMAS);
    for (text, expected) in [
        ("The children didnʼt see them.", "the child do not see they ."),
        ("The children didn’t see them.", "the child do not see they ."),
        ("She's been running, and he's tired.", "she have be run , and he be tired ."),
        ("I won't buy an older iPhone.", "I will not buy a old iPhone ."),
        ("Jo's French friends wrote 1,200 APIs.", "Jo 's French friend write 1200 API ."),
        ("We left the meeting on Sept. 5.", "we leave the meeting on September 5 ."),
    ] {
        let document = pipeline.annotate(text);
        let lemmas: Vec<_> = document.tokens().filter_map(|token| token.lemma()).collect();
        assert_eq!(lemmas.join(" "), expected);
    }
}

#[test]
fn spans_that_break_the_contract_are_skipped() {
    struct Careless;
    impl Splitter for Careless {
        fn spans(&self, _: &str) -> Vec<Range<usize>> {
            vec![0..1, 0..2, 1..3, 3..3, 3..4, 4..99]
        }
    }
    let document = Pipeline::builder().tokenizer(Careless).build().annotate("é a");
    assert_eq!(document.sentences()[0].words(), ["é", "a"]);
}

#[test]
fn a_sentence_of_several_windows_is_annotated_throughout() {
    let words = ["the", "dogs", "saw", "Paris", "and"].repeat(300);
    let sentence = Pipeline::new().annotate_words(&words);
    assert!(sentence.tokens().all(|token| token.tag().is_some() && token.lemma().is_some()));
    assert!(sentence.entities().next_back().unwrap().span().start > sentence.text().len() / 2);
    #[cfg(feature = "parser")]
    assert_eq!(sentence.root().unwrap().subtree().len(), words.len());
}

/// A text repeated for ever.
struct Endless(std::iter::Cycle<std::str::Bytes<'static>>);

impl Read for Endless {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        Ok(buffer.iter_mut().zip(&mut self.0).map(|(place, byte)| *place = byte).count())
    }
}

#[test]
fn a_stream_does_not_wait_for_the_end() {
    let pipeline = Pipeline::new().only(Stages::SENTENCES);
    let stream =
        |text: &'static str| pipeline.stream(BufReader::new(Endless(text.bytes().cycle())));
    assert_eq!(stream("Go on. ").nth(5000).unwrap().unwrap().span(), 35_000..35_006);
    assert_eq!(stream("and on ").nth(1).unwrap().unwrap().text().len() / 1024, 1024);
}

#[test]
fn a_stream_gives_what_came_before_a_fault() {
    for bytes in [&b"One.\nTwo \xff three."[..], b"One.\nTwo \xc3"] {
        let mut stream = Pipeline::new().stream(bytes);
        assert_eq!(stream.next().unwrap().unwrap().text(), "One.");
        assert_eq!(stream.next().unwrap().unwrap().text(), "Two");
        let error = stream.next().unwrap().unwrap_err();
        assert_eq!(
            (error.kind(), error.to_string().as_str()),
            (ErrorKind::Data, "line 2: not valid UTF-8")
        );
        assert!(stream.next().is_none());
    }
}

#[test]
fn pretokenized_lines_keep_their_tokens_and_places() {
    let file = "\u{feff}It's\tok. Yes\r\n\r\n\ta\t\tb\t";
    let sentences =
        Pipeline::new().stream_pretokenized(BufReader::with_capacity(1, file.as_bytes()));
    let sentences: Vec<_> = sentences.map(Result::unwrap).collect();
    let tokens =
        sentences.iter().flat_map(|s| s.tokens()).map(|t| (t.text(), t.line(), t.column()));
    assert_eq!(
        tokens.collect::<Vec<_>>(),
        [("It's", 1, 1), ("ok. Yes", 1, 6), ("a", 3, 2), ("b", 3, 5)]
    );
}
