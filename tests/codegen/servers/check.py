"""Compares what Wordform reads with what PostgreSQL, MariaDB and SQLite make of the same SQL.

Usage: WORDFORM=target/debug/wordform check.py [--seeds N] [COMMAND...]

The command runs last, while the fixtures are loaded. It finds the sockets in `$DATABASES`.
"""

import argparse
import os
import subprocess
import sys
import tempfile
import warnings
from collections.abc import Iterator
from pathlib import Path

import models
import outline
import sequences
import servers
import sqlalchemy as sa

SCHEMAS = Path(__file__).parent.parent / "schemas"

# The file of each migration and what goes around its statement, for some of the tools.
LAYOUTS = [
    ("2026-01-01-{:06}_step/up.sql", "{}"),
    ("V1.{}__step.sql", "{};"),
    ("{}_step.up.sql", "{} -- and no line break"),
    ("{}_step.sql", "-- +goose Up\n{};\n-- +goose Down\nDROP TABLE ants;\n"),
    ("{:04}_step.sql", "-- migrate:up\n{}\n-- migrate:down\nDROP TABLE bees;\n"),
]


def compare(connection: sa.Connection, paths: list[object]) -> list[str]:
    ours, notes = outline.from_wordform(paths)
    faults = outline.differences(outline.from_database(connection), ours)
    # Wordform keeps one key from a column to a table, and says so for each that it leaves out.
    if left_out := notes.count("an earlier key joins it to the same table"):
        keys = [own for own in faults if "only in the database" in own and " refers to " in own]
        return [own for own in faults if own not in keys[:left_out]]
    # SQLAlchemy misreads SQLite's keys, so there Alembic proposes changes to any models.
    if connection.dialect.name == "sqlite":
        return faults
    return faults or models.proposed_changes(models.load(paths), connection)


def check_fixture(server: servers.Server) -> Iterator[str]:
    schema = SCHEMAS / f"{server.dialect}.sql"
    # SQLAlchemy misreads a backtick in a name, so the copy that it inspects has none.
    with tempfile.TemporaryDirectory() as folder, server.create("copy").connect() as connection:
        copy = Path(folder, schema.name)
        copy.write_text(schema.read_text().replace("``", "_").replace("`forum`", "`copy`"))
        server.load("copy", copy.read_text())
        yield from compare(connection, [copy])
    engine = server.create("forum")
    server.load("forum", schema.read_text())
    models.copy_rows(models.load([schema]), engine)


def check_sequence(server: servers.Server, seed: int) -> Iterator[str]:
    name, text = LAYOUTS[seed % len(LAYOUTS)]
    with server.create("random").connect() as connection:
        statements = sequences.invent(seed, connection, length=30)
    # A statement that MariaDB refuses may still leave a trace, so the rest are run afresh.
    with server.create("random").connect() as connection, tempfile.TemporaryDirectory() as folder:
        statements = [own for own in statements if sequences.is_accepted(own, connection)]
        for number, statement in enumerate(statements):
            path = Path(folder, name.format(number + 1))
            path.parent.mkdir(exist_ok=True)
            path.write_text(text.format(statement))
        try:
            faults = compare(connection, [folder, "--dialect", server.dialect])
        except RuntimeError as error:
            faults = [str(error)]
    if faults:
        yield "\n  ".join([f"{server.dialect}, seed {seed}:", *statements, *faults])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seeds", type=int, default=25)
    parser.add_argument("command", nargs=argparse.REMAINDER)
    arguments = parser.parse_args()
    # SQLAlchemy warns of each type and index that it cannot read from a database.
    warnings.simplefilter("ignore")
    faults: list[str] = []
    with servers.start() as databases:
        for dialect, server in databases.items():
            if dialect != "sqlite":
                faults += check_fixture(server)
            for seed in range(arguments.seeds):
                faults += check_sequence(server, seed)
            print(f"{dialect}: {arguments.seeds} sequences of migrations compared")
        if faults:
            sys.exit("\n".join(faults))
        if arguments.command:
            environment = {**os.environ, "DATABASES": str(server.folder)}
            sys.exit(subprocess.run(arguments.command, env=environment, check=False).returncode)


if __name__ == "__main__":
    main()
