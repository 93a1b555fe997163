"""Measures how `wordform render` scales, and prints a Markdown table.

Usage: python3 rendering.py PATH_TO_WORDFORM
"""

import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import NamedTuple

ROUNDS = 3
PAGE = """---
title: Walk {number}
seen: {number}
---
<<% include "_byline.md" %>>
We saw << "goose" | quantity(page.seen, words=true) >> and `1 << 3`. {{{{ shortcode() }}}}
""" + "\nSome plain text, with *emphasis* and a [link](page.md), as most of a page is.\n" * 20
LETTER = "Dear << name >>, you owe << price >> for << item | quantity(count) >>.\n"


class Cost(NamedTuple):
    cpu_seconds: float
    wall_seconds: float
    megabytes: float


def run(command: list[str]) -> Cost:
    start = time.perf_counter()
    child = subprocess.Popen(command, stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(child.pid, 0)
    if status != 0:
        sys.exit(f"{command} failed")
    wall = time.perf_counter() - start
    return Cost(usage.ru_utime + usage.ru_stime, wall, usage.ru_maxrss * 1024 / 1e6)


def write_site(folder: Path, pages: int) -> None:
    for number in range(pages):
        path = folder / str(number // 100) / f"{number}.md"
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(PAGE.format(number=number))
    (folder / "_byline.md").write_text("# << page.title >>, our << page.seen | ordinal >>\n")


def write_table(path: Path, rows: int) -> None:
    with path.open("w") as table:
        table.write("name,item,count,price\n")
        table.writelines(f"Customer {n},box,{n % 9},{n % 500}.50\n" for n in range(rows))


def main(wordform: str, scratch: Path) -> None:
    commands: dict[str, list[str]] = {}
    for pages in (1_000, 10_000):
        write_site(scratch / str(pages), pages)
        commands[f"{pages:,} pages"] = [str(scratch / str(pages))]
    (scratch / "letter.txt").write_text(LETTER)
    for rows in (100_000, 1_000_000):
        write_table(table := scratch / f"{rows}.csv", rows)
        commands[f"{rows:,} rows"] = [str(scratch / "letter.txt"), "--each", "--data", str(table)]

    costs: dict[str, list[Cost]] = {name: [] for name in commands}
    for round_number in range(ROUNDS):
        for name, arguments in commands.items():
            # The tables are there for their memory, which does not vary.
            if round_number > 0 and "--each" in arguments:
                continue
            # A new folder each time: ext4 is slow to make files just after many were deleted.
            out = [] if "--each" in arguments else ["--out", tempfile.mkdtemp(dir=scratch)]
            costs[name].append(run([wordform, "render", *arguments, *out]))

    print("| Run | CPU time | Wall time | Peak memory |\n|---|--:|--:|--:|")
    for name, rounds in costs.items():
        cpu, wall, memory = zip(*rounds)
        print(f"| {name} | {min(cpu):.2f} s | {min(wall):.2f} s | {max(memory):.0f} MB |")


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    with tempfile.TemporaryDirectory() as folder:
        main(sys.argv[1], Path(folder))
