//! Reads an option by its name, in any case.

use crate::error::{Error, ErrorKind, Quoted};

/// The choice called `name`, or an error that lists them all.
pub(crate) fn choose<T: Copy>(what: &str, name: &str, choices: &[(&str, T)]) -> Result<T, Error> {
    let found = choices.iter().find(|(known, _)| known.eq_ignore_ascii_case(name));
    found.map(|&(_, choice)| choice).ok_or_else(|| {
        let names: Vec<_> = choices.iter().map(|&(known, _)| known).collect();
        let message = format!("unknown {what} {}; use one of {}", Quoted(name), names.join(", "));
        Error::new(ErrorKind::Unknown, message)
    })
}
