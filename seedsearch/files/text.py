"""Bytes to text and to JSON, in the one place that knows how files are encoded."""

import codecs
import json
import re
from pathlib import Path
from typing import Any

MAX_FILE_BYTES = 300_000_000

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def encoding_of(start: bytes) -> str:
    for mark, encoding in _MARKS:
        if start.startswith(mark):
            return encoding
    if len(start) > 1 and (start[0] == 0) != (start[1] == 0):
        return "utf-16-le" if start[0] else "utf-16-be"
    return "utf-8-sig"


def read_text(path: Path) -> str:
    too_large = ValueError(f"the file is past the limit of {MAX_FILE_BYTES // 10**6} MB")
    if path.stat().st_size > MAX_FILE_BYTES:
        raise too_large
    with path.open("rb") as file:
        data = file.read(MAX_FILE_BYTES + 1)
    if len(data) > MAX_FILE_BYTES:
        raise too_large
    try:
        text = data.decode(encoding_of(data))
    except UnicodeDecodeError:
        # Digits are the same in every legacy code page, so only titles can come out wrong.
        text = data.decode("cp1252", errors="replace")
    if "\0" in text:
        raise ValueError("this is not a text file; save it as plain text or CSV")
    text = text.replace("\r\n", "\n").replace("\r", "\n").replace("\ufeff", "").rstrip("\x1a")
    return re.sub("(?m)^```.*", "", text) if "```" in text else text


def parse_json(text: str) -> dict[str, Any] | None:
    """The JSON object that the text holds, after any title lines; None if it is not JSON."""
    start = re.search(r"""^[ \t]*\{\s*(["'“}]|\Z)""", text[:4096], re.MULTILINE)
    if not start:
        return None
    try:
        padded = "\n" * text.count("\n", 0, start.start()) + text[start.start() :]
        data: dict[str, Any] = json.loads(padded, object_pairs_hook=_without_repeats, parse_int=_short_integer)
    except json.JSONDecodeError as error:
        raise ValueError(f"line {error.lineno}: the JSON is damaged or cut short ({error.msg})") from None
    except RecursionError:
        raise ValueError("the JSON is nested too deeply to be a file of this program") from None
    return data


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    data = {}
    for key, value in pairs:
        if key in data:
            raise ValueError(f"the JSON key {excerpt(key)} comes twice; keep one")
        data[key] = value
    return data


def _short_integer(digits: str) -> int:
    if len(digits) > 4000:
        raise ValueError(f"a number in the JSON has {len(digits):,} digits, which is past every limit")
    return int(digits)


def excerpt(text: str) -> str:
    """A user's text, quoted and cut to fit a message."""
    return repr(text if len(text) <= 40 else text[:37] + "...")
