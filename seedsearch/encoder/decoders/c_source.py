"""Read the constants and the tables of one of our C headers. The rest of its code is not looked at."""

import re
from typing import cast

import numpy as np

from .parsed import DamagedError, Parsed
from .texts import Stated

_SIGNATURE = "A single-track Gray code, written by seedsearch"
_STRING = r""""(?:\\.|[^"\\\n])*+"|'(?:\\.|[^'\\\n])*+'"""
_STRING_OR_COMMENT = re.compile(rf"{_STRING}|//[^\n]*+|/\*(?s:.*?)(?:\*/|\Z)")

_NUMBER = r"\s*+(?:[1-9][0-9]{0,8}+|0[xX][0-9a-fA-F]{1,8}+|0)[uUlL]{0,2}+\s*+"
_NUMBERS = re.compile(rf"{_NUMBER}(?:,{_NUMBER})*+")


def header_names(text: str) -> list[str]:
    """The prefix of each header in the text. It has a header's macros, and all its tables or its opening sentence."""
    if "_track" not in text:
        return []
    prefixes = {prefix.lower() for prefix in re.findall(r"define\s+(\w+)_(?:LEVELS|INVALID)\b", text)}
    tables = ("track",) if _SIGNATURE in text else ("track", "heads", "sorted")
    return [name for name in prefixes if all(f"{name}_{table}" in text for table in tables)]


def parse_c(text: str) -> Parsed:
    names = header_names(text)
    if len(names) > 1:
        raise DamagedError("the file holds more than one")
    name = names[0]
    code = _uncommented(text)

    def table(suffix: str) -> list[int]:
        # A pattern that begins with plain text is found far faster than one that begins with \b.
        bodies = re.findall(rf"{name}_{suffix}(?<!\w{name}_{suffix})\b[^=;{{}}#]*+=\s*+\{{([^{{}}]*+)\}}", code)
        return _numbers(_only(bodies, f"{name}_{suffix}"), f"{name}_{suffix}")

    tables = {"track": table("track"), "sorted": table("sorted")}
    heads = table("heads")
    # Not every header has these two.
    if f"{name}_heads_in_flash" in code and table("heads_in_flash") != heads:
        raise DamagedError(f"{name}_heads and {name}_heads_in_flash differ")
    if f"{name}_blocks" in code:
        tables["blocks"] = table("blocks")
    return Parsed(_constants(code, name, heads, has_estimate="blocks" in tables), tables, f"{name}_track")


def _uncommented(text: str) -> str:
    lines = re.sub(r"\r\n?", "\n", text)
    return _STRING_OR_COMMENT.sub(
        lambda match: " " if match[0][0] == "/" else match[0], re.sub(r"\\[ \t]*\n", "", lines)
    )


def _constants(code: str, name: str, heads: list[int], has_estimate: bool) -> Stated:
    directives = "\n".join(line for line in code.split("\n") if "#" in line)

    def defined(suffix: str) -> str:
        macro = f"{name.upper()}_{suffix}"
        return _only(re.findall(rf"(?m)^[ \t]*#[ \t]*define[ \t]+{macro}\b(.*)", directives), macro).strip()

    def number(suffix: str) -> int:
        return _number(defined(suffix), f"{name.upper()}_{suffix}")

    sizes = number("LEVELS"), number("HEADS"), number("POSITIONS")
    if not has_estimate:
        return Stated(name, *sizes, heads, order=range(len(heads)))
    return Stated(
        name,
        *sizes,
        heads,
        order=_numbers(defined("WIRED_ORDER").strip("{}"), f"{name.upper()}_WIRED_ORDER"),
        span=number("SPAN"),
        spread=number("SPREAD") if f"{name.upper()}_SPREAD" in code and f"{name}_suspects" in code else 1,
        fingerprint=defined("FINGERPRINT").strip('"'),
        invert=bool(number("WIRED_INVERT")),
        zero=number("WIRED_ZERO"),
        clockwise=bool(number("WIRED_CLOCKWISE")),
    )


def _only(definitions: list[str], name: str) -> str:
    if len(definitions) != 1:
        raise DamagedError(f"{name} is defined more than once" if definitions else f"{name} is missing or cut short")
    return definitions[0]


def _numbers(text: str, name: str) -> list[int]:
    return _listed(text.strip().removesuffix(","), f"an entry of {name}")


def _number(text: str, what: str) -> int:
    if "," in text:
        raise DamagedError(f"{what} is not a plain number")
    return _listed(text, what)[0]


def _listed(text: str, what: str) -> list[int]:
    """One match checks all the numbers, since a table may have a million."""
    if not _NUMBERS.fullmatch(text):
        raise DamagedError(f"{what} is not a plain number")
    entries = text.lower().replace("u", "").replace("l", "")
    # numpy reads only decimals, and knows only the commonest kinds of space.
    if entries.encode().translate(None, b"0123456789, \t\n"):
        return [int(entry.strip(), 0) for entry in entries.split(",")]
    return cast(list[int], np.fromstring(entries, np.int64, sep=",").tolist())
