//! Reads a schema from folders of migrations, in the order that their tool would run them.
//!
//! `folder` finds the files, `version` reads the version and the direction from each name, and
//! `order` sorts them. Down migrations are left out. For example, given `10_b.up.sql`,
//! `10_b.down.sql` and `9_a.up.sql`, it plays `9_a.up.sql` and then `10_b.up.sql`.

mod folder;
mod order;
mod version;

use std::collections::HashSet;
use std::io;
use std::path::{Path, PathBuf};

use crate::error::{Error, Result};
use crate::schema::{Dialect, Schema, Source, Sources};
use version::{Migration, Role};

impl Schema {
    /// Reads folders of migrations and files of SQL in UTF-8, one after another.
    ///
    /// A folder may be laid out for Diesel, sqlx, Prisma, Drizzle, Flyway, goose, dbmate,
    /// golang-migrate, sql-migrate or Supabase. Only the way up is played.
    ///
    /// ```
    /// use wordform_codegen::{Language, Lock, Resolver, Schema};
    ///
    /// let folder = tempfile::tempdir()?;
    /// std::fs::write(folder.path().join("9_create.sql"), "CREATE TABLE pets (id serial)")?;
    /// std::fs::write(folder.path().join("10_rename.sql"), "ALTER TABLE pets RENAME TO mice")?;
    ///
    /// let schema = Schema::from_paths([folder.path()], None)?;
    /// let context = Resolver::new(Language::Rust).resolve(&schema, &mut Lock::new())?;
    /// assert!(context.tables().map(|table| table.file()).eq(["mouse"]));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If a path or a table cannot be read, or no table is created. The error has the file.
    pub fn from_paths(
        paths: impl IntoIterator<Item = impl AsRef<Path>>,
        dialect: Option<Dialect>,
    ) -> Result<Self, Error> {
        Self::from_paths_with(paths, dialect, |path| std::fs::read_to_string(path))
    }

    /// As [`from_paths`](Self::from_paths), with `read` giving the text of each file.
    ///
    /// It can decode other encodings, or fill in a migration tool's placeholders.
    ///
    /// ```
    /// let folder = tempfile::tempdir()?;
    /// std::fs::write(folder.path().join("V1__start.sql"), "CREATE TABLE ${prefix}pets (id int)")?;
    ///
    /// let read = |path: &std::path::Path| Ok(std::fs::read_to_string(path)?.replace("${prefix}", "app_"));
    /// assert!(wordform_codegen::Schema::from_paths_with([folder.path()], None, read).is_ok());
    /// # Ok::<(), std::io::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// As for `from_paths`, and if `read` fails.
    pub fn from_paths_with(
        paths: impl IntoIterator<Item = impl AsRef<Path>>,
        dialect: Option<Dialect>,
        mut read: impl FnMut(&Path) -> io::Result<String>,
    ) -> Result<Self, Error> {
        let paths: Vec<PathBuf> = paths.into_iter().map(|path| path.as_ref().to_owned()).collect();
        let mut collector =
            ScriptCollector { sources: Sources { dialect, ..Sources::default() }, read: &mut read };
        let is_sibling = |a: &PathBuf, b: &PathBuf| {
            !a.is_dir()
                && !b.is_dir()
                && version::migrations_folder(a) == version::migrations_folder(b)
        };
        for group in paths.chunk_by(is_sibling) {
            match group {
                [folder] if folder.is_dir() => collector.add_folder(folder)?,
                [file] if paths.len() == 1 => collector.add_as_given(file)?,
                files => collector.add_files(files)?,
            }
        }
        Self::from_sources(collector.sources).map_err(|error| {
            match (error.file(), paths.as_slice()) {
                (None, [only]) => error.in_file(Some(only)),
                _ => error,
            }
        })
    }
}

/// Gathers the scripts to play.
struct ScriptCollector<'a> {
    sources: Sources<'static>,
    read: &'a mut dyn FnMut(&Path) -> io::Result<String>,
}

impl ScriptCollector<'_> {
    fn text(&mut self, path: &Path) -> Result<String> {
        (self.read)(path).map_err(|error| unreadable(path, &error))
    }

    fn note(&mut self, path: &Path, note: &str) {
        self.sources.notes.push(format!("{}: {note}", path.display()));
    }

    fn add_as_given(&mut self, path: &Path) -> Result<()> {
        let sql = self.text(path)?;
        self.sources.scripts.push(Source::new(Some(path.to_owned()), sql));
        Ok(())
    }

    /// Adds files that were named one by one. They are filtered and sorted, because a shell's
    /// `migrations/*.sql` includes the down files and puts 10 before 9.
    fn add_files(&mut self, paths: &[PathBuf]) -> Result<()> {
        let mut files: Vec<_> = paths.iter().map(|path| Migration::new(path.clone())).collect();
        files.retain(|file| file.role != Role::Down);
        if files.iter().any(|file| file.role == Role::Unversioned) {
            return files.iter().try_for_each(|file| self.add_as_given(&file.path));
        }
        self.add_in_order(files)
    }

    fn add_in_order(&mut self, mut files: Vec<Migration>) -> Result<()> {
        // `2_scale_down.sql` counts as a down migration only if there is also a `2_scale_up.sql`.
        let stem = |name: &str, endings: [&str; 2]| {
            endings.iter().find_map(|end| name.strip_suffix(end)).map(str::to_owned)
        };
        let ups: HashSet<_> =
            files.iter().filter_map(|file| stem(&file.name, ["_up.sql", ".up.sql"])).collect();
        files.retain(|file| {
            stem(&file.name, ["_down.sql", "-down.sql"]).is_none_or(|own| !ups.contains(&own))
        });
        let read = |file: Migration| self.text(&file.path).map(|sql| (file, sql));
        let mut files = files.into_iter().map(read).collect::<Result<Vec<_>>>()?;
        order::sort(&mut files)?;
        let scripts = files.into_iter().map(|(file, sql)| Source::new(Some(file.path), sql));
        self.sources.scripts.extend(scripts);
        Ok(())
    }
}

fn unreadable(path: &Path, error: &io::Error) -> Error {
    Error::new(format!("cannot read it: {error}")).in_file(Some(path))
}
