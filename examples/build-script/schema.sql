CREATE TABLE people (
    id INTEGER PRIMARY KEY,
    "Full Name" TEXT NOT NULL,
    type TEXT
);

CREATE TABLE order_statuses (
    id INTEGER PRIMARY KEY,
    person_id INTEGER NOT NULL REFERENCES people,
    "2fa" BOOLEAN NOT NULL
);
