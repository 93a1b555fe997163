//! Dependency parsing: links each word to the word that it depends on, called its *head*.
//!
//! In `The dog barked`, `The` depends on `dog` as its determiner (`det`), `dog` depends on `barked`
//! as its subject (`nsubj`), and `barked` is the root.
//!
//! The parser reads from left to right with a stack. Each move either pushes the next word or joins
//! the top two subtrees (`state`). `words` prepares what is known of each word, `features`
//! describes a state, `weights` scores the moves from it, and `beam` keeps the best few sequences
//! of moves. A second model then names the links of the finished tree (`relations`). Choosing among
//! three moves, rather than a hundred with the names included, is what makes it quick.

pub(crate) mod beam;
pub(crate) mod features;
pub(crate) mod relations;
pub(crate) mod state;
pub(crate) mod weights;
pub(crate) mod words;

use std::fmt;
use std::sync::{Arc, LazyLock};

use self::beam::{Beam, Limits};
use self::features::features;
use self::relations::Tree;
use self::state::State;
use self::weights::MoveWeights;
use self::words::Words;
use crate::model::{Kind, Labeller, Lexicon, ModelFile, damaged};
use crate::tag::WINDOW;
use crate::{Error, Tag, Tagger};

const BEAM_WIDTH: usize = 8;
/// How far behind the best an analysis may fall. The unit is the change that one training update
/// makes to a weight. A wider gap is slower and a little more accurate.
const BEAM_GAP: f32 = 160.0;
const ROOT: &str = "root";
/// A long sentence is parsed in windows. This relation joins the root of each later window to that
/// of the first.
const WINDOW_RELATION: &str = "parataxis";

/// Finds how the words of a sentence depend on each other. Cheap to clone.
///
/// ```
/// use wordform_nlp::{Parser, Tagger};
///
/// let (tagger, parser) = (Tagger::builtin(), Parser::builtin());
/// let words = ["The", "dog", "barked"];
/// let tree = parser.parse(&words, &tagger.tag(&words));
/// assert_eq!((tree[1].head(), tree[1].relation()), (Some(2), "nsubj"));
/// ```
#[derive(Clone)]
pub struct Parser(Arc<Parts>);

struct Parts {
    file: ModelFile,
    lexicon: Lexicon,
    moves: MoveWeights,
    relations: Vec<Box<str>>,
    labeller: Labeller,
}

/// A word's place in its sentence's tree, as a [`Parser`] gives it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Dependency<'m> {
    head: Option<usize>,
    relation: &'m str,
}

impl<'m> Dependency<'m> {
    /// The index of the word that this one depends on. The root has none.
    ///
    /// ```
    /// # let (tagger, parser) = (wordform_nlp::Tagger::builtin(), wordform_nlp::Parser::builtin());
    /// let words = ["It", "works"];
    /// let tree = parser.parse(&words, &tagger.tag(&words));
    /// assert_eq!([tree[0].head(), tree[1].head()], [Some(1), None]);
    /// ```
    pub fn head(self) -> Option<usize> {
        self.head
    }

    /// The Universal Dependencies relation or, from your own model, the label that it was trained
    /// with. The root's is always `root`.
    ///
    /// ```
    /// # let (tagger, parser) = (wordform_nlp::Tagger::builtin(), wordform_nlp::Parser::builtin());
    /// let words = ["It", "works"];
    /// let tree = parser.parse(&words, &tagger.tag(&words));
    /// assert_eq!([tree[0].relation(), tree[1].relation()], ["nsubj", "root"]);
    /// ```
    pub fn relation(self) -> &'m str {
        self.relation
    }
}

impl Parser {
    /// The English parser that is compiled in. Its weights are read in place, so this is free.
    ///
    /// ```
    /// assert!(wordform_nlp::Parser::builtin().as_bytes().len() < 8_000_000);
    /// ```
    pub fn builtin() -> Self {
        static PARSER: LazyLock<Parser> = LazyLock::new(|| {
            let file = ModelFile::from_static(wordform_parser_model::MODEL, Kind::Parser);
            file.and_then(Parser::from_file).expect("the built-in parser is valid")
        });
        PARSER.clone()
    }

    /// Opens the contents of a model file.
    ///
    /// # Errors
    ///
    /// If the file is cut short, damaged, not a parser, or of a newer format.
    ///
    /// ```
    /// let tagger = wordform_nlp::Tagger::builtin().as_bytes().to_vec();
    /// let error = wordform_nlp::Parser::from_bytes(tagger).unwrap_err();
    /// assert_eq!(error.to_string(), "the model file holds a tagger, not a parser");
    /// ```
    pub fn from_bytes(bytes: Vec<u8>) -> Result<Self, Error> {
        Self::from_file(ModelFile::from_bytes(bytes, Kind::Parser)?)
    }

    pub(crate) fn from_file(file: ModelFile) -> Result<Self, Error> {
        let relations = file.section("labels")?.strings()?;
        let labeller = Labeller::read(&mut file.section("relations")?)?;
        if labeller.labels() != relations.len() {
            return Err(damaged("its weights do not match its labels"));
        }
        let lexicon = Lexicon::read(&mut file.section("lexicon")?)?;
        let moves = MoveWeights::read(&mut file.section("moves")?)?;
        Ok(Self(Arc::new(Parts { file, lexicon, moves, relations, labeller })))
    }

    /// The contents of this parser's model file.
    ///
    /// ```
    /// use wordform_nlp::Parser;
    ///
    /// assert!(Parser::from_bytes(Parser::builtin().as_bytes().to_vec()).is_ok());
    /// ```
    pub fn as_bytes(&self) -> &[u8] {
        self.0.file.as_bytes()
    }

    /// The relations that this parser has learnt, sorted. `root` is not among them.
    ///
    /// ```
    /// assert!(wordform_nlp::Parser::builtin().labels().any(|label| label == "acl:relcl"));
    /// ```
    pub fn labels(&self) -> impl ExactSizeIterator<Item = &str> {
        self.0.relations.iter().map(AsRef::as_ref)
    }

    /// A head and a relation for each word of one sentence. They always make one tree.
    ///
    /// Time grows linearly. A run of over 512 words is parsed in windows, whose roots depend on
    /// the first as `parataxis`.
    /// Unless there is one tag for each word, the built-in tagger supplies the tags.
    ///
    /// ```
    /// let parser = wordform_nlp::Parser::builtin();
    /// assert_eq!(parser.parse(&["Dogs", "bark", "loudly"], &[])[0].relation(), "nsubj");
    /// ```
    pub fn parse(&self, words: &[&str], tags: &[Tag<'_>]) -> Vec<Dependency<'_>> {
        if tags.len() != words.len() {
            return self.parse(words, &Tagger::builtin().tag(words));
        }
        let mut tree = Vec::with_capacity(words.len());
        let mut root = Dependency { head: None, relation: ROOT };
        for (words, tags) in words.chunks(WINDOW).zip(tags.chunks(WINDOW)) {
            let tags = tags.iter().map(|tag| (tag.tag(), tag.upos()));
            self.0.parse(&Words::new(words, tags, &self.0.lexicon), root, &mut tree);
            if root.head.is_none() {
                let head = tree.iter().position(|word| word.head.is_none());
                root = Dependency { head, relation: WINDOW_RELATION };
            }
        }
        tree
    }
}

impl Parts {
    /// Adds a window's words to `out`, with `root` for the one that has no head among them.
    fn parse<'m>(&'m self, words: &Words, root: Dependency<'m>, out: &mut Vec<Dependency<'m>>) {
        let (heads, start) = (self.heads(words), out.len());
        out.resize(start + words.len(), root);
        let index = |word: u16| start + usize::from(word) - 1;
        let tree = Tree::new(words, &heads);
        for family in tree.families() {
            let mut search = self.labeller.search(family.len());
            tree.describe(family, |features| search.push(features));
            for (&child, label) in family.iter().zip(search.finish()) {
                let head = Some(index(heads[usize::from(child)]));
                out[index(child)] = Dependency { head, relation: &self.relations[label] };
            }
        }
    }

    fn heads(&self, words: &Words) -> Vec<u16> {
        let gap = (BEAM_GAP * self.moves.scale) as i32;
        let mut beam = Beam::new(Limits { width: BEAM_WIDTH, gap }, words);
        for _ in 1..2 * words.len() {
            beam.advance(words, |states, at| self.moves.score(&features(states, at, words)));
        }
        State::heads(&beam.states, beam.live().start)
    }
}

impl Default for Parser {
    fn default() -> Self {
        Self::builtin()
    }
}

impl fmt::Debug for Parser {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Parser").field("labels", &self.0.relations).finish_non_exhaustive()
    }
}
