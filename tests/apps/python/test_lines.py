"""Lines are measured in their own coordinate system, and come back in parts if they are split."""
import json
import pickle

import geopandas
import networkx
import pandas
import pyproj
import pytest
import shapely.wkt

import matlift
from matlift import InputError
from networks import CRS, EDGES, assert_means, lines, measured

# The spur ends on the middle of the main road.
SHAPES = {"main": "LINESTRING (0 0, 100 0)", "spur": "LINESTRING (40 0, 40 30)",
          "back": "LINESTRING (40 30, 0 0)"}


@pytest.fixture
def tee():
    return geopandas.GeoDataFrame({"km": [10, 3, 5], "note": list("xyz")}, index=list(SHAPES),
                                  geometry=list(map(shapely.wkt.loads, SHAPES.values())), crs=CRS)


@pytest.mark.parametrize("crs", [4326, 4258, 3857, "ESRI:102100", "OGC:CRS84",
                                 "+proj=longlat +ellps=GRS80"])
def test_lengths_are_those_on_the_globe(crs):
    table = geopandas.GeoDataFrame(geometry=lines(), crs=CRS)
    lengths = map(pyproj.Geod(ellps="WGS84").geometry_length, table.to_crs(4326).geometry)
    assert_means(table.to_crs(crs), [(u, v, it) for (u, v, _), it in zip(EDGES, lengths)], 1e-2)


def test_small_coordinates_of_a_plane_are_no_degrees():
    shapes = geopandas.GeoSeries(lines()).translate(-512000, -5403000)
    for crs in (CRS, "+proj=tmerc +lat_0=48 +lon_0=9"):
        assert_means(geopandas.GeoDataFrame(geometry=shapes, crs=crs), measured(), slack=1e-4)


def test_a_wrong_label_of_degrees_does_no_harm():
    assert_means(geopandas.GeoDataFrame(geometry=lines(), crs=4326), measured(), slack=1e-4)


def test_a_map_is_saved_in_its_coordinate_system(tee, tmp_path):
    matlift.solve(tee, budget=1).save(tmp_path / "plan.geojson")
    assert str(CRS) in str(json.loads((tmp_path / "plan.geojson").read_text())["crs"])


@pytest.mark.parametrize("question, keywords", [("sensitivity", {}), ("solve", {"budget": 5})])
def test_a_split_line_comes_back_as_its_parts(tee, question, keywords):
    result = getattr(matlift, question)(tee, weight="km", **keywords)
    for back in (result.to_frame(), pickle.loads(pickle.dumps(result)).to_frame()):
        assert back.crs == tee.crs and sorted(back.index) == ["back", "main", "main", "spur"]
        assert sorted(zip(back["note"], back["km"], back.length)) == [
            ("x", 4, 40), ("x", 6, 60), ("y", 3, 30), ("z", 5, 50)]
    assert result.initial == 13 and result.to_graph().number_of_edges() == 4


def test_the_keys_of_parts_go_into_a_mapping(tee):
    problem = matlift.Problem(tee, limit=1)
    assert problem.sensitivity().elements["main", 1].margin is None
    assert set(problem.solve(budget=9).raises) == {("main", 0), ("main", 1), ("spur", 0)}
    partly = problem.solve(budget=9, limit={("main", 1): 0})
    assert set(partly.raises) == {("main", 0), ("spur", 0)}
    assert list(partly.to_frame()["raise"]) == [1, 0, 1, 0] and matlift.verify(tee, partly)
    assert set(problem.solve(budget=9, limit={"main": 0}).raises) == {("spur", 0)}
    assert problem.info(weight={("main", 1): 1}).initial == 71
    assert problem.info(weight=[10, 3, 5]).initial == 13
    with pytest.raises(InputError, match=r"a line that is split.*\('main', 0\)"):
        problem.info(weight={"main": 7})


def test_lines_drawn_both_ways_are_split_and_pair_off(tee):
    both = pandas.concat([tee, tee.set_geometry([shapely.geometry.LineString(line.coords[::-1])
                                                 for line in tee.geometry], crs=CRS)])
    result = matlift.solve(both.reset_index(drop=True), merge_arcs=True, budget=9, limit=1)
    plan = result.to_frame()
    assert result.increase == 3 and len(result.raises) == 6
    assert sorted(plan.length[plan["raise"] == 1]) == [30, 30, 40, 40, 60, 60]
    assert list(plan["source"]) == ["{:g} {:g}".format(*line.coords[0]) for line in plan.geometry]


def test_a_tag_named_source_is_no_end(tee):
    tagged = tee.assign(source="survey")
    for result in (matlift.sensitivity(tagged), matlift.solve(tagged, budget=1)):
        back = result.to_frame()
        assert set(back["input_source"]) == {"survey"} and "40 0" in set(back["source"])
        assert "40 0" in result.to_graph()


def test_snap_and_text_and_files(tee, tmp_path):
    assert matlift.info(tee, snap=False).nodes == matlift.info(tee, snap="none").nodes == 4
    assert matlift.info(tee, snap=False).initial == 180
    table = pandas.DataFrame({"wkt": SHAPES})
    table.to_csv(tmp_path / "tee.csv", index_label="name")
    for data in (table, tmp_path / "tee.csv"):
        cut = matlift.kcut(data, 2, cost="length", crs="planar")
        assert cut.cost == 60 and networkx.number_connected_components(cut.to_graph()) == 2
        assert "LINESTRING (40 0, 100 0)" in list(cut.to_frame()["wkt"])
        priced = matlift.Problem(data, cost="length", crs="planar")
        assert priced.kcut(2, cost={cut.cut[0]: 9}).cost == 9
