"""Choosing the ports of a length lift.

One rule keeps ports plentiful for later lifts: on every coordinate of the lifted seed, the deltas should
still generate Z_m. A coordinate repeats its steps at least m times, so any sum can then be made from them.
"""

import math
from collections.abc import Iterable
from itertools import combinations, islice, permutations, product

from ..arrangement import Arrangement
from ..errors import NoPortsError
from ..steps import Step

KNOWN_LAPS = 32
_LEAD_COORDINATES = 8
_LEAD_STEPS = 12
_LARGEST_LEAD_GROUP = 4
_SHARED_STEPS = 256

Group = tuple[Step, ...]


def total(ports: Iterable[Step]) -> int:
    return sum(port.delta for port in ports)


def find_length_ports(base: Arrangement, factor: int) -> list[list[int]]:
    """Ports in the order that LengthLift takes: under the rule if it can be kept, or else any that work."""
    shared = [_unit_group(base.known_steps(coordinate), base.m) for coordinate in range(base.n)]
    lacking = [coordinate for coordinate, group in enumerate(shared) if not group]
    # With two blocks, the first two digits are alone on their coordinates, which so need no shared ports.
    if len(lacking) <= (2 if factor == 2 else 0):
        for plentiful in (True, False):
            leads = _find_leads(base, factor, lacking, plentiful)
            if leads:
                for own, spare in leads:
                    shared[own[0].coordinate] = spare if factor > 2 else ()
                groups = [leads[0][0], leads[1][0], *shared]
                return [sorted(port.time for port in group) for group in groups]
    raise NoPortsError(
        f"found no steps in this seed whose deltas meet the conditions of a length lift by {factor} "
        f"modulo {base.m}; another seed may have them"
    )


def _find_leads(
    base: Arrangement, factor: int, lacking: list[int], plentiful: bool
) -> list[tuple[Group, Group]] | None:
    """The first and the second digit's own ports, each with the ports left to share on its coordinate."""
    h, seen = base.m // factor, {}
    for coordinate in dict.fromkeys([*lacking, *range(base.n)]):
        options = _lead_options(base, coordinate, plentiful, needs_spare=plentiful or factor > 2)
        if not options:
            continue
        seen[coordinate] = options
        for pair in permutations(seen, 2):
            if coordinate in pair and set(lacking) <= set(pair):
                for d0, d1 in product(seen[pair[0]], seen[pair[1]]):
                    if math.gcd(d0, h) == 1 == math.gcd(d1 - h * d0, base.m):
                        return [seen[pair[0]][d0], seen[pair[1]][d1]]
        if len(seen) == _LEAD_COORDINATES:
            break
    return None


def _lead_options(
    base: Arrangement, coordinate: int, plentiful: bool, needs_spare: bool
) -> dict[int, tuple[Group, Group]]:
    """For each sum that a few steps on this coordinate can make: those steps, and a group left over."""
    steps = list(islice(base.known_steps(coordinate), _SHARED_STEPS))
    options: dict[int, tuple[Group, Group]] = {}
    for size in range(1, _LARGEST_LEAD_GROUP + 1):
        for own in combinations(steps[:_LEAD_STEPS], size):
            gain = total(own) % base.m
            if gain in options or (plentiful and math.gcd(base.m, *(port.delta for port in own)) != 1):
                continue
            spare = _unit_group((step for step in steps if step not in own), base.m)
            if spare or not needs_spare:
                options[gain] = own, spare
    return options


def _unit_group(steps: Iterable[Step], m: int) -> Group:
    """Some of the steps, whose deltas sum to a unit modulo m; or none."""
    groups: dict[int, Group] = {0: ()}
    for step in islice(steps, _SHARED_STEPS):
        for gain, group in list(groups.items()):
            if math.gcd(gain + step.delta, m) == 1:
                return (*group, step)
            groups.setdefault((gain + step.delta) % m, (*group, step))
    return ()
