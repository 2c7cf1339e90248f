#!/usr/bin/env python3
"""Run clang-tidy on C++ files, from the top of the checkout: tidy.py BUILD_FOLDER FILE...

Most of clang-tidy's time goes into the standard library's headers, so the files that the build
joins are checked together. Their text is joined, since some checks skip what is only included.

A unit is skipped if it has passed before with the same text, headers, flags and clang-tidy. The
record is kept in the user's cache folder and holds no absolute path, so clones share it.
"""
import hashlib
import json
import os
import re
import shlex
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

ROOT = Path.cwd()
CACHE = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "matlift" / "clang-tidy"
TIDY = ["clang-tidy", "--quiet", f"--config-file={ROOT / '.clang-tidy'}"]


@dataclass
class Unit:
    """Source files that are compiled together, and how."""

    paths: list[Path]
    folder: Path
    flags: list[str]


def read_units(build: Path, wanted: set[Path]) -> list[Unit]:
    units = []
    for entry in json.loads((build / "compile_commands.json").read_text()):
        names = [entry["file"]]
        if "/Unity/" in entry["file"]:
            names = re.findall(r'#include "(.*)"', Path(entry["file"]).read_text())
        if paths := [path for name in names if (path := Path(name).resolve()) in wanted]:
            words = shlex.split(entry["command"])
            units.append(Unit(paths, Path(entry["directory"]), words[1:words.index("-o")]))
            wanted = wanted - set(paths)
    # The examples and the fuzzers are built apart.
    folders = [*ROOT.glob("framework/*"), *ROOT.glob("matroids/*/include"), ROOT / "tests"]
    flags = ["-std=c++20", *sorted(f"-I{folder}" for folder in folders if folder.is_dir())]
    return units + [Unit([path], ROOT, flags) for path in sorted(wanted)]


def run(command: list[str], folder: Path = ROOT) -> subprocess.CompletedProcess[str]:
    return subprocess.run(command, cwd=folder, capture_output=True, text=True, errors="replace")


def check(unit: Unit, settings: str) -> str:
    """Print the findings, and return "passed", "unchanged" or "failed"."""
    flags = [*unit.flags, *sorted({f"-iquote{path.parent}" for path in unit.paths})]
    lines = [(f"{path}:{number}", line) for path in unit.paths
             for number, line in enumerate(path.read_bytes().splitlines(), 1)]
    with tempfile.NamedTemporaryFile(suffix=".cpp") as joined:
        joined.writelines(line + b"\n" for _, line in lines)
        joined.flush()
        expanded = run(["c++", *flags, "-E", "-P", "-C", joined.name], unit.folder)
        text = "\n".join([settings, *flags, expanded.stdout])
        text = text.replace(joined.name, "").replace(str(ROOT), "")
        record = CACHE / hashlib.sha256(text.encode()).hexdigest()
        if expanded.returncode == 0 and record.exists():
            return "unchanged"
        done = run([*TIDY, joined.name, "--", *flags], unit.folder)
    if done.returncode == 0:
        record.touch()
        return "passed"
    print(re.sub(rf"{re.escape(joined.name)}:(\d+)", lambda place: lines[int(place[1]) - 1][0],
                 done.stdout + done.stderr), flush=True)
    return "failed"


def main() -> int:
    if len(sys.argv) < 3:
        sys.exit(__doc__)
    CACHE.mkdir(parents=True, exist_ok=True)
    units = read_units(Path(sys.argv[1]), {Path(name).resolve() for name in sys.argv[2:]})
    units.sort(key=lambda unit: -len(unit.paths))
    # The rest of the version's text names the processor, which changes no verdict.
    version = re.findall(r"version \S+", run(["clang-tidy", "--version"]).stdout)
    settings = f"{version}\n{(ROOT / '.clang-tidy').read_text()}"
    with ThreadPoolExecutor(len(os.sched_getaffinity(0))) as pool:
        verdicts = list(pool.map(lambda unit: check(unit, settings), units))
    counts = (f"{verdicts.count(word)} {word}" for word in ("passed", "unchanged", "failed"))
    print("clang-tidy, in units of joined files:", ", ".join(counts))
    return int("failed" in verdicts)


if __name__ == "__main__":
    sys.exit(main())
