"""Attacks, protection and lost nodes, in the caller's own names."""
import pickle
import random

import networkx
import pandas
import pytest

import matlift


@pytest.fixture
def grid():
    """A triangle with a short spur at 1, and a long one at 3."""
    graph = networkx.Graph()
    graph.add_weighted_edges_from(
        [(1, 7, 1), (1, 2, 1), (2, 3, 2), (1, 3, 6), (3, 8, 3), (8, 9, 4)])
    networkx.set_node_attributes(graph, {1: 1, 2: 2, 3: 3, 7: 9.5, 9: 4}, "people")
    return graph


def test_an_attack_keeps_the_network_whole_or_pays(grid):
    assert matlift.interdict(grid, budget=1).cut_off == 2
    assert matlift.interdict(grid, budget=9, keep_connected=True).raises == {(1, 2): None}
    result = matlift.interdict(grid, budget=1, penalty=10, load="people")
    assert (result.increase, result.rank_lost) == (9, 1)
    assert matlift.verify(grid, result).increase == 9


def test_a_result_says_what_was_done_to_its_data(grid):
    assert matlift.info(grid.to_directed()).notes == ["6 two-way links merged",
                                                      "directions count only with `root`"]


def test_protection(grid, tmp_path):
    result = matlift.protect(grid, budget=1, against=1, keep_connected=True)
    for same in result, pickle.loads(pickle.dumps(result)):
        assert (same.protected, same.attack) == ([(1, 2)], {(2, 3): None})
        assert (same.unprotected, same.increase, same.bound) == (5, 4, 4)
        assert same.to_frame()["protected"].sum() == 1
    result.save(tmp_path / "plan.json")
    assert matlift.verify(grid, tmp_path / "plan.json")
    assert not matlift.verify(grid, result, budget=0)


def test_loads_come_from_a_graph_or_a_frame(grid):
    nodes = pandas.DataFrame(grid.nodes(data="people"), columns=["id", "people"])
    assert matlift.sensitivity(grid).cut_off[3, 8] == 2
    for data, given in (grid, {}), (list(grid.edges(data="weight")), {"nodes": nodes}):
        worst = next(iter(matlift.sensitivity(data, load="people", **given).cut_off.items()))
        assert worst == ((1, 7), 9.5)


@pytest.mark.parametrize("seed", range(5))
def test_each_nodes_loss_is_what_deleting_it_does(seed):
    graph = networkx.gnm_random_graph(30, 40, seed)
    draw = random.Random(seed).randint
    networkx.set_edge_attributes(graph, {edge: draw(1, 9) for edge in graph.edges}, "weight")
    before = networkx.minimum_spanning_tree(graph).size("weight")
    result = matlift.sensitivity(graph, of="nodes")
    for node, loss in pickle.loads(pickle.dumps(result)).nodes.items():
        rest = graph.subgraph(networkx.node_connected_component(graph, node) - {node})
        sizes = sorted(map(len, networkx.connected_components(rest)))
        after = networkx.minimum_spanning_tree(graph.subgraph(set(graph) - {node})).size("weight")
        assert loss == (sum(sizes[:-1]), after - before)
        assert result.to_graph().nodes[node]["change"] == loss.change
