//! The templates that travel in the command.

#[derive(Clone, Copy, Debug, clap::ValueEnum)]
pub(super) enum Target {
    /// Rust structs for serde and sqlx
    Rust,
    /// SeaORM entities
    SeaOrm,
    /// Diesel's schema and model structs
    Diesel,
    /// TypeScript interfaces
    Typescript,
    /// Zod schemas
    Zod,
    /// SQLAlchemy models
    Sqlalchemy,
    /// A data dictionary with a Mermaid diagram
    Markdown,
    /// CREATE TABLE statements for a list of models
    Sql,
}

macro_rules! embed {
    ($folder:literal: $($file:literal),+) => {
        &[$(($file, include_str!(concat!("../../../templates/codegen/", $folder, "/", $file)))),+]
    };
}

impl Target {
    /// The name and text of each template.
    pub(super) fn files(self) -> &'static [(&'static str, &'static str)] {
        match self {
            Self::Rust => embed!("rust": "each-table.rs.j2", "enums.rs.j2", "mod.rs.j2"),
            Self::SeaOrm => {
                embed!("sea-orm": "each-table.rs.j2", "enums.rs.j2", "mod.rs.j2", "prelude.rs.j2")
            }
            Self::Diesel => {
                embed!("diesel": "enums.rs.j2", "inserts.rs.j2", "mod.rs.j2", "models.rs.j2", "schema.rs.j2", "types.rs.j2")
            }
            Self::Zod => embed!("zod": "schemas.ts.j2"),
            Self::Typescript => embed!("typescript": "models.ts.j2"),
            Self::Sqlalchemy => embed!("sqlalchemy": "models.py.j2"),
            Self::Markdown => embed!("markdown": "schema.md.j2"),
            Self::Sql => embed!("sql": "schema.sql.j2"),
        }
    }
}
