"""The search for the longest codes, which also gives any shorter circuit. It takes no heed of runs, jumps or spans."""

from collections.abc import Iterator

from constructions import Table, TrackCode
from constructions.twists import Twist
from seedsearch.codes.longest.circuit import find_circuit
from seedsearch.codes.longest.limits import twists_for
from seedsearch.job import Job

from ..heads import with_heads_in_order
from ..shape import TableShape


def circuit_attempts(twists: list[Twist], positions: int, job: Job, seed: int) -> Iterator[Table | TrackCode | None]:
    for twist in twists:
        if circuit := find_circuit(twist, positions // twist.order, job, seed):
            if circuit.keeps_rows:
                yield with_heads_in_order(circuit.table())
            else:
                # Heads that are numbered in order round the disk no longer read this twist's rows.
                track, heads = twist.track_and_heads(circuit.rows, circuit.shift)
                yield TrackCode(track, sorted(heads), twist.m)


def own_twist(shape: TableShape) -> list[Twist]:
    """That of the shape's own orbits, if the search takes this size."""
    return [shape.twist] if shape.twist in twists_for(shape.m, shape.n, shape.rows * shape.orbit_size) else []
