//! Runs `prepare.py`, which turns the data in some Python packages into plain files.

use std::collections::BTreeMap;
use std::process::Command;

use anyhow::Result;

use super::Data;
use super::tools::{check_sha256, run};
use crate::files::in_repository;

pub fn prepare(data: &Data) -> Result<()> {
    let (here, environment) = (in_repository("crates/xtask/src/data"), data.path("python"));
    let (system, own) =
        if cfg!(windows) { ("python", "Scripts/python") } else { ("python3", "bin/python") };
    run(Command::new(system).args(["-m", "venv"]).arg(&environment))?;
    let python = || Command::new(environment.join(own));
    run(python()
        .args(["-m", "pip", "install", "--quiet", "-r"])
        .arg(here.join("requirements.txt")))?;
    run(python().arg(here.join("prepare.py")).arg(data.path("")).arg(data.path("prepared")))
}

/// Fails unless each of the files is there, with the checksum that is given for it.
pub fn check(data: &Data, files: &BTreeMap<String, String>) -> Result<()> {
    files.iter().try_for_each(|(name, sum)| check_sha256(&data.path("prepared").join(name), sum))
}
