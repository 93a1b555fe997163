use super::{
    EntityScore, Example, Format, RecognizerTrainer, TagScore, TaggerTrainer, WordFeatures,
};
use crate::{Recognizer, WordVectors};

fn sentence(text: &str) -> Example {
    Example::new(text.split(' '))
}

fn found(recognizer: &Recognizer, text: &str) -> Vec<String> {
    let words: Vec<_> = text.split(' ').collect();
    recognizer.recognize(&words).iter().map(|name| words[name.words()].join(" ")).collect()
}

fn drinks() -> Vec<Example> {
    ["I like tea", "We like coffee", "You like milk"]
        .map(|text| sentence(text).with_entity(2..3, "DRINK"))
        .into()
}

#[test]
fn training_is_repeatable_and_progress_only_rises() {
    let mut shares = Vec::new();
    let first = RecognizerTrainer::new()
        .train_with_progress(&drinks(), |share| shares.push(share))
        .unwrap();
    assert!(shares.len() > 10 && shares.is_sorted());
    assert_eq!(first.as_bytes(), RecognizerTrainer::new().train(&drinks()).unwrap().as_bytes());
    assert_ne!(
        first.as_bytes(),
        RecognizerTrainer::new().seed(1).train(&drinks()).unwrap().as_bytes()
    );
}

#[test]
fn a_rejected_span_is_unlearnt() {
    let mut examples = drinks();
    assert_eq!(
        found(&RecognizerTrainer::new().train(&examples).unwrap(), "I like chess"),
        ["chess"]
    );
    examples.push(sentence("I like chess").with_entity(2..3, "DRINK").rejected());
    let recognizer = RecognizerTrainer::new().train(&examples).unwrap();
    assert!(found(&recognizer, "I like chess").is_empty());
    assert_eq!(found(&recognizer, "I like tea"), ["tea"]);
}

#[test]
fn unsure_words_are_not_taken_to_be_outside() {
    let mut examples = drinks();
    examples.extend(vec![sentence("I like juice").with_unsure(2..3); 5]);
    assert_eq!(
        found(&RecognizerTrainer::new().train(&examples).unwrap(), "I like juice"),
        ["juice"]
    );
}

#[test]
fn listed_names_reach_beyond_the_examples() {
    // Nothing but the list tells even numbers from odd: each word occurs once, and all end alike.
    let name = |n: usize| format!("w{n}leaf v{n}leaf");
    let example = |n| {
        if n % 2 == 0 { sentence(&name(n)).with_entity(0..2, "TEA") } else { sentence(&name(n)) }
    };
    let trainer = RecognizerTrainer::new().names((0..100).step_by(2).map(|n| (name(n), "tea")));
    let recognizer = trainer.train(&(10..70).map(example).collect::<Vec<_>>()).unwrap();
    assert_eq!(found(&recognizer, &name(80)), [name(80)]);
    assert!(found(&recognizer, &name(81)).is_empty());
}

#[test]
fn vectors_reach_beyond_the_examples() {
    let vectors =
        WordVectors::from_reader("tea 1 0.1\nmead 0.9 0\njam 0 1\nbun 0.1 1\n".as_bytes()).unwrap();
    let trainer = TaggerTrainer::new().word_features(WordFeatures::new().vectors(&vectors));
    let tagger = trainer.train(&Format::Tagged.read("tea|DRINK\njam|FOOD").unwrap()).unwrap();
    assert_eq!([tagger.tag(&["mead"])[0].tag(), tagger.tag(&["bun"])[0].tag()], ["DRINK", "FOOD"]);
}

#[test]
fn hundreds_of_labels_can_be_learnt() {
    let examples: Vec<_> =
        (0..300).map(|n| Example::new([format!("w{n}")]).with_tags([format!("T{n}")])).collect();
    assert_eq!(
        TagScore::new(&TaggerTrainer::new().train(&examples).unwrap(), &examples).tags(),
        Some(1.0)
    );
}

#[test]
fn a_size_limit_is_kept() {
    let examples = Format::Tagged.read(include_str!("../../tests/data/messages.tagged")).unwrap();
    let tagger = TaggerTrainer::new().max_weight_bytes(10_000).train(&examples).unwrap();
    assert!(tagger.as_bytes().len() < 13_000, "{}", tagger.as_bytes().len());
    assert!(TagScore::new(&tagger, &examples).tags() > Some(0.9));
}

#[test]
fn the_built_in_recognizer_sets_foreign_tags_aside() {
    let tagger = TaggerTrainer::new().train(&[sentence("a").with_tags(["WORD"])]).unwrap();
    let examples = [sentence("Zorbek Talvin phoned from Oslo")
        .with_entity(0..2, "PERSON")
        .with_entity(4..5, "GPE")];
    assert_eq!(EntityScore::with_tagger(&Recognizer::builtin(), &tagger, &examples).f1(), 1.0);
}

#[test]
fn bad_examples_and_options_are_refused() {
    let tagger =
        |examples: &[Example]| TaggerTrainer::new().train(examples).unwrap_err().to_string();
    assert_eq!(tagger(&[]), "there are no tagged sentences to learn from");
    assert_eq!(tagger(&[sentence("a cat")]), "example 1 has no tags");
    assert_eq!(
        tagger(&[sentence("a cat").with_tags(["DT"])]),
        "example 1: its words number 2, but its tags 1"
    );
    let many: Vec<_> = (0..1025).map(|n| sentence("a").with_tags([n.to_string()])).collect();
    assert_eq!(tagger(&many), "the data has 1025 labels, but the limit is 1024");
    let recognizer =
        |trainer: RecognizerTrainer, example| trainer.train(&[example]).unwrap_err().to_string();
    let outside = recognizer(RecognizerTrainer::new(), sentence("a").with_entity(0..2, "X"));
    assert_eq!(outside, "example 1: the span 0..2 is empty or ends past word 1");
    let idle = recognizer(RecognizerTrainer::new().epochs(0), sentence("a").with_entity(0..1, "X"));
    assert_eq!(idle, "training needs at least one epoch");
}

#[test]
fn a_network_knows_unseen_words_by_their_vectors() {
    let vectors =
        "tea 2 0\nale 2 0.2\ngin 1.8 0\nmead 2 0.1\nwood 0 2\ntin 0.2 2\nclay 0 1.8\nrope 0.1 2\n";
    let liking = |word| Example::new(["I", "like", word]);
    let drinks = ["tea", "ale", "gin"].map(|word| liking(word).with_entity(2..3, "DRINK"));
    let examples = [drinks, ["wood", "tin", "clay"].map(liking)].concat();
    let trainer = RecognizerTrainer::new()
        .network(crate::WordVectors::from_reader(vectors.as_bytes()).unwrap());
    let recognizer = trainer.train(&examples).unwrap();
    assert_eq!(recognizer.recognize(&["I", "like", "mead"]).len(), 1);
    assert_eq!(recognizer.recognize(&["I", "like", "rope"]).len(), 0);
    assert_eq!(recognizer.as_bytes(), trainer.train(&examples).unwrap().as_bytes());
    // Only a file with a network needs the newer format.
    let plain = RecognizerTrainer::new().train(&examples).unwrap();
    assert_eq!((recognizer.as_bytes()[8], plain.as_bytes()[8]), (2, 1));
}
