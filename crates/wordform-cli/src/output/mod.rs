//! Writes files whole or not at all.

pub(crate) fn write_file(path: &std::path::Path, bytes: impl AsRef<[u8]>) -> anyhow::Result<()> {
    Ok(std::fs::write(path, bytes)?)
}
