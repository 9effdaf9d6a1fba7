PRAGMA foreign_keys=OFF;
BEGIN TRANSACTION;
CREATE TABLE [it's] (id int, `a " b` text default '\' /* it's /* flat */);
INSERT INTO "it's" VALUES(0,'O''Brien');
INSERT INTO "it's" VALUES(1,'');
INSERT INTO "it's" VALUES(2,'''');
INSERT INTO "it's" VALUES(3,'''''');
INSERT INTO "it's" VALUES(4,'\');
INSERT INTO "it's" VALUES(5,'\''');
INSERT INTO "it's" VALUES(6,'ends in \');
INSERT INTO "it's" VALUES(7,'\n');
INSERT INTO "it's" VALUES(8,'\.');
INSERT INTO "it's" VALUES(9,replace('a\n\.\nb','\n',char(10)));
INSERT INTO "it's" VALUES(10,'\N');
INSERT INTO "it's" VALUES(11,'say "hi"');
INSERT INTO "it's" VALUES(12,'`');
INSERT INTO "it's" VALUES(13,'[it''s');
INSERT INTO "it's" VALUES(14,'tab	here');
INSERT INTO "it's" VALUES(15,replace('two\nlines','\n',char(10)));
INSERT INTO "it's" VALUES(16,replace(replace('cr\rand crlf\r\n','\r',char(13)),'\n',char(10)));
INSERT INTO "it's" VALUES(17,'-- no');
INSERT INTO "it's" VALUES(18,'/* no');
INSERT INTO "it's" VALUES(19,'*/');
INSERT INTO "it's" VALUES(20,'# no');
INSERT INTO "it's" VALUES(21,'$$');
INSERT INTO "it's" VALUES(22,'$a$');
INSERT INTO "it's" VALUES(23,';');
INSERT INTO "it's" VALUES(24,'?');
INSERT INTO "it's" VALUES(25,'é名😀');
INSERT INTO "it's" VALUES(26,'');
INSERT INTO "it's" VALUES(27,'100%_');
INSERT INTO "it's" VALUES(28,'E''');
CREATE TABLE blobs (b blob);
INSERT INTO blobs VALUES(X'00ff27');
CREATE VIEW v as select 1 as [a "b], 2 == 2 -- it's
;
COMMIT;
