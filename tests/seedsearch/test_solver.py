import random
import time
from itertools import product

import networkx as nx
import numpy as np
import pytest

import seedsearch
from constructions import count_necklaces, count_sds, shift_word
from seedsearch.job import Job
from seedsearch.solver.circuit import CircuitModel, OutOfEffortError
from seedsearch.solver.graphs import circuit_rows, closable_arcs


@pytest.mark.parametrize(("m", "n"), [(3, 3), (4, 4), (5, 5), (6, 2), (2, 6), (3, 4)])
def test_the_sds_graph_against_its_definition(m, n):
    graph = seedsearch.sds_graph(m, n)
    assert isinstance(graph, nx.MultiDiGraph)
    assert len(graph) == count_sds(m, n)
    place = {shift_word(node, m, power): (node, power) for node in graph for power in range(m * n)}
    expected = set()
    for node, coordinate, delta in product(graph, range(n), range(1, m)):
        word = (*node[:coordinate], (node[coordinate] + delta) % m, *node[coordinate + 1 :])
        if word in place and place[word][0] != node:
            expected.add((node, *place[word], coordinate, delta))
    arcs = [(u, v, arc["voltage"], arc["coordinate"], arc["delta"]) for u, v, arc in graph.edges(data=True)]
    assert sorted(arcs) == sorted(expected)


def test_networkx_runs_on_the_graphs():
    assert nx.is_strongly_connected(seedsearch.sds_graph(5, 5))
    necklaces = seedsearch.necklace_graph(2, 8)
    assert (len(necklaces), nx.is_bipartite(necklaces)) == (count_necklaces(2, 8), True)
    with pytest.raises(ValueError, match="limit"):
        seedsearch.sds_graph(11, 11)


def triangle():
    graph = nx.MultiDiGraph(modulus=5)
    graph.add_edges_from([(0, 1), (1, 2), (2, 0)], voltage=2)
    graph.add_edge(2, 0, voltage=4)
    return graph


def test_the_voltage_sum_chooses_between_parallel_arcs():
    solved = [CircuitModel(triangle(), [voltage], Job()).solve() for voltage in range(5)]
    assert [circuit and circuit[-1] for circuit in solved] == [None, (2, 0, 0), None, (2, 0, 1), None]


def test_a_node_with_no_arc_is_not_left_out_silently():
    graph = triangle()
    graph.add_node(3)
    assert CircuitModel(graph, range(5), Job()).solve() is None
    assert len(CircuitModel(graph, range(5), Job(), length=3).solve()) == 3


def test_running_out_of_effort_is_no_proof():
    with pytest.raises(OutOfEffortError):
        CircuitModel(seedsearch.necklace_graph(2, 8), [1], Job()).solve(effort=0.01)


@pytest.mark.parametrize("random_seed", range(8))
def test_the_model_decides_p2(random_seed):
    graph = seedsearch.sds_graph(10, 2)
    model = CircuitModel(graph, [0], Job(), random.Random(random_seed))
    model.require_every_coordinate((0, 0))
    rows = circuit_rows(graph, model.solve((0, 0)))
    assert np.ptp(rows, axis=0).all()


def test_closable_arcs_are_the_steps_next_to_a_unit_shift():
    graph = seedsearch.sds_graph(4, 4)
    expected = [
        (u, v, voltage)
        for u, v, voltage in graph.edges(keys=True)
        if any(np.count_nonzero(np.subtract(u, shift_word(v, 4, voltage + unit))) == 1 for unit in range(1, 16, 2))
    ]
    assert list(closable_arcs(graph)) == expected != list(graph.edges(keys=True))


@pytest.mark.parametrize(("m", "n"), [(4, 4), (5, 5), (6, 3), (8, 2), (14, 2), (9, 3)])
def test_the_whole_graph_gives_seeds_in_normal_form(m, n):
    result = seedsearch.search(m=m, n=n, method="whole")
    last = result.seed.row(result.seed.size - 1)
    assert result.report.is_seed
    assert (result.seed.row(0), result.seed.shift, last[:-1]) == ((0,) * n, 1, (0,) * (n - 1))
    assert last[-1] > 1


@pytest.mark.parametrize(("m", "n"), [(3, 3), (4, 2), (6, 2), (2, 2), (5, 1)])
def test_sizes_with_a_code_but_no_seed(m, n):
    with pytest.raises(seedsearch.ImpossibleError, match="solver proved"):
        seedsearch.search(m=m, n=n)


def test_p_3_goes_on_to_length_9():
    result = seedsearch.search(3)
    assert (result.seed.n, "length 3 has no seed" in result.notes[0]) == (9, True)


@pytest.mark.parametrize(("p", "tries"), [(5, 200), (7, 40), (11, 5), (31, 1)])
def test_the_tower_gives_a_fresh_seed_for_each_random_seed(p, tries):
    results = [seedsearch.search(p, random_seed=random_seed, timeout=60) for random_seed in range(tries)]
    assert all(result.report.is_seed for result in results)
    assert len({(result.seed.ground, result.seed.floors) for result in results}) == tries


@pytest.mark.parametrize("settings", [{"p": 251}, {"p": 7, "method": "whole"}, {"p": 5, "timeout": 0}])
def test_a_time_out_is_no_answer(settings):
    with pytest.raises(seedsearch.NoAnswerError, match="does not show"):
        seedsearch.search(**{"timeout": 0.2} | settings)


def test_a_time_out_stops_the_solver_itself():
    model = CircuitModel(seedsearch.necklace_graph(2, 10), [1], Job(timeout=0.5), length=97)
    with pytest.raises(seedsearch.NoAnswerError):
        model.solve()


def test_progress_is_shown_only_when_asked(capsys):
    for progress in (False, True):
        for _ in Job(progress=progress).each(range(3), "floors"):
            time.sleep(0.3 * progress)
        assert ("floors" in capsys.readouterr().err) == progress
