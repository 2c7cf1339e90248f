"""Sparse matrices and lists of rows."""
import networkx
import numpy
import pytest
import scipy.sparse

import matlift
from matlift import InputError
from networks import EDGES, assert_means, frame, graph, streets, tree_weight


def sparse(edges):
    u, v, weights = zip(*(edge[:3] for edge in edges))
    return scipy.sparse.coo_array((weights, (u, v)), shape=(6, 6))


def test_a_sparse_matrix_whole_or_as_a_triangle():
    upper = scipy.sparse.csr_matrix([[9, 4, 4, 0], [0, 0, 7, 0], [0, 0, 0, 0], [0, 0, 0, 0]])
    costs = scipy.sparse.csr_matrix([[0, 1, 2, 0], [0, 0, 5, 0], [0, 0, 0, 0], [0, 0, 0, 0]])
    for matrix, mirrored in ((upper, {}), (upper + upper.T, {(1, 0): 3, (2, 0): 3})):
        assert matlift.solve(matrix, cost=costs, budget=9).raises == {
            (0, 1): 3, (0, 2): 3} | mirrored
        assert matlift.info(matrix).components == 2
    with pytest.raises(InputError, match="square"):
        matlift.info(upper[:2])


def test_a_list_of_rows(roads):
    expected = matlift.solve(roads, budget=9).raises
    assert matlift.solve(roads.edges(data=True), budget=9).raises == expected
    rows = [("a", "b", 4, 1), ("a", "c", 4, 2), ("b", "c", 7, 5, 0)]
    assert matlift.solve(rows, budget=9).raises == expected
    assert matlift.solve([(0, 1, 1), (0, 1, 2)], budget=1).raises == {(0, 1, 0): 1}
    assert matlift.solve([(1, 1), (5, 1)], matroid="uniform", params={"rank": 1},
                         budget=2).raises == {0: 2}


def test_a_problem_is_a_copy(roads):
    problem = matlift.Problem(roads)
    roads["a"]["b"]["weight"] = 0
    roads.remove_node("c")
    assert tree_weight(problem.solve(budget=6, continuous=True).to_graph()) == 12.5


def test_padding_is_no_edge_and_a_stored_zero_is_one():
    dense = networkx.to_numpy_array(graph(), nodelist=range(6))
    assert_means(scipy.sparse.bsr_array(dense, blocksize=(2, 2)))
    assert_means(scipy.sparse.dia_array(dense))
    edges = [(0, 1, 0), *EDGES[1:]]
    assert_means(sparse(edges).tocsr(), edges)


def test_entries_that_repeat_add_up():
    assert_means(sparse(EDGES + EDGES[:1]), [(0, 1, 6), *EDGES[1:]])


def test_a_matrix_of_tiny_or_short_floats():
    for digits, kind in (("{}e-9", "float64"), ("{}0.1", "float32")):
        edges = [(u, v, float(digits.format(weight))) for u, v, weight in EDGES]
        assert_means(sparse(edges).astype(kind), edges)


@pytest.mark.parametrize("form", ["coo", "csr", "csc"])
def test_a_sequence_follows_the_stored_entries(form):
    matrix = sparse([*EDGES, (2, 2, 50)][::-1]).asformat(form)
    priced = [(*edge, 12 - edge[2]) for edge in EDGES]
    assert_means(matrix, priced, cost=12 - matrix.data)
    assert_means(matrix, priced, cost=12 - matrix.data[matrix.data < 50])


def test_a_multigraphs_key_is_no_weight():
    made = networkx.MultiGraph(graph(EDGES + EDGES[:1]))
    made.add_edge(0, 1, "spare", weight=1)
    edges = [*EDGES, (0, 1, 1)]
    for rows in (made.edges(keys=True, data=True), list(made.edges(keys=True, data=True)),
                 made.edges(keys=True, data="weight"), made.edges(data="weight")):
        assert_means(rows, edges)
    assert (0, 1, "spare") in assert_means(made.edges(keys=True, data=True), edges).raises
    assert_means(made.edges, [(u, v, 1) for u, v, _ in edges])
    arcs, edges = streets()
    assert_means(list(arcs.edges(keys=True, data=True)), edges)
    assert matlift.info([(0, 1, 0, {"cost": 2}), (1, 2, 5, {"cost": 1})]).initial == 5


def test_the_nodes_of_a_list():
    assert_means([(u * 100000, v * 1e5, weight) for u, v, weight in EDGES])
    assert_means([(numpy.int8(u), numpy.float32(v), weight) for u, v, weight in EDGES])
    with pytest.raises(InputError, match="1 and '1' could be one node or two"):
        matlift.info([(0, 1, 3), ("1", 2, 4)])
    assert matlift.info([(0, 1, 3), ("1", 2, 4)], names="exact").nodes == 4


def test_named_tuples_go_by_their_names():
    table = frame().set_axis(list("abcdefgh"))
    assert assert_means(table.itertuples()).raises == assert_means(table).raises
    assert_means(table[["weight", "target", "source"]].itertuples(index=False))


def test_the_edge_list_of_rustworkx():
    made = pytest.importorskip("rustworkx").PyGraph()
    made.extend_from_weighted_edge_list(EDGES)
    assert_means(made.weighted_edge_list())
