"""DataFrames and GeoDataFrames, in and out."""
import io
import re
import unicodedata
from collections import Counter
from typing import Any

from ._errors import InputError
from ._lines import crs_text
from ._rows import Changes, Rows
from ._table import ABSENT, ENDS, Table, is_instance, to_cells
from ._text import node_names, spell

#: What the program's CSV puts before text that a spreadsheet would take for a formula.
GUARD = re.compile(r"^'(?= *[-=+@\t\r])")


def is_numbered(labels: Any) -> bool:
    return list(labels) == list(range(len(labels)))


def column_name(label: object) -> str:
    return unicodedata.normalize("NFC", str(label))


def from_frame(frame: Any, default_names: list[str]) -> Table:
    frame = frame.copy()
    if is_numbered(frame.columns):
        frame.columns = [*default_names, *frame.columns[len(default_names):]][:frame.shape[1]]
    names = list(map(column_name, frame.columns))
    for name, copies in Counter(names).most_common(1):
        if copies > 1:
            raise InputError(f"the data: two columns are named {name!r}; rename one")
    own = {name: frame.iloc[:, place] for place, name in enumerate(names)}
    crs = None
    if is_instance(frame, "geopandas", "GeoDataFrame") and any(frame.dtypes == "geometry"):
        crs, active = crs_text(frame.crs), column_name(frame.geometry.name)
        own = {name: it for name, it in own.items() if it.dtype != "geometry" or name == active}
    # OSMnx keeps the ends in the index. One that only counts the rows says nothing.
    index = frame.index
    levels = {} if is_instance(index, "pandas", "RangeIndex") else {
        column_name(name): index.get_level_values(level)
        for level, name in enumerate(index.names) if name is not None}
    columns = {name: to_cells(values) for name, values in (levels | own).items()}
    return Table(columns, keys=index, frame=frame, crs=crs,
                 directed={"u", "v", "key"} <= columns.keys())


def as_square(frame: Any) -> Any:
    """The frame with its columns in the order of its rows, if both name the same nodes."""
    if frame.index.name and frame.columns.name and frame.columns.isin(frame.index).any():
        # A pivot has no row for a node that is never a source.
        nodes = frame.index.append(frame.columns).unique()
        return frame.astype(object).reindex(index=nodes, columns=nodes)
    if frame.shape[1] == len(frame) + 1:  # As read_csv gives it, with the names in a column.
        frame = frame.set_index(frame.columns[0])
    if frame.shape[1] != len(frame):
        return None
    places = {spell(label): place for place, label in enumerate(frame.columns)}
    order = [places.pop(spell(label), -1) for label in frame.index]
    return None if -1 in order else frame.iloc[:, order]


def as_adjacency(frame: Any, form: str | None, widest_row: int) -> Any:
    """The square, if the frame is a matrix rather than a table of edges."""
    if form not in (None, "matrix", "table"):
        raise InputError(f"format={form!r} is for reading a file; a frame's is 'matrix' or 'table'")
    square = None if form == "table" or frame.empty else as_square(frame)
    if square is None and form == "matrix":
        raise InputError("the frame is no matrix; give its rows and its columns the same labels")
    if square is None or form or len(square) > widest_row:
        return square
    if frame.columns.name or not is_numbered(frame.columns):
        return square
    # Pandas numbers the rows and the columns of a short list of edges in just this way.
    cells = [list(map(spell, row)) for row in square.to_numpy(object)]
    is_hollow = all(row[place] in ("", "0", "False", "inf") for place, row in enumerate(cells))
    is_symmetric = cells == list(map(list, zip(*cells)))
    if is_hollow != is_symmetric and len(square) > 2:
        raise InputError("the frame could be an adjacency matrix or a list of edges; say which "
                         "with format='matrix' or format='table'")
    return square if is_hollow and is_symmetric else None


def from_adjacency(square: Any) -> Table:
    """As in a file, a cell that is 0, missing or infinite is no edge."""
    import numpy

    is_edge = (square.notna() & ~square.isin([0, numpy.inf])).to_numpy(bool, copy=True)
    numpy.fill_diagonal(is_edge, False)
    rows, columns = (it.tolist() for it in is_edge.nonzero())
    nodes = square.index.tolist()
    cells = [to_cells(square.iloc[:, place]) for place in range(len(nodes))]
    weights = [cells[column][row] for row, column in zip(rows, columns)]
    return Table({"source": [nodes[row] for row in rows], "target": [nodes[at] for at in columns],
                  "weight": [1 if it is True else it for it in weights]},
                 names=node_names(nodes), node_columns={}, directed=True)


def read_csv(text: str, rows: Rows) -> Any:
    """The program's CSV as a frame. Names stay text, and as the input has them."""
    import pandas

    names = [rows.used[role] for role in (*ENDS, "id") if rows.used.get(role)]
    names += [*ENDS, "id", "label", "node", "swap_name", "exact_raise", "exact_drop"]
    frame = pandas.read_csv(io.StringIO(text), dtype=dict.fromkeys(names, str), low_memory=False,
                            keep_default_na=False, na_values=[""], float_precision="round_trip")
    if "\"'" not in text:
        return frame
    return frame.replace(GUARD, "", regex=True).rename(columns=lambda name: GUARD.sub("", name))


def tell_rows_apart(frame: Any, rows: Rows, changes: Changes) -> None:
    """Give a row its own numbers, where so far it has those of its element."""
    def put(column: str, numbers: Changes) -> None:
        if column in frame and numbers:
            frame[column] = frame[column].astype(float)
            frame.loc[list(numbers), column] = [float("nan" if it is None else it)
                                                for it in numbers.values()]

    for role in ("weight", "cost", "limit"):
        column = rows.used[role]
        if column in rows.given or column in frame and column not in rows.table.columns:
            put(column, rows.unlike(role))
    if rows.problem.is_network():
        own, shared = rows.apart.ends(), rows.problem.ends()
        turned = [ends != shared[element] for ends, element in zip(own, rows.elements)]
        for pair in (["source_part", "target_part"], [] if rows.end_columns else list(ENDS)):
            if pair and pair[0] in frame:
                frame.loc[turned, pair] = frame.loc[turned, pair[::-1]].to_numpy()
    if "new_weight" not in frame:
        return
    moved = "drop" if "drop_cost" in frame else "raise"
    frame.loc[~frame.index.isin(rows.standing), f"{moved}_cost"] = 0  # A link is paid for once.
    put("new_weight", {row: weight + change for row, weight in rows.unlike("weight").items()
                       if weight is not None and (change := changes.get(row, 0)) is not None})
    if rows.combine == "sum":
        unchanged = ~frame.index.isin(changes)
        frame.loc[unchanged, moved] = 0
        if f"exact_{moved}" in frame:
            frame.loc[unchanged, f"exact_{moved}"] = "0"


def to_frame(answer: Any, rows: Rows, is_ranking: bool, changes: Changes) -> Any:
    """Each of the caller's rows, with what `answer` adds about its element.

    `answer` is the program's CSV, which has all the input's columns unless it is a ranking.
    """
    import numpy
    import pandas

    table, elements = rows.table, numpy.array(rows.elements, int)
    frame = table.frame
    if frame is None:
        columns = {name: [None if it is ABSENT else it for it in cells]
                   if isinstance(cells, list) else cells for name, cells in table.columns.items()}
        frame = pandas.DataFrame(columns, index=range(len(elements)))
    labels = dict(zip(map(column_name, frame.columns), frame.columns))
    own = labels.keys() | table.columns.keys()
    places = answer["element"].to_numpy().argsort()[elements] if is_ranking else elements
    added = answer.iloc[places].reset_index(drop=True)
    for end, column in zip(ENDS, rows.end_columns if is_ranking else ()):
        added[end] = table.values(column)
    if rows.shares_elements:
        tell_rows_apart(added, rows, changes)

    renamed = {}
    for name in own.difference(rows.given):
        spare = "input_" + name
        while spare in own:
            spare = "input_" + spare
        if name in ENDS and name not in rows.end_columns and rows.problem.is_network():
            is_other = name in added and (is_ranking or not rows.end_columns)
        elif is_ranking:
            is_other = name in added and name != "label" and rows.used.get(name) != name
        else:
            is_other = spare in added and not name.startswith("input_")
        if is_other:
            renamed[labels.get(name)] = spare
        added = added.drop(columns=[spare, "data." + name] if is_other else name, errors="ignore")
    frame = frame.rename(columns=renamed)
    for name, values in added.items():
        frame[name] = values.array
    return frame.iloc[places.argsort(kind="stable")] if is_ranking else frame
