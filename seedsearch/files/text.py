"""Bytes to text and to JSON, in the one place that knows how files are encoded."""

import json
import math
import re
from typing import Any

from charset_normalizer import from_bytes

from seedsearch.arguments import excerpt

# UTF-16 and UTF-32 need their byte-order mark. Without it, a short list of digits can pass for Chinese in UTF-16.
_ENCODINGS = ["utf_8", "utf_16", "utf_32", "cp1252"]
_NOT_TEXT = "this is not a text file; save it as plain text or CSV, in UTF-8"


def encoding_of(opening: bytes) -> str:
    """The encoding of a text, from an opening that ends with a whole character."""
    # A table of digits and signs is noise beside prose, so no amount of noise rules an encoding out.
    match = from_bytes(opening, cp_isolation=_ENCODINGS, threshold=math.inf, preemptive_behaviour=False).best()
    if match is None:
        raise ValueError(_NOT_TEXT)
    return match.encoding


def decode(data: bytes, encoding: str) -> str:
    """Text with plain line ends, and no byte-order mark or Markdown fences."""
    text = data.decode(encoding, errors="replace")
    if "\0" in text:
        raise ValueError(_NOT_TEXT)
    # Python finds one character far sooner than several.
    text = text.replace("\r\n", "\n").replace("\r", "\n") if "\r" in text else text
    text = text.replace("\ufeff", "").rstrip("\x1a")
    return re.sub("(?m)^```.*", "", text) if "`" in text and "```" in text else text


def json_start(text: str) -> int | None:
    """Where a JSON object starts, after any title lines. A brace in a program, or of a Perl hash, starts none."""
    start = re.search(r"""^[ \t]*\{\s*(["'“](?![^:\n]*=>)|\}|\Z)""", text[:4096], re.MULTILINE)
    if start is None or re.search(r"(?m)([=(\[{]|\breturn)\s*\Z|;$|=.*[(\[{]\s*$", text[: start.start()]):
        return None
    return start.start()


def parse_json(text: str) -> dict[str, Any] | None:
    """The JSON object that the text holds, after any title lines; None if it is not JSON."""
    start = json_start(text)
    if start is None:
        return None
    try:
        padded = "\n" * text.count("\n", 0, start) + text[start:]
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


def line_at(text: str, offset: int) -> int:
    return text.count("\n", 0, offset) + 1
