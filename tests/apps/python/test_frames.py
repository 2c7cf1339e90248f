"""Frames go in as they are, and come back with their index, rows and coordinate system."""
import json
from fractions import Fraction

import geopandas
import networkx
import numpy
import pandas
import pytest

import matlift
from matlift import InputError
from networks import (CRS, EDGES, PLACES, TENTHS, assert_means, frame, graph, lines, measured,
                      streets)

QUESTIONS = [("solve", {"budget": 60}), ("interdict", {"budget": 1}), ("sensitivity", {}),
             ("critical", {}), ("strength", {}), ("kcut", {"k": 2}), ("components", {"budget": 2})]


def test_a_frame_answers_by_its_index_and_keeps_its_values():
    table = pandas.DataFrame({"from": [1, 1, 2], "to": [2, 3, 3], "weight": [0.4, 0.4, 0.7],
                              "cost": [1, 2, 5], "note": ["=x", "007", None]}, index=list("pqr"))
    result = matlift.solve(table, budget=0.9)
    assert result.raises == {"p": Fraction(3, 10), "q": Fraction(3, 10)}
    pandas.testing.assert_frame_equal(result.to_frame()[list(table)], table)
    assert result.to_frame()["new_weight"].to_dict() == {"p": 0.7, "q": 0.7, "r": 0.7}
    assert sorted(result.to_graph().edges(data="weight")) == [(1, 2, 0.7), (1, 3, 0.7), (2, 3, 0.7)]
    assert matlift.kcut(table, 2).parts == [[1], [2, 3]]
    assert matlift.critical(table).to_frame()["price"].dropna().to_dict() == {"p": 1, "q": 2}
    margins = matlift.sensitivity(table)
    assert margins.to_frame()["margin"].to_dict() == {
        label: float(found.margin) for label, found in margins.elements.items()}
    assert list(matlift.solve(table.set_axis([0, 0, 1]), budget=0.9).raises) == [(0, 0), (0, 1)]


def test_places_come_from_the_nodes_or_a_frame(roads, tmp_path):
    places = {"a": (8.1, 50.2), "b": (8.4, 50.3), "c": (8.2, 50.6)}
    table = pandas.DataFrame([(node, *at) for node, at in places.items()],
                             columns=["id", "lon", "lat"])
    from_frame = matlift.solve(roads, nodes=table, budget=9, limit={("b", "c"): 0})
    networkx.set_node_attributes(roads, places, "pos")
    for result in (from_frame, matlift.solve(roads, budget=9)):
        result.save(tmp_path / "plan.geojson")
        first = json.loads((tmp_path / "plan.geojson").read_text())["features"][0]
        assert first["geometry"]["coordinates"] == [[8.1, 50.2], [8.4, 50.3]]


@pytest.mark.parametrize("kind", ["float32", "Float32", "float32[pyarrow]", "Sparse[float32]"])
def test_short_floats_keep_their_decimals(kind):
    if "pyarrow" in kind:
        pytest.importorskip("pyarrow")
    assert_means(frame(TENTHS).astype({"weight": kind}), TENTHS)


def test_nullable_integers_and_categories():
    assert_means(frame().astype("Int64").assign(limit=pandas.array([None] * 8, "Int64"),
                                                note=pandas.NA))
    assert_means(frame().astype("category"))


@pytest.mark.parametrize("kind", [float, "float32", "Float64", str])
@pytest.mark.parametrize("scale", [1, 100000, 2**32])
def test_a_node_is_the_same_in_any_type(kind, scale):
    table = frame([(u * scale, v * scale, weight) for u, v, weight in EDGES])
    if scale < 2**24 or kind != "float32":
        assert_means(table.astype({"target": kind}))
        assert_means(table.astype({"target": kind}).astype(object))


def test_equal_points_are_one_node():
    assert_means(frame([(tuple(numpy.array(PLACES[u], float)), PLACES[v], weight)
                        for u, v, weight in EDGES]))


def test_names_that_differ_in_case_need_a_choice():
    table = frame([("Oslo", "Bergen", 1), ("OSLO", "Bodø", 2), ("Bodø", "Bergen", 4)])
    with pytest.raises(InputError, match="names="):
        matlift.info(table)
    assert [matlift.info(table, names=rule).nodes for rule in ("exact", "loose")] == [4, 3]


def test_adjacency_frames():
    numbered = networkx.to_pandas_adjacency(graph(), nodelist=range(6))
    named = networkx.to_pandas_adjacency(networkx.relabel_nodes(graph(), "town {}".format))
    for table in (numbered, numbered.rename(columns=str), numbered.replace(0, numpy.nan),
                  numbered.where(numpy.tri(6, dtype=bool), 0), named[named.columns[::-1]],
                  named.reset_index(), frame().pivot(index="source", columns="target")["weight"],
                  frame().pivot(index="target", columns="source")["weight"].fillna(0)):
        assert_means(table)
    assert ("town 1", "town 0") in assert_means(named).raises
    assert_means(numbered, [(*edge, edge[2] + 1) for edge in EDGES], cost=numbered + 1)
    assert_means(numbered > 0, [(u, v, 1) for u, v, _ in EDGES])


def test_a_small_square_is_a_matrix_or_edges_or_refused():
    triangle = [(0, 1, 3), (1, 2, 4), (0, 2, 6)]
    assert_means(networkx.to_pandas_adjacency(graph(triangle)), triangle)
    assert_means(pandas.DataFrame(triangle), triangle)
    either = pandas.DataFrame([(0, 1, 2), (1, 2, 3), (2, 3, 4)])
    with pytest.raises(InputError, match="format='matrix' or format='table'"):
        matlift.info(either)
    assert [matlift.info(either, format=it).initial for it in ("matrix", "table")] == [3, 9]


def street_frame():
    made, edges = streets()
    table = networkx.to_pandas_edgelist(made, "u", "v", edge_key="key")
    shapes = {frozenset(edge[:2]): line for edge, line in zip(EDGES, lines())}
    geometry = [shapes[frozenset(ends)] for ends in zip(table["u"], table["v"])]
    return geopandas.GeoDataFrame(table, geometry=geometry, crs=CRS).set_index(
        ["u", "v", "key"]), edges


def test_the_ends_may_be_in_the_index():
    table, edges = street_frame()
    for data in (table, table.reset_index(), pandas.DataFrame(table[["length"]])):
        assert_means(data, edges)
    assert {(0, 1, 0), (1, 0, 0)} <= assert_means(table, edges).raises.keys()


def test_lines_give_the_ends_and_the_lengths():
    ends = frame()[["source", "target"]]
    for table in (geopandas.GeoDataFrame({"name": range(8)}, geometry=lines(), crs=CRS),
                  geopandas.GeoDataFrame(ends, geometry=lines(), crs=CRS),
                  geopandas.GeoSeries(lines(), crs=CRS)):
        assert_means(table, measured(), slack=1e-4)


@pytest.mark.parametrize("question, keywords", QUESTIONS)
def test_a_geoframe_comes_back_from_every_question(question, keywords):
    by_lines = geopandas.GeoDataFrame({"name": list("abcdefgh")}, geometry=lines(), crs=CRS)
    for table in (street_frame()[0], by_lines.set_axis(range(108, 100, -1)).rename_geometry("way")):
        back = getattr(matlift, question)(table, cost=1, **keywords).to_frame()
        assert isinstance(back, geopandas.GeoDataFrame) and back.crs == table.crs
        assert len(back) == len(table) and len(back.columns) > len(table.columns)
        pandas.testing.assert_frame_equal(back.loc[table.index, list(table)], table)


def test_both_arcs_of_a_link_have_its_answer():
    table = street_frame()[0]
    result, margins = matlift.solve(table, budget=60), matlift.sensitivity(table)
    plan = result.to_frame()
    assert plan["raise"][plan["raise"] > 0].to_dict() == {
        arc: float(rise) for arc, rise in result.raises.items()}
    assert list(plan["new_weight"]) == pytest.approx(list(plan["length"] + plan["raise"]))
    assert margins.to_frame()["margin"].to_dict() == {
        arc: float(margins.elements[arc].margin) for arc in table.index}
    assert plan["raise_cost"].sum() == pytest.approx(float(result.cost))
    cut = matlift.kcut(table, 3, cost="length")
    numbered = {pair for (u, v, _), row in cut.to_frame().iterrows()
                for pair in ((u, row["source_part"]), (v, row["target_part"]))}
    assert sorted(map(sorted, cut.parts)) == sorted(
        sorted(node for node, its in numbered if its == part) for part in (1, 2, 3))


def test_the_frames_of_osmnx_and_momepy_themselves(tmp_path):
    osmnx, momepy = pytest.importorskip("osmnx"), pytest.importorskip("momepy")
    made, edges = streets()
    pair = osmnx.graph_to_gdfs(made)
    for data in (pair, pair[1], osmnx.convert.to_undirected(made)):
        assert_means(data, edges)
    back = osmnx.graph_from_gdfs(pair[0], assert_means(pair, edges).to_frame())
    assert set(back.edges) == set(made.edges)
    primal = momepy.gdf_to_nx(geopandas.GeoDataFrame(geometry=lines(), crs=CRS))
    for data in (primal, momepy.nx_to_gdf(primal), momepy.nx_to_gdf(primal, points=False)):
        assert_means(data, measured(), slack=1e-4)


def test_an_answers_columns_never_replace_the_callers():
    table = frame().assign(margin="mine", new_weight="old", length=2)
    plan = matlift.solve(table, budget=9).to_frame()
    assert set(plan["input_new_weight"]) == {"old"} and plan["new_weight"].sum() == 44 + 9
    again = matlift.solve(plan, budget=0).to_frame()
    assert list(again["input_raise"]) == list(plan["raise"]) and not again["raise"].any()
    assert set(again["input_new_weight"]) == {"old"}
    margins = matlift.sensitivity(table, weight=[2] * 8).to_frame()
    assert set(margins["input_margin"]) == {"mine"} and set(margins["margin"]) == {0}


def test_no_text_has_a_spreadsheets_guard(tmp_path):
    table = frame([("=a", "-b", 1), ("-b", "'s c", 2), ("'s c", "=a", 3)]).assign(**{"+n": "@x"})
    table.to_csv(tmp_path / "roads.csv", index=False)
    for data in (table, tmp_path / "roads.csv"):
        plan = matlift.solve(data, budget=1).to_frame()
        assert plan[list(table)].to_dict() == table.to_dict()
        assert set(matlift.sensitivity(data).to_frame()["swap_name"]) == {"'s c - =a", "-b - 's c"}
