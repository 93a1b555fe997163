//! Writes files atomically, and shows progress and users' text on a terminal.
//!
//! `file` fills a temporary file and then moves it into place, so a run that is killed while
//! writing `report.txt` leaves the old `report.txt` intact. `progress` draws a counter such as
//! `writing: 40 of 200 (20%)` on standard error, and `terminal` escapes control characters.

mod file;
mod progress;
mod terminal;

pub(crate) use self::file::{copy_file, script_permissions, write_file, write_rendered};
pub(crate) use self::progress::Progress;
pub(crate) use self::terminal::printable;
