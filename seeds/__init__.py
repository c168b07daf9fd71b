"""The shipped seeds, as data. scripts/regenerate_seeds.py makes them, and `seedsearch.load` opens one by name.

example1, m4, p3 and p5 are from T. Etzion, "Optimal Non-Binary Single-Track Gray Code". The rest were searched.
"""

from functools import cache
from pathlib import Path

__all__ = ["names", "path"]


@cache
def _paths() -> dict[str, Path]:
    files = [file for file in Path(__file__).parent.iterdir() if file.suffix in (".txt", ".json")]
    return {file.stem: file for file in sorted(files, key=lambda file: (file.stem[0], len(file.stem), file.stem))}


def names() -> list[str]:
    """The names of the shipped seeds.

    Example:
        >>> names()[:6]
        ['example1', 'm4', 'm6n3', 'm6n4', 'm10n4', 'p3']
    """
    return list(_paths())


def path(name: str) -> Path:
    """The file of the shipped seed with this name. Raises ValueError if there is none."""
    if name not in _paths():
        raise ValueError(f"no shipped seed is named {name!r}; the names are {', '.join(names())}")
    return _paths()[name]
