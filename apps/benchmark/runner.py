"""Runs one row of the benchmark: makes its input, times the program, and checks the answer."""
import json
import math
import os
import shlex
import subprocess
import tempfile
import time
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

# A command's JSON, with each long list replaced by its length.
Answer = dict[str, Any]


@dataclass(frozen=True)
class Input:
    name: str
    # A shell command that prints the file, or else the file.
    source: str | Path
    extension: str = "csv"


@dataclass(frozen=True)
class Row:
    input: Input
    # What follows `matlift`, without the input.
    command: str
    is_right: Callable[[Answer], bool] = lambda _: True
    # A shell command that reads the input, and prints JSON: its `seconds`, perhaps a `note`, and
    # any figures that must equal those of the answer.
    peer: str = ""
    # A shell command that makes the row's other files. The input's path is in $INPUT.
    before: str = ""
    # Another row, which takes the place of a peer, and a note on how it differs.
    beside: tuple["Row", str] | None = None


@dataclass(frozen=True)
class Run:
    answer: Answer
    seconds: float
    megabytes: float


class Runner:
    """Works in the current folder. It holds little, since a child's peak memory starts from its."""

    def __init__(self) -> None:
        self.made: Input | None = None
        self.peers: dict[str, Answer] = {}

    def path_of(self, wanted: Input) -> Path:
        if isinstance(wanted.source, Path):
            return wanted.source
        path = Path(f"input.{wanted.extension}")
        if wanted != self.made:
            self.made, self.peers = None, {}
            shell(f"{wanted.source} > {path}")
            self.made = wanted
        return path

    def run(self, row: Row, program: str = "matlift") -> Run:
        path = self.path_of(row.input)
        if row.before:
            shell(f"INPUT={shlex.quote(str(path))}; {row.before}")
        return run_program(program, row.command, path)

    def run_peer(self, row: Row) -> Answer:
        """A generated input's rows share the run of one peer."""
        if row.beside:
            return {"seconds": self.run(row.beside[0]).seconds, "note": row.beside[1]}
        path = self.path_of(row.input)
        command = f"{row.peer} < {shlex.quote(str(path))}"
        if command not in self.peers:
            self.peers[command] = json.loads(shell(command))
        return self.peers[command]


def shell(command: str) -> str:
    return subprocess.run(["bash", "-o", "pipefail", "-ec", command], check=True,
                          stdout=subprocess.PIPE, text=True).stdout


def run_program(program: str, command: str, path: Path) -> Run:
    question, *flags = shlex.split(command)
    words = [program, question, str(path), *flags, "--json"]
    with tempfile.TemporaryFile("w+", dir=".") as out, tempfile.TemporaryFile("w+") as errors:
        start = time.perf_counter()
        with subprocess.Popen(words, stdout=out, stderr=errors) as child:
            _, status, usage = os.wait4(child.pid, 0)
        seconds = time.perf_counter() - start
        out.seek(0)
        errors.seek(0)
        if status != 0:
            raise subprocess.SubprocessError(f"{shlex.join(words)} failed. {errors.read()}")
        kept = []
        for line in out:
            if line.endswith(": [\n"):
                length = next(count for count, item in enumerate(out) if item.startswith("  ]"))
                line = f"{line[:-2]}{length},"
            kept.append(line)
    answer = json.loads("".join(kept).rstrip().removesuffix("}").rstrip(",\n") + "}")
    return Run(answer, seconds, usage.ru_maxrss * 1024 / 1e6)


def agrees(answer: Answer, peer: Answer) -> bool:
    """A peer may compute in floating point."""
    return all(answer[key] == value if isinstance(value, int)
               else math.isclose(answer[key], value, rel_tol=1e-6)
               for key, value in peer.items() if key not in ("seconds", "note"))
