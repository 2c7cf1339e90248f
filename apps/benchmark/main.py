"""Time matlift, check its answers, and print Markdown tables. Exits with 1 if an answer is wrong.

Without a table's name, it runs all but the long ones, and rewrites docs/benchmarks.md.
"""
import argparse
import os
import platform
import re
import statistics
import subprocess
import sys
import tempfile
from collections.abc import Callable, Iterator
from pathlib import Path

from passes import passes
from runner import Answer, Runner, agrees, shell
from tables import HERE, ONLY_WHEN_NAMED, TABLES, Table, Unavailable

PAGE = HERE.parents[1] / "docs/benchmarks.md"
WRONG = "WRONG"
SUMMARIES: dict[str, Callable[[list[float]], float]] = {
    "geometric mean": statistics.geometric_mean, "most": max}


def figure(number: float) -> str:
    return f"{number:,.0f}" if number >= 100 else f"{number:.2g}" if number < 1 else f"{number:.3g}"


def outcome(answer: Answer) -> str:
    if answer.get("status") == "optimal":
        return "optimal"
    if answer.get("gap"):
        return f"gap {figure(100 * answer['gap'])}%"
    return "".join(f"{answer[key]:,} {key}" for key in ("points", "priced") if key in answer)


def timed(runner: Runner, table: Table, shrink: int, other: Path | None) -> Iterator[list[str]]:
    """The heading, and then the rows. Another program takes the place of the table's peer."""
    rows = list(table.rows(shrink))
    peer_name = "other program" if other else table.peer
    is_race = bool(other or table.peer and table.is_race)
    yield ["input", "command", "elements", "seconds", "MB", "answer",
           *filter(None, [peer_name]), *(["ratio"] if is_race else [])]
    figures: dict[str, list[float]] = {"seconds": [], "MB": [], "ratio": []}
    for row in rows:
        try:
            run = runner.run(row)
            peer = runner.run_peer(row) if (row.peer or row.beside) and not other else {}
            if other:
                theirs = runner.run(row, str(other))
                peer = {"seconds": theirs.seconds, "note": f"{theirs.megabytes:.0f} MB"}
        except subprocess.SubprocessError as error:
            print(error, file=sys.stderr)
            yield [row.input.name, f"`{row.command}`", "", "", "", WRONG]
            continue
        is_right = row.is_right(run.answer) and agrees(run.answer, peer)
        cells = [row.input.name, f"`{row.command}`", f"{run.answer['problem']['elements']:,}",
                 figure(run.seconds), f"{run.megabytes:,.0f}",
                 outcome(run.answer) if is_right else WRONG]
        figures["seconds"].append(run.seconds)
        figures["MB"].append(run.megabytes)
        if peer:
            cells.append(figure(peer["seconds"]) + (f" ({peer['note']})" if "note" in peer else ""))
        if peer and is_race:
            figures["ratio"].append(run.seconds / peer["seconds"])
            cells.append(figure(figures["ratio"][-1]))
        yield cells
    if table.has_mean or other:
        for name, summary in SUMMARIES.items():
            seconds, megabytes, ratio = (f"**{figure(summary(values))}**" if values else ""
                                         for values in figures.values())
            yield [f"**{name}**", "", "", seconds, megabytes, "", *(["", ratio] if ratio else [])]


def markdown(rows: Iterator[list[str]]) -> Iterator[str]:
    try:
        heading = next(rows)
    except Unavailable as cause:
        yield f"Not measured: {cause}."
        return
    yield f"| {' | '.join(heading)} |"
    yield "|---|---|" + "--:|" * (len(heading) - 2)
    yield from (f"| {' | '.join(cells)} |" for cells in rows)


def machine(build: Path) -> str:
    processor = re.search(r"model name\s*: (.*)", Path("/proc/cpuinfo").read_text())
    memory = os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE") / 2**30
    cache = dict(re.findall(r"^(\w+):\w+=(.*)", (build / "CMakeCache.txt").read_text(), re.M))
    compiler = shell(f"'{cache['CMAKE_CXX_COMPILER']}' --version").splitlines()[0]
    return (f"{shell('matlift --version').strip()}, on {len(os.sched_getaffinity(0))} cores of "
            f"{processor[1] if processor else platform.machine()} with {memory:.0f} GiB, under "
            f"{platform.freedesktop_os_release()['PRETTY_NAME']}.\n"
            f"A {cache['CMAKE_BUILD_TYPE']} build by `{compiler}`.")


def rewrite(page: Path, sections: dict[str, str]) -> None:
    text = page.read_text()
    for name, section in sections.items():
        before, marker, rest = text.partition(f"<!-- {name} -->\n")
        if marker:
            text = f"{before}{marker}{section}\n{rest[rest.index('<!-- end -->'):]}"
    page.write_text(text)


def absolute(path: str) -> Path:
    return Path(path).absolute()


def main() -> int:
    names = [*TABLES, "passes"]
    parser = argparse.ArgumentParser("apps/benchmark/run", description=__doc__)
    parser.add_argument("tables", nargs="*", metavar="TABLE", help=", ".join(names))
    parser.add_argument("--against", metavar="PROGRAM", type=absolute,
                        help="time another build of matlift beside this one")
    parser.add_argument("--shrink", type=int, choices=(1, 10, 100), default=1,
                        help="divide the sizes of the generated inputs by this")
    parser.add_argument("--page", type=absolute, help="the page to write the tables into")
    parser.add_argument("--build", type=absolute, default=HERE.parents[1] / "build")
    arguments = parser.parse_args()
    for name in set(arguments.tables) - set(names):
        parser.error(f"there is no table '{name}'; choose from {', '.join(names)}")
    is_usual = not arguments.tables and not arguments.against and arguments.shrink == 1
    page = arguments.page or (PAGE if is_usual else None)
    build = arguments.build
    os.environ["PATH"] = f"{build / 'bin'}:{os.environ['PATH']}"
    os.environ["PYTHONPATH"] = str(build / "python")

    sections = {"machine": machine(build)}
    print(sections["machine"])
    with tempfile.TemporaryDirectory() as scratch:
        os.chdir(scratch)
        Path("ablation.so").symlink_to(build / "benchmark/ablation.so")
        runner = Runner()
        for name in arguments.tables or [name for name in names if name not in ONLY_WHEN_NAMED]:
            print(f"\n## {name}\n")
            sections[name] = ""
            for line in markdown(passes(runner, arguments.shrink) if name == "passes" else
                                 timed(runner, TABLES[name], arguments.shrink, arguments.against)):
                print(line, flush=True)
                sections[name] += f"{line}\n"
            if page:
                rewrite(page, sections)
    return int(any(WRONG in section for section in sections.values()))


if __name__ == "__main__":
    sys.exit(main())
