"""The mathematics of single-track Gray codes: words, arrangements, codes, towers, formulas and lifts.

The paper's own methods and examples are in `constructions.paper`.
"""

from . import paper
from .arrangement import Arrangement
from .code import Code, SingleTrackCode, TrackCode
from .errors import NoPortsError, NotInCodeError, PremiseError
from .formulas.prime import PrimeSeed
from .lifts.alphabet import AlphabetLift
from .lifts.chains import lift
from .lifts.length import LengthLift, fold
from .orbits import count_necklaces, count_sds, list_sds, sds, sds_word
from .table import Table
from .tower.seed import Tower
from .words import Word, is_admissible, shift_word

__all__ = [
    "AlphabetLift",
    "Arrangement",
    "Code",
    "LengthLift",
    "NoPortsError",
    "NotInCodeError",
    "PremiseError",
    "PrimeSeed",
    "SingleTrackCode",
    "Table",
    "Tower",
    "TrackCode",
    "Word",
    "count_necklaces",
    "count_sds",
    "fold",
    "is_admissible",
    "lift",
    "list_sds",
    "paper",
    "sds",
    "sds_word",
    "shift_word",
]
