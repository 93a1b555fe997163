//! `.ci/codegen` adds a module here for each schema and target, and `read_every_row`.

#![deny(warnings)]
