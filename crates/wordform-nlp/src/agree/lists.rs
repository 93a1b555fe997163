//! Lists of function words (pronouns, determiners and the like), and of the nouns and verbs that
//! behave unusually.

/// Words with spaces between them.
#[derive(Clone, Copy, Debug)]
pub(super) struct List(pub &'static str);

impl List {
    pub fn has(self, word: &str) -> bool {
        let (list, word) = (self.0.as_bytes(), word.as_bytes());
        let Some(&first) = word.first() else { return false };
        // This runs for most words and lists, so only a likely place is compared in full.
        let is_here = |at: usize| {
            list[at] == first
                && (at == 0 || list[at - 1] == b' ')
                && list.get(at + word.len()).is_none_or(|&byte| byte == b' ')
                && list[at..].starts_with(word)
        };
        (0..list.len()).any(is_here)
    }
}

pub(super) const SINGULAR_DETERMINERS: List =
    List("a an another this that each every either neither");
pub(super) const PLURAL_DETERMINERS: List = List("these those both several");
pub(super) const OTHER_DETERMINERS: List =
    List("the my your his her its our their no some any all which what whose");

/// Determiners that a noun or its modifier nearly always follows.
pub(super) const NOUN_DETERMINERS: List =
    List("a an the my your our their its no another these those");

pub(super) const SINGULAR_PRONOUNS: List = List(
    "it he she this that one each either neither everything something nothing anything everyone \
     someone anyone everybody somebody nobody anybody",
);
pub(super) const PLURAL_PRONOUNS: List = List("i you we they these those both several many few");
/// Pronouns of either number.
pub(super) const OTHER_PRONOUNS: List = List("who what all some any none most more half");
pub(super) const OBJECT_PRONOUNS: List =
    List("me him her us them yours mine ours theirs yourself myself ourselves itself themselves");

pub(super) const RELATIVES: List = List("who that which");
pub(super) const QUESTION_WORDS: List = List("why where when how what who whom");
pub(super) const SUBORDINATORS: List = List(
    "if when whenever while because although though unless until since once after before as so \
     that whether where wherever why how what than whereas provided",
);
pub(super) const CONJUNCTIONS: List = List("and or but nor yet &");
pub(super) const MODALS: List =
    List("can ca cannot could may might must shall should will wo would 'll 'd did");
pub(super) const AUXILIARIES: List = List("am is are was were be been being has have had does do");
/// Every word that is never a noun, an adjective or a full verb.
pub(super) const CLOSED: [List; 10] = [
    SINGULAR_DETERMINERS,
    PLURAL_DETERMINERS,
    OTHER_DETERMINERS,
    SINGULAR_PRONOUNS,
    OBJECT_PRONOUNS,
    CONJUNCTIONS,
    AUXILIARIES,
    List("i you we they who how if because more lets ya not n't there here please"),
    List("to of in on at for with by from per via into onto than toward towards"),
    List("'s 're 've 'm did cannot could would should shall might"),
];
pub(super) const SMALL_NUMBERS: List = List(
    "zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen \
     sixteen seventeen eighteen nineteen twenty thirty forty fifty sixty seventy eighty ninety",
);
pub(super) const DAYS: List = List("today tonight tomorrow yesterday");
/// Adjectives that make a headline of the noun before them: `Update available`.
pub(super) const STATES: List = List(
    "available complete due empty incomplete invalid missing offline online overdue pending ready \
     successful unavailable unreachable waiting",
);

/// Verbs whose past tense, after a bare noun, makes a full sentence (`Errors occurred`) and not a
/// headline (`Files deleted`).
pub(super) const INTRANSITIVE: List = List(
    "appeared arrived crashed died disagreed disappeared emerged ended existed exited expired \
     failed happened joined left occurred panicked passed persisted quit remained replied \
     responded succeeded timed vanished",
);

/// Before a subject's head, these keep its number from changing: `each file`, `several files`.
pub(super) const COUNTING: List = List(
    "each every either neither all both several many few fewer more most much less multiple \
     various numerous single sole lone countless enough such",
);
/// With these, a singular takes `the` or nothing, never `a`.
pub(super) const DEFINITE: List = List("next last previous following same first latest remaining");
/// Before `of`, these only give the amount of the real subject: `a number of files`.
pub(super) const MEASURES: List = List(
    "number lot couple majority minority rest total bunch handful half percent remainder plenty \
     dozen hundred thousand million one other",
);
/// These refer back to the subject, and would not fit it in the other number.
pub(super) const REFLEXIVES: List = List("itself himself herself themselves");

/// The few plurals that often stand before another noun.
pub(super) const PLURAL_MODIFIERS: List = List(
    "accounts alerts analytics assets awards benefits claims comments communications contacts \
     credentials customs details downloads earnings events goods jobs logs metrics notifications \
     operations options orders payments permissions preferences properties reports results returns \
     rewards rights sales savings services settings skills sports statistics systems terms tools",
);
/// Countable nouns with one form for both numbers.
pub(super) const UNCHANGING: List = List(
    "aircraft bison chassis crossroads deer fish headquarters hovercraft moose offspring salmon \
     series sheep spacecraft species trout",
);
/// Nouns that have a plural, but are seldom counted unless `a` is before them.
pub(super) const MOSTLY_MASS: List = List(
    "access advice following insurance air bandwidth cash coffee content coverage damage data documentation \
     electricity energy evidence food health help internet mail media memory metadata milk money \
     music news power privacy progress rain research security snow spam staff storage sun support \
     traffic usage water weather wifi wi-fi work world",
);
/// Nouns that are not counted when they have no determiner: `Payment is due`.
pub(super) const BARE_MASS: List = List(
    "activity approval attention effect place authentication authorization availability capacity care control review respect confirmation consent \
     delivery encryption history input installation life love maintenance output payment \
     performance permission registration service shipping space sync tax time validation \
     verification",
);

/// Nouns that measure. They may modify another (`a 3 day trip`), and no pronoun refers to them.
pub(super) const UNITS: List = List(
    "nanosecond microsecond millisecond second sec minute min hour hr day night week month year decade \
     century time bit byte kilobyte megabyte gigabyte terabyte pixel inch foot yard mile meter metre \
     millimeter millimetre centimeter centimetre kilometer kilometre acre gram kilogram kilo ounce \
     pound ton tonne liter litre gallon degree volt watt cent dollar euro digit character",
);
/// Nouns in `-ing` that are counted even without a determiner.
pub(super) const COUNTED_GERUNDS: List =
    List("booking building drawing listing mapping meeting rating recording setting warning");
/// Acronyms that are names, though they take `the`.
pub(super) const ACRONYM_NAMES: List = List("BBC CIA EU FBI IRS NHS UK UN US USA");

/// After these, `A` is an initial.
pub(super) const TITLES: List = List("dr mr mrs ms prof");
/// After these, `A` is a letter.
pub(super) const LETTERED: List = List(
    "annex appendix block building category class column drive exhibit figure gate grade group \
     hepatitis item letter model option part phase plan point row schedule section \
     series side step table team type variable variant version vitamin zone",
);
/// Before these, `a` is a letter or a variable.
pub(super) const NEVER_AFTER_ARTICLE: List = List(
    "about above across after again against along also always among an and are around as at each \
     either else equals if in inside instead into is isn't it its of off on once onto or our out \
     over under unless until up upon",
);
