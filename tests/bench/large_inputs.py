"""Samples that end between two tokens, so that a large file can repeat one."""

import csv
import io
import json
from collections.abc import Callable

from inputs import CSV_TABLES, text_for, text_of


def json_documents() -> bytes:
    text = text_for("json").read_bytes()
    return text[:text.rindex(b"\n}\n") + 3]


def minified_json() -> bytes:
    """It has no newline, so no piece can start from one."""
    text, decoder, documents = json_documents().decode(), json.JSONDecoder(), []
    while text := text.lstrip():
        document, end = decoder.raw_decode(text)
        documents.append(json.dumps(document, separators=(",", ":"), ensure_ascii=False))
        text = text[end:]
    return "".join(documents).encode()


def misleading_csv() -> bytes:
    """Every line feed is inside quotes, since a carriage return ends a record. Every closing quote
    follows a line feed, where it passes for an opening one. So a scan that starts after a line feed
    reads the whole file inside out."""
    rows = csv.reader(io.StringIO(text_of(CSV_TABLES).read_bytes().decode(), newline=""))
    plain_rows = ([field.replace('"', "'") for field in row] for row in rows)
    return "".join(f'{registry},{block},"{name}\n","{address}\n"\r'
                   for registry, block, name, address in plain_rows).encode()


# Each has the name of its spec, and what makes it.
SAMPLES: dict[str, tuple[str, Callable[[], bytes]]] = {
    "c": ("c", lambda: text_for("c").read_bytes()),
    "json": ("json", json_documents),
    "json, one line": ("json", minified_json),
    "sql": ("sql", lambda: text_for("sql").read_bytes()),
    "csv": ("csv", lambda: text_of(CSV_TABLES).read_bytes()),
    "csv, worst case": ("csv", misleading_csv),
}
