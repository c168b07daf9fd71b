"""Finding the arrays in source code: lists, strings, dictionaries, and runs of assignments or cases."""

import re
from collections import Counter, defaultdict
from dataclasses import dataclass, field
from itertools import pairwise

from ...files.text import line_at
from .brackets import Group, Node, Token, is_name, is_string, parse, spelled
from .entries import row_of, rows_of_matrix
from .literals import Value, value_of

_ASSIGNMENTS = ("=", ":=", "<-")
_NOT_NAMES = re.compile(r"[A-Z_]*(PROGMEM|FLASH|_ATTR)\w*|__\w+__|u?int\d*(_t)?|byte|char|short|long|bool(ean)?|float")
_TRACK_NAME = re.compile(r"(?i)track|ring|pattern|disk|disc|code")
_FEWEST_PAIRS = 4
_FEWEST_ARGUMENTS = 12
_LONGEST_GAP = 12
_LONGEST_DECLARATION = 40

_KEY = r"(\w[\w']*)"
_RESULT = r"(?:return\b|\w+\s*+<?=)\s*+(-?[\w.']+)\s*+[;\n}]"
# Statements that each pair a word with a position. The first group names the array.
_STATEMENTS = (
    re.compile(rf"\b(\w++)\s*+\[\s*+{_KEY}\s*+\]\s*+=\s*+(-?[\w.']+)\s*+[;\n]"),
    re.compile(rf"\b(case)\s++{_KEY}\s*+:[\s{{]*+{_RESULT}"),
    re.compile(rf"\b(?:el)?(if)[\s(]++\w++\s*+==\s*+{_KEY}[\s):{{]*+{_RESULT}"),
    re.compile(rf"()\b(\d++'\w++)\s*+:\s*+{_RESULT}"),
    re.compile(rf"\b(\w++)\.(?:put|set|insert|Add)\(\s*+{_KEY}\s*+,\s*+(-?[\w.']+)\s*+\)"),
)
_CHANGE = re.compile(r"\b(\w++)\s*+(?:\+=|\.(?:append|extend|insert|push|unshift|pop|remove|reverse|sort)\s*+\()")


@dataclass
class SourceArray:
    """`rows` has one value for each entry, or several if the entries are arrays or pairs.

    `fault` says why it could not be read, and `is_part` that an operator joins it to something else.
    """

    name: str
    line: int
    last_line: int
    rows: list[list[Value]] = field(default_factory=list)
    fault: str | None = None
    is_part: bool = False
    has_commas: bool = True
    entries: int = 0


def find_arrays(code: str) -> tuple[list[SourceArray], dict[str, Value]]:
    """The arrays in code that has no comments, in order, and its named constants."""
    finder = _Finder()
    finder.visit(parse(code), None)
    _mark_later_changes(finder.arrays, code)
    arrays = finder.arrays + _paired_by_statements(code, finder.constants)
    return sorted(arrays, key=lambda array: array.line), finder.constants


def _mark_later_changes(arrays: list[SourceArray], code: str) -> None:
    """Nothing is run, so what an array holds after `+=` or `append` is not known."""
    offsets = {change[1]: change.start() for change in _CHANGE.finditer(code)}
    lines = {name: line_at(code, offsets[name]) for name in {array.name for array in arrays} & offsets.keys()}
    for array in arrays:
        if lines.get(array.name, 0) >= array.line:
            array.rows, array.fault = [], f"line {lines[array.name]} changes it; write it out in one piece"


class _Finder:
    def __init__(self) -> None:
        self.arrays: list[SourceArray] = []
        self.constants: dict[str, Value] = {}
        self._variables: set[str] = set()

    def visit(self, group: Group, outer_name: str | None) -> None:
        """Brackets and strings count only where something names them: an assignment, a key, a call or a return."""
        nodes, name, index = group.nodes, outer_name, 0
        while index < len(nodes):
            node, before = nodes[index], nodes[max(0, index - _LONGEST_DECLARATION) : index]
            index += 1
            if node.text == ";" or (is_name(node) and _starts_statement(node, before)):
                name = outer_name
            if node.text in _ASSIGNMENTS:
                name = _declared_name(before)
                self._assign(name, _expression(nodes, index))
            elif node.text == "return":
                name = "return"
            elif node.text == ":" and before and (is_string(before[-1]) or (outer_name and is_name(before[-1]))):
                name = before[-1].text.strip('"')
            elif isinstance(node, Group):
                self._visit_inner(node, name, before, nodes[index : index + 1])
            elif is_string(node) and name is not None:
                end = _end_of_strings(nodes, index)
                self._take_string(nodes[index - 1 : end], name, nodes[end : end + 1])
                index = end

    def _visit_inner(self, group: Group, name: str | None, before: list[Node], after: list[Node]) -> None:
        """The word before a bracket names it if nothing else does, as in `ring{...}`, `match w {...}` or a call."""
        word = before[-1].text if before and is_name(before[-1]) and before[-1].line == group.line else None
        own_name = name or (word if group.text == "{" else None)
        if own_name is None or not self._take_group(group, own_name, before, after):
            self.visit(group, name or (word if group.text == "(" else None))

    def _assign(self, name: str, nodes: list[Node]) -> None:
        value = value_of(nodes, self.constants)
        if name in self.constants and (value is None or value.digits != self.constants[name].digits):
            self._variables.add(name)
            del self.constants[name]
        if value is None or value.kind == "string":
            return
        if name not in self._variables:
            self.constants[name] = value
        is_long = len(value.in_decimal()) > 10
        if value.kind != "decimal" and (is_long or _TRACK_NAME.search(name)):
            self.arrays.append(SourceArray(name, value.line, value.line, [[value]]))

    def _take_string(self, nodes: list[Node], name: str, after: list[Node]) -> None:
        value = value_of(nodes, self.constants)
        if value and len(value.digits) >= 4:
            self.arrays.append(SourceArray(name, value.line, nodes[-1].line, [[value]], is_part=_goes_on(after)))
        elif len(text := spelled(nodes)) > 12 and 5 * sum(map(str.isdigit, text)) > 4 * len(text):
            stray = re.search(r'[^0-9 ",|+]', text)
            fault = f"line {nodes[0].line}: the string holds {stray.group() if stray else text[:9]!r} among its digits"
            self.arrays.append(SourceArray(name, nodes[0].line, nodes[-1].line, fault=fault))

    def _take_group(self, group: Group, name: str, before: list[Node], after: list[Node]) -> bool:
        """Whether the group is an array, even one with a fault."""
        items = rows_of_matrix(group) or group.items()
        is_index = group.text == "[" and bool(before) and is_name(before[-1]) and before[-1].text != "return"
        if (is_index or group.text == "(") and len(items) < 4:
            return False
        if len(items) == 1 and len(items[0]) > 3 and all(node.text[0].isdigit() for node in items[0]):
            items = [[node] for node in items[0]]
        # The last arm of a match is for every other word.
        items = [item for item in items if [node.text for node in item[:2]] != ["_", "=>"]]
        constants = self._with_filler(items)
        rows = [row_of(item, constants) for item in items]
        unread = [item for item, row in zip(items, rows, strict=True) if row is None]
        if not items or 2 * len(unread) >= len(items) or (len(items) == 1 and len(items[0]) > 1):
            return False
        if unread and group.text == "(" and len(items) < _FEWEST_ARGUMENTS:
            return False
        array = SourceArray(name, group.line, group.last_line or group.line, entries=len(items))
        array.is_part = _goes_on(after) or any(node.text == "+" for node in before[-1:])
        array.has_commas = any(node.text in (",", ";") for node in group.nodes)
        if unread:
            line, text = (unread[0][0].line, spelled(unread[0])) if unread[0] else (group.line, ",,")
            array.fault = f"line {line}: {text[:40]!r} is not a number; write it as one"
            if text.startswith("#"):
                array.fault = f"line {line}: the preprocessor decides what is in it; write out the entries that count"
        elif group.last_line is None:
            array.fault = f"line {group.line}: its bracket never closes"
        else:
            array.rows = [row for row in rows if row]
        self.arrays.append(array)
        return True

    def _with_filler(self, items: list[list[Node]]) -> dict[str, Value]:
        """One name that is defined elsewhere and used again and again can only be a filler."""
        names = Counter(item[0].text for item in items if len(item) == 1 and is_name(item[0]))
        unknown = [name for name in names if value_of([Token(name, 0)], self.constants) is None]
        if len(unknown) == 1 and 1 < names[unknown[0]] < len(items) - 3:
            return self.constants | {unknown[0]: Value("-1", "decimal", 0)}
        return self.constants


def _paired_by_statements(code: str, constants: dict[str, Value]) -> list[SourceArray]:
    """Statements that are many lines apart belong to different runs."""
    runs: dict[str, list[list[list[Value]]]] = defaultdict(lambda: [[]])
    for pattern in _STATEMENTS:
        line, offset = 1, 0
        for statement in pattern.finditer(code):
            line, offset = line + code.count("\n", offset, statement.start()), statement.start()
            values = (value_of(parse(text).nodes, constants) for text in statement.groups()[1:])
            pair = [value._replace(line=line) for value in values if value]
            named = runs[statement[1] or "case"]
            if named[-1] and line > named[-1][-1][0].line + _LONGEST_GAP:
                named.append([])
            if len(pair) == 2:
                named[-1].append(pair)
    return [
        SourceArray(name, rows[0][0].line, rows[-1][0].line, rows, is_part=True)
        for name, named in runs.items()
        for rows in named
        if len(rows) >= _FEWEST_PAIRS
    ]


def _declared_name(before: list[Node]) -> str:
    """The name in `int ring[20] PROGMEM`, `const RING: [u8; 20]`, `ring: list[int]` and the like."""
    declaration: list[Node] = []
    for node in reversed(before):
        if node.text in (";", ",", "{") or (declaration and node.line < before[-1].line):
            break
        declaration.insert(0, node)
    texts = [node.text for node in declaration]
    if ":" in texts:
        declaration = declaration[: texts.index(":")]
    names = [node.text for node in declaration if is_name(node) and not _NOT_NAMES.fullmatch(node.text)]
    sized = [a.text for a, b in pairwise(declaration) if b.text == "[" and a.text in names]
    return (sized or names or ["array"])[-1]


def _expression(nodes: list[Node], start: int) -> list[Node]:
    end = start
    while end < min(len(nodes), start + _LONGEST_DECLARATION) and nodes[end].text not in (";", ","):
        if nodes[end].line != nodes[start].line:
            break
        end += 1
    return nodes[start:end]


def _starts_statement(node: Node, before: list[Node]) -> bool:
    return not before or (before[-1].line < node.line and before[-1].text not in _ASSIGNMENTS)


def _end_of_strings(nodes: list[Node], index: int) -> int:
    while index < len(nodes):
        ahead = index + 1 if nodes[index].text == "+" else index
        if ahead == len(nodes) or not is_string(nodes[ahead]):
            break
        index = ahead + 1
    return index


def _goes_on(after: list[Node]) -> bool:
    return any(node.text in ("+", "*", "[") for node in after)
