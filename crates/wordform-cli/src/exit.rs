//! Turns a verb's outcome into a message and an exit code.

use std::fmt;
use std::io::{self, Write};
use std::process::ExitCode;
use std::sync::atomic::{AtomicBool, Ordering};

/// A fault in the command line itself, which exits with 2.
#[derive(Debug)]
pub(crate) struct Usage(pub(crate) String);

/// Bad input that the verb has already reported, which exits with 1 and says no more.
#[derive(Debug)]
pub(crate) struct Reported;

impl fmt::Display for Usage {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

impl fmt::Display for Reported {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("some input was refused")
    }
}

impl std::error::Error for Usage {}
impl std::error::Error for Reported {}

pub(crate) fn report(outcome: anyhow::Result<()>) -> ExitCode {
    match outcome {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) if error.chain().any(is_closed_pipe) => ExitCode::SUCCESS,
        Err(error) if error.is::<Reported>() => ExitCode::FAILURE,
        Err(error) => {
            tell(format_args!("error: {error:#}"));
            ExitCode::from(if error.is::<Usage>() { 2 } else { 1 })
        }
    }
}

static IS_QUIET: AtomicBool = AtomicBool::new(false);

/// Drops every later note.
pub(crate) fn be_quiet() {
    IS_QUIET.store(true, Ordering::Relaxed);
}

/// Tells the user of something that is no error.
pub(crate) fn note(message: impl fmt::Display) {
    if !IS_QUIET.load(Ordering::Relaxed) {
        tell(format_args!("note: {message}"));
    }
}

/// Writes a line to standard error. Unlike `eprintln!`, it survives a closed stream.
pub(crate) fn tell(message: impl fmt::Display) {
    let _ = writeln!(io::stderr(), "{message}");
}

fn is_closed_pipe(cause: &(dyn std::error::Error + 'static)) -> bool {
    let kind = match cause.downcast_ref::<serde_json::Error>() {
        Some(error) => error.io_error_kind(),
        None => cause.downcast_ref::<io::Error>().map(io::Error::kind),
    };
    kind == Some(io::ErrorKind::BrokenPipe)
}
