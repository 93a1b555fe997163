//! The text functions as methods of `str`.

use std::borrow::Cow;

use crate::number::Count;

mod sealed {
    pub trait Sealed {}

    impl Sealed for str {}
}

/// Each row names a free function, and gives its other arguments and an example.
macro_rules! inflect {
    ($(
        fn $name:ident($($parameter:ident: $type:ty = $value:literal),*) -> $output:ty {
            $input:literal => $result:literal
        }
    )*) => {
        /// The text functions as methods, with the default choices, so that they chain.
        ///
        /// ```
        /// use wordform::Inflect;
        ///
        /// assert_eq!("Crème brûlée".asciify().plural().camel_case(), "cremeBrulees");
        /// ```
        pub trait Inflect: sealed::Sealed {$(
            #[doc = concat!("See [`", stringify!($name), "`](crate::", stringify!($name), "()).")]
            ///
            /// ```
            /// use wordform::Inflect;
            ///
            #[doc = concat!(
                "assert_eq!(", stringify!($input), ".", stringify!($name),
                "(", stringify!($($value),*), "), ", stringify!($result), ");"
            )]
            /// ```
            fn $name(&self $(, $parameter: $type)*) -> $output;
        )*}

        impl Inflect for str {$(
            #[inline]
            fn $name(&self $(, $parameter: $type)*) -> $output {
                crate::$name(self $(, $parameter)*)
            }
        )*}
    };
}

inflect! {
    fn plural() -> Cow<'_, str> { "child" => "children" }
    fn singular() -> Cow<'_, str> { "indices" => "index" }
    fn plural_noun() -> Cow<'_, str> { "it" => "they" }
    fn singular_noun() -> Cow<'_, str> { "we" => "I" }
    fn possessive() -> Cow<'_, str> { "cats" => "cats'" }
    fn an() -> Cow<'_, str> { "hour" => "an hour" }
    fn past_tense() -> Cow<'_, str> { "go" => "went" }
    fn past_participle() -> Cow<'_, str> { "go" => "gone" }
    fn present_participle() -> Cow<'_, str> { "run" => "running" }
    fn third_person() -> Cow<'_, str> { "try" => "tries" }
    fn future_tense() -> Cow<'_, str> { "go" => "will go" }
    fn base_form() -> Cow<'_, str> { "went" => "go" }
    fn plural_verb() -> Cow<'_, str> { "is" => "are" }
    fn plural_adj() -> Cow<'_, str> { "this" => "these" }
    fn comparative() -> Cow<'_, str> { "big" => "bigger" }
    fn superlative() -> Cow<'_, str> { "big" => "biggest" }
    fn base_adjective() -> Cow<'_, str> { "bigger" => "big" }
    fn adverb() -> Cow<'_, str> { "easy" => "easily" }
    fn ordinal_to_cardinal() -> Cow<'_, str> { "first" => "one" }
    fn word_to_ordinal() -> Cow<'_, str> { "one" => "first" }
    fn snake_case() -> String { "userID" => "user_id" }
    fn kebab_case() -> String { "userID" => "user-id" }
    fn constant_case() -> String { "userID" => "USER_ID" }
    fn train_case() -> String { "content_type" => "Content-Type" }
    fn camel_case() -> String { "user_name" => "userName" }
    fn pascal_case() -> String { "user_name" => "UserName" }
    fn upper_first() -> String { "hello" => "Hello" }
    fn titleize() -> String { "hello world" => "Hello World" }
    fn humanize() -> String { "first_name" => "First name" }
    fn tableize() -> String { "Person" => "people" }
    fn typeify() -> String { "people" => "Person" }
    fn foreign_key() -> String { "Person" => "person_id" }
    fn parameterize() -> String { "Hello, World!" => "hello-world" }
    fn asciify() -> String { "café" => "cafe" }
    fn demodulize() -> &str { "Admin::User" => "User" }
    fn article() -> &'static str { "hour" => "an" }
    fn plural_for(count: impl Into<Count> = 1) -> Cow<'_, str> { "files" => "file" }
    fn truncate_text(width: usize = 8) -> String { "Hello, world" => "Hello..." }
    fn truncate_name(part: usize = 1, width: usize = 12) -> String {
        "Augusta Lovelace" => "A. Lovelace"
    }
    fn is_plural() -> bool { "mice" => true }
    fn is_singular() -> bool { "mouse" => true }
    fn is_participle() -> bool { "taken" => true }
    fn is_ordinal() -> bool { "21st" => true }
    fn word_count() -> usize { "two words" => 2 }
    fn count_syllables() -> usize { "table" => 2 }
}
