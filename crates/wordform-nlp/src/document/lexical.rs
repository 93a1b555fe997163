//! What a token's spelling tells, with no model.

use rust_stemmers::{Algorithm, Stemmer};

use super::{Token, TokenKind};
use crate::split::chars::{is_attached, is_digit};
use crate::split::word_list::{WordList, fold};

static STOP_WORDS: WordList = WordList::new(
    "a an the this that these those all another any both each either every few less least many more most
     much neither no none other others own same several some such
     i me my mine myself we us our ours ourselves you your yours yourself yourselves he him his himself
     she her hers herself it its itself they them their theirs themselves anybody anyone anything
     everybody everyone everything nobody nothing somebody someone something
     what whatever which whichever who whoever whom whose when whenever where wherever why how
     be am is are was were been being have has had having do does did doing can ca cannot could may might
     must shall should will wo would 's 'm 're 've 'd 'll n't not
     about above across after against along among around as at before behind below beside between beyond
     by despite down during except for from in into of off on onto out over per since through throughout
     till to toward towards under until up upon via with within without
     and or but nor so yet although because if than though unless whereas whether while
     again almost already also always else even ever hence here however just never now often once only
     perhaps quite rather still then there therefore thus too very",
);

static NUMBER_WORDS: WordList = WordList::new(
    "zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen
     seventeen eighteen nineteen twenty thirty forty fifty sixty seventy eighty ninety hundred thousand
     million billion trillion quadrillion first second third fourth fifth sixth seventh eighth ninth tenth
     eleventh twelfth thirteenth fourteenth fifteenth sixteenth seventeenth eighteenth nineteenth twentieth
     thirtieth fortieth fiftieth sixtieth seventieth eightieth ninetieth hundredth thousandth millionth
     billionth",
);

static ORDINAL_ENDINGS: WordList = WordList::new("st nd rd th");

impl Token<'_> {
    /// Its characters, without the accents that combine with them.
    fn letters(self) -> impl Iterator<Item = char> {
        self.text().char_indices().filter(|&(at, c)| at == 0 || !is_attached(c)).map(|(_, c)| c)
    }

    /// What sort of thing it is.
    ///
    /// ```
    /// let document = wordform_nlp::Pipeline::new().annotate("42");
    /// assert!(document.tokens().map(|token| token.kind()).eq([wordform_nlp::TokenKind::Number]));
    /// ```
    pub fn kind(self) -> TokenKind {
        TokenKind::of(self.text())
    }

    /// Its outline: `X` for a capital, `x` for another letter and `d` for a digit, with other marks
    /// as they are. A run is cut at four.
    ///
    /// ```
    /// let document = wordform_nlp::Pipeline::new().annotate("Wordform 3.14");
    /// assert!(document.tokens().map(|token| token.shape()).eq(["Xxxxx", "d.dd"]));
    /// ```
    pub fn shape(self) -> String {
        let mut shape = String::new();
        let (mut last, mut repeats) = (None, 0);
        for c in self.letters() {
            let class = match c {
                _ if c.is_uppercase() => 'X',
                _ if c.is_alphabetic() => 'x',
                _ if c.is_numeric() => 'd',
                _ => c,
            };
            repeats = if last.replace(class) == Some(class) { repeats + 1 } else { 1 };
            if repeats <= 4 {
                shape.push(class);
            }
        }
        shape
    }

    /// Its stem in lower case, by the Snowball English stemmer. Unlike a lemma, it need not be a
    /// word.
    ///
    /// ```
    /// let document = wordform_nlp::Pipeline::new().annotate("Running generously");
    /// assert!(document.tokens().map(|token| token.stem()).eq(["run", "generous"]));
    /// ```
    pub fn stem(self) -> String {
        let word = fold(self.text());
        // No English word is this long, and the stemmer is slower than linear.
        if word.len() > 64 {
            word
        } else {
            Stemmer::create(Algorithm::English).stem(&word).into_owned()
        }
    }

    /// Whether it is an English function word, which searches and word counts usually leave out.
    ///
    /// ```
    /// let document = wordform_nlp::Pipeline::new().annotate("The end");
    /// assert!(document.tokens().map(|token| token.is_stop_word()).eq([true, false]));
    /// ```
    pub fn is_stop_word(self) -> bool {
        STOP_WORDS.contains(self.text())
    }

    /// Whether it has only letters.
    ///
    /// ```
    /// let document = wordform_nlp::Pipeline::new().annotate("café B2");
    /// assert!(document.tokens().map(|token| token.is_alphabetic()).eq([true, false]));
    /// ```
    pub fn is_alphabetic(self) -> bool {
        self.letters().all(char::is_alphabetic)
    }

    /// Whether it has only digits.
    ///
    /// ```
    /// let document = wordform_nlp::Pipeline::new().annotate("12 1.5");
    /// assert!(document.tokens().map(|token| token.is_digits()).eq([true, false]));
    /// ```
    pub fn is_digits(self) -> bool {
        self.letters().all(char::is_numeric)
    }

    /// Whether it has small letters and no capitals.
    ///
    /// ```
    /// let document = wordform_nlp::Pipeline::new().annotate("go Go 2");
    /// assert!(document.tokens().map(|token| token.is_lowercase()).eq([true, false, false]));
    /// ```
    pub fn is_lowercase(self) -> bool {
        self.text().contains(char::is_lowercase) && !self.text().contains(char::is_uppercase)
    }

    /// Whether it has capitals and no small letters.
    ///
    /// ```
    /// let document = wordform_nlp::Pipeline::new().annotate("GO Go 2");
    /// assert!(document.tokens().map(|token| token.is_uppercase()).eq([true, false, false]));
    /// ```
    pub fn is_uppercase(self) -> bool {
        self.text().contains(char::is_uppercase) && !self.text().contains(char::is_lowercase)
    }

    /// Whether it starts with a capital and has no other.
    ///
    /// ```
    /// let document = wordform_nlp::Pipeline::new().annotate("Go GO go");
    /// assert!(document.tokens().map(|token| token.is_title_case()).eq([true, false, false]));
    /// ```
    pub fn is_title_case(self) -> bool {
        let mut letters = self.letters();
        letters.next().is_some_and(char::is_uppercase) && !letters.any(char::is_uppercase)
    }

    /// Whether it is a cardinal or an ordinal number, in digits or in an English word.
    ///
    /// ```
    /// let document = wordform_nlp::Pipeline::new().annotate("1,200 ten 3rd cats");
    /// assert!(document.tokens().map(|token| token.is_number_like()).eq([true, true, true, false]));
    /// ```
    pub fn is_number_like(self) -> bool {
        let ending = self.text().trim_start_matches(|c| is_digit(c) || c == ',');
        self.kind() == TokenKind::Number
            || NUMBER_WORDS.contains(self.text())
            || ending.len() < self.text().len() && ORDINAL_ENDINGS.contains(ending)
    }
}
