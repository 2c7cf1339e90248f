"""The benchmark's commands. Each table is a function of `shrink`, which divides its sizes."""
import contextlib
import csv
import json
import math
import os
import shlex
import shutil
import sys
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from fractions import Fraction
from pathlib import Path

from runner import Answer, Input, Row, shell

HERE = Path(__file__).resolve().parent
KNOWN = HERE.parents[1] / "tests/known_answers"
MILLION = 1_000_000
KRUSKAL = "bench-kruskal"
Rows = Iterator[Row]


class Unavailable(Exception):
    """A table needs something that is not there."""


def read_tsv(path: Path) -> list[dict[str, str]]:
    with path.open(encoding="utf-8") as file:
        return list(csv.DictReader(file, delimiter="\t"))


def script(path: Path, python: str = sys.executable) -> str:
    return shlex.join([python, "-B", str(path)])


def setting(name: str) -> str:
    if not os.environ.get(name):
        raise Unavailable(f"{name} is not set")
    return os.environ[name]


def public(name: str) -> Input:
    path = Path(setting("MATLIFT_SHARED"), name)
    if not path.exists():
        raise Unavailable("the public networks are not there")
    return Input(path.name, path)


def family(name: str, size: int) -> Input:
    return Input(f"`{name}`", f"matlift generate {name} {size}")


def made(name: str, size: int) -> Input:
    return Input(name.replace("-", " "), f"{script(HERE / 'inputs.py')} {name} {size}")


def in_any_order(graph: Input) -> Input:
    return Input(f"{graph.name}, shuffled",
                 f"{graph.source} | {script(HERE / 'inputs.py')} shuffled")


def has(**figures: object) -> Callable[[Answer], bool]:
    """The check that an answer has these exact figures."""
    return lambda answer: all(Fraction(answer["exact"][key]) == Fraction(str(value))
                              for key, value in figures.items())


def is_optimal(answer: Answer) -> bool:
    return bool(answer["status"] == "optimal")


def known_optima(edges: int) -> list[dict[str, str]]:
    return [row for name in ("expected.tsv", "hard.tsv")
            for row in read_tsv(KNOWN / "families" / name) if int(row["edges"]) == edges]


def is_within(known: dict[str, str]) -> Callable[[Answer], bool]:
    """A whole plan's bound is the continuous optimum, or less where a proof has lowered it."""
    return lambda answer: has(initial=known["initial"])(answer) and (
        answer["increase"] <= Fraction(answer["exact"]["bound"]) <= Fraction(known["increase"]))


def graphs(shrink: int) -> Rows:
    for known in known_optima(MILLION // shrink):
        yield Row(family(known["family"], MILLION // shrink), f"solve --budget {known['budget']}",
                  is_within(known), KRUSKAL)


def huge(shrink: int) -> Rows:
    edges = 10 * MILLION // shrink
    yield Row(family("grid", edges), f"solve --budget {100 * edges}", peer=KRUSKAL)


def questions(shrink: int) -> Rows:
    large, middling, small = MILLION // shrink, 100_000 // shrink, 40_000 // shrink
    roads, solve = family("roads", large), f"solve --budget {300 * large}"
    yield Row(roads, f"{solve} --continuous", is_optimal)
    yield Row(roads, "verify plan.json", before=f"matlift {solve} $INPUT -o plan.json")
    yield Row(roads, "sensitivity")
    yield Row(roads, "sensitivity --of nodes",
              lambda answer: answer["nodes"] > 0)
    for graph in roads, family("nearest", large):
        for budget in large // 1000, large // 100:
            yield Row(graph, f"interdict --cost 1 --budget {budget}")
    for command in "curve", "critical":
        yield Row(family("roads", middling), command, lambda answer: not answer["stopped"])
    # The weakest cut of a square grid takes every edge, and the cheapest one a corner.
    side = math.isqrt(middling)
    grid = family("unit-grid", side * side)
    yield Row(grid, "strength", has(strength=Fraction(2 * side, side + 1)))
    yield Row(grid, "kcut -k 2", has(cost=2, bound=2))
    yield Row(grid, "kcut -k 10")
    yield Row(grid, f"components --budget {side}")
    # A careless method takes quadratic time on each of the rest.
    yield Row(family("belt", large), "kcut -k 2", has(cost=3))
    yield Row(made("five-rings", large), "kcut -k 2", has(cost=3))
    yield Row(made("huge-costs", small), f"solve --matroid cographic --budget {small}e17",
              lambda answer: answer["increase"] > 0)
    for name in "cographic", "transversal", "scheduling":
        yield Row(made(name, small), "verify plan.json", before=(
            f"matlift solve $INPUT --matroid {name} --limit 1000 --budget {small}00 -o plan.json"))


def growth(shrink: int) -> Rows:
    def is_priced(answer: Answer) -> bool:
        return bool(answer["priced"] > 0 and not answer["stopped"])

    def has_margins(answer: Answer) -> bool:
        return bool(answer["elements"] == answer["problem"]["elements"])

    ones = "--weight 1 --cost 1 --limit 1"
    uniform = "--matroid uniform --param rank={half}"
    shapes: list[tuple[Callable[[str, int], Input], str, int, str, Callable[[Answer], bool]]] = [
        (made, "three-hubs", 24_000, f"solve {ones} --budget 1000 --continuous", is_optimal),
        (made, "fans", 100_000, f"solve {ones} --budget 1000 --continuous", is_optimal),
        (made, "wheel", 8000, "kcut -k 5", has(cost=9)),
        (made, "complete-bipartite", 4000, "critical", is_priced),
        (made, "bare-elements", 4000, f"interdict {uniform} --budget 60", is_near_bound),
        (made, "bare-elements", 4000, f"sensitivity {uniform}", has_margins),
        (made, "three-slots", 200, "interdict --matroid transversal --budget 50", is_near_bound),
        (made, "three-slots", 2000, "sensitivity --matroid transversal", has_margins),
        (made, "parallel", 10_000, "critical", is_priced),
        (family, "regular", 2000, "critical", is_priced),
    ]
    for make, name, size, command, is_right in shapes:
        size = max(size // shrink, 20)
        small, large = (Row(make(name, count), command.format(half=count // 2), is_right)
                        for count in (size, 10 * size))
        yield replace(large, beside=(small, "a tenth"))
    plain = Row(family("roads", MILLION // shrink), f"solve --budget {300 * MILLION // shrink}")
    yield Row(plain.input, f"{plain.command} -o report.html", beside=(plain, "no page"))


def matroids(shrink: int) -> Rows:
    # Without a limit, the few takers of some slot would get the whole budget.
    for name, size, flags in [
        ("uniform", MILLION, f"uniform --param rank={MILLION // shrink // 4}"),
        ("partition", MILLION, "partition"),
        ("laminar", MILLION, "laminar"),
        ("transversal", 100_000, "transversal --limit 1000"),
        ("scheduling", 100_000, "scheduling --limit 1000"),
        ("cographic", 10_000, "cographic"),
        ("dense-bits", 1000, "linear --param field=2"),
        ("sparse-bits", 1000, "linear --param field=2"),
        ("digits", 300, "linear --param field=rational"),
        ("graphic", 300, "graphic --oracle-only"),
        ("dense-bits", 300, "linear --param field=2 --oracle-only"),
    ]:
        size = max(size // shrink, 100)
        yield Row(made(name, size), f"solve --matroid {flags} --budget {500 * size}",
                  lambda answer: answer["plan"] >= answer["problem"]["elements"] / 10)


def is_near(increase: str) -> Callable[[Answer], bool]:
    return lambda answer: math.isclose(answer["increase"], float(increase), rel_tol=1e-5)


def large_networks() -> list[Input]:
    sources = Path(public("bench/large/SOURCES.tsv").source)
    return [public(f"bench/large/{row['file']}") for row in read_tsv(sources)]


def networks(_: int) -> Rows:
    for known in read_tsv(Path(public("data/expected.tsv").source)):
        network = public(f"data/{known['file']}")
        if network.name in ("OL.cedge", "entsoe-gridkit-lines.csv", "e18.stp", "pr1002.tsp"):
            yield Row(network, f"solve {known['flags']}")
            yield Row(network, f"solve {known['flags']} --continuous", is_near(known["increase"]))
    # These have no costs, and a limit keeps the budget from going to the bridges alone.
    for network in large_networks():
        yield Row(network, "solve --limit 100% --increase 50%")
    for name in "csv/entsoe-gridkit-lines.csv", "dimacs/rome99.gr":
        for budget in 10, 1000:
            yield Row(public(f"data/{name}"), f"interdict --cost 1 --limit 100% --budget {budget}",
                      is_optimal)
    grid, protect = public("data/csv/entsoe-gridkit-lines.csv"), "protect --cost 1 --limit 100%"
    yield Row(grid, f"{protect} --budget 10 --against 3", is_optimal)
    yield Row(grid, f"{protect} --budget 100 --against 10",
              lambda answer: answer["bound"] <= answer["increase"] < answer["unprotected"])


def is_near_bound(answer: Answer) -> bool:
    return Fraction(answer["exact"]["gap"]) <= Fraction(1, 100)


def connected(_: int) -> Rows:
    for name in "field/scigrid-de-lines.csv", "data/csv/entsoe-gridkit-lines.csv", \
            "data/dimacs/rome99.gr":
        for budget, is_right in (3, is_optimal), (10, is_near_bound):
            yield Row(public(name),
                      f"interdict --keep-connected --cost 1 --limit none --budget {budget}",
                      is_right)


def is_near_solved(answer: Answer) -> bool:
    solved = json.loads(Path("solved.json").read_text(encoding="utf-8"))
    return bool(answer["increase"] >= 0.99 * solved["increase"]
                and answer["cost"] <= 1.01 * solved["cost"])


def ties(shrink: int) -> Rows:
    """With every number 1, `solve` answers the same question."""
    edges = 100_000 // shrink
    budget, target = f"--budget {edges // 50 + 1}", f"--increase {edges // 200}"
    for graph, goal in [
        (made("wheel", edges), budget), (made("wheel", edges), target),
        (made("cliques", edges), budget), (family("belt", edges), target),
        (family("flat", edges), budget), (family("nearest", edges), budget),
    ]:
        flags = f"--weight 1 --cost 1 --limit 1 {goal}"
        yield Row(graph, f"interdict {flags}", is_near_solved,
                  before=f"matlift solve $INPUT {flags} -o solved.json")


def dense(_: int) -> Rows:
    for known in read_tsv(KNOWN / "families/interdiction.tsv"):
        shape = "{nodes} {percent} {highest_cost} {seed}".format(**known)
        graph = Input("{nodes} nodes, costs to {highest_cost}".format(**known),
                      f"{script(KNOWN / 'families/make_interdiction.py')} {shape}")
        figure = "increase" if known["goal"] == "budget" else "cost"
        peer = script(HERE / "peers/mstisolver.py") + " {nodes} {initial} {goal} {amount}".format(
            **known)
        # A row without a best value is one that mstisolver does not finish.
        yield Row(graph, "interdict --{goal} {amount} --solver exact".format(**known),
                  has(**{figure: known["best"], "gap": 0}) if known["best"] else is_optimal,
                  peer if known["best"] and "MSTISOLVER" in os.environ else "")


def timing(command: str) -> str:
    """A command as a peer that gives only its time."""
    return f"TIMEFORMAT='{{\"seconds\": %R}}'; {{ time {command} >/dev/null; }} 2>&1"


def known_arborescences(arcs: int) -> list[dict[str, str]]:
    return [row for row in read_tsv(KNOWN / "families/directed.tsv") if int(row["arcs"]) == arcs]


def directed_budget(name: str, arcs: int) -> int:
    """A tenth of what all raises cost, and less where few arcs matter."""
    total = shell(f"{family(name, arcs).source} | "
                  "awk -F, '{ sum += $4 * $5 } END { printf \"%.0f\", sum }'")
    return (int(total) // 10 + 1) // (50 if name == "complete-arcs" else 1)


def directed(shrink: int) -> Rows:
    source = Path(os.environ.get("MATLIFT_SHARED", ""), "bench/plain_directed.cpp")
    races = source.exists() and shutil.which("bench-lemon")
    if races:
        shell(f"c++ -O2 -std=c++17 {shlex.quote(str(source))} -llemon -o plain_directed")
    for known in known_arborescences(30_000 // shrink):
        yield Row(family(known["family"], 30_000 // shrink),
                  f"solve --root 0 --budget {known['budget']} --continuous",
                  has(initial=known["initial"], increase=known["increase"]),
                  timing(f"./plain_directed /dev/stdin {known['budget']}") if races else "")


def more_arcs(shrink: int) -> Rows:
    for known in known_arborescences(30_000 // shrink):
        name, arcs = known["family"], 300_000 // shrink
        yield Row(family(name, arcs), f"solve --root 0 --budget {directed_budget(name, arcs)}",
                  lambda answer: answer["gap"] <= shrink / 10_000,
                  timing(f"matlift solve small.csv --root 0 --budget {known['budget']} --json"),
                  f"{family(name, arcs // 10).source} > small.csv")


def common(shrink: int) -> Rows:
    for known in known_arborescences(30_000 // shrink):
        yield Row(in_any_order(family(known["family"], 30_000 // shrink)),
                  f"solve --root 0 --budget {known['budget']} --continuous",
                  has(initial=known["initial"], increase=known["increase"]))
    bids, arcs = 10_000 // shrink, 300_000 // shrink
    solved = [(made("assignment", bids),
               f"--matroid partition --quota supplier=4 --limit 100% --budget {30 * bids}"),
              (family("streets", arcs), f"--root 0 --budget {100 * arcs}")]
    with contextlib.suppress(Unavailable):
        solved += [(public(f"field/{name}"), "--root 1 --cost 1 --limit 100% --increase 25%")
                   for name in ("Winnipeg-Asym_net.tntp", "anaheim.geojson")]
    for source, flags in solved:
        yield Row(source, f"solve {flags}", is_near_bound)
        yield Row(source, "verify plan.json", before=f"matlift solve $INPUT {flags} -o plan.json")


def with_highs(name: str) -> str:
    return (f"PYTHONPATH={shlex.quote(str(KNOWN))} "
            + script(HERE / "peers" / name, setting("MATLIFT_HIGHS")))


def highs(shrink: int) -> Rows:
    peer = with_highs("highs.py")
    for name in "complete", "flat", "grid", "regular", "ties", "torus":
        edges = max(60 // shrink, 20)
        yield Row(family(name, edges), f"solve --budget {edges // 2 + 1} --solver exact",
                  is_optimal, f"{peer} {edges // 2 + 1} whole")
    for name, edges in ("flat", 200), ("grid", 200), ("complete", 1000), ("grid", 1000):
        edges = max(edges // shrink, 20)
        yield Row(family(name, edges), f"solve --budget {100 * edges + 1} --continuous",
                  is_optimal, f"{peer} {100 * edges + 1} continuous")
    for known in known_arborescences(30_000):
        budget = directed_budget(known["family"], arcs := max(1000 // shrink, 20))
        yield Row(family(known["family"], arcs), f"solve --root 0 --budget {budget} --continuous",
                  is_optimal, f"{peer} {budget} continuous 0")


def lowering(shrink: int) -> Rows:
    edges = MILLION // shrink
    for name, initial in {it["family"]: it["initial"] for it in known_optima(edges)}.items():
        for goal in ("--decrease 30%", f"--budget {int(initial) // 3 + 1} --continuous",
                     f"--budget {edges // 10 + 1} --all-or-nothing"):
            yield Row(family(name, edges), f"lower {goal}",
                      lambda answer: answer["gap"] <= shrink / 10_000, KRUSKAL)


def lowered_networks(_: int) -> Rows:
    names = "csv/entsoe-gridkit-lines.csv", "dimacs/rome99.gr", "stp/e18.stp", "tsplib/pr1002.tsp"
    for network in *(public(f"data/{name}") for name in names), *large_networks():
        for goal in ("--budget 1000", "--decrease 30% --continuous",
                     "--decrease 30% --all-or-nothing"):
            yield Row(network, f"lower --limit 50% {goal}", is_optimal)


def highs_lowering(shrink: int) -> Rows:
    peer = with_highs("highs_lower.py")
    for name in "complete", "grid", "regular":
        for goal in "10001", "10001 --continuous", "101 --all-or-nothing":
            yield Row(family(name, max(1000 // shrink, 20)),
                      f"lower --budget {goal} --solver exact", is_optimal, f"{peer} {goal}")


def lemon(_: int) -> Rows:
    if not shutil.which("bench-lemon"):
        raise Unavailable("the benchmark was built without LEMON")
    for network in large_networks():
        core = (f"matlift generate limit-reduction {shlex.quote(str(network.source))} | "
                f"{script(HERE / 'inputs.py')} core")
        yield Row(Input(network.name, core), "kcut -k 2", is_optimal, "bench-lemon")


def reading(shrink: int) -> Rows:
    edges = MILLION // shrink
    initial = {known["family"]: known["initial"] for known in known_optima(edges)}
    for name, extension, graph in map(str.split, shell("bench-write").splitlines()):
        yield Row(Input(name, f"bench-write {name} {graph} {edges}", extension), "info",
                  has(initial=initial[graph]))


def pages(shrink: int) -> Rows:
    if not shutil.which("chromedriver"):
        raise Unavailable("chromedriver is not installed")
    for edges in 10_000 // shrink, 300_000 // shrink, MILLION // shrink:
        yield Row(made("streets", edges),
                  f"solve --nodes nodes.csv --limit 50% --budget {100 * edges} -o page.html",
                  peer=script(HERE / "peers/browser.py"),
                  before=f"{made('crossings', edges).source} > nodes.csv")


def python(shrink: int) -> Rows:
    peer = script(HERE / "peers/from_python.py", setting("MATLIFT_PYTHON"))
    edges = MILLION // shrink
    for kind in "frame", "graph", "networkx":
        yield Row(family("grid", edges), f"solve --budget {100 * edges}",
                  peer=f"{peer} {kind} {100 * edges}")


def shuffled(shrink: int) -> Rows:
    for known in known_optima(MILLION // shrink):
        yield Row(in_any_order(family(known["family"], MILLION // shrink)),
                  f"solve --budget {known['budget']} --continuous",
                  has(initial=known["initial"], increase=known["increase"]), KRUSKAL)


def budgets(shrink: int) -> Rows:
    for name in dict.fromkeys(known["family"] for known in known_optima(MILLION)):
        graph = family(name, 100_000 // shrink)
        total = sum(int(edge["cost"]) * max(1, int(edge["weight"]))
                    for edge in csv.DictReader(shell(str(graph.source)).splitlines()))
        for twentieths in range(1, 21):
            yield Row(graph, f"solve --budget {total * twentieths // 20 + 1}", peer=KRUSKAL)


@dataclass(frozen=True)
class Table:
    rows: Callable[[int], Rows]
    # The heading of its peers' seconds.
    peer: str = ""
    # Whether its rows are alike enough for a mean.
    has_mean: bool = False
    # Whether the ratio to the peer's time means anything.
    is_race: bool = True


TABLES = {table.rows.__name__: table for table in [
    Table(graphs, "Kruskal", has_mean=True),
    Table(huge, "Kruskal"),
    Table(questions),
    Table(growth, "beside"),
    Table(networks),
    Table(matroids),
    Table(dense, "mstisolver" if "MSTISOLVER" in os.environ else "", has_mean=True),
    Table(connected),
    Table(ties),
    Table(directed, "plain", has_mean=True),
    Table(more_arcs, "a tenth", has_mean=True),
    Table(common),
    Table(highs, "HiGHS"),
    Table(lowering, "Kruskal", has_mean=True),
    Table(lowered_networks),
    Table(highs_lowering, "HiGHS"),
    Table(lemon, "LEMON"),
    Table(reading),
    Table(pages, "until drawn", is_race=False),
    Table(python, "from Python"),
    Table(shuffled, "Kruskal", has_mean=True),
    Table(budgets, "Kruskal", has_mean=True),
]}
ONLY_WHEN_NAMED = "shuffled", "budgets"
