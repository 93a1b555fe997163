-- A lending library, and then every name that generators trip on.
PRAGMA foreign_keys = ON;

CREATE TABLE people (
  id INTEGER PRIMARY KEY,
  "Full Name" TEXT NOT NULL,
  type TEXT NOT NULL DEFAULT 'member',
  "2fa" BOOLEAN NOT NULL DEFAULT 0,
  born DATE,
  mentor_id INTEGER REFERENCES people,
  photo BLOB
);
CREATE TABLE [Books] (
  [BookID] INTEGER NOT NULL,
  [Title] NVARCHAR(200) NOT NULL,
  [Price] NUMERIC(10,2) NOT NULL,
  [Fine] DECIMAL(5,2),
  [AuthorID] INTEGER NOT NULL,
  [EditorID] INTEGER,
  [AddedAt] DATETIME NOT NULL DEFAULT CURRENT_TIMESTAMP,
  CONSTRAINT [PK_Books] PRIMARY KEY ([BookID])
  FOREIGN KEY ([AuthorID]) REFERENCES PEOPLE (ID) ON DELETE CASCADE
  FOREIGN KEY ([EditorID]) REFERENCES people (id) ON DELETE SET NULL
);
CREATE TABLE categories (id INTEGER PRIMARY KEY AUTOINCREMENT, name TEXT NOT NULL UNIQUE, parent_id INT REFERENCES categories);
CREATE TABLE books_categories (book_id INT NOT NULL REFERENCES Books, category_id INT NOT NULL REFERENCES categories);
CREATE TABLE follows (
  follower_id INT NOT NULL REFERENCES people,
  followed_id INT NOT NULL REFERENCES people,
  PRIMARY KEY (follower_id, followed_id)
) WITHOUT ROWID;
CREATE TABLE cards (person_id INTEGER PRIMARY KEY REFERENCES people, issued_by INT REFERENCES people, settings JSON);
CREATE TABLE shelves (branch TEXT NOT NULL, number INT NOT NULL, PRIMARY KEY (branch, number));
CREATE TABLE copies (
  id INTEGER PRIMARY KEY,
  book_id INT NOT NULL REFERENCES Books,
  branch TEXT NOT NULL,
  home_number INT NOT NULL,
  current_number INT,
  FOREIGN KEY (branch, home_number) REFERENCES shelves,
  FOREIGN KEY (branch, current_number) REFERENCES shelves (branch, number)
);
CREATE TABLE "audit log" ("When" DATETIME, what, cost NUMERIC, person_id INT REFERENCES people);
CREATE INDEX copies_by_book ON copies (book_id);

-- Two tables for one type, words that are singular already, and names that the targets use.
CREATE TABLE user (id INTEGER PRIMARY KEY);
CREATE TABLE users (id INTEGER PRIMARY KEY, user INT REFERENCES user);
CREATE TABLE status (id INTEGER PRIMARY KEY);
CREATE TABLE news (id INTEGER PRIMARY KEY, status_id INT REFERENCES status, news_id INT REFERENCES news);
CREATE TABLE options (id INTEGER PRIMARY KEY, value TEXT);
CREATE TABLE results (id INTEGER PRIMARY KEY, option_id INT REFERENCES options);
CREATE TABLE types (id INTEGER PRIMARY KEY, result_id INT REFERENCES results);
CREATE TABLE self (id INTEGER PRIMARY KEY, type_id INT REFERENCES types);
CREATE TABLE mod (id INTEGER PRIMARY KEY, self_id INT REFERENCES self);
CREATE TABLE entities (id INTEGER PRIMARY KEY, entity_id INT REFERENCES entities);
CREATE TABLE lists (id INTEGER PRIMARY KEY, base_id INT REFERENCES bases);
CREATE TABLE bases (id INTEGER PRIMARY KEY, list_id INT NOT NULL REFERENCES lists);
CREATE TABLE dates (date DATE PRIMARY KEY);
CREATE TABLE r (id INTEGER PRIMARY KEY);
CREATE TABLE "3D models" (id INTEGER PRIMARY KEY, r_id INT REFERENCES r);
CREATE TABLE APIKeys (ID INTEGER PRIMARY KEY, userIDs TEXT, HTTPStatus INT, model_id INT REFERENCES "3D models");
CREATE TABLE "заказы" ("ид" INTEGER PRIMARY KEY, "größe" REAL, "名前" TEXT, "😀" TEXT, "a.b" INT UNIQUE);
CREATE TABLE "dotted.name" (id INTEGER PRIMARY KEY, "x.y" INT REFERENCES "заказы" ("a.b"));

CREATE TABLE keywords (
  id INTEGER PRIMARY KEY REFERENCES "dotted.name",
  self TEXT, super TEXT, crate TEXT, fn TEXT, match TEXT, async TEXT, gen TEXT, class TEXT, "from" TEXT,
  "default" TEXT, None TEXT, "True" TEXT, constructor TEXT, __proto__ TEXT, metadata TEXT, registry TEXT,
  relationship TEXT, sa TEXT, str TEXT, int INT, list TEXT, datetime DATETIME, decimal DECIMAL, typing JSON,
  err TEXT, error TEXT, "column" TEXT, "table" TEXT, row TEXT, pre TEXT, iterator TEXT, entity_name TEXT, pk TEXT,
  a_1 INT, a1 INT, "a 1" INT, "price$" REAL, "price%" REAL, "#" INT, "???" TEXT, "_" TEXT, later DATETIME
);

CREATE TABLE "it's ""quoted"" */ /* here
and {here} \" (
  "id ""1""" INTEGER PRIMARY KEY,
  "ends */ a comment" TEXT DEFAULT 'it''s "*/" :here 100%',
  "two
lines" TEXT,
  """"""" `back` | pipe <b> {{ x }} ${y} \n" TEXT
);

CREATE VIRTUAL TABLE search USING fts5(title, body UNINDEXED, tokenize = 'porter');
CREATE VIEW cheap_books AS SELECT * FROM Books WHERE Price < 5;
CREATE TRIGGER stamp AFTER UPDATE ON Books BEGIN
  INSERT INTO "audit log" (what) VALUES (CASE WHEN new.Price > 9 THEN 'CREATE TABLE; dear' ELSE 'cheap' END);
END;

INSERT INTO people VALUES (1, 'Ada O''Neil', 'staff', 1, '1985-12-10', NULL, x'00ff'), (2, 'Bo; Li', 'member', 0, NULL, 1, NULL);
INSERT INTO Books VALUES (1, 'On Names', 12.50, NULL, 1, 2, '2024-05-01 09:30:00'), (2, 'On Things', 8.00, 2, 1, NULL, '2024-06-01 10:00:00');
INSERT INTO categories VALUES (1, 'Essays', NULL), (2, 'Language', 1);
INSERT INTO books_categories VALUES (1, 1), (1, 2);
INSERT INTO follows VALUES (2, 1);
INSERT INTO cards VALUES (2, 1, '{"theme": "dark"}');
INSERT INTO shelves VALUES ('north', 1), ('north', 2);
INSERT INTO copies VALUES (1, 1, 'north', 1, 2);
INSERT INTO "audit log" VALUES ('2024-06-02 08:00:00', 42, 3, 1);
INSERT INTO "заказы" VALUES (1, 1.5, '花', ':)', 7);
INSERT INTO "dotted.name" VALUES (1, 7);
INSERT INTO keywords (id, self, a_1, a1, "a 1") VALUES (1, 'me', 1, 2, 3);
INSERT INTO "it's ""quoted"" */ /* here
and {here} \" DEFAULT VALUES;
