"""The value of one entry of an array: a number in any base, a named constant, a string of digits, or a simple sum."""

import ast
import operator
import re
from collections.abc import Callable, Mapping
from typing import Any, Literal, NamedTuple

from .brackets import Group, Node, is_name, is_string, spelled


class Value(NamedTuple):
    """`digits` are binary for the kind "binary", as written for "decimal" and "string", and otherwise decimal."""

    digits: str
    kind: Literal["decimal", "binary", "hex", "string"]
    line: int

    def in_decimal(self) -> str:
        return str(int(self.digits, 2)) if self.kind == "binary" else self.digits


_SUFFIX = r"(?:[uUlL]{1,3}|[ui](?:8|16|32|64|128|size)|n)?"
_BINARY = re.compile(rf"(?:0[bB]|B|\d+'[bB])([01]{{1,12000}}){_SUFFIX}")
_IN_BASE = {
    16: re.compile(rf"(?:0[xX]|\d+'[hH])([0-9a-fA-F]{{1,3000}}){_SUFFIX}"),
    8: re.compile(rf"0[oO]([0-7]{{1,3000}}){_SUFFIX}"),
}
_DECIMAL = re.compile(rf"(?:\d+'[dD])?([0-9]{{1,4000}}(?:\.[0-9]+)?)\.?(?:f|f32|f64|{_SUFFIX})")
_WORDS = {"true": "1", "high": "1", "false": "0", "low": "0"} | dict.fromkeys(
    ("none", "null", "nil", "nan", "undefined"), "-1"
)
_WRAPPERS = re.compile(r"Some|Ok|F|PSTR|String|u?int\d*(_t)?|byte|U?INT\d+_C")
_OPERATORS: dict[type, Callable[..., Any]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.LShift: lambda value, places: value << min(places, 64),
    ast.BitOr: operator.or_,
    ast.USub: operator.neg,
    ast.UAdd: operator.pos,
}
_LONGEST_SUM = 200


def value_of(nodes: list[Node], constants: Mapping[str, Value]) -> Value | None:
    """None if the nodes are anything else."""
    nodes = _unwrapped(nodes)
    if not nodes:
        return None
    if is_string(nodes[0]):
        return _string(nodes)
    if len(nodes) == 1 and not isinstance(nodes[0], Group):
        return _single(nodes[0].text, nodes[0].line, constants)
    if len(nodes) == 2 and nodes[0].text == "-" and (size := value_of(nodes[1:], constants)):
        return Value("-" + size.in_decimal(), "decimal", size.line)
    return _sum(nodes, constants)


def _unwrapped(nodes: list[Node]) -> list[Node]:
    """Without casts, brackets round the whole, and wrappers such as Some(...)."""
    while nodes:
        first, last = nodes[0], nodes[-1]
        if isinstance(first, Group) and first.text == "(" and len(nodes) == 1:
            nodes = first.nodes
        elif isinstance(first, Group) and first.text == "(" and _is_cast(first):
            nodes = nodes[1:]
        elif len(nodes) == 2 and isinstance(last, Group) and last.text == "(" and _WRAPPERS.fullmatch(first.text):
            nodes = last.nodes
        elif len(nodes) > 2 and nodes[-2].text == "as":
            nodes = nodes[:-2]
        else:
            break
    return nodes


def _is_cast(group: Group) -> bool:
    return all(is_name(node) and node.text.islower() for node in group.nodes)


def _string(nodes: list[Node]) -> Value | None:
    """Strings side by side, or with + between them, are one."""
    if not all(is_string(node) or node.text == "+" for node in nodes):
        return None
    digits = "".join(node.text[1:-1] for node in nodes if is_string(node)).replace("_", "").strip()
    return Value(digits, "string", nodes[0].line) if re.fullmatch(r"[0-9][0-9 ,|]*", digits) else None


def _single(text: str, line: int, constants: Mapping[str, Value]) -> Value | None:
    if text in constants:
        return constants[text]._replace(line=line)
    if text.lower() in _WORDS:
        return Value(_WORDS[text.lower()], "decimal", line)
    if text[0].isdigit():
        text = re.sub(r"_|'(?![bBhHdD])", "", text)
    if binary := _BINARY.fullmatch(text):
        return Value(binary[1], "binary", line)
    if decimal := _DECIMAL.fullmatch(text):
        return Value(re.sub(r"\.0+$", "", decimal[1]), "decimal", line)
    for base, pattern in _IN_BASE.items():
        if literal := pattern.fullmatch(text):
            return Value(str(int(literal[1], base)), "hex", line)
    return None


def _sum(nodes: list[Node], constants: Mapping[str, Value]) -> Value | None:
    """Arithmetic such as 1 << 4 | 1 << 3, or 3 * STEP. Nothing from the file is ever run."""
    if len(nodes) > _LONGEST_SUM or any(isinstance(node, Group) and node.text != "(" for node in nodes):
        return None

    def in_decimal(word: re.Match[str]) -> str:
        value = _single(word.group(), 0, constants)
        return value.in_decimal() if value else "?"

    written = re.sub(r"\b(?:_BV|BIT|bit) \(([^()]*)\)", r"(1 << \1)", spelled(nodes))
    if len(written) > _LONGEST_SUM:
        return None
    written = re.sub(r"[\w.]+", in_decimal, written)
    if len(written) > _LONGEST_SUM or not re.fullmatch(r"[-+*|<(). 0-9]+", written):
        return None
    try:
        return Value(str(_evaluate(ast.parse(written, mode="eval").body)), "decimal", nodes[0].line)
    except (SyntaxError, KeyError, TypeError, ValueError):
        return None


def _evaluate(tree: ast.expr) -> Any:
    if isinstance(tree, ast.BinOp):
        return _OPERATORS[type(tree.op)](_evaluate(tree.left), _evaluate(tree.right))
    if isinstance(tree, ast.UnaryOp):
        return _OPERATORS[type(tree.op)](_evaluate(tree.operand))
    if isinstance(tree, ast.Constant) and isinstance(tree.value, int | float):
        return tree.value
    raise ValueError("not arithmetic")
