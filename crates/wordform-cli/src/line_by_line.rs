//! Answers each argument or each line of standard input, for `apply` and `extract`.

use std::io::{BufWriter, StdoutLock, Write};
use std::path::Path;

use anyhow::Result;

use crate::exit::{Reported, tell};
use crate::project::Project;

/// The inputs and their form.
#[derive(Debug, clap::Args)]
pub(crate) struct Inputs {
    /// What to work on; with none, each line of standard input
    #[arg(value_name = "INPUT", allow_negative_numbers = true)]
    inputs: Vec<String>,

    /// Read and write one JSON value a line
    #[arg(long)]
    pub(crate) json: bool,
}

impl Inputs {
    /// Prints a line for each input. One that fails is reported, and the rest go on.
    ///
    /// `answer` writes the line, without its ending, to the buffer that it is given.
    pub(crate) fn answer_each(
        &self,
        project: &Project,
        mut answer: impl FnMut(&str, &mut Vec<u8>) -> Result<()>,
    ) -> Result<()> {
        let out = BufWriter::with_capacity(1 << 16, std::io::stdout().lock());
        let unit = if self.inputs.is_empty() { "line" } else { "input" };
        let mut printer =
            Printer { out, line: Vec::new(), json: self.json, unit, printed: 0, failed: false };
        for input in &self.inputs {
            printer.print(|out| answer(input, out))?;
        }
        if self.inputs.is_empty() {
            let mut lines = project.reader.lines(Path::new("-"))?;
            while let Some(line) = lines.next_line()? {
                printer.print(|out| answer(line.map_err(anyhow::Error::msg)?, out))?;
                if lines.may_block() {
                    printer.out.flush()?;
                }
            }
        }
        printer.out.flush()?;
        if printer.failed { Err(Reported.into()) } else { Ok(()) }
    }
}

struct Printer {
    out: BufWriter<StdoutLock<'static>>,
    line: Vec<u8>,
    json: bool,
    unit: &'static str,
    printed: u64,
    failed: bool,
}

impl Printer {
    fn print(&mut self, answer: impl FnOnce(&mut Vec<u8>) -> Result<()>) -> Result<()> {
        self.line.clear();
        let outcome = answer(&mut self.line);
        self.printed += 1;
        self.failed |= outcome.is_err();
        match outcome {
            Ok(()) => self.out.write_all(&self.line)?,
            Err(error) if self.json => {
                let message = serde_json::json!({ "error": format!("{error:#}") });
                serde_json::to_writer(&mut self.out, &message)?;
            }
            Err(error) => {
                self.out.flush()?;
                tell(format_args!("error: {} {}: {error:#}", self.unit, self.printed));
            }
        }
        Ok(self.out.write_all(b"\n")?)
    }
}
