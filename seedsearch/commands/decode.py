"""From a word to its position, as text."""

from constructions import SingleTrackCode
from constructions.integers import to_decimal

from ..files.spelling import parse_word


def decode(code: SingleTrackCode, word: str) -> str:
    """The position of a word as someone typed it, as one line."""
    return to_decimal(code.position(parse_word(word, code.m))) + "\n"
