use std::io::BufReader;

use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::RngSeed;
use wordform_nlp::split::{
    ParagraphSplitter, PunktSegmenter, Segmenter, Splitter, Tokenizer, TreebankTokenizer,
    WordPunctTokenizer, WordTokenizer,
};
use wordform_nlp::{Document, Pipeline, Sentence, Stages, TokenKind, WordClusters, WordVectors};

const PIECES: &str = "The|the|I|a|A|Mr|U.S|p.m|etc|no|said|Dear|n't|’s|'|\"|“|”|(|)|[|]|<|>|</p>|.|.|.|. |. |...|…|!|?|,|:|;|-|--|\
    /|_|*|#|@|&|+|$|1|2|10:30|1/2/31|PM|km|http://|www.|.com|:)|•|é|e\u{301}|\u{301}|İ|ß|。|語|👍|\u{200d}|\0| | | | | | |\t|\n|\r\n|\r|\n\n|\u{a0}|\u{2029}";

/// Text made of the things that the rules look for, with any other character now and then.
fn text(pieces: usize) -> impl Strategy<Value = String> {
    let known = select(PIECES.split('|').collect::<Vec<_>>()).prop_map(String::from);
    let other =
        any::<char>().prop_filter("a byte order mark", |&c| c != '\u{feff}').prop_map(String::from);
    prop::collection::vec(prop_oneof![30 => known, 1 => other], 0..pieces)
        .prop_map(|pieces| pieces.concat())
}

fn config(cases: u32) -> ProptestConfig {
    ProptestConfig {
        cases,
        rng_seed: RngSeed::Fixed(4),
        failure_persistence: None,
        ..Default::default()
    }
}

/// Every splitter that drops nothing but white space.
fn covering_splitters(text: &str) -> Vec<Box<dyn Splitter>> {
    let own =
        Tokenizer::builder().prefixes(["(", "İ"]).suffixes([".", "km"]).contractions(["'s", "ß"]);
    let languages = ["en", "es", "fr"].map(|tag| Segmenter::for_language(tag.parse().unwrap()));
    let mut splitters: Vec<Box<dyn Splitter>> = vec![
        Box::new(Tokenizer::new()),
        Box::new(own.emoticon("*_").unsplittable_if(|token| token.ends_with('1')).build()),
        Box::new(TreebankTokenizer::new()),
        Box::new(WordPunctTokenizer::new()),
        Box::new(ParagraphSplitter::new()),
        Box::new(PunktSegmenter::learn(text)),
    ];
    splitters.extend(languages.map(|segmenter| Box::new(segmenter) as _));
    splitters
}

fn assert_covers(splitter: &dyn Splitter, text: &str) {
    let mut end = 0;
    for span in splitter.spans(text) {
        let piece = &text[span.clone()];
        assert!(!piece.is_empty() && piece == piece.trim(), "{piece:?} is not trimmed");
        assert_eq!(text[end..span.start].trim(), "");
        end = span.end;
    }
    assert_eq!(text[end..].trim(), "");
}

/// What CoNLL-U holds of each token.
fn annotations(document: &Document<'_>) -> Vec<String> {
    let describe = |t: wordform_nlp::Token<'_>| {
        let entity = t.entity().map(|e| (e.label(), e.tokens().len()));
        format!(
            "{:?}",
            (t.index(), t.tag(), t.upos(), t.relation(), t.head().map(|h| h.index()), entity)
        )
    };
    document.tokens().map(describe).collect()
}

proptest! {
    #![proptest_config(config(1500))]

    #[test]
    fn pieces_cover_the_text_in_order(text in text(40)) {
        for splitter in covering_splitters(&text) {
            assert_covers(&splitter, &text);
        }
        prop_assert!(WordTokenizer::new().split(&text).iter().all(|word| word.starts_with(char::is_alphanumeric)));
    }

    #[test]
    fn readers_refuse_or_keep_any_file(rows in prop::collection::vec(
        (select(&["1", "2", "3", "1-2", "2-3", "1.1", "0", "#"][..]), text(3), select(&["0", "1", "2", "3", "_"][..])),
        0..5,
    )) {
        let line = |(id, form, head): &(&str, String, &str)| format!("{id}\t{form}\t_\t_\t_\t_\t{head}\t_\t_\t_\n");
        let file: String = rows.iter().map(line).collect();
        if let Ok(document) = Document::from_conllu(&file) {
            prop_assert_eq!(Document::from_conllu(&document.to_conllu()), Ok(document));
        }
        let file: String = rows.iter().map(|(id, form, head)| format!("{id} {form} {head}\n")).collect();
        prop_assert!(WordClusters::from_reader(file.as_bytes()).iter().all(|clusters| clusters.iter().len() > 0));
        prop_assert!(WordVectors::from_reader(file.as_bytes()).iter().all(|vectors| vectors.dimensions() > 0));
    }
}

proptest! {
    #![proptest_config(config(150))]

    #[test]
    fn annotations_survive_conllu(text in text(60)) {
        let document = Pipeline::new().annotate(&text);
        let conllu = document.to_conllu();
        let read = Document::from_conllu(&conllu).unwrap();
        prop_assert_eq!(read.to_conllu(), conllu);
        prop_assert_eq!(annotations(&read), annotations(&document));
    }

    #[test]
    fn offsets_point_at_the_token(text in text(60)) {
        let document = Pipeline::new().only(Stages::TOKENS).annotate(&text);
        for token in document.tokens() {
            let span = token.char_span();
            prop_assert_eq!(&text[token.span()], token.text());
            prop_assert_eq!(text.chars().skip(span.start).take(span.len()).collect::<String>(), token.text());
            prop_assert!(token.kind() != TokenKind::Word || token.text().contains(char::is_alphanumeric));
prop_assert!(token.shape().chars().count() <= span.len() && token.stem().len() <= 3 * token.text().len());
        }
    }

    #[test]
    fn a_stream_equals_the_whole_text(text in text(1500), block in 1..300_usize, is_flat: bool) {
        let text = if is_flat { text.replace(['\n', '\r', '\u{2029}'], " ") } else { text };
        let pipeline = Pipeline::new().only(Stages::TOKENS);
        let streamed = pipeline.stream(BufReader::with_capacity(block, text.as_bytes()));
        let streamed: Vec<Sentence<'_>> = streamed.map(Result::unwrap).collect();
        prop_assert!(streamed == pipeline.annotate(&text).sentences());
    }
}

/// A pass that went over the rest of the text at each step would not finish these.
#[test]
fn long_awkward_text_is_split() {
    for unit in [
        "a", ".", ". ", "\"", "\u{301}", "(", "a.", "a-", "a@", "'s", "1,", "<a>", "A. ", "\n",
        "。", "[1]",
    ] {
        let text = unit.repeat(100_000 / unit.len());
        for splitter in covering_splitters(&text) {
            assert_covers(&splitter, &text);
        }
    }
}
