//! A counter on standard error for long runs.

use std::io::{self, IsTerminal, Write};
use std::sync::Mutex;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::time::{Duration, Instant};

const QUIET_START: Duration = Duration::from_millis(500);
const REDRAW: Duration = Duration::from_millis(100);

/// Counts work done. It shows only on a terminal, only once a run is slow, and clears itself.
pub(crate) struct Progress {
    label: &'static str,
    total: Option<usize>,
    done: AtomicUsize,
    line: Option<Mutex<Line>>,
}

struct Line {
    next_draw: Instant,
    width: usize,
}

impl Progress {
    pub(crate) fn new(label: &'static str, total: Option<usize>) -> Self {
        let line = Line { next_draw: Instant::now() + QUIET_START, width: 0 };
        let line = io::stderr().is_terminal().then(|| Mutex::new(line));
        Self { label, total, done: AtomicUsize::new(0), line }
    }

    pub(crate) fn advance(&self) {
        let done = self.done.fetch_add(1, Ordering::Relaxed) + 1;
        self.draw(|| match self.total {
            Some(total) => format!("{}: {done} of {total} ({}%)", self.label, done * 100 / total),
            None => format!("{}: {done}", self.label),
        });
    }

    /// Draws a bar, for work that is measured from 0 to 1 instead of counted.
    pub(crate) fn show_share(&self, share: f32) {
        let bar = "#".repeat((share * 30.0) as usize);
        self.draw(|| format!("{}: [{bar:-<30}] {:3.0}%", self.label, share * 100.0));
    }

    fn draw(&self, text: impl FnOnce() -> String) {
        let Some(Ok(mut line)) = self.line.as_ref().map(Mutex::try_lock) else { return };
        let now = Instant::now();
        if now < line.next_draw {
            return;
        }
        let text = text();
        *line = Line { next_draw: now + REDRAW, width: text.len() };
        // Progress that cannot be shown is no reason to stop.
        let _ = write!(io::stderr(), "\r{text}");
    }
}

impl Drop for Progress {
    fn drop(&mut self) {
        if let Some(Ok(Line { width: width @ 1.., .. })) = self.line.as_mut().map(Mutex::get_mut) {
            let _ = write!(io::stderr(), "\r{}\r", " ".repeat(*width));
        }
    }
}
