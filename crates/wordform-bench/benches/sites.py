"""Tries rendering and the text filters on sites that other people wrote.

    sites.py pages WORDFORM FOLDER... [-- RENDER-FLAG...]
    sites.py posts WORDFORM FOLDER
    sites.py speed WORDFORM RIVAL FOLDER

`pages` renders each folder as it is, and then with a tag at the end of each line of prose.
`posts` checks `excerpt` and `readability` on each Markdown file, and on the HTML that
markdown-it-py makes of it. Both list what goes wrong on standard error. `speed` times the
filters on those posts with their markup taken out, beside another build of the command.
"""

import json
import re
import resource
import shutil
import statistics
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from html.parser import HTMLParser
from pathlib import Path

from markdown_it import MarkdownIt

TAG = " << probe >>"
# Six words in a row, the first with a capital, and nothing that only code has.
PROSE = re.compile(r"[\s>*-]*[A-Z][a-z]*(,? [a-z]+){5}[^{}=;`]*")
FENCE = re.compile(r"[\s>*-]*(?:\d+\. +)?(`{3,}|~{3,})([^`]*)$")
OPENS_CODE = re.compile(r"\{[{%][<%]? *(highlight|code)|<pre[ >]")
CLOSES_CODE = re.compile(r"(end|/ ?)(highlight|code)|/>}}|/ >}}|</pre>")
FRONT_MATTER = re.compile(r"\A(---|\+\+\+)\r?\n.*?\n\1\r?\n", re.DOTALL)
# The text of code blocks has these, and they would be read as markup again.
MARKS = re.compile(r"[<*`\[\\]|  |\b_|&\w+;|\n[-+#>|=0-9]")
ROUNDS = range(61)
TIMED = ["plural", "an", "past_tense", "truncate_text --json --arg width=40"] + [
    f"{name} --json" for name in ("word_count", "excerpt", "sentences", "readability")
]
VOID = {"br", "hr", "img", "input", "link", "meta", "source", "wbr"}
NOT_PROSE = {"h1", "h2", "h3", "h4", "h5", "h6", "pre", "table", "script", "style"}


def markdown_files(folder: Path) -> list[Path]:
    return sorted(path for path in folder.rglob("*") if path.suffix in (".md", ".markdown"))


def tagged_lines(text: str) -> Iterator[str]:
    front = FRONT_MATTER.match(text)
    yield from (front[0] if front else "").splitlines()
    fence, is_in_code = "", False
    for line in text[front.end() if front else 0 :].split("\n"):
        marks = FENCE.match(line)
        if marks and not fence:
            fence = marks[1]
        elif marks and marks[1].startswith(fence) and not marks[2].strip():
            fence = ""
        elif not fence:
            is_in_code |= bool(OPENS_CODE.search(line))
            line += TAG if not is_in_code and PROSE.fullmatch(line) else ""
            is_in_code &= not CLOSES_CODE.search(line)
        yield line


def render(command: str, folder: Path, out: Path, flags: list[str]) -> str:
    """Gives what it wrote on standard error."""
    arguments = [command, "render", str(folder), "--out", str(out), "--set", "probe=1", *flags]
    done = subprocess.run(arguments, capture_output=True, text=True, errors="replace", check=False)
    return done.stderr


def pages(command: str, folder: Path, flags: list[str]) -> str:
    with tempfile.TemporaryDirectory() as scratch:
        plain, tagged, out = (Path(scratch) / name for name in ("plain", "tagged", "out"))
        print(render(command, folder, plain, flags), end="", file=sys.stderr)
        files = [path.relative_to(folder) for path in folder.rglob("*") if path.is_file()]
        same = sum(
            (plain / file).is_file() and (plain / file).read_bytes() == (folder / file).read_bytes()
            for file in files
        )
        shutil.copytree(folder, tagged, ignore_dangling_symlinks=True)
        tags = 0
        for path in markdown_files(tagged):
            text = "\n".join(tagged_lines(path.read_text(errors="replace")))
            tags += text.count(TAG)
            path.write_text(text)
        notes = render(command, tagged, out, flags)
        left = silent = 0
        for path in markdown_files(tagged):
            name = path.relative_to(tagged)
            result = out / name if (out / name).exists() else path
            lines = [line for line in result.read_text().splitlines() if line.endswith(TAG)]
            left += len(lines)
            silent += len(lines) if f"{name}:" not in notes else 0
            for line in lines[: 3 if out.exists() else 0]:
                print(f"left in {name}: {line}", file=sys.stderr)
    return f"| {folder} | {len(files)} | {same} | {tags} | {left} | {silent} |"


class Outline(HTMLParser):
    """The tags and the text of some HTML."""

    def __init__(self, html: str) -> None:
        super().__init__()
        self.open: list[str] = []
        self.seen: set[str] = set()
        self.is_nested = True
        self.text = ""
        self.feed(html)

    def handle_starttag(self, tag: str, attrs: object) -> None:
        self.seen.add(tag)
        self.open += [] if tag in VOID else [tag]

    def handle_endtag(self, tag: str) -> None:
        self.is_nested &= tag in VOID or (bool(self.open) and self.open.pop() == tag)

    def handle_data(self, data: str) -> None:
        self.text += "" if "code" in self.open else data


def is_good_excerpt(html: str, whole: str) -> bool:
    """Whether it is balanced and is prose, and shows no mark that the whole post does not."""
    part, post = Outline(html), Outline(whole)
    shows_mark = any(mark in part.text and mark not in post.text for mark in "*`[]_<>")
    is_prose = bool(re.search(r"\w", part.text)) and not part.seen & NOT_PROSE
    return part.is_nested and not part.open and is_prose and not shows_mark


def apply(command: str, name: str, texts: list[str]) -> str:
    lines = "".join(json.dumps(text) + "\n" for text in texts)
    arguments = [command, "apply", name, "--json"]
    return subprocess.run(arguments, input=lines, capture_output=True, text=True, check=True).stdout


def posts(command: str, folder: Path) -> None:
    to_html = MarkdownIt("commonmark").enable(["table", "strikethrough"]).render
    bodies = {path: FRONT_MATTER.sub("", path.read_text()) for path in markdown_files(folder)}
    bodies = {path: body for path, body in bodies.items() if body.strip()}
    forms = {"Markdown": list(bodies.values()), "HTML": [to_html(it) for it in bodies.values()]}
    print(f"| {len(bodies)} posts | Good excerpts | Words |")
    counts = []
    for form, texts in forms.items():
        good = 0
        excerpts = map(json.loads, apply(command, "excerpt", texts).splitlines())
        for path, excerpt, whole in zip(bodies, excerpts, forms["HTML"], strict=True):
            if is_good_excerpt(excerpt if form == "HTML" else to_html(excerpt), whole):
                good += 1
            else:
                print(f"{form} of {path}: {excerpt!r}", file=sys.stderr)
        scores = map(json.loads, apply(command, "readability", texts).splitlines())
        counts.append([score["words"] for score in scores])
        print(f"| {form} | {good} | {sum(counts[-1])} |")
    apart = [path for path, a, b in zip(bodies, *counts, strict=True) if abs(a - b) > 0.03 * b]
    print(*(f"counts differ in {path}" for path in apart), sep="\n", file=sys.stderr)
    print(f"Posts whose two counts are more than 3% apart: {len(apart)}")


def cpu_seconds(command: str, call: list[str], lines: bytes) -> float:
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    subprocess.run([command, "apply", *call], input=lines, stdout=subprocess.DEVNULL, check=True)
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    return after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime


def speed(command: str, rival: str, folder: Path) -> None:
    plain = apply(command, "plain_text", [path.read_text() for path in markdown_files(folder)])
    paragraphs = [part for line in plain.splitlines() for part in json.loads(line).split("\n\n")]
    texts = [it for it in paragraphs if it[:1].isalpha() and not MARKS.search(it)]
    inputs = {
        "words": "\n".join(re.findall(r"\b[a-z]{3,}\b", " ".join(texts))).encode(),
        "texts": "\n".join(map(json.dumps, texts)).encode(),
    }
    print("| Filter | Time over the rival's |")
    for call in TIMED:
        lines = inputs["texts" if "--json" in call else "words"]
        times = ([cpu_seconds(it, call.split(), lines) for it in (command, rival)] for _ in ROUNDS)
        # A shared machine drifts, so each short run is compared with the one beside it.
        ratio = statistics.median(ours / theirs for ours, theirs in times)
        print(f"| `{call.split()[0]}` | {ratio:.2f} |", flush=True)


def main(mode: str, command: str, *rest: str) -> None:
    split = rest.index("--") if "--" in rest else len(rest)
    folders, flags = [Path(name) for name in rest[:split]], list(rest[split + 1 :])
    if mode == "posts":
        posts(command, folders[0])
        return
    if mode == "speed":
        speed(command, rest[0], folders[1])
        return
    print("| Site | Files | Identical | Tags | Left | Left with no note |")
    for folder in folders:
        print(pages(command, folder, flags), flush=True)


if __name__ == "__main__":
    if len(sys.argv) < 4 or sys.argv[1] not in ("pages", "posts", "speed"):
        sys.exit(__doc__)
    main(*sys.argv[1:])
