"""Times `wordform codegen` on 500 and 5,000 tables. Usage: codegen.py WORDFORM [ROUNDS]"""

import resource
import sqlite3
import subprocess
import sys
import tempfile
from contextlib import closing
from pathlib import Path

SIZES = (500, 5000)
NOUNS = ("orders", "people", "statuses", "categories", "addresses")
RUNS = [(target, "sql") for target in ("rust", "sea-orm", "typescript", "sqlalchemy", "markdown", "sql")]
RUNS.append(("rust", "db"))


def table_name(number: int) -> str:
    return f"area{number // len(NOUNS)}_{NOUNS[number % len(NOUNS)]}"


def schema(size: int) -> str:
    """Every table refers to the first, so that one of them has as many relations as there are tables."""
    return "".join(
        f"""CREATE TABLE {table_name(number)} (
            id INTEGER PRIMARY KEY, type TEXT NOT NULL, "Unit Price" NUMERIC(8, 2), created_at DATETIME,
            owner_id INT NOT NULL REFERENCES {table_name(0)}, source_id INT REFERENCES {table_name(number // 2)}
        );\n"""
        for number in range(size)
    )


def cpu_seconds(command: list[str]) -> float:
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    subprocess.run(command, check=True, stderr=subprocess.DEVNULL)
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    return after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime


def measure(wordform: str, source: Path, target: str) -> float:
    with tempfile.TemporaryDirectory() as out:
        return cpu_seconds([wordform, "codegen", str(source), "--target", target, "--out", out])


def main(wordform: str, rounds: str = "5") -> None:
    with tempfile.TemporaryDirectory() as folder:
        for size in SIZES:
            Path(folder, f"{size}.sql").write_text(schema(size))
            with closing(sqlite3.connect(Path(folder, f"{size}.db"))) as connection:
                connection.executescript(f"BEGIN; {schema(size)} COMMIT;")
        print("| Target | From | 500 tables | 5,000 tables | Ratio |\n|---|---|---|---|---|")
        for target, kind in RUNS:
            sources = [Path(folder, f"{size}.{kind}") for size in SIZES]
            times = [[measure(wordform, source, target) for source in sources] for _ in range(int(rounds))]
            small, large = map(min, zip(*times))
            origin = "SQL" if kind == "sql" else "a database"
            print(f"| `{target}` | {origin} | {small:.2f} s | {large:.2f} s | {large / small:.1f} |", flush=True)


if __name__ == "__main__":
    main(*sys.argv[1:])
