"""On every known answer, Python gives what the program gives."""
import csv
import io
import json
import subprocess
from pathlib import Path

import pandas
import pytest

import matlift

KNOWN = Path(__file__).parents[2] / "known_answers"
PROGRAM = Path(matlift.__file__).parent / "bin" / "matlift"
pytestmark = pytest.mark.filterwarnings("ignore::matlift.InputWarning")


def run(*words):
    return subprocess.run([PROGRAM, *map(str, words)], capture_output=True, text=True,
                          errors="replace")


def comparable(text):
    """All but the input's name and format, and the sentences that name options."""
    fields = json.loads(text)
    del fields["problem"]["input"]
    fields |= {"format": None, "dialect": None}
    notes = fields["problem"].get("notes", [])
    fields["problem"]["notes"] = [note for note in notes if "root" not in note]
    return fields | {"warnings": len(fields["warnings"]), "hint": bool(fields.get("hint"))}


def questions(name, case):
    if case.get("question") == "nodes":
        return [("sensitivity", {"of": "nodes"})]
    if name == "losses":
        keywords = {key: case[key] for key in ("budget", "against", "penalty") if key in case}
        keywords |= {} if "penalty" in case else {"keep_connected": True}
        return [("protect" if "against" in case else "interdict", keywords)]
    goal = {case["goal"]: case["amount"]}
    if name == "drops":
        model = {} if case["model"] == "steps" else {case["model"].replace("-", "_"): True}
        return [("lower", goal | model)]
    if name == "hits":
        return [("interdict", goal), ("sensitivity", {})]
    if name == "cuts":
        return [("solve", goal), ("strength", {}), ("components", {"budget": case["amount"]}),
                ("curve", {}), ("critical", {}), ("info", {}), ("check", {"samples": 5}),
                *(("kcut", {"k": k}) for k in case["kcuts"])]
    return [("solve", goal), ("solve", goal | {"continuous": True})]


@pytest.mark.parametrize("file", sorted(KNOWN.glob("cases/*.jsonl")), ids=lambda file: file.stem)
def test_a_frame_gives_the_json_of_its_file(file, tmp_path):
    path = tmp_path / "case.csv"
    for case in map(json.loads, file.read_text().splitlines()):
        path.write_text(case["table"])
        options = {"matroid": case.get("matroid", "graphic"), "params": case.get("params", {})}
        common = [path, "--json", "--matroid", options["matroid"]]
        common += [f"--param={key}={value}" for key, value in options["params"].items()]
        if "roots" in case:
            options["root"] = case["roots"]
            common += [f"--root={root}" for root in case["roots"]]
        if "quota" in case:
            options["quota"] = {"vendor": case["quota"]}
            common += [f"--quota=vendor={case['quota']}"]
        problem = matlift.Problem(pandas.read_csv(io.StringIO(case["table"])), **options)
        for question, keywords in questions(file.stem, case):
            flags = [f"-k{value}" if key == "k" else
                     f"--{key.replace('_', '-')}={value}".removesuffix("=True")
                     for key, value in keywords.items()]
            answer = getattr(problem, question)(**keywords)
            assert comparable(answer.to_json()) == comparable(
                run(question, *common, *flags).stdout), (case["id"], question)


def keywords_of(flags):
    keywords = {}
    for flag in f" {flags}".split(" --")[1:]:
        name, _, value = flag.replace("=", " ", flag.split()[0].count("=")).partition(" ")
        if name == "param":
            keywords.setdefault("params", {}).update([value.split("=")])
        elif name == "no-header":
            keywords["header"] = False
        else:
            keywords[name.replace("-", "_")] = value or True
    return keywords


@pytest.mark.parametrize("folder", ["inputs", "traps"])
def test_a_path_is_read_or_refused_as_by_the_program(folder):
    with open(KNOWN / folder / "expected.tsv", newline="") as table:
        rows = list(csv.DictReader(table, delimiter="\t"))
    for row in rows:
        path = KNOWN / folder / row["file"]
        done = run("solve", path, *row["flags"].split(), "--continuous", "--json")
        keywords = keywords_of(row["flags"]) | {"continuous": True}
        if done.returncode == 2:
            with pytest.raises(matlift.InputError) as refusal:
                matlift.solve(path, **keywords)
            assert " --" not in str(refusal.value)
        else:
            answer = matlift.solve(path, **keywords)
            assert comparable(answer.to_json()) == comparable(done.stdout), row["file"]
