//! Reads a schema from whichever kind of file it is in.

use std::io::{self, Read};
use std::path::{Path, PathBuf};

use anyhow::{Result, bail, ensure};
use wordform_codegen::{Dialect, Schema};

use super::in_file;
use crate::exit::Usage;
use crate::input::{self, Reader};
use crate::project::Project;

const SQLITE_HEADER: &[u8] = b"SQLite format 3\0";

/// Formats that cannot be read, each as its first bytes and the advice to give.
const UNREADABLE_FORMATS: &[(&[u8], &str)] = &[
    (b"PGDMP", "a pg_dump archive; turn it into SQL with `pg_restore --schema-only -f -`"),
    (b"\x1f\x8b", "compressed with gzip; unpack it first"),
    (b"PK\x03\x04", "a zip archive; unpack it first"),
];

pub(super) fn read(
    paths: &[PathBuf],
    dialect: Option<Dialect>,
    project: &Project,
) -> Result<Schema> {
    let (path, name) = (&paths[0], input::name(&paths[0]));
    let stands_alone =
        |path: &&PathBuf| input::is_stdin(path) || is_database(path) || is_model_list(path);
    if let Some(path) = paths.iter().find(stands_alone).filter(|_| paths.len() > 1) {
        bail!(Usage(format!("{} cannot be read together with other schemas", input::name(path))));
    }
    let schema = if is_database(path) {
        if let Some(other) = dialect.filter(|&dialect| dialect != Dialect::Sqlite) {
            bail!(Usage(format!(
                "{name} is a SQLite database, so --dialect {other} does not apply"
            )));
        }
        Schema::from_sqlite(path)
    } else if is_model_list(path) {
        let text = project.reader.read_to_string(path)?;
        Schema::from_models(&text, dialect.unwrap_or(Dialect::Sqlite), &project.inflector)
    } else if input::is_stdin(path) {
        Schema::from_sql(&read_sql(path, &project.reader)?, dialect)
    } else {
        // The reader's own errors name the file and the line already, so they are passed on whole.
        let mut failure = None;
        let read = |path: &Path| {
            read_sql(path, &project.reader).map_err(|error| {
                failure = Some(error);
                io::ErrorKind::InvalidData.into()
            })
        };
        let schema = Schema::from_paths_with(paths, dialect, read);
        failure.map_or(Ok(schema), Err)?
    };
    schema.map_err(|error| in_file(&name, &error))
}

fn is_model_list(path: &Path) -> bool {
    path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("toml"))
}

/// Reads only the header: a database is exempt from the limit on file size, since only its schema
/// is read.
fn is_database(path: &Path) -> bool {
    let mut header = [0; SQLITE_HEADER.len()];
    // Only regular files are probed, since a pipe cannot be read twice. Read errors are ignored
    // here, and reported when the file is read as text.
    path.is_file()
        && std::fs::File::open(path).and_then(|mut file| file.read_exact(&mut header)).is_ok()
        && header == SQLITE_HEADER
}

fn read_sql(path: &Path, reader: &Reader) -> Result<String> {
    let (name, bytes) = (&input::name(path), input::read_bytes(path)?);
    ensure!(!bytes.starts_with(SQLITE_HEADER), "{name}: a SQLite database must be given as a file");
    if let Some((_, what)) = UNREADABLE_FORMATS.iter().find(|(start, _)| bytes.starts_with(start)) {
        bail!("{name}: it is {what}");
    }
    let decode = |bytes: &[u8]| input::read_all(reader.decode(bytes), name);
    decode(&bytes).or_else(|_| decode(&blank_rows(&bytes)))
}

/// mysqldump writes blobs as raw bytes, which are text in no encoding. Rows are not needed, so
/// this blanks all but ASCII in the lines that hold them.
fn blank_rows(dump: &[u8]) -> Vec<u8> {
    let lines = dump.split_inclusive(|&byte| byte == b'\n');
    let blanked = lines.flat_map(|line| {
        let is_row =
            [&b"INSERT "[..], b"REPLACE ", b"("].iter().any(|start| line.starts_with(start));
        line.iter().map(move |&byte| if is_row && !byte.is_ascii() { b'?' } else { byte })
    });
    blanked.collect()
}
