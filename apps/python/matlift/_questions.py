"""The questions. Each takes the data and the keywords of `Problem`, or a Problem and changes to it.

Those that can run long take `time_limit`, in seconds, and `progress`, which is called with a
`Progress`. They release the GIL, and Ctrl-C ends them with KeyboardInterrupt.
"""
import os
from collections.abc import Callable
from decimal import Decimal
from fractions import Fraction
from typing import Any, NamedTuple, TypeVar

from . import _core
from ._answer import Answer
from ._errors import InputError, WrongType
from ._input import Input, Reading
from ._options import require_type, saved_options
from ._results import (Check, Critical, Curve, Cut, Info, Interdiction, Result, Sensitivity,
                       Strength, Verdict)
from ._text import count, exact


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


def relay(progress: Callback) -> Callable[..., object]:
    return lambda *state: progress(Progress(*state))


def ask(kind: type[Subject], question: Callable[..., dict[str, Any]], source: Input,
        reading: Reading, time_limit: Number | None, progress: Callback | None,
        *arguments: Any) -> Subject:
    seconds = None if time_limit is None else float(amount("time_limit", time_limit))
    if progress is not None and not callable(progress):
        raise WrongType("`progress` takes a function of a matlift.Progress; give one")
    problem = source.read(reading).problem
    source.warn_once(problem.warnings())
    fields = question(problem, (seconds, relay(progress) if progress else None), *arguments)
    source.warn_once(fields["warnings"])
    return kind(source, reading, fields)


def amount(keyword: str, value: Number) -> Fraction:
    number = exact(keyword, value)
    if number < 0:
        raise InputError(f"{keyword}={value!r} is negative; make it 0 or more")
    return number


def to_goal(source: Input, budget: Number | None, increase: Number | None,
            target: Number | None) -> dict[str, Any]:
    given = {"budget": budget, "increase": increase, "target": target}
    goals = [(kind, value) for kind, value in given.items() if value is not None]
    if len(goals) != 1:
        raise InputError("give exactly one of `budget`, `increase` and `target`")
    kind, value = goals[0]
    if kind == "budget" and value == "max":
        return {"kind": "most"}
    if kind == "increase" and isinstance(value, str) and value.endswith("%"):
        share = amount(kind, value[:-1]) / 100
        return _core.increase_by_share(source.read(source.usual_reading).problem, share)
    return {"kind": kind, "amount": (exact if kind == "target" else amount)(kind, value)}


def to_solver(name: str | None, source: Input) -> dict[str, Any]:
    return {"solver": require_type("solver", "" if name is None else name),
            "parameters": source.split_params()[1]}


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
    source = to_input(data, options, has_solver=True)
    goal = to_goal(source, budget, increase, target)
    return ask(Result, _core.solve, source, source.usual_reading, time_limit, progress, goal,
               to_solver(solver, source), bool(require_type("trace", trace or False)))


def interdict(data: Any, *, budget: Number | None = None, increase: Number | None = None,
              target: Number | None = None, solver: str | None = None,
              time_limit: Number | None = None, progress: Callback | None = None,
              **options: Any) -> Interdiction:
    """Find the elements whose loss hurts most. A hit adds the limit, or removes if there is none.

    >>> matlift.interdict(roads, budget=1).raises
    {('a', 'b'): None}
    """
    source = to_input(data, options, has_solver=True)
    goal = to_goal(source, budget, increase, target)
    # The library refuses both a step and continuous raises, and otherwise rounds no limit.
    goal["continuous"] = bool(options.get("continuous"))
    reading: Reading = "steps" if "step" in source.options else "continuous"
    return ask(Interdiction, _core.interdict, source, reading, time_limit, progress, goal,
               to_solver(solver, source))


def curve(data: Any, *, budget: Number | None = None, points: int | None = None,
          time_limit: Number | None = None, progress: Callback | None = None,
          **options: Any) -> Curve:
    """Trace increase against cost, for every budget up to `budget`, in at most `points` corners.

    >>> [(int(point.cost), int(point.increase)) for point in matlift.curve(roads).points]
    [(0, 0), (3, 3), (9, 6)]
    """
    shape: dict[str, Any] = {} if points is None else {"points": count("points", points, 2)}
    shape["budget"] = None if budget is None else amount("budget", budget)
    return ask(Curve, _core.curve, to_input(data, options), "continuous", time_limit, progress,
               shape)


def critical(data: Any, *, time_limit: Number | None = None, progress: Callback | None = None,
             **options: Any) -> Critical:
    """Rank the elements by the price of a unit of increase at which raising each starts to pay.

    >>> matlift.critical(roads).elements["a", "b"].price
    Fraction(1, 1)
    """
    return ask(Critical, _core.critical, to_input(data, options), "continuous", time_limit,
               progress)


def sensitivity(data: Any, *, time_limit: Number | None = None, progress: Callback | None = None,
                **options: Any) -> Sensitivity:
    """Say what losing each element costs, and what replaces it. Raises TimeoutError at the limit.

    >>> matlift.sensitivity(roads).elements["a", "b"]
    Margin(in_base=True, margin=Fraction(3, 1), swap=('b', 'c'))
    """
    source = to_input(data, options)
    return ask(Sensitivity, _core.sensitivity, source, source.usual_reading, time_limit, progress)


def strength(data: Any, *, time_limit: Number | None = None, progress: Callback | None = None,
             **options: Any) -> Strength:
    """Find the least cost per part gained by deleting edges. Raises TimeoutError at the limit.

    >>> matlift.strength(roads).strength
    Fraction(3, 1)
    """
    return ask(Strength, _core.strength, to_input(data, options), "cuts", time_limit, progress)


def kcut(data: Any, k: int, *, solver: str | None = None, time_limit: Number | None = None,
         progress: Callback | None = None, **options: Any) -> Cut:
    """Find the cheapest cut of a graph into at least `k` parts.

    >>> matlift.kcut(roads, 2).parts
    [['a'], ['b', 'c']]
    """
    source = to_input(data, options, has_solver=True)
    return ask(Cut, _core.kcut, source, "cuts", time_limit, progress, count("k", k, 1),
               to_solver(solver, source))


def components(data: Any, budget: Number, *, solver: str | None = None,
               time_limit: Number | None = None, progress: Callback | None = None,
               **options: Any) -> Cut:
    """Find the cut of a graph within a budget that leaves the most parts.

    >>> matlift.components(roads, budget=3).cut
    [('a', 'b'), ('a', 'c')]
    """
    source = to_input(data, options, has_solver=True)
    return ask(Cut, _core.components, source, "cuts", time_limit, progress,
               amount("budget", budget), to_solver(solver, source))


def verify(data: Any, plan: Result | Interdiction | str | os.PathLike[str], *,
           budget: Number | None = None, increase: Number | None = None,
           target: Number | None = None, **options: Any) -> Verdict:
    """Recompute a result, or a plan saved as JSON or CSV, without any solver's code.

    It is held to its own goal and read with its own options, unless others are given.

    >>> plan = matlift.solve(roads, budget=9)
    >>> matlift.verify(roads, plan).valid, matlift.verify(roads, plan, budget=5).valid
    (True, False)
    """
    is_path = not isinstance(plan, Answer)
    saved = (plan.to_json().encode() if isinstance(plan, Answer)
             else os.fsencode(require_type("plan", plan)))
    source = to_input(data, options, has_solver=True)
    if isinstance(plan, Answer):
        made_with = plan._input.options | {"continuous": plan._reading == "continuous"}
        source.adopt(made_with, plan._input.patches)
    else:
        source.adopt(saved_options(saved), {})
    asked = (budget, increase, target)
    goal = None if all(it is None for it in asked) else to_goal(source, *asked)
    return ask(Verdict, _core.verify, source, source.usual_reading, None, None, saved, is_path,
               goal)


def info(data: Any, **options: Any) -> Info:
    """Say how the data was read.

    >>> matlift.info(roads).nodes
    3
    """
    source = to_input(data, options)
    return ask(Info, _core.info, source, source.usual_reading, None, None)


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
    source = to_input(data, options)
    return ask(Check, _core.check, source, source.usual_reading, time_limit, None, trials)
