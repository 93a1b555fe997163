//! Renders a folder of pages on all cores, and copies its other files.

use std::collections::{HashMap, HashSet};
use std::fs::{self, File};
use std::io::{self, BufRead, BufReader, Read};
use std::path::{Path, PathBuf};

use anyhow::{Result, anyhow, bail, ensure};
use rayon::prelude::*;

use super::page::{Rendered, render_bytes};
use super::patterns::PathFilter;
use super::{Args, walk};
use crate::engine::{Engine, TemplateError, Variables, language_of};
use crate::exit::{self, tell};
use crate::input::{Reader, read_bytes};
use crate::output::{Progress, copy_file, script_permissions, write_rendered};

const MOST_ERRORS_SHOWN: usize = 20;

/// One file of the tree, and where it goes.
struct Entry {
    source: PathBuf,
    target: PathBuf,
    /// Whether a name on its path starts with `_`.
    is_private: bool,
    result: Result<Rendered>,
}

/// Writes nothing unless every page renders. Gives the files that it made.
pub(super) fn render(
    args: &Args,
    out: &Path,
    path_filter: &PathFilter,
    reader: &Reader,
    engine: &Engine,
    variables: &Variables,
) -> Result<Vec<PathBuf>> {
    let root = &args.template;
    let real_root = root.canonicalize()?;
    let holds_root = out.canonicalize().is_ok_and(|out| real_root.starts_with(out));
    let walk::Listing { files, broken_links } = walk::list(args, out, path_filter)?;
    for link in broken_links {
        exit::note(format_args!("left out {}, which is a link to nothing", link.display()));
    }

    let progress = Progress::new("rendering", Some(files.len()));
    let entries = files.par_iter().map(|file| {
        let source = root.join(file);
        let is_copied = path_filter.copies(file);
        let has_engine = !is_copied && language_of(&file.to_string_lossy()).is_some();
        let extension = file.extension().unwrap_or_default();
        let is_listed =
            |page: &String| extension.eq_ignore_ascii_case(page.trim_start_matches('.'));
        let result = match has_engine || !is_copied && args.pages.iter().any(is_listed) {
            true => read_bytes(&source).and_then(|bytes| {
                render_bytes(engine, reader, &source.to_string_lossy(), &bytes, variables)
            }),
            false => Ok(Rendered::Unchanged),
        };
        progress.advance();
        Entry {
            target: out.join(if has_engine { file.with_extension("") } else { file.clone() }),
            is_private: file.iter().any(|name| name.as_encoded_bytes().starts_with(b"_")),
            source,
            result,
        }
    });
    let mut entries: Vec<_> = entries.collect();
    drop(progress);

    drop_partials(&mut entries, engine);
    copy_prose_pages(&mut entries);
    check_pages(&entries)?;
    check_targets(&entries, holds_root.then_some(&real_root))?;
    args.check_outputs(engine, entries.iter().map(|entry| &entry.target))?;

    fs::create_dir_all(out).map_err(|error| anyhow!("cannot write {}: {error}", out.display()))?;
    let progress = Progress::new("writing", Some(entries.len()));
    entries.par_iter().try_for_each(|entry| {
        progress.advance();
        entry.write()
    })?;
    Ok(entries.into_iter().map(|entry| entry.target).collect())
}

/// Drops the files that exist only to be included or extended. Such a file is included by another,
/// and either has a `_` name on its path or fails by itself on an undefined variable.
fn drop_partials(entries: &mut Vec<Entry>, engine: &Engine) {
    let included: HashSet<_> =
        engine.included().iter().flat_map(|path| path.canonicalize()).collect();
    let is_included =
        |entry: &Entry| entry.source.canonicalize().is_ok_and(|p| included.contains(&p));
    let is_partial = |entry: &Entry| {
        let error = match &entry.result {
            Err(error) | Ok(Rendered::MaybeProse(error)) => error.downcast_ref(),
            Ok(_) => None,
        };
        let lacks_variable = error.is_some_and(|error: &TemplateError| error.is_undefined);
        (entry.is_private || lacks_variable) && is_included(entry)
    };
    for partial in
        entries.extract_if(.., |entry| is_partial(entry)).filter(|entry| !entry.is_private)
    {
        exit::note(format!(
            "left out {}, which renders only inside a page",
            partial.source.display()
        ));
    }
}

/// Copies, with a note, each page whose failing tags may be ordinary text. One `<<see-also>>` in
/// somebody's prose must not stop a whole site.
fn copy_prose_pages(entries: &mut [Entry]) {
    for entry in entries {
        if let Ok(Rendered::MaybeProse(error)) = &entry.result {
            exit::note(format_args!(
                "{error:#}\nthe page has no other tag, so it is copied as it is"
            ));
            entry.result = Ok(Rendered::Unchanged);
        }
    }
}

fn check_pages(entries: &[Entry]) -> Result<()> {
    let errors = entries.iter().filter_map(|entry| entry.result.as_ref().err());
    let count = errors.clone().count();
    errors.take(MOST_ERRORS_SHOWN).for_each(|error| tell(format!("error: {error:#}")));
    let pages = if count == 1 { "page" } else { "pages" };
    ensure!(count == 0, "{count} {pages} failed, so nothing was written");
    Ok(())
}

/// `real_root` is given when the output folder holds the tree itself.
fn check_targets(entries: &[Entry], real_root: Option<&PathBuf>) -> Result<()> {
    let mut sources = HashMap::new();
    for Entry { source, target, .. } in entries {
        if let Some(other) = sources.insert(target, source) {
            bail!(
                "{} and {} would both become {}",
                other.display(),
                source.display(),
                target.display()
            );
        }
        let real = || target.ancestors().find_map(|ancestor| ancestor.canonicalize().ok());
        ensure!(
            !real_root.is_some_and(|root| real().is_some_and(|real| real.starts_with(root))),
            "--out would write {} among the templates; name another folder",
            target.display()
        );
    }
    Ok(())
}

impl Entry {
    /// Leaves a file that is already right untouched, so that other watchers are not woken.
    fn write(&self) -> Result<()> {
        let script = script_permissions(&self.source);
        let has_mode = script.is_none() || script == script_permissions(&self.target);
        let is_current =
            |content: &mut dyn Read| has_mode && holds(&self.target, content).unwrap_or(false);
        match &self.result {
            Ok(Rendered::Text(text)) if !is_current(&mut text.as_bytes()) => {
                write_rendered(&self.target, text, &self.source)
            }
            Ok(Rendered::Unchanged)
                if !File::open(&self.source).is_ok_and(|mut file| is_current(&mut file)) =>
            {
                copy_file(&self.source, &self.target)
            }
            _ => Ok(()),
        }
    }
}

fn holds(path: &Path, content: &mut dyn Read) -> io::Result<bool> {
    let mut file = BufReader::new(File::open(path)?);
    let mut expected = Vec::new();
    loop {
        let found = file.fill_buf()?;
        let length = found.len();
        expected.clear();
        content.take(length.max(1) as u64).read_to_end(&mut expected)?;
        if found != expected || length == 0 {
            return Ok(found == expected);
        }
        file.consume(length);
    }
}
