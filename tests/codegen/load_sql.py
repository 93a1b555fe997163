"""Runs a script in a SQLite database. Usage: load_sql.py SCRIPT DATABASE"""

import sqlite3
import sys
from contextlib import closing
from pathlib import Path


def main(script: str, database: str) -> None:
    with closing(sqlite3.connect(database)) as connection:
        connection.executescript(Path(script).read_text(encoding="utf-8"))
        assert connection.execute("SELECT count(*) FROM sqlite_schema").fetchone()[0] > 0
        # This fails on a foreign key whose parent columns are not a key.
        assert connection.execute("PRAGMA foreign_key_check").fetchall() == []


if __name__ == "__main__":
    main(*sys.argv[1:])
