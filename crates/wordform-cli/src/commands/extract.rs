//! `wordform extract`.

use anyhow::Result;

use crate::project::Project;

#[derive(Debug, clap::Args)]
pub(crate) struct Args {}

pub(crate) fn run(_: &Args, _: &Project) -> Result<()> {
    anyhow::bail!("this verb is not written yet")
}
