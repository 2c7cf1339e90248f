"""The commands in the README and the docs print what is shown after them.

In a fenced block, a line that starts with "$ " is a command, and the lines up to the next are
what a terminal shows. There, "..." stands for any text, and on a line of its own for any lines.
A page's commands run in order, in one folder that has the examples.
"""
import os
import re
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
PROGRAM = Path(os.environ.get("MATLIFT", ROOT / "build/bin/matlift")).resolve()
PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]


def blocks(page):
    """Each fenced block's language and text."""
    return re.findall(r"^```(\w*)\n(.*?)^```$", page.read_text(encoding="utf-8"), re.M | re.S)


def samples(page):
    """Each command, with the lines that continue it, and what is shown after it."""
    return [sample for _, text in blocks(page)
            for sample in re.findall(r"^\$ ((?:.*\\\n)*.*)\n((?:(?!\$ ).*\n)*)", text, re.M)]


def matches(shown, printed):
    lines = (r"(?:.*\n)*" if line.strip() == "..." else
             ".*".join(map(re.escape, line.split("..."))) + "\n" for line in shown.splitlines())
    return re.fullmatch("".join(lines), printed) is not None


def run(command, folder):
    environment = {**os.environ, "PATH": f"{PROGRAM.parent}:{os.environ['PATH']}"}
    return subprocess.run(["bash", "-c", command], cwd=folder, env=environment, encoding="utf-8",
                          stdin=subprocess.DEVNULL, stdout=subprocess.PIPE,
                          stderr=subprocess.STDOUT).stdout


class Samples(unittest.TestCase):
    maxDiff = None

    def test_each_command_prints_what_is_shown(self):
        pages = list(filter(samples, PAGES))
        self.assertTrue(pages)
        for page in pages:
            with tempfile.TemporaryDirectory() as folder:
                shutil.copytree(ROOT / "examples", Path(folder, "examples"))
                Path(folder, "run").symlink_to(PROGRAM)
                for command, shown in samples(page):
                    with self.subTest(page=page.name, command=command):
                        printed = run(command, folder)
                        if not matches(shown, printed):
                            self.assertMultiLineEqual(shown, printed)

    def test_no_output_is_shown_without_its_command(self):
        for page in PAGES:
            for language, text in blocks(page):
                with self.subTest(page=page.name, block=text[:60]):
                    self.assertTrue(text.startswith("$ ") or language not in ("", "console"),
                                    "start with the command, or name the block's language")

    def test_only_dots_stand_for_other_text(self):
        printed = "at least 10 edges tie\n\n(+108)\n"
        for shown in printed, "at least ... edges tie\n...\n", "...\n(+108)\n":
            self.assertTrue(matches(shown, printed), shown)
        for shown in "at least 8 edges tie\n...\n", "at least 10 edges tie\n", "at ... (+108)\n":
            self.assertFalse(matches(shown, printed), shown)


if __name__ == "__main__":
    unittest.main()
