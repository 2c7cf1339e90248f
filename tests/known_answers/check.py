#!/usr/bin/env python3
"""Run `solve` on cases whose optimum HiGHS proved, and replay every plan independently.

check.py MATLIFT CASES.jsonl... [--continuous] [--solver NAME] [--must-be-optimal SHARE]

A case holds a CSV table, a matroid, a goal, and the "continuous" and "unit" optimum: an increase
for a budget, a cost for a target, or "infeasible" or "unbounded".
"""
import sys
from fractions import Fraction

from checking import arguments, ask, read_cases, require, require_status, tally
from oracles import lightest_base, replay

FIGURES = ("initial", "increase", "final", "cost", "bound")


def close(a, b):
    return abs(a - b) <= 1e-6 * max(1, abs(b))


def solve(args, case, initial):
    goal, amount = case["goal"], case["amount"]
    if goal == "increase" and amount % 2:  # The same question, asked as a final weight.
        goal, amount = "target", initial + amount
    flags = ["--continuous"] * args.continuous + ["--solver", args.solver] * bool(args.solver)
    code, result = ask(args.matlift, case, "solve", f"--{goal}={amount}", *flags)
    require(code == (result["status"] not in ("optimal", "feasible")),
            f"exit {code}, {result['status']}")
    return result


def replayed(args, case, result, initial):
    """The result's exact figures, once they are found to be those of its plan."""
    increase, cost = replay(case["matroid"], case["params"], case["rows"], result["plan"])
    said = {key: Fraction(result["exact"][key]) for key in FIGURES}
    require(all(close(result[key], value) for key, value in said.items()),
            "a number disagrees with its exact form")
    require((said["initial"], said["final"]) == (initial, initial + increase),
            "wrong initial or final weight")
    require((increase, cost) == (said["increase"], said["cost"]),
            f"plan really gives {increase} for {cost}")
    for step in result["plan"]:
        exact = Fraction(step["exact"]["raise"])
        require(close(step["raise"], exact), "a raise disagrees with its exact form")
        require(args.continuous or exact.denominator == 1, "fractional raise")
    return said


def is_optimal(args, case):
    """Raise ValueError if the answer is wrong; else return whether it is optimal."""
    rows = case["rows"]
    initial = lightest_base(case["matroid"], case["params"], rows, [0] * len(rows))[1]
    result = solve(args, case, initial)
    best = case["continuous" if args.continuous else "unit"]
    if isinstance(best, str):
        require(result["status"] == best, f"status {result['status']}, expected {best}")
        return True
    said = replayed(args, case, result, initial)
    bound, is_graph = said["bound"], case["matroid"] == "graphic"
    if case["goal"] == "budget":
        value = said["increase"]
        require(said["cost"] <= case["amount"], "over budget")
        require(best <= bound + 1e-6 <= case["continuous"] + 1e-4, f"bound {bound}, optimum {best}")
        require(not is_graph or value >= best / 2 - 1,
                f"increase {value} is under opt/2 - 1, opt {best}")
    else:
        value = said["cost"]
        require(said["increase"] >= case["amount"], "target missed")
        require(best >= bound - 1e-6 >= case["continuous"] - 1e-4, f"bound {bound}, optimum {best}")
        if is_graph:
            nodes = len({row[end] for row in rows for end in ("source", "target")})
            require(value <= 2 * (1 - 1 / nodes) * best + 1e-6,
                    f"cost {value} is over 2(1-1/n) opt, opt {best}")
    require_status(result, value, bound, args.continuous or args.solver == "exact")
    require(not args.continuous or close(value, best), f"got {value}, optimum {best}")
    return close(value, best)


def main():
    args = arguments(__doc__, "--continuous")
    return tally(read_cases(args.cases), lambda case: is_optimal(args, case), args.must_be_optimal)


if __name__ == "__main__":
    sys.exit(main())
