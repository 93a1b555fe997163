//! What each departure from the plainest reading costs.
//!
//! The scale is that of `roles.rs`, where overruling the tagger on a word such as `report` costs 3.
//! A cost of 1 only breaks a tie, and one of 6 needs strong evidence from the other words.

/// A phrase that costs more than this is no use to any reading.
pub const MAX_PHRASE_COST: i32 = 24;
/// A reading that costs more than this as far as its main verb is not acted on.
pub const MAX_DOUBT: i32 = 10;

/// A construction that is ordinary, but less so than one that could cover the same words.
pub const SECOND_CHOICE: i32 = 1;
/// A construction that messages use now and then, such as an aside between commas.
pub const UNCOMMON: i32 = 2;
/// A construction that leaves out a word which would have made it clear, such as `that`.
pub const ELLIPSIS: i32 = 3;
/// A word stands where the parser did not put it.
pub const MISPLACED: i32 = 1;

/// An adjective follows a noun that modifies the head: `a user defined type`.
pub const ADJECTIVE_AFTER_NOUN: i32 = 4;
/// A word that is tagged as an adjective heads a subject with no determiner.
pub const BARE_ADJECTIVE: i32 = 4;
/// A name or a code after a noun is more likely its label than the head: `the file notes.txt`.
pub const LABEL_BONUS: i32 = -1;
/// A clause that begins with a bare noun follows another noun: `the files users upload`.
pub const RUN_ON_CLAUSE: i32 = 6;

/// An auxiliary is in the wrong number: `3 files is`.
pub const WRONG_NUMBER: i32 = 8;
/// An `'s` that the tagger took for a possessive is read as `is`.
pub const POSSESSIVE_AS_VERB: i32 = 5;
/// A past tense stands before `by`, where a participle is meant: `installed by`.
pub const PAST_BEFORE_BY: i32 = 5;
/// An object such as `report` lacks the determiner that it would have as a noun.
pub const BARE_OBJECT: i32 = 6;
/// A noun phrase follows a complete one with nothing to link it.
pub const LOOSE_NOUN: i32 = 5;
/// Only a comma joins a command to what is before it.
pub const COMMA_SPLICE: i32 = 4;

/// One word and a comma open a sentence: `Sorry,`.
pub const GREETING_BONUS: i32 = -4;
/// The opening before a colon is one word (`Warning:`), or several.
pub const ONE_WORD_LABEL: i32 = -1;
pub const LONG_LABEL: i32 = 4;
/// The word order and the question mark disagree, or a question stops short.
pub const ODD_QUESTION: i32 = 6;
/// A bare word follows the subject of a question, and may be its head: `Is the test run over?`
pub const BARE_COMPLEMENT: i32 = 4;
/// A headline has no determiner (`File deleted`), or has one (`The file deleted`).
pub const HEADLINE_BONUS: i32 = -1;
pub const DETERMINED_HEADLINE: i32 = 5;
/// A headline with a determiner also ends in a full stop.
pub const FINISHED_HEADLINE: i32 = 4;
/// The text is a fragment, not a sentence.
pub const FRAGMENT: i32 = 3;
/// A fragment is not even a noun phrase.
pub const NON_NOUN_FRAGMENT: i32 = 4;
/// A fragment ends in a full stop, and perhaps also opens with a determiner.
pub const FINISHED_FRAGMENT: i32 = 2;
pub const SENTENCE_LIKE_FRAGMENT: i32 = 7;
/// A command's first words include a verb of their own: `Build steps failed`.
pub const VERB_IN_COMMAND: i32 = 3;
