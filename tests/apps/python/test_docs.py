"""The docstrings, the manual's page and the example study all run."""
import doctest
import importlib
import pkgutil
import re
import subprocess
import sys
from pathlib import Path

import matlift

ROOT = Path(__file__).parents[3]


def test_docstrings(roads, tmp_path):
    runner = doctest.DocTestRunner()
    names = {"matlift": matlift, "roads": roads, "folder": tmp_path}
    modules = [importlib.import_module(f"matlift.{found.name}")
               for found in pkgutil.iter_modules(matlift.__path__)]
    for module in [matlift, *modules]:
        for test in doctest.DocTestFinder().find(module, extraglobs=names):
            runner.run(test)
    assert runner.failures == 0 and runner.tries > 25


def test_manual(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    blocks = re.findall(r"```pycon\n(.*?)```", (ROOT / "docs/python.md").read_text(), re.DOTALL)
    test = doctest.DocTestParser().get_doctest("\n".join(blocks), {}, "python.md", None, 0)
    failures, tries = doctest.DocTestRunner().run(test)
    assert failures == 0 and tries > 10


def test_readme(capsys):
    exec(re.search(r"```python\n(.*?)```", (ROOT / "README.md").read_text(), re.DOTALL)[1], {})
    assert "optimal" in capsys.readouterr().out


def test_study(tmp_path):
    picture = tmp_path / "curves.png"
    printed = subprocess.run([sys.executable, ROOT / "examples/python/study.py", picture],
                             check=True, capture_output=True, text=True).stdout
    damage = dict(re.findall(r"^(\d) +(\d+)$", printed, re.MULTILINE))
    assert (damage["0"], damage["3"]) == ("64", "53")
    assert picture.read_bytes().startswith(b"\x89PNG")
