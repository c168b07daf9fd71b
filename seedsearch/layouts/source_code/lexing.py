"""Source code without its comments. Pygments knows where the comments and strings of each language are."""

import codecs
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
_FROM_HEX = re.compile(r'\.\s*fromhex\s*\(\s*((?:"[0-9a-fA-F ]*+"\s*+)++),?\s*\)')
# Marks each end of an array that was a string of bytes, so that strings side by side can be joined.
_SEAM = "\0"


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
    code = re.sub(rf"{_SEAM}\]([\s\\]*)\[{_SEAM}", r",\1", "".join(parts)).replace(_SEAM, "")
    code = _DEFINE.sub(_as_assignment, _FROM_HEX.sub(_as_bytes, code))
    return _DIRECTIVE.sub(_without_directive, code).replace("\\\n", " \n")


def _language(text: str, file_name: str) -> str:
    if language := _LANGUAGES.get(PurePath(file_name).suffix.lower()):
        return language
    if re.search(r"\b(const|static|let)( mut)? \w+ ?: ?[\[&]", text):
        return "rust"
    if re.search(r"\b(const|let|var) \w+ ?= ?`", text):
        return "javascript"
    return _C_FAMILY if re.search(r"(?m); *$|^\s*//|/\*|^ *#(define|include)\b", text) else "python"


def _kind(token: _TokenType) -> str:
    if is_token_subtype(token, String):
        return "string"
    return "comment" if is_token_subtype(token, Comment) and not is_token_subtype(token, Comment.Preproc) else "code"


def _plain_strings(written: str) -> str:
    """Escaped bytes become an array. Other strings keep only what could be digits, separators or a name."""
    strings = []
    for prefix, _, content in _QUOTED.findall(written) or [("", "", "?")]:
        if data := _escaped_bytes(prefix, content):
            strings.append(f"[{_SEAM}{','.join(map(hex, data))}{_SEAM}]")
        else:
            spaced = re.sub(r"\\[nrt]|\s", " ", re.sub(r"\\\n\s*", "", content))
            strings.append('"' + re.sub(r"[^\w ,|.-]", "?", spaced) + '"')
    return " ".join(strings)


def _escaped_bytes(prefix: str, content: str) -> bytes:
    """Empty unless the string is all \\x escapes, or is bytes as Python prints them."""
    as_printed = prefix in ("b", "B") and "\\x" in content
    pattern = r"""(\\x[0-9a-fA-F]{2}|\\[tnr\\'"]|[ -\[\]-~])+""" if as_printed else r"(\\x[0-9a-fA-F]{2})+"
    return codecs.decode(content, "unicode_escape").encode("latin-1") if re.fullmatch(pattern, content) else b""


def _as_bytes(from_hex: re.Match[str]) -> str:
    pairs = re.findall("[0-9a-fA-F]{1,2}", from_hex[1])
    return "([" + ",".join(f"0x{pair}" for pair in pairs) + "])" + "\n" * from_hex.group().count("\n")


def _as_assignment(define: re.Match[str]) -> str:
    name, body = define.groups()
    is_list = "," in body and not body.lstrip(" \t\\\n").startswith(("{", "(", '"'))
    return f"; {name} = {{{body}}};" if is_list else f"; {name} = {body};"


def _without_directive(directive: re.Match[str]) -> str:
    """A # is left for a condition or an inclusion, so that an array with one in it is not taken to be whole."""
    return ("#" if directive[1].startswith(("if", "el", "include")) else "") + "\n" * directive.group().count("\n")
