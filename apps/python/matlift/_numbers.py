"""Weights, costs and limits that come as a sequence or a mapping."""
from collections.abc import Mapping
from typing import Any

from ._errors import InputError, WrongType
from ._rows import Rows, keys_of
from ._table import ENDS, Cells, Table, is_instance, to_cells
from ._text import spell


def snapshot(role: str, value: Any, table: Table) -> Cells | dict[Any, Any]:
    """A copy: cells for all the rows, or a dict for those that it names."""
    if hasattr(value, "todok"):
        value = {ends: number for ends, number in value.todok().items() if ends[0] != ends[1]}
    elif is_instance(value, "pandas", "DataFrame"):
        value = entries_of(role, value, table)
    elif is_instance(value, "pandas", "Series") and not is_in_order(value.index, table):
        if not value.index.is_unique:
            raise InputError(f"`{role}` has labels that repeat, in another order than the data's; "
                             "give its values in the order of the rows")
        value = dict(zip(value.index, to_cells(value)))
    elif isinstance(value, (set, frozenset, bytes)):
        raise WrongType(f"`{role}` takes no {type(value).__name__}; give a list, or a mapping such "
                        "as {edge: 0}")
    if not isinstance(value, Mapping):
        cells = to_cells(value)
        if table.is_row is not None and len(cells) == len(table.is_row) > table.is_row.sum():
            return [cell for cell, is_row in zip(cells, table.is_row) if is_row]
        return cells
    # A mapping of every row needs no column under it.
    is_as_long = any(len(cells) == len(value) for cells in table.columns.values())
    if is_as_long and (keys := keys_of(table)) and all(key in value for key in keys):
        return [value[key] for key in keys]
    return dict(value)


def is_in_order(index: Any, table: Table) -> bool:
    if table.frame is not None:
        return bool(index.equals(table.frame.index))
    return list(index) == list(range(len(index)))


def entries_of(role: str, matrix: Any, table: Table) -> list[Any]:
    """Each row's cell in an adjacency frame."""
    places = [labels.get_indexer(table.columns[end]) if table.names and labels.is_unique else [-1]
              for labels, end in zip(matrix.axes, ENDS)]
    if any(-1 in side for side in places):
        raise InputError(f"`{role}` is a frame, but not one with a row and a column for each node "
                         "of a graph; give one of its columns")
    return [matrix.iat[place] for place in zip(*places)]


def rows_by_key(rows: Rows) -> dict[Any, list[int]]:
    """A label that repeats names all its rows, and an edge's ends may come in either order."""
    found: dict[Any, list[int]] = {}
    labels = rows.table.keys
    for row, key in enumerate(rows.keys):
        found.setdefault(key, []).append(row)
    if labels is None and rows.problem.is_network() and not rows.directed:
        return {(key[1], key[0], *key[2:]): own for key, own in found.items()} | found
    whole: dict[Any, list[int]] = {}
    for row, label in enumerate(() if labels is None else labels):
        whole.setdefault(label, []).append(row)
    return whole | found


def patched(role: str, patches: list[dict[Any, Any]], rows: Rows) -> tuple[Cells, bool]:
    """Each row's cell for a role with the patches in place, and whether any old cell is left.

    The rows of one element follow those of them that are named, so one arc's limit holds for the
    link, and a sum is that of the named rows.
    """
    found, is_sum = rows_by_key(rows), rows.combine == "sum"
    cells: list[Any] = rows.apart.cells(role)
    changed: set[int] = set()
    for patch in patches:
        named = {row: number for key, number in patch.items()
                 for row in rows_named(role, key, number, found, rows)}
        of_elements = {rows.elements[row]: number for row, number in named.items()}
        for row in rows.of(sorted(of_elements)):
            cells[row] = named.get(row, 0 if is_sum else of_elements[rows.elements[row]])
        changed.update(of_elements)
    return cells, len(changed) < len(rows.problem)


def rows_named(role: str, key: Any, number: Any, found: Mapping[Any, list[int]],
               rows: Rows) -> list[int]:
    if key not in found:
        example = f", such as {rows.keys[0]!r}" if rows.keys else ""
        raise InputError(f"`{role}` names {key!r}, which is not in the data; use the keys that "
                         f"results use{example}")
    named = found[key]
    if rows.lines and len(named) > 1 and role != "cost" and spell(number) not in ("", "0"):
        raise InputError(f"`{role}` names {key!r}, a line that is split; name each of its parts, "
                         f"as {rows.keys[named[0]]!r}")
    # A file's combined rows share one key, whose number must count once in their sum.
    return named[:1] if rows.combine == "sum" and rows.table.path else named
