"""Print a table that `matlift generate` does not make: inputs.py NAME SIZE

A matroid's rank is about a quarter of its size, its weights are 1 to 1,000 and its costs 1 to 10,
but for those that are `limited`.
The names core and shuffled take no size, and change the graph on standard input.
"""
import collections
import csv
import itertools
import math
import random
import sys
from collections.abc import Callable, Iterable, Iterator, Sequence

Rows = Iterator[Sequence[object]]
draw = random.Random(1)


def between(least: int, most: int) -> int:
    return least + int(draw.random() * (most - least + 1))


def elements(size: int, columns: str, cells: Callable[[int], Sequence[object]],
             least_cost: int = 1) -> Rows:
    yield *columns.split(), "weight", "cost"
    for row in range(size):
        yield *cells(row), between(1, 1000), between(least_cost, 10 * least_cost)


def partition(size: int) -> Rows:
    groups = [(group, between(1, 49)) for group in range(size // 100)]
    return elements(size, "group capacity", lambda _: draw.choice(groups))


def laminar(size: int) -> Rows:
    """Groups split ten ways down to about 100 elements, and each takes 15% to 55% of them."""
    paths, members = [f"all:{size // 4}"], size // 10
    while members >= 100:
        paths = [f"{path}/g{10 * index + child}-{members}:{members * between(15, 55) // 100}"
                 for index, path in enumerate(paths) for child in range(10)]
        members //= 10
    return elements(size, "groups", lambda _: [draw.choice(paths)])


def transversal(size: int) -> Rows:
    return elements(size, "slots", lambda _: [
        "|".join(str(between(1, size // 4)) for _ in range(between(1, 5)))])


def scheduling(size: int) -> Rows:
    return elements(size, "release deadline",
                    lambda _: (release := between(1, size // 4), release + between(0, 99)))


def assignment(size: int) -> Rows:
    """Ten bids for each slot, from suppliers that are a third as many as the slots."""
    return elements(size, "group capacity supplier",
                    lambda row: (row % (size // 10), 1, between(1, size // 30)))


def ring_with_chords(size: int, nodes: int, least_cost: int = 1) -> Rows:
    """No edge is a bridge."""
    return elements(size, "source target", lambda row: (row, (row + 1) % nodes) if row < nodes
                    else (between(0, nodes - 1), between(0, nodes - 1)), least_cost)


def vectors(size: int, least: int, most: int) -> Rows:
    return elements(size, "vector", lambda _: [
        " ".join(str(between(least, most)) for _ in range(size // 4))])


def sparse_vectors(size: int) -> Rows:
    ones = ({between(1, size // 4) for _ in range(between(1, 5))} for _ in range(size))
    cells = [" ".join("01"[place in some] for place in range(1, size // 4 + 1)) for some in ones]
    return elements(size, "vector", lambda row: [cells[row]])


def parallel(size: int) -> Rows:
    yield "source", "target", "weight", "cost"
    yield from ((0, 1, between(1, 10**6), between(1, 10)) for _ in range(size))


def limited(columns: str, rows: Iterable[Sequence[object]]) -> Rows:
    """Weights and limits are 1 to a million, so that few are equal."""
    yield *columns.split(), "weight", "cost", "limit"
    yield from ((*row, between(1, 10**6), between(1, 10), between(1, 10**6)) for row in rows)


def bipartite(left: int, right: int) -> Rows:
    return limited("source target", itertools.product(range(left), range(left, left + right)))


def five_rings(size: int) -> Rows:
    """Side by side, each node joined to its fellow in the next ring."""
    nodes = size // 9 * 5
    yield "source", "target"
    yield from ((node, (node + 5) % nodes) for node in range(nodes))
    yield from ((node, node + 1) for node in range(nodes) if (node + 1) % 5)


def fans(size: int) -> Rows:
    """A path in ten stretches, each joined to a hub of its own, in any order."""
    count = size // 2
    edges = [(node * 10 // count, 10 + node) for node in range(count)]
    edges += [(10 + node, 11 + node) for node in range(count - 1)]
    yield "source", "target"
    yield from draw.sample(edges, len(edges))


def wheel(size: int) -> Rows:
    rim = size // 2
    yield "source", "target"
    yield from ((node, other) for node in range(rim) for other in ((node + 1) % rim, rim))


def cliques(size: int) -> Rows:
    """A chain in which each has ten nodes, and shares one with the next."""
    yield "source", "target"
    for first in range(0, size // 5, 9):
        yield from itertools.combinations(range(first, first + 10), 2)


def streets(size: int) -> Rows:
    """A grid with lengths of six decimals, which pack worst in a page."""
    side = round((size / 2) ** 0.5)
    yield "source", "target", "weight", "cost"
    for node, step in itertools.product(range(side * side), (1, side)):
        if node + step < side * side and (step == side or (node + 1) % side):
            yield node, node + step, f"{draw.uniform(50, 150):.6f}", f"{draw.uniform(1, 9):.2f}"


def crossings(size: int) -> Rows:
    """The nodes of `streets`, off their straight lines."""
    side = round((size / 2) ** 0.5)
    yield "id", "x", "y"
    for node in range(side * side):
        yield node, *(f"{place + draw.uniform(0, 0.7):.4f}" for place in divmod(node, side))


def shuffled() -> Rows:
    """The rows in another order, and the nodes renamed but for 0, which may be a root."""
    header, *rows = csv.reader(sys.stdin)
    nodes = list(dict.fromkeys(node for row in rows for node in row[:2] if node != "0"))
    names = dict(zip(nodes, draw.sample(nodes, len(nodes)))) | {"0": "0"}
    yield header
    for source, target, *numbers in draw.sample(rows, len(rows)):
        yield names[source], names[target], *numbers


def core() -> Rows:
    """The largest component of the 3-core, since a node of fewer edges gives a cut away."""
    edges = [row[:2] for row in list(csv.reader(sys.stdin))[1:] if row[0] != row[1]]
    neighbours = collections.defaultdict(list)
    for source, target in edges:
        neighbours[source].append(target)
        neighbours[target].append(source)
    weak = [node for node, others in neighbours.items() if len(others) < 3]
    for node in weak:
        for other in neighbours.pop(node):
            neighbours[other].remove(node)
            if len(neighbours[other]) == 2:
                weak.append(other)
    components = []
    while neighbours:
        component = [next(iter(neighbours))]
        for node in component:
            component += neighbours.pop(node, [])
        components.append(dict.fromkeys(component))
    largest = max(components, key=len)
    numbers = {node: number for number, node in enumerate(largest)}
    yield "source", "target"
    yield from ((numbers[a], numbers[b]) for a, b in edges if a in numbers and b in numbers)


INPUTS: dict[str, Callable[..., Rows]] = {
    "uniform": lambda size: elements(size, "", lambda _: []),
    "graphic": lambda size: ring_with_chords(size, size // 4),
    "cographic": lambda size: ring_with_chords(size, 3 * size // 4),
    "huge-costs": lambda size: ring_with_chords(size, 3 * size // 4, 10**14),
    "dense-bits": lambda size: vectors(size, 0, 1),
    "sparse-bits": sparse_vectors,
    "digits": lambda size: vectors(size, -9, 9),
    "five-rings": five_rings,
    "three-hubs": lambda size: bipartite(3, size // 3),
    "complete-bipartite": lambda size: bipartite(math.isqrt(size), math.isqrt(size)),
    "bare-elements": lambda size: limited("", [[]] * size),
    "three-slots": lambda size: limited("slots", (
        ["|".join(map(str, draw.sample(range(size // 2), 3)))] for _ in range(size))),
    "partition": partition,
    "laminar": laminar,
    "transversal": transversal,
    "scheduling": scheduling,
    "assignment": assignment,
    "parallel": parallel,
    "fans": fans,
    "wheel": wheel,
    "cliques": cliques,
    "streets": streets,
    "crossings": crossings,
    "shuffled": shuffled,
    "core": core,
}

if __name__ == "__main__":
    csv.writer(sys.stdout, lineterminator="\n").writerows(
        INPUTS[sys.argv[1]](*map(int, sys.argv[2:])))
