//! What the segmenter knows of words: its language's lists, and the user's or the learnt ones.

use std::collections::{HashMap, HashSet};

use super::Language;
use crate::split::abbreviations::{self, Abbreviation, Abbreviations};
use crate::split::word_list::{WordList, fold};

struct CommonWords {
    /// Words that are no names, so that a capital on one marks the start of a sentence.
    starters: WordList,
    /// Words that a sentence does not end with.
    links: WordList,
    /// Verbs that say who spoke a quotation.
    speech: WordList,
}

static ENGLISH: CommonWords = CommonWords {
    starters: WordList::new(
        "a an the this that these those there here it its he she we they you i his her our their my your
         what when where which who whom whose why how and but or so yet nor if as because although though
         while since unless until after before once in on at for from with without by to of about during
         despite among between under over through is are was were am has have had do does did can could
         would should shall must don't doesn't didn't can't won't isn't aren't wasn't let all any both each
         every some many most much few several no not none nothing nobody everyone everybody everything
         someone something anyone one two another other others such however therefore thus then now also
         still just only even instead meanwhile moreover furthermore nevertheless otherwise finally first
         next later soon today tomorrow yesterday tonight sometimes often perhaps maybe please thanks
         thank yes well sorry unfortunately anyway according see note",
    ),
    links: WordList::new(
        "a an the and or but nor of in on at to for from with without by as about into than that is are
         was were be been am has have had will would can could should my your his her its our their
         called named titled entitled like read see between under per via if when",
    ),
    speech: WordList::new(
        "said says asked asks cried shouted replied answered whispered exclaimed yelled called added
         demanded wondered screamed muttered snapped inquired",
    ),
};

static SPANISH: CommonWords = CommonWords {
    starters: WordList::new(
        "el la los las un una unos unas este esta estos estas esto ese esa eso yo tú él ella ellos ellas
         nosotros usted mi su sus me te se lo le nos qué quién cómo cuándo dónde cuando y pero si aunque
         porque como en a al de del con sin por para desde hasta es son era fue hay está no sí ya hoy ayer
         ahora luego después entonces además también así allí aquí todo todos nadie nada",
    ),
    links: WordList::new("el la los las un una y e o u de del a al en con por para que su sus es"),
    speech: WordList::new("dijo preguntó gritó respondió exclamó"),
};

static FRENCH: CommonWords = CommonWords {
    starters: WordList::new(
        "le la les l un une des du ce c cet cette ces cela ça je j tu il elle on nous vous ils elles mon ma
         mes son sa ses notre leur qui que qu quand comment pourquoi où et mais ou donc or car si comme en
         à au aux de dans sur avec sans pour par depuis après avant non oui hier demain puis ensuite alors
         enfin ainsi cependant pourtant ici tout tous personne rien voici voilà",
    ),
    links: WordList::new("le la les un une des du de et ou à au aux en dans sur avec pour par que est"),
    speech: WordList::new("dit demanda cria répondit"),
};

#[derive(Clone, Debug, Default)]
pub(super) struct OwnWords {
    pub abbreviations: HashMap<String, Abbreviation>,
    pub starters: HashSet<String>,
    /// Words that follow a number and its stop within a sentence, as in `3. Mai`.
    pub after_ordinals: HashSet<String>,
}

impl OwnWords {
    pub fn add_abbreviation(&mut self, word: &str, kind: Abbreviation) {
        self.abbreviations.insert(fold(word.trim().trim_end_matches('.')), kind);
    }
}

#[derive(Clone, Copy)]
pub(super) struct Lexicon<'a> {
    pub language: Language,
    abbreviations: &'static Abbreviations,
    common: &'static CommonWords,
    own: Option<&'a OwnWords>,
}

impl<'a> Lexicon<'a> {
    pub fn new(language: Language, own: Option<&'a OwnWords>) -> Self {
        let (abbreviations, common) = match language {
            Language::English => (&abbreviations::ENGLISH, &ENGLISH),
            Language::Spanish => (&abbreviations::SPANISH, &SPANISH),
            Language::French => (&abbreviations::FRENCH, &FRENCH),
        };
        Self { language, abbreviations, common, own }
    }

    pub fn abbreviation(&self, word: &str) -> Option<Abbreviation> {
        let own = self.own.and_then(|own| own.abbreviations.get(&fold(word)).copied());
        own.or_else(|| self.abbreviations.get(word))
    }

    /// Whether a word, or the part before its apostrophe, is one that starts sentences.
    pub fn is_starter(&self, word: &str) -> bool {
        let before_apostrophe = word.split_once(['\'', '’']).map(|(start, _)| start);
        self.common.starters.contains(word)
            || before_apostrophe.is_some_and(|start| self.common.starters.contains(start))
            || self.own.is_some_and(|own| own.starters.contains(&fold(word)))
    }

    pub fn follows_ordinals(&self, word: &str) -> bool {
        self.own.is_some_and(|own| own.after_ordinals.contains(&fold(word)))
    }

    pub fn is_link(&self, word: &str) -> bool {
        self.common.links.contains(word)
    }

    pub fn is_speech(&self, word: &str) -> bool {
        self.common.speech.contains(word)
    }
}
