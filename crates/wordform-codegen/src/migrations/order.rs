//! Sorts migrations as their tool does. The tools differ where versions differ in length.

use super::version::{Migration, Role};
use crate::error::{Error, Result};

/// Sorts the files, each paired with its text, and removes those that a Flyway baseline replaces.
pub(super) fn sort(files: &mut Vec<(Migration, String)>) -> Result<()> {
    let all = |test: fn(&Migration) -> bool| files.iter().all(|(file, _)| test(file));
    let is_dbmate = files.iter().any(|(_, sql)| sql.contains("-- migrate:up"));
    if all(|file| file.role == Role::Repeatable || file.flyway_version().is_some()) {
        return sort_for_flyway(files);
    } else if all(|file| file.is_called("up.sql")) {
        // Diesel compares its versions as text, without their dashes.
        files.sort_by_cached_key(|(file, _)| {
            (file.name.split('_').next().map(|version| version.replace('-', "")), file.name.clone())
        });
    } else if is_dbmate || all(|file| file.is_called("migration.sql")) || all(is_supabase) {
        files.sort_by(|(a, _), (b, _)| a.name.cmp(&b.name));
    } else {
        files.sort_by_cached_key(|(file, _)| {
            (file.role == Role::Repeatable, by_numbers(&file.name))
        });
    }
    Ok(())
}

fn is_supabase(file: &Migration) -> bool {
    let path = std::path::absolute(&file.path).unwrap_or_default();
    path.parent().is_some_and(|folder| folder.ends_with("supabase/migrations"))
}

fn sort_for_flyway(files: &mut Vec<(Migration, String)>) -> Result<()> {
    let baselines = files.iter().filter(|(file, _)| file.role == Role::Baseline);
    if let Some(start) = baselines.filter_map(|(file, _)| file.flyway_version()).max() {
        files.retain(|(file, _)| match file.flyway_version() {
            Some(version) if file.role == Role::Baseline => version == start,
            version => version.is_none_or(|version| version > start),
        });
    }
    files.sort_by_cached_key(|(file, _)| {
        (file.role == Role::Repeatable, file.flyway_version(), file.name.replace('_', " "))
    });
    for pair in files.windows(2) {
        let (first, second) = (&pair[0].0, &pair[1].0);
        if first.flyway_version().is_some_and(|version| Some(version) == second.flyway_version()) {
            let message = format!(
                "it has the same version as {}; give the folder of one database only",
                first.path.display()
            );
            return Err(Error::new(message).in_file(Some(&second.path)));
        }
    }
    Ok(())
}

/// A key under which `9_a` comes before `10_a`: each number is padded to the same length.
fn by_numbers(name: &str) -> Vec<u8> {
    let runs = name.as_bytes().chunk_by(|a, b| a.is_ascii_digit() == b.is_ascii_digit());
    let padded = runs.flat_map(|run| {
        let zeros = if run[0].is_ascii_digit() { 24_usize.saturating_sub(run.len()) } else { 0 };
        std::iter::repeat_n(b'0', zeros).chain(run.iter().copied())
    });
    padded.collect()
}
