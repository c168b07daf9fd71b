"""Track files: the JSON that `export` writes, with a track and the offsets of its heads."""

import re
from typing import Any

import numpy as np

from constructions.integers import Array
from constructions.words import MAX_ALPHABET, check_size
from seedsearch.arguments import excerpt, hint
from seedsearch.codes.contents import Listing, Track, track_alphabet

FORMAT = "track"
VERSION = 1


def is_as_written(data: dict[str, Any]) -> bool:
    """Whether a track file has kept its form. Raises ValueError if it is of another version."""
    if isinstance(data.get("version"), str):
        raise ValueError(f'the "version" of a track file must be a number, with no quotes: {VERSION}')
    if data.get("version") != VERSION:
        version = excerpt(str(data.get("version")))[1:-1]
        raise ValueError(f"this track file has version {version}, and this release reads version {VERSION}")
    m, track = data.get("m"), data.get("track")
    if type(m) is not int or not isinstance(track, str) or not isinstance(data.get("heads"), list):
        return False
    if m > 10:
        return bool(re.fullmatch("[0-9]{1,3}(?: [0-9]{1,3})*+", track))
    characters = np.frombuffer(track.encode(errors="replace"), np.uint8)
    return bool(track and ord("0") <= characters.min() and characters.max() <= ord("9"))


def read_track_file(data: dict[str, Any]) -> Track:
    """The track is a string as `export` writes it, or a list of numbers."""
    m, written = data["m"], data["track"]
    if isinstance(written, list):
        cells = listed_cells(written)
    else:
        cells = np.frombuffer(written.encode(), np.uint8) - ord("0") if m <= 10 else np.array(written.split(), "u2")
    track = Track(cells, stated_offsets(data["heads"]), track_alphabet(cells, m), extras=track_extras(data))
    check_size(track.m, track.n)
    require_stated_size(data, track)
    return track


def track_extras(data: dict[str, Any]) -> dict[str, Any]:
    """What a code file would keep as its extras."""
    return data["designed"] if isinstance(data.get("designed"), dict) else {}


def listed_cells(track: list[int]) -> Array:
    if wrong := {cell for cell in set(track) if not 0 <= cell < MAX_ALPHABET}:
        index = next(index for index, cell in enumerate(track) if cell in wrong)
        raise ValueError(f'cell {index} of "track" is {excerpt(str(track[index]))}, which is no symbol')
    return np.array(track, np.uint16)


def stated_offsets(heads: Any) -> tuple[int, ...]:
    if isinstance(heads, list) and all(re.fullmatch(r"-?[0-9]{1,18}(\.0)?", str(head)) for head in heads):
        return tuple(int(str(head).removesuffix(".0")) for head in heads)
    raise ValueError(f'"sensors" or "heads" must be a list of whole offsets; correct it, or give {hint("heads")}')


def require_stated_size(data: dict[str, Any], track: Listing | Track) -> None:
    for key, value in (("period", len(track)), ("n", track.n)):
        if str(data.get(key, value)) != str(value):
            raise ValueError(f'"{key}" is {excerpt(str(data[key]))}, but the track and heads make it {value}')
