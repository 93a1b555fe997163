//! The named choices, which read and print as `wordform.toml` and the filters spell them.

/// Declares an enum with `Display` and `FromStr`. A variant's first name is the one printed.
macro_rules! choice {
    (
        $(#[$doc:meta])*
        pub enum $choice:ident as $what:literal {
            $($(#[$variant_doc:meta])* $variant:ident = $name:literal $(| $alias:literal)*,)*
        }
    ) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum $choice {
            $($(#[$variant_doc])* $variant,)*
        }

        impl std::fmt::Display for $choice {
            fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                f.pad(match self {
                    $(Self::$variant => $name,)*
                })
            }
        }

        impl std::str::FromStr for $choice {
            type Err = $crate::Error;

            fn from_str(name: &str) -> Result<Self, $crate::Error> {
                $(if [$name $(, $alias)*].iter().any(|known| known.eq_ignore_ascii_case(name)) {
                    return Ok(Self::$variant);
                })*
                let (name, known) = ($crate::error::Quoted(name), [$($name),*].join(", "));
                let message = format!("unknown {} {name}; use one of {known}", $what);
                Err($crate::Error::new($crate::ErrorKind::Unknown, message))
            }
        }
    };
}
pub(crate) use choice;

choice! {
    /// A switch that prefers an older or more formal plural.
    ///
    /// ```
    /// assert_eq!("herd".parse(), Ok(wordform::Classical::Herd));
    /// ```
    pub enum Classical as "classical switch" {
        /// A count of zero takes the singular: `no error`.
        Zero = "zero",
        /// Game animals do not change: `two wildebeest`.
        Herd = "herd",
        /// Names that end in `s` do not change: `the Jones`.
        Names = "names",
        /// Latin, Greek, French and Hebrew plurals: `formulae`.
        Ancient = "ancient",
        /// `persons`, not `people`.
        Persons = "persons",
    }
}

choice! {
    /// Whose spelling to use.
    ///
    /// ```
    /// assert_eq!("gb".parse(), Ok(wordform::Dialect::Gb));
    /// ```
    #[derive(Default)]
    pub enum Dialect as "dialect" {
        /// American: `traveled`, `gotten`, `an herb`.
        #[default]
        Us = "us" | "en-us",
        /// British: `travelled`, `got`, `a herb`.
        Gb = "gb" | "uk" | "en-gb",
    }
}

choice! {
    /// Whose plurals and singulars to give.
    ///
    /// ```
    /// assert_eq!("rails".parse(), Ok(wordform::Rules::Rails));
    /// ```
    #[derive(Default)]
    pub enum Rules as "rules" {
        /// Correct English.
        #[default]
        Default = "default",
        /// ActiveSupport's, mistakes included, to match names that Rails made: `humen`, `leafs`.
        Rails = "rails",
    }
}

choice! {
    /// What `they`, `them` and `their` become in the singular.
    ///
    /// ```
    /// assert_eq!("f".parse(), Ok(wordform::Gender::Feminine));
    /// ```
    #[derive(Default)]
    pub enum Gender as "gender" {
        /// `he`.
        Masculine = "m" | "masculine",
        /// `she`.
        Feminine = "f" | "feminine",
        /// `it`.
        Neuter = "n" | "neuter",
        /// Singular `they`.
        #[default]
        They = "t" | "they",
    }
}

choice! {
    /// The possessive of a singular that ends in `s`.
    ///
    /// ```
    /// assert_eq!("traditional".parse(), Ok(wordform::PossessiveStyle::Traditional));
    /// ```
    #[derive(Default)]
    pub enum PossessiveStyle as "possessive style" {
        /// `James's`.
        #[default]
        Modern = "modern",
        /// `James'`.
        Traditional = "traditional",
    }
}
