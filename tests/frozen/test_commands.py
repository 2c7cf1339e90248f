"""Every command still says all that it said in each release. MATLIFT names the program.

A later release may add fields, columns and warnings, and reword sentences. It may also pick another
plan that is as good, so each question in commands.txt has only one best answer.
"""
import csv
import json
import os
import re
import subprocess
import tempfile
import unittest
from decimal import Decimal
from pathlib import Path

HERE = Path(__file__).resolve().parent
PROGRAM = os.environ.get("MATLIFT", str(HERE.parents[1] / "build/bin/matlift"))
FREE_TEXT = {"help", "hint", "message", "path", "summary"}
ANSWERED_NO = {"solve-infeasible", "solve-unbounded", "verify-fault"}
# Release 1.0 rounded costs and limits, so these break a rule on their files' own digits.
WRONG_ON_THEIR_DIGITS = {"small-cost": "goal", "under-a-step": "limit", "most": "goal",
                         "share": "limit", "whole": "limit",
                         # Only the JSON states the cost.
                         "continuous.json": "claim", "cost-column.json": "claim"}


def fields(value, path=()):
    """Yield the path of each part of a JSON value, with what must stay the same there."""
    if isinstance(value, dict):
        yield path, dict
        for key, member in value.items():
            yield from fields(member, (*path, key))
    elif not isinstance(value, list):
        yield path, type(value) if path[-1] in FREE_TEXT else (type(value), value)
    elif all(isinstance(item, dict) and "name" in item for item in value) and value:
        # Plugins, their parameters and the tests of `check` may be joined by others.
        yield path, list
        for item in value:
            yield from fields(item, (*path, item["name"]))
    else:
        yield path, list if path[-1] in ("parameters", "warnings") else (list, len(value))
        for position, item in enumerate(value):
            yield from fields(item, (*path, position))


def json_fields(text):
    return dict(fields(json.loads(text, parse_float=Decimal)))


def csv_columns(text):
    return {name: cells for name, *cells in zip(*csv.reader(text.splitlines()), strict=True)}


def figures(text):
    return set(re.findall(r"\d+(?:\.\d+)?", text))


class CommandsTest(unittest.TestCase):
    def saved(self, suffix):
        """Yield each case that has a saved file of this kind, with that file's text."""
        lines = (HERE / "commands.txt").read_text().splitlines()[1:]
        commands = {name: arguments for name, *arguments in map(str.split, lines)}
        paths = sorted(HERE.glob(f"saved/*{suffix}"))
        self.assertTrue(paths)
        for path in paths:
            yield path.stem, commands[path.stem], path.read_text(encoding="utf-8")

    def matlift(self, name, *arguments):
        done = subprocess.run([PROGRAM, *arguments], cwd=HERE, capture_output=True,
                              encoding="utf-8", timeout=120)
        is_no = name in ANSWERED_NO or name in WRONG_ON_THEIR_DIGITS
        self.assertEqual(done.returncode, int(is_no), done.stdout + done.stderr)
        return done.stdout

    def assert_keeps(self, old, new):
        for key, value in old.items():
            self.assertEqual(new.get(key, "missing"), value, key)

    def test_json_keeps_every_field(self):
        for name, arguments, old in self.saved(".json"):
            with self.subTest(name):
                new = self.matlift(name, *arguments, "--json")
                self.assert_keeps(json_fields(old), json_fields(new))

    def test_csv_keeps_every_column(self):
        for name, arguments, old in self.saved(".csv"):
            with self.subTest(name), tempfile.TemporaryDirectory() as folder:
                path = Path(folder) / "saved.csv"
                self.matlift(name, *arguments, "-o", path)
                self.assert_keeps(csv_columns(old), csv_columns(path.read_text(encoding="utf-8")))

    def test_text_keeps_the_figures_of_its_first_paragraph(self):
        for name, arguments, old in self.saved(".txt"):
            with self.subTest(name):
                new = self.matlift(name, *arguments)
                self.assertLessEqual(figures(old.split("\n\n")[0]), figures(new))

    def test_plans_open_and_are_judged_on_their_files_digits(self):
        for folder in HERE / "plans/long", HERE / "plans/defaults":
            lines = (folder / "questions.txt").read_text().splitlines()[1:]
            self.assertTrue(lines)
            for name, network, *flags in map(str.split, lines):
                for plan, *given in ([f"{name}.json"], [f"{name}.csv", *flags]):
                    with self.subTest(plan):
                        self.assert_judged(name, folder / network, folder / plan, given)

    def assert_judged(self, name, network, plan, flags):
        name = plan.name if plan.name in WRONG_ON_THEIR_DIGITS else name
        verdict = json.loads(self.matlift(name, "verify", network, plan, *flags, "--json"))
        if name in WRONG_ON_THEIR_DIGITS:
            self.assertEqual(verdict["faults"][0]["check"], WRONG_ON_THEIR_DIGITS[name])
            return
        saved = json.loads(plan.with_suffix(".json").read_text())
        self.assertEqual(verdict["exact"]["increase"], saved["exact"].get("increase"))
        self.assertEqual(verdict["problem"]["elements"], saved["problem"]["elements"])

    def test_a_csv_plan_of_another_reading_gets_the_flag(self):
        folder = HERE / "plans/defaults"
        for line in (folder / "questions.txt").read_text().splitlines()[1:]:
            name, network, *flags, missing = line.split()
            with self.subTest(name):
                done = subprocess.run([PROGRAM, "verify", network, f"{name}.csv", *flags],
                                      cwd=folder, capture_output=True, encoding="utf-8")
                self.assertNotEqual(done.returncode, 0)
                said = " ".join((done.stdout + done.stderr).split())
                self.assertTrue(missing in said or missing.replace("=", " ") in said, said)
