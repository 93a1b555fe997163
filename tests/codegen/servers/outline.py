"""Lists a schema's facts as a database has them and as Wordform reads them, to compare the two."""

import json
import os
import subprocess
import tempfile
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import Any

import sqlalchemy as sa

PARTITIONS = "SELECT relnamespace::regnamespace::text, relname FROM pg_class WHERE relispartition"


def generate(arguments: Sequence[object], folder: Path | None = None) -> str:
    """Runs `wordform codegen`, and returns its notes."""
    command = [os.environ["WORDFORM"], "codegen", *map(str, arguments)]
    done = subprocess.run(command, capture_output=True, text=True, cwd=folder, check=False)
    if done.returncode != 0:
        raise RuntimeError(done.stderr)
    return done.stderr


def full_name(schema: str | None, table: str) -> str:
    return table if schema in (None, "public") else f"{schema}.{table}"


def listed(names: Iterable[str | None]) -> str:
    return "(" + ", ".join(map(str, names)) + ")"


def tables(inspector: sa.Inspector) -> Iterator[tuple[str | None, str]]:
    """Every table but the partitions, with its schema."""
    schemas: list[str | None] = [None]
    partitions = set()
    if isinstance(inspector.bind, sa.Connection) and inspector.dialect.name == "postgresql":
        partitions = {full_name(*row) for row in inspector.bind.exec_driver_sql(PARTITIONS)}
        schemas += sorted(set(inspector.get_schema_names()) - {"public", "information_schema"})
    for schema in schemas:
        for table in sorted(inspector.get_table_names(schema)):
            if full_name(schema, table) not in partitions:
                yield schema, table


def from_database(connection: sa.Connection) -> set[str]:
    inspector, facts = sa.inspect(connection), set()
    existing = list(tables(inspector))
    for schema, table in existing:
        name = full_name(schema, table)
        columns = inspector.get_columns(table, schema)
        if not columns:
            continue
        key = inspector.get_pk_constraint(table, schema)["constrained_columns"]
        facts.add(f"{name} has columns {listed(column['name'] for column in columns)}")
        facts.add(f"{name} has the primary key {listed(key)}")
        # Only SQLite allows a null in a primary key, and Wordform does not count on that.
        required = [own for own in columns if not own["nullable"] or own["name"] in key]
        facts.update(f"{name}.{column['name']} is not null" for column in required)
        unique = [own for own in unique_keys(inspector, schema, table) if own != key]
        facts.update(f"{name} is unique in {listed(own)}" for own in unique)
        for foreign in inspector.get_foreign_keys(table, schema):
            parent = (foreign["referred_schema"], foreign["referred_table"])
            own, other = foreign["constrained_columns"], foreign["referred_columns"]
            # SQLite keeps a key that points at nothing.
            found = inspector.get_columns(parent[1], parent[0]) if parent in existing else []
            if other and set(other) <= {column["name"] for column in found}:
                facts.add(f"{name}{listed(own)} refers to {full_name(*parent)}{listed(other)}")
    return facts


def unique_keys(
    inspector: sa.Inspector, schema: str | None, table: str
) -> Iterator[Sequence[str | None]]:
    for constraint in inspector.get_unique_constraints(table, schema):
        yield constraint["column_names"]
    for index in inspector.get_indexes(table, schema, include_auto_indexes=True):
        is_partial = any(option.endswith("_where") for option in index.get("dialect_options", {}))
        if index["unique"] and not is_partial and None not in index["column_names"]:
            yield index["column_names"]


def from_wordform(paths: Sequence[object], folder: Path | None = None) -> tuple[set[str], str]:
    """Returns the facts and the notes."""
    with tempfile.TemporaryDirectory() as out:
        template = Path(__file__).with_name("outline.json.j2")
        notes = generate([*paths, "--template", template, "--out", out], folder)
        found = json.loads(Path(out, "outline.json").read_text())
    return {fact for table in found for fact in table_facts(table)}, notes


def table_facts(table: dict[str, Any]) -> Iterator[str]:
    def names(columns: Iterable[dict[str, str]]) -> str:
        return listed(column["name"] for column in columns)

    name = full_name(table["schema"], table["name"])
    yield f"{name} has columns {names(table['columns'])}"
    yield f"{name} has the primary key {names(table['primary_key'])}"
    for column in table["columns"]:
        if not column["nullable"]:
            yield f"{name}.{column['name']} is not null"
    for index in table["indexes"]:
        if index["unique"] and index["columns"] != table["primary_key"]:
            yield f"{name} is unique in {names(index['columns'])}"
    for key in table["foreign_keys"]:
        own, other = (names(pair[side] for pair in key["columns"]) for side in ("child", "parent"))
        parent = full_name(key["parent"]["schema"], key["parent"]["name"])
        yield f"{name}{own} refers to {parent}{other}"


def differences(real: set[str], ours: set[str]) -> list[str]:
    missing = [f"only in the database: {fact}" for fact in sorted(real - ours)]
    return missing + [f"only in Wordform: {fact}" for fact in sorted(ours - real)]
