"""The problem as a user would model it for HiGHS: highs.py BUDGET whole|continuous [ROOT] < FILE

The time is that of the better of two models, on one thread:
trees  constraint generation, one spanning tree per round
flow   one compact model: the dual of the multi-commodity-flow arborescence LP
The graph must be connected, with whole non-negative weights. With a root, its rows are arcs.
"""
import csv
import json
import multiprocessing
import sys
import time
from collections.abc import Callable, Sequence
from functools import partial

import highspy  # type: ignore
from oracles import arborescence

INF = highspy.kHighsInf
MOST_SECONDS = 8.0
# Source, target, weight, cost and limit.
Edge = tuple[str, str, int, int, float]


def spanning_tree(edges: list[Edge], raises: Sequence[float], root: str) -> tuple[list[int], float]:
    if root:
        weights = [edge[2] + extra for edge, extra in zip(edges, raises)]
        arcs = arborescence([edge[:2] for edge in edges], weights, [root])
        return arcs, sum(weights[e] for e in arcs)
    parent: dict[str, str] = {}

    def find(node: str) -> str:
        while parent.setdefault(node, node) != node:
            parent[node] = parent[parent[node]]
            node = parent[node]
        return node

    tree = []
    for e in sorted(range(len(edges)), key=lambda e: edges[e][2] + raises[e]):
        a, b = find(edges[e][0]), find(edges[e][1])
        if a != b:
            parent[a] = b
            tree.append(e)
    return tree, sum(edges[e][2] + raises[e] for e in tree)


def add_flow_dual(model: highspy.Highs, edges: list[Edge], total: int, root: str) -> None:
    names = dict.fromkeys([root or edges[0][0], *(name for edge in edges for name in edge[:2])])
    nodes = {name: i for i, name in enumerate(names)}
    arcs = [(nodes[tail], nodes[head], e) for e, edge in enumerate(edges) if edge[0] != edge[1]
            for tail, head in (edge[:2], (edge[1], edge[0]))[:1 if root else 2]]
    block = len(nodes) + len(arcs)
    starts = [total + 1 + k * block for k in range(len(nodes) - 1)]
    count = block * len(starts)
    model.addVars(count, [0] * count, [INF] * count)
    for start in starts:
        model.changeColBounds(start, 0, 0)
        for a, (tail, head, _) in enumerate(arcs):
            add_cap(model, 0, [start + head], [start + tail, start + len(nodes) + a])
    for a, (_, _, e) in enumerate(arcs):
        add_cap(model, edges[e][2], [start + len(nodes) + a for start in starts], [e])
    add_cap(model, 0, [total], [start + k + 1 for k, start in enumerate(starts)])


def add_cap(model: highspy.Highs, most: int, added: list[int], subtracted: list[int]) -> None:
    signs = [1] * len(added) + [-1] * len(subtracted)
    model.addRow(-INF, most, len(signs), added + subtracted, signs)


def solve(edges: list[Edge], budget: int, continuous: bool, kind: str,
          root: str) -> tuple[float, float]:
    """Return the most increase, and the seconds that it took."""
    start = time.perf_counter()
    total = len(edges)  # The columns are the raises, and then this one: the tree's weight.
    tree, initial = spanning_tree(edges, [0] * total, root)
    model = highspy.Highs()
    model.silent()
    model.setOptionValue("threads", 1)
    model.setOptionValue("mip_rel_gap", 0.0)
    model.addVars(total + 1, [0] * (total + 1), [edge[4] for edge in edges] + [INF])
    if not continuous:
        whole = [highspy.HighsVarType.kInteger] * (total + 1)
        model.changeColsIntegrality(total + 1, range(total + 1), whole)
    model.addRow(-INF, budget, total, range(total), [edge[3] for edge in edges])
    model.changeColCost(total, -1)
    if kind == "flow":
        add_flow_dual(model, edges, total, root)
    while True:
        add_cap(model, sum(edges[e][2] for e in tree), [total], tree)
        model.run()
        if model.getModelStatus() != highspy.HighsModelStatus.kOptimal:
            raise RuntimeError(f"HiGHS failed with the model '{kind}'")
        values = model.getSolution().col_value[:total + 1]
        values = values if continuous else [round(value) for value in values]
        tree, weight = spanning_tree(edges, values, root)
        if weight >= values[total] - 1e-6:
            return weight - initial, time.perf_counter() - start


def race(model: Callable[..., tuple[float, float]], kinds: Sequence[str], figure: str,
         *question: object) -> None:
    edges = [(row["source"], row["target"], int(row["weight"]), int(row["cost"]),
              int(row["limit"]) if row["limit"] else INF) for row in csv.DictReader(sys.stdin)]
    best, report = MOST_SECONDS, {"seconds": MOST_SECONDS, "note": "time-out"}
    for kind in kinds:
        with multiprocessing.get_context("fork").Pool(1) as pool:
            task = pool.apply_async(model, (edges, *question, kind))
            task.wait(best)
            if task.ready():
                value, best = task.get()
                report = {"seconds": best, "note": kind, figure: value}
    print(json.dumps(report))


if __name__ == "__main__":
    race(partial(solve, root="".join(sys.argv[3:])), ("trees", "flow"), "increase",
         int(sys.argv[1]), sys.argv[2] == "continuous")
