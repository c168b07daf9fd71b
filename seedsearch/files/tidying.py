"""Setting aside what surrounds the numbers in a text file: comments, titles, notes and typography."""

import re
import unicodedata
from typing import NamedTuple

from .text import excerpt

_SEPARATORS = b"\t\f\v,;|:&=~\\\"'`()[]{}"
_SPACES = bytes.maketrans(_SEPARATORS, b" " * len(_SEPARATORS))
_TYPOGRAPHY = dict.fromkeys(map(ord, "°º˚\u200b\u2060"), "") | dict.fromkeys(map(ord, "“”„\u2018\u2019"), '"')
# Each pattern costs a pass over the file, so it is tried only if the text holds the sign before it.
_CLUTTER = (
    ("\\", r"(?m)^[ \t]*\\[a-zA-Z\[\]].*", ""),  # LaTeX around rows copied from a paper
    ("$", r"\$", ""),
    ("//", "//.*", ""),
    ("->", "->", " "),
    ("--", r"(?m)^[-|:+= \t]+$", ""),  # the rule under a header
    ("deg", r"(?<=\d) ?deg\b", ""),
    ("0b", r"\b0b(?=[01])", ""),
    ("[[", r"\], *\[", "\n"),  # a list of lists on one line
)
_FIRST_ROW = re.compile(r"(?m)^[^\w\n]*\d(?:[^\w\n]|\d)*+$")
_MISTYPED_WORD = re.compile(r"\W*(\d+[a-zA-Z]\d*|[a-zA-Z]\d{2,})\W*")
_SPREADSHEET_ERROR = re.compile(r"#(N/A|DIV/0!|NAME\?|(VALUE|REF|NUM|NULL)!)")
_LABEL = re.compile(r'(?m)^[ "]*[a-zA-Z][\w ]*"?[:,;\t](?=[^\w\n]*\d(?:[^\w\n]|\d)*+$)')
POSITION_NAME = re.compile(r"pos|index|angle|\bdeg|\b(idx|step|sector|row|no|nr)\b")
_NOTE = re.compile(r'(?m)^([^\w\n]*\d(?:[^\w\n]|\d)*?)[,;\t] *"?[a-zA-Z].*')


class Tidied(NamedTuple):
    """`numbers` holds only numbers and spaces, on the lines where the file has them."""

    numbers: bytes
    titles: list[str]
    comments: list[str]


def tidy(text: str) -> Tidied:
    if not text.isascii():
        text = unicodedata.normalize("NFKC", text.translate(_TYPOGRAPHY))
    if "#" in text and (failed := _SPREADSHEET_ERROR.search(text)):
        raise ValueError(
            f"line {_line_of(text, failed.start())}: {failed.group()} is a spreadsheet's error; correct it"
        )
    comments = re.findall("#.*", text)
    text = re.sub("#.*", "", text) if comments else text
    for sign, pattern, replacement in _CLUTTER:
        text = re.sub(pattern, replacement, text) if sign in text else text
    try:
        return Tidied(*_numbers_and_titles(text), comments)
    except ValueError:
        # Words before the numbers of a row are its label, and words after them a note.
        bare = _LABEL.sub("", _NOTE.sub(r"\1", text))
        if bare == text:
            raise
        return Tidied(*_numbers_and_titles(bare), comments)


def _numbers_and_titles(text: str) -> tuple[bytes, list[str]]:
    first_row = _FIRST_ROW.search(text)
    if not first_row:
        digit = re.search(r"(?m)^[^\w\n]*\d", text)
        raise _unreadable(text, digit.start()) if digit else ValueError("no words found")
    above = text[: first_row.start()].split("\n")[:-1]
    for number, line in enumerate(above):
        if _is_damaged_row(line, first_row.group()):
            raise _unreadable("\n" * number + line, number)

    body = "\n" * len(above) + text[first_row.start() :]
    # Decimal commas, where commas cannot be what separates the cells.
    if "," in body and '"' in body:
        body = re.sub(r'"(\d+),(\d+)"', r"\1.\2", body)
    if "," in body and (";" in body or "\t" in body):
        body = re.sub(r"(?<![^;\t\n]) *(\d+),(\d+) *(?![^;\t\n])", r"\1.\2", body)
    if ".0" in body:
        body = re.sub(r"(?<=\d)\.0+(?![\d.eE])", "", body)
    numbers = body.encode("ascii", errors="replace").translate(_SPACES)
    if stray := numbers.translate(None, b"0123456789.- \n"):
        raise _unreadable(body, numbers.index(stray[:1]))
    return numbers, [line for line in above if re.search(r"\w", line)]


def _is_damaged_row(line: str, first_row: str) -> bool:
    """Whether a line above the first clean row is too like it to pass for a title."""
    separator = "[,;\t|]" if re.search("[,;\t|]", first_row) else " +"
    cells, clean = ([cell.strip(" \"'") for cell in re.split(separator, row.strip())] for row in (line, first_row))
    if len(cells) > 1 and POSITION_NAME.match(cells[0].lower()):
        return False
    alike = sum(a.isdigit() and len(a) >= len(b) - 1 for a, b in zip(cells, clean, strict=False))
    if _MISTYPED_WORD.fullmatch(line) or (1 < len(clean) <= len(cells) and 2 * alike >= len(cells)):
        return True
    # A word or a stretch of track, with text beside it. A year or a size in a title has other digits.
    digits = max(re.findall(r"\d+", first_row), key=len)
    return len(digits) > 3 and bool(re.search(rf"(?<!\d)[01{''.join(set(digits))}]{{{min(len(digits), 12)},}}", line))


def _unreadable(text: str, offset: int) -> ValueError:
    line = text[text.rfind("\n", 0, offset) + 1 :].partition("\n")[0].strip()
    cause = "holds something other than digits and separators; correct it, or start a remark with #"
    if re.search(r"\d[eE]\+?\d", line):
        cause = "is in scientific notation, as a spreadsheet writes a long word; save that column as text"
    return ValueError(f"line {_line_of(text, offset)}: {excerpt(line)} {cause}")


def _line_of(text: str, offset: int) -> int:
    return text.count("\n", 0, offset) + 1
