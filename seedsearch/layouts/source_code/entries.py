"""The entries of an array that hold more than one value: inner arrays, pairs, records and the rows of a matrix."""

import re
from itertools import groupby

from .brackets import Group, Node, Token, is_string
from .literals import Value, value_of


def rows_of_matrix(group: Group) -> list[list[Node]]:
    """In MATLAB's [0 0 1; 0 1 1], each row as an inner array. Empty for any other group, such as Rust's [0; 32]."""
    texts = [node.text for node in group.nodes]
    if group.text != "[" or texts.count(";") < 2 or not all(text in ",;" or text[0].isdigit() for text in texts):
        return []
    rows = (list(nodes) for is_end, nodes in groupby(group.nodes, lambda node: node.text == ";") if not is_end)
    return [[_with_commas(row)] for row in rows]


def _with_commas(nodes: list[Node]) -> Group:
    separated = [each for node in nodes if node.text != "," for each in (node, Token(",", node.line))]
    return Group("[", nodes[0].line, nodes[-1].line, separated)


def row_of(item: list[Node], constants: dict[str, Value]) -> list[Value] | None:
    """One entry: a value, an inner array, or a pair such as `26: 0`, `[26] = 0` or `26 => 0`."""
    texts = [node.text for node in item]
    for sign in (":", "=>", "="):
        if sign in texts:
            sides = (item[: texts.index(sign)], item[texts.index(sign) + 1 :])
            pair = [_word_or_value(side, constants) for side in sides]
            return [value for value in pair if value] if all(pair) else None
    if value := value_of(item, constants):
        return [value]
    if item and isinstance(item[-1], Group) and len(item) <= 3:
        parts = [_without_field_name(part) for part in item[-1].items() if not _is_label(part)]
        inner = [_word_or_value(part, constants) for part in parts]
        return [value for value in inner if value] if inner and all(inner) else None
    return None


def _without_field_name(nodes: list[Node]) -> list[Node]:
    """The value in `.code = 26`, `code: 26` or `"code": 26`."""
    named = nodes[1:] if nodes and nodes[0].text == "." else nodes
    is_field = len(named) > 2 and named[0].text.strip('"').isidentifier() and named[1].text in ("=", ":")
    return named[2:] if is_field else nodes


def _is_label(nodes: list[Node]) -> bool:
    """A string with no digits, such as the "NE" of a wind vane."""
    return bool(nodes) and is_string(nodes[-1]) and not re.search(r"\d", nodes[-1].text)


def _word_or_value(nodes: list[Node], constants: dict[str, Value]) -> Value | None:
    """A value, perhaps in square brackets; or a word written as a tuple of digits."""
    if len(nodes) != 1 or not isinstance(nodes[0], Group):
        return value_of(nodes, constants)
    values = [value_of(item, constants) for item in nodes[0].items()]
    if len(values) == 1:
        return values[0]
    digits = "".join(value.digits for value in values if value and len(value.digits) == 1)
    return Value(digits, "string", nodes[0].line) if values and len(digits) == len(values) else None
