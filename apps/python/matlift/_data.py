"""Which kind of data this is; and the plain kinds, sparse matrices and lists of rows."""
import os
from collections.abc import Iterable, Mapping
from itertools import chain, zip_longest
from numbers import Number
from typing import Any

from ._errors import InputError, WrongType
from ._frames import as_adjacency, from_adjacency, from_frame
from ._graphs import from_igraph, from_networkx
from ._matroid import Matroid
from ._options import without
from ._table import ABSENT, ENDS, Table, gather, is_instance, pick, to_cells
from ._text import node_names, spell


def from_sparse(matrix: Any) -> Table:
    """The rows keep the order in which the entries are stored."""
    import numpy

    if len(matrix.shape) != 2 or matrix.shape[0] != matrix.shape[1]:
        raise InputError(f"the matrix has the shape {matrix.shape}; a network's is square")
    entries = matrix.tocoo()
    is_row = entries.row != entries.col
    if getattr(matrix, "format", None) == "bsr":  # Its blocks are padded with zeros.
        is_row &= entries.data != 0
    rows, columns, weights = entries.row[is_row], entries.col[is_row], entries.data[is_row]
    _, firsts, copies = numpy.unique(rows.astype("i8") * matrix.shape[0] + columns,
                                     return_index=True, return_inverse=True)
    if len(firsts) < len(rows):  # Entries that repeat add up, as in SciPy.
        sums = numpy.zeros_like(weights)
        numpy.add.at(sums, firsts[copies], weights)
        firsts.sort()
        rows, columns, weights, is_row = rows[firsts], columns[firsts], sums[firsts], None
    is_triangle = (rows < columns).all() or (rows > columns).all()
    return Table({"source": rows.tolist(), "target": columns.tolist(),
                  "weight": to_cells(weights + 0 if weights.dtype == bool else weights)},
                 names=node_names(range(matrix.shape[0])), node_columns={},
                 directed=not is_triangle, is_row=is_row)


def has_keys(rows: list[Any]) -> bool:
    """Whether the rows are a multigraph's (u, v, key, attributes), with no weight in third place.

    They are if the attributes have the weight, or if most edges have the first of NetworkX's keys.
    """
    if not rows or not all(len(row) == 4 and isinstance(row[3], Mapping) for row in rows):
        return False
    attributes = set(chain.from_iterable(row[3] for row in rows))
    if "weight" in attributes or not any(isinstance(row[2], Number) for row in rows):
        return bool(attributes - {"cost", "limit"})
    firsts = sum(type(row[2]) is int and row[2] == 0 for row in rows)
    return 2 * firsts >= len(rows) and not (attributes and attributes <= {"cost", "limit"})


def from_rows(data: Iterable[Any], names: list[str], options: Mapping[str, Any]) -> Table:
    rows = list(data)
    # Named tuples, as from itertuples(), go by their names where those belie their places.
    fields = getattr(rows[0], "_fields", ()) if rows and "columns" not in options else ()
    if fields[:1] == ("Index",) or any(
            field in names and names.index(field) != place for place, field in enumerate(fields)):
        named = [without(row._asdict(), "Index") for row in rows]
        return Table(pick(named, gather(named, [])),
                     keys=[getattr(row, "Index", place) for place, row in enumerate(rows)])
    if rows and all(isinstance(row, Mapping) for row in rows):
        return Table(pick(rows, gather(rows, [])), keys=range(len(rows)))
    for place, row in enumerate(rows):
        if isinstance(row, (str, bytes, Mapping)) or not hasattr(row, "__len__"):
            raise InputError(f"the data, row {place}: {row!r} is not a tuple of "
                             f"({', '.join(names)}); make it one")
    rows = [tuple(row) for row in rows]
    view = type(data).__name__ if is_edge_view(data) else ""
    is_keyed = "columns" not in options and names[:2] == list(ENDS) and (
        "Multi" in view and bool(getattr(data, "keys")) if view else has_keys(rows))
    if is_keyed:
        names = [*ENDS, "key", *names[2:]]
    records = [row[-1] if row and isinstance(row[-1], Mapping) else {} for row in rows]
    values = list(zip_longest(*(row[:-1] if row and row[-1] is record else row
                                for row, record in zip(rows, records)), fillvalue=ABSENT))
    if len(values) > len(names):
        raise InputError(f"the data: a row has {len(values)} values, more than "
                         f"({', '.join(names)}); name them all with `columns`")
    columns = {name: list(cells) for name, cells in zip(names, values)}
    attributes = gather(records, columns)
    for name in {"weight", "cost", "limit"} & columns.keys() & set(attributes.values()):
        raise InputError(f"the data: the rows have a {name} both in their place and in their "
                         "dict; leave one out, or name the places with `columns`")
    table = Table(columns | pick(records, attributes), has_keys=is_keyed,
                  directed=view.startswith(("In", "Out")),
                  undirected=view.startswith(("Edge", "Multi")))
    if all(end in columns for end in ENDS):
        table.names = names_of_ends(table, bool(view) or "names" in options)
        table.node_columns = {} if view else None
    return table


def is_edge_view(data: object) -> bool:
    return type(data).__module__ == "networkx.classes.reportviews" and "Edge" in type(data).__name__


def names_of_ends(table: Table, may_look_alike: bool) -> dict[Any, str]:
    try:
        nodes = dict.fromkeys(chain(*(table.columns[end] for end in ENDS)))
    except TypeError as error:
        raise InputError(f"the data: a node must be hashable, as a tuple is ({error})") from None
    missing = {node: "" for node in nodes if node is ABSENT
               or not isinstance(node, (int, str, tuple)) and not spell(node)}
    texts = {node for node in nodes if isinstance(node, str)}
    for node in (node for node in nodes if texts and not may_look_alike and node not in texts):
        if node not in missing and spell(node) in texts:
            raise InputError(f"the data: {node!r} and {spell(node)!r} could be one node or two; "
                             "make them alike, or give names='exact' to keep them apart")
    return node_names(nodes) | missing


def to_table(data: Any, names: list[str], options: Mapping[str, Any]) -> Table:
    """`names` are for columns that have none."""
    if isinstance(data, (str, os.PathLike)):
        return Table(path=os.fsdecode(data))
    if isinstance(data, Matroid):
        return Table()
    if is_instance(data, "networkx", "Graph"):
        return from_networkx(data)
    if is_instance(data, "igraph", "Graph"):
        return from_igraph(data)
    if is_instance(data, "geopandas", "GeoSeries"):
        return from_frame(data.to_frame("geometry"), names)
    if is_instance(data, "pandas", "DataFrame"):
        is_table = options.keys() & {"columns", "ends"} or names[:2] != list(ENDS)
        form = options.get("format", "table" if is_table else None)
        square = as_adjacency(data, form, len(names))
        return from_frame(data, names) if square is None else from_adjacency(square)
    if hasattr(data, "tocoo"):
        return from_sparse(data)
    if is_instance(data, "numpy", "ndarray"):
        raise WrongType("an array could be a matrix or a list of edges; give "
                        "scipy.sparse.coo_array(data) for the one, or data.tolist() for the other")
    if isinstance(data, Mapping) and not is_edge_view(data):
        raise WrongType("a dict could be columns or edges; give pandas.DataFrame(data), "
                        "networkx.Graph(data) or a list of (u, v, weight)")
    if isinstance(data, Iterable) and not isinstance(data, bytes):
        return from_rows(data, names, options)
    raise WrongType(f"matlift reads no {type(data).__name__}; give a graph of NetworkX or igraph, "
                    "a DataFrame, a sparse matrix, a list of edges, a path or a Matroid")
