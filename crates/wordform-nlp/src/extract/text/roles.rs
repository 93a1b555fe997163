//! Short lists of words by their role. They are hints: a word in none of them still matches.

use std::collections::HashMap;
use std::sync::LazyLock;

use super::places;
use crate::model::hash_text;

/// A set of the classes that a word is in.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Role(u32);

impl Role {
    /// A word that serves the grammar and names no topic, such as `the` or `by`.
    pub(crate) const FUNCTION: Self = Self(1);
    /// A polite word that may stand anywhere, such as `please`.
    pub(crate) const COURTESY: Self = Self(1 << 1);
    /// Joins two requests.
    pub(crate) const JOINER: Self = Self(1 << 2);
    /// Stands in lower case inside a name, as `van` and `of` do.
    pub(crate) const NAME_LINK: Self = Self(1 << 3);
    /// Starts a remark after a name, as `if` does in `play Naima if you can`.
    pub(crate) const AFTERTHOUGHT: Self = Self(1 << 4);
    pub(crate) const PRONOUN: Self = Self(1 << 5);
    pub(crate) const ABBREVIATION: Self = Self(1 << 6);
    /// A mark that ends a sentence.
    pub(crate) const STOP: Self = Self(1 << 7);
    /// A stop, a comma, a colon or a dash.
    pub(crate) const PAUSE: Self = Self(1 << 8);
    pub(crate) const GREETING: Self = Self(1 << 9);
    pub(crate) const NUMBER: Self = Self(1 << 10);
    pub(crate) const ORDINAL: Self = Self(1 << 11);
    pub(crate) const CALENDAR: Self = Self(1 << 12);
    pub(crate) const UNIT: Self = Self(1 << 13);
    pub(crate) const MOMENT: Self = Self(1 << 14);
    const RELATIVE: Self = Self(1 << 15);
    const COUNTRY: Self = Self(1 << 16);
    const PROVINCE: Self = Self(1 << 17);
    const NATIONALITY: Self = Self(1 << 18);

    pub(super) fn of(key: u64) -> Self {
        static ROLES: LazyLock<HashMap<u64, Role>> = LazyLock::new(|| {
            let mut roles = HashMap::<_, Role>::new();
            for (role, list) in LISTS {
                for word in list.split_whitespace() {
                    roles.entry(hash_text(word)).or_default().0 |= role.0;
                }
            }
            roles
        });
        ROLES.get(&key).copied().unwrap_or_default()
    }

    pub(super) fn has(self, role: Self) -> bool {
        self.0 & role.0 != 0
    }

    /// The words of one class, English first.
    pub(crate) fn members(self) -> impl Iterator<Item = &'static str> {
        LISTS
            .iter()
            .filter(move |(role, _)| *role == self)
            .flat_map(|(_, list)| list.split_whitespace())
    }

    /// What kind of thing the word names, for a labeller that has never seen the word itself.
    pub(crate) fn category(self) -> u64 {
        u64::from(self.0 / Self::NUMBER.0 * 2 + u32::from(self.has(Self::FUNCTION)))
    }
}

const LISTS: &[(Role, &str)] = &[
    (
        Role::FUNCTION,
        "a an the this that these those i me my we us our you your he him his she her it its they \
         them their is am are was were be been do does did have has had will would can could should \
         may might must not no of in on at to for from by with about as into up out over and or but \
         if so then than what which who how when where why there here some any all just very s t d \
         ll re ve m please like want need get",
    ),
    (
        Role::FUNCTION,
        "el la los las un una de del en por para con que y es mi tu se al le les une du des et est \
         je vous pour dans sur à au der die das ein eine und ist ich von mit zu im für den dem o os \
         um uma da em e il di per het een van и в на с по не что я",
    ),
    (
        Role::COURTESY,
        "please pls plz kindly thanks thank thx cheers asap bitte danke merci svp gracias obrigado \
         obrigada grazie пожалуйста спасибо",
    ),
    (Role::JOINER, "and then also but plus y luego et puis und dann e depois и потом"),
    (Role::NAME_LINK, "of the and a de del la le van von der den da di du bin al y & - ' . s"),
    (
        Role::AFTERTHOUGHT,
        "if when whenever because since while for now right again today tonight too instead ok okay \
         lol will would can could i you it that so as but then",
    ),
    (Role::PRONOUN, "me us him her them you myself everyone"),
    (
        Role::ABBREVIATION,
        "mr mrs ms dr prof st mt ft jr sr vs no vol feat sra mme hr fr inc co ltd",
    ),
    (Role::ABBREVIATION, "jan feb mar apr jun jul aug sep sept oct nov dec"),
    (Role::STOP, ". ? ! … ؟ ।"),
    (Role::PAUSE, ". ? ! … ؟ । , ; : — – ، ¿ ¡"),
    (Role::GREETING, "hi hello hey ok okay well so um uh oh btw hola bonjour salut hallo привет"),
    (
        Role::NUMBER,
        "zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen \
         fifteen sixteen seventeen eighteen nineteen twenty thirty forty fifty sixty seventy eighty \
         ninety hundred thousand million billion trillion dozen",
    ),
    (
        Role::ORDINAL,
        "first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth \
         thirteenth fourteenth fifteenth sixteenth seventeenth eighteenth nineteenth twentieth \
         thirtieth st nd rd th",
    ),
    (
        Role::CALENDAR,
        "january february march april may june july august september october november december jan \
         feb mar apr jun jul aug sep sept oct nov dec monday tuesday wednesday thursday friday \
         saturday sunday",
    ),
    (
        Role::UNIT,
        "second seconds sec secs minute minutes min mins hour hours hr hrs day days week weeks \
         month months year years",
    ),
    (
        Role::MOMENT,
        "am pm clock noon midday midnight morning afternoon evening night tonight today tomorrow \
         yesterday now dawn dusk sunrise sunset weekend spring summer autumn fall winter breakfast \
         brunch lunch dinner supper",
    ),
    (Role::RELATIVE, "next last previous current coming ago"),
    (Role::COUNTRY, places::COUNTRIES),
    (Role::PROVINCE, places::PROVINCES),
    (Role::NATIONALITY, places::NATIONALITIES),
];
