//! Finds the migrations in a folder, and what the folder says about their database.

use std::fs;
use std::path::{Path, PathBuf};

use serde::Deserialize;

use super::version::{Migration, Role, file_name, migrations_folder};
use super::{ScriptCollector, unreadable};
use crate::error::{Error, Result};
use crate::schema::Dialect;

/// How many folders deep files are sought. It also ends a loop of links.
const MAX_FOLDER_DEPTH: usize = 4;

/// Some tools also run migrations that are written in these languages.
const PROGRAMS: &[&str] =
    &["go", "java", "kt", "scala", "js", "cjs", "mjs", "ts", "py", "rb", "rs"];

/// Drizzle's `meta/_journal.json`.
#[derive(Deserialize)]
struct Journal {
    #[serde(default)]
    dialect: String,
    entries: Vec<JournalEntry>,
}

#[derive(Deserialize)]
struct JournalEntry {
    tag: String,
}

impl ScriptCollector<'_> {
    pub(super) fn add_folder(&mut self, folder: &Path) -> Result<()> {
        let mut paths = Vec::new();
        list(folder, 0, &mut paths)?;
        let (sql, others): (Vec<_>, Vec<_>) = (paths.into_iter().map(Migration::new))
            .filter(|file| file.role != Role::Down)
            .partition(|file| has_extension(&file.path, &["sql"]));
        // Only Flyway searches subfolders, so other tools' files count only if they belong to this
        // folder itself.
        let is_flyway =
            |file: &Migration| file.role == Role::Repeatable || file.flyway_version().is_some();
        let (mut own, below): (Vec<_>, Vec<_>) = (sql.into_iter()).partition(|file| {
            migrations_folder(&file.path) == Some(folder)
                || file.path.parent() == Some(folder)
                || is_flyway(file)
        });
        let is_versioned = |file: &Migration| file.role != Role::Unversioned;
        let inner = folder.join("migrations");
        if !own.iter().any(is_versioned) && below.iter().any(|file| file.path.starts_with(&inner)) {
            return self.add_folder(&inner);
        }
        let mut other_folders: Vec<&Path> =
            below.iter().filter_map(|file| migrations_folder(&file.path)).collect();
        other_folders.sort_unstable();
        other_folders.dedup();
        if own.is_empty() {
            return Err(nothing_to_play(&other_folders).in_file(Some(folder)));
        }
        for other in other_folders {
            self.note(other, "the SQL in this folder was not played; to play it, name it too");
        }
        let programs =
            others.iter().filter(|file| is_versioned(file) && has_extension(&file.path, PROGRAMS));
        let programs: Vec<_> = programs.map(|file| file_name(&file.path)).collect();
        if !programs.is_empty() {
            let note = format!(
                "migrations that are programs were not played; if one changes a table, generate from a dump: {}",
                programs.join(", ")
            );
            self.note(folder, &note);
        }
        self.read_dialect(folder)?;
        let journal = folder.join("meta").join("_journal.json");
        if journal.is_file() {
            return self.add_journal(folder, &journal, &own);
        }
        if own.iter().any(is_versioned) {
            for file in own.extract_if(.., |file| !is_versioned(file)) {
                self.note(
                    &file.path,
                    "its name has no version, so it was not played; to play it, name it too",
                );
            }
        }
        self.add_in_order(own)
    }

    fn add_journal(&mut self, folder: &Path, path: &Path, files: &[Migration]) -> Result<()> {
        let text = self.text(path)?;
        let journal: Journal =
            serde_json::from_str(text.trim_start_matches('\u{feff}')).map_err(|error| {
                Error::new(format!("it is not a Drizzle journal: {error}")).in_file(Some(path))
            })?;
        self.sources.dialect = self.sources.dialect.or(dialect_called(&journal.dialect));
        let listed: Vec<PathBuf> =
            journal.entries.iter().map(|entry| folder.join(format!("{}.sql", entry.tag))).collect();
        for file in files.iter().filter(|file| !listed.contains(&file.path)) {
            self.note(&file.path, "it is not in Drizzle's journal, so it was not played");
        }
        listed.iter().try_for_each(|path| self.add_as_given(path))
    }

    /// Takes the dialect from Prisma's lock, and a hint from the names of the nearest folders.
    fn read_dialect(&mut self, folder: &Path) -> Result<()> {
        let lock = folder.join("migration_lock.toml");
        if lock.is_file() && self.sources.dialect.is_none() {
            let settings = self.text(&lock)?.parse::<toml::Table>().unwrap_or_default();
            self.sources.dialect =
                settings.get("provider").and_then(|name| dialect_called(name.as_str()?));
        }
        let folder = std::path::absolute(folder).unwrap_or_default();
        for name in folder.ancestors().take(2).map(file_name) {
            let mut named: Vec<_> =
                name.split(|c: char| !c.is_alphanumeric()).filter_map(dialect_called).collect();
            named.dedup();
            if let [only] = named[..] {
                self.sources.likely_dialect.get_or_insert(only);
            }
        }
        Ok(())
    }
}

fn dialect_called(name: &str) -> Option<Dialect> {
    match name.to_ascii_lowercase().as_str() {
        "pg" | "psql" | "supabase" | "cockroachdb" => Some(Dialect::Postgres),
        "turso" | "libsql" => Some(Dialect::Sqlite),
        other => other.parse().ok(),
    }
}

fn has_extension(path: &Path, extensions: &[&str]) -> bool {
    path.extension().is_some_and(|own| extensions.iter().any(|one| own.eq_ignore_ascii_case(one)))
}

fn nothing_to_play(other_folders: &[&Path]) -> Error {
    if other_folders.is_empty() {
        return Error::new(
            "it holds no .sql files to play; for migrations that are programs, generate from a dump",
        );
    }
    let shown: Vec<_> =
        other_folders.iter().take(8).map(|folder| folder.display().to_string()).collect();
    Error::new(format!("it holds no migrations itself; give one of {}", shown.join(", ")))
}

/// Adds the files in and below a folder by name, apart from hidden ones and those of build tools.
fn list(folder: &Path, depth: usize, paths: &mut Vec<PathBuf>) -> Result<()> {
    let entries =
        fs::read_dir(folder).and_then(|entries| entries.map(|entry| Ok(entry?.path())).collect());
    let mut entries: Vec<PathBuf> = entries.map_err(|error| unreadable(folder, &error))?;
    entries.sort_unstable();
    for path in entries {
        let name = file_name(&path);
        if name.starts_with('.') || ["node_modules", "target"].contains(&name.as_str()) {
            continue;
        }
        if !path.is_dir() {
            paths.push(path);
        } else if depth < MAX_FOLDER_DEPTH {
            list(&path, depth + 1, paths)?;
        }
    }
    Ok(())
}
