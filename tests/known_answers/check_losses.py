#!/usr/bin/env python3
"""Check the questions about losses on enumerated cases, and replay every plan independently.

check_losses.py MATLIFT CASES.jsonl... [--solver NAME] [--must-be-optimal SHARE]

Every hit removes its element. A case's "question" says what its "best" is:
  keep-connected, penalty  the most increase of `interdict` with that flag
  protect                  the least increase to which a protection holds the worst attack
  nodes                    each node's `cut_off` and `change`
"""
import sys
from fractions import Fraction
from itertools import combinations

from check_hits import base_after
from checking import arguments, ask, read_cases, require, require_status, tally


def damage(case, hit):
    """The increase from removing `hit`, or None if that lowers the rank without a penalty."""
    (rank, initial), (left, final) = base_after(case, ()), base_after(case, hit)
    if left < rank and "penalty" not in case:
        return None
    return final - initial + (rank - left) * case.get("penalty", 0)


def cost_of(case, hit):
    return sum(int(case["rows"][element]["cost"]) for element in hit)


def worst_damage(case, protected):
    exposed = set(range(len(case["rows"]))) - protected
    return max(damage(case, hit) for size in range(case["against"] + 1)
               for hit in combinations(exposed, size) if cost_of(case, hit) <= case["against"])


def is_optimal(args, case):
    best = case["best"]
    if case["question"] == "nodes":
        _, result = ask(args.matlift, case, "sensitivity", "--of=nodes")
        found = {it["node"]: [it["cut_off"], it["change"]] for it in result["nodes"]}
        require(found == best, f"got {found}, expected {best}")
        return True

    protects = case["question"] == "protect"
    words = ["protect", f"--against={case['against']}"] if protects else ["interdict"]
    words += [f"--budget={case['budget']}", *["--solver", args.solver] * bool(args.solver)]
    words.append(f"--penalty={case['penalty']}" if "penalty" in case else "--keep-connected")
    code, result = ask(args.matlift, case, *words)
    require(code == 0, f"status {result['status']}")
    plan, bound = {step["element"] for step in result["plan"]}, Fraction(result["exact"]["bound"])
    value = worst_damage(case, plan) if protects else damage(case, plan)
    require((len(plan) if protects else cost_of(case, plan)) <= case["budget"], "over budget")
    require(bound <= best if protects else bound >= best, f"bound {bound}, optimum {best}")
    require(Fraction(result["exact"]["increase"]) == value, f"the plan really gives {value}")
    require_status(result, value, bound, args.solver == "exact")
    return value == best


def main():
    args = arguments(__doc__)
    cases = read_cases(args.cases)
    for row in (row for case in cases for row in case["rows"]):
        row["limit"] = ""
    return tally(cases, lambda case: is_optimal(args, case), args.must_be_optimal)


if __name__ == "__main__":
    sys.exit(main())
