"""Tries the word filters on English that other people wrote.

    phrases.py heads WORDFORM TREEBANK.conllu...
    phrases.py articles WORDFORM FOLDER...

`heads` scores `plural` and `singular` on a treebank's noun phrases. `articles` lists each different
change that `fix_articles` makes to the Markdown and HTML in a folder, for a reader to judge.
"""

import html
import json
import re
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path

# A phrase keeps the dependents of its head that have these relations.
KEPT = {"acl", "advmod", "amod", "compound", "nmod"}
LENGTHS = range(2, 6)


def apply(command: str, name: str, texts: list[str]) -> list[str]:
    lines = "".join(json.dumps(text) + "\n" for text in texts)
    output = subprocess.check_output([command, "apply", name, "--json"], input=lines, text=True)
    return [json.loads(line) for line in output.split("\n") if line]


def noun_phrases(treebank: Path) -> Iterator[tuple[str, str, bool]]:
    """Each plural phrase with a singular head, as written, and whether the head comes last."""
    for block in treebank.read_text(encoding="utf-8").strip().split("\n\n"):
        rows = [line.split("\t") for line in block.split("\n") if re.match(r"\d+\t", line)]
        parents = [int(row[6]) - 1 for row in rows]
        for head, (_, form, lemma, _, tag, features, *_) in enumerate(rows):
            if tag != "NNS" or not form.islower() or form == lemma or "Typo" in features:
                continue
            below = [at for at, row in enumerate(rows) if parents[at] == head and row[7] in KEPT]
            for member in below:
                below.extend(at for at, parent in enumerate(parents) if parent == member)
            places = sorted([head, *below])
            words = [rows[at][1] for at in places]
            is_unbroken = places[-1] - places[0] + 1 == len(places)
            if is_unbroken and len(words) in LENGTHS and all(map(str.isalpha, words)):
                singular = [lemma if at == head else rows[at][1] for at in places]
                yield " ".join(singular), " ".join(words), head == places[-1]


def report_heads(command: str, treebank: Path) -> None:
    phrases = set(noun_phrases(treebank))
    for title, wanted in [("head last", True), ("head inside", False)]:
        pairs = [(one, many) for one, many, is_last in phrases if is_last == wanted]
        singulars, plurals = ([pair[side] for pair in pairs] for side in (0, 1))
        answers = apply(command, "plural", singulars) + apply(command, "singular", plurals)
        right = sum(got == want for got, want in zip(answers, plurals + singulars, strict=True))
        print(f"| {treebank.name}, {title} | {len(pairs)} | {50 * right / len(pairs):.1f} |")


def prose(page: Path) -> str:
    text = page.read_text(errors="replace")
    if page.suffix != ".html":
        return text
    text = re.sub(r"<(pre|script|style).*?</\1>", "", text, flags=re.DOTALL)
    return html.unescape(re.sub(r"<[^>]*>", "", re.sub(r"</?(code|tt)[^>]*>", "`", text)))


def report_articles(command: str, folder: Path) -> None:
    pages = (path for path in folder.rglob("*") if path.suffix in (".md", ".html"))
    texts = [prose(page) for page in pages if page.is_file()]
    changes: set[str] = set()
    for text, changed in zip(texts, apply(command, "fix_articles", texts), strict=True):
        before, after = text.split(), changed.split()
        differing = (at for at, word in enumerate(before) if word != after[at])
        changes.update(" ".join(before[max(at - 1, 0) : at + 3]) for at in differing)
    print(*sorted(changes), f"{folder}: {len(changes)} changes", sep="\n")


def main(arguments: list[str]) -> None:
    reports = {"heads": report_heads, "articles": report_articles}
    if len(arguments) < 3 or arguments[0] not in reports:
        sys.exit(__doc__)
    for source in arguments[2:]:
        reports[arguments[0]](arguments[1], Path(source))


if __name__ == "__main__":
    main(sys.argv[1:])
