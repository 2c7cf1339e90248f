"""Graphs go in as they are, and come back with the answer in them."""
import random
from fractions import Fraction

import igraph
import networkx
import numpy
import pytest

import matlift
from matlift import InputError
from networks import (CRS, EDGES, TENTHS, assert_means, frame, graph, lines, measured, streets,
                      tree_weight)


@pytest.mark.parametrize("seed", range(30))
def test_networkx_confirms_plans_on_multigraphs_with_tuple_nodes(seed):
    draw = random.Random(seed)
    nodes = [(x, y) for x in range(3) for y in range(3)]
    made = networkx.MultiGraph()
    for _ in range(25):
        made.add_edge(*draw.sample(nodes, 2), length=round(draw.uniform(-1, 9), 2),
                      cost=draw.randint(1, 30) / 10, limit=draw.choice([None, 0.5, 3.0]))
    budget = draw.randint(1, 300) / 10
    result = matlift.solve(made, weight="length", budget=budget)

    raised = made.copy()
    for edge, rise in result.raises.items():
        raised.edges[edge]["length"] = float(Fraction(str(made.edges[edge]["length"])) + rise)
        assert rise <= (made.edges[edge]["limit"] or rise)
    spent = sum(rise * Fraction(str(made.edges[it]["cost"])) for it, rise in result.raises.items())
    assert spent == result.cost <= Fraction(str(budget))
    assert tree_weight(made, "length") == result.initial
    assert tree_weight(raised, "length") == result.final > result.initial
    assert networkx.utils.graphs_equal(result.to_graph(), raised)


def test_nodes_that_print_alike_stay_apart():
    nodes = [1, "1", " 1", "", "\u00e9", "e\u0301", "nan", (1,), "Total", 1.5, "1.50"]
    made = networkx.cycle_graph(nodes)
    made.add_node("alone")
    assert matlift.info(made).nodes == len(made)
    parts = matlift.kcut(made, len(made)).parts
    assert {node for node, in parts} == set(made)


def test_a_removed_edge_leaves_the_graph(roads):
    result = matlift.interdict(roads, budget=1)
    assert tree_weight(result.to_graph()) == result.final == 11
    assert not result.to_graph().has_edge("a", "b")


def test_nodes_and_weights_of_any_type():
    assert_means(graph([(numpy.int64(u), numpy.int32(v), numpy.float32(weight))
                        for u, v, weight in TENTHS]), TENTHS)
    for extra in ([("1", 0, 1)], [("a", 0, 1), ("A", 5, 1)]):
        assert_means(graph(EDGES + extra), EDGES + extra)


def test_attributes_named_like_ends_are_no_ends():
    made = graph()
    for name in ("source", "target", "from", "to", "u", "v"):
        networkx.set_edge_attributes(made, "survey", name)
    assert_means(made)


def test_a_missing_weight_is_named_by_its_edge():
    made = graph()
    del made.edges[1, 2]["weight"]
    with pytest.raises(InputError, match=r"edge \(1, 2\)"):
        matlift.info(made)


def test_osmnx_streets():
    made, edges = streets()
    assert_means(made, edges)
    assert_means(made, [(*edge, edge[2]) for edge in edges], slack=1e-6, cost="length")
    cut = matlift.kcut(made, 2, weight="length")
    assert float(cut.cost) == pytest.approx(networkx.stoer_wagner(graph(edges))[0])
    made.remove_edges_from(cut.cut)
    assert networkx.number_weakly_connected_components(made) == 2


def test_a_graph_of_momepy_has_its_lengths_in_its_lines():
    made = networkx.MultiGraph(crs=CRS, approach="primal")
    for line in lines():
        made.add_edge(line.coords[0], line.coords[-1], geometry=line, mm_len=line.length)
    assert_means(made, measured(), slack=1e-4)


def test_a_graph_of_pandapower_has_tuples_as_keys():
    made, edges = networkx.MultiGraph(), [*EDGES, (0, 6, 0)]
    for place, (u, v, weight) in enumerate(edges):
        made.add_edge(numpy.uint32(u), numpy.uint32(v), ("line", numpy.int64(place)), path=1,
                      weight=numpy.float64(weight))
    assert_means(made, edges)


@pytest.mark.parametrize("seed", range(20))
def test_raises_on_unequal_arcs_give_the_weight_that_is_claimed(seed):
    draw = random.Random(seed)
    made = networkx.MultiDiGraph()
    for u, v, weight in EDGES + EDGES[:2]:
        for arc in draw.sample([(u, v), (v, u)], draw.choice([1, 2, 2])):
            made.add_edge(*arc, weight=weight + draw.randint(0, 2), cost=draw.randint(1, 3))
    result = matlift.solve(made, budget=30, limit=4)
    raised = made.copy()
    for arc, rise in result.raises.items():
        raised.edges[arc]["weight"] += rise
    assert tree_weight(raised) == result.final > result.initial
    assert networkx.utils.graphs_equal(result.to_graph(), raised)
    assert list(result.to_frame()["new_weight"]) == [it for *_, it in raised.edges(data="weight")]


def test_merge_arcs_chooses_which_arcs_pair_off():
    arcs = graph([(0, 1, 3), (1, 0, 3), (1, 2, 4), (2, 1, 5)], networkx.DiGraph)
    assert [len(matlift.Problem(arcs, merge_arcs=rule))
            for rule in (None, True, "equal", False)] == [2, 2, 3, 4]


def test_a_ranking_lists_a_link_once_and_finds_it_by_either_arc(roads):
    margins = matlift.sensitivity(roads.to_directed())
    assert margins.elements == matlift.sensitivity(roads).elements
    assert margins.elements["b", "a"] == margins.elements.get(("b", "a")) == (True, 3, ("b", "c"))
    assert [it for *_, it in margins.to_graph().edges(data="margin")] == [3] * 6
    with pytest.raises(KeyError):
        margins.elements["a", "z"]


@pytest.mark.parametrize("make", [graph, frame, list, lambda edges: graph(edges).to_directed()])
def test_a_cut_leaves_its_parts(make):
    for cut in (matlift.kcut(make(EDGES), 3), matlift.components(make(EDGES), 20)):
        left = cut.to_graph().to_undirected()
        assert sorted(map(sorted, networkx.connected_components(left))) == sorted(
            map(sorted, cut.parts))
        assert all(node in cut.parts[part] for node, part in left.nodes(data="part"))
        assert left.size("weight") == graph().size("weight") - cut.cost
    weakest = matlift.strength(make(EDGES))
    left = weakest.to_graph().to_undirected()
    assert networkx.number_connected_components(left) == 1 + weakest.rank_lost


def test_igraph_goes_by_its_indices_and_comes_back():
    made = igraph.Graph.TupleList([(f"n{u}", f"n{v}", it) for u, v, it in EDGES], weights=True)
    assert_means(made.get_edge_dataframe())
    assert_means(igraph.Graph([edge[:2] for edge in EDGES],
                              edge_attrs={"weight": [edge[2] for edge in EDGES]}).as_directed())
    made.add_vertex("alone")
    result = matlift.solve(made, budget=20, limit={0: 0})
    raised = result.to_graph()
    assert raised.es["weight"] == [edge["weight"] + result.raises.get(edge.index, 0)
                                   for edge in made.es]
    assert sum(raised.spanning_tree("weight").es["weight"]) == result.final
    cut = matlift.kcut(made, 3)
    assert ["alone"] in cut.parts
    assert cut.to_graph().connected_components().membership == cut.to_graph().vs["part"]
    assert matlift.sensitivity(made).to_graph().es["in_base"].count(True) == 5
