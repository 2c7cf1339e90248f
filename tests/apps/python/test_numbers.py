"""Weights, costs and limits as sequences and mappings."""
from decimal import Decimal
from fractions import Fraction

import networkx
import numpy
import pandas
import pytest

import matlift
from matlift import InputError, InputWarning
from networks import EDGES, assert_means, frame, graph

TWO_WAY = EDGES + [(v, u, weight + 1) for u, v, weight in EDGES]


@pytest.mark.parametrize("column", [
    numpy.array([0.1, 0.3], "float32"), pandas.array([0.1, 0.3], "Float64"), ["0.1", "0.3"],
    [Decimal("0.1"), Fraction(3, 10)], pandas.Categorical([0.1, 0.3]),
    numpy.array([0.1, 9, 0.3], ">f8")[::2]])
def test_a_number_of_any_type_counts_as_its_shortest_decimal(column):
    table = pandas.DataFrame({"source": [1, 2], "target": [2, 3]})
    assert matlift.info(table.assign(weight=column)).initial == Fraction(2, 5)
    assert matlift.info(table, weight=column).initial == Fraction(2, 5)


@pytest.mark.parametrize("missing", [None, float("nan"), pandas.NA, numpy.float32("nan")])
def test_a_missing_limit_is_none_and_a_missing_cost_an_error(roads, missing):
    assert matlift.solve(roads, limit=[missing, 0, 0], budget=9).increase == 3
    roads["a"]["c"]["cost"] = missing
    with pytest.raises(InputError, match=r"edge \('a', 'c'\): the cost .* is missing.*cost=1"):
        matlift.solve(roads, budget=9)


def test_a_mapping_changes_only_the_rows_that_it_names(roads, tmp_path):
    path = tmp_path / "roads.csv"
    path.write_text("source;target;weight;cost\na;b;4;1,5\na;c;4;2\nb;c;7;5\n")
    for data in (roads, path):
        problem = matlift.Problem(data, limit="50%")
        assert problem.solve(budget="max", limit={("b", "a"): 0}).raises == {("a", "c"): 2}
        assert problem.solve(budget="max").increase == 4
        assert problem.solve(increase=1, cost={("a", "b"): 1.125}).cost == Fraction(9, 8)
        with pytest.warns(InputWarning, match="cost='weight' takes the place of the column"):
            assert problem.solve(budget="max", weight=[2, 2, 9], cost="weight").cost == 8


@pytest.mark.parametrize("combine", [None, "min", "max", "sum"])
@pytest.mark.parametrize("kind", ["list", "frame", "graph", "file"])
def test_any_key_of_a_result_names_its_link(kind, combine, tmp_path):
    edges = TWO_WAY + EDGES[:2]
    frame(edges).to_csv(tmp_path / "roads.csv", index=False)
    data = {"list": edges, "frame": frame(edges).set_axis([0, 1] * 9),
            "graph": graph(edges, networkx.MultiDiGraph), "file": tmp_path / "roads.csv"}[kind]
    problem = matlift.Problem(data, combine=combine, limit=3)
    result, margins = problem.solve(budget="max"), problem.sensitivity().elements
    assert result.raises and not problem.solve(budget=99, limit=dict.fromkeys(margins, 0)).raises
    for key in [*result.raises, *problem.kcut(2).cut, *(it.swap for it in margins.values())]:
        protected = problem.solve(budget=99, limit={key: 0})
        assert key not in protected.raises and protected.initial == result.initial


def test_each_arc_may_have_a_number_of_its_own():
    arcs = graph([(0, 1, 3), (1, 0, 5), (1, 2, 1)], networkx.DiGraph)
    assert matlift.info(arcs, weight={(0, 1): 9}).initial == 10
    assert matlift.info(arcs, weight={(0, 1): 9, (1, 0): 7}).initial == 8
    assert matlift.info(arcs, weight={(2, 1): 2}).initial == 5
    assert matlift.Problem(arcs, weight={(0, 1): 2}).info(weight={(1, 0): 7}).initial == 8


def test_a_series_goes_by_its_labels():
    table, priced = frame(), [(*edge, 1 + place) for place, edge in enumerate(EDGES)]
    costs = pandas.Series(range(1, 9))
    assert_means(table, priced, cost=costs[::-1])
    assert_means(table[::-1], priced, cost=costs)
    assert_means(table.rename(columns={"weight": "x"}), weight=table["weight"][::-1])
    with pytest.raises(InputError, match="labels that repeat"):
        matlift.info(table, cost=costs.set_axis([0, 1] * 4))


def test_a_mapping_leaves_a_cuts_other_prices_alone():
    assert matlift.kcut(graph(), 2, cost={(0, 1): 1}).cost == 6
    assert matlift.kcut(graph(), 2, weight={(0, 1): 1}).cost == 6
    limits = matlift.kcut(frame().assign(limit=5), 2, limit={0: 0}).to_frame()["limit"]
    assert list(limits) == [0] + [5] * 7
