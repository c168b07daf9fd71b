"""The methods that find a code. Each says what it applies to, and the scheduler shares the effort among them."""

from collections.abc import Callable, Iterator
from enum import Enum, auto
from random import Random
from typing import NamedTuple

from constructions import Arrangement, BinaryNecklaces, TrackCode
from constructions.twists import Twist
from seedsearch.codes.beam import MAX_BEAM_HEADS
from seedsearch.codes.longest.limits import twists_for
from seedsearch.codes.sizes.binary import reaches
from seedsearch.codes.sizes.ways import constructions_of
from seedsearch.codes.verdicts.recipes import ENUMERATE_UP_TO
from seedsearch.job import Job

from ..goal import MAX_SEARCHED_POSITIONS, Goal
from ..shape import TableShape
from ..tuning import TUNING
from .beam import beam_search
from .circuits import circuit_attempts, own_twist
from .clearance import clearance_walk
from .snake import BITING, SEARCHING, snake_walk
from .spread import spread_walk
from .timetable import timetable_walk

# None for each step of work, and each code that is found.
Attempts = Iterator[Arrangement | TrackCode | None]


class Role(Enum):
    WALK = auto()  # a step is one node of a random search
    SOLVER = auto()  # a step is one attempt of an exact search, which ends once it has proved that there is nothing
    LAST_RESORT = auto()  # it gives a code at once, with short runs and no tolerance to spare
    TRACK_ONLY = auto()  # so does this, but its code may have no rows, so it serves only if no other can


class Task(NamedTuple):
    shape: TableShape
    goal: Goal
    rng: Random
    job: Job


def _plain_cost(shape: TableShape) -> int:
    """A node costs more with long orbits, or with many neighbours."""
    return max(TUNING.plain_node_cost, shape.orbit_size + shape.n * min(shape.m - 1, 4))


class Finder(NamedTuple):
    role: Role
    applies: Callable[[TableShape, Goal], bool]
    attempts: Callable[[Task], Attempts]
    node_cost: Callable[[TableShape], int] = _plain_cost


def _is_plain(shape: TableShape, goal: Goal) -> bool:
    """Whether distinct words are enough. Steps of one level always give span 1."""
    return goal.spread == 1 and goal.span <= (shape.max_jump == 1)


def _suits_clearance(shape: TableShape, goal: Goal) -> bool:
    has_room = shape.twist.only_rotates and shape.density <= TUNING.clearance_up_to
    return has_room and goal.spread == 1 and not _is_plain(shape, goal)


def _suits_a_snake(shape: TableShape) -> bool:
    return shape.density >= TUNING.searching_from or shape.m**shape.n <= TUNING.small_graph_words


def _suits_a_beam(shape: TableShape, goal: Goal) -> bool:
    """It knows only words, and not windows or runs. A spread keeps a head at rest for more steps than that spread."""
    is_for_words = goal.spread > 1 and goal.span == 1 and goal.run <= goal.spread + 1
    return is_for_words and shape.rows >= goal.spread and shape.n <= MAX_BEAM_HEADS


def _suits_the_solver(shape: TableShape, goal: Goal) -> bool:
    """Its graph keeps a word in 64 bits. Longer words leave so much room that a walk does not fail."""
    return goal.spread == 1 and shape.m ** (shape.n + 1) * shape.orbit_size < 2**63


def _can_construct(shape: TableShape, goal: Goal) -> bool:
    is_binary = shape.m == 2 and shape.n >= 3 and shape.twist.only_rotates
    return is_binary and _is_plain(shape, goal) and goal.run == 1 and reaches(shape.n, goal.positions)


def _takes_any_code(shape: TableShape, goal: Goal) -> bool:
    return _is_plain(shape, goal) and goal.run == 1 and shape.max_jump == shape.m - 1


def _suits_a_circuit(shape: TableShape, goal: Goal) -> bool:
    """Its work grows with the number of all words, so it is for codes that hold many of them."""
    return _takes_any_code(shape, goal) and shape.density >= TUNING.circuit_from


def _constructions(task: Task) -> Attempts:
    return iter(constructions_of(task.shape.m, task.shape.n, task.goal.positions))


def _circuits(task: Task, twists: list[Twist]) -> Attempts:
    return circuit_attempts(twists, task.goal.positions, task.job, task.rng.randrange(2**32))


def _solver_attempts(task: Task) -> Attempts:
    from seedsearch.codes.solver.tables import table_attempts

    return table_attempts(task.shape.twist, task.shape.rows, task.job, task.rng, task.shape.max_jump)


FINDERS = [
    Finder(
        Role.WALK,
        lambda shape, goal: goal.spread > 1,
        lambda task: spread_walk(task.shape, task.goal.span, task.goal.spread, task.goal.run, task.rng),
        # It looks at every position, and slowly if a window takes more than a machine word.
        lambda shape: 2 * TUNING.plain_node_cost + shape.orbit_size * shape.rows // (100 if shape.n <= 32 else 4),
    ),
    Finder(
        Role.WALK,
        _suits_a_beam,
        lambda task: beam_search(task.shape, task.goal.spread, task.rng),
        lambda shape: TUNING.plain_node_cost,
    ),
    Finder(
        Role.WALK,
        _suits_clearance,
        lambda task: clearance_walk(task.shape, task.goal.span, task.goal.run, task.rng),
        # It looks at every level of every head, and far more quickly at every position.
        lambda shape: TUNING.plain_node_cost + shape.n * (shape.m + 2) + shape.n * shape.rows // 250,
    ),
    Finder(
        Role.WALK,
        lambda shape, goal: _is_plain(shape, goal) and shape.density <= TUNING.timetable_up_to,
        lambda task: timetable_walk(task.shape, task.goal.run, task.rng),
    ),
    Finder(
        Role.WALK,
        lambda shape, goal: _is_plain(shape, goal) and _suits_a_snake(shape),
        lambda task: snake_walk(task.shape, task.goal.run, SEARCHING, task.rng),
    ),
    Finder(
        Role.WALK,
        lambda shape, goal: _is_plain(shape, goal) and shape.density >= TUNING.biting_from,
        lambda task: snake_walk(task.shape, task.goal.run, BITING, task.rng),
    ),
    Finder(Role.WALK, _suits_a_circuit, lambda task: _circuits(task, own_twist(task.shape))),
    Finder(Role.SOLVER, _suits_the_solver, _solver_attempts),
    Finder(Role.LAST_RESORT, _can_construct, lambda task: iter([BinaryNecklaces(task.shape.n, task.goal.positions)])),
    Finder(Role.LAST_RESORT, _takes_any_code, _constructions),
    Finder(
        Role.LAST_RESORT,
        lambda shape, goal: (
            MAX_SEARCHED_POSITIONS < goal.positions <= ENUMERATE_UP_TO and _suits_a_circuit(shape, goal)
        ),
        lambda task: _circuits(task, own_twist(task.shape)),
    ),
    Finder(
        Role.TRACK_ONLY,
        _suits_a_circuit,
        lambda task: _circuits(task, twists_for(task.shape.m, task.shape.n, task.goal.positions)),
    ),
]


def finders_for(role: Role, shapes: list[TableShape], goal: Goal) -> list[tuple[TableShape, Finder]]:
    return [(shape, each) for shape in shapes for each in FINDERS if each.role is role and each.applies(shape, goal)]
