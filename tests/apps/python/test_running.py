"""Matroids in Python, stopping, threads, other processes and memory."""
import gc
import os
import pickle
import signal
import threading
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import distributed
import networkx
import pytest

import matlift

EXAMPLES = Path(__file__).parents[3] / "examples"
NUMBERS = {"weight": [3, 1, 4, 1, 5, 9], "cost": [2, 7, 1, 8, 2, 8], "limit": 4}


class Uniform(matlift.Matroid):
    def __init__(self, size=6, rank=3):
        self.size, self.rank = size, rank

    def __len__(self):
        return self.size

    def is_independent(self, elements):
        return len(elements) <= self.rank


class Failing(Uniform):
    calls_left = 0

    def is_independent(self, elements):
        self.calls_left -= 1
        if self.calls_left < 0:
            self.error = KeyError("mine")
            raise self.error
        return super().is_independent(elements)


def lengthy():
    """A question that would take hours."""
    size = 400
    return {"data": Uniform(size, size // 2), "weight": range(size), "budget": 10**7,
            "cost": [100 + index * 37 % 101 for index in range(size)], "solver": "lift"}


@pytest.mark.parametrize("question, keywords", [
    *(("solve", {"budget": 19, "solver": name}) for name in ("sweep", "lift", "exact")),
    *(("interdict", {"budget": 9, "solver": name}) for name in ("descent", "exact")),
    ("curve", {"lower": True}), ("curve", {}), ("critical", {}), ("sensitivity", {})])
def test_a_python_matroid_answers_as_the_compiled_one(question, keywords):
    mine = matlift.Problem(Uniform(), **NUMBERS)
    compiled = matlift.Problem(list(zip(NUMBERS["weight"], NUMBERS["cost"], [4] * 6)),
                               matroid="uniform", params={"rank": 3})
    answers = [getattr(problem, question)(**keywords) for problem in (mine, compiled)]
    if "budget" in keywords:
        assert answers[0].increase == answers[1].increase > 0
        assert mine.verify(answers[0])
    else:
        frames = [answer.to_frame() for answer in answers]
        assert frames[0].equals(frames[1][list(frames[0])])


def test_the_axioms_are_checked():
    class Even(Uniform):
        def is_independent(self, elements):
            return len(elements) % 2 == 0

    assert matlift.check(Uniform())
    assert list(matlift.check(Even()).counterexamples) == ["axioms"]


@pytest.mark.parametrize("solver", ["sweep", "lift", "exact"])
def test_an_exception_comes_back_as_itself_from_any_depth(solver):
    matroid = Failing()
    matroid.calls_left = 10**9
    matlift.solve(matroid, budget=19, solver=solver, **NUMBERS)
    calls = 10**9 - matroid.calls_left
    for matroid.calls_left in range(0, calls, calls // 10):
        with pytest.raises(KeyError) as caught:
            matlift.solve(matroid, budget=19, solver=solver, **NUMBERS)
        assert caught.value is matroid.error


def test_a_compiled_plugin_loads_by_path():
    keywords = {"matroid": "committee", "params": {"seats": 3}, "increase": 10}
    path = EXAMPLES / "c-plugin/candidates.csv"
    assert matlift.solve(path, plugins=os.environ["MATLIFT_TEST_PLUGIN"], **keywords).increase == 10
    with pytest.raises(matlift.PluginError, match="absent.so"):
        matlift.solve(path, plugins=["absent.so"], **keywords)


def test_a_time_limit_gives_the_best_so_far():
    result = matlift.solve(**lengthy(), time_limit=0.1)
    assert (result.stopped, result.status) == ("time-limit", "feasible")
    assert result.increase < result.bound


def test_progress_is_reported_and_can_stop_the_work():
    def stop(progress):
        raise StopIteration(progress)

    with pytest.raises(StopIteration) as caught:
        matlift.solve(EXAMPLES / "network.csv", budget=500, progress=stop)
    assert caught.value.value.stage == "sweep"


def test_ctrl_c_reaches_compiled_work_that_has_released_the_gil():
    graph = networkx.complete_graph(150)
    for number, (_, _, data) in enumerate(graph.edges(data=True)):
        data.update(weight=number * 7919 % 10007, cost=100 + number % 101)
    problem = matlift.Problem(graph, oracle_only=True)
    # The timer's thread can only run if the solve lets go of the GIL.
    threading.Timer(0.2, signal.raise_signal, [signal.SIGINT]).start()
    with pytest.raises(KeyboardInterrupt):
        problem.solve(budget=10**9, solver="lift")


def test_threads_share_problems():
    problems = [matlift.Problem(EXAMPLES / "network.csv"), matlift.Problem(Uniform(), **NUMBERS)]
    tasks = [(problem, budget) for budget in range(0, 500, 5) for problem in problems]

    def solve(task):
        return task[0].solve(budget=task[1], continuous=task[1] % 2).to_json()

    with ThreadPoolExecutor(2) as pool:
        assert list(pool.map(solve, tasks)) == list(map(solve, tasks))


def test_every_result_pickles_without_its_file(tmp_path):
    path = tmp_path / "copy.csv"
    path.write_bytes((EXAMPLES / "network.csv").read_bytes())
    problem = matlift.Problem(path)
    plan = problem.solve(budget=77, continuous=True, solver="lift", trace=True)
    results = [plan, problem.curve(), problem.critical(), problem.sensitivity(), problem.info(),
               problem.interdict(budget=9), problem.strength(), problem.kcut(3),
               problem.verify(plan, budget=1), problem.check(samples=3)]
    saved = pickle.dumps((problem, results))
    path.unlink()
    problem_again, results_again = pickle.loads(saved)
    assert problem_again.solve(budget=500).increase == 108
    assert [it.to_json() for it in results_again] == [it.to_json() for it in results]
    assert [repr(it) for it in results_again] == [repr(it) for it in results]
    assert results_again[0].raises == plan.raises
    assert pickle.loads(pickle.dumps(results_again[7])).parts == results[7].parts


def test_a_series_of_budgets_on_dask(roads):
    problem, budgets = matlift.Problem(roads), [1, 6, 20]
    with distributed.Client(n_workers=1, threads_per_worker=2, host="127.0.0.1",
                            dashboard_address=None) as client:
        results = client.gather([client.submit(problem.solve, budget=it) for it in budgets])
    assert [it.raises for it in results] == [problem.solve(budget=it).raises for it in budgets]


def test_a_thousand_solves_leak_no_memory():
    graph = networkx.ladder_graph(30)

    def resident_bytes_after(solves):
        for budget in range(solves):
            assert matlift.solve(graph, budget=budget + 2, continuous=True).raises
            assert repr(matlift.solve(Uniform(2, 1), budget=5))
        gc.collect()
        return int(Path("/proc/self/statm").read_text().split()[1]) * os.sysconf("SC_PAGE_SIZE")

    before = resident_bytes_after(100)
    objects = len(gc.get_objects())
    halfway, after = resident_bytes_after(500), resident_bytes_after(500)
    # One problem kept for each solve would take several times this in both halves, whereas the
    # allocator's own growth comes at once.
    assert min(halfway - before, after - halfway) < 500_000
    assert len(gc.get_objects()) - objects < 500
