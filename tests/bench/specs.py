"""Writes the specs that are too regular to keep as files."""


def returning_spec(patterns: list[str], options: str = "") -> str:
    """A spec that returns a number for each pattern and each other character, and skips spaces."""
    rules = [f"{pattern}  return {kind};" for kind, pattern in enumerate(patterns, start=2)]
    return "\n".join([
        f"%option noyywrap nounput noinput never-interactive {options}",
        "%%",
        *rules,
        r"[ \t\r\n]+  ;",
        ".  return 1;",
        "%%",
        '#include "flex_driver.h"',
        "",
    ])
