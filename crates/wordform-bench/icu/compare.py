"""Compares Wordform's number words with ICU's, and prints a Markdown table.

Usage: python3 compare.py [--verbose] [--data DIR] [WORDFORM]. Needs PyICU (Debian's python3-icu).
"""

import argparse
import json
import random
import subprocess
from pathlib import Path

import icu

# Each language's `gender` argument, with ICU's cardinal and ordinal rule sets for it.
Style = tuple[str | None, str, str]
PLAIN: Style = (None, "numbering", "ordinal")
UNMARKED: Style = (None, "numbering", "ordinal-masculine")
MASCULINE: Style = ("masculine", "cardinal-masculine", "ordinal-masculine")
FEMININE: Style = ("feminine", "cardinal-feminine", "ordinal-feminine")
STYLES: dict[str, list[Style]] = {
    "en": [PLAIN],
    "en-IN": [PLAIN],
    "es": [UNMARKED, MASCULINE, FEMININE],
    "zh": [PLAIN],
    "hi": [UNMARKED, ("feminine", "cardinal", "ordinal-feminine")],
    "ar": [UNMARKED, MASCULINE, FEMININE],
    "pt": [UNMARKED, MASCULINE, FEMININE],
    "fr": [UNMARKED, MASCULINE, FEMININE],
    "de": [
        PLAIN,
        ("masculine", "cardinal-masculine", "ordinal-r"),
        ("feminine", "cardinal-feminine", "ordinal"),
        ("neuter", "cardinal-neuter", "ordinal-s"),
    ],
    "ru": [UNMARKED, MASCULINE, FEMININE, ("neuter", "cardinal-neuter", "ordinal-neuter")],
}


def sample() -> list[int]:
    """0 to 10,000, and 1,000 random numbers of each length from 6 to 15 digits."""
    rng = random.Random(1)
    large = [rng.randrange(10**n, 10 ** (n + 1)) for n in range(5, 15) for _ in range(1000)]
    return [*range(10_001), *large]


def ours(command: str, name: str, lang: str, gender: str | None, numbers: list[int]) -> list[str]:
    arguments = [command, "apply", name, "--arg", f"lang={lang}"]
    if gender:
        arguments += ["--arg", f"gender={gender}"]
    lines = "".join(f"{number}\n" for number in numbers)
    return subprocess.check_output(arguments, input=lines, encoding="utf-8").splitlines()


def icu_formatter(lang: str, data: Path | None) -> icu.RuleBasedNumberFormat:
    """ICU with its own rules, or running the ones that Wordform was built from."""
    if data is None:
        return icu.RuleBasedNumberFormat(icu.URBNFRuleSetTag.SPELLOUT, icu.Locale(lang))
    cldr = json.loads((data / f"cldr-json/cldr-json/cldr-rbnf/rbnf/{lang}.json").read_text(encoding="utf-8"))
    text = "".join(
        f"{name}:" + "".join(f"{base}: {body}" for base, body in rules)
        for name, rules in cldr["rbnf"]["rbnf"]["SpelloutRules"].items()
        if name != "%%lenient-parse"
    )
    return icu.RuleBasedNumberFormat(text.replace("←", "<").replace("→", ">"), "", icu.Locale(lang))


def theirs(formatter: icu.RuleBasedNumberFormat, rule_set: str, numbers: list[int]) -> list[str]:
    formatter.setDefaultRuleSet(f"%spellout-{rule_set}")
    return [formatter.format(number).replace("\xad", "") for number in numbers]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("command", nargs="?", default="wordform")
    parser.add_argument("--verbose", action="store_true", help="show the first differences")
    parser.add_argument("--data", type=Path, help="give ICU the rules that `cargo xtask data` put in DIR")
    options = parser.parse_args()
    numbers = sample()
    print(f"ICU {icu.ICU_VERSION}\n\n| Language | Cardinals | Ordinals |\n|---|---|---|")
    for lang, styles in STYLES.items():
        formatter = icu_formatter(lang, options.data)
        cells = []
        for name, column in [("number_to_words", 1), ("ordinal_word", 2)]:
            different = 0
            for style in styles:
                got = ours(options.command, name, lang, style[0], numbers)
                wanted = theirs(formatter, str(style[column]), numbers)
                misses = [row for row in zip(numbers, got, wanted, strict=True) if row[1] != row[2]]
                different += len(misses)
                if options.verbose and misses:
                    print(lang, style[column], len(misses), *misses[:2], misses[-1], sep="\n  ")
            cells.append(f"{1 - different / (len(numbers) * len(styles)):.2%}")
        print(f"| {lang} | {' | '.join(cells)} |")


if __name__ == "__main__":
    main()
