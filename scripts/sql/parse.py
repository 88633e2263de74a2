"""Parses the cases on standard input, and checks that users' names and text came through whole."""

import json
import sys

import sqlglot
from sqlglot import exp

DIALECTS = {"bigquery": "bigquery", "snowflake": "snowflake", "sqlserver": "tsql"}
# SQL Server takes no more.
DEEPEST_CASE = 10


def text_of(node):
    """The value of a literal, a character by its code, or a CONCAT of them; else None."""
    if isinstance(node, exp.Concat):
        pieces = [text_of(piece) for piece in node.expressions]
        return None if None in pieces else "".join(pieces)
    if isinstance(node, exp.Chr) or (isinstance(node, exp.Anonymous) and node.name == "NCHAR"):
        return chr(int(node.expressions[0].name))
    return node.name if node.is_string or isinstance(node, exp.National) else None


def depth(case):
    outer = case.find_ancestor(exp.Case)
    return 1 + (depth(outer) if outer else 0)


def faults(case, dialect):
    try:
        (tree,) = sqlglot.parse(case["sql"][dialect], read=DIALECTS[dialect])
    except (sqlglot.errors.SqlglotError, ValueError) as error:
        yield str(error)[:500]
        return
    read = {column.name for column in tree.find_all(exp.Column) if column.table == "t"} - {"*"}
    unfit = dict.fromkeys(map(ord, "\\`" if dialect == "bigquery" else ""))
    if read != {name.translate(unfit) for name in case["columns"]}:
        yield f"it reads the columns {read}"
    lost = set(case["names"] + case["levels"]) - {text_of(node) for node in tree.walk()}
    if lost:
        yield f"it lacks the texts {lost}"
    unknown = {call.name for call in tree.find_all(exp.Anonymous)} - {"NCHAR", "TO_VARIANT"}
    if unknown:
        yield f"sqlglot does not know the functions {unknown}"
    if max(map(depth, tree.find_all(exp.Case))) > DEEPEST_CASE:
        yield "CASE is nested too deeply"


cases = json.load(sys.stdin)
found = [f"{d}, {c['name']}: {fault}" for d in DIALECTS for c in cases for fault in faults(c, d)]
summary = f"sqlglot {sqlglot.__version__}: {len(cases)} cases in each of {', '.join(DIALECTS)}"
print(*found, f"{summary}; {len(found)} faults", sep="\n")
sys.exit(bool(found))
