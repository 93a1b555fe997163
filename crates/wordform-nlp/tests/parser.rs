//! The dependency parser, its model files and its trainer.

#![cfg(feature = "parser")]

use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use wordform_nlp::{Dependency, ErrorKind, Model, Parser, Tagger};

/// What `wordform train parser` made of `data/trees.conllu` in the first format. Never write it again.
const FIXTURE: &[u8] = include_bytes!("data/parser-v1.model");

fn parse<'p>(parser: &'p Parser, words: &[&str]) -> Vec<Dependency<'p>> {
    parser.parse(words, &Tagger::builtin().tag(words))
}

/// Each word as `relation(head)`.
fn arcs(parser: &Parser, sentence: &str) -> String {
    let words: Vec<_> = sentence.split(' ').collect();
    let arc = |arc: Dependency<'_>| {
        format!("{}({})", arc.relation(), arc.head().map_or("", |at| words[at]))
    };
    parse(parser, &words).into_iter().map(arc).collect::<Vec<_>>().join(" ")
}

fn is_tree(tree: &[Dependency<'_>]) -> bool {
    let reaches_root = |start| {
        std::iter::successors(Some(start), |&at: &usize| tree[at].head()).nth(tree.len()).is_none()
    };
    tree.iter().filter(|word| word.head().is_none()).count() == 1
        && tree.iter().all(|word| word.head().is_none() == (word.relation() == "root"))
        && (0..tree.len()).all(reaches_root)
}

#[test]
fn plain_sentences_parse() {
    let parser = Parser::builtin();
    assert_eq!(
        arcs(&parser, "The old file was deleted by a script ."),
        "det(file) amod(file) nsubj:pass(deleted) aux:pass(deleted) root() case(script) det(script) \
         obl:agent(deleted) punct(deleted)"
    );
    assert_eq!(
        arcs(&parser, "People who smoke and drink are unhealthy"),
        "nsubj(unhealthy) nsubj(smoke) acl:relcl(People) cc(drink) conj(smoke) cop(unhealthy) root()"
    );
    assert_eq!(arcs(&parser, "Hello"), "root()");
    assert!(parse(&parser, &[]).is_empty());
}

#[test]
fn a_run_past_the_window_is_still_one_tree() {
    let parser = Parser::builtin();
    for length in [511, 512, 513, 1024, 1300] {
        let words: Vec<_> =
            ["the", "dog", "barks", "and"].into_iter().cycle().take(length).collect();
        let tree = parse(&parser, &words);
        assert_eq!(tree.len(), length);
        assert!(is_tree(&tree), "{length}");
    }
}

#[test]
fn the_built_in_model_is_sound_and_small() {
    let bytes = Parser::builtin().as_bytes().to_vec();
    assert!(bytes.len() < 8_000_000);
    assert!(matches!(Model::from_bytes(bytes), Ok(Model::Parser(_))));
}

#[test]
fn a_model_of_the_first_format_opens() {
    let parser = Parser::from_bytes(FIXTURE.to_vec()).unwrap();
    assert_eq!(
        parser.labels().collect::<Vec<_>>(),
        ["amod", "case", "det", "nmod", "nsubj", "obj", "punct"]
    );
    assert_eq!(
        arcs(&parser, "He opened the gate ."),
        "nsubj(opened) root() det(gate) obj(opened) punct(opened)"
    );
}

#[test]
fn a_cut_or_changed_model_is_refused() {
    for length in (0..FIXTURE.len()).step_by(997) {
        let mut changed = FIXTURE.to_vec();
        changed[length] ^= 0x10;
        for bytes in [FIXTURE[..length].to_vec(), changed] {
            assert_eq!(Parser::from_bytes(bytes).unwrap_err().kind(), ErrorKind::Model);
        }
    }
}

proptest! {
    #![proptest_config(ProptestConfig {
        rng_seed: RngSeed::Fixed(7),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn any_words_make_one_tree(words in prop::collection::vec("the|dog|is|of|and|ran|[,.(\"]|\\PC{0,5}", 1..40)) {
        let words: Vec<_> = words.iter().map(String::as_str).collect();
        prop_assert!(is_tree(&parse(&Parser::builtin(), &words)));
    }
}

#[cfg(feature = "train")]
mod training {
    use wordform_nlp::train::{ParseScore, ParserTrainer, TaggerTrainer, WordFeatures};
    use wordform_nlp::{ConlluReader, Sentence, WordClusters, WordVectors};

    use super::*;

    const TREES: &str = include_str!("data/trees.conllu");

    fn read(text: &str) -> Vec<Sentence<'static>> {
        ConlluReader::new(text.as_bytes()).collect::<Result<_, _>>().unwrap()
    }

    #[test]
    fn every_source_of_tags_learns_the_trees() {
        let (sentences, trainer) = (read(&TREES.repeat(3)), ParserTrainer::new());
        for trainer in
            [trainer.clone(), trainer.clone().given_tags(), trainer.jackknife(TaggerTrainer::new())]
        {
            let score = ParseScore::new(
                &trainer.train(&sentences).unwrap(),
                &Tagger::builtin(),
                &sentences,
            );
            // One arc crosses another, and no parse can have it.
            assert_eq!(score.to_string(), "UAS 96.67, LAS 96.67 on 90 words");
        }
    }

    #[test]
    fn the_seed_alone_decides_the_model() {
        let train =
            |seed| ParserTrainer::new().seed(seed).train(&read(TREES)).unwrap().as_bytes().to_vec();
        assert_eq!(train(1), train(1));
        assert_ne!(train(1), train(2));
    }

    #[test]
    fn progress_rises_to_one() {
        let mut shares = Vec::new();
        let trainer = ParserTrainer::new().jackknife(TaggerTrainer::new());
        trainer.train_with_progress(&read(TREES), |share| shares.push(share)).unwrap();
        assert!(shares.is_sorted_by(|a, b| *a <= b + 1e-6) && shares.len() > 10);
        assert_eq!(shares.last(), Some(&1.0));
    }

    #[test]
    fn clusters_and_vectors_speak_for_unseen_words() {
        let tree = |word, relation| {
            format!(
                "1\tget\t_\t_\t_\t_\t0\troot\t_\t_\n2\t{word}\t_\t_\t_\t_\t1\t{relation}\t_\t_\n\n"
            )
        };
        let sentences = read(&[tree("tea", "drink"), tree("jam", "food")].concat());
        let clusters =
            WordClusters::from_reader(&b"0\ttea\n0\tmilk\n1\tjam\n1\trice\n"[..]).unwrap();
        let vectors =
            WordVectors::from_reader(&b"tea 1 0\nmilk 1 0\njam 0 1\nrice 0 1\n"[..]).unwrap();
        for features in
            [WordFeatures::new().clusters(&clusters), WordFeatures::new().vectors(&vectors)]
        {
            let parser = ParserTrainer::new().word_features(features).train(&sentences).unwrap();
            assert_eq!(arcs(&parser, "get milk"), "root() drink(get)");
            assert_eq!(arcs(&parser, "get rice"), "root() food(get)");
        }
    }

    #[test]
    fn bad_data_is_named() {
        let refusal = |trainer: ParserTrainer, second: &str| {
            let text = format!(
                "{TREES}1\tgo\t_\t_\t_\t_\t0\troot\t_\t_\n2\ton\t_\t_\t_\t_\t{second}\t_\t_\n"
            );
            trainer.train(&read(&text)).unwrap_err().to_string()
        };
        let new = ParserTrainer::new;
        assert_eq!(refusal(new(), "_\t_"), "sentence 7: word 2 has no head");
        assert_eq!(refusal(new(), "1\t_"), "sentence 7: word 2 has no relation");
        assert_eq!(
            refusal(new(), "0\troot"),
            "sentence 7: its words do not make one tree with one root"
        );
        assert_eq!(refusal(new().given_tags(), "1\tdep"), "sentence 7: word 1 has no tag");
        assert_eq!(refusal(new().epochs(0), "1\tdep"), "training needs at least one epoch");
        let error = new().train(&[]).unwrap_err();
        assert_eq!(error.to_string(), "there are no trees of 2 to 512 words to learn from");
    }
}
