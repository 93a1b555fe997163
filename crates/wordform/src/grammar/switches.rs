//! Sets and reads the switches.

use super::{Classical, Dialect, Gender, PossessiveStyle, Rules};
use crate::inflector::{Inflector, InflectorBuilder};
use crate::number::Count;

impl InflectorBuilder {
    /// Turns every [`Classical`] switch on or off.
    ///
    /// ```
    /// let classical = wordform::Inflector::builder().classical(true).build();
    /// assert_eq!(classical.plural("formula"), "formulae");
    /// ```
    pub fn classical(mut self, on: bool) -> Self {
        self.inflector.grammar.classical = if on { u8::MAX } else { 0 };
        self
    }

    /// Turns one [`Classical`] switch on or off.
    ///
    /// ```
    /// use wordform::{Classical, Inflector};
    ///
    /// let legal = Inflector::builder().classical_switch(Classical::Persons, true).build();
    /// assert_eq!(legal.plural("person"), "persons");
    /// assert_eq!(legal.plural("formula"), "formulas");
    /// ```
    pub fn classical_switch(mut self, switch: Classical, on: bool) -> Self {
        let switches = &mut self.inflector.grammar.classical;
        *switches = *switches & !(1 << switch as u8) | u8::from(on) << switch as u8;
        self
    }

    /// Chooses American or British spelling.
    ///
    /// ```
    /// let british = wordform::Inflector::builder().dialect(wordform::Dialect::Gb).build();
    /// assert_eq!(british.past_tense("travel"), "travelled");
    /// ```
    pub fn dialect(mut self, dialect: Dialect) -> Self {
        self.inflector.grammar.dialect = dialect;
        self
    }

    /// Chooses whose plurals and singulars to give. A project's own nouns come first with either.
    ///
    /// ```
    /// let rails = wordform::Inflector::builder().rules(wordform::Rules::Rails).build();
    /// assert_eq!(rails.plural("leaf"), "leafs");
    /// ```
    pub fn rules(mut self, rules: Rules) -> Self {
        self.inflector.grammar.rules = rules;
        self
    }

    /// Chooses the singular of `they`, `them` and `their`.
    ///
    /// ```
    /// let feminine = wordform::Inflector::builder().gender(wordform::Gender::Feminine).build();
    /// assert_eq!(feminine.singular_noun("they"), "she");
    /// ```
    pub fn gender(mut self, gender: Gender) -> Self {
        self.inflector.grammar.gender = gender;
        self
    }

    /// Chooses the possessive of a singular that ends in `s`.
    ///
    /// ```
    /// use wordform::{Inflector, PossessiveStyle};
    ///
    /// let older = Inflector::builder().possessive_style(PossessiveStyle::Traditional).build();
    /// assert_eq!(older.possessive("James"), "James'");
    /// ```
    pub fn possessive_style(mut self, style: PossessiveStyle) -> Self {
        self.inflector.grammar.possessive_style = style;
        self
    }
}

impl Inflector {
    /// Whether a [`Classical`] switch is on.
    ///
    /// ```
    /// assert!(!wordform::Inflector::new().is_classical(wordform::Classical::Herd));
    /// ```
    #[inline]
    pub fn is_classical(&self, switch: Classical) -> bool {
        self.grammar.classical & 1 << switch as u8 != 0
    }

    /// The chosen spelling.
    ///
    /// ```
    /// assert_eq!(wordform::Inflector::new().dialect(), wordform::Dialect::Us);
    /// ```
    pub fn dialect(&self) -> Dialect {
        self.grammar.dialect
    }

    /// Whose plurals and singulars this gives.
    ///
    /// ```
    /// assert_eq!(wordform::Inflector::new().rules(), wordform::Rules::Default);
    /// ```
    pub fn rules(&self) -> Rules {
        self.grammar.rules
    }

    /// The chosen singular of `they`.
    ///
    /// ```
    /// assert_eq!(wordform::Inflector::new().gender(), wordform::Gender::They);
    /// ```
    pub fn gender(&self) -> Gender {
        self.grammar.gender
    }

    /// The chosen possessive of a singular that ends in `s`.
    ///
    /// ```
    /// let style = wordform::Inflector::new().possessive_style();
    /// assert_eq!(style, wordform::PossessiveStyle::Modern);
    /// ```
    pub fn possessive_style(&self) -> PossessiveStyle {
        self.grammar.possessive_style
    }

    /// Whether `count` takes the singular: 1 and -1 do, and 0 with [`Classical::Zero`].
    ///
    /// ```
    /// assert!(wordform::Inflector::new().takes_singular(-1));
    /// assert!(!wordform::Inflector::new().takes_singular(0));
    /// ```
    #[inline]
    pub fn takes_singular(&self, count: impl Into<Count>) -> bool {
        let count = count.into();
        count.is_one() || count == Count::Zero && self.is_classical(Classical::Zero)
    }
}
