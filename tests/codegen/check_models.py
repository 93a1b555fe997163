"""Configures generated SQLAlchemy models and, given a database, reads every row through them.

Usage: check_models.py FOLDER [DATABASE_URL]
"""

import importlib
import sys

import sqlalchemy as sa
from sqlalchemy import orm


def read_rows(base: type[orm.DeclarativeBase], engine: sa.Engine) -> int:
    total = 0
    with orm.Session(engine) as session:
        for table in base.metadata.tables.values():
            total += len(session.execute(sa.select(table)).all())
        for mapper in base.registry.mappers:
            rows = session.scalars(sa.select(mapper)).all()
            assert len(rows) == session.scalar(sa.select(sa.func.count()).select_from(mapper))
            for row in rows[:3]:
                for relation in mapper.relationships:
                    value = getattr(row, relation.key)
                    related = value if relation.uselist else [value]
                    assert all(one is None or isinstance(one, relation.mapper.class_) for one in related)
    return total


def main(folder: str, url: str | None = None) -> None:
    sys.path.insert(0, folder)
    base = importlib.import_module("models").Base
    orm.configure_mappers()
    for table in base.metadata.tables.values():
        assert all(key.column.table is not None for key in table.foreign_keys)
    if url:
        engine = sa.create_engine(url)
        print(f"SQLAlchemy: {read_rows(base, engine)} rows")
        engine.dispose()


if __name__ == "__main__":
    main(*sys.argv[1:])
