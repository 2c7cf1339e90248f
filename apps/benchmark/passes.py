"""What each pass of the default solver is worth: how much wider the gaps are without it."""
import contextlib
import functools
import os
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from runner import Answer, Row, Runner, run_program
from tables import KNOWN, Unavailable, family, known_optima, public, read_tsv


def question_sets(shrink: int) -> Iterator[tuple[str, list[Row]]]:
    with contextlib.suppress(Unavailable):
        yield "public networks", [Row(public(known["file"]), known["question"])
                                  for known in read_tsv(KNOWN / "cases/proofs.tsv")[::shrink]]
    # Gaps are widest where the goal is part of one cut through a small graph.
    yield "cuts through small graphs", [
        Row(family(name, 600), f"solve --weight 0 --increase {increase}")
        for name, increase in (("flat", 10), ("regular", 60), ("torus", 10))][::shrink]
    edges = 100_000 // shrink
    yield f"families, {edges:,} edges", [
        Row(family(known["family"], edges), f"solve --budget {known['budget']}")
        for known in known_optima(edges)]


def ablate(row: Row, path: Path, *left_out: str) -> Answer:
    flags = "".join(f" --param {name}=no" for name in left_out)
    command = f"{row.command} --plugin ./ablation.so --solver ablation{flags}"
    return run_program("matlift", command, path).answer


def passes(runner: Runner, shrink: int) -> Iterator[list[str]]:
    """The heading, and then the rows. Nothing is timed, so the runs share the cores."""
    probe = Row(family("grid", 10), "solve --budget 1")
    names = [key.removeprefix("ablation.") for key in
             ablate(probe, runner.path_of(probe.input))["problem"]["parameters"]]
    yield ["questions", "count", "gaps without any pass", "gaps with all", *names]
    for title, rows in question_sets(shrink):
        gaps = []
        with ThreadPoolExecutor(len(os.sched_getaffinity(0))) as pool:
            for row in rows:
                solve = functools.partial(ablate, row, runner.path_of(row.input))
                if solve(*names)["gap"]:
                    answers = [pool.submit(solve), *(pool.submit(solve, name) for name in names)]
                    gaps.append([answer.result()["gap"] or 0 for answer in answers])
        cells = [title, str(len(rows)), str(len(gaps)), str(sum(gap[0] > 0 for gap in gaps))]
        for column in range(1, len(names) + 1):
            wider = [gap[column] - gap[0] for gap in gaps if gap[column] > gap[0]]
            cells.append(f"{len(wider)}, {100 * max(wider):.3g}%" if wider else "0")
        yield cells
