//! Downloads a Debian package and unpacks it. This needs curl and tar, but not Debian.

use std::path::Path;
use std::process::Command;

use anyhow::{Context, Result, ensure};
use serde::Deserialize;

use super::tools::{check_sha256, run};
use super::{Data, Purpose};

/// Debian's mirrors drop a version once it is updated. The snapshots keep what the mirrors had.
const ARCHIVES: [&str; 2] = [
    "http://deb.debian.org/{archive}",
    "https://snapshot.debian.org/archive/{archive}/20261221T000000Z",
];

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Package {
    folder: String,
    pub used_for: Vec<Purpose>,
    path: String,
    pub sha256: String,
}

impl Package {
    pub fn file_name(&self) -> &str {
        self.path.rsplit('/').next().unwrap_or(&self.path)
    }

    pub fn unpack(&self, data: &Data, clones: Option<&Path>) -> Result<()> {
        let scratch = tempfile::tempdir()?;
        let local = clones.map(|folder| folder.join(self.file_name())).filter(|it| it.exists());
        let file = local.clone().unwrap_or_else(|| scratch.path().join(self.file_name()));
        if local.is_none() {
            self.download(&file)?;
        }
        check_sha256(&file, &self.sha256)?;

        let (package, archive) = (std::fs::read(file)?, scratch.path().join("data.tar.xz"));
        std::fs::write(
            &archive,
            member(&package, "data.tar.xz").context("it has no data.tar.xz")?,
        )?;
        let out = data.path(&self.folder);
        std::fs::create_dir_all(&out)?;
        run(Command::new("tar").arg("-xf").arg(archive).arg("-C").arg(out))
    }

    fn download(&self, file: &Path) -> Result<()> {
        let (archive, path) = self.path.split_once('/').context("the path has no archive")?;
        let from = |base: &&str| {
            let url = format!("{}/{path}", base.replace("{archive}", archive));
            run(Command::new("curl").args(["-fsSL", "--retry", "3", &url, "-o"]).arg(file)).is_ok()
        };
        ensure!(ARCHIVES.iter().any(from), "no archive gave it; put a copy in the --clones folder");
        Ok(())
    }
}

/// One file of an `ar` archive. Each has a header of 60 bytes, with its name first and its size at
/// byte 48, and is padded to an even length.
fn member<'a>(archive: &'a [u8], name: &str) -> Option<&'a [u8]> {
    let mut rest = archive.strip_prefix(b"!<arch>\n")?;
    loop {
        let (header, body) = rest.split_at_checked(60)?;
        let size: usize = str::from_utf8(&header[48..58]).ok()?.trim().parse().ok()?;
        if header.starts_with(name.as_bytes()) {
            return body.get(..size);
        }
        rest = body.get(size.next_multiple_of(2)..)?;
    }
}
