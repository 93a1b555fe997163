use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use super::file::{HEADER_LENGTH, checksum};
use super::{Model, Word, feature, hash_text};
use crate::{ErrorKind, Recognizer, Tagger};

const TAGGER: &[u8] = include_bytes!("../../tests/data/tagger-v1.model");
const RECOGNIZER: &[u8] = include_bytes!("../../tests/data/entities-v1.model");
const WITH_NETWORK: &[u8] = include_bytes!("../../tests/data/entities-v2.model");

fn refusal(bytes: &[u8]) -> String {
    let error = Model::from_bytes(bytes.to_vec()).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::Model);
    error.to_string()
}

fn with_byte(at: usize, byte: u8) -> Vec<u8> {
    let mut bytes = TAGGER.to_vec();
    bytes[at] = byte;
    bytes
}

#[test]
fn version_1_files_still_open() {
    let tagger = Tagger::from_bytes(TAGGER.to_vec()).unwrap();
    let tags = tagger.tag(&["cargo", "push", "origin"]);
    assert_eq!(
        tags.iter().map(|tag| tag.tag()).collect::<Vec<_>>(),
        ["PROGRAM", "ACTION", "TARGET"]
    );
    assert_eq!(tags[0].upos(), None);
    let recognizer = Recognizer::from_bytes(RECOGNIZER.to_vec()).unwrap();
    let found = recognizer.recognize(&["We", "like", "green", "tea", "."]);
    assert_eq!(
        found.iter().map(|name| (name.words(), name.label())).collect::<Vec<_>>(),
        [(2..4, "DRINK")]
    );
}

#[test]
fn version_2_files_still_open() {
    let recognizer = Recognizer::from_bytes(WITH_NETWORK.to_vec()).unwrap();
    let found = recognizer.recognize(&["I", "like", "mead"]);
    assert!(found.iter().map(|name| (name.words(), name.label())).eq([(2..3, "DRINK")]));
    assert!(recognizer.recognize(&["I", "like", "rope"]).is_empty());
}

#[test]
fn hashes_never_change() {
    assert_eq!(
        feature(1, [hash_text("more than eight bytes"), Word::new("Café").key]),
        0x33c4_7042_e959_7579
    );
}

#[test]
fn a_file_cut_anywhere_says_so() {
    assert_eq!(refusal(&[]), "the model file is empty");
    for length in 1..TAGGER.len() {
        assert!(refusal(&TAGGER[..length]).starts_with("the model file is cut short"));
    }
}

#[test]
fn other_faults_are_named() {
    assert!(refusal(b"PK\x03\x04 an archive").starts_with("not a Wordform model file"));
    assert!(refusal(&with_byte(8, 3)).contains("format version 3, which is newer"));
    assert!(refusal(&with_byte(12, 99)).contains("a kind of model unknown"));
    assert!(refusal(&[TAGGER, b"\n"].concat()).contains("but should have"));
    let error = Tagger::from_bytes(RECOGNIZER.to_vec()).unwrap_err();
    assert_eq!(error.to_string(), "the model file holds an entity recogniser, not a tagger");
}

#[test]
fn any_changed_byte_is_noticed() {
    for (at, byte) in TAGGER.iter().enumerate() {
        refusal(&with_byte(at, byte ^ 0x10));
    }
}

proptest! {
    #![proptest_config(Config { cases: 2000, rng_seed: RngSeed::Fixed(4), failure_persistence: None, ..Config::default() })]

    #[test]
    fn damage_behind_a_valid_checksum_never_panics(
        file in prop::sample::select(vec![TAGGER, RECOGNIZER, WITH_NETWORK]),
        changes in prop::collection::vec(any::<(prop::sample::Index, u8)>(), 1..12),
    ) {
        let mut bytes = file.to_vec();
        let (header, body) = bytes.split_at_mut(HEADER_LENGTH);
        changes.iter().for_each(|(at, byte)| *at.get_mut(body) = *byte);
        header[HEADER_LENGTH - 8..].copy_from_slice(&checksum(body).to_le_bytes());
        let words = ["We", "like", "green", "tea", "git", "push"];
        match Model::from_bytes(bytes) {
            Ok(Model::Tagger(tagger)) => prop_assert_eq!(tagger.tag(&words).len(), words.len()),
            Ok(Model::Recognizer(recognizer)) => prop_assert!(recognizer.recognize(&words).len() <= words.len()),
            other => prop_assert_eq!(other.unwrap_err().kind(), ErrorKind::Model),
        }
    }

    #[cfg(feature = "train")]
    #[test]
    fn a_table_returns_what_was_put_in(values in prop::collection::vec(1..1_u64 << 48, 0..60)) {
        let entries: Vec<_> = (0..).zip(values).map(|(at, value)| (feature(at, [value]), value)).collect();
        let mut writer = super::Writer::default();
        super::Table::write(&mut writer, entries.clone());
        let table = super::Table::read(&mut super::Reader::new(writer.finish().into())).unwrap();
        prop_assert!(entries.iter().all(|&(key, value)| table.view().get(key) == value));
    }
}
