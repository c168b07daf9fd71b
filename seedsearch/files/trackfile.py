"""Track files: the JSON that `export` writes, with a track and the offsets of its heads."""

import re
from typing import Any

import numpy as np

from constructions.integers import Array
from constructions.words import MAX_ALPHABET, check_size

from .columns import symbols
from .contents import Track, track_alphabet
from .grid import Grid
from .text import excerpt

FORMAT = "track"
VERSION = 1


def require_version(data: dict[str, Any]) -> None:
    if data.get("version") != VERSION:
        version = excerpt(str(data.get("version")))[1:-1]
        raise ValueError(f"this track file has version {version}, and this release reads version {VERSION}")


def read_track_file(data: dict[str, Any]) -> Track:
    m = stated_alphabet(data)
    cells, heads = stated_cells(data, m), stated_offsets(data["heads"])
    track = Track(cells, heads, track_alphabet(cells, m))
    check_size(track.m, track.n)
    require_stated_size(data, track)
    return track


def stated_alphabet(data: dict[str, Any]) -> int | None:
    if data.get("m") is not None and type(data["m"]) is not int:
        raise ValueError('"m" must be a whole number')
    return data.get("m")


def stated_cells(data: dict[str, Any], m: int | None) -> Array:
    """Each number in a list is one cell. A string has a digit for each cell, unless it separates every cell."""
    track = data.get("track")
    if isinstance(track, list) and track and all(isinstance(cell, int) for cell in track):
        for index, cell in enumerate(track):
            if not 0 <= cell < MAX_ALPHABET:
                raise ValueError(
                    f'cell {index} of "track" is {excerpt(str(cell))}, '
                    f"but a symbol must be from 0 to {MAX_ALPHABET - 1}; correct it"
                )
        return np.array(track, np.uint16)
    if isinstance(track, list) and all(isinstance(part, str) for part in track):
        track = " ".join(track)
    if not isinstance(track, str) or not re.fullmatch(r"[\s,]*+[0-9][0-9\s,]*+", track):
        raise ValueError('"track" must be a string of digits, or a list of whole numbers')
    grid = Grid(re.sub(r"\s", " ", track) if "\r" in track else track)
    if (m or 0) > 10 or (m is None and len(grid.cells) > 1 and grid.are_symbols(grid.cells)):
        return symbols(grid, grid.cells)
    if np.median(grid.widths) == 1 and grid.widths.max() > 1:
        index = int((grid.widths > 1).argmax())
        raise ValueError(f'cell {index} of "track" is {excerpt(grid.text_of(index))}, which is no single symbol')
    return grid.all_digits()


def stated_offsets(heads: Any) -> tuple[int, ...]:
    if isinstance(heads, list) and all(re.fullmatch(r"-?[0-9]{1,18}(\.0)?", str(head)) for head in heads):
        return tuple(int(str(head).removesuffix(".0")) for head in heads)
    raise ValueError('"sensors" or "heads" must be a list of whole offsets')


def require_stated_size(data: dict[str, Any], track: Track) -> None:
    for key, value in (("period", len(track)), ("n", track.n)):
        if str(data.get(key, value)) != str(value):
            raise ValueError(f'"{key}" is {excerpt(str(data[key]))}, but the track and heads make it {value}')
