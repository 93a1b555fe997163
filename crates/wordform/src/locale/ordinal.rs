//! How each language marks an ordinal that is written in digits.

use super::Lang;
use super::lang::Language;
use crate::number::{GrammaticalGender, Number};

impl Lang {
    /// What goes before and after the digits. It is `None` in English, which has its own rule.
    pub(crate) fn ordinal_marks(
        self,
        number: &Number,
        gender: Option<GrammaticalGender>,
    ) -> Option<(&'static str, &'static str)> {
        let is_feminine = gender == Some(GrammaticalGender::Feminine);
        let by_gender = |masculine, feminine| if is_feminine { feminine } else { masculine };
        let after = match (self.language, number.small_magnitude()) {
            (Language::English, _) => return None,
            (Language::Chinese, _) => return Some(("第", "")),
            (Language::German | Language::Arabic, _) => ".",
            (Language::Spanish, _) => by_gender(".º", ".ª"),
            (Language::Portuguese, _) => by_gender("º", "ª"),
            (Language::French, Some(1)) => by_gender("er", "re"),
            (Language::French, _) => "e",
            (Language::Russian, _) if gender == Some(GrammaticalGender::Neuter) => "-е",
            (Language::Russian, _) => by_gender("-й", "-я"),
            (Language::Hindi, Some(1)) => by_gender("ला", "ली"),
            (Language::Hindi, Some(2 | 3)) => by_gender("रा", "री"),
            (Language::Hindi, Some(4)) => by_gender("था", "थी"),
            (Language::Hindi, Some(6)) => by_gender("ठा", "ठी"),
            (Language::Hindi, _) => by_gender("वाँ", "वीं"),
        };
        Some(("", after))
    }
}
