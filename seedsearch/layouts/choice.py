"""From a path, or the name of a shipped seed, to what the file says."""

import os
from contextlib import suppress
from copy import copy
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np

import seeds
from constructions.words import check_size

from ..files import codefile
from ..files.contents import Hints, Listing
from ..files.grid import Grid
from ..files.paths import PathLike
from ..files.recipes import Recipe
from ..files.tables import read_rows, stated_parameters
from ..files.text import excerpt, parse_json, read_text
from .tracks import read_json_track, read_track
from .words import read_words


def read_source(source: PathLike, hints: Hints) -> tuple[Recipe | Listing, str]:
    """The contents, and a line that says how they were read."""
    path = Path("/dev/stdin" if source == "-" else source)
    if not path.is_file() and os.fspath(source) in seeds.names():
        path = seeds.path(os.fspath(source))
    if not path.exists() or path.is_dir():
        raise FileNotFoundError(
            f"{os.fspath(source)} is {'a folder' if path.exists() else 'not found'}: give a file, "
            "or the name of a shipped seed (example1, m4, or p3, p5, p7, ... p97)"
        )
    notes: list[str] = []
    text = read_text(path)
    if text.startswith(("<svg", "<?xml", "/*")):
        raise ValueError("a drawing or a C header cannot be read back; give the code file, or its csv or json export")
    data = parse_json(text)
    contents = _from_text(Grid(text), hints, notes) if data is None else _from_json(data, hints, notes)
    return contents, ", ".join(notes)


def after_failure(read_as: str) -> str:
    """Rows with no parameter line read as words, and fail as words. Say so."""
    if read_as.startswith("words"):
        return f"{read_as} (rows of a seed need a first line such as # m=5 n=5, or in verify --m and --n)"
    return read_as


def _from_json(data: dict[str, Any], hints: Hints, notes: list[str]) -> Recipe | Listing:
    if data.get("format") in ("tower", codefile.FORMAT):
        notes.append("a tower certificate" if data["format"] == "tower" else "a code file")
        if hints != Hints():
            raise ValueError(f"this is {notes[0]}, which describes itself; leave out the flags on how to read it")
        return Recipe(data) if data["format"] == "tower" else codefile.read_code(data)
    if "track" in data:
        return read_json_track(data, hints, notes)
    found = f'its "format" is {excerpt(str(data["format"]))}' if "format" in data else 'it has no "format" or "track"'
    raise ValueError(f"this JSON is not a certificate, a code file or a track: {found}")


def _from_text(grid: Grid, hints: Hints, notes: list[str]) -> Recipe | Listing:
    marks = [name for name in ("heads", "bits", "layout") if getattr(hints, name) is not None]
    if len(marks) > 1:
        raise ValueError(f"--{marks[0]} and --{marks[1]} ask for different readings; give one")
    stated = {} if hints.bits or hints.layout else stated_parameters(grid)
    if hints.heads is not None and "shift" in stated:
        if hints.heads != stated["n"]:
            raise ValueError("this is a table of rows, not a track; leave out --heads")
        hints, marks = replace(hints, heads=None), []
    m, n = stated.get("m", hints.m), stated.get("n", hints.n)
    if hints.m not in (None, m) or hints.n not in (None, n):
        raise ValueError(f"the file states m={m} n={n}, which the flags contradict; leave them out")
    contents: Recipe | Listing
    if hints.heads is not None:
        if n not in (None, hints.heads if isinstance(hints.heads, int) else len(hints.heads)):
            raise ValueError(f"--heads contradicts n = {n}; give one of them")
        contents = _words_for_heads(grid, hints.heads, m, notes) or read_track(grid, hints.heads, m, notes)
    elif m is not None and n is not None and not marks and ("shift" in stated or _could_be_rows(grid, m, n)):
        notes.append("a table of rows" + ("" if "shift" in stated else " (for a list of words, give --layout words)"))
        contents = Recipe(read_rows(grid, m, n, stated.get("shift"), notes))
    else:
        contents = read_words(grid, Hints(m=m, n=n, bits=hints.bits, layout=hints.layout), notes)
    if grid.titles:
        notes.append(f"after {len(grid.titles)} title or header line" + "s" * (len(grid.titles) > 1))
    return contents


def _words_for_heads(grid: Grid, heads: object, m: int | None, notes: list[str]) -> Listing | None:
    """A count of heads may merely describe a list of words, which shows by being Gray in most steps."""
    if isinstance(heads, int) and 1 < heads <= len(grid.lines):
        own_notes: list[str] = []
        with suppress(ValueError):
            listed = read_words(copy(grid), Hints(m=m, n=heads), own_notes)
            if (
                np.median(np.count_nonzero(listed.words[1:] != listed.words[:-1], axis=1)) == 1
                and len(listed.words) >= 2 * heads
            ):
                notes += own_notes
                return listed
    return None


def _could_be_rows(grid: Grid, m: int, n: int) -> bool:
    """A table has at most one row for each SDS. Far more lines than that can only be words."""
    check_size(m, n)
    return bool(len(grid.lines) * m * n <= 2 * m**n)
