//! The SQL scripts that a schema comes from, and the tables whose columns they do not give.

use std::borrow::Cow;
use std::path::PathBuf;

use super::{Dialect, Name};
use crate::error::Error;

/// The scripts to play, in order.
#[derive(Clone, Debug, Default)]
pub(crate) struct Sources<'a> {
    pub(crate) scripts: Vec<Source<'a>>,
    /// The dialect that the user or a migration tool's own files give.
    pub(crate) dialect: Option<Dialect>,
    /// The dialect that the name of a folder suggests.
    pub(crate) likely_dialect: Option<Dialect>,
    /// What was found beside the scripts and left out.
    pub(crate) notes: Vec<String>,
}

#[derive(Clone, Debug)]
pub(crate) struct Source<'a> {
    pub(crate) path: Option<PathBuf>,
    pub(crate) sql: Cow<'a, str>,
}

impl<'a> Source<'a> {
    pub(crate) fn new(path: Option<PathBuf>, sql: impl Into<Cow<'a, str>>) -> Self {
        let mut sql = sql.into();
        // Classic Mac OS ended lines with a bare CR.
        if !sql.contains('\n') {
            sql = sql.replace('\r', "\n").into();
        }
        Self { path, sql }
    }
}

impl Sources<'_> {
    pub(crate) fn into_owned(self) -> Sources<'static> {
        let own = |Source { path, sql }| Source { path, sql: Cow::Owned(Cow::into_owned(sql)) };
        let Self { scripts, dialect, likely_dialect, notes } = self;
        Sources { scripts: scripts.into_iter().map(own).collect(), dialect, likely_dialect, notes }
    }
}

/// Why a table's columns are not certain.
#[derive(Clone, Debug)]
pub(crate) struct Gap {
    pub(crate) kind: GapKind,
    pub(crate) cause: Error,
    pub(crate) origin: Origin,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum GapKind {
    /// Only a running database knows the columns.
    Unreadable,
    /// The scripts change the table, but something else creates it.
    Outside,
    /// The columns were worked out from a simple query.
    Inferred,
}

/// The statement and the name with which a table first appears. This identifies the table when the
/// scripts are played again, even if it is renamed later.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Origin {
    /// How many statements come before.
    pub(crate) statement: usize,
    pub(crate) name: Name,
}
