"""The result of each question. Figures are Fractions, in the caller's own units.

An element goes by the caller's key: (u, v), or (u, v, key) in a multigraph; a DataFrame's index
label; or else its number.
"""
from collections.abc import Hashable, Iterable
from fractions import Fraction
from functools import cached_property
from typing import Any, Literal, NamedTuple, TypeVar

from . import _core
from ._answer import Answer
from ._graphs import like
from ._rows import Changes, Rows, numbers_in

Status = Literal["optimal", "feasible", "infeasible", "unbounded"]
Item = TypeVar("Item")


class Result(Answer):
    """The answer of `solve`."""

    status: Status
    #: The lightest base's weight before the raises.
    initial: Fraction
    increase: Fraction
    cost: Fraction
    #: Proven: the most increase for a budget, and otherwise the least cost.
    bound: Fraction | None
    #: The distance to the bound, as a share of it.
    gap: Fraction | None
    #: What one more unit of increase costs at the margin.
    price: Fraction | None
    #: If infeasible, the most increase that the limits allow.
    reachable: Fraction | None
    guarantee: str | None
    hint: str | None

    @property
    def final(self) -> Fraction:
        return self.initial + self.increase

    @cached_property
    def raises(self) -> dict[Any, Fraction]:
        """How far each raised element rises. Both arcs of a link are listed."""
        return self._raises()

    @property
    def free_elements(self) -> list[Any]:
        """If unbounded, elements without a limit that no base can avoid."""
        return self._named(self._fields["free_elements"])

    def to_graph(self, attribute: Hashable = None) -> Any:
        """A NetworkX copy of the network with the new weights.

        They go in `attribute`: by default the one that the weights came from, or else "weight".

        >>> matlift.solve(roads, budget=9).to_graph().edges["a", "b"]
        {'weight': 7, 'cost': 1}
        """
        return self._to_graph(attribute)

    def _changes(self) -> Changes:
        return _core.raises(self._problem, self._fields)


class Interdiction(Answer):
    """The answer of `interdict`, whose figures mean what a `Result`'s do."""

    status: Status
    initial: Fraction
    #: None if the hits lower the rank.
    increase: Fraction | None
    rank_lost: int
    cost: Fraction
    bound: Fraction | None
    gap: Fraction | None
    reachable: Fraction | None

    @property
    def final(self) -> Fraction | None:
        return None if self.increase is None else self.initial + self.increase

    @property
    def raises(self) -> dict[Any, Fraction | None]:
        """How far each element that is hit rises; None if it is removed."""
        return self._raises()

    def to_graph(self, attribute: Hashable = None) -> Any:
        """A NetworkX copy of the network after the hits; see `Result.to_graph`."""
        return self._to_graph(attribute)

    def _changes(self) -> Changes:
        return {hit: self._problem.limit(hit) for hit in numbers_in(self._fields["hits"])}


class Point(NamedTuple):
    cost: Fraction
    increase: Fraction
    #: Proven: the most by which the curve lies above the straight line to the next point.
    error: Fraction


class Curve(Answer):
    """The answer of `curve`: the continuous optimum for every budget."""

    _lists = "other"

    initial: Fraction

    @property
    def points(self) -> list[Point]:
        """The corners, in order."""
        return [Point(**point) for point in self._fields["curve"]["points"]]

    @property
    def end(self) -> Literal["flat", "ray", "budget", "unbounded", "unknown"]:
        """What follows the last point."""
        return self._fields["curve"]["end"]

    @property
    def final_price(self) -> Fraction | None:
        """The cost of one more unit of increase after the last point."""
        return self._fields["curve"]["final_price"]


class Ranking(dict[Any, Item]):
    """Lists each element once, and finds it by any of its rows, such as either arc of a link."""

    def __init__(self, rows: Rows, items: Iterable[tuple[int, Item]]) -> None:
        keys, firsts = rows.keys, rows.firsts
        super().__init__((keys[firsts[element]], item) for element, item in items)
        self.listed_as = {key: keys[firsts[element]] for key, element in zip(keys, rows.elements)
                          if key not in self} if rows.shares_elements else {}

    def __missing__(self, key: Any) -> Item:
        if self.listed_as.get(key, key) not in self:
            raise KeyError(key)
        return self[self.listed_as[key]]


class Threshold(NamedTuple):
    #: The least price of a unit of increase at which raising the element pays.
    price: Fraction
    #: What the curve has spent when it reaches that price.
    budget: Fraction


class Critical(Answer):
    """The answer of `critical`."""

    _lists = "ranking"

    @cached_property
    def elements(self) -> dict[Any, Threshold]:
        """Cheapest first. An element that no budget raises is left out."""
        return Ranking(self._rows, ((element, Threshold(group["price"], group["budget"]))
                                    for group in self._fields["critical"]["groups"]
                                    for element in numbers_in(group["elements"])))

    @property
    def final_price(self) -> Fraction | None:
        """The price that no budget gets past. None if the limits cap the increase."""
        return self._fields["critical"]["final_price"]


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

    initial: Fraction

    @cached_property
    def elements(self) -> dict[Any, Margin]:
        """The base by falling margin, the irreplaceable first; then the rest by rising margin."""
        key = self._rows.key
        return Ranking(self._rows, (
            (element, Margin(in_base, margin, None if swap is None else key(swap)))
            for element, in_base, margin, swap in _core.margins(self._problem, self._fields)))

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


class Strength(Answer):
    """The answer of `strength`."""

    @property
    def strength(self) -> Fraction | None:
        """The least cost per unit of rank lost, or per part gained. None if the rank is 0."""
        return self._found().get("value")

    @property
    def elements(self) -> list[Any]:
        """The largest set whose deletion achieves it."""
        return self._named(self._found().get("elements", b""))

    @property
    def rank_lost(self) -> int:
        return self._found().get("rank_lost", 0)

    def to_graph(self) -> Any:
        """A copy of the network without those edges."""
        return self._to_graph(None)

    def _changes(self) -> Changes:
        return dict.fromkeys(numbers_in(self._found().get("elements", b"")))

    def _found(self) -> dict[str, Any]:
        return self._fields["strength"] or {}


class Cut(Answer):
    """The answer of `kcut` and of `components`."""

    status: Status
    cost: Fraction
    #: Proven: the least cost for `k` parts, or the most parts within the budget.
    bound: Fraction | None
    gap: Fraction | None
    guarantee: str | None

    @property
    def cut(self) -> list[Any]:
        """The edges between two parts."""
        return self._named(self._fields["cut"])

    @cached_property
    def parts(self) -> list[list[Any]]:
        """The nodes of each part."""
        problem, own = self._problem, self._rows.nodes
        return [[own.get(name, name) for name in map(problem.node_name, numbers_in(part))]
                for part in self._fields["parts"]]

    def to_graph(self) -> Any:
        """A copy of the network without the cut. Each node's `part` is its place in `parts`.

        >>> dict(matlift.kcut(roads, 2).to_graph().nodes(data="part"))
        {'a': 0, 'b': 1, 'c': 1}
        """
        return self._to_graph(None, part={node: place for place, part in enumerate(self.parts)
                                          for node in part})

    def _changes(self) -> Changes:
        return dict.fromkeys(numbers_in(self._fields["cut"]))


class Verdict(Answer):
    """The answer of `verify`, which is true if the plan is valid. Its figures are recomputed."""

    initial: Fraction
    cost: Fraction
    #: For a plan of `interdict`.
    rank_lost: int | None

    def __bool__(self) -> bool:
        return self.valid

    @property
    def valid(self) -> bool:
        return self._fields["fault_count"] == 0

    @property
    def faults(self) -> list[str]:
        """The first few."""
        return [fault["message"] for fault in self._fields["faults"]]

    @property
    def final(self) -> Fraction | None:
        return None if self.rank_lost else self._fields["final_weight"]

    @property
    def increase(self) -> Fraction | None:
        return None if self.final is None else self.final - self.initial


class Info(Answer):
    """The answer of `info`."""

    #: None unless the elements are edges.
    nodes: int | None
    components: int | None
    rank: int
    initial: Fraction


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
                for outcome in self._fields["report"]["outcomes"] if outcome["counterexample"]}
