//! Splitting, documents and the pipeline, through the public API.

mod conllu;
mod documents;
mod pipeline;
mod properties;
mod sentences;
mod tokens;
mod word_files;
