"""What the checks share: asking the program about a case, and counting the wrong answers."""
import argparse
import csv
import io
import json
import subprocess
import tempfile

SECONDS = 20
# What a wrong answer, a malformed one or none at all raises.
FAULTS = (ValueError, LookupError, TypeError, subprocess.TimeoutExpired)


def require(condition, message):
    if not condition:
        raise ValueError(message)


def read_tsv(path):
    with open(path, newline="", encoding="utf-8") as file:
        return list(csv.DictReader(file, delimiter="\t"))


def arguments(usage, *switches):
    """The command line of a check of cases, with the switches that are its own."""
    parser = argparse.ArgumentParser(usage=usage)
    parser.add_argument("matlift")
    parser.add_argument("cases", nargs="+")
    parser.add_argument("--solver")
    parser.add_argument("--must-be-optimal", type=float, default=0)
    for switch in switches:
        parser.add_argument(switch, action="store_true")
    return parser.parse_args()


def read_cases(paths):
    """Each case gains `rows`, which is its `table` as dictionaries."""
    cases: list[dict] = []
    for path in paths:
        with open(path, encoding="utf-8") as file:
            cases += map(json.loads, file)
    require(cases, "no cases")
    return [{**case, "rows": list(csv.DictReader(io.StringIO(case["table"])))} for case in cases]


def ask(matlift, case, command, *flags):
    """Return the exit code, 0 or 1, and the JSON of a command on the case's table and matroid."""
    with tempfile.NamedTemporaryFile("w", suffix=".csv") as file:
        file.write(case["table"])
        file.flush()
        words = [matlift, command, file.name, *flags, "--json", "--matroid", case["matroid"]]
        for key, value in case["params"].items():
            words += ["--param", f"{key}={value}"]
        done = subprocess.run(words, capture_output=True, text=True, timeout=SECONDS)
    require(done.returncode in (0, 1) and done.stdout,
            f"exit {done.returncode}: {done.stderr.strip()[:200]}")
    return done.returncode, json.loads(done.stdout)


def require_status(result, value, bound, must_be_proven):
    require(result["status"] == ("optimal" if value == bound else "feasible"),
            "status disagrees with the bound")
    require(value == bound or not must_be_proven, "not proven optimal")


def tally(cases, is_optimal, least_share):
    """Print the wrong cases, on which `is_optimal` raises, and a summary. Return the exit code."""
    wrong = optimal = 0
    for case in cases:
        try:
            optimal += is_optimal(case)
        except FAULTS as error:
            wrong += 1
            print(f"{case['id']}: {error!r}")
    print(f"{len(cases)} cases, {wrong} wrong, {optimal} optimal ({optimal / len(cases):.0%})")
    return int(wrong > 0 or optimal < least_share * len(cases))
