"""What the decoders share. Each finds a word by binary search among the positions, which it reads from the track."""

import numpy as np

from constructions import SingleTrackCode
from constructions.integers import Array
from constructions.words import word_keys


def sorted_positions(code: SingleTrackCode) -> Array:
    """The positions, in the order of their words."""
    return np.argsort(word_keys(code.words(), code.m))
