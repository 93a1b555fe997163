-- A shop in two schemas, with each kind of type and comments that try to escape.
\set ON_ERROR_STOP on
CREATE SCHEMA audit;
CREATE TYPE status AS ENUM ('new', 'in progress', 'it''s "done" */', '2nd try', '', 'error', '{x}');
CREATE TYPE status_enum AS ENUM ('value');
CREATE TYPE "BloodGroup" AS ENUM ('A+', 'A-', 'O');
CREATE TYPE audit.level AS ENUM ('low', 'high');
CREATE TYPE case_only AS ENUM ('m', 'M', 'self');
CREATE TYPE pair AS (x integer, y integer);
CREATE DOMAIN email AS varchar(120) NOT NULL CHECK (VALUE ~ '@');

CREATE TABLE statuses (code smallint PRIMARY KEY, status status NOT NULL DEFAULT 'new', other status_enum);
CREATE TABLE Users (
    id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    email email UNIQUE,
    "Name" text,
    name text,
    uuid uuid NOT NULL DEFAULT gen_random_uuid(),
    blood "BloodGroup",
    size case_only,
    invited_by bigint REFERENCES users ON DELETE SET NULL,
    created_at timestamp(3) with time zone DEFAULT now() NOT NULL
);
CREATE TABLE audit.users (
    id serial PRIMARY KEY,
    user_id bigint NOT NULL REFERENCES public.users (id) DEFERRABLE INITIALLY DEFERRED,
    level audit.level NOT NULL
);
CREATE TABLE "Order Items" (
    "order" integer NOT NULL,
    line integer NOT NULL,
    "user" bigint REFERENCES users,
    price numeric(10, 2) NOT NULL CHECK (price >= 0),
    quantity integer NOT NULL DEFAULT 1,
    total numeric GENERATED ALWAYS AS (price * quantity) STORED,
    replaces_line integer,
    PRIMARY KEY ("order", line),
    FOREIGN KEY ("order", replaces_line) REFERENCES "Order Items" ("order", line)
);
CREATE UNLOGGED TABLE every_type (
    id uuid PRIMARY KEY,
    flag boolean, small smallint, ratio real, exact double precision, bytes bytea,
    code character(3), day date, clock time, local timestamp, span interval day to second,
    document json, indexed jsonb, address inet, cost money, words tsvector, bits bit varying(8),
    zoned time with time zone, place pair, letter "char",
    tags text[] DEFAULT ARRAY['a', 'b']::text[], grid integer[][], history status[], hosts inet[]
);
CREATE TABLE readings (taken date NOT NULL, sensor integer NOT NULL, value real, PRIMARY KEY (taken, sensor))
    PARTITION BY RANGE (taken);
CREATE TABLE readings_2024 PARTITION OF readings FOR VALUES FROM ('2024-01-01') TO ('2025-01-01');
CREATE TABLE old_statuses (retired date) INHERITS (statuses);
CREATE TABLE by_status (status status PRIMARY KEY, counts bigint[]);
CREATE TABLE events (payload jsonb, status status, origin inet, user_id bigint REFERENCES users);

COMMENT ON TABLE users IS 'People who say "hi" */ /* or """bye""" \';
COMMENT ON COLUMN users.email IS E'First line\n\n    indented(code);\r\n```\npanic!()\n``` <b>|</b> \u202e\u2028 "';
COMMENT ON COLUMN users.name IS '@ts-expect-error {{ name }} ${name} */';
COMMENT ON TYPE status IS $$Where an order is; it's "final" */$$;

CREATE FUNCTION touch() RETURNS trigger LANGUAGE plpgsql AS $body$
BEGIN
    CREATE TEMPORARY TABLE scratch (note text DEFAULT $$;$$);
    RETURN NEW;
END $body$;
CREATE FUNCTION one() RETURNS integer LANGUAGE sql BEGIN ATOMIC SELECT CASE WHEN true THEN 1 END; END;
CREATE TRIGGER touch BEFORE UPDATE ON users FOR EACH ROW EXECUTE FUNCTION touch();
CREATE MATERIALIZED VIEW names AS SELECT name FROM users;
CREATE UNIQUE INDEX ON names (name);
CREATE UNIQUE INDEX ON users (lower(name)) WHERE name <> '';
CREATE INDEX by_email ON users (lower((email)::text) DESC, id) INCLUDE (name);

COPY users (email, name, blood, size) FROM stdin;
a@example.com	O'Neil; CREATE TABLE no (	A+	M
\.
INSERT INTO statuses VALUES (1, 'it''s "done" */', 'value');
INSERT INTO audit.users (user_id, level) VALUES (1, 'high');
INSERT INTO "Order Items" VALUES (1, 1, 1, 2.50, 2);
INSERT INTO every_type VALUES (
    gen_random_uuid(), true, 1, 0.5, 0.25, '\x00ff', 'abc', '2024-02-29', '09:30', '2024-02-29 09:30', '1 day',
    '{}', '[1]', '127.0.0.1', 3, 'a b', '101', '09:30+01', '(1,2)', 'x', DEFAULT, '{{1,2},{3,4}}', '{new,error}', '{127.0.0.1}'
);
INSERT INTO readings VALUES ('2024-03-01', 1, 0.5);
INSERT INTO by_status VALUES ('', '{1}');
INSERT INTO events VALUES ('{}', 'new', '127.0.0.1', 1);
