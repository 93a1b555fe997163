#!/usr/bin/env python3
"""Tries each limit from both sides, and each filter on awkward text, under caps on memory and time.

    limits.py WORDFORM [limits|scaling [FILTER]...]

Prints Markdown tables, and exits with 1 if anything is out of bounds.
"""

import json
import os
import resource
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

MIB, GIB = 1 << 20, 1 << 30
MEMORY_CAP, SECONDS_CAP = 6 * GIB, 120
WORST_RATIO = 15
AWKWARD = {"one word": "a", "dots": ".", "quotes": '"', "combining marks": "\u0301"}


@dataclass
class Run:
    code: int
    errors: str
    seconds: float
    peak_mib: float


def cap() -> None:
    resource.setrlimit(resource.RLIMIT_AS, (MEMORY_CAP, MEMORY_CAP))
    resource.setrlimit(resource.RLIMIT_CPU, (SECONDS_CAP, SECONDS_CAP))


def run(command: list[str], stdin: str = os.devnull) -> Run:
    with open(stdin) as source, tempfile.TemporaryFile() as errors:
        child = subprocess.Popen(command, stdin=source, stdout=subprocess.DEVNULL, stderr=errors, preexec_fn=cap)
        _, status, usage = os.wait4(child.pid, 0)
        errors.seek(0)
        message = errors.read(2000).decode(errors="replace")
    return Run(os.waitstatus_to_exitcode(status), message, usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024)


def write(name: str, start: str, filler: str = " ", size: int = 0) -> str:
    """A file of `size` bytes that begins with `start`."""
    with open(name, "w") as file:
        file.write(start)
        for left in range(size - len(start), 0, -MIB):
            file.write(filler * min(left, MIB))
    return name


def limit_cases(past: int) -> Iterator[tuple[str, str, list[str], str]]:
    """Each limit's name, what its error must say, the arguments and the standard input."""
    yield "66 digits", "66", ["apply", "number_to_words", "9" * (66 + past)], os.devnull
    yield "64 MiB line", "64 MiB", ["apply", "plural"], write("line", "", "a", 64 * MIB + past)
    text = write("text.j2", f"{{{{ ('a' * {32 * MIB} ~ 'a' * {32 * MIB + past}) | word_count }}}}")
    yield "64 MiB text", "64 MiB", ["render", text], os.devnull
    page = write("page.txt", "")
    yield "1 GiB data file", "1 GiB", ["render", page, "--data", write("big.json", "{}", " ", GIB + past)], os.devnull
    os.rename("big.json", "big.txt")
    yield "1 GiB template", "1 GiB", ["render", "big.txt"], os.devnull
    os.remove("big.txt")
    schema = write("big.sql", "create table t (id int);", " ", GIB + past)
    yield "1 GiB schema", "1 GiB", ["codegen", schema, "--target", "rust", "--out", "models"], os.devnull
    os.remove(schema)
    depth = 128 + past
    yield "128 levels of data", "128", ["render", page, "--data", write("deep.json", "[" * depth + "]" * depth)], os.devnull
    for level in range(depth + 1):
        write(f"{level}.txt", f'<<% include "{level + 1}.txt" %>>' * (level < depth))
    yield "128 levels of includes", "128", ["render", "0.txt"], os.devnull


def try_limits(wordform: str) -> bool:
    rows: dict[str, list[str]] = {}
    passed = True
    for past in (0, 1):
        for name, cause, args, stdin in limit_cases(past):
            done = run([wordform, *args], stdin)
            right = done.code == past and (not past or cause in done.errors)
            passed &= right
            outcome = ("works", "refused")[past] if right else f"WRONG: {done.code} {done.errors!r}"
            rows.setdefault(name, []).append(f"{outcome}, {done.seconds:.2f} s, {done.peak_mib:.0f} MiB")
    print("| Limit | At it | One past it |\n|---|---|---|")
    for name, cells in rows.items():
        print(f"| {name} | {' | '.join(cells)} |")
    return passed


def try_scaling(wordform: str, only: list[str]) -> bool:
    for number, filler in enumerate(AWKWARD.values()):
        for megabytes in (1, 10):
            text = filler * (megabytes * 1_000_000 // len(filler.encode()))
            for shape, value in (("text", text), ("list", [text, "b"])):
                write(f"{shape}-{number}-{megabytes}", json.dumps(value, ensure_ascii=False))
    passed = True
    print("| Filter | Worst ratio | On | Slowest 10 MB |\n|---|---|---|---|")
    for entry in json.loads(subprocess.check_output([wordform, "filters", "--json"])):
        if only and entry["name"] not in only:
            continue
        args = [f"--arg={key}={json.dumps(value)}" for key, value in entry["examples"][0]["args"].items()]
        shape = "list" if entry["input"].startswith("a list") else "text"
        results: list[tuple[float, str, float]] = []
        for number, name in enumerate(AWKWARD):
            command = [wordform, "apply", entry["name"], "--json", *args]
            small, large = (run(command, f"{shape}-{number}-{megabytes}") for megabytes in (1, 10))
            ratio = large.seconds / small.seconds
            results.append((ratio if {small.code, large.code} <= {0, 1} else float("inf"), name, large.seconds))
        ratio, name, _ = max(results)
        passed &= ratio <= WORST_RATIO
        print(f"| `{entry['name']}` | {ratio:.1f} | {name} | {max(r[2] for r in results):.2f} s |", flush=True)
    return passed


def main() -> int:
    wordform, chosen = str(Path(sys.argv[1]).resolve()), sys.argv[2:3]
    with tempfile.TemporaryDirectory() as scratch:
        os.chdir(scratch)
        limits = chosen == ["scaling"] or try_limits(wordform)
        scaling = chosen == ["limits"] or try_scaling(wordform, sys.argv[3:])
    return not (limits and scaling)


if __name__ == "__main__":
    sys.exit(main())
