//! What dump programs write around the tables.

use wordform_codegen::{Dialect, Schema};

use crate::support::{each, see};

#[test]
fn pg_dump_with_data_and_meta_commands() {
    let seen = see(r#"--
-- PostgreSQL database dump
--
\restrict it's
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
ALTER TABLE ONLY public.pets DROP CONSTRAINT pets_pkey;
DROP TABLE public.pets;
\connect -reuse-previous=on "dbname='shop'"
CREATE TYPE public.mood AS ENUM ('calm', 'a\');
CREATE FUNCTION public.f() RETURNS void AS $_$ CREATE TABLE no (a int); $$ ' $_$ LANGUAGE sql;
CREATE RULE r AS ON INSERT TO v DO INSTEAD (INSERT INTO a VALUES (1); INSERT INTO b VALUES (2));
/* outer /* inner */ CREATE TABLE no (a int); */
CREATE TABLE public.pets (
    id integer NOT NULL,
    "Owner" bigint DEFAULT
CASE
    WHEN (1 IS NOT NULL) THEN 1
    ELSE NULL::integer
END,
    mood public.mood DEFAULT 'calm'::public.mood NOT NULL,
    name character varying(9) DEFAULT NULL::character varying COLLATE pg_catalog."C",
    EXCLUDE USING gist (id WITH =)
)
WITH (fillfactor='70');
CREATE TABLE farm.people (id bigint NOT NULL);
ALTER TABLE public.pets_id_seq OWNER TO admin;
ALTER TABLE public.pets ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (SEQUENCE NAME s START WITH 1);
COMMENT ON COLUMN public.pets."Owner" IS E'Two\nlines';
COPY public.pets (id, name) FROM stdin;
1	it's; \N $$ /*
CREATE TABLE no (a int);
\.
INSERT INTO t VALUES (E'\377\'');
ALTER TABLE ONLY public.pets ADD CONSTRAINT pets_pkey PRIMARY KEY (id) INCLUDE (name);
ALTER TABLE ONLY public.pets ADD CONSTRAINT o FOREIGN KEY ("Owner") REFERENCES farm.people(id) NOT VALID;
GRANT CREATE ON SCHEMA public TO admin;
\unrestrict it's
"#);
    assert_eq!(
        seen.outline(),
        [
            "pets(*id i32, Owner Option<i64>, mood enums::Mood, name Option<String>, Owner -> people.id)",
            "farm.people(id i64)",
        ]
    );
    assert_eq!(seen.table("pets")["auto_increment"], true);
    assert_eq!(seen.columns("pets", "comment")[1], "Two\nlines");
    assert_eq!(each(&seen.context["enums"][0]["values"], "name"), ["calm", r"a\"]);
}

#[test]
fn old_pg_dump_with_a_search_path_and_backslashes() {
    let seen = see(r"SET standard_conforming_strings = off;
        SET search_path = farm, pg_catalog;
        CREATE TABLE pets (id integer);
        COMMENT ON TABLE pets IS 'it\'s';
        SET search_path = public, pg_catalog;
        CREATE TABLE pets (id bigint);");
    assert_eq!(seen.outline(), ["pets(id Option<i64>)", "farm.pets(id Option<i32>)"]);
    assert_eq!(seen.tables("comment"), ["", "it's"]);
}

#[test]
fn mysqldump_with_version_comments_and_delimiters() {
    let seen = see(r#"/*M!999999\- enable the sandbox mode */
-- MySQL dump 10.13
/*!40101 SET @OLD=@@CHARACTER_SET_CLIENT */;
USE `shop`;
DROP TABLE IF EXISTS `pets`;
CREATE TABLE `pets` (
  `id` int unsigned NOT NULL AUTO_INCREMENT,
  `owner_id` bigint NOT NULL /*!80023 INVISIBLE */,
  `tame` tinyint(1) DEFAULT '0' COMMENT 'it\'s # not -- a comment',
  PRIMARY KEY (`id`),
  KEY `k` ((`id` + 1)),
  CONSTRAINT `o` FOREIGN KEY (`owner_id`) REFERENCES `people` (`id`)
) ENGINE=InnoDB COMMENT='Animals';
LOCK TABLES `pets` WRITE;
/*!40000 ALTER TABLE `pets` DISABLE KEYS */;
INSERT INTO `pets` VALUES (1,'a\\',"b\";",_binary '\0');
DELIMITER ;;
/*!50003 CREATE*/ /*!50017 DEFINER=`root`@`%`*/ /*!50003 TRIGGER t AFTER INSERT ON pets FOR EACH ROW BEGIN
  /* it's */ SET @a = '*/'; CREATE TABLE no (a int);
END */;;
DELIMITER ;
/*!50001 CREATE TABLE `a_view` (`id` tinyint NOT NULL) ENGINE=MyISAM */;
CREATE TABLE `people` (`id` bigint NOT NULL PRIMARY KEY)
/*!50100 PARTITION BY RANGE (`id`) (PARTITION p0 VALUES LESS THAN (1) COMMENT = 'no') */;
/*!50001 DROP TABLE IF EXISTS `a_view`*/;
/*!50001 CREATE ALGORITHM=UNDEFINED */ /*!50013 DEFINER=`root`@`localhost` */ /*!50001 VIEW `a_view` AS select 1 */;
"#);
    assert_eq!(
        seen.outline(),
        [
            "people(*id i64)",
            "pets(*id u32, owner_id i64, tame Option<bool>, owner_id -> people.id)"
        ]
    );
    assert_eq!(seen.tables("comment"), ["", "Animals"]);
    assert_eq!(seen.columns("pets", "comment")[2], "it's # not -- a comment");
}

#[test]
fn a_mysql_routine_without_a_delimiter_keeps_its_own_tables() {
    let seen = see("CREATE PROCEDURE p() BEGIN
            IF 1 THEN BEGIN SELECT 1; END; END IF;
            CREATE TABLE no (a int);
        END;
        CREATE TABLE yes (a int) ENGINE=InnoDB;");
    assert_eq!(seen.tables("name"), ["yes"]);
}

#[test]
fn sqlite_dump_with_triggers_and_virtual_tables() {
    let seen = see(r#"PRAGMA foreign_keys=OFF;
BEGIN TRANSACTION;
CREATE TABLE IF NOT EXISTS "spans" (begin UNSIGNED BIG INT, end, note BLOB SUB_TYPE TEXT DEFAULT 'a\');
CREATE TRIGGER t AFTER UPDATE OF begin ON spans BEGIN
  UPDATE spans SET note = CASE WHEN 1 THEN 2 END; SELECT end FROM spans ORDER BY end;
END;
PRAGMA writable_schema=ON;
INSERT INTO sqlite_schema(type,name,tbl_name,rootpage,sql)VALUES('table','docs','docs',0,'CREATE VIRTUAL TABLE docs USING fts5(body, tokenize=''porter'')');
CREATE TABLE IF NOT EXISTS 'docs_data'(id INTEGER PRIMARY KEY, block BLOB);
CREATE TABLE sqlite_sequence(name,seq);
CREATE TABLE spans_data (key TEXT PRIMARY KEY ON CONFLICT REPLACE) STRICT, WITHOUT ROWID;
COMMIT;
"#);
    assert_eq!(
        seen.outline(),
        [
            "docs(body Option<String>)",
            "spans(begin Option<i64>, end Option<String>, note Option<String>)",
            "spans_data(*key String)",
        ]
    );
}

#[test]
fn windows_files_give_the_same_schema() {
    let sql = "CREATE TABLE \"two\nlines\" (a serial); -- c\nCOPY t FROM stdin;\n1\n\\.\nCREATE TABLE b (a int);\n";
    for saved in [format!("\u{feff}{}\u{1a}", sql.replace('\n', "\r\n")), sql.replace('\n', "\r")] {
        assert_eq!(see(&saved).context, see(sql).context);
    }
}

#[test]
fn the_dialect_is_detected_from_code_and_not_from_data() {
    let cases = [
        ("CREATE TABLE t (id integer PRIMARY KEY, name varchar(9))", Dialect::Sqlite),
        ("CREATE TABLE t (serial text, a text DEFAULT '::', enum text)", Dialect::Sqlite),
        ("CREATE TABLE t (id int,\n serial int) -- ENGINE=InnoDB", Dialect::Sqlite),
        ("CREATE TABLE `t` (`id` integer PRIMARY KEY AUTOINCREMENT, `a` jsonb)", Dialect::Sqlite),
        ("CREATE TABLE [it's] (id int)", Dialect::Sqlite),
        (
            "CREATE TABLE t (charset text, copy text, use text, engine text CHECK (engine = 'x'))",
            Dialect::Sqlite,
        ),
        ("CREATE TABLE t (serial int); CREATE VIEW v AS SELECT serial FROM t", Dialect::Sqlite),
        ("CREATE TABLE t (id int, comment text, key varchar(9))", Dialect::Sqlite),
        ("CREATE TABLE t (id serial, charset text)", Dialect::Postgres),
        ("CREATE TABLE t (tags text[])", Dialect::Postgres),
        ("CREATE TABLE t (id uuid)", Dialect::Postgres),
        (
            "CREATE TABLE t (id int); ALTER TABLE t ADD CONSTRAINT k PRIMARY KEY (id)",
            Dialect::Postgres,
        ),
        ("CREATE TABLE t (id int unsigned)", Dialect::MySql),
        ("CREATE TABLE t (size enum('s', 'it\\'s'))", Dialect::MySql),
        ("CREATE TABLE t (id int, KEY k (id))", Dialect::MySql),
        ("# note\nCREATE TABLE t (id int)", Dialect::MySql),
    ];
    for (sql, dialect) in cases {
        assert_eq!(
            Schema::from_sql(sql, None).map(|schema| schema.dialect()),
            Ok(dialect),
            "{sql}"
        );
    }
}
