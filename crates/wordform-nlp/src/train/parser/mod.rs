//! Trains a [`Parser`].
//!
//! `treebank` checks the sentences and tags them. `oracle` turns each known tree into the moves
//! that build it: for `The dog barked`, these are shift, shift, left, shift, left. `perceptron`
//! parses each sentence and corrects the weights wherever it prefers other moves. A sequence
//! labeller then learns to name the relations. `score` measures the result.

mod oracle;
mod perceptron;
mod score;
mod treebank;

pub use self::score::ParseScore;

use self::perceptron::{Learnt, Perceptron};
use self::treebank::{TagSource, TrainingTree};
use crate::model::{
    Features, Kind, KnownLabels, Learner, MAX_CLASSES, ModelFile, Rng, Settings, Writer,
};
use crate::parse::relations::Tree;
use crate::parse::weights::MoveWeights;
use crate::train::TaggerTrainer;
use crate::train::labels::Labels;
use crate::train::options::{Options, common_options};
use crate::{Error, Parser, Sentence, Tagger};

/// How many perceptrons are averaged.
const RUNS: usize = 2;

/// Trains a [`Parser`] on sentences with trees, as a [`ConlluReader`](crate::ConlluReader) gives.
///
/// A parser does best when it has learnt from the tags that it will be given, slips and all. So by
/// default the built-in tagger tags the sentences, and their own tags are not used.
///
/// ```
/// use wordform_nlp::train::ParserTrainer;
/// use wordform_nlp::{ConlluReader, Tagger};
///
/// let text = "1\tgit\t_\t_\t_\t_\t0\troot\t_\t_\n2\tpush\t_\t_\t_\t_\t1\taction\t_\t_\n";
/// let sentences: Vec<_> = ConlluReader::new(text.as_bytes()).collect::<Result<_, _>>()?;
/// let parser = ParserTrainer::new().train(&sentences)?;
/// let words = ["git", "pull"];
/// let tree = parser.parse(&words, &Tagger::builtin().tag(&words));
/// assert_eq!((tree[1].head(), tree[1].relation()), (Some(0), "action"));
/// # Ok::<(), wordform_nlp::Error>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct ParserTrainer {
    options: Options,
    tags: TagSource,
}

common_options!(ParserTrainer);

impl ParserTrainer {
    /// Learns from the tags that this tagger gives.
    ///
    /// ```
    /// let trainer = wordform_nlp::train::ParserTrainer::new().tagger(wordform_nlp::Tagger::builtin());
    /// ```
    #[must_use]
    pub fn tagger(self, tagger: Tagger) -> Self {
        Self { tags: TagSource::Tagger(tagger), ..self }
    }

    /// Learns from tags that `trainer` gives to each fifth of the sentences after learning from
    /// the rest. Choose this when your tagger is trained on the same sentences, since it makes
    /// fewer slips on those than it will in use.
    ///
    /// ```
    /// use wordform_nlp::train::{ParserTrainer, TaggerTrainer};
    ///
    /// let trainer = ParserTrainer::new().jackknife(TaggerTrainer::new());
    /// ```
    #[must_use]
    pub fn jackknife(self, trainer: TaggerTrainer) -> Self {
        Self { tags: TagSource::Jackknife(trainer), ..self }
    }

    /// Learns from the tags that the sentences already have.
    ///
    /// ```
    /// let trainer = wordform_nlp::train::ParserTrainer::new().given_tags();
    /// ```
    #[must_use]
    pub fn given_tags(self) -> Self {
        Self { tags: TagSource::Given, ..self }
    }

    /// Learns from the sentences of 2 to 512 words.
    ///
    /// ```
    /// # use wordform_nlp::{Document, train::ParserTrainer};
    /// let data = Document::from_conllu("1\tgit\t_\t_\t_\t_\t0\troot\t_\t_\n2\tpush\t_\t_\t_\t_\t1\taction\t_\t_\n")?;
    /// assert!(ParserTrainer::new().train(data.sentences())?.labels().any(|label| label == "action"));
    /// # Ok::<(), wordform_nlp::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If there are none, if a sentence is not one labelled tree or lacks tags that are needed, or
    /// if there are over 1,024 relations.
    pub fn train(&self, sentences: &[Sentence<'_>]) -> Result<Parser, Error> {
        self.run(sentences, &mut |_| {})
    }

    /// The same, telling `progress` the share that is done, from 0 to 1.
    ///
    /// # Errors
    ///
    /// As for [`Self::train`].
    ///
    /// ```
    /// # let text = "1\tgit\t_\t_\t_\t_\t0\troot\t_\t_\n2\tpush\t_\t_\t_\t_\t1\taction\t_\t_\n";
    /// # let sentences: Vec<_> = wordform_nlp::ConlluReader::new(text.as_bytes()).collect::<Result<_, _>>()?;
    /// let mut done = 0.0;
    /// wordform_nlp::train::ParserTrainer::new().train_with_progress(&sentences, |share| done = share)?;
    /// assert_eq!(done, 1.0);
    /// # Ok::<(), wordform_nlp::Error>(())
    /// ```
    pub fn train_with_progress(
        &self,
        sentences: &[Sentence<'_>],
        mut progress: impl FnMut(f32),
    ) -> Result<Parser, Error> {
        self.run(sentences, &mut progress)
    }

    fn run(
        &self,
        sentences: &[Sentence<'_>],
        progress: &mut dyn FnMut(f32),
    ) -> Result<Parser, Error> {
        let sentences = treebank::usable(sentences, &self.tags)?;
        let words = sentences.iter().map(|sentence| sentence.len()).sum();
        let settings = self.options.settings(words)?;
        let children = sentences.iter().flat_map(|s| s.tokens()).filter(|token| !token.is_root());
        let labels = Labels::new(children.filter_map(|token| token.relation()), MAX_CLASSES)?;
        let (lexicon_section, lexicon) = self.options.lexicon()?;

        let tagging = if matches!(self.tags, TagSource::Jackknife(_)) { 0.3 } else { 0.0 };
        let examples =
            self.tags.examples(&sentences, &lexicon, &mut |done| progress(tagging * done))?;
        let for_relations = Settings { max_bytes: settings.max_bytes / 7, margin: 1.0, ..settings };
        let for_moves =
            Settings { max_bytes: settings.max_bytes - for_relations.max_bytes, ..settings };
        let moves = learn_moves(&examples, words, &for_moves, &mut |done| {
            progress(tagging + (0.9 - tagging) * done);
        });
        let relations = relation_learner(&examples, &labels)
            .train_section(&for_relations, &mut |done| progress(0.9 + 0.1 * done));
        let labels = Writer::default().strings(labels.names()).finish();
        let sections = [
            ("labels", labels),
            ("lexicon", lexicon_section),
            ("moves", moves),
            ("relations", relations),
        ];
        progress(1.0);
        Parser::from_file(ModelFile::new(Kind::Parser, &sections))
    }
}

fn learn_moves(
    examples: &[TrainingTree<'_>],
    words: usize,
    settings: &Settings,
    progress: &mut dyn FnMut(f32),
) -> Vec<u8> {
    let mut rng = Rng::new(settings.seed);
    let mut perceptron = Perceptron::new(words, rng.next_u64());
    let mut order: Vec<_> = examples.iter().collect();
    let passes = RUNS.saturating_mul(settings.epochs);
    for pass in 0..passes {
        rng.shuffle(&mut order);
        for (done, example) in order.iter().enumerate() {
            perceptron.learn(&example.words, &example.oracle);
            if done % 256 == 0 {
                progress((pass as f32 + done as f32 / order.len() as f32) / passes as f32);
            }
        }
        if (pass + 1) % settings.epochs == 0 {
            perceptron.end_run();
        }
    }
    let mut learnt = perceptron.finish();
    let importance = |feature: &Learnt| {
        feature.weights.iter().map(|weight| weight * weight).sum::<f32>()
            * (feature.updates as f32).sqrt()
    };
    learnt.sort_by_cached_key(|feature| std::cmp::Reverse(importance(feature).to_bits()));
    // With fuller buckets, more unknown features would be taken for known ones.
    learnt.truncate(settings.max_bytes / 5);
    let mean = |row: &Learnt| (row.feature, row.weights.map(|sum| sum / RUNS as f32));
    MoveWeights::write(&learnt.iter().map(mean).collect::<Vec<_>>(), settings.max_bytes)
}

fn relation_learner(examples: &[TrainingTree<'_>], labels: &Labels<'_>) -> Learner {
    let mut learner = Learner::new(labels.names().len(), |_, _| true);
    for example in examples {
        let tree = Tree::new(&example.words, &example.heads);
        for family in tree.families() {
            let right =
                family.iter().map(|&child| labels.number(example.relations[usize::from(child)]));
            let mut features = Features::default();
            tree.describe(family, |item| features.push_item(item));
            learner.add(&features, KnownLabels::Labels(right.collect()));
        }
    }
    learner
}
