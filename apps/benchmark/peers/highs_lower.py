"""Lowering as a user would model it for HiGHS: highs_lower.py BUDGET [FLAG] < GRAPH.csv

Each node but the first chooses an arc into it. The better of two ways to rule out cycles is timed:
cycles  constraint generation, a row for each cycle of each round
flow    one compact model: the first node sends a unit to every other along the chosen arcs
"""
import sys
import time

import highspy  # type: ignore

from highs import Edge, race, spanning_tree


def solve(edges: list[Edge], budget: int, flag: str, kind: str) -> tuple[float, float]:
    """Return the most decrease, and the seconds that it took."""
    start, once = time.perf_counter(), flag == "--all-or-nothing"
    model = highspy.Highs()
    model.silent()
    model.setOptionValue("threads", 1)
    model.setOptionValue("mip_rel_gap", 0.0)
    arcs, spent = [], []
    for source, target, weight, cost, limit in edges:
        there, back = model.addBinary(weight), model.addBinary(weight)
        arcs += [(source, target, there), (target, source, back)]
        size, most = (min(weight, limit), 1) if once else (1, min(weight, limit))
        drop = (model.addVariable if flag == "--continuous" else model.addIntegral)(0, most, -size)
        model.addConstrs(there + back <= 1, drop <= most * (there + back))
        spent.append(cost * drop)
    model.addConstr(sum(spent) <= budget)
    nodes, root = dict.fromkeys(tail for tail, _, _ in arcs), arcs[0][0]
    entering, balance = dict.fromkeys(nodes, 0), dict.fromkeys(nodes, 0)
    for tail, head, chosen in arcs:
        entering[head] += chosen
        if kind == "flow":
            flow = model.addVariable()
            model.addConstr(flow <= len(nodes) * chosen)
            balance[head] += flow
            balance[tail] -= flow
    model.addConstrs(entering[node] == int(node != root) for node in nodes)
    model.addConstrs(balance[node] == 1 for node in nodes if kind == "flow" and node != root)
    while True:
        model.run()
        values = model.getSolution().col_value
        parent = {head: tail for tail, head, chosen in arcs if values[chosen.index] > 0.5}
        rows = model.getNumRow()
        while parent:
            path = [next(iter(parent))]
            while path[-1] in parent:
                path.append(parent.pop(path[-1]))
            if cycle := set(path[path.index(path[-1]):-1]):
                inside = sum(chosen for *ends, chosen in arcs if cycle >= set(ends))
                model.addConstr(inside <= len(cycle) - 1)
        if model.getNumRow() == rows:
            initial = spanning_tree(edges, [0] * len(edges), "")[1]
            return initial - model.getObjectiveValue(), time.perf_counter() - start


if __name__ == "__main__":
    race(solve, ("cycles", "flow"), "decrease", int(sys.argv[1]), "".join(sys.argv[2:]))
