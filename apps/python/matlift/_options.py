"""The keywords for reading data, and the program's flags that they stand for."""
import difflib
import os
from collections.abc import Iterable, Mapping
from numbers import Number
from typing import Any

from . import _core
from ._errors import WrongType
from ._matroid import Matroid
from ._table import is_instance
from ._text import flag_text

ROLES = ("weight", "cost", "limit")
STEPS = ("step", "round_weights")
FOR_FILES = ("format", "sheet", "delimiter", "quote", "encoding", "header", "max_elements",
             "max_nesting", "max_bytes")
FLAGS = (*ROLES, *STEPS, *FOR_FILES, "merge_arcs", "names", "snap", "crs", "ends", "id", "label",
         "nodes", "combine", "decimal", "columns", "keep_connected", "penalty", "load", "against",
         "protection_cost", "root", "quota")
KEYWORDS = (*FLAGS, "continuous", "matroid", "params", "plugins", "threads", "oracle_only")
SWITCHES = ("round_weights", "keep_connected", "header", "continuous", "oracle_only", "trace")
PATH = (str, os.PathLike)

#: The keywords that are not simply spelt out as a flag's text: their types, and those in words.
TYPES: dict[str, tuple[Any, str]] = {
    **dict.fromkeys(ROLES, ((Number, Iterable), "a name, a number, a sequence or a mapping")),
    **dict.fromkeys(SWITCHES, (int, "True or False")),
    "protection_cost": ((Number, str), "a name or a number"),
    "load": (str, "the name of an attribute of the nodes"),
    "quota": ((str, Mapping), "text such as 'vendor=2', or a dict such as {'vendor': 2}"),
    "merge_arcs": ((int, str), "True, False or 'equal'"),
    "matroid": ((str, Matroid), "a plugin's name or a matlift.Matroid"),
    "solver": (str, "a plugin's name"),
    "crs": ((str, int), "a code such as 'EPSG:3857', or 'degrees' or 'planar'"),
    "params": (Mapping, "a dict"),
    "plugins": ((*PATH, list, tuple), "a path or a list of them"),
    "nodes": (PATH, "a path or a DataFrame"),
    "path": ((*PATH, bytes), "a file's path"),
    "plan": ((*PATH, bytes), "a result that has a plan, or a saved one's path"),
}


def require_type(keyword: str, value: object) -> Any:
    """The value, if the keyword takes one of its type."""
    if is_instance(value, "numpy", "bool_"):
        value = bool(value)
    types, wanted = TYPES.get(keyword, (object, ""))
    if not isinstance(value, types):
        raise WrongType(f"`{keyword}` takes {wanted}, and no {type(value).__name__}; give that")
    return value


def checked(options: Mapping[str, Any]) -> dict[str, Any]:
    """The options that are set."""
    for name in options.keys() - set(KEYWORDS):
        close = difflib.get_close_matches(name, KEYWORDS, 1)
        advice = f"; did you mean {close[0]!r}?" if close else ""
        raise TypeError(f"this question has no keyword {name!r}{advice}")
    return {name: value if name == "nodes" and is_instance(value, "pandas", "DataFrame")
            else require_type(name, value) for name, value in options.items() if value is not None}


def without(options: Mapping[str, Any], *names: str) -> dict[str, Any]:
    return {name: value for name, value in options.items() if name not in names}


def to_flags(options: Mapping[str, Any]) -> dict[str, str]:
    flags = {}
    for name, value in options.items():
        flag = name.replace("_", "-")
        if name in (*SWITCHES, "merge_arcs") and not isinstance(value, str):
            if value or name not in ("round_weights", "keep_connected"):
                flags[flag if value else "no-" + flag] = "yes"
        else:
            flags[flag] = "none" if name == "snap" and value is False else flag_text(value)
    return flags


def saved_options(path: bytes) -> tuple[str, dict[str, Any]]:
    """The question to read the data for, and the keywords that a saved plan was made with."""
    saved = _core.options_of(path)
    options = {flag.removeprefix("no-").replace("-", "_"): not flag.startswith("no-") and text
               for flag, text in saved["as_typed"].items()}
    options |= {"continuous": saved["continuous"], "params": saved["parameters"],
                "matroid": saved["matroid"] or "graphic"}
    return saved["question"] or "verify", options
