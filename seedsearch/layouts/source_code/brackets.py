"""Code as tokens, nested by their brackets."""

import re
from dataclasses import dataclass, field
from typing import NamedTuple

_TOKEN = re.compile(r""""[^"\n]*"|\d[\w']*(?:\.\d*\w*)?|\w+|=>|[:=!<>+*|&-]=|<<|>>|<-(?=\s)|::|\n|\S""")
_CLOSERS = {"(": ")", "[": "]", "{": "}"}
_DEEPEST = 100


class Token(NamedTuple):
    text: str
    line: int


@dataclass
class Group:
    """What stands between a pair of brackets. `text` is the opening one, and `last_line` is None if it never closes."""

    text: str
    line: int
    last_line: int | None = None
    nodes: list["Token | Group"] = field(default_factory=list)

    def items(self) -> list[list["Token | Group"]]:
        """The nodes between commas. A comma may follow the last."""
        items: list[list[Token | Group]] = [[]]
        for node in self.nodes:
            if node.text == ",":
                items.append([])
            else:
                items[-1].append(node)
        return items if items[-1] else items[:-1]


Node = Token | Group


def parse(code: str) -> Group:
    """A closing bracket that matches nothing is kept as a token."""
    stack, line = [Group("", 1)], 1
    for text in _TOKEN.findall(code):
        if text == "\n":
            line += 1
        elif text in _CLOSERS:
            if len(stack) > _DEEPEST:
                raise ValueError(f"line {line}: brackets are nested past the limit of {_DEEPEST}")
            group = Group(text, line)
            stack[-1].nodes.append(group)
            stack.append(group)
        elif text == _CLOSERS.get(stack[-1].text):
            stack.pop().last_line = line
        else:
            stack[-1].nodes.append(Token(text, line))
    return stack[0]


def spelled(nodes: list[Node]) -> str:
    return " ".join(
        node.text + spelled(node.nodes) + _CLOSERS[node.text] if isinstance(node, Group) else node.text
        for node in nodes
    )


def is_name(node: Node) -> bool:
    return node.text.isidentifier()


def is_string(node: Node) -> bool:
    return len(node.text) > 1 and node.text.startswith('"')
