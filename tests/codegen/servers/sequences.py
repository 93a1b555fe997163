"""Makes up migrations at random, and keeps the statements that a real database accepts.

Each statement is built from what the database says it has, so constraints are dropped under the
names that the database gave them. Few names are used, so that they are often used again.
"""

import random
from collections.abc import Callable

import sqlalchemy as sa
from outline import full_name, tables

TABLES = ["ants", "bees", "cats", "dogs", "a_table_whose_name_is_long_enough_to_be_cut"]
COLUMNS = ["id", "code", "size", "owner_id", "a_column_whose_name_is_cut_as_well"]
NAMES = ["first", "second", "third", "fourth"]
TYPES = ["int"] * 6 + ["bigint", "varchar(9)"]


class Writer:
    """Writes statements about one table of a database, chosen at random."""

    def __init__(self, dice: random.Random, connection: sa.Connection) -> None:
        self.dice, self.inspector = dice, sa.inspect(connection)
        self.dialect = connection.dialect.name
        self.existing = list(tables(self.inspector))
        self.schema, self.local = dice.choice(self.existing or [(None, "")])
        self.table = full_name(self.schema, self.local)
        self.columns = []
        if self.existing:
            self.columns = [own["name"] for own in self.inspector.get_columns(*self.place())]

    def place(self) -> tuple[str, str | None]:
        return self.local, self.schema

    def pick(self, *choices: str) -> str:
        return self.dice.choice(choices)

    def maybe(self, text: str, chance: float = 0.3) -> str:
        return text if self.dice.random() < chance else ""

    def column(self) -> str:
        return self.pick(*self.columns or COLUMNS)

    def some_columns(self) -> str:
        return ", ".join(dict.fromkeys(self.column() for _ in range(self.dice.choice([1, 1, 2]))))

    def other_table(self) -> str:
        return full_name(*self.dice.choice(self.existing or [(None, "ants")]))

    def new_table(self) -> str:
        return self.maybe("attic.", 0.2 * (self.dialect == "postgresql")) + self.pick(*TABLES)

    def new_name(self) -> str:
        return f"{self.pick(*NAMES)}_{self.dice.randrange(4)}"

    def known_name(self) -> str:
        inspector, place = self.inspector, self.place()
        names = [inspector.get_pk_constraint(*place).get("name")]
        names += [key["name"] for key in inspector.get_foreign_keys(*place)]
        names += [index["name"] for index in inspector.get_indexes(*place)]
        if self.dialect == "postgresql":
            names += [check["name"] for check in inspector.get_check_constraints(*place)]
        return self.pick(*[name for name in names if name] or NAMES)

    def known_index(self) -> str:
        return full_name(self.schema, self.known_name())

    def reference(self) -> str:
        schema, table = self.dice.choice(self.existing or [(None, "ants")])
        columns = self.inspector.get_columns(table, schema) if self.existing else [{"name": "id"}]
        column = self.pick(*[own["name"] for own in columns] or COLUMNS)
        key = self.maybe(f"({column})", 0.6 if self.dialect == "postgresql" else 1)
        return f"REFERENCES {full_name(schema, table)} {key} {self.maybe('ON DELETE CASCADE')}"

    def definition(self, name: str) -> str:
        own_types = ["mood"] if self.dialect == "postgresql" else []
        option = self.pick("", "", "NOT NULL", "UNIQUE", "UNIQUE", self.reference())
        return f"{name} {self.pick(*TYPES, *own_types)} {option}"

    def constraint(self) -> str:
        rule = self.pick(
            f"PRIMARY KEY ({self.some_columns()})",
            f"UNIQUE ({self.some_columns()})",
            f"CHECK ({self.column()} > 0)",
            *[f"FOREIGN KEY ({self.column()}) {self.reference()}" for _ in range(3)],
        )
        return f"{self.maybe(f'CONSTRAINT {self.new_name()}')} {rule}"

    def create_table(self) -> str:
        self.columns = self.dice.sample(COLUMNS, 3)
        parts = [self.definition(name) for name in self.columns]
        parts += filter(None, [self.maybe(f"PRIMARY KEY ({self.column()})", 0.7)])
        parts += filter(None, [self.maybe(self.constraint())])
        parent = self.maybe(f"INHERITS ({self.table})", 0.15 * (self.dialect == "postgresql"))
        return f"CREATE TABLE {self.new_table()} ({', '.join(parts)}) {parent}"

    def change(self) -> str:
        column, new = self.column(), self.pick(*COLUMNS)
        cascade = self.maybe("CASCADE", 0.8 * (self.dialect == "postgresql"))
        place = self.maybe(self.pick("FIRST", f"AFTER {self.column()}"))
        shared = [
            f"ADD {self.definition(new)}",
            f"DROP COLUMN {column} {cascade}",
            f"RENAME COLUMN {column} TO {new}",
            f"RENAME TO {self.pick(*TABLES)}",
        ]
        keys = [f"ADD {self.constraint()}" for _ in range(3)]
        own = {
            "sqlite": [],
            "postgresql": [
                *keys,
                f"ALTER {column} {self.pick('SET', 'DROP')} NOT NULL",
                *[f"DROP CONSTRAINT {self.known_name()} {cascade}"] * 2,
                f"ALTER {column} TYPE bigint",
                f"RENAME CONSTRAINT {self.known_name()} TO {self.new_name()}",
                f"ADD CONSTRAINT {self.new_name()} UNIQUE USING INDEX {self.known_name()}",
                f"ADD PRIMARY KEY USING INDEX {self.known_name()}",
                f"SET SCHEMA {self.pick('attic', 'public')}",
            ],
            "mysql": [
                *keys,
                f"ADD {self.definition(new)} {place}",
                f"MODIFY {column} int {self.maybe('NOT NULL')} {place}",
                f"CHANGE {column} {new} int {self.maybe('NOT NULL')} {place}",
                "DROP PRIMARY KEY",
                f"DROP {self.pick('FOREIGN KEY', 'INDEX')} {self.known_name()}",
                f"RENAME INDEX {self.known_name()} TO {self.new_name()}",
            ],
        }
        return self.pick(*shared, *own[self.dialect])

    def alter_table(self) -> str:
        changes = [self.change() for _ in range(self.dice.choice([1, 1, 1, 2]))]
        return f"ALTER TABLE {self.table} {', '.join(changes)}"

    def create_index(self) -> str:
        name = self.maybe(self.new_name(), 0.5 if self.dialect == "postgresql" else 1)
        rows = self.maybe(f"WHERE {self.column()} > 0", 0.2)
        unique = self.maybe("UNIQUE", 0.6)
        return f"CREATE {unique} INDEX {name} ON {self.table} ({self.some_columns()}) {rows}"

    def other(self) -> str:
        new, old = self.new_table(), self.table
        own = {
            "sqlite": [f"DROP TABLE {old}", f"DROP INDEX {self.known_name()}"],
            "postgresql": [
                f"DROP TABLE {old} CASCADE",
                f"DROP INDEX {self.known_index()} CASCADE",
                f"ALTER INDEX {self.known_index()} RENAME TO {self.new_name()}",
                f"CREATE TABLE {new} (LIKE {old} {self.maybe('INCLUDING ALL', 0.7)})",
                f"CREATE TABLE {new} AS SELECT * FROM {old}",
                *["CREATE SCHEMA attic", "CREATE TYPE mood AS ENUM ('calm')"] * 2,
                self.pick("DROP SCHEMA attic CASCADE", "DROP TYPE mood CASCADE"),
            ],
            "mysql": [
                f"DROP TABLE {old}",
                f"DROP INDEX {self.known_name()} ON {old}",
                # MariaDB ignores this change in a statement that also adds a foreign key.
                f"ALTER TABLE {old} DROP CONSTRAINT {self.known_name()}",
                f"CREATE TABLE {new} LIKE {old}",
                f"CREATE TABLE {new} AS SELECT * FROM {old}",
                f"RENAME TABLE {old} TO {new}, {self.other_table()} TO {old}",
            ],
        }
        return self.pick(*own[self.dialect])

    def statement(self) -> str:
        kinds: list[Callable[[], str]] = [self.create_table]
        if len(self.existing) > 1:
            kinds += [self.alter_table] * 7 + [self.create_index, self.other, self.other]
        return self.dice.choice(kinds)()


def is_accepted(statement: str, connection: sa.Connection) -> bool:
    try:
        connection.exec_driver_sql(statement)
    except sa.exc.DBAPIError:
        return False
    return True


def invent(seed: int, connection: sa.Connection, length: int) -> list[str]:
    """Runs `length` statements that the database accepts, and returns them."""
    dice, accepted = random.Random(seed), list[str]()
    while len(accepted) < length:
        statement = " ".join(Writer(dice, connection).statement().split())
        if is_accepted(statement, connection):
            accepted.append(statement)
    return accepted
