"""Looking for the ports of a length lift among the early steps of any seed. See docs/lifts.md.

Digits 0 and 1, the leading digits, each need a group of steps of their own. The other digits share one group on
each coordinate. The finder tries to keep ports plentiful for later lifts, by this rule: on every coordinate of
the lifted seed, the deltas should still generate Z_m.

Codes built from the shipped seeds must keep their words, so the order in which choices are tried must not change.
"""

import math
from collections.abc import Iterable
from itertools import combinations, islice, permutations, product
from typing import NamedTuple

from ..arrangement import Arrangement
from ..errors import NoPortsError
from ..steps import Step

# How far the finder looks: for a shared group, and then for a leading digit's own group.
_SHARED_STEPS = 256
_LEADING_COORDINATES = 8
_LEADING_STEPS = 12
_LARGEST_LEADING_GROUP = 4

Group = tuple[Step, ...]


class _Lead(NamedTuple):
    """A leading digit's own ports, and a group of other steps on its coordinate that is left to be shared."""

    own: Group
    spare: Group


def gain(ports: Iterable[Step]) -> int:
    """What a digit with these ports gains when it fires."""
    return sum(port.delta for port in ports)


def leading_gains_work(d0: int, d1: int, m: int, factor: int) -> bool:
    """The length lift's conditions on the gains of digits 0 and 1."""
    h = m // factor
    return math.gcd(d0, h) == 1 and math.gcd(d1 - h * d0, m) == 1


def find_length_ports(base: Arrangement, factor: int) -> list[list[int]]:
    """Ports in the order that LengthLift takes: under the rule if it can be kept, or else any that work."""
    shared = [_unit_group(base.known_steps(coordinate), base.m) for coordinate in range(base.n)]
    unshared = [coordinate for coordinate, group in enumerate(shared) if not group]
    # With two blocks, a leading digit is the only digit on its coordinate, which then needs no shared group.
    may_be_unshared = 2 if factor == 2 else 0
    leads = None
    if len(unshared) <= may_be_unshared:
        leads = _find_leads(base, factor, unshared, keep_rule=True)
        leads = leads or _find_leads(base, factor, unshared, keep_rule=False)
    if leads is None:
        raise NoPortsError(
            f"found no steps in this seed whose deltas meet the conditions of a length lift by {factor} "
            f"modulo {base.m}; another seed may have them"
        )
    for lead in leads:
        shared[lead.own[0].coordinate] = lead.spare if factor > 2 else ()
    groups = [leads[0].own, leads[1].own, *shared]
    return [sorted(port.time for port in group) for group in groups]


def _find_leads(base: Arrangement, factor: int, unshared: list[int], keep_rule: bool) -> tuple[_Lead, _Lead] | None:
    """Digits 0 and 1, on coordinates that include the unshared ones. Each coordinate is paired with those before."""
    others = [coordinate for coordinate in range(base.n) if coordinate not in unshared]
    # For each coordinate seen so far, the gains that a leading digit could have there.
    options: dict[int, dict[int, _Lead]] = {}
    for newest in unshared + others:
        leads = _leads_by_gain(base, newest, keep_rule, needs_spare=keep_rule or factor > 2)
        if not leads:
            continue
        options[newest] = leads
        for first, second in permutations(options, 2):
            if newest in (first, second) and set(unshared) <= {first, second}:
                pair = _working_pair(options[first], options[second], base.m, factor)
                if pair:
                    return pair
        if len(options) == _LEADING_COORDINATES:
            break
    return None


def _working_pair(first: dict[int, _Lead], second: dict[int, _Lead], m: int, factor: int) -> tuple[_Lead, _Lead] | None:
    """A lead for digit 0 and one for digit 1, whose gains meet the lift's conditions."""
    for d0, d1 in product(first, second):
        if leading_gains_work(d0, d1, m, factor):
            return first[d0], second[d1]
    return None


def _leads_by_gain(base: Arrangement, coordinate: int, keep_rule: bool, needs_spare: bool) -> dict[int, _Lead]:
    """For each gain that a few steps on this coordinate can make, the first way to make it."""
    steps = list(islice(base.known_steps(coordinate), _SHARED_STEPS))
    leads: dict[int, _Lead] = {}
    for size in range(1, _LARGEST_LEADING_GROUP + 1):
        for own in combinations(steps[:_LEADING_STEPS], size):
            own_gain = gain(own) % base.m
            if own_gain in leads:
                continue
            if keep_rule and math.gcd(base.m, *(port.delta for port in own)) != 1:
                continue
            spare = _unit_group((step for step in steps if step not in own), base.m)
            if spare or not needs_spare:
                leads[own_gain] = _Lead(own, spare)
    return leads


def _unit_group(steps: Iterable[Step], m: int) -> Group:
    """Some of the steps, whose deltas sum to a unit modulo m; empty if there are none."""
    group_with_sum: dict[int, Group] = {0: ()}
    for step in islice(steps, _SHARED_STEPS):
        for old_sum, group in list(group_with_sum.items()):
            new_sum = (old_sum + step.delta) % m
            if math.gcd(new_sum, m) == 1:
                return (*group, step)
            group_with_sum.setdefault(new_sum, (*group, step))
    return ()
