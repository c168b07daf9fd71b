"""Source code without its comments. Pygments knows where the comments and strings of each language are."""

import re
from itertools import groupby
from pathlib import PurePath

from pygments.lexers import get_lexer_by_name
from pygments.token import Comment, String, _TokenType, is_token_subtype

_C_FAMILY = "c"
_LANGUAGES = {
    ".py": "python",
    ".rs": "rust",
    ".js": "javascript",
    ".ts": "typescript",
    ".go": "go",
    ".java": "java",
    ".lua": "lua",
    ".rb": "ruby",
    ".v": "verilog",
    ".sv": "systemverilog",
    ".vhd": "vhdl",
    ".lean": "lean",
} | dict.fromkeys((".c", ".h", ".cc", ".cpp", ".hpp", ".ino", ".pde", ".cs", ".scad"), _C_FAMILY)

_DEFINE = re.compile(r"(?m)^[ \t]*#[ \t]*define[ \t]+(\w+)[ \t]((?:.*\\\n)*.*)")
_DIRECTIVE = re.compile(r"(?m)^[ \t]*#[ \t]*(\w*)(?:.*\\\n)*.*")
_QUOTED = re.compile(r"""(?s)([a-zA-Z]{0,2})#*("{3}|'{3}|["'`])(.*?)\2#*""")


def bare_code(text: str, file_name: str) -> str:
    """The code on the same lines, with no comments, every string in plain quotes, and each #define as an assignment."""
    lexer = get_lexer_by_name(_language(text, file_name), stripnl=False)
    parts = []
    for kind, tokens in groupby(lexer.get_tokens(text), key=lambda token: _kind(token[0])):
        written = "".join(value for _, value in tokens)
        if kind == "code":
            parts.append(written)
        else:
            parts.append((_plain_strings(written) if kind == "string" else " ") + "\n" * written.count("\n"))
    code = _DEFINE.sub(_as_assignment, "".join(parts))
    return _DIRECTIVE.sub(_without_directive, code).replace("\\\n", " \n")


def _language(text: str, file_name: str) -> str:
    if language := _LANGUAGES.get(PurePath(file_name).suffix.lower()):
        return language
    if re.search(r"\b(const|static|let)( mut)? \w+ ?: ?[\[&]", text):
        return "rust"
    return _C_FAMILY if re.search(r"(?m); *$|^\s*//|/\*|^ *#(define|include)\b", text) else "python"


def _kind(token: _TokenType) -> str:
    if is_token_subtype(token, String):
        return "string"
    return "comment" if is_token_subtype(token, Comment) and not is_token_subtype(token, Comment.Preproc) else "code"


def _plain_strings(written: str) -> str:
    """Escaped bytes become an array. Other strings keep only what could be digits, separators or a name."""
    strings = []
    for _, _, content in _QUOTED.findall(written) or [("", "", "?")]:
        if re.fullmatch(r"(\\x[0-9a-fA-F]{2})+", content):
            strings.append("[" + content.replace("\\x", ",0x")[1:] + "]")
        else:
            spaced = re.sub(r"\\[nrt]|\s", " ", re.sub(r"\\\n\s*", "", content))
            strings.append('"' + re.sub(r"[^\w ,|.-]", "?", spaced) + '"')
    return " ".join(strings)


def _as_assignment(define: re.Match[str]) -> str:
    name, body = define.groups()
    is_list = "," in body and not body.lstrip(" \t\\\n").startswith(("{", "(", '"'))
    return f"; {name} = {{{body}}};" if is_list else f"; {name} = {body};"


def _without_directive(directive: re.Match[str]) -> str:
    """A # is left for a condition, so that an array with two branches in it is not read as one."""
    return ("#" if directive[1].startswith(("if", "el")) else "") + "\n" * directive.group().count("\n")
