//! Writes the filter reference from the registry.

use std::fmt::{self, Write};

use wordform_filters::{Filter, Group, aliases, filters};

const INTRODUCTION: &str = "\
# Filter reference

<!-- `cargo xtask reference` writes this page from the registry. -->

In a signature, `?` marks an optional parameter, and those after `*` go by name only. Examples
are in the syntax of MiniJinja and Tera; [Template engines](engines.md) gives the others.
";

pub fn page() -> Result<String, fmt::Error> {
    let in_group = |group| filters().filter(move |filter| filter.group() == group);
    let mut page = format!("{INTRODUCTION}\n| Group | Filters |\n|---|---|\n");
    for &group in Group::ALL {
        let links: Vec<_> = in_group(group).map(|f| format!("[`{0}`](#{0})", f.name())).collect();
        writeln!(page, "| `{group}` | {} |", links.join(", "))?;
    }
    for &group in Group::ALL {
        writeln!(page, "\n## The `{group}` group")?;
        in_group(group).try_for_each(|filter| describe(filter, &mut page))?;
    }
    writeln!(page, "\n## Aliases\n")?;
    writeln!(
        page,
        "`a` is always another name for `an`. The rest are off until you turn them on.\n"
    )?;
    writeln!(page, "| Alias | Filter |\n|---|---|")?;
    for alias in aliases() {
        let flag = alias.flag().map(|flag| format!("({flag}=true)")).unwrap_or_default();
        writeln!(page, "| `{}` | `{}{flag}` |", alias.name(), alias.target())?;
    }
    Ok(page)
}

fn describe(filter: &Filter, page: &mut String) -> fmt::Result {
    writeln!(page, "\n### {}\n", filter.name())?;
    writeln!(page, "`{}` takes {}. {}\n", filter.signature(), filter.input(), filter.summary())?;
    for param in filter.params() {
        let default = param.default_value().map(|value| format!("; default `{value}`"));
        let (name, kind) = (param.name(), param.kind());
        writeln!(page, "- `{name}` ({kind}{}): {}", default.unwrap_or_default(), param.summary())?;
    }
    writeln!(page, "{}```text", if filter.params().is_empty() { "" } else { "\n" })?;
    for example in filter.examples() {
        let output: Vec<_> = example.output().lines().map(str::trim_start).collect();
        writeln!(page, "{}  →  {}", example.expression(filter.name()), output.join(" "))?;
    }
    writeln!(page, "```")
}
