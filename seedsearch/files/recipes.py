"""Between arrangements and the plain data that describes them."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

from constructions import AlphabetLift, Arrangement, LengthLift, PremiseError, Table, Tower
from constructions.lifts.chains import unstack
from constructions.lifts.common import Lift

from ..checker import certificate
from .contents import Rows

LIFTS: dict[str, type[LengthLift] | type[AlphabetLift]] = {"length": LengthLift, "alphabet": AlphabetLift}


class LiftRecord(NamedTuple):
    """A port is an address: a row of the bottom seed, then its lap in each lift below this one."""

    kind: str
    factor: int
    ports: list[list[list[int]]]


@dataclass(frozen=True)
class Recipe:
    """An arrangement: a table or a tower certificate, and the lifts above it."""

    base: Rows | dict[str, Any]
    lifts: tuple[LiftRecord, ...] = ()


def kind_of(lift: Lift) -> str:
    return "length" if isinstance(lift, LengthLift) else "alphabet"


def describe(arrangement: Arrangement) -> Recipe:
    base, lifts = unstack(arrangement)
    records = []
    for level, lift in enumerate(lifts):
        sizes = [below.base.size for below in lifts[:level]]
        ports = [[_address(time, sizes) for time in group] for group in lift.ports]
        records.append(LiftRecord(kind_of(lift), lift.factor, ports))
    return Recipe(certificate_of(base) if isinstance(base, Tower) else _rows_of(base), tuple(records))


def _rows_of(arrangement: Arrangement) -> Rows:
    return Rows(arrangement.rows(), arrangement.m, shift=arrangement.shift, self_dual=arrangement.self_dual)


def assemble(recipe: Recipe) -> Arrangement:
    """Raises PremiseError if the recipe describes no arrangement."""
    base = recipe.base
    if isinstance(base, Rows):
        if base.problem:
            raise PremiseError(base.problem)
        arrangement: Arrangement = Table(base.words, base.m, base.shift, self_dual=base.self_dual)
    else:
        try:
            arrangement = Tower(*certificate.parse(base))
        except certificate.InvalidError as error:
            raise PremiseError(str(error)) from None
    sizes: list[int] = []
    for number, (kind, factor, addresses) in enumerate(recipe.lifts, start=1):
        try:
            lifted = LIFTS[kind](arrangement, factor, [[_time(port, sizes) for port in group] for group in addresses])
        except PremiseError as error:
            raise PremiseError(f"lift {number} ({kind} by {factor}): {error}") from None
        sizes.append(arrangement.size)
        arrangement = lifted
    return arrangement


def certificate_of(tower: Tower) -> dict[str, Any]:
    return {
        "format": "tower",
        "version": 1,
        "p": tower.m,
        "ground": [list(move) for move in tower.ground],
        "floors": [[[str(first), str(last), *move] for first, last, *move in floor] for floor in tower.floors],
        "changes": [str(row) for row in tower.changes],
    }


def _address(time: int, sizes: Sequence[int]) -> list[int]:
    """Times have thousands of digits, but a port lies in an early lap of each level, so addresses are short."""
    laps = []
    for size in reversed(sizes):
        lap, time = divmod(time, size)
        laps.append(lap)
    return [time, *reversed(laps)]


def _time(address: Sequence[int], sizes: Sequence[int]) -> int:
    return address[0] + sum(lap * size for lap, size in zip(address[1:], sizes, strict=True))
