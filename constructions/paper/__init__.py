"""The theorems, methods and examples of T. Etzion, "Optimal Non-Binary Single-Track Gray Code".

docs/paper.md maps each part of the paper to its function. A word is a sequence of symbols from 0 to m - 1, and a
self-dual sequence (SDS) [X, X+1, ..., X+m-1] is mostly handled as its word X.

Every call raises ValueError for a symbol or a size that is out of range. Two kinds of ValueError say more:
PremiseError names the premise of the paper that the arguments break, and NotAnIntegerError names an argument that
should have been an integer.
"""

from .appendix_a_seed import appendix_a
from .appendix_b_seed import appendix_b
from .components import component, merge_components, weight_pairs
from .differences import (
    arrangement_from_differences,
    difference_classes,
    difference_sequences,
    differences_of,
    word_from_differences,
)
from .examples import example_1, example_3
from .interleaving import equivalent_shift_vectors, interleave, shift_vector_table
from .recursion import extend_sds, extensions, split_sds
from .theorems import necklace_code, sds_code

__all__ = [
    "appendix_a",
    "appendix_b",
    "arrangement_from_differences",
    "component",
    "difference_classes",
    "difference_sequences",
    "differences_of",
    "equivalent_shift_vectors",
    "example_1",
    "example_3",
    "extend_sds",
    "extensions",
    "interleave",
    "merge_components",
    "necklace_code",
    "sds_code",
    "shift_vector_table",
    "split_sds",
    "weight_pairs",
    "word_from_differences",
]
