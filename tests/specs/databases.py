#!/usr/bin/env python3
"""Dumps of a table with awkward text, whose strings must read back as what was stored.

The servers listen only on sockets in a temporary folder. As a program, this renews dumps/.
"""
import functools
import os
import re
import shutil
import subprocess
import tempfile
import time
from pathlib import Path

from scanners import HERE, Case, difference, first_invalid

TEXTS = ["O'Brien", "", "'", "''", "\\", "\\'", "ends in \\", "\\n", "\\.", "a\n\\.\nb", "\\N",
         'say "hi"', "`", "[it's", "tab\there", "two\nlines", "cr\rand crlf\r\n", "-- no", "/* no",
         "*/", "# no", "$$", "$a$", ";", "?", "é名😀", "\x01\x08\x0b\x0c\x1a\x7f", "100%_", "E'"]

POSTGRESQL = r"""
create table "it's" (id int, "a "" (b;" text default E'\\''');
create table sets (j jsonb check (j ?| array['a'] and j #- '{b}' ? 'c'));
create function f() returns text language plpgsql as $x$ begin return '$$'''; -- it's
end $x$;
comment on table sets is 'O''Brien /* \';
"""
MARIADB = r"""
create database d character set utf8mb4; use d;
create table `it's` (id int, `a `` b` text comment 'O\'Brien */');
create table blobs (b blob); insert into blobs values (x'00ff275c220a');
create view v as select '*/ \'' as a;
delimiter //
create trigger t before insert on blobs for each row begin -- it's
set @a = '*/ \\'; # it's
end //
create procedure p() begin select "it's", 1--1; # it's
end //
delimiter ;
"""
SQLITE = r"""
create table [it's] (id int, `a " b` text default '\' /* it's /* flat */);
create table blobs (b blob); insert into blobs values (x'00ff27');
create view v as select 1 as [a "b], 2 == 2 -- it's
;
"""

LETTERS = {"b": "\b", "f": "\f", "n": "\n", "r": "\r", "t": "\t", "v": "\v", "Z": "\x1a"}


def filling(table, from_hex):
    """The texts go in as hexadecimal, so that no rule for quoting is on both sides of the test."""
    return "".join(f"insert into {table} values ({number}, {from_hex % text.encode().hex()});\n"
                   for number, text in enumerate(TEXTS))


def run(*command, script="", **settings):
    done = subprocess.run(command, input=script.encode(), capture_output=True, check=False,
                          **settings)
    if done.returncode:
        raise SystemExit(f"FAIL {command[0]}: {done.stderr.decode()}")
    return done.stdout


def dump_postgresql(folder):
    programs = max(Path("/usr/lib/postgresql").glob("*/bin/initdb")).parent
    owner = {"cwd": folder}
    if os.getuid() == 0:  # the server refuses to run as root
        shutil.chown(folder, "nobody")
        owner["user"] = "nobody"
    run(programs / "initdb", "-D", "data", "-U", "owner", "-E", "UTF8", "--no-locale", "--no-sync",
        **owner)
    run(programs / "pg_ctl", "start", "-D", "data", "-l", "log", "-o", f"-h '' -k {folder}",
        **owner)
    try:
        server = ("-h", folder, "-U", "owner", "-d", "postgres")
        run(programs / "psql", *server, "-X", "-v", "ON_ERROR_STOP=1",
            script=POSTGRESQL + filling('"it\'s"', r"convert_from('\x%s', 'UTF8')"))
        return {"pg_dump": run(programs / "pg_dump", *server, "--create"),
                "pg_dump-inserts": run(programs / "pg_dump", *server, "--inserts")}
    finally:
        run(programs / "pg_ctl", "stop", "-D", "data", "-m", "immediate", **owner)


def dump_mariadb(folder):
    data, socket = f"--datadir={folder}/data", f"--socket={folder}/socket"
    user = ["--user=root"] * (os.getuid() == 0)
    run("mariadb-install-db", "--no-defaults", data, "--auth-root-authentication-method=normal",
        *user)
    with subprocess.Popen(["/usr/sbin/mariadbd", "--no-defaults", data, socket, "--skip-networking",
                           *user], stderr=subprocess.DEVNULL) as server:
        try:
            client = ("--no-defaults", socket, "--user=root")
            while server.poll() is None and not (folder / "socket").exists():
                time.sleep(0.1)
            run("mariadb", *client, "--comments",
                script=MARIADB + filling("`it's`", "convert(x'%s' using utf8mb4)"))
            return {"mariadb-dump": run("mariadb-dump", *client, "--routines", "d"),
                    "mariadb-dump-compact": run("mariadb-dump", *client, "--compact",
                                                "--skip-extended-insert", "d")}
        finally:
            server.terminate()


def dump_sqlite(folder):
    script = SQLITE + filling("[it's]", "cast(x'%s' as text)") + ".dump\n"
    return {"sqlite3": run("sqlite3", "-bail", folder / "data", script=script)}


def make_dumps():
    dumps = {}
    for dump in dump_postgresql, dump_mariadb, dump_sqlite:
        with tempfile.TemporaryDirectory() as folder:
            dumps |= dump(Path(folder))
    return dumps


def unescape(text):
    return re.sub(r"(?s)\\(.)", lambda match: LETTERS.get(match[1], match[1]), text)


def take_value(tokens, has_escapes):
    """SQLite writes a line end as replace('a\\nb', '\\n', char(10)), or later with unistr."""
    kind, _, text = next(tokens)
    if kind == "STRING":
        body = text.decode()[1:-1]
        return unescape(body) if has_escapes else body.replace("''", "'")
    if kind == "INTEGER":
        return int(text)
    arguments = []
    while next(tokens).kind != "RIGHT_PAREN":
        arguments.append(take_value(tokens, has_escapes))
    return {b"replace": str.replace, b"char": chr,
            b"unistr": lambda text: text.encode("latin-1", "backslashreplace")
            .decode("unicode_escape")}[text](*arguments)


def stored_rows(tokens, has_escapes):
    """Yields the rows that a dump puts in the table it's."""
    tokens, is_that_table = iter(tokens), False
    for kind, _, text in tokens:
        if kind == "COPY_ROW":
            number, value = text.decode().removesuffix("\n").split("\t")
            yield int(number), unescape(value)
        elif kind in ("QUOTED_IDENTIFIER", "SEMICOLON"):
            is_that_table = text[1:-1] == b"it's"
        elif kind == "VALUES" and is_that_table:
            while kind != "SEMICOLON":
                next(tokens)
                number, _ = take_value(tokens, has_escapes), next(tokens)
                value, _ = take_value(tokens, has_escapes), next(tokens)
                yield number, value
                kind = next(tokens).kind


def judge_dump(has_escapes, text, tokens):
    return (first_invalid(text, tokens) or
            difference(list(enumerate(TEXTS)), list(stored_rows(tokens, has_escapes))))


def cases_of(name, text):
    """A dump must be read right by default, and in its own dialect."""
    dialect = {"p": "POSTGRESQL", "m": "MYSQL", "s": "SQLITE"}[name[0]]
    for start in "INITIAL", f"{dialect}_DIALECT":
        yield Case(f"{name} from {start}", text,
                   functools.partial(judge_dump, dialect == "MYSQL"), start)


def fresh_dumps():
    for name, text in make_dumps().items():
        yield from cases_of(name, text)


def saved_dumps():
    for name in "pg_dump", "mariadb-dump", "sqlite3":
        yield from cases_of(f"{name}.sql", (HERE / f"dumps/{name}.sql").read_bytes())


if __name__ == "__main__":
    made = make_dumps()
    for saved in (HERE / "dumps").glob("*.sql"):
        saved.write_bytes(re.sub(rb"(?<=restrict )\w+", b"key", made[saved.stem]))
