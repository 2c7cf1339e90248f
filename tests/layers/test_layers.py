"""Asks the compiler, with each layer's real flags, which other layers' headers it can find."""
import json
import os
import shlex
import subprocess
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
BUILD = Path(os.environ.get("MATLIFT_BUILD", ROOT / "build"))

BELOW_PROBLEM = "core matroid analysis plugin host read"
SEES = {
    "core": "core",
    "matroid": "core matroid",
    "analysis": "core matroid analysis",
    "solvers": "core matroid analysis solvers",
    "plugin": "core plugin",
    "host": "core plugin host",
    "read": "core read",
    "problem": f"{BELOW_PROBLEM} problem",
    "write": f"{BELOW_PROBLEM} problem write",
}


def source_of(unit):
    """Of files that are compiled joined, the first."""
    path = Path(unit["file"])
    if path.parent.name == "Unity":
        path = Path(path.read_text().split('"')[1])
    return path.resolve()


def visible(folder, headers):
    """The layers of which a source file in `folder` can include the header given."""
    units = json.loads((BUILD / "compile_commands.json").read_text())
    unit = next(unit for unit in units if ROOT / folder in source_of(unit).parents)
    words = shlex.split(unit["command"])
    probes = "".join(f"#if __has_include(<{header}>)\n{layer}\n#endif\n"
                     for layer, header in headers.items())
    command = [*words[:words.index("-o")], "-E", "-P", "-x", "c++", "-"]
    return set(subprocess.check_output(command, input=probes, text=True, cwd=BUILD).split())


def a_header_of_each(tree, prefix=""):
    base = ROOT / "framework" / tree
    return {layer: min((base / prefix / layer).rglob("*.hpp")).relative_to(base) for layer in SEES}


PUBLIC = a_header_of_each("include", "matlift")
PRIVATE = a_header_of_each("src")


class Layers(unittest.TestCase):
    def test_a_layer_sees_only_those_below_it(self):
        for layer, expected in SEES.items():
            for headers in (PUBLIC, PRIVATE):
                with self.subTest(layer):
                    self.assertEqual(visible(f"framework/src/{layer}", headers),
                                     set(expected.split()))

    def test_the_program_sees_no_solver(self):
        self.assertEqual(visible("apps/matlift", PUBLIC), set(SEES) - {"solvers"})

    def test_our_matroids_and_plugins_see_only_what_an_outside_author_does(self):
        for folder in [*ROOT.glob("matroids/*/src"), *ROOT.glob("plugins/*/CMakeLists.txt")]:
            with self.subTest(folder):
                self.assertEqual(visible(folder.parent, PRIVATE), set())


if __name__ == "__main__":
    unittest.main()
