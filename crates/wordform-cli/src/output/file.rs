//! Writes files atomically, so that each appears whole or not at all.

use std::fs::{self, File, Metadata, Permissions};
use std::io::{self, Write};
use std::path::Path;

use anyhow::{Context, Result};

/// Writes `bytes` to `path`, making its folders. A failure, or a kill, leaves what was there.
pub(crate) fn write_file(path: &Path, bytes: impl AsRef<[u8]>) -> Result<()> {
    replace(path, None, |file| file.write_all(bytes.as_ref()))
        .with_context(|| format!("cannot write {}", path.display()))
}

/// Like [`write_file`], but if the template is executable, the file gets its permissions.
pub(crate) fn write_rendered(path: &Path, bytes: impl AsRef<[u8]>, template: &Path) -> Result<()> {
    replace(path, script_permissions(template), |file| file.write_all(bytes.as_ref()))
        .with_context(|| format!("cannot write {}", path.display()))
}

/// The permissions of the file at `path`, if it is one that can be run.
pub(crate) fn script_permissions(path: &Path) -> Option<Permissions> {
    #[cfg(unix)]
    let can_run = |it: &Permissions| std::os::unix::fs::PermissionsExt::mode(it) & 0o111 != 0;
    #[cfg(not(unix))]
    let can_run = |_: &Permissions| false;
    fs::metadata(path).ok().filter(Metadata::is_file).map(|it| it.permissions()).filter(can_run)
}

/// Copies a file with its permissions, as safely as [`write_file`] writes one.
pub(crate) fn copy_file(from: &Path, to: &Path) -> Result<()> {
    let copy = || {
        let mut source = File::open(from)?;
        let permissions = source.metadata()?.permissions();
        replace(to, Some(permissions), |file| io::copy(&mut source, file).map(drop))
    };
    copy().with_context(|| format!("cannot copy {} to {}", from.display(), to.display()))
}

fn replace(
    path: &Path,
    permissions: Option<Permissions>,
    fill: impl FnOnce(&mut File) -> io::Result<()>,
) -> io::Result<()> {
    let (path, permissions) = match fs::metadata(path) {
        // A device or a pipe cannot be replaced, so it is written directly. For a folder, opening
        // it gives the right error.
        Ok(existing) if !existing.is_file() => {
            return fill(&mut File::options().write(true).open(path)?);
        }
        // Resolving the path replaces a symbolic link's target, and not the link itself.
        Ok(existing) => (path.canonicalize()?, permissions.or(Some(existing.permissions()))),
        Err(_) => (std::path::absolute(path)?, permissions),
    };
    let folder = path.parent().ok_or(io::ErrorKind::IsADirectory)?;
    fs::create_dir_all(folder)?;
    let fill = |file: &mut File| {
        fill(file)?;
        permissions.map_or(Ok(()), |permissions| file.set_permissions(permissions))?;
        // Otherwise a power cut could leave an empty file where a good one was.
        if path.exists() { file.sync_all() } else { Ok(()) }
    };

    #[cfg(target_os = "linux")]
    if let Some(mut file) = unnamed::create(folder) {
        fill(&mut file)?;
        return match unnamed::link(&file, &path) {
            Err(error) if error.kind() == io::ErrorKind::AlreadyExists => Ok(temporary()
                .make_in(folder, |name| unnamed::link(&file, name))?
                .persist(&path)?),
            linked => linked,
        };
    }

    let mut file = temporary().make_in(folder, |name| File::create_new(name))?;
    fill(file.as_file_mut())?;
    file.persist(&path)?;
    Ok(())
}

fn temporary() -> tempfile::Builder<'static, 'static> {
    let mut builder = tempfile::Builder::new();
    builder.prefix(".wordform-");
    builder
}

/// Linux can fill a file before it has a name, so a kill leaves not even a temporary file.
#[cfg(target_os = "linux")]
mod unnamed {
    use std::fs::File;
    use std::io;
    use std::os::fd::AsRawFd;
    use std::path::Path;

    use rustix::fs::{AtFlags, CWD, Mode, OFlags};

    const DESCRIPTORS: &str = "/proc/self/fd";

    /// Gives `None` on a file system that has no unnamed files.
    pub(super) fn create(folder: &Path) -> Option<File> {
        let flags = OFlags::TMPFILE | OFlags::WRONLY | OFlags::CLOEXEC;
        let file = rustix::fs::open(folder, flags, Mode::from_raw_mode(0o666)).ok()?;
        Path::new(DESCRIPTORS).is_dir().then(|| file.into())
    }

    pub(super) fn link(file: &File, path: &Path) -> io::Result<()> {
        let descriptor = format!("{DESCRIPTORS}/{}", file.as_raw_fd());
        Ok(rustix::fs::linkat(CWD, descriptor, CWD, path, AtFlags::SYMLINK_FOLLOW)?)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_failed_write_leaves_the_old_file_and_nothing_else() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("report.txt");
        write_file(&path, "old").unwrap();
        let result = replace(&path, None, |file| {
            file.write_all(b"half")?;
            Err(io::ErrorKind::StorageFull.into())
        });
        assert!(result.is_err());
        assert_eq!(fs::read_to_string(&path).unwrap(), "old");
        assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 1);
    }

    #[cfg(unix)]
    #[test]
    fn replacing_keeps_permissions_and_links() {
        use std::os::unix::fs::{PermissionsExt, symlink};

        let folder = tempfile::tempdir().unwrap();
        let (script, link) = (folder.path().join("new/run.sh"), folder.path().join("link"));
        write_file(&script, "old").unwrap();
        fs::set_permissions(&script, Permissions::from_mode(0o750)).unwrap();
        symlink(&script, &link).unwrap();
        write_file(&link, "new").unwrap();
        assert!(link.is_symlink());
        assert_eq!(fs::read_to_string(&script).unwrap(), "new");
        assert_eq!(fs::metadata(&script).unwrap().permissions().mode() & 0o777, 0o750);
    }
}
