"""Graphs of NetworkX and igraph, in and out."""
from collections.abc import Callable, Hashable, Mapping
from fractions import Fraction
from itertools import chain
from typing import Any

from ._errors import InputError
from ._lines import crs_text
from ._rows import Rows
from ._table import ABSENT, ENDS, Cells, Table, gather, is_instance, pick
from ._text import node_names

#: A row's new attributes, given its element and its own; or None if the row is to be left out.
Update = Callable[[int, int, dict[Any, Any]], dict[Any, Any] | None]
#: New attributes for the nodes, each with a value for every node.
NodeValues = Mapping[Hashable, Mapping[Hashable, Any]]


def node_columns(nodes: list[Mapping[Any, Any]]) -> dict[str, Cells]:
    columns = pick(nodes, gather(nodes, ["id"]))
    if "pos" in columns and "x" not in columns:  # As NetworkX's layouts store them.
        places = [(ABSENT,) * 2 if at is ABSENT else at for at in columns["pos"]]
        if all(not isinstance(at, str) and hasattr(at, "__len__") and len(at) > 1 for at in places):
            columns |= {"x": [at[0] for at in places], "y": [at[1] for at in places]}
    return columns


def from_networkx(graph: Any) -> Table:
    multiple = graph.is_multigraph()
    edges = graph.edges(keys=True, data=True) if multiple else graph.edges(data=True)
    own = (*ENDS, "key") if multiple else ENDS
    # One flat list, since a million live tuples would keep the garbage collector busy.
    flat = list(chain.from_iterable(edges))
    *ends, records = (flat[place::len(own) + 1] for place in range(len(own) + 1))
    attributes = gather(records, own)

    skeleton = graph.__class__()
    skeleton.graph.update(graph.graph)
    skeleton.add_nodes_from(graph.nodes(data=True))
    return Table(dict(zip(own, ends)) | pick(records, attributes), names=node_names(graph),
                 node_columns=node_columns(list(graph.nodes.values())),
                 directed=graph.is_directed(), undirected=not graph.is_directed(),
                 has_keys=multiple, skeleton=skeleton, crs=crs_text(graph.graph.get("crs")),
                 attributes=attributes)


def from_igraph(graph: Any) -> Table:
    """An edge goes by its index, and so does a node, unless each has a name of its own."""
    nodes = graph.vs["name"] if "name" in graph.vs.attributes() else []
    if len(set(nodes) - {None}) < graph.vcount():
        nodes = range(graph.vcount())
    edges = graph.get_edgelist()
    # The key that igraph keeps of a NetworkX multigraph is no weight.
    attributes = gather([{it: None for it in graph.es.attributes() if it != "_nx_multiedge_key"}],
                        ENDS)
    columns = {end: [nodes[edge[side]] for edge in edges] for side, end in enumerate(ENDS)}
    columns |= {name: graph.es[attribute] for name, attribute in attributes.items()}
    return Table(columns, keys=range(len(edges)), names=node_names(nodes),
                 node_columns=node_columns([node.attributes() for node in graph.vs]),
                 directed=graph.is_directed(), undirected=not graph.is_directed(),
                 skeleton=graph.copy(), attributes=attributes,
                 crs=crs_text(graph["crs"] if "crs" in graph.attributes() else None))


def to_graph(rows: Rows, update: Update, of_nodes: NodeValues) -> Any:
    """The caller's own graph if there was one, or else NetworkX's, an edge for each element."""
    table, problem = rows.table, rows.problem
    if not problem.is_network():
        raise InputError("these elements are not edges, so there is no graph; use to_frame()")
    is_own = table.skeleton is not None and not rows.combine
    names = table.attributes if table.skeleton is not None else {
        name: name for name in table.columns if name not in rows.end_columns}
    cells = {attribute: table.values(name) for name, attribute in names.items()}

    def updated(row: int) -> dict[Any, Any] | None:
        return update(row, rows.elements[row],
                      {name: it[row] for name, it in cells.items() if it[row] is not ABSENT})

    records = list(map(updated, range(len(rows.elements)) if is_own else rows.standing))
    if is_own and is_instance(table.skeleton, "igraph", "Graph"):
        return fill_igraph(table, records, of_nodes)

    import networkx

    if is_own:
        graph, edges = table.skeleton.copy(), rows.keys
    else:
        edges = [tuple(rows.nodes.get(end, end) for end in ends) for ends in problem.ends()]
        is_simple = len(set(edges if rows.directed else map(frozenset, edges))) == len(edges)
        kind = ("" if is_simple else "Multi") + ("DiGraph" if rows.directed else "Graph")
        graph = getattr(networkx, kind)()
        graph.add_nodes_from(chain(table.names, *edges))
    for edge, record in zip(edges, records):
        if record is not None:
            graph.add_edges_from([(*edge, record)])
    for name, values in of_nodes.items():
        networkx.set_node_attributes(graph, values, name)
    return graph


def fill_igraph(table: Table, records: list[Any], of_nodes: NodeValues) -> Any:
    graph = table.skeleton.copy()
    graph.delete_edges([edge for edge, record in enumerate(records) if record is None])
    kept = [record for record in records if record is not None]
    for name in dict.fromkeys(chain.from_iterable(kept)):
        graph.es[name] = [record.get(name) for record in kept]
    for name, values in of_nodes.items():
        graph.vs[name] = list(map(values.get, table.names))
    return graph


def like(old: object, number: Fraction) -> Fraction | int | float:
    """The number in the type that the graph's other weights probably have."""
    if isinstance(old, Fraction):
        return number
    return int(number) if number.denominator == 1 and not isinstance(old, float) else float(number)
