//! Tells from a file's name what kind of migration it is, and its version.

use std::path::{Path, PathBuf};

/// Diesel and Prisma give each migration a folder, in which its files have these names.
const IN_OWN_FOLDER: &[&str] = &["up.sql", "down.sql", "migration.sql"];

pub(super) struct Migration {
    pub(super) path: PathBuf,
    /// The name that holds the version: the file's, or that of the migration's own folder.
    pub(super) name: String,
    pub(super) role: Role,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Role {
    /// Its name starts with a number, or with `V` and one.
    Versioned,
    /// Flyway's `B5__name.sql`, which stands for every migration up to that version.
    Baseline,
    /// Flyway's `R__name.sql`, which runs after all the others.
    Repeatable,
    Down,
    Unversioned,
}

impl Migration {
    pub(super) fn new(path: PathBuf) -> Self {
        let file = file_name(&path).to_ascii_lowercase();
        let has_folder = IN_OWN_FOLDER.contains(&file.as_str());
        let name = file_name(path.parent().filter(|_| has_folder).unwrap_or(&path));
        let is_flyway = |letter| {
            name.contains("__") && name.strip_prefix(letter).is_some_and(starts_with_digit)
        };
        let role = if file == "down.sql"
            || file.contains(".down.")
            || file.contains(".undo.")
            || is_flyway('U')
        {
            Role::Down
        } else if is_flyway('B') {
            Role::Baseline
        } else if name.starts_with("R__") {
            Role::Repeatable
        } else if has_folder || starts_with_digit(name.trim_start_matches(['V', 'v'])) {
            Role::Versioned
        } else {
            Role::Unversioned
        };
        Self { path, name, role }
    }

    pub(super) fn is_called(&self, file: &str) -> bool {
        file_name(&self.path).eq_ignore_ascii_case(file)
    }

    /// The parts of a Flyway version such as `V1.2_3__name`, without any zeros at the end.
    pub(super) fn flyway_version(&self) -> Option<Vec<u128>> {
        let version = self.name.strip_prefix(['V', 'B'])?;
        let version =
            version.split_once("__").map(|(version, _)| version).or(version.strip_suffix(".sql"))?;
        let parts = version.split(['.', '_']).map(|part| part.parse().ok());
        let mut parts: Vec<u128> = parts.collect::<Option<_>>()?;
        while parts.pop_if(|last| *last == 0).is_some() {}
        Some(parts)
    }
}

/// The folder of migrations that a file would belong to.
pub(super) fn migrations_folder(path: &Path) -> Option<&Path> {
    let has_folder = IN_OWN_FOLDER.contains(&file_name(path).as_str());
    path.ancestors().nth(1 + usize::from(has_folder))
}

pub(super) fn file_name(path: &Path) -> String {
    path.file_name().unwrap_or_default().to_string_lossy().into_owned()
}

fn starts_with_digit(text: &str) -> bool {
    text.starts_with(|c: char| c.is_ascii_digit())
}
