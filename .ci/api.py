#!/usr/bin/env python3
"""Compares the libraries' public API with the listings in api/; `--write` renews them.

It also requires an example for each public function. The listings are read from rustdoc's
pages, since those need no nightly compiler.
"""

import difflib
import html
import json
import re
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
CRATES = ["", "-nlp", "-filters", "-tera", "-minijinja", "-handlebars", "-askama", "-codegen"]
ADAPTERS = ["tera", "minijinja", "handlebars", "askama"]
DECLARATION = re.compile(r'<pre class="rust item-decl">(.*?)</pre>', re.S)
HEADER = re.compile(r'<h([34]) class="code-header">(.*?)</h\1>(.*?)(?=<h[34] class="code-header">|$)', re.S)
EXAMPLE = "rust-example-rendered"
# The compiler adds other marker traits from release to release.
KEPT_MARKERS = re.compile(r" !?(Send|Sync) for ")


def plain(markup: str) -> str:
    markup = re.sub(r"<summary.*?</summary>|<a [^>]*tooltip.*?</a>", "", markup, flags=re.S)
    text = html.unescape(re.sub(r"<[^>]+>", "", re.sub(r"</?div[^>]*>", " ", markup)))
    text = re.sub(r"\(\s+", "(", " ".join(text.split()))
    return re.sub(r",? \)", ")", text)


def list_item(page: str) -> Iterator[tuple[str, bool]]:
    """Each line for one item, with whether it is a function that lacks an example."""
    declaration = DECLARATION.search(page)
    if declaration is None:
        return
    page = re.split(r'<h2 id="(?:blanket-implementations|deref-methods)', page)[0]
    page, _, markers = page.partition('<h2 id="synthetic-implementations"')
    line = plain(declaration[1])
    yield line, bool(re.match(r"pub (const )?fn ", line)) and EXAMPLE not in page
    for level, header, docs in HEADER.findall(page):
        line = plain(header)
        if (line.startswith("impl") and " for " in line) or line.startswith(("pub ", "type ")):
            yield "  " + line, " fn " in line and level == "4" and EXAMPLE not in docs
    for _, header, _ in HEADER.findall(markers):
        if KEPT_MARKERS.search(plain(header)):
            yield "  " + plain(header).split(" where ")[0], False


def main() -> int:
    crates = ["wordform" + suffix for suffix in CRATES]
    packages = [f"--package={crate}" for crate in crates]
    subprocess.run(["cargo", "doc", "--quiet", "--no-deps", "--all-features", *packages], cwd=ROOT, check=True)
    metadata = subprocess.check_output(["cargo", "metadata", "--no-deps", "--format-version=1"], cwd=ROOT)
    docs = Path(json.loads(metadata)["target_directory"]) / "doc"

    faults: list[str] = []
    for crate in crates:
        lines: list[str] = []
        for path in sorted((docs / crate.replace("-", "_")).rglob("*.*.html")):
            name = "::".join([*path.relative_to(docs).parent.parts, path.name.split(".")[1]])
            item = list(list_item(path.read_text()))
            lines += [f"# {name}"] * bool(item)
            # An adapter's types are those of other crates, and are listed there.
            if crate.removeprefix("wordform-") not in ADAPTERS or path.name.startswith("fn."):
                lines += "".join(line for line, _ in item[:1]).replace(" fn ", "\n  fn ").replace("pub\n  fn", "pub fn").splitlines()
                lines += sorted({line for line, _ in item[1:]})
            # Askama's macro writes the filters' items; docs/filters.md has their examples.
            if name.startswith("wordform_askama::filters::"):
                continue
            faults += [f"no example: {name}: {line.strip()}" for line, lacks in item if lacks]
        listing = ROOT / "api" / f"{crate}.txt"
        if "--write" in sys.argv:
            listing.write_text("\n".join(lines) + "\n")
        faults += difflib.unified_diff(listing.read_text().splitlines(), lines, listing.name, "now", lineterm="")
    print("\n".join(faults) or "The public API is as listed.")
    return bool(faults)


if __name__ == "__main__":
    sys.exit(main())
