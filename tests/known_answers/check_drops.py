#!/usr/bin/env python3
"""Check `lower` on enumerated cases, and replay every plan independently.

check_drops.py MATLIFT CASES.jsonl... [--solver NAME] [--must-be-optimal SHARE]

A case holds a CSV table, a matroid, a model ("steps", "continuous" or "all-or-nothing"), a goal,
and the "best" value: a decrease for a budget, a cost for a target, or "infeasible".
"""
import sys
from fractions import Fraction

from checking import arguments, ask, read_cases, require, require_status, tally
from oracles import independent, lightest_base


def room(row):
    """How far a weight may fall: by its limit at most, and never past 0."""
    weight = int(row["weight"])
    if row["limit"] == "":
        return max(weight, 0)
    return int(row["limit"]) if weight < 0 else min(int(row["limit"]), weight)


def replay(case, result):
    """The plan's initial weight, decrease and cost. It must be the model's, and name its base."""
    rows, model, matroid = case["rows"], case["model"], (case["matroid"], case["params"])
    drops = [Fraction(0)] * len(rows)
    for step in result["plan"]:
        drops[step["element"]] += Fraction(step["exact"]["drop"])
    for row, drop in zip(rows, drops):
        require(0 <= drop <= room(row), "past a limit, or past 0")
        require(model == "continuous" or drop.denominator == 1, "fractional drop")
        require(model != "all-or-nothing" or drop in (0, room(row)), "partial drop")
    base, initial = lightest_base(*matroid, rows, [0] * len(rows))
    final = lightest_base(*matroid, rows, [-drop for drop in drops])[1]
    named = result["base"]
    require(len(named) == len(base) and independent(*matroid, rows, [rows[i] for i in named])
            and sum(int(rows[i]["weight"]) for i in named) - sum(drops) == final,
            "the base is not a lightest one that holds every drop")
    cost = sum(int(row["cost"]) * (Fraction(drop > 0) if model == "all-or-nothing" else drop)
               for row, drop in zip(rows, drops))
    return initial, initial - final, cost


def is_optimal(args, case):
    """Raise ValueError if the answer is wrong; else return whether it is optimal."""
    flags = [f"--{case['goal']}={case['amount']}"] + ["--solver", args.solver] * bool(args.solver)
    flags += [f"--{case['model']}"] * (case["model"] != "steps")
    _, result = ask(args.matlift, case, "lower", *flags)
    if case["best"] == "infeasible":
        require(result["status"] == "infeasible", f"status {result['status']}, expected infeasible")
        return True
    best, (initial, decrease, cost) = Fraction(case["best"]), replay(case, result)
    said = {key: value and Fraction(value) for key, value in result["exact"].items()}
    require((said["initial"], said["decrease"], said["final"], said["cost"])
            == (initial, decrease, initial - decrease, cost),
            f"the plan really takes {decrease} from {initial}, for {cost}")
    if case["goal"] == "budget":
        value = decrease
        require(cost <= case["amount"], "over budget")
        require(said["bound"] >= best, f"bound {said['bound']}, optimum {best}")
    else:
        value = cost
        require(decrease >= case["amount"], "target missed")
        require(said["bound"] <= best, f"bound {said['bound']}, optimum {best}")
    require_status(result, value, said["bound"], args.solver == "exact")
    return value == best


def main():
    args = arguments(__doc__)
    return tally(read_cases(args.cases), lambda case: is_optimal(args, case), args.must_be_optimal)


if __name__ == "__main__":
    sys.exit(main())
