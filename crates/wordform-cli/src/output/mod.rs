//! Writes files whole or not at all, and shows the progress of long runs.

mod file;
mod progress;
mod terminal;

pub(crate) use self::file::{copy_file, script_permissions, write_file, write_rendered};
pub(crate) use self::progress::Progress;
pub(crate) use self::terminal::printable;
