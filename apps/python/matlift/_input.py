"""A table with the options for reading it, and the library's problems that they make."""
import os
import re
from collections.abc import Iterable, Mapping, Sequence
from functools import cached_property, partial
from pathlib import Path
from typing import Any

from . import _core
from ._data import to_table
from ._errors import InputError, warn
from ._frames import from_frame
from ._matroid import Matroid
from ._numbers import patched, snapshot
from ._options import FLAGS, FOR_FILES, PATH, ROLES, STEPS, checked, require_type, to_flags, without
from ._rows import Rows, keys_of, numbers_in
from ._table import Table, is_instance
from ._text import count, flag_text, spell


def is_per_row(value: object) -> bool:
    return isinstance(value, Iterable) and not isinstance(value, str)


def unrounded(flags: Mapping[str, Any]) -> dict[str, Any]:
    return without(flags, *STEPS) | {"continuous": True}


def root_text(root: Any, table: Table) -> str:
    """The library's names for one node or several, a line each. A tuple may be either."""
    if table.undirected:
        raise InputError("`root` follows arcs, but the graph is undirected; leave it out, or give "
                         "a directed graph")
    is_one = not is_per_row(root) or isinstance(root, (tuple, frozenset)) and root in table.names
    return "\n".join(table.names.get(node) or spell(node) for node in ([root] if is_one else root))


def quota_text(quota: Mapping[Any, Any]) -> str:
    if len(quota) != 1:
        raise InputError(f"`quota` has {len(quota)} columns, but only one can be solved for; give "
                         "one")
    return "=".join(map(spell, *quota.items()))


class Input:
    """Reads lazily, so that a cut is not refused for a fault in limits that it never uses."""

    def __init__(self, data: Any, options: Mapping[str, Any]) -> None:
        """If `data` is an Input, `options` are changes to its own."""
        options = checked(options)
        earlier = data if isinstance(data, Input) else None
        self.options: dict[str, Any] = dict(earlier.options) if earlier else {}
        #: For a role, the mappings that give numbers to some rows, the latest last.
        self.patches: dict[str, list[dict[Any, Any]]] = dict(earlier.patches) if earlier else {}
        #: By the question that they were read for, and whether raises are continuous.
        self.readings: dict[tuple[str, bool], Rows] = {}
        self.warned: set[str] = earlier.warned if earlier else set()
        if earlier and "plugins" not in options:
            self.plugins = earlier.plugins

        if isinstance(data, Matroid) and options.setdefault("matroid", data) is not data:
            raise InputError("the data is a matroid already; leave out `matroid`")
        if options.get("continuous"):
            self.options = without(self.options, *STEPS)
        if "params" in options and "matroid" not in options:
            options["params"] = {**self.options.get("params", {}), **options["params"]}
        if isinstance(data, tuple) and len(data) == 2 and all(
                is_instance(it, "pandas", "DataFrame") for it in data):
            options.setdefault("nodes", data[0])  # As OSMnx and momepy give a graph.
            data = data[1]
        if is_instance(options.get("nodes"), "pandas", "DataFrame"):
            options["nodes"] = from_frame(options["nodes"], []).columns
        self.options |= without(options, *ROLES)
        self.table: Table = earlier.table if earlier else to_table(data, self.default_names(),
                                                                   options)
        for role in options.keys() & set(ROLES):
            self.take_numbers(role, options[role])
        if is_instance(data, "pandas", "DataFrame"):
            options = without(options, "format")
        if self.table.path is None and (misplaced := options.keys() & set(FOR_FILES)):
            raise InputError(f"`{min(misplaced)}` is for reading a file; leave it out")
        if (earlier and options.keys() <= {"continuous", "params"}
                and self.split_params()[0] == earlier.split_params()[0]):
            self.readings = earlier.readings

    def take_numbers(self, role: str, value: Any) -> None:
        value = snapshot(role, value, self.table) if is_per_row(value) else value
        if isinstance(value, dict):
            self.patches[role] = [*self.patches.get(role, []), value]
        else:
            self.options[role] = value
            self.patches.pop(role, None)

    def adopt(self, options: Mapping[str, Any], patches: Mapping[str, Any]) -> None:
        """Take the options that a plan was made with, wherever this input leaves them open."""
        decided = {*self.options, *self.patches}
        if decided & {"continuous", *STEPS}:
            decided |= {"continuous", *STEPS}
        self.options |= without(options, *decided)
        self.patches |= without(patches, *decided)
        self.readings = {}
        vars(self).pop("plugins", None)

    def __getstate__(self) -> dict[str, Any]:
        return without(vars(self), "plugins") | {"readings": {}}

    @cached_property
    def plugins(self) -> _core.Plugins:
        paths = self.options.get("plugins", [])
        paths = [require_type("plugins", it) for it in ([paths] if isinstance(paths, PATH)
                                                        else paths)]
        built_in = Path(__file__).parent / "lib" / "matlift"
        return _core.Plugins([os.fsencode(path) for path in paths], os.fsencode(built_in))

    @property
    def matroid_name(self) -> str:
        matroid = self.options.get("matroid", "graphic")
        return matroid if isinstance(matroid, str) else ""

    def default_names(self) -> list[str]:
        if "columns" in self.options:
            return [name.strip() for name in flag_text(self.options["columns"]).split(",")]
        return [*self.plugins.declared_by(self.matroid_name)[0], *ROLES]

    def split_params(self) -> tuple[dict[str, str], dict[str, str]]:
        """The matroid's parameters, and the rest, which are the solver's."""
        declared = self.plugins.declared_by(self.matroid_name)[1]
        own: dict[str, str] = {}
        rest: dict[str, str] = {}
        for key, value in self.options.get("params", {}).items():
            is_own = key in declared or str(key).startswith(self.matroid_name + ".")
            (own if is_own else rest)[str(key)] = flag_text(value)
        return own, rest

    def flags(self) -> dict[str, Any]:
        table = self.table
        flags = {name: value for name, value in self.options.items() if name in FLAGS}
        if table.path is None:
            flags = without(flags, "columns", "format")
        if isinstance(flags.get("nodes"), dict):
            del flags["nodes"]
        if table.crs:
            flags.setdefault("crs", table.crs)
        if "root" in flags:
            flags["root"] = root_text(flags["root"], table)
        elif table.directed:
            flags.setdefault("merge_arcs", True)
        if isinstance(flags.get("quota"), Mapping):
            flags["quota"] = quota_text(flags["quota"])
        if table.node_columns is not None:  # A graph has said which nodes it has.
            flags.setdefault("names", "exact")
        return flags | {"continuous": bool(self.options.get("continuous"))}

    def for_library(self, flags: Mapping[str, Any], question: str) -> dict[str, Any]:
        given = {
            "as_typed": to_flags(without(flags, "continuous")),
            "continuous": flags["continuous"],
            "question": question,
            "matroid": self.matroid_name,
            "parameters": self.split_params()[0],
            "oracle_only": bool(self.options.get("oracle_only")),
        }
        if "threads" in self.options:
            given["threads"] = count("threads", self.options["threads"], 1)
        return given if self.matroid_name else given | {"own": self.options["matroid"]}

    def read(self, question: str = "solve") -> Rows:
        reading = question, bool(self.options.get("continuous"))
        if reading not in self.readings:
            try:
                self.readings[reading] = self.make(question)
            except InputError as error:
                raise InputError(self.in_own_terms(str(error))) from None
            except UnicodeEncodeError as error:
                raise InputError(f"the data: {error.object!r} is not text that can be written; "
                                 "decode it in its own encoding") from None
        return self.readings[reading]

    def load(self, given: dict[str, Any]) -> _core.Problem:
        table, nodes = self.table, self.options.get("nodes")
        load = given["as_typed"].pop("load", "") if isinstance(nodes, dict) else ""
        if table.path is None:
            problem = _core.Problem.from_columns(table.text_columns(), table.text_nodes(), given,
                                                 self.plugins)
        else:
            problem = _core.Problem.from_file(os.fsencode(table.path), table.content, given,
                                              self.plugins)
            if table.content is None and os.path.isfile(table.path):
                table.content = Path(table.path).read_bytes()
        return problem.with_nodes(nodes, load) if isinstance(nodes, dict) else problem

    def to_rows(self, problem: _core.Problem, flags: Mapping[str, Any], question: str,
                given: Iterable[str] = (), lines: Sequence[int] = ()) -> Rows:
        apart = without(flags, "combine") | {"merge_arcs": False}
        # Only a sum need be whole steps.
        options = self.for_library(unrounded(apart) if "combine" in flags else apart, question)
        return Rows(self.table, problem, partial(problem.with_options, options, {}),
                    str(flags.get("combine", "")).lower(), set(given),
                    lines or numbers_in(problem.rows_of_parts()), "root" in flags)

    def make(self, question: str) -> Rows:
        flags = self.flags()
        sequences = {role: flags[role] for role in ROLES if is_per_row(flags.get(role))}
        if not sequences and not self.patches:
            return self.to_rows(self.load(self.for_library(flags, question)), flags, question)

        # Sequences and mappings become columns, in drafts that round nothing.
        def add(role: str, cells: Any, draft: _core.Problem) -> _core.Problem:
            is_taken = any(role in str(flags.get(other)) for other in ROLES if other != role)
            flags[role] = f"given_{role}" if is_taken else role
            return draft.with_options(self.for_library(unrounded(flags), question),
                                      {flags[role]: cells})

        flags |= dict.fromkeys(sequences, 1)
        draft = self.load(self.for_library(unrounded(flags), question))
        rows = len(numbers_in(draft.elements_of_rows()))
        for role, cells in sequences.items():
            if len(cells) != rows:
                raise InputError(f"`{role}` has {len(cells)} values for {rows} rows; give one for "
                                 "each, or a mapping for some")
            draft = add(role, cells, draft)
        priced = weighed = self.to_rows(draft, unrounded(flags), question)
        if question != "solve" and self.patches.keys() - {"cost"}:  # A cut reads only costs.
            weighed = self.to_rows(draft.with_options(self.for_library(unrounded(flags), "solve"),
                                                      {}), unrounded(flags), "solve")
        draft = priced.in_parts if self.patches else draft
        for role in (role for role in ROLES if role in self.patches):
            cells, keeps_some = patched(role, self.patches[role],
                                        priced if role == "cost" else weighed)
            self.warn_once(draft.warnings() if keeps_some else [])
            draft = add(role, cells, draft)
        return self.to_rows(draft.with_options(self.for_library(flags, question), {}), flags,
                            question, (flags[role] for role in (*sequences, *self.patches)),
                            priced.lines)

    def in_own_terms(self, message: str) -> str:
        """Name a row in memory by the caller's key, where the library gives its number."""
        found = re.match(r"the data, element (\d+):", message)
        keys = found and keys_of(self.table) or []
        if not found or int(found[1]) >= len(keys):
            return message
        noun = "edge" if self.table.names else "row"
        return f"the data, {noun} {keys[int(found[1])]!r}:{message[found.end():]}"

    def warn_once(self, messages: list[str]) -> None:
        warn([self.in_own_terms(message) for message in messages if message not in self.warned])
        self.warned.update(messages)
