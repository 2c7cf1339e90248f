"""The questions. Each takes the data and the keywords of `Problem`, or a Problem and changes to it.

Those that can run long take `time_limit`, in seconds, and `progress`, which is called with a
`Progress`. They release the GIL, and Ctrl-C ends them with KeyboardInterrupt.
"""
import os
from collections.abc import Callable
from decimal import Decimal
from fractions import Fraction
from typing import Any, Literal, NamedTuple, TypeVar, overload

from . import _core
from ._answer import Answer
from ._errors import InputError, WrongType
from ._input import Input
from ._options import require_type, saved_options
from ._results import (Check, Critical, Curve, Cut, Info, Interdiction, NodeSensitivity, Plan,
                       Protection, Result, Sensitivity, Strength, Verdict)
from ._text import count, exact

__all__ = ["solve", "lower", "interdict", "protect", "strength", "kcut", "components", "curve",
           "critical", "sensitivity", "verify", "info", "check", "Progress"]


class Progress(NamedTuple):
    #: What is being counted, such as "sweep" or "search".
    stage: str
    #: How many of those are finished.
    done: int
    #: The answer lies between these: an increase for a budget, and otherwise a cost.
    low: Fraction | None
    high: Fraction | None


#: A float counts as its shortest decimal.
Number = int | float | Fraction | Decimal | str
Callback = Callable[[Progress], object]
Subject = TypeVar("Subject", bound=Answer)


def to_input(data: Any, options: dict[str, Any], has_solver: bool = False) -> Input:
    source = Input(getattr(data, "_matlift_input", data), options)
    unknown = [key for key in options.get("params") or () if key in source.split_params()[1]]
    if unknown and not has_solver:
        raise InputError(f"the matroid has no parameter {unknown[0]!r}; take it out of `params`")
    return source


def ask(kind: type[Subject], question: str, bound: Callable[..., _core.Answer], source: Input,
        time_limit: Number | None, progress: Callback | None, *arguments: Any) -> Subject:
    """Call a function of the module, on the data as it is read for `question`."""
    seconds = None if time_limit is None else float(amount("time_limit", time_limit))
    if progress is not None and not callable(progress):
        raise WrongType("`progress` takes a function of a matlift.Progress; give one")
    problem = source.read(question).problem
    source.warn_once(problem.warnings())
    relay = None if progress is None else lambda *state: progress(Progress(*state))
    answer = kind(source, question, bound(problem, (seconds, relay), *arguments))
    source.warn_once(answer.warnings)
    return answer


def plan(kind: type[Subject], question: str, data: Any, options: dict[str, Any], solver: str | None,
         time_limit: Number | None, progress: Callback | None, trace: bool = False,
         **goals: Number | None) -> Subject:
    """Ask any question in the library's table of models."""
    source = to_input(data, options, has_solver=bool(goals))
    goal = to_goal(source, question, goals) if goals else {}
    chosen = {"solver": require_type("solver", "" if solver is None else solver),
              "parameters": source.split_params()[1]}
    return ask(kind, question, _core.traced if trace else _core.plan, source, time_limit, progress,
               question, goal | {"continuous": bool(options.get("continuous"))}, chosen)


def amount(keyword: str, value: Number) -> Fraction:
    number = exact(keyword, value)
    if number < 0:
        raise InputError(f"{keyword}={value!r} is negative; make it 0 or more")
    return number


def to_goal(source: Input, question: str, given: dict[str, Any]) -> dict[str, Any]:
    goals = [(kind, value) for kind, value in given.items() if value is not None]
    if len(goals) != 1:
        raise InputError("give exactly one of `{}` and `target`".format("`, `".join([*given][:-1])))
    kind, value = goals[0]
    if kind == "budget" and value == "max":
        return {"kind": "most"}
    is_gain = kind not in ("budget", "target")
    if is_gain and isinstance(value, str) and value.endswith("%"):
        share = amount(kind, value[:-1]) / 100
        return _core.increase_by_share(source.read(question).problem, share)
    return {"kind": "increase" if is_gain else kind,
            "amount": (exact if kind == "target" else amount)(kind, value)}


def solve(data: Any, *, budget: Number | None = None, increase: Number | None = None,
          target: Number | None = None, solver: str | None = None, trace: bool = False,
          time_limit: Number | None = None, progress: Callback | None = None,
          **options: Any) -> Result:
    """Find the raises that add most within a budget, or that reach a goal at least cost.

    Give one of `budget` (or "max"), `increase` (or a share, as in "10%") and `target`. Raises are
    whole steps unless `continuous=True`. `solver` is "sweep", "lift", "exact" or a plugin's name.

    >>> result = matlift.solve(roads, budget=9)
    >>> result.status, result.initial, result.final
    ('optimal', Fraction(8, 1), Fraction(14, 1))
    >>> result.raises
    {('a', 'b'): Fraction(3, 1), ('a', 'c'): Fraction(3, 1)}
    """
    return plan(Result, "solve", data, options, solver, time_limit, progress,
                require_type("trace", trace or False), budget=budget, increase=increase,
                target=target)


def lowering(all_or_nothing: bool) -> str:
    if not isinstance(all_or_nothing, int):
        raise WrongType("`all_or_nothing` takes True or False; give that")
    return "lower-all-or-nothing" if all_or_nothing else "lower"


def lower(data: Any, *, budget: Number | None = None, decrease: Number | None = None,
          target: Number | None = None, all_or_nothing: bool = False, solver: str | None = None,
          time_limit: Number | None = None, progress: Callback | None = None,
          **options: Any) -> Result:
    """Find the drops that save most within a budget, or that reach a goal at least cost.

    A weight falls by at most its limit, and never past 0. Its cost is for a fall of 1, or with
    `all_or_nothing=True` for the whole fall. The goals and the steps are as in `solve`.

    >>> result = matlift.lower(roads, budget=6)
    >>> result.decrease, result.drops
    (Fraction(5, 1), {('a', 'b'): Fraction(4, 1), ('a', 'c'): Fraction(1, 1)})
    >>> matlift.lower(roads, target=0, all_or_nothing=True).base
    [('a', 'b'), ('a', 'c')]
    """
    return plan(Result, lowering(all_or_nothing), data, options, solver, time_limit, progress,
                budget=budget, decrease=decrease, target=target)


def interdict(data: Any, *, budget: Number | None = None, increase: Number | None = None,
              target: Number | None = None, solver: str | None = None,
              time_limit: Number | None = None, progress: Callback | None = None,
              **options: Any) -> Interdiction:
    """Find the elements whose loss hurts most. A hit adds the limit, or removes if there is none.

    `keep_connected=True` forbids a split, and `penalty=P` counts each as an element of weight P.

    >>> matlift.interdict(roads, budget=1).raises
    {('a', 'b'): None}
    >>> matlift.interdict(roads, budget=3, penalty=10).increase
    Fraction(9, 1)
    """
    return plan(Interdiction, "interdict", data, options, solver, time_limit, progress,
                budget=budget, increase=increase, target=target)


def protect(data: Any, *, budget: Number, against: Number, solver: str | None = None,
            time_limit: Number | None = None, progress: Callback | None = None,
            **options: Any) -> Protection:
    """Find the elements to make immune, so that `interdict` with the budget `against` adds least.

    Each costs 1, or its `protection_cost`. The other keywords are those of `interdict`.

    >>> result = matlift.protect(roads, budget=1, against=1)
    >>> result.protected, result.unprotected, result.increase
    ([('a', 'b')], Fraction(3, 1), Fraction(0, 1))
    """
    return plan(Protection, "protect", data, options | {"against": against}, solver, time_limit,
                progress, budget=amount("budget", budget))


def curve(data: Any, *, budget: Number | None = None, points: int | None = None,
          lower: bool = False, all_or_nothing: bool = False,
          time_limit: Number | None = None, progress: Callback | None = None,
          **options: Any) -> Curve:
    """Trace increase against cost, for every budget up to `budget`, in at most `points` corners.

    With `lower=True` the points are plans of `lower`, and the lines between them its bound.

    >>> [(int(point.cost), int(point.increase)) for point in matlift.curve(roads).points]
    [(0, 0), (3, 3), (9, 6)]
    """
    if all_or_nothing and not lower:
        raise InputError("`all_or_nothing` is for lowering; add lower=True")
    shape: dict[str, Any] = {} if points is None else {"points": count("points", points, 2)}
    shape["budget"] = None if budget is None else amount("budget", budget)
    return ask(Curve, "curve", _core.curve, to_input(data, options), time_limit, progress,
               lowering(all_or_nothing) if lower else "solve", shape)


def critical(data: Any, *, time_limit: Number | None = None, progress: Callback | None = None,
             **options: Any) -> Critical:
    """Rank the elements by the price of a unit of increase at which raising each starts to pay.

    >>> matlift.critical(roads).elements["a", "b"].price
    Fraction(1, 1)
    """
    return ask(Critical, "critical", _core.critical, to_input(data, options), time_limit, progress)


@overload
def sensitivity(data: Any, *, of: Literal["edges"] = "edges", **options: Any) -> Sensitivity: ...


@overload
def sensitivity(data: Any, *, of: Literal["nodes"], **options: Any) -> NodeSensitivity: ...


def sensitivity(data: Any, *, of: str = "edges", time_limit: Number | None = None,
                progress: Callback | None = None, **options: Any) -> Answer:
    """Say what losing each element costs, and what replaces it. Raises TimeoutError at the limit.

    With `of="nodes"` it says what each node's loss cuts off, in nodes or by their attribute `load`.

    >>> matlift.sensitivity(roads).elements["a", "b"]
    Margin(in_base=True, margin=Fraction(3, 1), swap=('b', 'c'))
    >>> matlift.sensitivity(roads, of="nodes").nodes["a"]
    NodeLoss(cut_off=Fraction(0, 1), change=Fraction(-1, 1))
    """
    if of not in ("edges", "elements", "nodes"):
        raise InputError(f"of={of!r} is not known; give 'edges' or 'nodes'")
    source = to_input(data, options)
    if of == "nodes":
        return ask(NodeSensitivity, "solve", _core.node_sensitivity, source, time_limit, progress)
    return ask(Sensitivity, "solve", _core.sensitivity, source, time_limit, progress)


def strength(data: Any, *, time_limit: Number | None = None, progress: Callback | None = None,
             **options: Any) -> Strength:
    """Find the least cost per part gained by deleting edges. Raises TimeoutError at the limit.

    >>> matlift.strength(roads).strength
    Fraction(3, 1)
    """
    return plan(Strength, "strength", data, options, None, time_limit, progress)


def kcut(data: Any, k: int, *, solver: str | None = None, time_limit: Number | None = None,
         progress: Callback | None = None, **options: Any) -> Cut:
    """Find the cheapest cut of a graph into at least `k` parts.

    >>> matlift.kcut(roads, 2).parts
    [['a'], ['b', 'c']]
    """
    return plan(Cut, "kcut", data, options, solver, time_limit, progress, target=count("k", k, 1))


def components(data: Any, budget: Number, *, solver: str | None = None,
               time_limit: Number | None = None, progress: Callback | None = None,
               **options: Any) -> Cut:
    """Find the cut of a graph within a budget that leaves the most parts.

    >>> matlift.components(roads, budget=3).cut
    [('a', 'b'), ('a', 'c')]
    """
    return plan(Cut, "components", data, options, solver, time_limit, progress,
                budget=amount("budget", budget))


def verify(data: Any, plan: Plan | str | os.PathLike[str], *,
           budget: Number | None = None, increase: Number | None = None,
           decrease: Number | None = None, target: Number | None = None,
           **options: Any) -> Verdict:
    """Recompute a result, or a plan saved as JSON or CSV, without any solver's code.

    It is held to its own goal and read with its own options, unless others are given.

    >>> plan = matlift.solve(roads, budget=9)
    >>> matlift.verify(roads, plan).valid, matlift.verify(roads, plan, budget=5).valid
    (True, False)
    """
    source = to_input(data, options, has_solver=True)
    if isinstance(plan, Plan):
        saved, question = plan.to_json().encode(), plan._question
        source.adopt(plan._input.options, plan._input.patches)
    else:
        saved = os.fsencode(require_type("plan", plan))
        question, made_with = saved_options(saved)
        source.adopt(made_with, {})
    goals = {"budget": budget, "increase": increase, "decrease": decrease, "target": target}
    goal = None if all(it is None for it in goals.values()) else to_goal(source, question, goals)
    return ask(Verdict, question, _core.verify, source, None, None, saved,
               not isinstance(plan, Plan), goal)


def info(data: Any, **options: Any) -> Info:
    """Say how the data was read.

    >>> matlift.info(roads).nodes
    3
    """
    return ask(Info, "solve", _core.info, to_input(data, options), None, None)


def check(data: Any, *, seed: int = 1, samples: int | None = None,
          time_limit: Number | None = None, **options: Any) -> Check:
    """Test a matroid's axioms on random sets, and a plugin's fast paths against them.

    >>> class Pairs(matlift.Matroid):
    ...     def __len__(self):
    ...         return 4
    ...     def is_independent(self, elements):
    ...         return set(elements) <= {0, 1} or set(elements) <= {2, 3}
    >>> matlift.check(Pairs()).passed
    False
    """
    trials = {"seed": count("seed", seed, 0),
              "samples": None if samples is None else count("samples", samples, 1)}
    return ask(Check, "solve", _core.check, to_input(data, options), time_limit, None, trials)


class Questions:
    """Every question as a method, which `Problem` inherits."""

    solve, interdict, strength, kcut, components = solve, interdict, strength, kcut, components
    protect, curve, critical, sensitivity = protect, curve, critical, sensitivity
    lower, verify, info, check = lower, verify, info, check
