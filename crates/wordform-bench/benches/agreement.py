"""Scores and times `agree` on English that other people wrote.

    agreement.py messages WORDFORM [RIVAL] -- PACKAGE...
    agreement.py prose WORDFORM -- TREEBANK.conllu...

`messages` downloads Debian packages and reads the singular and plural pairs of their gettext
catalogues. RIVAL is another build of the command, to score and time beside the first.
"""

import json
import re
import resource
import struct
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

NUMBER_SLOT = re.compile(r"%(?:\d\$|\(\w+\))?'?[hlzw]*[diu]|%1(?![\d$])|\{(?:0|n|count)?\}")
WORD = re.compile(r"[A-Za-z]+")
# Besides an ending, a pair may differ only in these.
CLOSED_WORDS = "is are was were has have does do this these that those it they them its their"
ROUNDS = 5
REPEATS = 20

Trial = tuple[str, str]


class Message(NamedTuple):
    """The two forms of a message, which have the same one placeholder for a number."""

    singular: str
    plural: str


def agree(command: str, texts: list[str], count: int | None) -> list[object]:
    arguments = [] if count is None else ["--arg", f"count={count}"]
    lines = "".join(json.dumps(text) + "\n" for text in texts)
    call = [command, "apply", "agree", "--json", *arguments]
    output = subprocess.run(call, input=lines, capture_output=True, text=True, check=False).stdout
    return [json.loads(line) for line in output.split("\n") if line]


def right(command: str, trials: list[Trial], count: int | None) -> int:
    answers = agree(command, [given for given, _ in trials], count)
    return sum(answer == wanted for answer, (_, wanted) in zip(answers, trials, strict=False))


def source_strings(catalogue: bytes) -> Iterator[str]:
    order = "<" if catalogue.startswith(b"\xde") else ">"
    strings, offset = struct.unpack_from(f"{order}II", catalogue, 8)
    for length, start in struct.iter_unpack(f"{order}II", catalogue[offset : offset + 8 * strings]):
        yield catalogue[start : start + length].decode(errors="replace").rpartition("\x04")[2]


def differs_only_in_number(message: Message) -> bool:
    def is_inflection(first: str, second: str) -> bool:
        short, long = sorted([first.lower(), second.lower()], key=len)
        is_closed = {short, long} <= set(CLOSED_WORDS.split())
        return is_closed or long in (short, f"{short}s", f"{short}es", f"{short[:-1]}ies")

    singular, plural = message
    return (
        singular != plural
        and len(NUMBER_SLOT.findall(plural)) == 1
        and WORD.split(singular) == WORD.split(plural)
        and all(map(is_inflection, WORD.findall(singular), WORD.findall(plural)))
    )


def download_messages(packages: list[str]) -> list[Message]:
    found: set[Message] = set()
    for package in packages:
        with tempfile.TemporaryDirectory() as folder:
            subprocess.run(["apt-get", "download", "-qq", package], cwd=folder, check=True)
            subprocess.run(["dpkg-deb", "-x", *Path(folder).glob("*.deb"), folder], check=True)
            for path in filter(Path.is_file, Path(folder).rglob("*.mo")):
                pairs = (text.split("\0") for text in source_strings(path.read_bytes()))
                found.update(Message(*pair) for pair in pairs if len(pair) == 2)
    return sorted(filter(differs_only_in_number, found))


def trials_for(messages: list[Message], count: int, *, filled: bool = True) -> list[Trial]:
    """Each message in the form that does not suit the count, with the one that does."""
    trials = [(many, one) if count == 1 else (one, many) for one, many in messages]
    slot = str(count) if filled else r"\g<0>"
    return [(NUMBER_SLOT.sub(slot, given), NUMBER_SLOT.sub(slot, want)) for given, want in trials]


def scores(command: str, messages: list[Message]) -> list[float]:
    totals = [0, 0, 0, 0]
    for count in (1, 3):
        wrong = trials_for(messages, count)
        totals[0] += right(command, wrong, count)
        totals[1] += right(command, [(wanted, wanted) for _, wanted in wrong], count)
        totals[2] += right(command, trials_for(messages, count, filled=False), count)
        totals[3] += right(command, wrong, None)
    return [50 * total / len(messages) for total in totals]


def microseconds_each(command: str, messages: list[Message]) -> float:
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    for count in (1, 3):
        agree(command, [given for given, _ in trials_for(messages, count)] * REPEATS, count)
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    seconds = after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime
    return 1e6 * seconds / (2 * REPEATS * len(messages))


def report_messages(commands: list[str], packages: list[str]) -> None:
    messages = download_messages(packages)
    rounds = [[microseconds_each(command, messages) for command in commands] for _ in range(ROUNDS)]
    print(f"| {len(messages)} messages | Mended | Kept | Placeholder | No count | µs |")
    for command, times in zip(commands, zip(*rounds, strict=True), strict=True):
        cells = [f"{figure:.1f}" for figure in (*scores(command, messages), min(times))]
        print(f"| {command} | {' | '.join(cells)} |")


def sentences_with_numbers(treebank: Path) -> Iterator[Trial]:
    """Each sentence with the plurals that its digits count made singular, and as it was written."""
    for block in treebank.read_text(encoding="utf-8").strip().split("\n\n"):
        rows = [line.split("\t") for line in block.split("\n") if re.match(r"\d+\t", line)]
        written = block.partition("# text = ")[2].partition("\n")[0]
        numerals = [row for row in rows if row[3] == "NUM"]
        counted = {row[6] for row in numerals if row[7] == "nummod" and row[1].isdigit()}
        damaged, rest = "", written
        for place, form, lemma, _, tag, *_ in rows:
            before, found, rest = rest.partition(form) if form in rest else ("", "", rest)
            is_counted = found and place in counted and tag == "NNS" and form.islower()
            damaged += before + (lemma if is_counted else found)
        if numerals:
            yield damaged + rest, written


def report_prose(command: str, treebanks: list[str]) -> None:
    print("| Treebank | Sentences | Kept | Damaged | Mended |")
    for treebank in map(Path, treebanks):
        sentences = list(sentences_with_numbers(treebank))
        damaged = [(given, written) for given, written in sentences if given != written]
        kept = 100 * right(command, [(text, text) for _, text in sentences], None) / len(sentences)
        mended = 100 * right(command, damaged, None) / len(damaged)
        print(
            f"| {treebank.name} | {len(sentences)} | {kept:.1f} | {len(damaged)} | {mended:.1f} |"
        )


def main(arguments: list[str]) -> None:
    if "--" not in arguments[2:] or arguments[0] not in ("messages", "prose"):
        sys.exit(__doc__)
    commands, sources = arguments[1 : arguments.index("--")], arguments[arguments.index("--") + 1 :]
    if arguments[0] == "messages":
        report_messages(commands, sources)
    else:
        report_prose(commands[0], sources)


if __name__ == "__main__":
    main(sys.argv[1:])
