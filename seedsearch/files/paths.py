"""Paths, and their names in messages."""

import os
from collections.abc import Iterator
from contextlib import contextmanager

PathLike = str | os.PathLike[str]


@contextmanager
def naming(source: PathLike) -> Iterator[None]:
    """Put the file's name before the message of an error about its contents."""
    if not isinstance(source, str | os.PathLike):
        raise TypeError(f"expected a path, a seed's name, an arrangement or a code, not {type(source).__name__}")
    try:
        yield
    except ValueError as error:
        error.args = (f"{os.fspath(source)}: {error}",)
        raise
