#!/usr/bin/env python3
"""What depending on Wordform costs a new project: crates, clean build time and binary size.

    footprint.py GIT_URL

Each project takes Wordform by git URL, and is compared with the same program without Wordform.
"""

import os
import resource
import subprocess
import sys
import tempfile
from pathlib import Path

# What each project does with Wordform.
USES: dict[str, str] = {
    "wordform": 'let w = std::env::args().next().unwrap(); use wordform::*;'
    ' println!("{}{}{}{}{}", plural(&w), singular(&w), past_tense(&w), snake_case(&w), number_to_words(w.len()).unwrap());',
    "wordform-minijinja": 'let mut e = minijinja::Environment::new(); wordform_minijinja::register(&mut e);'
    ' e.render_str("{{ 1 }}", ()).unwrap();',
    "wordform-tera": 'let mut e = tera::Tera::new(); wordform_tera::register(&mut e);'
    ' e.render_str("{{ 1 }}", &tera::Context::new(), false).unwrap();',
    "wordform-handlebars": 'let mut e = handlebars::Handlebars::new(); wordform_handlebars::register(&mut e);'
    ' e.render_template("{{b}}", &()).unwrap();',
}

# The crate, the other dependencies, and a program that uses only those.
PROJECTS: list[tuple[str, str, str]] = [
    ("wordform", "", 'println!("{:?}", std::env::args().next());'),
    ("wordform-minijinja", 'minijinja = "3"', 'minijinja::Environment::new().render_str("{{ 1 }}", ()).unwrap();'),
    ("wordform-tera", 'tera = "2"', 'tera::Tera::new().render_str("{{ 1 }}", &tera::Context::new(), false).unwrap();'),
    ("wordform-handlebars", 'handlebars = "6"\nserde_json = "1"', 'handlebars::Handlebars::new().render_template("{{a}}", &()).unwrap();'),
]


def build(folder: Path, dependencies: str, body: str) -> tuple[int, float, int]:
    """The crates in the build, the CPU seconds that it took, and the size of the binary."""
    manifest = '[package]\nname = "app"\nedition = "2024"\n[profile.release]\nstrip = true\n[dependencies]\n'
    (folder / "Cargo.toml").write_text(manifest + dependencies)
    (folder / "src/main.rs").write_text(f"fn main() {{\n{body}\n}}\n")
    tree = subprocess.check_output(["cargo", "tree", "--quiet", "--prefix=none", "--edges=normal,build"], cwd=folder, text=True)
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    subprocess.run(["cargo", "run", "--quiet", "--release"], cwd=folder, check=True, stdout=subprocess.DEVNULL)
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    seconds = after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime
    return len({tuple(line.split()[:2]) for line in tree.splitlines()}) - 1, seconds, (folder / "target/release/app").stat().st_size


def main() -> None:
    os.environ.pop("CARGO_TARGET_DIR", None)
    print("| Crate | Crates added | Clean release build, CPU time added | Binary size added |\n|---|---|---|---|")
    for crate, others, bare in PROJECTS:
        with tempfile.TemporaryDirectory() as scratch:
            folder = Path(scratch)
            (folder / "src").mkdir()
            # The second build reuses the first, so its time is what Wordform adds.
            crates, _, size = build(folder, others, bare)
            more_crates, seconds, more_size = build(folder, f'{others}\n{crate} = {{ git = "{sys.argv[1]}" }}', USES[crate])
        print(f"| `{crate}` | {more_crates - crates} | {seconds:.0f} s | {(more_size - size) / 1000:,.0f} KB |", flush=True)


if __name__ == "__main__":
    main()
