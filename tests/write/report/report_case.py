"""What the tests of this folder share. MATLIFT names the program."""
import csv
import os
import subprocess
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[3]
PROGRAM = os.environ.get("MATLIFT", str(ROOT / "build/bin/matlift"))
NETWORK = ROOT / "examples/network.csv"
ISLAND = (ROOT / "examples/island/roads.csv", "--nodes", ROOT / "examples/island/towns.csv")
QUESTIONS = (("solve", "--budget", 500), ("sensitivity",), ("interdict", "--budget", 9),
             ("kcut", "-k", 3), ("components", "--budget", 30), ("strength",),
             ("protect", "--budget", 2, "--against", 4))
NODES = ("sensitivity", "--of", "nodes")

HOSTILE_NAMES = [
    "<script>pwn()</script>",
    "<img src=x onerror=1>",
    "a &amp; b & c",
    "\"'></title></svg>",
    "]]><!-- {0} %s",
    "=1+1",
    "@SUM(A1)",
    "-2+3",
    "+x",
]


class ReportCase(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)

    def matlift(self, *arguments, code=0, **options):
        done = subprocess.run([PROGRAM, *map(str, arguments)], cwd=self.folder, timeout=120,
                              capture_output=True, encoding="utf-8", **options)
        self.assertEqual(done.returncode, code, done.stderr)
        return done

    def table(self, rows, header="source,target,weight,cost,limit", name="input.csv"):
        with open(self.folder / name, "w", newline="", encoding="utf-8") as file:
            csv.writer(file, quoting=csv.QUOTE_ALL).writerows([header.split(","), *rows])
        return name

    def ring(self, names, name="input.csv"):
        """A cycle on which --budget max raises every edge but the last, the first ones most."""
        count = len(names)
        return self.table([(names[i], names[(i + 1) % count], i * 2 - 3, 1, 0 if i == count - 1
                            else 2 * (count - 1 - i)) for i in range(count)], name=name)

    def grid(self, side, limit=20):
        pairs = [(n, n + step) for n in range(side * side) for step in (1, side)
                 if n + step < side * side and (step > 1 or (n + 1) % side)]
        return self.table((u, v, (u * 7919 + v * 31) % 97, 1 + u % 5, limit) for u, v in pairs)

    def mapped_grid(self, side, limit=20):
        """The arguments for a grid of towns, each with its coordinates."""
        towns = self.table(((n, f"T{n}", n % side * 10, n // side * 10) for n in range(side**2)),
                           "id,name,x,y", "towns.csv")
        return self.grid(side, limit), "--nodes", towns

    def read(self, name):
        return (self.folder / name).read_text(encoding="utf-8")

    def read_csv(self, name):
        with open(self.folder / name, newline="", encoding="utf-8") as file:
            return list(csv.DictReader(file))
