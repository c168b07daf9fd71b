"""From a position to its word, as text."""

import numpy as np

from constructions import SingleTrackCode

from ..files.spelling import spell_lines


def encode(code: SingleTrackCode, position: int) -> str:
    """The word at a position, as one line."""
    return spell_lines(np.array([code.word(position)]), code.m)
