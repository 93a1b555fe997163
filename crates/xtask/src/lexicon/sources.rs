//! Reads the public lexicons, leaving out hyphenated variants and accented spellings.

use std::collections::{BTreeMap, BTreeSet, HashMap};
use std::path::Path;

use anyhow::Result;

use crate::data::Data;
use crate::files::read_text;

/// How common a spelling is, by the smallest of SCOWL's spell-checking word lists that holds it.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Commonness {
    Unlisted,
    Rare,
    Uncommon,
    Common,
}

/// The words of one part of speech.
#[derive(Default)]
pub struct PartOfSpeech {
    /// Each word of the SPECIALIST lexicon or WordNet, with SPECIALIST's columns of inflected
    /// forms.
    pub words: BTreeMap<String, Vec<Vec<String>>>,
    /// WordNet's irregular forms of each word.
    irregular: HashMap<String, Vec<String>>,
    /// How often each word occurs in WordNet's tagged texts.
    frequency: HashMap<String, u32>,
}

impl PartOfSpeech {
    /// Every form that either lexicon gives for `word`.
    pub fn forms(&self, word: &str) -> impl Iterator<Item = &str> {
        let listed = self.words.get(word).into_iter().flatten().flatten();
        listed.chain(self.irregular.get(word).into_iter().flatten()).map(String::as_str)
    }

    pub fn frequency(&self, word: &str) -> u32 {
        self.frequency.get(word).copied().unwrap_or(0)
    }
}

#[derive(Default)]
pub struct Sources {
    pub nouns: PartOfSpeech,
    pub verbs: PartOfSpeech,
    pub adjectives: PartOfSpeech,
    pub adverbs: PartOfSpeech,
    /// WordNet's entries of several words, each after its part of speech.
    pub phrases: BTreeSet<(&'static str, String)>,
    /// Every spelling, in its own case.
    pub spellings: BTreeMap<String, Commonness>,
    /// Each word's pronunciations, as phonemes with a digit of stress on each vowel.
    pub sounds: BTreeMap<String, Vec<Vec<String>>>,
    /// WordNet's proper nouns in lowercase, and those of them that name a person.
    pub proper_nouns: BTreeSet<String>,
    pub people: BTreeSet<String>,
    pub places: BTreeSet<String>,
    pub countries: BTreeSet<String>,
    /// The proper nouns that name a kind of thing, and so have plurals: `German`, `Monday`.
    pub kinds_of_name: BTreeSet<String>,
}

pub fn is_lowercase(word: &str) -> bool {
    !word.is_empty() && word.bytes().all(|byte| byte.is_ascii_lowercase())
}

/// The lowercase of a word whose only capital is its first letter.
pub fn as_name(word: &str) -> Option<String> {
    let rest = word.strip_prefix(|c: char| c.is_ascii_uppercase())?;
    is_lowercase(rest).then(|| word.to_ascii_lowercase())
}

impl Sources {
    pub fn read(data: &Data) -> Result<Self> {
        let mut sources = Self::default();
        for (list, commonness) in [
            ("-huge", Commonness::Rare),
            ("-large", Commonness::Uncommon),
            ("", Commonness::Common),
        ] {
            let text = data.read(&format!("scowl/usr/share/dict/american-english{list}"))?;
            let words = text.lines().filter(|word| word.bytes().all(|b| b.is_ascii_alphabetic()));
            sources.spellings.extend(words.map(|word| (word.to_owned(), commonness)));
        }
        sources.read_specialist(&data.specialist()?);
        sources.read_cmudict(&data.read("cmudict/cmudict.dict")?);
        sources.read_wordnet(&data.wordnet()?)?;
        Ok(sources)
    }

    pub fn commonness(&self, word: &str) -> Commonness {
        self.spellings.get(word).copied().unwrap_or(Commonness::Unlisted)
    }

    pub fn is_word(&self, word: &str) -> bool {
        self.commonness(word) >= Commonness::Uncommon
    }

    /// Whether there is no public data, so that only the override lists are being applied.
    pub fn is_empty(&self) -> bool {
        self.spellings.is_empty()
    }

    /// The lowercase words that are at least this common.
    pub fn words(&self, least: Commonness) -> impl Iterator<Item = &str> {
        let listed = self.spellings.iter().filter(move |&(_, &commonness)| commonness >= least);
        listed.map(|(word, _)| word.as_str()).filter(|word| is_lowercase(word))
    }

    /// The stress of each syllable in the usual pronunciation: `b'0'` is none.
    pub fn stresses(&self, word: &str) -> Option<Vec<u8>> {
        self.sounds.get(word).map(|sounds| stresses(&sounds[0]))
    }

    /// Whether `word` ends in a `ch` that is said as `k`.
    pub fn ends_in_hard_ch(&self, word: &str) -> bool {
        let last_sound = self.sounds.get(word).and_then(|sounds| sounds[0].last());
        word.ends_with("ch") && last_sound.is_some_and(|sound| sound == "K")
    }

    fn part(&mut self, name: &str) -> Option<&mut PartOfSpeech> {
        match name {
            "noun" | "1" => Some(&mut self.nouns),
            "verb" | "2" => Some(&mut self.verbs),
            "adj" | "3" | "5" => Some(&mut self.adjectives),
            "adv" | "4" => Some(&mut self.adverbs),
            _ => None,
        }
    }

    fn read_specialist(&mut self, text: &str) {
        for line in text.lines() {
            let mut columns = line.split(',');
            let (Some(word), Some(part)) = (columns.next(), columns.next()) else { continue };
            let forms = |column: &str| {
                column.split('/').filter(|form| is_lowercase(form)).map(str::to_owned).collect()
            };
            if let Some(part) = self.part(part).filter(|_| is_lowercase(word)) {
                part.words.insert(word.to_owned(), columns.map(forms).collect());
            }
        }
    }

    fn read_cmudict(&mut self, text: &str) {
        for line in text.lines() {
            let mut fields = line.split('#').next().unwrap_or(line).split_whitespace();
            let word = fields.next().and_then(|word| word.split('(').next()).unwrap_or_default();
            let sounds: Vec<_> = fields.map(str::to_owned).collect();
            if is_lowercase(word) && !sounds.is_empty() {
                self.sounds.entry(word.to_owned()).or_default().push(sounds);
            }
        }
    }

    fn read_wordnet(&mut self, folder: &Path) -> Result<()> {
        for name in ["noun", "verb", "adj", "adv"] {
            let synsets = read_text(&folder.join(format!("data.{name}")))?;
            synsets.lines().for_each(|synset| self.read_synset(name, synset));
            for line in read_text(&folder.join(format!("{name}.exc")))?.lines() {
                let mut words = line.split(' ');
                let form = words.next().filter(|form| is_lowercase(form));
                let (Some(form), Some(part)) = (form, self.part(name)) else { continue };
                for word in words.filter(|&word| word != form) {
                    part.irregular.entry(word.to_owned()).or_default().push(form.to_owned());
                }
            }
        }
        for line in read_text(&folder.join("cntlist.rev"))?.lines() {
            let Some((word, sense)) = line.split_once('%') else { continue };
            let count = line.rsplit(' ').next().and_then(|count| count.parse().ok()).unwrap_or(0);
            if let Some(part) = sense.get(..1).and_then(|code| self.part(code)) {
                *part.frequency.entry(word.to_owned()).or_default() += count;
            }
        }
        Ok(())
    }

    /// Reads one line of a WordNet data file, which is a set of synonyms. Its fields are an offset,
    /// a topic, a part of speech, how many words it has, and then each word with a number.
    fn read_synset(&mut self, part: &'static str, synset: &str) {
        const PERSON: &str = "18";
        const PLACES: [&str; 2] = ["15", "17"];
        const ANIMALS_AND_PLANTS: [&str; 2] = ["05", "20"];
        let fields: Vec<_> = synset.split(' ').collect();
        let [offset, topic, _, count, rest @ ..] = fields.as_slice() else { return };
        let count = usize::from_str_radix(count, 16).ok().filter(|_| !offset.is_empty());
        for word in rest.iter().step_by(2).take(count.unwrap_or(0)) {
            let word = word.split('(').next().unwrap_or(word);
            if let Some(name) = as_name(word).filter(|_| part == "noun") {
                if !rest.contains(&"@i") {
                    self.kinds_of_name.insert(name.clone());
                } else if *topic == PERSON {
                    self.people.insert(name.clone());
                } else if PLACES.contains(topic) {
                    self.places.insert(name.clone());
                    self.countries.extend(synset.contains("countries").then(|| name.clone()));
                }
                self.proper_nouns.insert(name);
            } else if word.contains(['_', '-']) && !ANIMALS_AND_PLANTS.contains(topic) {
                self.phrases.insert((part, word.to_owned()));
            } else if let Some(part) = self.part(part).filter(|_| is_lowercase(word)) {
                part.words.entry(word.to_owned()).or_default();
            }
        }
    }
}

pub fn stresses(sounds: &[String]) -> Vec<u8> {
    sounds.iter().filter_map(|sound| sound.bytes().last().filter(u8::is_ascii_digit)).collect()
}
