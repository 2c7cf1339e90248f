"""A problem that is made once and asked many times."""
import os
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from ._input import Input
from ._matroid import Matroid
from ._questions import Number, Questions

#: A column's name, one number for all, a sequence for every row, or a mapping for some.
Numbers = Number | Iterable[Any] | Mapping[Any, Any]
Path = str | os.PathLike[str]


class Problem(Questions):
    """Data that is read once, for any number of questions, from any thread or process.

    `data` is a graph of NetworkX or igraph, a DataFrame or GeoDataFrame, a SciPy sparse matrix, a
    list of ``(u, v, weight, cost, limit)``, a path, or a `Matroid`. It is copied.

    `weight`, `cost` and `limit` each take an attribute's or a column's name, one number for all, a
    sequence with a number for every row, or a mapping that changes some rows. A limit may also be a
    share of the weight, as in "50%". `params` are the matroid's and the solver's, and `plugins` are
    paths. The other keywords are the program's flags, with underscores: `ends`, `id`, `label`,
    `nodes`, `combine`, `round_weights`, `merge_arcs`, `names`, `snap`, `crs`, `threads`, and those
    for reading a file. `root` is a node or a list of them, and keeps the arcs' directions; `quota`
    is as in ``{"vendor": 2}``.

    Each question is also a method, and its keywords change the problem for that question alone:

    >>> problem = matlift.Problem(roads, limit="50%")
    >>> [int(problem.solve(budget=budget).increase) for budget in (1, 3, 9)]
    [1, 2, 4]
    >>> int(problem.solve(budget=9, limit={("a", "b"): 0}).increase)
    2
    """

    __module__ = "matlift"

    def __init__(self, data: Any, *, weight: Numbers | None = None, cost: Numbers | None = None,
                 limit: Numbers | None = None, step: Number | None = None,
                 continuous: bool | None = None, matroid: str | Matroid | None = None,
                 params: Mapping[str, Any] | None = None,
                 plugins: Path | Sequence[Path] | None = None, **options: Any) -> None:
        options.update(weight=weight, cost=cost, limit=limit, step=step, continuous=continuous,
                       matroid=matroid, params=params, plugins=plugins)
        source = self._matlift_input = Input(getattr(data, "_matlift_input", data), options)
        source.warn_once(source.read().problem.warnings())

    def __len__(self) -> int:
        """The number of elements."""
        return len(self._matlift_input.read().problem)

    def __repr__(self) -> str:
        return f"<matlift.Problem of {len(self)} elements>"
