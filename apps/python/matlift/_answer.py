"""What all results share: the caller's names, and the program's formats."""
import base64
import html
import os
from collections.abc import Callable, Hashable, Mapping
from fractions import Fraction
from functools import cached_property, reduce
from operator import getitem
from typing import Any, Literal

from . import _core, _frames, _graphs
from ._errors import InputError
from ._input import Input
from ._options import require_type
from ._rows import Changes, Rows, numbers_in


def member(name: str, *within: str) -> Any:
    """An attribute that is a member of the library's answer, or lies within one."""
    return property(lambda self: reduce(getitem, within, self._member(name)))


class Answer:
    """The base of every result. It prints as the program's text, and can be pickled."""

    #: What was odd about the data or the question. Each was also given to `warnings.warn`.
    warnings: list[str] = member("warnings")
    #: Set if the time limit cut the work short.
    stopped: Literal["time-limit"] | None = member("stopped")

    #: What the rows of its CSV are.
    _lists: Literal["input", "ranking", "other"] = "input"
    _has_weights = True
    #: The members, if it came from a pickle. They can be read without reading the data again.
    _pickled: dict[str, Any] = {}

    def __init__(self, source: Input, question: str, held: _core.Answer) -> None:
        self._input, self._question, self._held = source, question, held

    def __getstate__(self) -> dict[str, Any]:
        return {"_input": self._input, "_question": self._question,
                "_pickled": self._pickled or self._held.members()}

    def __repr__(self) -> str:
        return self._held.write("text").rstrip("\n")

    def _repr_svg_(self) -> str | None:
        try:
            return self._held.write("svg")
        except InputError:
            return None

    def _repr_html_(self) -> str:
        text, picture = f"<pre>{html.escape(repr(self))}</pre>", self._repr_svg_()
        if picture is None:
            return text
        # As an image, the picture's styles cannot reach the notebook's page.
        data = base64.b64encode(picture.encode()).decode()
        return f'{text}<img alt="A picture of the result" src="data:image/svg+xml;base64,{data}">'

    def save(self, path: str | os.PathLike[str]) -> None:
        """Write the format that the extension names, as the program's -o does: whole or not at all.

        >>> matlift.solve(roads, budget=9).save(folder / "plan.html")
        """
        source, path = self._input.table.path, require_type("path", path)
        if source and all(map(os.path.exists, (path, source))) and os.path.samefile(path, source):
            raise InputError(f"{os.fsdecode(path)!r} is the input; save under another name")
        self._held.save(os.fsencode(path))

    @property
    def notes(self) -> list[str]:
        """What was done in reading the data, such as "7 two-way links merged"."""
        return self._rows.problem.notes()

    @property
    def out_of_reach(self) -> list[Any]:
        """With `root`, the nodes to which no root has a path."""
        return list(map(self._node, numbers_in(self._rows.problem.out_of_reach())))

    def to_json(self) -> str:
        """The program's JSON."""
        return self._held.write("json")

    def to_frame(self) -> Any:
        """The caller's rows and index with the columns of the program's CSV, as a DataFrame.

        A GeoDataFrame comes back as one. For a file it is the CSV, with a row for each element.

        >>> matlift.solve(roads, budget=9).to_frame()["raise"].tolist()
        [3, 3, 0]
        """
        rows = self._rows
        frame = _frames.read_csv(self._held.write("csv"), rows)
        if self._lists == "other" or rows.table.path is not None:
            return frame
        changes = rows.changes(self._changes()) if rows.shares_elements else {}
        return _frames.to_frame(frame, rows, self._lists == "ranking", changes)

    @cached_property
    def _held(self) -> _core.Answer:
        return _core.Answer.unpickled(self._rows.problem, self._pickled)

    @property
    def _rows(self) -> Rows:
        return self._input.read(self._question)

    def _member(self, name: str) -> Any:
        return (self._pickled or self._held.members(name))[name]

    def _signed(self, amount: Any) -> Any:
        """What an amount in the model's direction adds to a weight."""
        return amount and amount * _core.direction_of(self._member("model"))

    def _node(self, number: int) -> Any:
        name = self._rows.problem.node_name(number)
        return self._rows.nodes.get(name, name)

    def _changes(self) -> Changes:
        return {}

    def _to_graph(self, attribute: Hashable, add: Callable[[int], Mapping[str, Any]] = lambda _: {},
                  of_nodes: _graphs.NodeValues = {}) -> Any:
        """The network after the changes. `add` gives an element's further attributes."""
        rows, changes = self._rows, self._changes()
        weight = rows.used["weight"]
        source = None if weight in rows.given or rows.combine else rows.table.attributes.get(weight)
        attribute = attribute if attribute is not None else "weight" if source is None else source
        is_own = rows.table.skeleton is not None and not rows.combine
        unlike = rows.unlike("weight") if is_own and self._has_weights else {}

        def update(row: int, element: int, data: dict[Any, Any]) -> dict[Any, Any] | None:
            if (change := changes.get(element, Fraction())) is None:
                return None
            if self._has_weights and (change or attribute != source):
                own = unlike.get(row)
                new = change + (rows.problem.weight(element) if own is None else own)
                data[attribute] = _graphs.like(data.get(attribute), new)
            return data | dict(add(element))

        return _graphs.to_graph(rows, update, of_nodes)
