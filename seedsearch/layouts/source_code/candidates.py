"""The arrays of a source file as grids, for the layouts to try."""

import re
from dataclasses import replace
from itertools import groupby

from ...files.contents import Listing
from ...files.grid import Grid
from ...files.hints import Hints
from ...files.markup import ROW_BREAK
from ...files.text import excerpt
from ...files.tidying import POSITION_NAME, Tidied
from ..attempts import Candidate
from ..heads import count_of, heads_of
from ..numbers import MAX_BITS
from .arrays import SourceArray
from .literals import Value

_MOST_ARRAYS = 200
_MOST_PARTNERS = 3
_HEADS_NAME = re.compile(r"(?i)head|sensor|offset")
_ANGLES_NAME = re.compile(r"(?i)angle|deg")


def candidates_in(arrays: list[SourceArray], constants: dict[str, Value], hints: Hints) -> list[Candidate]:
    """A candidate for each array, and one more for each array of heads or positions that could go with it."""
    readable = [array for array in arrays if array.rows]
    wanted = _worth_trying(
        _without_exported_tables(readable) if hints.array is None else [_named(arrays, hints.array)], hints
    )
    heads = [array for array in readable if _is_list_of_heads(array)][:_MOST_PARTNERS]
    tracks = [array for array in wanted if "track" in array.name.lower()] or wanted
    candidates = []
    for array in wanted:
        notes = [f"from {excerpt(array.name)} on line {array.line}"]
        if others := [excerpt(other.name) for other in arrays if other is not array and _size(other) >= 4]:
            notes.append(f"not from {others[0]}" + (f" or {len(others) - 1} more" if len(others) > 1 else ""))
        is_unique = sum(other.name == array.name for other in arrays) == 1 and array.name.isidentifier()
        flag = None if hints.array else array.name if is_unique else str(array.line)
        doubt = f"give --array {flag}, if that is all of it" if array.is_part and flag else None
        candidate = Candidate(_grid(_by_lines(array.rows)), hints, notes, flag, doubt, is_alone=not (others and flag))
        candidates.append(candidate)
        if hints.heads is None and hints.layout in (None, "track") and any(array is track for track in tracks):
            candidates += [_with_heads(candidate, each, constants) for each in heads if each is not array]
    return candidates + [_with_positions(*pair, hints) for pair in _parallel_arrays(wanted)]


def _worth_trying(arrays: list[SourceArray], hints: Hints) -> list[SourceArray]:
    """Tiny arrays, and a list of the heads that the flags already give, count only if there is nothing else."""
    heads = heads_of(hints)
    head_count = None if heads is None else count_of(heads)
    if len(arrays) > 1 and 1 in (hints.n, hints.bits, head_count):
        raise ValueError("any array of different numbers is a code with one head; give --array NAME")
    arrays = [array for array in arrays if _size(array) >= 4] or arrays
    arrays = [array for array in arrays if not (len(array.rows) == head_count and _is_list_of_heads(array))] or arrays
    if len(arrays) > _MOST_ARRAYS:
        raise ValueError(f"the source has more arrays than the limit of {_MOST_ARRAYS}; give --array NAME")
    return arrays


def _parallel_arrays(arrays: list[SourceArray]) -> list[tuple[SourceArray, SourceArray]]:
    """Pairs of flat arrays of one length, of which only the second is named for positions or angles."""
    flat = [array for array in arrays if len(array.rows) >= 6 and all(len(row) == 1 for row in array.rows)]
    positions = [array for array in flat if POSITION_NAME.search(array.name.lower().replace("_", " "))]
    words = [array for array in flat if not any(array is each for each in positions)]
    pairs = [(one, other) for one in words for other in positions if len(one.rows) == len(other.rows)]
    return pairs[:_MOST_PARTNERS]


def _with_positions(words: SourceArray, positions: SourceArray, hints: Hints) -> Candidate:
    rows = [word + position for word, position in zip(words.rows, positions.rows, strict=True)]
    notes = [f"from {excerpt(words.name)} on line {words.line}", f"with the positions in {excerpt(positions.name)}"]
    return Candidate(_grid(rows), hints, notes, doubt="write each word beside its position", is_alone=False)


def _without_exported_tables(arrays: list[SourceArray]) -> list[SourceArray]:
    """A header from `export`, even pasted in, has tables that only serve its track, such as wheel_sorted."""
    names = {array.name.lower() for array in arrays}
    stems = [name.removesuffix("track") for name in names if name.endswith("track")]
    serving = {stem + end for stem in stems if stem + "heads" in names for end in ("heads", "sorted")}
    return [array for array in arrays if array.name.lower() not in serving]


def fault_of(array: SourceArray) -> str:
    return f"{excerpt(array.name)} cannot be read: {array.fault}"


def require_no_spoiled_twin(arrays: list[SourceArray], code: Listing) -> None:
    """A driver's other table may have a slip that stops it from being read at all, and so from being called broken."""
    is_binary = code.m == 2 and code.n <= MAX_BITS
    numbers = [str(int("".join(map(str, word)), 2)) for word in code.words.tolist()] if is_binary else []
    for array in arrays:
        if array.fault and array.entries in (len(code), 2**code.n):
            raise ValueError(f"{fault_of(array)}, or give --array to choose another")
        if len(array.rows) == len(numbers) > 10:
            slips = [row[0] for row, number in zip(array.rows, numbers, strict=True) if row[0].in_decimal() != number]
            if 0 < len(slips) <= 2:
                raise ValueError(
                    f"{excerpt(array.name)} lists the words of a valid code in this file, but for "
                    f"{excerpt(slips[0].digits)} on line {slips[0].line}; correct it, or give --array to choose one"
                )


def _named(arrays: list[SourceArray], name: str) -> SourceArray:
    found = [array for array in arrays if str(name) in (array.name, str(array.line))]
    if len(found) != 1:
        listed = ", ".join(f"{array.name} (line {array.line})" for array in (found or arrays)[:10])
        raise ValueError(f"--array must give the name or the line of just one of {listed}")
    if found[0].fault:
        raise ValueError(fault_of(found[0]))
    return found[0]


def _size(array: SourceArray) -> int:
    if array.fault:
        return 4
    return len(array.rows) if len(array.rows) > 1 else sum(len(value.digits) for value in array.rows[0])


def _is_list_of_heads(array: SourceArray) -> bool:
    plain = all(len(row) == 1 and row[0].kind == "decimal" and row[0].digits.isdigit() for row in array.rows)
    return plain and bool(_HEADS_NAME.search(array.name)) and "pin" not in array.name.lower()


def _with_heads(candidate: Candidate, heads: SourceArray, constants: dict[str, Value]) -> Candidate:
    """A constant such as WHEEL_LEVELS gives the alphabet."""
    offsets = tuple(int(row[0].digits) for row in heads.rows)
    levels = [value.in_decimal() for name, value in constants.items() if name.upper().endswith("LEVELS")]
    m = int(levels[0]) if len(levels) == 1 and levels[0].isdigit() and 2 <= int(levels[0]) <= 1000 else None
    unit = "deg" if _ANGLES_NAME.search(heads.name) else ""
    spelled = ",".join(map(str, offsets)) + unit
    hints = replace(candidate.hints, heads=spelled if unit else offsets, layout="track", m=candidate.hints.m or m)
    notes = [*candidate.notes, f"with the heads in {excerpt(heads.name)}"]
    return replace(candidate, hints=hints, notes=notes, doubt=f"give --heads {spelled}")


def _by_lines(rows: list[list[Value]]) -> list[list[Value]]:
    """A flat array of symbols, with as many on each line, may be a table: a word or a coordinate to a line."""
    if any(len(row) > 1 or row[0].kind != "decimal" for row in rows):
        return rows
    lines = [list(values) for _, values in groupby((row[0] for row in rows), lambda value: value.line)]
    is_table = len(lines) > 1 and len({len(line) for line in lines}) == 1 and len(lines[0]) > 1
    return lines if is_table and all(len(value.digits) == 1 for line in lines for value in line[1:]) else rows


def _grid(rows: list[list[Value]]) -> Grid:
    """Each row keeps its line. Binary literals stay digits if all are binary, so that their widths are kept."""
    values = [value for row in rows for value in row]
    kinds = {value.kind for value in values}
    all_binary = kinds == {"binary"} and len(values) == len(rows)
    width = max(len(value.digits) for value in values)
    is_octal = _has_octal(values)
    parts, line = [], 1
    for row in rows:
        parts.append("\n" * (row[0].line - line))
        line = max(line, row[0].line)
        cells = (value.digits.zfill(width) if all_binary else _decimal(value, is_octal) for value in row)
        parts.append(" ".join(cells) + ROW_BREAK)
    tidied = Tidied(re.sub("[,|]", " ", "".join(parts)).encode())
    if all_binary:
        tidied.binary_literals = len(values)
    elif is_octal or kinds & {"binary", "hex"}:
        tidied.hex_literals = len(values)
    return Grid(tidied)


def _has_octal(values: list[Value]) -> bool:
    """A leading zero marks an octal number, unless the entries are plainly words of digits or padded decimals."""
    padded = "".join(
        value.digits for value in values if value.kind == "decimal" and re.fullmatch(r"0\d+", value.digits)
    )
    all_as_wide = len({len(value.digits) for value in values}) == 1
    looks_padded = all_as_wide and not all(value.digits.startswith("0") for value in values)
    return bool(padded) and "1" < max(padded) < "8" and not looks_padded


def _decimal(value: Value, is_octal: bool) -> str:
    if is_octal and value.kind == "decimal" and re.fullmatch(r"0\d+", value.digits):
        return str(int(value.digits, 8))
    return value.in_decimal()
