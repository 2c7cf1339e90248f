"""The caller's data as the library's columns."""
import sys
from collections.abc import Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import chain
from typing import Any

from ._errors import InputError

#: A list, or an array of 64-bit numbers, which crosses to C++ as a buffer.
Cells = Any
#: Marks an attribute that an edge lacks, since None may be a value of its own.
ABSENT = ...
ENDS = ("source", "target")


@dataclass
class Table:
    """A copy of the caller's data, which later changes to that data do not reach."""

    columns: dict[str, Cells] = field(default_factory=dict)
    #: What the caller calls each row. None if rows go by their ends, or else by their number.
    keys: Any = None
    #: The text for each node, if the ends are the caller's objects.
    names: dict[Hashable, str] = field(default_factory=dict)
    #: The attributes of the nodes in `names`, if the data lists its nodes.
    node_columns: dict[str, Cells] | None = None
    directed: bool = False
    #: Whether the data says that its edges have no direction.
    undirected: bool = False
    #: Whether the column "key" tells a multigraph's parallel edges apart.
    has_keys: bool = False
    #: The coordinate system of its shapes and places, as the option of that name takes it.
    crs: str | None = None
    #: For a DataFrame of rows.
    frame: Any = None
    #: For a graph: one of the caller's class to fill again, and each column's attribute.
    skeleton: Any = None
    attributes: dict[str, Hashable] = field(default_factory=dict)
    #: For a sparse matrix: which of its stored entries are rows.
    is_row: Any = None
    #: For a file. Its content is kept so that a pickle opens on any machine.
    path: str | None = None
    content: bytes | None = None

    def text_columns(self) -> dict[str, Cells]:
        if not self.names:
            return self.columns
        name = self.names.__getitem__
        return self.columns | {end: list(map(name, self.columns[end])) for end in ENDS}

    def text_nodes(self) -> dict[str, Cells]:
        if self.node_columns is None:
            return {}
        return {"id": list(self.names.values())} | self.node_columns

    def values(self, column: str) -> list[Any]:
        cells = self.columns[column]
        return cells if isinstance(cells, list) else cells.tolist()


def is_instance(data: object, module: str, name: str) -> bool:
    """Other packages' types are recognised without being imported, so none need be installed."""
    return isinstance(data, getattr(sys.modules.get(module), name, ()))


def to_cells(values: Any) -> Cells:
    """Copy a sequence, an array or a Series."""
    if not hasattr(values, "dtype") or "numpy" not in sys.modules:
        return list(values)
    array = sys.modules["numpy"].asarray(values)
    if array.ndim != 1:
        raise InputError(f"an array of shape {array.shape} is no column; give one of one dimension")
    if array.dtype.kind == "f" and array.itemsize != 8:
        return list(array)  # Widening a float would change its shortest decimal.
    if not is_instance(values.dtype, "numpy", "dtype"):
        return list(values)  # NumPy makes floats of integers that have gaps.
    if array.dtype.kind in "fi":
        return array.astype(array.dtype.kind + "8", order="C")
    return array.tolist() if array.dtype.kind in "OUbu" else list(values)


def gather(records: Sequence[Mapping[Any, Any]], taken: Iterable[str]) -> dict[str, Hashable]:
    """A column's name for each attribute that any of the records has."""
    names: dict[str, Hashable] = dict.fromkeys(taken)
    reserved = list(names)
    for attribute in dict.fromkeys(chain.from_iterable(records)):
        name = str(attribute)
        while name in names:
            name += "_"
        names[name] = attribute
    return {name: attribute for name, attribute in names.items() if name not in reserved}


def pick(records: Sequence[Mapping[Any, Any]], names: dict[str, Hashable]) -> dict[str, Cells]:
    return {name: [record.get(attribute, ABSENT) for record in records]
            for name, attribute in names.items()}
