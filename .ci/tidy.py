#!/usr/bin/env python3
"""Run clang-tidy on C++ files, from the top of the checkout: tidy.py BUILD_FOLDER FILE...

A file is skipped if it has passed before with the same flags, headers, settings and clang-tidy.
The record is kept in the user's cache folder and holds no absolute path, so clones share it.
"""
import functools
import hashlib
import json
import os
import shlex
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

ROOT = Path.cwd()
CACHE = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "matlift" / "clang-tidy"


@dataclass
class Unit:
    """A source file, and how it is compiled."""

    path: Path
    folder: Path
    flags: list[str]


def read_units(build: Path, paths: list[Path]) -> list[Unit]:
    known = {}
    for entry in json.loads((build / "compile_commands.json").read_text()):
        words = shlex.split(entry["command"])
        path = Path(entry["file"]).resolve()
        known[path] = Unit(path, Path(entry["directory"]), words[1:words.index("-o")])
    # The examples and the fuzzers are built apart.
    folders = [*ROOT.glob("framework/*"), *sorted(ROOT.glob("matroids/*/include")), ROOT / "tests"]
    flags = ["-std=c++20", *sorted(f"-I{folder}" for folder in folders if folder.is_dir())]
    return [known.get(path, Unit(path, ROOT, flags)) for path in paths]


def run(command: list[str], folder: Path) -> subprocess.CompletedProcess[str]:
    return subprocess.run(command, cwd=folder, capture_output=True, text=True, errors="replace")


@functools.cache
def digest(path: Path) -> str:
    return hashlib.sha256(path.read_bytes()).hexdigest()


@functools.cache
def settings(folder: Path) -> str:
    answers = (run(["clang-tidy", option], folder) for option in ("--version", "--dump-config"))
    return "".join(answer.stdout for answer in answers)


def fingerprint(unit: Unit) -> str | None:
    """A hash of all that the verdict depends on, or None if the headers cannot be listed."""
    rule = run(["c++", *unit.flags, "-M", "-MT", "unit", str(unit.path)], unit.folder)
    if rule.returncode != 0:
        return None
    files = shlex.split(rule.stdout.replace("\\\n", " "))[1:]
    parts = [settings(unit.path.parent), str(unit.path), *unit.flags]
    parts += [digest(unit.folder / file) for file in files]
    lines = "\n".join(parts).replace(str(ROOT), "").splitlines()
    # The processor and the user's name differ between machines, and change no verdict.
    kept = [line for line in lines if "Host CPU:" not in line and not line.startswith("User:")]
    return hashlib.sha256("\n".join(kept).encode()).hexdigest()


def check(unit: Unit) -> str:
    """Return "unchanged", "passed" or "failed"."""
    key = fingerprint(unit)
    if key and (CACHE / key).exists():
        return "unchanged"
    done = run(["clang-tidy", "--quiet", str(unit.path), "--", *unit.flags], unit.folder)
    if done.returncode != 0:
        print(done.stdout + done.stderr, flush=True)
        return "failed"
    if key:
        (CACHE / key).touch()
    return "passed"


def main() -> int:
    if len(sys.argv) < 3:
        sys.exit(__doc__)
    CACHE.mkdir(parents=True, exist_ok=True)
    units = read_units(Path(sys.argv[1]), [Path(name).resolve() for name in sys.argv[2:]])
    with ThreadPoolExecutor(len(os.sched_getaffinity(0))) as pool:
        verdicts = list(pool.map(check, units))
    counts = (f"{verdicts.count(word)} {word}" for word in ("passed", "unchanged", "failed"))
    print("clang-tidy:", ", ".join(counts))
    return int("failed" in verdicts)


if __name__ == "__main__":
    sys.exit(main())
