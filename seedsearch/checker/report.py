"""What a check found, and on what grounds."""

from dataclasses import dataclass, field
from functools import cached_property


@dataclass(frozen=True)
class Report:
    """The verdict on a code. A field is None where it does not apply, or was not worked out.

    Each line of `evidence` starts with its kind: enumerated, proved, sampled or solver.
    """

    m: int
    n: int
    period: int = field(repr=False)
    problem: str | None = None
    evidence: tuple[str, ...] = ()
    p1: bool | None = None
    p2: bool | None = None
    shortest_run: int | None = None
    largest_jump: int | None = None
    read_as: str | None = None
    # Evenly spaced heads are kept as their spacing, since the list can run to hundreds of megabytes.
    head_spacing: int | None = field(default=None, repr=False)
    _uneven_heads: tuple[int, ...] | None = field(default=None, repr=False)

    @property
    def valid(self) -> bool:
        return self.problem is None

    def __bool__(self) -> bool:
        return self.valid

    @property
    def full(self) -> bool:
        """Whether the code is valid and holds all m^n words."""
        return self.valid and self.period == self.m**self.n

    @property
    def is_seed(self) -> bool:
        return bool(self.full and self.p1 and self.p2)

    @cached_property
    def heads(self) -> tuple[int, ...] | None:
        """Coordinate c of word t is track[(t + heads[c]) mod period]."""
        if self.head_spacing is None:
            return self._uneven_heads
        return tuple(coordinate * self.head_spacing % self.period for coordinate in range(self.n))
