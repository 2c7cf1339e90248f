"""From the library's elements back to the caller's own rows, keys and nodes."""
import json
from collections import Counter
from collections.abc import Callable, Collection, Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from typing import Any

from . import _core
from ._lines import in_parts
from ._table import ENDS, Table

#: For some rows or elements, what is added to the weight; None for one that is removed.
Changes = Mapping[int, Fraction | None]


def numbers_in(block: bytes) -> list[int]:
    """The elements or nodes that crossed as one block."""
    return memoryview(block).cast("I").tolist()


def distinct(keys: list[Any], are_ends: bool) -> list[Any]:
    """The keys; or if any repeats, each with its count so far, as in a multigraph."""
    if len(set(keys)) == len(keys):
        return keys
    seen: Counter[Hashable] = Counter()
    numbered = []
    for key in keys:
        numbered.append((*key, seen[key]) if are_ends else (key, seen[key]))
        seen[key] += 1
    return numbered


def keys_of(table: Table) -> list[Any] | None:
    """What the caller calls each row. For a file or a bare matroid, only the problem can tell."""
    if table.keys is not None:
        return distinct(list(table.keys), are_ends=False)
    if not table.names:
        return None
    own = (*ENDS, "key") if table.has_keys else ENDS
    keys = list(zip(*(table.columns[name] for name in own)))
    return keys if table.skeleton is not None else distinct(keys, are_ends=True)


@dataclass
class Rows:
    """A problem beside its rows.

    The two arcs of a link are one element, and so are rows that are combined. Each part of a line
    that is split counts as a row.
    """

    source: Table
    problem: _core.Problem
    #: Reads the same problem with each row as an element of its own.
    read_apart: Callable[[], _core.Problem]
    combine: str | None = None
    #: The columns that sequences and mappings have become.
    given: Collection[str] = ()
    #: For each row, the caller's row that it is a part of. Empty if no line is split.
    lines: Sequence[int] = ()
    #: Whether the elements are arcs, as they are with a root.
    directed: bool = False

    @cached_property
    def table(self) -> Table:
        if not self.lines or self.source.path is not None:
            return self.source
        numbers = {self.used[role] for role in ("weight", "cost", "limit")}
        return in_parts(self.source, self.problem, self.lines, numbers)

    @cached_property
    def in_parts(self) -> _core.Problem:
        return self.problem.with_parts_as_rows()

    @cached_property
    def elements(self) -> list[int]:
        return numbers_in(self.in_parts.elements_of_rows())

    @property
    def shares_elements(self) -> bool:
        return len(self.elements) > len(self.problem)

    @cached_property
    def apart(self) -> _core.Problem:
        return self.read_apart() if self.shares_elements else self.problem

    @cached_property
    def standing(self) -> list[int]:
        """The row that stands for each element."""
        return numbers_in(self.in_parts.rows_of_elements())

    @cached_property
    def keys(self) -> list[Any]:
        if (keys := keys_of(self.table)) is not None:
            return keys
        if not self.problem.is_network():
            return self.elements
        if self.combine:
            return list(map(self.problem.ends().__getitem__, self.elements))
        return distinct(self.apart.ends(), are_ends=True)

    @cached_property
    def used(self) -> dict[str, Any]:
        """The column or the constant that each role took."""
        report = _core.info(self.problem, (None, None)).write("json")
        return dict(json.loads(report)["problem"]["columns"])

    @cached_property
    def nodes(self) -> dict[str, Hashable]:
        """The caller's node for each name that the library uses. A file has no others."""
        table = self.table
        if table.names or table.path is not None:
            return {name: node for node, name in table.names.items()}
        nodes: dict[str, Hashable] = {}
        for column, names in zip(self.end_columns, zip(*self.apart.ends())):
            nodes = dict(zip(names, table.values(column))) | nodes
        return nodes

    @property
    def end_columns(self) -> list[str]:
        """The caller's two, if the ends are not those of lines."""
        columns = [self.used.get(end, "") for end in ENDS]
        return columns if set(columns) <= self.source.columns.keys() else []

    def key(self, element: int) -> Any:
        return self.keys[self.standing[element]]

    def of(self, elements: Iterable[int]) -> list[int]:
        """All the rows of these ascending elements."""
        if not self.shares_elements:
            return list(elements)
        wanted = set(elements)
        return [row for row, element in enumerate(self.elements) if element in wanted]

    def named(self, elements: Iterable[int]) -> list[Any]:
        return list(dict.fromkeys(map(self.keys.__getitem__, self.of(elements))))

    def unlike(self, role: str) -> Changes:
        """The rows whose weight, cost or limit is not their element's, each with its own."""
        if not self.shares_elements:
            return {}
        shared = self.problem.cells(role)
        return {row: Fraction(cell) if cell else None
                for row, cell in enumerate(self.apart.cells(role))
                if cell != shared[self.elements[row]] or self.combine == "sum"}

    def changes(self, of_elements: Changes) -> Changes:
        """What to add to rows so that their elements change so. A sum changes in its first row."""
        changes = {row: of_elements[self.elements[row]] for row in self.of(of_elements)}
        return {row: change for row, change in changes.items() if self.combine != "sum"
                or change is None or row == self.standing[self.elements[row]]}
