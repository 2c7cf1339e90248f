"""Slow, plain independence tests for every matroid, to check a plan without trusting the solver."""
from collections import Counter
from fractions import Fraction


def forest(rows):
    """Yield the rows that close no cycle with the rows before them."""
    parent: dict[str, str] = {}

    def find(node):
        while parent.setdefault(node, node) != node:
            parent[node] = parent[parent[node]]
            node = parent[node]
        return node

    for row in rows:
        a, b = find(row["source"]), find(row["target"])
        if a != b:
            parent[a] = b
            yield row


def matching_size(choices):
    holder: dict[object, int] = {}

    def place(item, seen):
        for slot in choices[item]:
            if slot not in seen:
                seen.add(slot)
                if slot not in holder or place(holder[slot], seen):
                    holder[slot] = item
                    return True
        return False

    return sum(place(item, set()) for item in range(len(choices)))


def vector_rank(vectors, prime):
    reduce = (lambda x: x % prime) if prime else (lambda x: x)
    pivots: list[tuple[int, list[int]]] = []
    for vector in vectors:
        for column, pivot in pivots:
            vector = [reduce(x * pivot[column] - y * vector[column]) for x, y in zip(vector, pivot)]
        first = next((i for i, x in enumerate(vector) if reduce(x)), None)
        if first is not None:
            pivots.append((first, vector))
    return len(pivots)


def within_capacities(paths):
    used = Counter(path[:depth + 1] for path in paths for depth in range(len(path)))
    return all(count <= int(group[-1].split(":")[1]) for group, count in used.items())


def independent(matroid, params, rows, chosen):
    """Whether `chosen`, a list of some of `rows`, is independent."""
    if matroid == "graphic":
        return len(list(forest(chosen))) == len(chosen)
    if matroid == "cographic":
        gone = {id(row) for row in chosen}
        return len(list(forest(r for r in rows if id(r) not in gone))) == len(list(forest(rows)))
    if matroid == "uniform":
        return len(chosen) <= int(params["rank"])
    if matroid == "partition":
        return within_capacities([(f"{r['group']}:{r['capacity']}",) for r in chosen])
    if matroid == "laminar":
        return within_capacities([tuple(r["groups"].split("/")) for r in chosen])
    if matroid == "transversal":
        slots = [[slot for slot in r["slots"].split("|") if slot] for r in chosen]
        return matching_size(slots) == len(chosen)
    if matroid == "scheduling":
        times = [range(int(r["release"]), int(r["deadline"]) + 1) for r in chosen]
        return matching_size(times) == len(chosen)
    if matroid == "linear":
        prime = 0 if params["field"] == "rational" else int(params["field"])
        vectors = [[int(x) for x in r["vector"].split()] for r in chosen]
        return vector_rank(vectors, prime) == len(chosen)
    raise ValueError(matroid)


def arborescence(ends, weights, roots):
    """The positions of the lightest arcs by which the roots reach all that they can (Edmonds)."""
    reached = set(roots)
    while more := {head for tail, head in ends if tail in reached} - reached:
        reached |= more

    def choose(arcs):
        best: dict = {}
        for arc in arcs:
            if arc[1] not in best or arc[2] < best[arc[1]][2]:
                best[arc[1]] = arc
        for node in best:
            path = []
            while node in best and node not in path:
                path.append(node)
                node = best[node][0]
            if node in path:
                cycle, merged = set(path[path.index(node):]), object()
                chosen = choose([
                    (merged if u in cycle else u, merged if v in cycle else v, w - best[v][2], i)
                    for u, v, w, i in arcs if u not in cycle or v not in cycle])
                entered = {v for _, v, _, i in arcs if i in chosen}
                return chosen | {best[v][3] for v in cycle - entered}
        return {arc[3] for arc in best.values()}

    return sorted(choose([(tail, head, weights[i], i) for i, (tail, head) in enumerate(ends)
                          if tail in reached and head not in (*roots, tail)]))


def lightest_base(matroid, params, rows, raises):
    """Return the positions in a minimum-weight base after `raises`, and its weight."""
    weight = [int(row["weight"]) + extra for row, extra in zip(rows, raises)]
    order = sorted(range(len(rows)), key=weight.__getitem__)
    if matroid == "graphic":
        position = {id(row): i for i, row in enumerate(rows)}
        base = [position[id(row)] for row in forest(rows[i] for i in order)]
    else:
        base = []
        for i in order:
            if independent(matroid, params, rows, [rows[j] for j in base + [i]]):
                base.append(i)
    return base, sum(weight[i] for i in base)


def replay(matroid, params, rows, plan):
    """Return the plan's real increase and cost; raise ValueError if it breaks a limit."""
    raises = [Fraction(0)] * len(rows)
    for step in plan:
        if not 0 <= step["element"] < len(rows):
            raise ValueError(f"no element {step['element']}")
        raises[step["element"]] += Fraction(step["exact"]["raise"])
    for row, extra in zip(rows, raises):
        if extra < 0 or (row["limit"] != "" and extra > int(row["limit"])):
            raise ValueError(f"raise {extra} is outside the limits of {row}")
    before = lightest_base(matroid, params, rows, [0] * len(rows))[1]
    after = lightest_base(matroid, params, rows, raises)[1]
    return after - before, sum(int(row["cost"]) * extra for row, extra in zip(rows, raises))
