#!/usr/bin/env python3
"""Check `interdict` and `sensitivity` on enumerated cases, and replay every plan independently.

check_hits.py MATLIFT CASES.jsonl... [--solver NAME] [--must-be-optimal SHARE] [--sensitivity]

A case holds a CSV table, a matroid, a goal, and the "best" value: an increase for a budget, a cost
for a target, or "infeasible" or "unbounded". "margins" has each element's margin.
"""
import sys
from fractions import Fraction

from checking import arguments, ask, read_cases, require, require_status, tally
from oracles import independent


def is_independent(case, members):
    rows = case["rows"]
    return independent(case["matroid"], case["params"], rows, [rows[i] for i in members])


def base_after(case, hit):
    """The lightest base's size and weight once the rows in `hit` rise by their limits, or go."""
    weights = {i: int(row["weight"]) + (int(row["limit"]) if i in hit else 0)
               for i, row in enumerate(case["rows"]) if i not in hit or row["limit"] != ""}
    base: list[int] = []
    for i in sorted(weights, key=weights.__getitem__):
        if is_independent(case, base + [i]):
            base.append(i)
    return len(base), sum(weights[i] for i in base)


def margins_are_right(args, case):
    _, result = ask(args.matlift, case, "sensitivity")
    listed = sorted(result["elements"], key=lambda item: item["element"])
    margins = [item["exact"]["margin"] and int(item["exact"]["margin"]) for item in listed]
    require(margins == case["margins"], f"margins {margins}, expected {case['margins']}")
    base = {item["element"] for item in listed if item["in_base"]}

    def size_and_weight(members):
        require(is_independent(case, members), f"{members} is dependent")
        return len(members), sum(int(case["rows"][i]["weight"]) for i in members)

    rank, initial = base_after(case, ())
    require(size_and_weight(base) == (rank, initial), "in_base is no lightest base")
    for item, margin in zip(listed, margins):
        require((item["swap"] is None) == (margin is None),
                f"element {item['element']}: swap and margin disagree")
        if margin is not None:
            swapped = base ^ {item["element"], item["swap"]}
            require(size_and_weight(swapped) == (rank, initial + margin), "wrong swap")
    return True


def is_optimal(args, case):
    """Raise ValueError if the answer is wrong; else return whether it is optimal."""
    flags = [f"--{case['goal']}={case['amount']}"] + ["--solver", args.solver] * bool(args.solver)
    _, result = ask(args.matlift, case, "interdict", *flags)
    best = case["best"]
    if best == "infeasible":
        require(result["status"] == best, f"status {result['status']}, expected {best}")
        return True
    hit = {step["element"] for step in result["plan"]}
    (rank, initial), (left, final) = base_after(case, ()), base_after(case, hit)
    cost = sum(int(case["rows"][i]["cost"]) for i in hit)
    increase = final - initial if left == rank else None
    said = {key: value and Fraction(value) for key, value in result["exact"].items()}
    require((said["initial"], said["increase"], said["cost"], result["rank_lost"])
            == (initial, increase, cost, rank - left),
            f"the plan really gives {increase} for {cost}, and loses {rank - left} of the rank")
    if case["goal"] == "budget":
        require(cost <= case["amount"], "over budget")
        if best == "unbounded":
            require(result["status"] == best and left < rank,
                    f"status {result['status']}, expected {best} and a cut")
            return True
        value = increase
        require(said["bound"] >= best, f"bound {said['bound']}, optimum {best}")
    else:
        value = cost
        require(left < rank or increase >= case["amount"], "target missed")
        require(said["bound"] <= best, f"bound {said['bound']}, optimum {best}")
    require_status(result, value, said["bound"], args.solver == "exact")
    return value == best


def main():
    args = arguments(__doc__, "--sensitivity")
    judge = margins_are_right if args.sensitivity else is_optimal
    return tally(read_cases(args.cases), lambda case: judge(args, case), args.must_be_optimal)


if __name__ == "__main__":
    sys.exit(main())
