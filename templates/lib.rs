//! The templates of `wordform codegen`, as text for the command to embed.
//!
//! This folder is a crate because a published package cannot read files outside its own folder.
//! It serves `wordform-cli` alone, and has no API of its own.

#![doc(hidden)]

/// The name and text of each template in one folder.
pub type Folder = &'static [(&'static str, &'static str)];

macro_rules! embed {
    ($folder:literal: $($file:literal),+) => {
        &[$(($file, include_str!(concat!("codegen/", $folder, "/", $file)))),+]
    };
}

pub const DIESEL: Folder = embed!("diesel":
    "enums.rs.j2", "inserts.rs.j2", "mod.rs.j2", "models.rs.j2", "schema.rs.j2", "types.rs.j2");
pub const MARKDOWN: Folder = embed!("markdown": "schema.md.j2");
pub const RUST: Folder = embed!("rust": "each-table.rs.j2", "enums.rs.j2", "mod.rs.j2");
pub const SEA_ORM: Folder =
    embed!("sea-orm": "each-table.rs.j2", "enums.rs.j2", "mod.rs.j2", "prelude.rs.j2");
pub const SQL: Folder = embed!("sql": "schema.sql.j2");
pub const SQLALCHEMY: Folder = embed!("sqlalchemy": "models.py.j2");
pub const TYPESCRIPT: Folder = embed!("typescript": "models.ts.j2");
pub const ZOD: Folder = embed!("zod": "schemas.ts.j2");
