"""Loads generated SQLAlchemy models, and tries them against a database."""

import importlib.util
import sys
import tempfile
import uuid
from collections.abc import Sequence
from pathlib import Path
from types import ModuleType

import sqlalchemy as sa
from alembic.autogenerate import compare_metadata
from alembic.migration import MigrationContext
from outline import generate
from sqlalchemy import orm


def load(paths: Sequence[object], folder: Path | None = None) -> ModuleType:
    with tempfile.TemporaryDirectory() as out:
        generate([*paths, "--target", "sqlalchemy", "--out", out], folder)
        spec = importlib.util.spec_from_file_location("generated", Path(out, "models.py"))
        assert spec and spec.loader
        # SQLAlchemy looks the module up by name to read its annotations.
        module = sys.modules[spec.name] = importlib.util.module_from_spec(spec)
        spec.loader.exec_module(module)
    module.Base.registry.configure()
    return module


def proposed_changes(models: ModuleType, connection: sa.Connection) -> list[str]:
    options = {
        "include_schemas": connection.dialect.name == "postgresql",
        "include_name": getattr(models, "include_name", None),
    }
    context = MigrationContext.configure(connection, opts=options)
    changes = compare_metadata(context, models.Base.metadata)
    return [f"Alembic proposes {change}" for change in changes]


def copy_rows(models: ModuleType, engine: sa.Engine) -> None:
    """Reads every table, and writes a row of every type back under another key."""
    with orm.Session(engine) as session:
        for table in models.Base.metadata.tables.values():
            session.execute(sa.select(table)).all()
        old = session.scalars(sa.select(models.EveryType)).one()
        values = {own.key: getattr(old, own.key) for own in sa.inspect(type(old)).column_attrs}
        values["id"] = old.id + 1 if isinstance(old.id, int) else uuid.uuid4()
        session.add(models.EveryType(**values))
        session.commit()
        new = session.get_one(models.EveryType, values["id"])
        assert {key: getattr(new, key) for key in values} == values
        session.delete(new)
        session.commit()
