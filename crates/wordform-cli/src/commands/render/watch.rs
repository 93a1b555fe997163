//! `--watch`: renders again whenever an input changes.
//!
//! It polls, which works alike on every system and on the network and container mounts that send
//! no change events.

use std::collections::{BTreeMap, HashSet};
use std::fs;
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant, SystemTime};

use anyhow::Result;

use super::patterns::PathFilter;
use super::{Args, walk};
use crate::exit::tell;
use crate::project::Project;

const SHORTEST_PAUSE: Duration = Duration::from_millis(150);

/// When each file last changed, and its size; `None` if it is missing.
type Stamps = BTreeMap<PathBuf, Option<(SystemTime, u64)>>;

/// Runs until it is interrupted. A failed rendering is reported, and the last good output stays.
pub(super) fn run(args: &Args, project: &Project) -> Result<()> {
    let config = project.config.as_ref().map(|(path, _)| path.as_path());
    let mut extras: Vec<_> = config.map(Path::to_owned).into_iter().collect();
    let mut made = Vec::new();
    let mut path_filter = args.patterns.path_filter(project).unwrap_or_default();
    loop {
        // Taken first, so that a change made during the rendering is not missed.
        let mut seen = stamps(args, &path_filter, &extras);
        let outcome = Project::load(config, project.reader.clone(), None).and_then(|project| {
            path_filter = args.patterns.path_filter(&project)?;
            let engine = args.engine(&project)?;
            let outcome = args.render(&project, &engine);
            for path in engine.included() {
                if !extras.contains(&path) {
                    seen.entry(path.clone()).or_insert_with(|| stamp(&path));
                    extras.push(path);
                }
            }
            outcome
        });
        match outcome {
            Ok(files) => {
                remove_stale(&std::mem::replace(&mut made, files), &made);
                tell("rendered; watching for changes (Ctrl-C stops)");
            }
            Err(error) if error.is::<std::io::Error>() && args.out().is_none() => {
                return Err(error);
            }
            Err(error) => {
                tell(format_args!("error: {error:#}\nwatching for changes (Ctrl-C stops)"))
            }
        }
        wait_for_change(args, &path_filter, &extras, &seen);
    }
}

/// Removes the files that an earlier round made and this one did not.
fn remove_stale(before: &[PathBuf], now: &[PathBuf]) {
    let now: HashSet<_> = now.iter().collect();
    for path in before.iter().filter(|path| !now.contains(path)) {
        // The error is ignored, since the file may be gone already.
        let _ = fs::remove_file(path);
    }
}

fn wait_for_change(args: &Args, path_filter: &PathFilter, extras: &[PathBuf], seen: &Stamps) {
    loop {
        let start = Instant::now();
        let has_changed = stamps(args, path_filter, extras) != *seen;
        // A large tree is polled less often. After a change, the pause lets an editor finish saving.
        std::thread::sleep(SHORTEST_PAUSE.max(if has_changed {
            Duration::ZERO
        } else {
            start.elapsed() * 5
        }));
        if has_changed {
            return;
        }
    }
}

fn stamps(args: &Args, path_filter: &PathFilter, extras: &[PathBuf]) -> Stamps {
    let tree = args.out.as_ref().and_then(|out| walk::list(args, out, path_filter).ok());
    let tree = tree.unwrap_or_default().files.into_iter().map(|file| args.template.join(file));
    let named = args.inputs().filter(|path| !path.is_dir()).map(Path::to_owned);
    named
        .chain(tree)
        .chain(extras.iter().cloned())
        .map(|path| (path.clone(), stamp(&path)))
        .collect()
}

fn stamp(path: &Path) -> Option<(SystemTime, u64)> {
    let metadata = fs::metadata(path).ok()?;
    Some((metadata.modified().ok()?, metadata.len()))
}
