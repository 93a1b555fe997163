//! The hidden helpers that count nested partials and print braces.

use std::cell::Cell;

use handlebars::{
    Context, Handlebars, Helper, HelperResult, Output, RenderContext, RenderErrorReason,
};

use crate::engine::MAX_DEPTH;
use crate::engine::source::BRACES_HELPER;

/// The stack that one partial may need, if its own blocks nest to the limit.
const STACK_PER_PARTIAL: usize = 3 << 20;
pub(super) const ENTER: &str = "_enter";
pub(super) const LEAVE: &str = "_leave";

thread_local! {
    /// How many partials this thread is inside.
    static DEPTH: Cell<usize> = const { Cell::new(0) };
}

#[derive(Debug)]
pub(super) struct TooDeep;

impl std::fmt::Display for TooDeep {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str("partials nest too deeply")
    }
}

impl std::error::Error for TooDeep {}

pub(super) fn reset_depth() {
    DEPTH.set(0);
}

pub(super) fn register(registry: &mut Handlebars<'static>) {
    let writers: [(&str, Writer); 3] = [
        (ENTER, |_, _| {
            DEPTH.set(DEPTH.get() + 1);
            let too_deep = || RenderErrorReason::NestedError(Box::new(TooDeep)).into();
            let has_room = stacker::remaining_stack().is_none_or(|room| room > STACK_PER_PARTIAL);
            (DEPTH.get() <= MAX_DEPTH && has_room).then_some(()).ok_or_else(too_deep)
        }),
        (LEAVE, |_, _| {
            DEPTH.set(DEPTH.get().saturating_sub(1));
            Ok(())
        }),
        (BRACES_HELPER, |helper, out| {
            (0..helper.param(0).and_then(|it| it.value().as_u64()).unwrap_or(0))
                .try_for_each(|_| out.write("\\"))?;
            Ok(out.write("{{")?)
        }),
    ];
    for (name, writer) in writers {
        let call = move |helper: &Helper<'_>,
                         _: &Handlebars<'_>,
                         _: &Context,
                         _: &mut RenderContext<'_, '_>,
                         out: &mut dyn Output| writer(helper, out);
        registry.register_helper(name, Box::new(call));
    }
}

type Writer = fn(&Helper<'_>, &mut dyn Output) -> HelperResult;
