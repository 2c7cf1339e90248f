"""The result of each question. Figures are Fractions, in the caller's own units.

An element goes by the caller's key: (u, v), or (u, v, key) in a multigraph; a DataFrame's index
label; or else its number.
"""
from collections.abc import Hashable, Iterable
from fractions import Fraction
from functools import cached_property
from typing import Any, Literal, NamedTuple, TypeVar

from ._answer import Answer, member
from ._graphs import like
from ._rows import Changes, Rows, numbers_in

Status = Literal["optimal", "feasible", "infeasible", "unbounded"]
Item = TypeVar("Item")


class Plan(Answer):
    """The answer to any question about plans."""

    status: Status = member("status")
    #: The lightest base's weight before the plan.
    initial: Fraction = member("initial")
    rank_lost: int = member("rank_lost")
    #: How many nodes are left outside the largest part of their component, or their `load`.
    cut_off: Fraction = member("load_cut_off")
    cost: Fraction = member("cost")
    #: Proven: the most increase or decrease for a budget, and otherwise the least cost.
    bound: Fraction | None = member("bound")
    #: The distance to the bound, as a share of it.
    gap: Fraction | None = member("gap")
    #: What one more unit of increase costs at the margin.
    price: Fraction | None = member("price")
    #: If infeasible, the most increase or decrease that the limits allow.
    reachable: Fraction | None = member("reachable")
    guarantee: str | None = member("guarantee")
    hint: str | None = member("hint")

    @property
    def increase(self) -> Fraction | None:
        """None if the plan lowers the rank, unless a penalty prices that."""
        return self._signed(self._member("gain"))

    @property
    def final(self) -> Fraction | None:
        return None if self.increase is None else self.initial + self.increase

    @cached_property
    def raises(self) -> dict[Any, Any]:
        """How far each changed element rises, or None if it is removed. A link lists both arcs."""
        keys = self._rows.keys
        return {keys[row]: change for row, change in self._rows.changes(self._changes()).items()}

    @property
    def free_elements(self) -> list[Any]:
        """If unbounded, elements without a limit that no base can avoid."""
        return self._rows.named(numbers_in(self._member("free_elements")))

    def to_graph(self, attribute: Hashable = None) -> Any:
        """A copy of the network after the plan: igraph's if it came as that, or else NetworkX's.

        Weights go in `attribute`: by default the one that they came from, or else "weight".

        >>> matlift.solve(roads, budget=9).to_graph().edges["a", "b"]
        {'weight': 7, 'cost': 1}
        """
        return self._to_graph(attribute)

    def _changes(self) -> Changes:
        return self._held.changes()


class Result(Plan):
    """The answer of a question that moves weights, and removes nothing."""

    increase: Fraction
    final: Fraction

    @property
    def decrease(self) -> Fraction:
        return -self.increase

    @property
    def drops(self) -> dict[Any, Fraction]:
        """How far each changed element falls."""
        return {key: -change for key, change in self.raises.items()}

    @property
    def base(self) -> list[Any]:
        """The lightest base after the plan: in a graph, the tree to build."""
        return self._rows.named(numbers_in(self._held.base()))


class Interdiction(Plan):
    """The answer of `interdict`."""


class Protection(Plan):
    """The answer of `protect`. `increase` is the most that any attack then adds."""

    #: What an attack adds with nothing protected. None if it lowers the rank.
    unprotected: Fraction | None = member("defence", "unprotected")

    @property
    def protected(self) -> list[Any]:
        return self._rows.named(numbers_in(self._member("defence")["elements"]))

    @property
    def attack(self) -> dict[Any, Any]:
        """The worst attack found, which is also what `raises` and `to_graph()` show."""
        return self.raises


class Cut(Plan):
    """The answer of `kcut` and of `components`. Its figures count parts, and not weight."""

    _has_weights = False

    @property
    def cut(self) -> list[Any]:
        """The edges between two parts."""
        return list(self.raises)

    @cached_property
    def parts(self) -> list[list[Any]]:
        """The nodes of each part."""
        return [list(map(self._node, numbers_in(part))) for part in self._member("parts")]

    def to_graph(self, attribute: Hashable = "part") -> Any:
        """A copy of the network without the cut. A node's `attribute` is its place in `parts`.

        >>> dict(matlift.kcut(roads, 2).to_graph().nodes(data="part"))
        {'a': 0, 'b': 1, 'c': 1}
        """
        places = {node: place for place, part in enumerate(self.parts) for node in part}
        return self._to_graph(None, of_nodes={attribute: places})


class Strength(Cut):
    """The answer of `strength`."""

    #: The least cost per unit of rank lost, or per part gained. None if the rank is 0.
    strength: Fraction | None = member("price")

    @property
    def elements(self) -> list[Any]:
        """The largest set whose deletion achieves it."""
        return self.cut


class Point(NamedTuple):
    cost: Fraction
    increase: Fraction
    #: Proven: the most by which the curve lies above the straight line to the next point.
    error: Fraction

    @property
    def decrease(self) -> Fraction:
        return -self.increase


class Curve(Answer):
    """The answer of `curve`: the continuous optimum for every budget."""

    _lists = "other"

    initial: Fraction = member("initial")
    #: What follows the last point.
    end: Literal["flat", "ray", "budget", "unbounded", "unknown"] = member("curve", "end")
    #: The cost of one more unit of increase after the last point.
    final_price: Fraction | None = member("curve", "final_price")

    @property
    def points(self) -> list[Point]:
        """The corners, in order."""
        return [Point(it["cost"], self._signed(it["increase"]), it["error"])
                for it in self._member("curve")["points"]]


class Ranking(dict[Any, Item]):
    """Lists each element once, and finds it by any of its rows, such as either arc of a link."""

    def __init__(self, rows: Rows, items: Iterable[tuple[int, Item]]) -> None:
        keys, standing = rows.keys, rows.standing
        super().__init__((keys[standing[element]], item) for element, item in items)
        shared = zip(keys, rows.elements) if rows.shares_elements else ()
        self.listed_as = {key: keys[standing[element]] for key, element in shared}

    def __missing__(self, key: Any) -> Item:
        if key not in self:
            raise KeyError(key)
        return self[self.listed_as[key]]

    def __contains__(self, key: object) -> bool:
        return super().__contains__(self.listed_as.get(key, key))

    def get(self, key: Any, default: Any = None) -> Any:
        return self[key] if key in self else default


class Threshold(NamedTuple):
    #: The least price of a unit of increase at which raising the element pays.
    price: Fraction
    #: What the curve has spent when it reaches that price.
    budget: Fraction


class Critical(Answer):
    """The answer of `critical`."""

    _lists = "ranking"

    #: The price that no budget gets past. None if the limits cap the increase.
    final_price: Fraction | None = member("critical", "final_price")

    @cached_property
    def elements(self) -> dict[Any, Threshold]:
        """Cheapest first. An element that no budget raises is left out."""
        return Ranking(self._rows, ((element, Threshold(group["price"], group["budget"]))
                                    for group in self._member("critical")["groups"]
                                    for element in numbers_in(group["elements"])))


class Margin(NamedTuple):
    in_base: bool
    #: In the base, what losing the element costs; outside, how far it must fall to enter.
    #: None for a bridge or a loop.
    margin: Fraction | None
    #: The element that replaces it, or that it would replace.
    swap: Any


class Sensitivity(Answer):
    """The answer of `sensitivity`."""

    _lists = "ranking"

    initial: Fraction = member("initial")

    @cached_property
    def elements(self) -> dict[Any, Margin]:
        """The base by falling margin, the irreplaceable first; then the rest by rising margin."""
        key = self._rows.key
        return Ranking(self._rows, (
            (element, Margin(in_base, margin, None if swap is None else key(swap)))
            for element, in_base, margin, swap in self._held.margins()))

    @cached_property
    def cut_off(self) -> dict[Any, Fraction]:
        """What each bridge of a graph cuts off, the worst first: nodes, or their `load`."""
        bridges = (element for element, *_ in self._held.margins())
        return Ranking(self._rows, zip(bridges, self._member("cut_off")))

    def to_graph(self) -> Any:
        """A copy of the network, with each edge's `in_base`, `margin` and `swap` as attributes.

        >>> matlift.sensitivity(roads).to_graph().edges["a", "b"]
        {'weight': 4, 'cost': 1, 'in_base': True, 'margin': 3, 'swap': ('b', 'c')}
        """
        def attributes(element: int) -> dict[str, Any]:
            found = self.elements[self._rows.key(element)]
            return found._asdict() | {"margin": None if found.margin is None
                                      else like(None, found.margin)}

        return self._to_graph(None, attributes)


class NodeLoss(NamedTuple):
    cut_off: Fraction
    #: The forest's weight without the node, less that with it.
    change: Fraction


class NodeSensitivity(Answer):
    """The answer of `sensitivity` with `of="nodes"`."""

    _lists = "other"

    @cached_property
    def nodes(self) -> dict[Any, NodeLoss]:
        """The worst first."""
        return {self._node(node): NodeLoss(*loss) for node, *loss in self._held.node_losses()}

    def to_graph(self) -> Any:
        """A copy of the network, with each node's `cut_off` and `change` as attributes."""
        return self._to_graph(None, of_nodes={
            name: {node: like(None, getattr(loss, name)) for node, loss in self.nodes.items()}
            for name in NodeLoss._fields})


class Verdict(Answer):
    """The answer of `verify`, which is true if the plan is valid. Its figures are recomputed."""

    initial: Fraction = member("initial")
    cost: Fraction = member("cost")
    #: For a plan of `interdict`, or a cut.
    rank_lost: int | None = member("rank_lost")
    #: For a cut of a graph, how many it leaves.
    parts: int | None = member("parts")

    def __bool__(self) -> bool:
        return self.valid

    @property
    def valid(self) -> bool:
        return self._member("fault_count") == 0

    @property
    def faults(self) -> list[str]:
        """The first few."""
        return [fault["message"] for fault in self._member("faults")]

    @property
    def final(self) -> Fraction | None:
        return self._member("final_weight") if self._member("has_weight") else None

    @property
    def increase(self) -> Fraction | None:
        return None if self.final is None else self.final - self.initial

    @property
    def decrease(self) -> Fraction | None:
        return None if self.final is None else self.initial - self.final


class Info(Answer):
    """The answer of `info`."""

    #: None unless the elements are edges.
    nodes: int | None = member("nodes")
    components: int | None = member("components")
    rank: int = member("rank")
    initial: Fraction = member("initial")


class Check(Answer):
    """The answer of `check`, which is true if no test failed."""

    def __bool__(self) -> bool:
        return self.passed

    @property
    def passed(self) -> bool:
        return not self.counterexamples

    @property
    def counterexamples(self) -> dict[str, str]:
        """What went wrong in each test that failed: "axioms", or a capability."""
        return {outcome["name"]: outcome["counterexample"]["message"]
                for outcome in self._member("report")["outcomes"] if outcome["counterexample"]}
