//! Database schema to resolved names to template context.
