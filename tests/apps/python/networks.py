"""One small network in many forms, and its right figures, which come from no code of ours."""
from fractions import Fraction
from functools import cache
from itertools import combinations

import networkx
import numpy
import pandas
import pytest
from scipy.optimize import linprog

import matlift

EDGES = [(0, 1, 3), (0, 2, 5), (1, 2, 4), (1, 3, 7), (2, 4, 6), (3, 4, 2), (3, 5, 9), (4, 5, 8)]
TENTHS = [(u, v, round(weight * 100 + 0.1, 1)) for u, v, weight in EDGES]
PLACES = [(0, 0), (40, 0), (0, 30), (80, 30), (40, 60), (120, 60)]
ORIGIN, CRS = (512000, 5403000), 32632
BUDGET = 60


@cache
def right_figures(edges):
    """The lightest of all spanning forests, and the continuous increase by an LP over them."""
    whole = networkx.MultiGraph([edge[:2] for edge in edges])
    rank, count = len(whole) - networkx.number_connected_components(whole), len(edges)
    forests = [it for it in combinations(range(count), rank)
               if networkx.is_forest(networkx.MultiGraph([edges[i][:2] for i in it]))]
    weights = [sum(Fraction(str(edges[i][2])) for i in it) for it in forests]
    rows = [[-(i in it) for i in range(count)] + [1] for it in forests]
    rows.append([edge[3] if len(edge) > 3 else 1 for edge in edges] + [0])
    limits = [float(it - min(weights)) for it in weights] + [BUDGET]
    best = linprog([0] * count + [-1], rows, limits)
    return min(weights), -best.fun


def assert_means(data, edges=EDGES, slack=0, **options):
    result = matlift.solve(data, budget=BUDGET, continuous=True, **options)
    initial, increase = right_figures(tuple(edges))
    assert abs(result.initial - initial) <= slack * initial
    assert float(result.increase) == pytest.approx(increase, rel=max(slack, 1e-7))
    return result


def tree_weight(graph, attribute="weight"):
    links = networkx.MultiGraph(list(graph.edges(data=True)))
    edges = networkx.minimum_spanning_tree(links, attribute).edges(data=attribute)
    return sum(Fraction(str(weight)) for *_, weight in edges)


def frame(edges=EDGES):
    return pandas.DataFrame(edges, columns=["source", "target", "weight"])


def graph(edges=EDGES, kind=networkx.Graph):
    made = kind()
    made.add_weighted_edges_from(edges)
    return made


def lines():
    from shapely.geometry import LineString

    return [LineString([numpy.add(ORIGIN, PLACES[u]), numpy.add(ORIGIN, PLACES[v])])
            for u, v, _ in EDGES]


def measured():
    return [(u, v, round(line.length, 6)) for (u, v, _), line in zip(EDGES, lines())]


def streets():
    """As OSMnx has them: two arcs a street, whose lengths were summed in opposite orders."""
    made, edges = networkx.MultiDiGraph(crs="epsg:4326"), []
    for u, v, weight in EDGES:
        length = round(weight * 10 + 0.8, 3)
        tags = {"osmid": [700 + u, 800 + v], "highway": ["residential", "service"], "oneway": False}
        made.add_edge(u, v, length=length, reversed=False, **tags)
        made.add_edge(v, u, length=float(numpy.nextafter(length, 0)), reversed=True, **tags)
        edges.append((u, v, length))
    for node, (x, y) in enumerate(PLACES):
        made.add_node(node, x=9.1 + x / 1e5, y=48.7 + y / 1e5)
    return made, edges
