//! A filter's worked examples.

/// One call of a filter and its result. Every value is JSON text.
#[derive(Clone, Copy, Debug)]
pub struct Example {
    pub(crate) input: &'static str,
    pub(crate) args: &'static [(&'static str, &'static str)],
    pub(crate) output: &'static str,
}

impl Example {
    /// The value piped into the filter.
    ///
    /// ```
    /// let example = wordform_filters::find("plural").unwrap().examples()[0];
    /// assert_eq!(example.input(), r#""child""#);
    /// ```
    pub fn input(&self) -> &'static str {
        self.input
    }

    /// The arguments, each with its name.
    ///
    /// ```
    /// assert_eq!(wordform_filters::find("no").unwrap().examples()[0].args()[0].0, "count");
    /// ```
    pub fn args(&self) -> &'static [(&'static str, &'static str)] {
        self.args
    }

    /// The result.
    ///
    /// ```
    /// let example = wordform_filters::find("plural").unwrap().examples()[0];
    /// assert_eq!(example.output(), r#""children""#);
    /// ```
    pub fn output(&self) -> &'static str {
        self.output
    }

    /// The call of the filter `name` as a MiniJinja or Tera expression.
    ///
    /// ```
    /// let example = &wordform_filters::find("plural").unwrap().examples()[0];
    /// assert!(example.expression("plural").contains("\" | plural"));
    /// ```
    pub fn expression(&self, name: &str) -> String {
        let args: Vec<_> = self.args.iter().map(|(key, value)| format!("{key}={value}")).collect();
        let args = if args.is_empty() { String::new() } else { format!("({})", args.join(", ")) };
        let expression = format!("{} | {name}{args}", self.input);
        // `stringify!` wraps long values, and JSON holds no line break of its own.
        expression.lines().map(str::trim_start).collect::<Vec<_>>().join(" ")
    }
}

/// `example!("child", count = 2 => "children")`.
///
/// Each value is one token tree of JSON, so a negative number goes in as a string.
macro_rules! example {
    ($input:tt $(, $name:ident = $value:tt)* => $output:tt) => {
        $crate::table::Example {
            input: stringify!($input),
            args: &[$((stringify!($name), stringify!($value))),*],
            output: stringify!($output),
        }
    };
}
pub(crate) use example;
