#!/usr/bin/env python3
"""Check how each file of FOLDER/expected.tsv is read: check_files.py MATLIFT FOLDER [PREFIX...]

A row gives the flags, then the lightest base's weight and the continuous increase. A row whose
`initial` is "error" must exit 2 with a message that matches the pattern in `increase`; for
"flagged", a warning that matches will do as well. Where `or_refused` has a pattern, an exit of 2
with a message that matches it is as good as the right figures. A row whose `quiet` is "yes" must
print no warning, and `nodes` is what `info` must count. With prefixes, only the files whose names
start with one are run.

Each run gets 60 seconds and 4 GiB of address space, so use a build without sanitizers.
"""
import json
import re
import resource
import subprocess
import sys
from fractions import Fraction
from pathlib import Path

from checking import FAULTS, read_tsv, require

EXIT_CODES = {"error": (2,), "flagged": (0, 1, 2)}


def run(*words):
    return subprocess.run([*words, "--json"], capture_output=True, errors="replace", timeout=60,
                          preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_AS, (4 << 30,) * 2))


def agrees(got, expected):
    """Whole numbers must match exactly; decimals were rounded when they were written down."""
    error, size = abs(Fraction(got) - Fraction(expected)), abs(Fraction(expected))
    return error * 10**5 <= (size if size > 1 else 1) if "." in expected else error == 0


def judge(matlift, path, row):
    flags = row["flags"].split()
    done = run(matlift, "solve", path, *flags, "--continuous")
    message = done.stderr.replace(str(path), "FILE").replace(path.name, "FILE").strip()
    outcome = f"exit {done.returncode}: {message[:200]}"
    if row["initial"] in EXIT_CODES:
        matches = re.search(row["increase"], message, re.IGNORECASE | re.DOTALL)
        require(done.returncode in EXIT_CODES[row["initial"]] and matches,
                f"expected {row['initial']} with /{row['increase']}/, not {outcome}")
        return
    if done.returncode == 2 and row.get("or_refused"):
        require(re.search(row["or_refused"], message, re.IGNORECASE | re.DOTALL), outcome)
        return
    require(done.returncode == 0, outcome)
    require(row.get("quiet") != "yes" or not message, f"a needless warning: {message[:200]}")
    exact = json.loads(done.stdout)["exact"]
    for key in ("initial", "increase"):
        require(agrees(exact[key], row[key]), f"{key} {exact[key]}, expected {row[key]}")
    if row.get("nodes"):
        goal = flags.index("--budget")
        info = run(matlift, "info", path, *flags[:goal], *flags[goal + 2:])
        nodes = json.loads(info.stdout)["nodes"]
        require(nodes == int(row["nodes"]), f"{nodes} nodes, expected {row['nodes']}")


def main():
    if len(sys.argv) < 3:
        sys.exit(__doc__)
    folder, prefixes = Path(sys.argv[2]), tuple(sys.argv[3:]) or ""
    rows = [row for row in read_tsv(folder / "expected.tsv") if row["file"].startswith(prefixes)]
    wrong = 0
    for row in rows:
        try:
            judge(sys.argv[1], folder / row["file"], row)
        except FAULTS as error:
            wrong += 1
            print(f"{row['file']}: {error!r}")
    print(f"{len(rows)} files, {wrong} wrong")
    return int(wrong > 0 or not rows)


if __name__ == "__main__":
    sys.exit(main())
