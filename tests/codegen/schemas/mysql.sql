# A forum, with each kind of type and the clauses that only MySQL has.
/*!40101 SET NAMES utf8mb4 */;
CREATE DATABASE /*!32312 IF NOT EXISTS*/ `forum`;
USE `forum`;

CREATE TABLE `members` (
  `id` int(10) unsigned NOT NULL AUTO_INCREMENT,
  `e-mail` varchar(190) CHARACTER SET ascii COLLATE ascii_general_ci NOT NULL COMMENT 'It\'s "unique" */ \\',
  `password` varchar(40) BINARY DEFAULT NULL,
  `role` enum('admin','Read-Only','1','C++','C#','it''s') NOT NULL DEFAULT 'admin',
  `back``tick` text COMMENT "Two\nlines",
  `key` char(2),
  `seen` timestamp NULL DEFAULT CURRENT_TIMESTAMP ON UPDATE CURRENT_TIMESTAMP,
  PRIMARY KEY (`id`) USING BTREE,
  UNIQUE KEY `by_mail` (`e-mail`(100)),
  FULLTEXT KEY `words` (`back``tick`)
) ENGINE=InnoDB AUTO_INCREMENT=7 DEFAULT CHARSET=utf8mb4 COMMENT='Who posts; see /* this */';

CREATE TABLE member_roles (id serial, member_id int unsigned NOT NULL, 2nd_name varchar(9), KEY (member_id));

CREATE TABLE `messages` (
  `id` bigint unsigned NOT NULL,
  `sender_id` int unsigned NOT NULL,
  `recipient_id` int unsigned,
  `body` longtext NOT NULL,
  `length` int AS (char_length(`body`)) VIRTUAL,
  CONSTRAINT `not_empty` CHECK (`body` <> ''),
  CONSTRAINT FOREIGN KEY `sender` (`sender_id`) REFERENCES `members` (`id`) ON DELETE CASCADE
);
ALTER TABLE `messages`
  ADD PRIMARY KEY (`id`),
  ADD CONSTRAINT `recipient` FOREIGN KEY (`recipient_id`) REFERENCES `members` (`id`),
  MODIFY `id` bigint unsigned NOT NULL AUTO_INCREMENT, AUTO_INCREMENT=3;

CREATE TABLE every_type (
  id smallint NOT NULL PRIMARY KEY,
  flag tinyint(1), tiny tinyint, byte tinyint unsigned, medium mediumint(6) zerofill,
  bit1 bit(1) DEFAULT b'0', bits bit(12), price decimal(8,2), ratio float, exact double precision,
  day date, clock time, local datetime(6), born year, code national varchar(3), raw varbinary(4),
  picture mediumblob, document json, days set('Mon','Tue')
) /*!50100 PARTITION BY RANGE (id) (PARTITION low VALUES LESS THAN (10), PARTITION high VALUES LESS THAN MAXVALUE) */;

CREATE VIEW admins AS SELECT id FROM members WHERE role = 'admin';

DELIMITER $$
CREATE PROCEDURE tidy()
BEGIN
  CREATE TEMPORARY TABLE scratch (id int);
  IF 1 THEN SELECT '*/ $$'; END IF;
END$$
CREATE TRIGGER trim_body BEFORE INSERT ON messages FOR EACH ROW BEGIN SET NEW.body = trim(NEW.body); END$$
DELIMITER ;

INSERT INTO members VALUES (1, 'a@example.com', 'secret', 'C#', 'O\'Neil; CREATE TABLE no (', 'ab', '2024-02-29 09:30:00');
INSERT INTO messages (sender_id, body) VALUES (1, 'é');
INSERT INTO every_type VALUES (1, 1, -1, 255, 7, 0, 4095, 2.50, 0.5, 0.25, '2024-02-29', '09:30', '2024-02-29 09:30', 1999, 'abc', x'ff27815c', x'8dfffe', '{}', 'Mon,Tue');
