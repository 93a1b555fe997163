//! The three engines, behind one interface.
//!
//! Each engine's module has a `base`, which registers the filters once, and a `compile`, which adds
//! one template to a copy of that base. [`Backends::compile`] picks the module by the template's
//! dialect, so `page.html.tera` becomes a [`Compiled::Tera`]. Every module translates its engine's
//! errors to a [`Failure`], so that the messages are the same for all three.

mod handlebars;
pub(super) mod minijinja;
mod tera;

use std::collections::{HashMap, HashSet};
use std::sync::{Arc, OnceLock};

use wordform_filters::Options;

use super::dialect::{Dialect, Language};
use super::failure::{Cause, Failure};
use super::loader::Loader;
use super::numerals::start_rendering;
use super::source::Source;
use super::{Locals, MAX_DEPTH, TOP, Variables};

/// A template to compile.
pub(super) struct CompileJob<'a> {
    pub(super) options: &'a Options,
    pub(super) loader: &'a Arc<Loader>,
    pub(super) dialect: Dialect,
    pub(super) source: &'a Source,
    pub(super) escape: bool,
}

/// Each engine with its filters and no templates, set up at first use.
///
/// Every template gets its own copy: Tera's cost for adding a template grows with the number
/// it already has, and escaping is a setting of the whole engine.
#[derive(Default)]
pub(super) struct Backends {
    minijinja: OnceLock<::minijinja::Environment<'static>>,
    tera: OnceLock<::tera::Tera>,
    handlebars: OnceLock<::handlebars::Handlebars<'static>>,
}

pub(super) enum Compiled {
    Minijinja(Box<::minijinja::Environment<'static>>),
    Tera(Box<::tera::Tera>),
    Handlebars(Box<handlebars::Compiled>),
}

impl Backends {
    pub(super) fn compile(&self, job: &CompileJob<'_>) -> Result<Compiled, Failure> {
        if let Some((line, cause)) = &job.source.limit_error {
            return Err(Failure::at(TOP, *line, Cause::Other(cause.clone())));
        }
        Ok(match job.dialect.language {
            Language::Minijinja => {
                let base = self.minijinja.get_or_init(|| minijinja::base(job.options));
                Compiled::Minijinja(Box::new(minijinja::compile(base.clone(), job)?))
            }
            Language::Tera => {
                let base = self.tera.get_or_init(|| tera::base(job.options));
                Compiled::Tera(Box::new(tera::compile(base.clone(), job)?))
            }
            Language::Handlebars => {
                let base = self.handlebars.get_or_init(|| handlebars::base(job.options));
                Compiled::Handlebars(Box::new(handlebars::compile(base.clone(), job)?))
            }
        })
    }
}

impl Compiled {
    pub(super) fn render(
        &self,
        shared: &Variables,
        locals: &Locals<'_>,
    ) -> Result<String, Failure> {
        if !matches!(self, Self::Minijinja(_)) {
            shared.check_density()?;
        }
        start_rendering(&shared.origins, locals.iter().map(|(_, value)| *value));
        match self {
            Self::Minijinja(environment) => minijinja::render(environment, shared, locals),
            Self::Tera(engine) => tera::render(engine, shared, locals),
            Self::Handlebars(compiled) => compiled.render(shared, locals),
        }
    }
}

/// Loads everything that a template includes or extends, for Tera, which cannot load a template
/// while it renders.
fn load_references(job: &CompileJob<'_>) -> Result<HashMap<String, Arc<Source>>, Failure> {
    let mut sources = HashMap::new();
    let mut level: HashSet<_> = references(TOP, job.source).collect();
    for depth in 1.. {
        let mut wanted: Vec<_> = level.drain().collect();
        wanted.sort();
        if wanted.is_empty() {
            break;
        }
        for (from, line, name) in wanted {
            let fail = |cause| Failure::at(&from, line, cause);
            if depth > MAX_DEPTH {
                return Err(fail(Cause::TooDeep));
            }
            let source = (job.loader.load(&name, job.dialect))
                .and_then(|source| source.ok_or_else(|| job.loader.not_found(&name)))
                .map_err(|cause| fail(Cause::Other(cause)))?;
            level.extend(references(&name, &source));
            sources.insert(name, source);
        }
    }
    Ok(sources)
}

fn references(from: &str, source: &Source) -> impl Iterator<Item = (String, usize, String)> {
    source.references.iter().map(|(name, line)| (from.to_owned(), *line, name.clone()))
}
