from collections import Counter

import seedsearch
from constructions import is_admissible


def test_the_atlas():
    entries = {(entry.m, entry.n): entry.status for entry in seedsearch.atlas(10, 27)}
    assert [entries[size] for size in ((3, 27), (4, 4), (7, 7), (6, 2), (10, 20), (2, 4), (5, 6))] == [
        *("paper", "paper", "searched", "searched", "lifted", "impossible", "impossible")
    ]
    assert Counter(entries.values())["impossible"] == 3 + sum(not is_admissible(*size) for size in entries)
