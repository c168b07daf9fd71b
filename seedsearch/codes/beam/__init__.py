"""The search for binary codes that are as long as their spread allows: single-track circuit codes.

With spread k, call a word close to another if they differ in fewer than k heads. Two orbits are near if a word of one
is close to some word of the other, and too near if it is close to two. A ring of orbits then has the spread if:

- no word is close to another in its own orbit;
- rows that are k or more apart, round the ring, are not near;
- no two rows are too near. Those that are fewer than k apart are close already, in the code itself.
"""

from .orbits import MAX_BEAM_HEADS
from .workers import ever_longer

__all__ = ["MAX_BEAM_HEADS", "ever_longer"]
