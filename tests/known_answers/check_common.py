#!/usr/bin/env python3
"""Check `solve --root` and `--quota` on cases whose optimum HiGHS proved, and replay every plan.

check_common.py MATLIFT CASES.jsonl... [--continuous] [--solver NAME] [--oracle-only]
                [--must-be-optimal SHARE]

A case is as for check.py, with its "roots", or else a "quota" on the column vendor. Each plan is
also given to `verify`, whose own figures must be the same.
"""
import json
import sys
import tempfile
from collections import Counter
from fractions import Fraction
from itertools import combinations

from check import close
from checking import arguments, ask, read_cases, require, require_status, tally
from oracles import arborescence, independent


def largest_sets(case):
    """The positions of every largest set that is independent and within the quota."""
    rows = case["rows"]
    for size in range(len(rows), -1, -1):
        sets = [chosen for chosen in combinations(range(len(rows)), size)
                if all(count <= case["quota"]
                       for count in Counter(rows[i]["vendor"] for i in chosen).values())
                and independent(case["matroid"], case["params"], rows, [rows[i] for i in chosen])]
        if sets:
            return sets


def lightest(case, raises):
    rows = case["rows"]
    weights = [int(row["weight"]) + extra for row, extra in zip(rows, raises)]
    ends = [(row["source"], row["target"]) for row in rows] if "roots" in case else None
    sets = [arborescence(ends, weights, case["roots"])] if ends else largest_sets(case)
    return min(sum(weights[i] for i in chosen) for chosen in sets)


def replayed(args, case, result):
    """The result's exact figures, once they are found to be those of its plan."""
    rows = case["rows"]
    raises = [Fraction(0)] * len(rows)
    for step in result["plan"]:
        raises[step["element"]] += Fraction(step["exact"]["raise"])
    require(all(0 <= x and (row["limit"] == "" or x <= int(row["limit"]))
                for row, x in zip(rows, raises)), "past a limit")
    require(args.continuous or all(x.denominator == 1 for x in raises), "fractional raise")
    initial = lightest(case, [0] * len(rows))
    increase = lightest(case, raises) - initial
    cost = sum(int(row["cost"]) * x for row, x in zip(rows, raises))
    said = {key: Fraction(result["exact"][key]) for key in ("initial", "increase", "cost", "bound")}
    require((said["initial"], said["increase"], said["cost"]) == (initial, increase, cost),
            f"the plan really adds {increase} to {initial}, for {cost}")
    with tempfile.NamedTemporaryFile("w", suffix=".json") as file:
        json.dump(result, file)
        file.flush()
        code, verdict = ask(args.matlift, case, "verify", file.name,
                            *["--oracle-only"] * args.oracle_only)
    require(code == 0, f"verify finds {verdict['faults']}")
    return said


def is_optimal(args, case):
    """Raise ValueError if the answer is wrong; else return whether it is optimal."""
    flags = [f"--root={root}" for root in case.get("roots", ())]
    flags = flags or [f"--quota=vendor={case['quota']}"]
    flags += ["--continuous"] * args.continuous + ["--oracle-only"] * args.oracle_only
    flags += ["--solver", args.solver] * bool(args.solver)
    _, result = ask(args.matlift, case, "solve", f"--{case['goal']}={case['amount']}", *flags)
    best = case["continuous" if args.continuous else "unit"]
    if isinstance(best, str):
        require(result["status"] == best, f"status {result['status']}, expected {best}")
        return True
    said = replayed(args, case, result)
    bound = said["bound"]
    if case["goal"] == "budget":
        value = said["increase"]
        require(said["cost"] <= case["amount"], "over budget")
        require(best <= bound + 1e-6 <= case["continuous"] + 1e-4, f"bound {bound}, optimum {best}")
    else:
        value = said["cost"]
        require(said["increase"] >= case["amount"], "target missed")
        require(best >= bound - 1e-6 >= case["continuous"] - 1e-4, f"bound {bound}, optimum {best}")
    require_status(result, value, bound, args.continuous or args.solver == "exact")
    return close(value, best)


def main():
    args = arguments(__doc__, "--continuous", "--oracle-only")
    cases = [{"matroid": "graphic", "params": {}, **case} for case in read_cases(args.cases)]
    return tally(cases, lambda case: is_optimal(args, case), args.must_be_optimal)


if __name__ == "__main__":
    sys.exit(main())
