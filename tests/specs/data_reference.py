"""Compares json.l and csv.l with Python's modules for those formats."""
import csv
import io
import json

from scanners import REJECTED, difference


def json_value(tokens):
    """Takes one value off the end of the reversed tokens, in the form that judge_json loads."""
    def take(kind):
        if tokens[-1].kind != kind:
            raise IndexError
        return tokens.pop()

    def member():
        key = json.loads(take("STRING").text)
        take("COLON")
        return key, json_value(tokens)

    def sequence(read, closer):
        items = []
        while tokens[-1].kind != closer:
            if items:
                take("COMMA")
            items.append(read())
        take(closer)
        return items

    token = tokens.pop()
    if token.kind == "LEFT_BRACE":
        return tuple(sequence(member, "RIGHT_BRACE"))
    if token.kind == "LEFT_BRACKET":
        return sequence(lambda: json_value(tokens), "RIGHT_BRACKET")
    if token.kind == "STRING":
        return json.loads(token.text.decode())
    if token.kind == "NUMBER":
        return token.text
    return {"TRUE": True, "FALSE": False, "NULL": None}[token.kind]


def judge_json(text, tokens):
    def refuse(constant):
        raise ValueError(constant)

    try:
        expected = [json.loads(text.decode("utf-8-sig"), parse_int=str.encode,
                               parse_float=str.encode, parse_constant=refuse,
                               object_pairs_hook=tuple)]
    except ValueError:
        expected = REJECTED
    try:
        rest = tokens[::-1]
        value = json_value(rest)
        return difference(expected, REJECTED if rest else [value])
    except LookupError:
        return difference(expected, REJECTED)
    except ValueError as error:
        return f"a bad string was let through: {error}"


def csv_rows(tokens):
    rows, row = [], []
    for kind, _, text in tokens:
        if kind == "INVALID":
            return REJECTED
        if kind == "NEWLINE":
            rows.append(row)
            row = []
            continue
        row = row or [""]
        if kind == "COMMA":
            row.append("")
        else:
            value = text[1:-1].replace(b'""', b'"') if kind == "QUOTED_FIELD" else text
            row[-1] = value.decode("latin-1")
    return [*rows, row] if row else rows


def judge_csv(text, tokens, separator=","):
    try:
        lines = io.StringIO(text.decode("latin-1"), newline="")
        expected = list(csv.reader(lines, delimiter=separator, strict=True))
    except csv.Error:
        expected = REJECTED
    return difference(expected, csv_rows(tokens))
