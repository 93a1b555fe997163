"""Checks what the models for schemas/sqlite.sql read. Usage: check_values.py DATABASE_URL"""

import sys
from datetime import date
from decimal import Decimal

import sqlalchemy as sa
from models import Book, Category, Copy, Keyword, Person
from sqlalchemy import orm


def check(session: orm.Session) -> None:
    ada, bo = session.scalars(sa.select(Person).order_by(Person.id))
    assert (ada.full_name, ada._2fa, ada.born, ada.photo) == ("Ada O'Neil", True, date(1985, 12, 10), b"\0\xff")
    assert (bo.mentor, ada.people, ada.followers, bo.followed_people) == (ada, [bo], [bo], [ada])
    assert (bo.card.settings, bo.card.issued_by_person, ada.card) == ({"theme": "dark"}, ada, None)

    book = session.get_one(Book, 1)
    assert (book.price, book.author, book.editor) == (Decimal("12.50"), ada, bo)
    assert (len(ada.books_as_author), bo.books_as_editor) == (2, [book])
    assert sorted(category.name for category in book.categories) == ["Essays", "Language"]
    assert [child.name for child in session.get_one(Category, 1).children] == ["Language"]

    copy = session.get_one(Copy, 1)
    assert (copy.home.number, copy.current.number) == (1, 2)
    words = session.get_one(Keyword, 1)
    assert (words.self_, words.a_1, words.a1, words.a_1_2) == ("me", 1, 2, 3)

    written = Book(title="On Writing", price=Decimal(3), author=Person(full_name="Cy"))
    session.add(written)
    session.flush()
    assert (written.book_id, written.author_id, written.author.type) == (3, 3, "member")


if __name__ == "__main__":
    engine = sa.create_engine(sys.argv[1])
    with orm.Session(engine) as session:
        check(session)
    engine.dispose()
