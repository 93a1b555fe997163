"""Times Wordform's Python package against inflect and inflection, side by side.

Run it with a Python that has all three installed; see docs/measurements/python.md.
"""

import importlib
import statistics
import subprocess
import sys
import timeit
from collections.abc import Callable
from importlib.metadata import version

WORDS = (
    "file user child category status address person index analysis box company key "
    "message error leaf order product query series mouse photo match server knife"
)
ROUNDS = 9


def import_ms(module: str) -> float:
    """The wall time of one import in a new interpreter."""
    code = f"import time; t = time.perf_counter(); import {module}; print(time.perf_counter() - t)"
    return 1e3 * float(subprocess.check_output([sys.executable, "-c", code]))


def call_us(plural: Callable[[str], str]) -> float:
    """The mean time of one call, over the words."""
    words = WORDS.split()

    def each_word() -> None:
        for word in words:
            plural(word)

    return 1e6 * timeit.timeit(each_word, number=200) / (200 * len(words))


def main() -> None:
    plurals: dict[str, Callable[[str], str]] = {
        "wordform": importlib.import_module("wordform").plural,
        "inflect": importlib.import_module("inflect").engine().plural,
        "inflection": importlib.import_module("inflection").pluralize,
    }
    # Each round takes the libraries in turn, so that a busy spell slows all of them alike.
    rounds = [
        {name: (import_ms(name), call_us(plural)) for name, plural in plurals.items()}
        for _ in range(ROUNDS)
    ]
    print("| Library | Import, ms | A plural, µs | Times Wordform's |\n|---|---:|---:|---:|")
    ours = statistics.median(times["wordform"][1] for times in rounds)
    for name in plurals:
        load, call = (statistics.median(times[name][at] for times in rounds) for at in (0, 1))
        print(f"| {name} {version(name)} | {load:,.1f} | {call:.2f} | {call / ours:.0f} |")


if __name__ == "__main__":
    main()
