"""Words as text: digits when m <= 10, and otherwise numbers with spaces between."""

import re

import numpy as np

from constructions.integers import Array

from .text import excerpt


def spell_lines(words: Array, m: int, separator: str | None = None) -> str:
    """One line for each word."""
    separator = ("" if m <= 10 else " ") if separator is None else separator
    if m > 10:
        return "".join(separator.join(map(str, word)) + "\n" for word in words.tolist())
    stride = 1 + len(separator)
    text = np.full((len(words), words.shape[1] * stride + (stride == 1)), ord(separator or " "), np.uint8)
    text[:, :-1:stride] = words + ord("0")
    text[:, -1] = ord("\n")
    return text.tobytes().decode()


def parse_word(text: str, m: int) -> list[int]:
    parts = re.split(r"[\s,;]+", text.strip(" \t,;\"'()[]"))
    if not all(re.fullmatch("[0-9]+", part) for part in parts):
        raise ValueError(f"{excerpt(text)} is not a word: write it as {'digits' if m <= 10 else 'numbers'}")
    if m <= 10 and len(parts) == 1:
        return list(map(int, parts[0]))
    if max(map(len, parts)) > 9:
        raise ValueError(f"{excerpt(text)} has a symbol out of range: each must be from 0 to {m - 1}")
    return list(map(int, parts))
