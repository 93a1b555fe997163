//! The built-in templates, which are embedded in the executable.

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

impl Target {
    pub(super) fn files(self) -> wordform_templates::Folder {
        match self {
            Self::Rust => wordform_templates::RUST,
            Self::SeaOrm => wordform_templates::SEA_ORM,
            Self::Diesel => wordform_templates::DIESEL,
            Self::Zod => wordform_templates::ZOD,
            Self::Typescript => wordform_templates::TYPESCRIPT,
            Self::Sqlalchemy => wordform_templates::SQLALCHEMY,
            Self::Markdown => wordform_templates::MARKDOWN,
            Self::Sql => wordform_templates::SQL,
        }
    }
}
