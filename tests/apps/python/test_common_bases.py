"""Roots and quotas, in the caller's own nodes and columns."""
import pickle
import random

import networkx
import pandas
import pytest

import matlift


@pytest.fixture
def pipes():
    graph = networkx.DiGraph()
    graph.add_weighted_edges_from(
        [((0, 0), "a", 5), ((0, 0), 2, 7), ("a", 2, 1), (2, "a", 2), ("x", (0, 0), 1)])
    return graph


def test_a_digraph_keeps_its_arcs(pipes, tmp_path):
    result = matlift.solve(pipes, root=(0, 0), budget=3)
    assert (result.initial, result.increase, result.out_of_reach) == (6, 3, ["x"])
    after = result.to_graph()
    assert after.is_directed() and after.size("weight") == pipes.size("weight") + 3
    assert pickle.loads(pickle.dumps(result)).raises == result.raises
    result.save(tmp_path / "plan.json")
    assert matlift.verify(pipes, tmp_path / "plan.json").valid
    assert matlift.info(pipes, root=[2, "x"]).initial == 3
    assert matlift.curve(pipes, root="x").initial == 7


def test_a_mapping_names_one_direction(pipes):
    assert matlift.info(pipes, root=(0, 0), weight={("a", 2): 9}).initial == 9
    with pytest.raises(matlift.InputError, match="not in the data"):
        matlift.info(pipes, root=(0, 0), weight={("a", (0, 0)): 9})


def test_rows_come_back_as_a_digraph():
    graph = matlift.solve([(1, 2, 3), (2, 1, 4)], root=1, budget=2).to_graph()
    assert type(graph) is networkx.DiGraph
    assert dict(graph.edges) == {(1, 2): {"weight": 5}, (2, 1): {"weight": 4}}


@pytest.mark.parametrize("seed", range(10))
def test_the_arborescence_is_that_of_networkx(seed):
    graph, draw = networkx.complete_graph(7, networkx.DiGraph), random.Random(seed)
    for *_, data in graph.edges(data=True):
        data["weight"] = draw.randint(1, 20)
    result = matlift.solve(graph, root=0, budget=15)
    after = result.to_graph()
    after.remove_edges_from(list(after.in_edges(0)))
    assert networkx.minimum_spanning_arborescence(after).size("weight") == result.final


def test_a_quota_holds_for_a_frame_and_for_a_matroid_of_ones_own():
    class AnyTwo(matlift.Matroid):
        def __len__(self):
            return 3

        def is_independent(self, elements):
            return len(elements) <= 2

    bids = pandas.DataFrame({"firm": [1, 1, None], "weight": [1, 2, 6]})
    for quota in "firm=1", {"firm": 1}:
        result = matlift.solve(bids, matroid=AnyTwo(), quota=quota, budget=4, limit=2)
        assert (result.initial, result.increase) == (7, 3)
        assert matlift.verify(bids, result).valid


def test_what_cannot_be_answered_is_refused(pipes):
    with pytest.raises(matlift.InputError, match="undirected"):
        matlift.info(pipes.to_undirected(), root="a")
    with pytest.raises(matlift.InputError, match="leave out `root`"):
        matlift.Problem(pipes, root="a").interdict(budget=1)
    with pytest.raises(matlift.InputError, match="no node 'b'"):
        matlift.info(pipes, root="b")
    with pytest.raises(matlift.InputError, match="only one"):
        matlift.info(pipes, quota={"source": 1, "target": 1})
